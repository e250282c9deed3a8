"""Matches rows to columns through tight cells alone, with each row's cells as the bits of an int.

One operation on such an int looks at a whole row, so tables full of ties cost no more than others.
"""

import numpy as np
from numpy.typing import NDArray

from hungarian_gui.solver.blocks import blocks
from hungarian_gui.solver.problem import Floats

FREE = -1


def tight_cells(costs: Floats, potentials: Floats) -> list[int]:
    """For each row, the allowed columns where the cost less the column's potential is least."""
    cells = []
    for rows in blocks(*costs.shape):
        reduced = costs[rows] - potentials
        least = reduced.min(axis=1, keepdims=True, initial=np.finfo(float).max)
        cells += _as_ints(reduced == least)
    return cells


def largest_matching(cells: list[int], width: int) -> list[int]:
    """The column of each row, or FREE. Earlier rows take earlier columns where they can."""
    column_of, row_of = [FREE] * len(cells), [FREE] * width
    free = hopeful = (1 << width) - 1
    for start, own in enumerate(cells):
        # Breadth first, from row to owner of a column, until a row has a free column.
        row, queue, came_from, unseen = start, [start], {start: FREE}, hopeful
        found = own & free
        for via in queue:
            ahead = 0 if found else cells[via] & unseen
            unseen ^= ahead
            while ahead and not found:
                row = row_of[column := ahead.bit_length() - 1]
                ahead ^= 1 << column
                queue.append(row)
                came_from[row] = via
                found = cells[row] & free
        if not found:
            # What a failed search reached leads nowhere from any later row either.
            hopeful = unseen
            continue
        free ^= (bit := found & -found)
        column = bit.bit_length() - 1
        while row != FREE:
            row_of[column] = row
            column_of[row], column = column, column_of[row]
            row = came_from[row]
    return column_of


def standard_matching(costs: Floats, potentials: Floats, column_of: list[int]) -> list[int]:
    """Given any best matching of all rows with its potentials, the one that the costs alone fix.

    Which cells are tight depends on the potentials, but which lie in some best matching does not:
    they are the tight cells on a circle of moves. So the matching is made anew from those.
    """
    width = len(potentials)
    cells = tight_cells(costs, potentials)
    # A free column counts as taken by a spare row, which can take any column that may stay free.
    moves = _as_ints((potentials == 0)[None]) * width
    for row, column in enumerate(column_of):
        moves[column] = cells[row]
    circles = _circles(moves)
    holders = [*column_of, *sorted(set(range(width)).difference(column_of))]
    useful = [moves[column] & circles[column] for column in holders]
    return largest_matching(useful, width)[: len(column_of)]


def _circles(moves: list[int]) -> list[int]:
    """For each column, those that it leads to and that lead back: Gabow's strong components."""
    circles = [0] * len(moves)
    unseen, unfinished = (1 << len(moves)) - 1, 0
    path: list[int] = []
    roots: list[tuple[int, int]] = []  # Each with the columns that were unfinished before it.
    while unseen or path:
        if ahead := moves[path[-1]] & unseen if path else unseen:
            path.append(column := ahead.bit_length() - 1)
            roots.append((column, unfinished))
            unseen ^= (bit := 1 << column)
            unfinished |= bit
            while moves[column] & roots[-1][1]:
                roots.pop()
        elif path.pop() == roots[-1][0]:
            circle = members = unfinished ^ roots.pop()[1]
            unfinished ^= circle
            while members:
                circles[column := members.bit_length() - 1] = circle
                members ^= 1 << column
    return circles


def _as_ints(mask: NDArray[np.bool_]) -> list[int]:
    packed = np.packbits(mask, axis=1, bitorder="little")
    data, size = packed.tobytes(), packed.shape[1]
    return [int.from_bytes(data[at : at + size], "little") for at in range(0, len(data), size)]
