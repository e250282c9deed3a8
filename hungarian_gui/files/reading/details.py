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
    r"(mon|tue|wed|thu|fri|sat|sun)(s|r|rs|day|sday|nesday|rsday|urday)?\b\.?", re.I
)
_NUMERIC = re.compile(r"(\d\d?)[/-](\d\d?)(?:[/-]\d{2,4})?")
_SPELLINGS = ("%d %B", "%d %b", "%B %d", "%b %d")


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
    line = replace(line, **values) if values else line
    if line.max is not None and line.min > line.max:
        cell = next(iter(cells.values()))
        raise table.error(*cell, f"the Min of {line.name} is above its Max. Change one of them.")
    return line


def day_of(text: str, table: Table) -> str | None:
    """A weekday as Mon, or a date as 2027-03-01; None for anything else."""
    if _WEEKDAY.fullmatch(text):
        return text[:3].title()
    if weekday := _WEEKDAY.match(text):
        text = text[weekday.end() :].lstrip(", \n")
    spellings = [*_SPELLINGS]
    if _NUMERIC.fullmatch(text):
        spellings = ["%m %d" if _month_first(table) else "%d %m"]
    elif text.count(".") == 2:
        spellings.append("%d %m")
    plain = " ".join(re.sub(r"(?<=\d)(st|nd|rd|th)\b|[,./-]", " ", text).split())
    for spelling in ("%Y %m %d", *(f"{s} {year}" for s in spellings for year in ("%Y", "%y"))):
        if day := _parsed(plain, spelling):
            return day.isoformat()
    today = date.today()
    years = range(today.year - 1, today.year + 2)
    days = [day for s in spellings for y in years if (day := _parsed(f"{plain} {y}", f"{s} %Y"))]
    if not days:
        return None
    _doubt_once(table, "Took dates with no year as those nearest to today.")
    return min(days, key=lambda day: abs(day - today)).isoformat()


def _parsed(text: str, spelling: str) -> date | None:
    try:
        return datetime.strptime(text, spelling).date()
    except ValueError:
        return None


def _month_first(table: Table) -> bool:
    """Of 01/02/2027 and 02/01/2027, the part that changes most in the table is the day."""
    cells = (
        cell.split()[-1:] for row in table.cells[:400] for cell in row if isinstance(cell, str)
    )
    dates = [match for last in cells if last and (match := _NUMERIC.fullmatch(last[0]))]
    first, second = ({int(match[part]) for match in dates} for part in (1, 2))
    if max(first | second, default=0) > 12:
        return max(second) > 12
    month_first = len(second) > len(first)
    _doubt_once(table, f"Took the {'month' if month_first else 'day'} to come first in dates.")
    return month_first


def _doubt_once(table: Table, note: str) -> None:
    if note not in table.findings.notes:
        table.findings.doubt(note)
