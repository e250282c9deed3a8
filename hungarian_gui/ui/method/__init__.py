"""The Method tab: the Hungarian method at work on the open table."""
