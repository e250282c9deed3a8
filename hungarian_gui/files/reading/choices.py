"""What a user can decide about reading a file, and what comes of reading it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from hungarian_gui.errors import CellError
from hungarian_gui.files.sheet import Area, Book, Sheet, address
from hungarian_gui.plan.model import NamePair, Plan

LAYOUTS = ("matrix", "list", "choices", "roster")


@dataclass(frozen=True)
class Choices:
    """None leaves a matter to be guessed."""

    sheet: str | None = None
    range: str | None = None
    layout: str | None = None
    blank: str | None = None
    marks: str | None = None
    """In a table of marks alone, whether a mark means "allowed" or "forbidden"."""
    decimal: str | None = None
    encoding: str | None = None
    separator: str | None = None
    maximize: bool | None = None
    seats: int | None = None
    headings: Mapping[int, str] = field(default_factory=dict)
    """Headings to read in place of the sheet's own, by its column. A blank leaves a column out."""
    days_off: Mapping[str, bool] = field(default_factory=dict)
    """Whether a code under a roster's day means a day off."""
    workers: Path | None = None
    jobs: Path | None = None
    rules: Path | None = None


class Offer(NamedTuple):
    """A change that the user may want, and that is not made unasked."""

    reason: str
    label: str
    apply: Callable[[Plan], Plan]


@dataclass
class Findings:
    """What the readers note as they go."""

    notes: list[str] = field(default_factory=list)
    sure: bool = True
    """False after a guess that the user should see before the table opens."""
    offers: list[Offer] = field(default_factory=list)
    used_rows: set[int] = field(default_factory=set)
    cost_columns: set[int] = field(default_factory=set)
    label_row: int | None = None
    label_columns: set[int] = field(default_factory=set)
    bad_cells: dict[NamePair, tuple[int, int]] = field(default_factory=dict)
    only_marks: bool = False
    days_off: dict[str, bool] = field(default_factory=dict)
    """Each code under a roster's days, and whether it was taken as a day off."""

    def doubt(self, note: str) -> None:
        self.notes.append(note)
        self.sure = False

    def offer(self, reason: str, label: str, apply: Callable[[Plan], Plan]) -> None:
        self.notes.append(reason)
        self.offers.append(Offer(reason, label, apply))


@dataclass(frozen=True)
class Imported:
    plan: Plan
    book: Book
    choices: Choices
    sheet: Sheet
    area: Area
    layout: str
    findings: Findings

    def complaint(self, error: CellError) -> str:
        names = self.plan.names(error.worker, error.job)
        place = where(self.book, self.sheet, *self.findings.bad_cells[names])
        if self.plan.invalid[names].startswith("="):
            return (
                f"{place}: the formula {self.plan.invalid[names]} was never calculated. "
                "Open the file in your spreadsheet program and save it again."
            )
        return f"{place}: {error}"


def where(book: Book, sheet: Sheet, row: int, column: int) -> str:
    return (
        f"{book.name}, {f'sheet {sheet.name}, ' if sheet.name else ''}cell {address(row, column)}"
    )
