"""Hungarian Planner: provably best answers to "who should do what?"."""

from hungarian_gui.solver.library import solve

__all__ = ["solve"]
__version__ = "1.0.0"
