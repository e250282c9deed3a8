"""Cuts a table into blocks of rows that fit the processor's cache."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

_CELLS = 50_000


@contextmanager
def unbuffered() -> Iterator[None]:
    """Keep NumPy from copying a block through its buffer when it adds a vector to each row."""
    with np.errstate():
        np.setbufsize(512)
        yield


def blocks(height: int, width: int = 1) -> Iterator[slice]:
    """A calculation of several steps is quicker a block at a time, and needs no second table."""
    step = _CELLS // max(width, 1) + 1
    return (slice(top, top + step) for top in range(0, height, step))
