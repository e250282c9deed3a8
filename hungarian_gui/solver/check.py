"""Verifies a solution without trusting the method that found it."""

import numpy as np

from hungarian_gui.progress import Progress
from hungarian_gui.solver.blocks import blocks
from hungarian_gui.solver.network import Chosen, Network, counts_of, pairs_of
from hungarian_gui.solver.problem import Problem
from hungarian_gui.solver.scaling import Whole


class WrongSolution(Exception):
    """A fault of this program, caught before its plan could be shown."""


def check_limits(problem: Problem, chosen: Chosen) -> None:
    if not np.isfinite(problem.costs[pairs_of(chosen)]).all():
        raise WrongSolution("A pair that is not allowed was chosen.")
    row_counts, column_counts = counts_of(chosen)
    if (row_counts > problem.row_max).any() or (column_counts > problem.column_max).any():
        raise WrongSolution("A Max was exceeded.")
    if not all(chosen[pin] for pin in problem.pins):
        raise WrongSolution("A pin was left out.")


def check_best(
    network: Network, chosen: Chosen, progress: Progress, hint: tuple[Whole, Whole] | None = None
) -> None:
    """No chain of moves adds a pair, and no circle of moves saves anything.

    A hint of the potentials makes this quicker, and cannot make it pass.
    """
    if not chosen.size:
        return
    costs = network.costs
    rows, columns = pairs_of(chosen > network.pinned)
    row_counts, column_counts = counts_of(chosen)

    reached = row_counts < network.rows.most
    fresh, seen = reached.copy(), np.zeros(chosen.shape[1], dtype=bool)
    while fresh.any():
        seen |= ((costs[fresh] != np.inf) & ~chosen[fresh]).any(axis=0)
        fresh[:] = False
        fresh[rows[seen[columns]]] = True
        fresh &= ~reached
        reached |= fresh
    if (seen & (column_counts < network.columns.most)).any():
        raise WrongSolution("One more pair would fit.")

    row_on, row_off = (network.rows.prices(row_counts - n, costs) for n in (0, 1))
    column_on, column_off = (network.columns.prices(column_counts - n, costs) for n in (0, 1))
    busy_rows, busy_columns = row_counts > 0, column_counts > 0
    u, v = hint or (np.zeros_like(row_on), np.zeros_like(column_on))
    at_rows, at_columns, stale = -u, v, np.arange(len(u))
    # Bellman and Ford: the labels settle within this many rounds unless some circle saves.
    for _ in range(2 * min(chosen.shape) + 8):
        progress(1)
        before = at_rows, at_columns
        for block in blocks(len(stale), len(v)):
            ahead = costs[stale[block]]
            ahead += at_rows[stale[block], None]
            ahead.flat[np.flatnonzero(chosen[stale[block]])] = np.inf
            at_columns = np.minimum(at_columns, ahead.min(axis=0))
        sink = (at_columns + column_on).min(keepdims=True)
        at_columns = np.minimum(at_columns, sink - np.where(busy_columns, column_off, -np.inf))
        at_rows = at_rows.copy()
        np.minimum.at(at_rows, rows, at_columns[columns] - costs[rows, columns])
        source = (at_rows - np.where(busy_rows, row_off, -np.inf)).min(keepdims=True)
        at_rows = np.minimum(at_rows, source + row_on)
        stale = np.flatnonzero(at_rows < before[0])
        if not stale.size and np.array_equal(at_columns, before[1]):
            return
    raise WrongSolution("A circle of moves would improve the plan.")
