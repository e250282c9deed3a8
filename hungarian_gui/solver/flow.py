"""The Hungarian method with capacities: rows and columns that take several pairs each.

Each round sets the potentials to the shortest distances from the rows that have room, and then
augments along tight cells for as long as it can.
"""

from collections import deque

import numpy as np

from hungarian_gui.progress import Progress
from hungarian_gui.solver.network import Chosen, Network, counts_of, pairs_of
from hungarian_gui.solver.scaling import Whole


def flow(network: Network, progress: Progress) -> Chosen:
    """The cheapest of the largest flows."""
    state = _Flow(network)
    most = max(min(network.rows.most.sum(), network.columns.most.sum()), 1)
    while state.chosen.size:
        progress(state.row_counts.sum() / most)
        row_distances, column_distances = state.distances()
        nearest = (column_distances + state.column_prices).min()
        if nearest == np.inf:
            break
        state.augment(row_distances, column_distances, nearest)
    return state.chosen


class _Flow:
    def __init__(self, network: Network) -> None:
        self.network = network
        self.chosen = network.pinned.copy()
        self.open_costs = np.where(self.chosen, np.inf, network.costs)
        self.rows_on: list[dict[int, None]] = [{} for _ in range(self.chosen.shape[1])]
        """For each column, the rows that could give it up, in a fixed order."""
        self.row_counts, self.column_counts = counts_of(self.chosen)
        self.row_prices = network.rows.prices(self.row_counts, network.costs)
        self.column_prices = network.columns.prices(self.column_counts, network.costs)

    def distances(self) -> tuple[Whole, Whole]:
        """Forward over open cells and back over chosen ones, until nothing comes nearer."""
        rows, columns = pairs_of(self.chosen & ~self.network.pinned)
        refunds = self.network.costs[rows, columns]
        to_rows = self.row_prices.copy()
        to_columns = np.full_like(self.column_prices, np.inf)
        nearer = np.flatnonzero(to_rows != np.inf)
        while nearer.size:
            onward = (self.open_costs[nearer] + to_rows[nearer, None]).min(axis=0)
            to_columns = np.minimum(to_columns, onward)
            before = to_rows.copy()
            np.minimum.at(to_rows, rows, to_columns[columns] - refunds)
            nearer = np.flatnonzero(to_rows < before)
        return to_rows, to_columns

    def augment(self, to_rows: Whole, to_columns: Whole, nearest: float) -> None:
        sums = self.network.costs + to_rows[:, None]
        tight: list[set[int]] = [set() for _ in to_rows]
        for row, column in np.argwhere((sums == to_columns) & (sums != np.inf)).tolist():
            tight[row].add(column)
        ends = set(np.flatnonzero(to_columns + self.column_prices == nearest).tolist())
        dead: set[int] = set()
        for start in np.flatnonzero((self.row_prices == to_rows) & (to_rows != np.inf)).tolist():
            while ends and self.row_prices[start] == to_rows[start]:
                if (end := self._push(start, tight, ends, dead)) is None:
                    break
                self.network.rows.take(start, self.row_counts, self.row_prices)
                self.network.columns.take(end, self.column_counts, self.column_prices)
                if to_columns[end] + self.column_prices[end] != nearest:
                    ends.remove(end)

    def _push(
        self, start: int, tight: list[set[int]], ends: set[int], dead: set[int]
    ) -> int | None:
        """Reverse one tight path from a row to one of `ends`, and return that column.

        The columns that a failed search reached lead nowhere for the rest of the round.
        """
        row_before: dict[int, int] = {}
        column_before: dict[int, int | None] = {start: None}
        queue = deque([start])
        while queue:
            row = queue.popleft()
            for column in tight[row]:
                if column in row_before or column in dead or self.chosen[row, column]:
                    continue
                row_before[column] = row
                if column in ends:
                    step: int | None = column
                    while step is not None:
                        row = row_before[step]
                        self._set(row, step, True)
                        if (step := column_before[row]) is not None:
                            self._set(row, step, False)
                    return column
                for holder in self.rows_on[column]:
                    if holder not in column_before and column in tight[holder]:
                        column_before[holder] = column
                        queue.append(holder)
        dead.update(row_before)
        return None

    def _set(self, row: int, column: int, chosen: bool) -> None:
        self.chosen[row, column] = chosen
        self.open_costs[row, column] = np.inf if chosen else self.network.costs[row, column]
        if chosen:
            self.rows_on[column][row] = None
        else:
            del self.rows_on[column][row]
