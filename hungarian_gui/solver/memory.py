"""What one solve leaves for the next, so that an edited table is not solved from the start."""

from fractions import Fraction

import numpy as np

from hungarian_gui.solver.hungarian import Matching
from hungarian_gui.solver.scaling import EXACT_FLOATS, Scaled


class Memory:
    """Threads can share it, as a cancelled solve and its successor do."""

    def __init__(self) -> None:
        self._last: tuple[Matching, Fraction] | None = None
        self._spent: dict[str, Scaled] = {}

    def leave_scaling(self, scaled: Scaled) -> None:
        self._spent["last"] = scaled

    def take_scaling(self) -> Scaled | None:
        """It goes to one taker only, who may write over it."""
        return self._spent.pop("last", None)

    def keep(self, found: Matching, scaled: Scaled) -> None:
        if found.column_potentials.dtype != object:
            self._last = found, scaled.unit

    def recall(self, shape: tuple[int, ...], scaled: Scaled) -> Matching | None:
        """The answer in the units of these costs, if it could be one to a table like theirs."""
        if not (last := self._last):
            return None
        found, ratio = last[0], last[1] / scaled.unit
        sides = found.row_potentials, found.column_potentials
        if tuple(map(len, sides)) != shape or not 1 <= ratio <= EXACT_FLOATS:
            return None
        # Potentials spread more widely than the costs could make a sum inexact.
        u, v = (np.floor((s - s.max(initial=-np.inf)) * float(ratio)) for s in sides)
        return Matching(found.rows, found.columns, *(np.maximum(s, -scaled.span) for s in (u, v)))
