"""A wide row of a text file as one string, in a fifth of the memory that its cells would take."""

from collections.abc import Iterator, Sequence
from typing import overload

import numpy as np

from hungarian_gui.solver.problem import Floats, Ints

_GAP = "\0"
_WORTH_PACKING = 64
_EXACT_DIGITS = 15
_POWERS = np.array([float(10**n) for n in range(_EXACT_DIGITS)])


def packed(cells: list[str]) -> Sequence[str]:
    if len(cells) < _WORTH_PACKING:
        return cells
    text = _GAP.join(cells)
    return PackedRow(text) if text.count(_GAP) == len(cells) - 1 else cells


def split(line: str, separator: str) -> Sequence[str]:
    """The cells of a line that has no quotation marks."""
    if line.count(separator) < _WORTH_PACKING or _GAP in line:
        return line.split(separator) if line else []
    return PackedRow(line.replace(separator, _GAP))


class PackedRow(Sequence[str]):
    def __init__(self, text: str) -> None:
        self._text = text
        wide = not text.isascii()
        data = f"{_GAP}{text}{_GAP}".encode("utf-32-le" if wide else "ascii", "surrogatepass")
        (gaps,) = (np.frombuffer(data, np.uint32 if wide else np.uint8) == ord(_GAP)).nonzero()
        self._starts = gaps.astype(np.int32).data
        """Where each cell begins, and where one more would."""

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __iter__(self) -> Iterator[str]:
        # Most readers look no further than the first cell.
        yield self[0]
        yield from self._text.split(_GAP)[1:]

    def __contains__(self, cell: object) -> bool:
        return not self._widths().all() if cell == "" else cell in list(self)

    @overload
    def __getitem__(self, place: int) -> str: ...
    @overload
    def __getitem__(self, place: slice) -> Sequence[str]: ...
    def __getitem__(self, place: int | slice) -> str | Sequence[str]:
        places = range(len(self._starts) - 1)[place]
        if isinstance(places, int):
            return self._text[self._starts[places] : self._starts[places + 1] - 1]
        if places.step != 1 or not places:
            return list(self)[place]
        text = self._text[self._starts[places.start] : self._starts[places.stop] - 1]
        return self if text == self._text else PackedRow(text)

    def plain_numbers(self, decimal: str) -> Floats | None:
        """The cells' values, a blank as infinity; None unless all are as plain as -12.5 or 1e3."""
        text, widths = self._text, self._widths()
        data = text.encode("ascii", "replace")
        letters = data.translate(None, f"0123456789-{decimal}{_GAP}".encode())
        if letters.strip(b"eE"):
            return None
        if not widths.all():
            text = _GAP.join([cell or "0" for cell in text.split(_GAP)])
        try:
            if letters or widths.max() > _EXACT_DIGITS:
                values = _parsed(text.replace(decimal, "."), float)
            else:
                # Whole numbers parse five times as fast, and one division rounds correctly.
                values = _parsed(text.replace(decimal, ""), np.int64) / self._scales(data, decimal)
        except ValueError:
            return None
        return None if np.isinf(values).any() else np.where(widths, values, np.inf)

    def _widths(self) -> Ints:
        starts = np.asarray(self._starts)
        widths: Ints = starts[1:] - starts[:-1] - 1
        return widths

    def _scales(self, data: bytes, decimal: str) -> Floats:
        """For each cell, ten to the number of digits after its mark."""
        codes, nexts = np.frombuffer(data + b" ", np.uint8), np.asarray(self._starts)[1:]
        (marks,) = (codes == ord(decimal)).nonzero()
        cells = np.repeat(np.arange(len(self)), self._widths() + 1)[marks]
        if (cells[1:] == cells[:-1]).any() or (codes[marks + 1] == ord("-")).any():
            raise ValueError
        scales = np.ones(len(self))
        scales[cells] = _POWERS[nexts[cells] - marks - 2]
        return scales


def _parsed(text: str, kind: type) -> Floats:
    if not text:
        raise ValueError
    return np.loadtxt([text], kind, delimiter=_GAP, comments=None, ndmin=1)
