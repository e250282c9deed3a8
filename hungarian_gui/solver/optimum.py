"""Solves a problem with limits by the form of the Hungarian method that suits it."""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from hungarian_gui.progress import Progress, part, unwatched
from hungarian_gui.solver.check import check_best, check_limits
from hungarian_gui.solver.flow import flow
from hungarian_gui.solver.hungarian import Matching, match
from hungarian_gui.solver.network import Chosen, Network, counts_of, marked, pairs_of
from hungarian_gui.solver.problem import Problem, Solution
from hungarian_gui.solver.scaling import EXACT_FLOATS, Scaled, Whole, scale
from hungarian_gui.solver.seats import seat, suits_seats


class Memory:
    """Holds the last one-to-one answer, from which the next solve of an edited table resumes."""

    def __init__(self) -> None:
        self._last: tuple[Matching, Fraction] | None = None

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


def optimum(
    problem: Problem, progress: Progress = unwatched, memory: Memory | None = None
) -> Solution:
    """The best solution, checked. It is the same with a `memory` as without."""
    sign = -1 if problem.maximize else 1
    if problem.maximize:
        problem = replace(problem, costs=-problem.costs, maximize=False)
    if problem.fairness == "worst":
        problem = _without_needlessly_bad_cells(problem, part(progress, 0, 0.7))
        progress = part(progress, 0.7, 1)
    scaled = scale(problem.costs)
    network = Network.of(problem, scaled)
    chosen, potentials = _choose(network, scaled, progress, memory or Memory())
    check_limits(problem, chosen)
    check_best(network, chosen, progress, potentials)
    rows, columns = pairs_of(chosen)
    solution = Solution(rows, columns, 0.0 if scaled.exact else float(len(rows) * scaled.unit))
    if potentials is None or problem.keep:
        return solution
    wide = chosen.shape[0] <= chosen.shape[1]
    return replace(
        solution,
        row_potentials=sign * scaled.real(potentials[0], shifted=wide),
        column_potentials=sign * scaled.real(potentials[1], shifted=not wide),
    )


def _choose(
    network: Network, scaled: Scaled, progress: Progress, memory: Memory
) -> tuple[Chosen, tuple[Whole, Whole] | None]:
    if not network.is_one_to_one:
        return (seat if suits_seats(network, scaled.span) else flow)(network, progress), None
    chosen, costs = network.pinned.copy(), network.costs
    row_counts, column_counts = counts_of(chosen)
    rows = np.flatnonzero(row_counts < network.rows.most)
    columns = np.flatnonzero(column_counts < network.columns.most)
    if not (whole_table := (len(rows), len(columns)) == chosen.shape):
        costs = costs[rows].take(columns, axis=1)
    found = match(costs, progress, memory.recall(costs.shape, scaled))
    memory.keep(found, scaled)
    chosen[rows[found.rows], columns[found.columns]] = True
    return chosen, (found.row_potentials, found.column_potentials) if whole_table else None


def _without_needlessly_bad_cells(problem: Problem, progress: Progress) -> Problem:
    """Bisect for the lowest ceiling on a cell's cost that gives up no higher priority."""
    costs = problem.costs

    def standing(ceiling: float) -> tuple[int, int, int]:
        free = scale(np.where(np.isfinite(costs) & (costs <= ceiling), 0.0, np.inf))
        chosen, _ = _choose(Network.of(problem, free), free, lambda _: progress(0), Memory())
        met = np.minimum(chosen.sum(1), problem.row_min).sum()
        met += np.minimum(chosen.sum(0), problem.column_min).sum()
        return met, chosen.sum(), chosen[marked(problem.keep, costs)].sum()

    floor = max((costs[pin] for pin in problem.pins), default=-np.inf)
    ceilings = np.unique(costs[np.isfinite(costs) & (costs >= floor)])
    if not ceilings.size:
        return problem
    best, low, high = standing(ceilings[-1]), 0, len(ceilings) - 1
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if standing(ceilings[middle]) == best else (middle + 1, high)
    return replace(problem, costs=np.where(costs <= ceilings[low], costs, np.inf))
