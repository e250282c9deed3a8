"""Hungarian Planner: provably best answers to "who should do what?"."""

__version__ = "1.0.0"
