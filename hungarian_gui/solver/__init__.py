"""Arrays in, arrays out: the Hungarian method, its proof, its steps and the rules model."""
