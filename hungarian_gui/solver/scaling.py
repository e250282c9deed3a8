"""Turns costs into whole numbers, so that every sum and comparison in the solvers is exact."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hungarian_gui.solver.problem import Floats

Whole = NDArray[Any]
"""Whole numbers and infinity: as floats while those are exact, and else as Python integers."""

EXACT_FLOATS = 2**53
_SMALL_TABLE = 40_000
_MOST_DIGITS = 200


@dataclass(frozen=True)
class Scaled:
    """Costs to minimise, each worth `least + whole * unit`."""

    whole: Whole
    span: int
    """No whole number is larger, and none is negative."""
    least: Fraction
    unit: Fraction
    exact: bool = True

    def real(self, whole: Whole, shifted: bool) -> Floats:
        shift = self.least if shifted else 0
        return np.array([float(int(w) * self.unit + shift) for w in whole])


def scale(costs: Floats) -> Scaled:
    """Exact for typed decimals and for small tables; rounded down to a fine grid otherwise."""
    allowed = np.isfinite(costs)
    values = costs.ravel() if allowed.all() else costs[allowed]
    if not values.size:
        return Scaled(np.full(costs.shape, np.inf), 0, Fraction(), Fraction(1))
    low, high = float(values.min()), float(values.max())
    if (digits := _decimals(values, max(-low, high))) is not None:
        least = round(low * 10.0**digits)
        whole = np.where(allowed, np.rint(costs * 10.0**digits) - least, np.inf)
        unit = Fraction(1, 10**digits)
        return Scaled(whole, round(high * 10.0**digits) - least, least * unit, unit)
    if values.size <= _SMALL_TABLE and (scaled := _in_full(values, allowed)):
        return scaled
    steps = EXACT_FLOATS // _headroom(costs.shape) - 1
    half_span = high / 2 - low / 2 or 1.0
    whole = np.where(allowed, np.floor((costs / 2 - low / 2) / half_span * steps), np.inf)
    return Scaled(whole, steps, Fraction(low), 2 * Fraction(half_span) / steps, exact=False)


def roomy(whole: Whole, largest: int) -> Whole:
    """A copy whose type holds any sum, along a path, of numbers up to `largest`."""
    if whole.dtype != object and largest * _headroom(whole.shape) <= EXACT_FLOATS:
        return whole.copy()
    allowed = whole != np.inf
    wide = np.full(whole.shape, np.inf, dtype=object)
    wide[allowed] = [int(value) for value in whole[allowed]]
    return wide


def _headroom(shape: tuple[int, ...]) -> int:
    return 4 * (min(shape) + 2)


def _decimals(values: Floats, largest: float) -> int | None:
    """The fewest decimals that write all the values, within 15 significant digits."""
    sample = values[:: values.size // 100 + 1]
    for digits in range(23):
        factor = 10.0**digits
        if largest * factor > 2e15:
            break
        if all(np.array_equal(np.rint(v * factor) / factor, v) for v in (sample, values)):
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
    return Scaled(whole, max(integers) - least, least * unit, unit)
