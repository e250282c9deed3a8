"""Cuts a table into blocks of rows that fit the processor's cache."""

from collections.abc import Iterator

_CELLS = 50_000


def blocks(height: int, width: int = 1) -> Iterator[slice]:
    """A calculation of several steps is quicker a block at a time, and needs no second table."""
    step = _CELLS // max(width, 1) + 1
    return (slice(top, top + step) for top in range(0, height, step))
