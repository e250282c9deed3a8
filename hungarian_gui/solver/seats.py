"""The Hungarian method for many rows that take one column each, in columns that have seats.

Rows join one at a time, as in the one-to-one form, but the search goes from column to column: for
any two, it knows the least that moving a row from the first to the second would add.
"""

import numpy as np

from hungarian_gui.progress import Progress
from hungarian_gui.solver.network import Chosen, Network, counts_of
from hungarian_gui.solver.problem import Ints
from hungarian_gui.solver.scaling import Whole, roomy

_MANY = 200


def suits_seats(network: Network, span: int) -> bool:
    """Many rows and many costs: the general flow would take a round for nearly every row."""
    height, width = network.costs.shape
    return bool(
        network.rows.most.max(initial=0) == 1 and min(height, span) > _MANY and width <= height
    )


def seat(network: Network, progress: Progress) -> Chosen:
    """The cheapest of the largest flows."""
    seating, chosen = _Seating(network), network.pinned.copy()
    waiting = np.flatnonzero(counts_of(chosen)[0] < network.rows.most).tolist()
    for done, row in enumerate(waiting):
        progress(done / len(waiting))
        seating.add(row)
    for column, rows in enumerate(seating.rows_on):
        chosen[rows, column] = True
    return chosen


class _Seating:
    """After the real columns comes one for the rows left out, which costs more than any path."""

    def __init__(self, network: Network) -> None:
        height, width = network.costs.shape
        self.quota, self.counts = network.columns, counts_of(network.pinned)[1]
        first = network.rows.prices(np.zeros(height, int), network.costs)
        costs = network.costs + first[:, None]
        allowed = costs[costs != np.inf]
        spread = int(allowed.max(initial=0) - allowed.min(initial=0)) + self.quota.reward + 1
        self.costs = np.pad(roomy(costs, spread), ((0, 0), (0, 1)), "edge")
        self.costs[:, width] = (width + 1) * spread
        self.prices = np.zeros(width + 1, self.costs.dtype)
        """Of each column's next seat."""
        self.prices[:width] = self.quota.prices(self.counts, self.costs)
        self.potentials = np.zeros_like(self.prices)
        self.moves = np.full((width + 1, width + 1), np.inf, self.costs.dtype)
        self.rows_on: list[list[int]] = [[] for _ in range(width)]

    def add(self, start: int) -> None:
        """Dijkstra's search, until no column is near enough to beat the best free seat so far."""
        potentials, prices = self.potentials, self.prices
        surcharge = -potentials
        keys = self.costs[start] + surcharge
        floor = (prices + potentials).min()
        order, distances = list[int](), list[float]()
        best, end, last = np.inf, 0, 0
        while (key := keys.item(column := int(keys.argmin()))) + floor < best:
            distance, last = key + potentials.item(column), key
            if (total := distance + prices.item(column)) < best:
                best, end = total, len(order)
            order.append(column)
            distances.append(distance)
            keys[column] = surcharge[column] = np.inf
            np.minimum(keys, self.moves[column] + distance + surcharge, out=keys)
        columns, reached = np.array(order), np.array(distances, keys.dtype)
        potentials[columns] = reached - last
        self._shift(start, columns[: end + 1], reached)

    def _shift(self, start: int, columns: Ints, reached: Whole) -> None:
        """Walk back from the last of the columns, moving a row at each step."""
        step, costs = len(columns) - 1, self.costs
        if (column := columns.item(step)) < len(self.rows_on):
            self.quota.take(column, self.counts, self.prices)
        while costs.item(start, column) != reached.item(step):
            step = int((reached[:step] + self.moves[columns[:step], column]).argmin())
            rows = self.rows_on[source := columns.item(step)]
            self._put(rows.pop((costs[rows, column] - costs[rows, source]).argmin()), column)
            column = source
        self._put(start, column)

    def _put(self, row: int, column: int) -> None:
        if column < len(self.rows_on):
            self.rows_on[column].append(row)
            held = self.costs[self.rows_on[column]]
            self.moves[column] = (held - held[:, column, None]).min(axis=0)
