"""Finds the cheapest circle of moves that brings a pair into a best solution, or takes one out.

The graph has a node for each row and column, a source and a sink. An open cell leads from its row
to its column at its cost, a chosen one back at a refund. The best solution that differs in a given
cell, and has as many pairs, is one shortest path away.
"""

from random import Random
from typing import NamedTuple

import numpy as np

from hungarian_gui.progress import Progress
from hungarian_gui.solver.check import WrongSolution
from hungarian_gui.solver.network import Chosen, Network, Quota
from hungarian_gui.solver.problem import Ints, Pair
from hungarian_gui.solver.scaling import Whole


class Circle(NamedTuple):
    price: int
    """What it adds, in the network's whole numbers."""
    cells: frozenset[Pair]
    """Those that join or leave."""


class Exchange:
    """Never changes once built, so threads can share it."""

    def __init__(self, network: Network, chosen: Chosen, progress: Progress) -> None:
        self.network, self.chosen = network, chosen
        self._height, width = chosen.shape
        self._source, self._sink = self._height + width, self._height + width + 1
        self._rows, self._columns = np.arange(self._height), np.arange(self._height, self._source)
        self._ahead = np.where(chosen, np.inf, network.costs)
        self._movable = chosen & ~network.pinned
        self._row_on, self._row_off = _steps(network.rows, chosen.sum(1), network.costs)
        self._column_on, self._column_off = _steps(network.columns, chosen.sum(0), network.costs)
        self.potentials = self._settled(progress)
        """Of the rows, the columns, the source and the sink: no edge costs less than it climbs."""

    def through(self, cell: Pair, progress: Progress) -> Circle | None:
        """The cheapest circle through an allowed cell that has no pin."""
        return self._circle(cell, self._movable, np.inf, progress)

    def cheapest(self, progress: Progress) -> Circle | None:
        """The circle that leads to the second-best solution."""
        best, movable = None, self._movable.copy()
        # A cell that has been tried blocks later searches. Shuffled, such cells cut chains short.
        cells = np.argwhere(movable).tolist()
        for row, column in Random(0).sample(cells, len(cells)):
            below = best.price if best else np.inf
            best = self._circle((row, column), movable, below, progress) or best
            movable[row, column] = False
        return best

    def _circle(
        self, cell: Pair, movable: Chosen, below: float, progress: Progress
    ) -> Circle | None:
        """Dijkstra's search, given up once the circle cannot cost less than `below`."""
        start, end, price = self._height + cell[1], cell[0], self.network.costs[cell]
        if self.chosen[cell]:
            start, end, price = end, start, -price
        potentials = self.potentials
        distances = np.full_like(potentials, np.inf)
        keys = distances.copy()
        before = np.zeros(len(keys), dtype=int)
        distances[start], keys[start] = price, price - potentials[start]
        while True:
            node = int(keys.argmin())
            if keys[node] == np.inf or keys[node] + potentials[end] >= below:
                return None
            if keys[end] == keys[node]:
                break
            progress(0)
            keys[node] = np.inf
            for targets, prices in self._edges(node, movable):
                reach = prices + distances[node : node + 1]
                nearer = reach < distances[targets]
                targets, reach = targets[nearer], reach[nearer]
                distances[targets], before[targets] = reach, node
                keys[targets] = reach - potentials[targets]
        cells, node = {cell}, end
        while node != start:
            row, column = sorted((node, int(before[node])))
            node = int(before[node])
            if column < self._source:
                cells.add((row, column - self._height))
        return Circle(int(distances[end]), frozenset(cells))

    def _edges(self, node: int, movable: Chosen) -> list[tuple[Ints, Whole]]:
        if node == self._source:
            return [(self._rows, self._row_on)]
        if node == self._sink:
            return [(self._columns, self._column_off)]
        if node < self._height:
            back = np.array([self._source]), self._row_off[node : node + 1]
            return [(self._columns, self._ahead[node]), back]
        column = node - self._height
        holders = movable[:, column].nonzero()[0]
        on = np.array([self._sink]), self._column_on[column : column + 1]
        return [(holders, -self.network.costs[holders, column]), on]

    def _settled(self, progress: Progress) -> Whole:
        labels = np.zeros(self._sink + 1, self.network.costs.dtype)
        if not self.chosen.size:
            return labels
        at_rows, at_columns, source, sink = np.split(
            labels, [self._height, self._source, self._sink]
        )
        rows, columns = np.nonzero(self._movable)
        stale = self._rows
        for _ in range(len(labels) + 1):
            progress(0)
            before = labels.copy()
            if stale.size:
                onward = self._ahead.take(stale, axis=0)
                onward += at_rows[stale, None]
                np.minimum(at_columns, onward.min(axis=0), out=at_columns)
            np.minimum(sink, (at_columns + self._column_on).min(keepdims=True), out=sink)
            np.minimum(at_columns, sink + self._column_off, out=at_columns)
            np.minimum.at(at_rows, rows, at_columns[columns] - self.network.costs[rows, columns])
            np.minimum(source, (at_rows + self._row_off).min(keepdims=True), out=source)
            np.minimum(at_rows, source + self._row_on, out=at_rows)
            if np.array_equal(labels, before):
                return labels
            stale = np.flatnonzero(at_rows < before[: self._height])
        raise WrongSolution("A circle of moves would improve the plan.")


def _steps(quota: Quota, counts: Ints, like: Whole) -> tuple[Whole, Whole]:
    """What one pair more costs on each line, and one pair fewer."""
    last = quota.prices(counts - 1, like)
    return quota.prices(counts, like), np.where(last == np.inf, np.inf, -last)
