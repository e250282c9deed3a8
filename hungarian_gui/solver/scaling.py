"""Turns costs into whole numbers, so that every sum and comparison in the solvers is exact."""

import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hungarian_gui.solver.blocks import blocks
from hungarian_gui.solver.problem import Floats

Whole = NDArray[Any]
"""Whole numbers and infinity: as floats while those are exact, and else as Python integers."""

EXACT_FLOATS = 2**53
_SMALL_TABLE = 40_000
_MOST_DIGITS = 200
_SPARE_BITS = 5
"""Room above a rounded table for the price of leaving a row out."""


@dataclass(frozen=True)
class Scaled:
    """Costs to minimise, each worth `(least + whole) * unit`."""

    whole: Whole
    span: int
    """No whole number is larger, and none is negative."""
    least: int
    unit: Fraction
    exact: bool = True

    def real(self, whole: Whole, shifted: bool) -> Floats:
        shift = self.least if shifted else 0
        return ((whole + shift) * self.unit.numerator / self.unit.denominator).astype(float)


def scale(costs: Floats) -> Scaled:
    """Exact for typed decimals and for small tables; rounded to a fine grid otherwise."""
    values = costs.ravel()
    low, high = _extremes(values)
    if not (math.isfinite(low) and math.isfinite(high)):
        values = values[np.isfinite(values)]
        low, high = _extremes(values)
    if not values.size:
        return Scaled(np.full(costs.shape, np.inf), 0, 0, Fraction(1))
    exact = True
    if (digits := _decimals(values, max(-low, high))) is not None:
        factor = Fraction(10**digits)
    elif values.size <= _SMALL_TABLE and (scaled := _in_full(values, np.isfinite(costs))):
        return scaled
    else:
        # A power of two: multiplying by it is exact, and an edit seldom changes the grid.
        _, bits = math.frexp(high / 2 - low / 2 or high)
        room = (EXACT_FLOATS // _headroom(costs.shape) - 2).bit_length() - _SPARE_BITS
        factor, exact = Fraction(2) ** min(room - bits, 1000), False
    least, most = (round(end * float(factor)) for end in (low, high))
    whole = np.empty(costs.shape)
    for rows in blocks(*costs.shape):
        block = np.multiply(costs[rows], float(factor), out=whole[rows])
        np.rint(block, out=block)
        block -= float(least)
        if values.size < costs.size:
            block[~np.isfinite(block)] = np.inf
    return Scaled(whole, most - least, least, 1 / factor, exact)


def roomy(whole: Whole, largest: int) -> Whole:
    """The numbers in a type that holds any sum, along a path, of numbers up to `largest`."""
    if whole.dtype == object or largest * _headroom(whole.shape) <= EXACT_FLOATS:
        return whole
    allowed = whole != np.inf
    wide = np.full(whole.shape, np.inf, dtype=object)
    wide[allowed] = [int(value) for value in whole[allowed]]
    return wide


def _extremes(values: Floats) -> tuple[float, float]:
    return float(values.min(initial=np.inf)), float(values.max(initial=-np.inf))


def _headroom(shape: tuple[int, ...]) -> int:
    return 4 * (min(shape) + 2)


def _decimals(values: Floats, largest: float) -> int | None:
    """The fewest decimals that write all the values, within 15 significant digits."""
    sample = values[:: values.size // 100 + 1]
    if all((np.rint(values[block]) == values[block]).all() for block in blocks(values.size)):
        return 0 if largest <= 2e15 else None
    for digits in range(1, 23):
        factor = 10.0**digits
        if largest * factor > 2e15:
            break
        parts = chain([sample], (values[block] for block in blocks(values.size)))
        if all((np.rint(part * factor) / factor == part).all() for part in parts):
            return digits
    return None


def _in_full(values: Floats, allowed: NDArray[np.bool_]) -> Scaled | None:
    numbers = [Decimal(repr(value)).normalize() for value in values.tolist()]
    last = min(int(number.as_tuple().exponent) for number in numbers)
    if max(number.adjusted() for number in numbers) - last > _MOST_DIGITS:
        return None
    integers = [int(number.scaleb(-last)) for number in numbers]
    least, unit = min(integers), Fraction(10) ** last
    whole = np.full(allowed.shape, np.inf, dtype=object)
    whole[allowed] = [integer - least for integer in integers]
    return Scaled(whole, max(integers) - least, least, unit)
