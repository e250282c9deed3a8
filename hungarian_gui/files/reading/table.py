"""A block of a sheet without its empty lines, and the numbers in it."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import time, timedelta
from functools import cached_property
from typing import Any, TypeVar, cast

import numpy as np

from hungarian_gui.errors import UserError
from hungarian_gui.files.packed import PackedRow, packed
from hungarian_gui.files.reading.choices import Choices, Findings, where
from hungarian_gui.files.reading.words import is_total
from hungarian_gui.files.sheet import Area, BadCell, Book, Cell, Sheet, text_of
from hungarian_gui.plan.cells import format_of, parse_cell
from hungarian_gui.plan.formats import CostFormat
from hungarian_gui.plan.model import check_size
from hungarian_gui.plan.names import listed
from hungarian_gui.solver.problem import Floats

T = TypeVar("T")
_CLEAR = re.compile(r"-?[0-9]{1,15}([.,])(?:[0-9]{1,2}|[0-9]{4,})")
"""A number whose one mark cannot be a thousands separator."""


def is_number(cell: Cell) -> bool:
    return any(math.isfinite(parse_cell(text_of(cell), mark)) for mark in ".,")


def is_word(cell: Cell) -> bool:
    return all(math.isnan(parse_cell(text_of(cell), mark)) for mark in ".,")


def mostly_words(cells: Sequence[Cell]) -> bool:
    filled = [cell for cell in _sample(cells) if text_of(cell)]
    return sum(map(is_word, filled)) * 2 > len(filled)


def _sample(items: Sequence[T]) -> Sequence[T]:
    return items[:: len(items) // 40 + 1]


def picked(cells: Sequence[Cell], columns: Sequence[int]) -> Sequence[Cell]:
    """A row's cells in these ascending columns, which may lie past its end."""
    first, last = columns[0], columns[-1]
    if last - first + 1 == len(columns) and last < len(cells):
        return cells[first : last + 1]
    padded: list[Any] = [*cells, *[""] * (last + 1 - len(cells))]
    chosen = [padded[column] for column in columns]
    return packed(chosen) if isinstance(cells, PackedRow) else chosen


class Table:
    """Rows and columns are counted within the table; `rows` and `columns` give the sheet's."""

    def __init__(
        self, book: Book, sheet: Sheet, area: Area, choices: Choices, findings: Findings
    ) -> None:
        self.book, self.sheet, self.choices, self.findings = book, sheet, choices, findings
        cut = {
            row: sheet.rows[row][area.left : area.right]
            for row in range(area.top, min(area.bottom, len(sheet.rows)))
        }
        self.rows = [row for row, cells in cut.items() if any(map(text_of, cells))]
        if not self.rows:
            raise UserError(f"{book.name}: the range {area} is empty. Choose another.")
        width = max(len(cut[row]) for row in self.rows)
        padded = [picked(cut[row], range(width)) for row in self.rows]
        used = [c for c in range(width) if any(text_of(cells[c]) for cells in padded)]
        used = [c for c in used if choices.headings.get(area.left + c) != ""]
        if not used:
            raise UserError(f"{book.name}: every column is left out. Take some back in.")
        self.columns = [area.left + column for column in used]
        self.cells = padded if len(used) == width else [picked(row, used) for row in padded]
        self.height, self.width = len(self.rows), len(used)
        self.header = [
            choices.headings.get(c, text_of(cell))
            for c, cell in zip(self.columns, self.cells[0], strict=True)
        ]

    def text(self, row: int, column: int) -> str:
        return text_of(self.cells[row][column])

    @cached_property
    def _body(self) -> list[Sequence[Cell]]:
        return [row for row in self.cells[1:] if not is_total(text_of(row[0]))]

    def below(self, column: int, most: int | None = None) -> list[str]:
        return [text_of(row[column]) for row in self._body[:most]]

    def is_wordy(self, column: int, most: int | None = None) -> bool:
        """Whether the cells below the heading are mostly words."""
        return mostly_words([row[column] for row in _sample(self._body[:most])])

    def place(self, row: int, column: int) -> tuple[int, int]:
        return self.rows[row], self.columns[column]

    def error(self, row: int, column: int, message: str) -> UserError:
        return UserError(f"{where(self.book, self.sheet, *self.place(row, column))}: {message}")

    def check_size(self, workers: int, jobs: int) -> None:
        try:
            check_size(workers, jobs)
        except UserError as error:
            raise UserError(f"{self.book.name}: {error}") from None

    def records(self, start: int, labels: Sequence[int]) -> list[int]:
        """The rows from `start` on, without totals and without lines such as units or rules."""
        kept, strays = [], []
        for row in range(start, self.height):
            named = any(c.isalnum() for column in labels for c in self.text(row, column))
            if any(is_total(self.text(row, column)) for column in {0, *labels}):
                self.findings.notes.append(f"Left out the Total in row {self.rows[row] + 1}.")
            elif named or not labels or any(map(is_number, self.cells[row])):
                kept.append(row)
            else:
                strays.append(str(self.rows[row] + 1))
        if strays:
            self.findings.doubt(f"Left out rows with no name and no number: {listed(strays)}.")
        return kept

    def mark_used(
        self, rows: Sequence[int], labels: Sequence[int], values: Sequence[int], headed: bool = True
    ) -> None:
        names = [(row, column) for row in rows for column in labels]
        for row, column in names + [(0, column) for column in values] * headed:
            if isinstance(self.cells[row][column], BadCell):
                text = self.text(row, column)
                raise self.error(row, column, f"the error or formula {text} is no name. Type one.")
        self.findings.used_rows = {self.rows[row] for row in rows}
        self.findings.label_row = self.rows[0] if headed else None
        self.findings.label_columns = {self.columns[column] for column in labels}
        self.findings.cost_columns = {self.columns[column] for column in values}

    @cached_property
    def decimal(self) -> str:
        """The mark that reads more of the numbers; where both do, the one the separator implies."""
        if self.choices.decimal:
            return self.choices.decimal
        sample = self.cells[:: self.height * self.width // 20_000 + 1]
        texts = {c for r in sample for c in r if isinstance(c, str) and ("," in c or "." in c)}
        clear = {text: found[1] for text in texts if (found := _CLEAR.fullmatch(text))}
        readings = [(t, parse_cell(t, "."), parse_cell(t, ",")) for t in sorted(texts - set(clear))]
        lead = sum(math.isfinite(point) - math.isfinite(comma) for _, point, comma in readings)
        lead += sum(1 if mark == "." else -1 for mark in clear.values())
        mark = "," if lead < 0 or (not lead and self.book.separator == ";") else "."
        unclear = next((r for r in readings if math.isfinite(r[1] + r[2]) and r[1] != r[2]), None)
        if unclear and not lead:
            taken, other = (unclear[1], unclear[2]) if mark == "." else (unclear[2], unclear[1])
            self.findings.doubt(f"Took “{unclear[0]}” as {taken:.15g}; it could be {other:.15g}.")
        return mark

    def look(self, rows: Sequence[int], columns: Sequence[int]) -> CostFormat:
        sample = [(row, column) for row in rows[:40] for column in columns[:40]]
        cells = [self.cells[row][column] for row, column in sample]
        if any(isinstance(cell, time | timedelta) for cell in cells):
            hours = np.nanmax(np.nan_to_num(self.values(cells, CostFormat()), posinf=0)) >= 3600
            return CostFormat("h:mm" if hours else "m:ss")
        codes = Counter(self.sheet.number_formats.get(self.place(*cell)) for cell in sample)
        if code := next((code for code, _ in codes.most_common() if code and "0" in code), None):
            return _excel_format(code)
        look = format_of((cell for cell in cells if isinstance(cell, str)), self.decimal)
        return replace(look, decimals=0) if any(isinstance(c, float) for c in cells) else look

    def values(self, cells: Sequence[Cell], look: CostFormat) -> Floats:
        kinds = set() if isinstance(cells, PackedRow) else set(map(type, cells))
        if kinds and kinds <= {float, int}:
            return np.array(cells, dtype=float)
        row = packed(cast(list[str], cells)) if kinds == {str} else cells
        if isinstance(row, PackedRow) and (plain := row.plain_numbers(self.decimal)) is not None:
            return plain
        return np.array(
            [
                parse_cell(text_of(c), self.decimal if isinstance(c, str) else ".", look.kind)
                for c in cells
            ]
        )


def _excel_format(code: str) -> CostFormat:
    code = re.sub(r"\[\$([^\]-]*)[^\]]*\]", r"\1", code.split(";")[0])
    code = re.sub(r'\[[^\]]*\]|[_*].|["\\]', "", code)
    parts = re.fullmatch(r"([^#0]*)[#0,]+(?:\.(0*)#*)?([^#0]*)", code)
    if not parts:
        return CostFormat()
    decimals = len(parts[2] or "")
    if "%" in code:
        return CostFormat("percent", decimals=decimals)
    # Only a unit that reads back as one, so that editing a cell does not spoil it.
    unit = format_of([f"{parts[1]}1{parts[3]}"])
    return replace(unit, decimals=decimals, grouped="," in code)
