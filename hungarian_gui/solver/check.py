"""Verifies a solution without trusting the method that found it."""

import numpy as np
from numpy.typing import NDArray

from hungarian_gui.progress import Progress
from hungarian_gui.solver.blocks import blocks
from hungarian_gui.solver.network import Network
from hungarian_gui.solver.problem import Ints, Problem
from hungarian_gui.solver.scaling import Whole


class WrongSolution(Exception):
    """A fault of this program, caught before its plan could be shown."""


def check_limits(problem: Problem, rows: Ints, columns: Ints) -> None:
    if not np.isfinite(problem.costs[rows, columns]).all():
        raise WrongSolution("A pair that is not allowed was chosen.")
    for lines, most in ((rows, problem.row_max), (columns, problem.column_max)):
        if (np.bincount(lines, minlength=len(most)) > most).any():
            raise WrongSolution("A Max was exceeded.")
    if problem.pins and set(problem.pins) - set(zip(rows.tolist(), columns.tolist(), strict=True)):
        raise WrongSolution("A pin was left out.")


def check_best(
    network: Network,
    rows: Ints,
    columns: Ints,
    progress: Progress,
    hint: tuple[Whole, Whole] | None = None,
) -> None:
    """No chain of moves adds a pair, and no circle of moves saves anything.

    The rows ascend. A hint of the potentials makes this quicker, and cannot make it pass.
    """
    costs = network.costs
    if not costs.size:
        return
    height, width = costs.shape
    row_counts = np.bincount(rows, minlength=height)
    column_counts = np.bincount(columns, minlength=width)
    movable = ~network.pinned[rows, columns]
    back_rows, back_columns = rows[movable], columns[movable]

    def onward(at_rows: Whole, among: NDArray[np.bool_]) -> Whole:
        """The least label that these rows pass to each column, over cells that are not chosen."""
        least, at_rows = np.full(width, np.inf, costs.dtype), np.where(among, at_rows, np.inf)
        for block in blocks(height, width):
            if among[block].any():
                ahead = costs[block] + at_rows[block, None]
                pairs = slice(*rows.searchsorted((block.start, block.stop)))
                ahead[rows[pairs] - block.start, columns[pairs]] = np.inf
                np.minimum(least, ahead.min(axis=0), out=least)
        return least

    reached = row_counts < network.rows.most
    fresh, seen = reached.copy(), np.zeros(width, dtype=bool)
    while fresh.any():
        seen |= onward(np.zeros(height, costs.dtype), fresh) != np.inf
        fresh[:] = False
        fresh[back_rows[seen[back_columns]]] = True
        fresh &= ~reached
        reached |= fresh
    if (seen & (column_counts < network.columns.most)).any():
        raise WrongSolution("One more pair would fit.")

    row_on, row_off = (network.rows.prices(row_counts - n, costs) for n in (0, 1))
    column_on, column_off = (network.columns.prices(column_counts - n, costs) for n in (0, 1))
    busy_rows, busy_columns = row_counts > 0, column_counts > 0
    u, v = hint or (np.zeros_like(row_on), np.zeros_like(column_on))
    at_rows, at_columns, stale = -u, v, np.ones(height, dtype=bool)
    # Bellman and Ford: the labels settle within this many rounds unless some circle saves.
    for _ in range(2 * min(height, width) + 8):
        progress(1)
        before = at_rows, at_columns
        at_columns = np.minimum(at_columns, onward(at_rows, stale))
        sink = (at_columns + column_on).min(keepdims=True)
        at_columns = np.minimum(at_columns, sink - np.where(busy_columns, column_off, -np.inf))
        at_rows = at_rows.copy()
        np.minimum.at(at_rows, back_rows, at_columns[back_columns] - costs[back_rows, back_columns])
        source = (at_rows - np.where(busy_rows, row_off, -np.inf)).min(keepdims=True)
        at_rows = np.minimum(at_rows, source + row_on)
        stale = at_rows < before[0]
        if not stale.any() and np.array_equal(at_columns, before[1]):
            return
    raise WrongSolution("A circle of moves would improve the plan.")
