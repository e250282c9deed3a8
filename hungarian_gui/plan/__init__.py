"""The document (workers, jobs, costs, limits, rules), its result and its explanations."""
