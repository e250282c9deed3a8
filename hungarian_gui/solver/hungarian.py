"""The Hungarian method for one-to-one assignment, in its O(n³) form.

Each row and column has a potential, and no pair's potentials add up to more than its cost. Rows
join the matching one at a time, along a shortest augmenting path. Matched cells are always tight
(their potentials add up to their cost), so in the end the potentials prove the total.
"""

from dataclasses import dataclass

import numpy as np

from hungarian_gui.progress import Progress, part
from hungarian_gui.solver.auction import estimate_potentials
from hungarian_gui.solver.problem import Ints
from hungarian_gui.solver.scaling import Whole

FREE = -1
_WORTH_ESTIMATING = 200


@dataclass(frozen=True)
class Matching:
    rows: Ints
    columns: Ints
    row_potentials: Whole
    column_potentials: Whole

    def transposed(self) -> "Matching":
        return Matching(self.columns, self.rows, self.column_potentials, self.row_potentials)


def match(costs: Whole, progress: Progress) -> Matching:
    """The cheapest of the largest matchings."""
    height, width = costs.shape
    if height > width:
        return match(costs.T, progress).transposed()
    search = _Search(np.ascontiguousarray(costs))
    if height == width >= _WORTH_ESTIMATING and costs.dtype != object:
        search.start_from(estimate_potentials(search.costs, progress))
    for row in range(height):
        progress(row / height)
        search.add(row)
    if search.crowded_rows.any():
        return _match_apart(costs, search, part(progress, 0.9, 1))
    columns = search.column_of
    potentials = costs[np.arange(height), columns] - search.potentials[columns]
    return Matching(np.arange(height), columns, potentials, search.potentials)


def _match_apart(costs: Whole, search: "_Search", progress: Progress) -> Matching:
    """Where rows crowd round too few columns, those columns choose the best of those rows.

    Every largest matching gives the crowded columns to crowded rows, and places all other rows,
    so the two parts are independent and each has a complete matching.
    """
    u, v = np.zeros(costs.shape[0], costs.dtype), np.zeros(costs.shape[1], costs.dtype)
    matched_rows, matched_columns = [], []
    for crowded in (True, False):
        rows = np.flatnonzero(search.crowded_rows == crowded)
        columns = np.flatnonzero(search.crowded_columns == crowded)
        found = match(costs[np.ix_(rows, columns)], progress)
        u[rows], v[columns] = found.row_potentials, found.column_potentials
        matched_rows.append(rows[found.rows])
        matched_columns.append(columns[found.columns])
    return Matching(np.concatenate(matched_rows), np.concatenate(matched_columns), u, v)


class _Search:
    """The matching so far. A matched row's potential follows from its column's."""

    def __init__(self, costs: Whole) -> None:
        height, width = costs.shape
        self.costs = costs
        self.column_of = np.full(height, FREE)
        self.row_of = np.full(width, FREE)
        self.crowded_rows = np.zeros(height, dtype=bool)
        self.crowded_columns = np.zeros(width, dtype=bool)
        self.potentials = np.zeros(width, costs.dtype)
        if height == width > 0:
            # A column that stays free must keep a potential of 0; in a square none does.
            least = costs.min(axis=0)
            self.potentials = np.where(least == np.inf, self.potentials, least)

    def start_from(self, estimate: Whole | None) -> None:
        if estimate is not None:
            # Raise each column's potential until some row finds it tight.
            reduced = self.costs - estimate
            rows = reduced.min(axis=1, keepdims=True)
            reduced -= np.where(rows == np.inf, 0, rows)
            slack = reduced.min(axis=0)
            self.potentials = estimate + np.where(slack == np.inf, 0, slack)

    def add(self, start: int) -> None:
        """Dijkstra's search from a free row to the nearest free column."""
        costs, row_of, potentials = self.costs, self.row_of, self.potentials
        # A settled column is given an infinite surcharge, which keeps it out of the search.
        surcharge = np.where(self.crowded_columns, np.inf, -potentials)
        distances = costs[start] + surcharge
        scratch = np.empty_like(distances)
        rows, offsets = [start], [0]
        settled: dict[int, int] = {}
        last = None
        while True:
            column = int(distances.argmin())
            nearest = distances[column]
            if nearest == np.inf:
                self.crowded_rows[rows] = self.crowded_columns[list(settled)] = True
                return
            if (row := row_of[column]) == FREE:
                break
            if nearest == last:
                tied = np.flatnonzero(distances == nearest)
                owners = row_of[tied]
                if owners.min() == FREE:
                    column = int(tied[owners.argmin()])
                    break
                shifts = nearest - costs[owners, tied] + potentials[tied]
                rows += owners.tolist()
                offsets += shifts.tolist()
                settled.update(dict.fromkeys(tied.tolist(), nearest))
                surcharge[tied] = distances[tied] = np.inf
                (costs[owners] + shifts[:, None]).min(axis=0, out=scratch)
            else:
                shift = nearest - costs[row, column] + potentials[column]
                rows.append(row)
                offsets.append(shift)
                settled[column] = last = nearest
                surcharge[column] = distances[column] = np.inf
                np.add(costs[row], shift, out=scratch, dtype=costs.dtype)
            scratch += surcharge
            np.minimum(distances, scratch, out=distances)
        self._augment(column, np.array(rows), np.array(offsets, costs.dtype))
        potentials[list(settled)] += np.array(list(settled.values()), costs.dtype) - nearest

    def _augment(self, column: int, rows: Ints, offsets: Whole) -> None:
        """Walk back to the start: a column was reached from the first row that came nearest."""
        while column != FREE:
            step = int((self.costs[rows, column] + offsets).argmin())
            row = rows[step]
            self.row_of[column] = row
            self.column_of[row], column = column, int(self.column_of[row])
            rows, offsets = rows[:step], offsets[:step]
