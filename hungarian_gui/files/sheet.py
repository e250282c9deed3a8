"""A file as sheets of cells, whatever its format was."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from typing import NamedTuple


@dataclass(frozen=True)
class BadCell:
    """A cell that holds no value, and must never pass for a blank."""

    text: str
    """An error such as `#DIV/0!`, or a formula such as `=B2*2` that was never calculated."""


Cell = str | float | int | bool | date | time | timedelta | BadCell
"""A blank is the empty string. The cells of a text file are all strings, exactly as written."""


class Area(NamedTuple):
    """A rectangle of a sheet, counted from 0. `bottom` and `right` lie just outside it."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str
    rows: Sequence[Sequence[Cell]]
    """From A1 on. Rows may differ in length: what lies past a row's end is blank."""
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    merged: tuple[Area, ...] = ()
    number_formats: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """Excel's format codes by (row, column), for a sample of the cells that have one."""


@dataclass(frozen=True, eq=False)
class Book:
    name: str
    """The file's name, for messages."""
    sheets: tuple[Sheet, ...]
    encoding: str | None = None
    separator: str | None = None
    """How a text file was decoded and split. Both are None for a workbook."""
    notes: tuple[str, ...] = ()
    """What was guessed or left out on the way from bytes to cells."""
