"""Estimates the column potentials of a large square table, which shortens the augmenting paths."""

from typing import NamedTuple

import numpy as np

from hungarian_gui.progress import Progress
from hungarian_gui.solver.problem import Floats

_BIDS_PER_ROW = 150
_BATCH = 128


class Estimate(NamedTuple):
    potentials: Floats
    finished: bool
    """False if the bidding used up its time, as it does when all rows want the same columns."""


def estimate_potentials(costs: Floats, progress: Progress) -> Estimate | None:
    """Rows bid for their best columns, in ever finer steps. None where that would not pay."""
    size = len(costs)
    if size != costs.shape[1]:
        return None
    sample = costs[:: size // 16]
    sample = sample[sample != np.inf]
    if not sample.size or (span := sample.max()) < size:
        return None
    prices, step, budget = np.zeros(size), span / 30, _BIDS_PER_ROW * size
    while step > max(span / size / 50, 1) and budget > 0:
        owner = np.full(size, -1)
        waiting = np.arange(size)
        # The last few rows would bid each other up for a long time, and teach little.
        while len(waiting) > size // 100 and budget > 0:
            progress(0)
            rows, waiting = waiting[:_BATCH], waiting[_BATCH:]
            budget -= len(rows) + 8
            offers, each = costs[rows] + prices, np.arange(len(rows))
            wanted = offers.argmin(axis=1)
            best = np.minimum(offers[each, wanted], prices[wanted] + 2 * span)
            offers[each, wanted] = np.inf
            bids = np.minimum(offers.min(axis=1) - best, span) + step
            by_bid = np.argsort(-bids, kind="stable")
            columns, first = np.unique(wanted[by_bid], return_index=True)
            winners = by_bid[first]
            prices[columns] += bids[winners]
            outbid = owner[columns]
            owner[columns] = rows[winners]
            waiting = np.concatenate([waiting, np.delete(rows, winners), outbid[outbid >= 0]])
        step /= 5
    return Estimate(-np.floor(prices), budget > 0)
