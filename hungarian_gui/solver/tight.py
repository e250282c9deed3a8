"""Matches rows to columns through tight cells alone, with each row's cells as the bits of an int.

One operation on such an int looks at a whole row, so tables full of ties cost no more than others.
"""

import numpy as np
from numpy.typing import NDArray

from hungarian_gui.solver.blocks import blocks
from hungarian_gui.solver.problem import Floats, Ints

FREE = -1


def row_potentials(costs: Floats, columns: Floats) -> Floats:
    """The highest that these column potentials allow; infinite where no cell is allowed."""
    return np.concatenate([(costs[rows] - columns).min(axis=1) for rows in blocks(*costs.shape)])


def tight_cells(costs: Floats, rows: Floats, columns: Floats) -> list[int]:
    """For each row, the allowed cells whose potentials add up to their cost."""
    rows = np.where(rows == np.inf, np.nan, rows)[:, None]
    masks = (costs[block] - columns == rows[block] for block in blocks(*costs.shape))
    return [cells for mask in masks for cells in _as_ints(mask)]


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


def standard_matching(costs: Floats, potentials: Floats, column_of: Ints) -> Ints:
    """Given any best matching of all rows with its potentials, the one that the costs alone fix.

    Which cells are tight depends on the potentials, but which lie in some best matching does not:
    they are the tight cells on a circle of moves. So the rows that have a choice choose anew.
    """
    height, width = costs.shape
    own = costs[np.arange(height), column_of] - potentials[column_of]
    # A free column counts as taken by a spare row, which can take any column that may stay free.
    cells = tight_cells(costs, own, potentials)
    cells += _as_ints((potentials == 0)[None]) * (width - height)
    columns = np.concatenate([column_of, np.delete(np.arange(width), column_of)])
    row_of = columns.argsort()
    circles = _circles([cells[row] for row in row_of.tolist()])
    choosing = np.sort(row_of[list(circles)])
    choices = [cells[row] & circles[columns.item(row)] for row in choosing.tolist()]
    columns[choosing] = largest_matching(choices, width)
    return columns[:height]


def _circles(moves: list[int]) -> dict[int, int]:
    """For each column on a circle, those that it leads to and back from, by Gabow's method."""
    circles = {}
    # Each column leads to itself, and many to no other.
    (unseen,) = _as_ints(np.array([list(map(int.bit_count, moves))]) > 1)
    unfinished = 0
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
        elif (root := path.pop()) == roots[-1][0]:
            circle = members = unfinished ^ roots.pop()[1]
            unfinished ^= circle
            while members and circle != 1 << root:
                circles[column := members.bit_length() - 1] = circle
                members ^= 1 << column
    return circles


def _as_ints(mask: NDArray[np.bool_]) -> list[int]:
    packed = np.packbits(mask, axis=1, bitorder="little")
    rows = packed.view(f"V{packed.shape[1]}").ravel().tolist()
    return [int.from_bytes(row, "little") for row in rows]
