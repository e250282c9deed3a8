"""The public face of the solver: a table of costs in, the best pairs and their proof out."""

from dataclasses import dataclass
from decimal import MAX_PREC, Decimal, localcontext

import numpy as np
from numpy.typing import ArrayLike

from hungarian_gui.solver.optimum import optimum
from hungarian_gui.solver.problem import Floats, Ints, Problem


@dataclass(frozen=True, eq=False)
class Best:
    rows: Ints
    columns: Ints
    total: float
    row_potentials: Floats
    column_potentials: Floats
    tolerance: float
    """How far the total may be from the best: 0 unless a large table has over 15 digits."""


def solve(costs: ArrayLike, maximize: bool = False) -> Best:
    """Pair rows with columns one to one: as many as possible, at the lowest or highest total.

    An infinite cost is not allowed. NaN raises `ValueError`.
    """
    table = np.asarray(costs, dtype=float)
    if table.ndim != 2:
        raise ValueError(f"The costs must have two dimensions, not {table.ndim}.")
    if np.isnan(table.min(initial=0)):
        row, column = np.argwhere(np.isnan(table))[0]
        raise ValueError(f"The cost at ({row}, {column}), row {row}, column {column}, is NaN.")
    rows, columns = (np.ones(size, dtype=np.int64) for size in table.shape)
    found = optimum(Problem(table, 0 * rows, rows, 0 * columns, columns, maximize))
    assert found.row_potentials is not None and found.column_potentials is not None
    with localcontext(prec=MAX_PREC):
        total = sum(Decimal(repr(cost)) for cost in table[found.rows, found.columns].tolist())
    potentials = found.row_potentials, found.column_potentials
    return Best(found.rows, found.columns, float(total), *potentials, found.tolerance)
