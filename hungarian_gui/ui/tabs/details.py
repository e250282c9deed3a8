"""The Workers and Jobs tabs: one row of limits and other details for each."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import cycle
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from hungarian_gui.errors import UserError
from hungarian_gui.files.pasting import Rows
from hungarian_gui.plan import lines
from hungarian_gui.plan.details import NUMBERS, TITLES, parse_detail, show_detail
from hungarian_gui.plan.edits import Span
from hungarian_gui.plan.lines import Line, Side
from hungarian_gui.plan.model import Plan
from hungarian_gui.plan.names import folded, listed
from hungarian_gui.ui.banners import plain_label
from hungarian_gui.ui.document import Document
from hungarian_gui.ui.grid.models import (
    ALIGNMENT,
    DISPLAY,
    EDIT,
    FILL,
    INK,
    LEFT,
    RIGHT,
    TOOLTIP,
    SheetModel,
    tooltip,
)
from hungarian_gui.ui.grid.sheet import SheetView
from hungarian_gui.ui.locale import user_marks
from hungarian_gui.ui.theme import colours

Entry = tuple[int, int, str]
_HINTS = {
    "worker": "Min and Max say how many jobs each worker takes. Separate skills with semicolons.",
    "job": "Min and Max say how many people each job takes. Nobody has two jobs in one period.",
}


class DetailsModel(SheetModel):
    def __init__(self, document: Document, side: Side) -> None:
        super().__init__(document)
        self.row_side = side
        self.fields = list(TITLES[side])
        self._marks = user_marks()
        self.refresh()

    def shape(self) -> tuple[int, int]:
        return len(lines.lines(self.document.plan, self.row_side)), len(self.fields)

    def heading(self, section: int, across: bool, role: int) -> Any:
        if role == ALIGNMENT and across:
            return RIGHT if self.fields[section] in NUMBERS else LEFT
        if role != DISPLAY:
            return None
        return TITLES[self.row_side][self.fields[section]] if across else str(section + 1)

    def cell(self, row: int, column: int, role: int) -> Any:
        plan, field = self.document.plan, self.fields[column]
        value = getattr(lines.lines(plan, self.row_side)[row], field)
        default = field == "max" and value is None
        missing = self._missing(row) if field == "min" else 0
        if role == EDIT:
            return show_detail(value, self._marks)
        if role in (DISPLAY, TOOLTIP):
            if default:
                value = plan.worker_max(row) if self.row_side == "worker" else plan.job_max(row)
            text = f"({missing} short) " * bool(missing) + show_detail(value, self._marks)
            return text if role == DISPLAY else tooltip(text)
        if role == ALIGNMENT:
            return self.heading(column, True, role)
        if role == FILL and missing:
            return colours().warning.fill
        return colours().muted.ink if role == INK and default else None

    def copied(self, span: Span, labels: bool) -> Rows:
        rows = [[self.cell(row, column, EDIT) for column in span.columns] for row in span.rows]
        return [[self.heading(c, True, DISPLAY) for c in span.columns], *rows] if labels else rows

    def enter(self, step: str, spans: Sequence[Span], text: str) -> bool:
        return self._write(step, [(*cell, text) for span in spans for cell in span.cells()])

    def paste(self, selection: Span, rows: Rows) -> Span | None:
        if len(rows) == len(rows[0]) == 1:
            return selection if self.enter("Paste", [selection], rows[0][0]) else None
        left = selection.columns.start
        titles = [folded(title) for title in TITLES[self.row_side].values()][left:]
        if len(rows) > 1 and [folded(text) for text in rows[0]] == titles[: len(rows[0])]:
            rows = rows[1:]
        if len(rows[0]) > len(titles):
            self.document.refused.emit("The copied block has more columns than fit here.")
            return None
        span = Span.at(selection.rows.start, left, len(rows), len(rows[0]))
        texts = (text for row in rows for text in row)
        entries = [(*cell, text) for cell, text in zip(span.cells(), texts, strict=True)]
        return span if self._write("Paste", entries) else None

    def fill(self, step: str, pairs: Sequence[tuple[Span, Span]]) -> None:
        entries = []
        for source, target in pairs:
            for row, texts in zip(target.rows, cycle(self.copied(source, labels=False))):
                entries += [
                    (row, column, text) for column, text in zip(target.columns, cycle(texts))
                ]
        self._write(step, entries)

    def _missing(self, row: int) -> int:
        shortfalls = self.document.result.shortfalls if self.document.result else []
        return sum(s.missing for s in shortfalls if (s.side, s.place) == (self.row_side, row))

    def _write(self, step: str, entries: list[Entry]) -> bool:
        side = self.row_side

        def change(plan: Plan) -> Plan:
            rows = max((row for row, _, _ in entries), default=0) + 1
            plan = lines.grown(plan, *((rows, 0) if side == "worker" else (0, rows)))
            plan = lines.renamed(
                plan, side, {row: text for row, column, text in entries if not column}
            )
            return lines.redescribed(plan, side, self._changed(plan, entries))

        return self.document.edit(step, change)

    def _changed(self, plan: Plan, entries: Iterable[Entry]) -> dict[int, Line]:
        changed: dict[int, Line] = {}
        for row, column, text in entries:
            if column:
                line, field = (
                    changed.get(row, lines.lines(plan, self.row_side)[row]),
                    self.fields[column],
                )
                try:
                    value: Any = parse_detail(field, text, self._marks.decimal)
                    changed[row] = replace(line, **{field: _spelt_as_known(plan, field, value)})
                except UserError as error:
                    raise UserError(
                        f"{TITLES[self.row_side][field]} of {line.name}: {error}"
                    ) from None
        return changed


def _spelt_as_known(plan: Plan, field: str, value: Any) -> Any:
    """Periods and groups are matched exactly, so they take the spelling already in use."""
    known = {folded(name): name for name in (plan.groups if field == "group" else plan.periods)}
    if field in ("period", "group"):
        return known.get(folded(value), value)
    if field != "days_off":
        return value
    if unknown := [day for day in value if folded(day) not in known]:
        raise UserError(f"no job has the period {listed(unknown)}. See the Jobs tab.")
    return tuple(known[folded(day)] for day in value)


class DetailsTab(QWidget):
    def __init__(self, document: Document, side: Side, from_file: Callable[[], object]) -> None:
        super().__init__()
        table = DetailsModel(document, side)
        self.sheet = SheetView(table)
        self.sheet.setAccessibleName(f"{side.title()}s")
        widths = {"name": 10, "skills": 8, "max": 3, "rate": 4, "hours": 4, "period": 6}
        for column, field in enumerate(table.fields):
            self.sheet.setColumnWidth(column, self.fontMetrics().height() * widths.get(field, 5))
        self.sheet.horizontalHeader().setStretchLastSection(True)
        top = QHBoxLayout()
        top.setContentsMargins(8, 6, 8, 0)
        top.addWidget(plain_label(_HINTS[side]), 1)
        top.addWidget(button := QPushButton("From a file…"))
        button.clicked.connect(lambda: from_file())
        column_layout = QVBoxLayout(self)
        column_layout.setContentsMargins(0, 0, 0, 0)
        column_layout.addLayout(top)
        column_layout.addWidget(self.sheet)
        self.setFocusProxy(self.sheet)
