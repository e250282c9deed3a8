"""Reads the limits, rates, skills and periods that describe a worker or a job."""

import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import date, datetime
from typing import Any, TypeVar

from hungarian_gui.errors import UserError
from hungarian_gui.files.reading.table import Table
from hungarian_gui.files.reading.words import unguarded
from hungarian_gui.plan.details import parse_detail
from hungarian_gui.plan.model import Job, Worker

L = TypeVar("L", Worker, Job)
_WEEKDAY = re.compile(
    r"(mon|tue|wed|thu|fri|sat|sun)(s|r|rs|day|sday|nesday|rsday|urday)?\.?", re.I
)
_SPELLINGS = (
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%d.%m.%Y",
    "%d %B %Y",
    "%d %b %Y",
    "%d-%b-%Y",
    "%B %d, %Y",
    "%b %d, %Y",
)


def described(line: L, table: Table, cells: Mapping[str, tuple[int, int]]) -> L:
    """The worker or job with what these cells say of it, by field."""
    values: dict[str, Any] = {}
    for field, (row, column) in cells.items():
        if not (text := table.text(row, column)):
            continue
        decimal = table.decimal if isinstance(table.cells[row][column], str) else "."
        try:
            for name in ("min", "max") if field == "needed" else (field,):
                values[name] = parse_detail(name, unguarded(text), decimal)
        except UserError as error:
            raise table.error(row, column, str(error)) from None
        if field == "period":
            values[field] = day_of(text, table) or values[field]
    line = replace(line, **values)
    if line.max is not None and line.min > line.max:
        cell = next(iter(cells.values()))
        raise table.error(*cell, f"the Min of {line.name} is above its Max. Change one of them.")
    return line


def day_of(text: str, table: Table) -> str | None:
    """A weekday as Mon, or a date as 2027-03-01; None for anything else."""
    if _WEEKDAY.fullmatch(text):
        return text[:3].title()
    if weekday := _WEEKDAY.match(text):
        text = text[weekday.end() :].lstrip(", ")
    for spelling in (*_SPELLINGS, "%m/%d/%Y" if _month_first(table, text) else "%d/%m/%Y"):
        try:
            day: date = datetime.strptime(text, spelling).date()
        except ValueError:
            continue
        return day.isoformat()
    return None


def _month_first(table: Table, text: str) -> bool:
    """Of 01/02/2027 and 02/01/2027, the part that changes most in the table is the day."""
    slashed = re.compile(r"(\d\d?)/(\d\d?)/\d{4}")
    if not slashed.fullmatch(text):
        return False
    dates = [m for row in table.cells[:400] for c in row if (m := slashed.search(str(c)))]
    first, second = ({int(match[part]) for match in dates} for part in (1, 2))
    if max(first | second, default=0) > 12:
        return max(second) > 12
    note = f"Took the {'month' if len(second) > len(first) else 'day'} to come first in dates."
    if note not in table.findings.notes:
        table.findings.doubt(note)
    return len(second) > len(first)
