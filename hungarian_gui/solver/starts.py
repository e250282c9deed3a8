"""Where the Hungarian method sets out from: column potentials, and rows matched on tight cells.

The table is no taller than wide. Unless it is square, no potential is above 0, and a free column's
is 0. Any such start leads to a best matching, so the choice affects the speed alone.
"""

import math

import numpy as np

from hungarian_gui.solver.blocks import blocks
from hungarian_gui.solver.problem import Floats, Ints
from hungarian_gui.solver.scaling import Whole
from hungarian_gui.solver.tight import FREE, largest_matching, row_potentials, tight_cells

Start = tuple[Whole, Ints]
"""The potential of each column, and the column of each row."""


def plain_start(costs: Whole) -> Start:
    height, width = costs.shape
    potentials = np.zeros(width, costs.dtype)
    if height == width > 0:
        potentials = _or_zero(costs.min(axis=0))
    return potentials, np.full(height, FREE)


def tight_start(costs: Floats, estimate: Floats | None) -> Start:
    """With as many rows matched as need no search. An `estimate` is for a square table."""
    height, width = costs.shape
    if estimate is not None:
        # Potentials spread more widely than the costs could make a sum inexact.
        span = costs.max(where=costs != np.inf, initial=0)
        estimate = np.maximum(estimate - estimate.max(), -span)
        # Raise each column's potential until some row finds it tight.
        slack = np.full(width, np.inf)
        for rows in blocks(height, width):
            reduced = costs[rows] - estimate
            reduced -= _or_zero(reduced.min(axis=1, keepdims=True))
            np.minimum(slack, reduced.min(axis=0), out=slack)
        potentials = estimate + _or_zero(slack)
    else:
        potentials, _ = plain_start(costs)
    cells = tight_cells(costs, row_potentials(costs, potentials), potentials)
    return potentials, np.array(largest_matching(cells, width))


def resumed_start(costs: Floats, potentials: Floats, rows: Ints, columns: Ints) -> Start | None:
    """What still holds of the answer to a table of the same shape; None if that is too little."""
    height, width = costs.shape
    if len(rows) < height:
        return None
    potentials = potentials - potentials.max()
    column_of = columns[np.argsort(rows)]
    least = row_potentials(costs, potentials)
    while True:
        own = costs[np.arange(height), column_of] - potentials[column_of]
        column_of[(own > least) | (own == np.inf)] = FREE
        if np.count_nonzero(column_of == FREE) > height // 10:
            return None
        if height == width:
            return _drawn_to_free_columns(costs, potentials, least, column_of), column_of
        vacant = potentials < 0
        vacant[column_of[column_of != FREE]] = False
        if not vacant.any():
            return potentials, column_of
        potentials[vacant] = 0
        least = np.minimum(least, costs[:, vacant].min(axis=1))


def _drawn_to_free_columns(costs: Floats, columns: Floats, rows: Floats, column_of: Ints) -> Floats:
    """Search a little way back from the free columns, and make the paths to them tight.

    A search from a free row then ends on meeting any of those paths, which is far sooner.
    """
    (matched,) = (column_of != FREE).nonzero()
    free = np.delete(np.arange(len(columns)), column_of[matched])
    surcharge = -_or_zero(rows)
    distances = (costs[:, free] - columns[free]).min(axis=1, initial=np.inf) + surcharge
    reached, nearest = dict.fromkeys(free.tolist(), 0.0), 0.0
    for _ in range(2 * math.isqrt(len(columns))):
        if distances[row := distances.argmin()] == np.inf:
            break
        nearest = distances.item(row)
        if (column := column_of.item(row)) == FREE:
            break
        reached[column] = nearest
        surcharge[row] = distances[row] = np.inf
        np.minimum(
            distances, costs[:, column] + (nearest - columns[column]) + surcharge, out=distances
        )
    columns[list(reached)] += nearest - np.array(list(reached.values()))
    return columns


def _or_zero(numbers: Whole) -> Whole:
    return np.where(numbers == np.inf, 0, numbers)
