"""Reads the matrix layout: workers down, jobs across, a cost in each cell."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from hungarian_gui.errors import UserError
from hungarian_gui.files.reading import words
from hungarian_gui.files.reading.details import described
from hungarian_gui.files.reading.table import (
    Table,
    is_number,
    is_word,
    mostly_words,
    picked,
)
from hungarian_gui.files.sheet import BadCell, letters, text_of
from hungarian_gui.plan.formats import CostFormat
from hungarian_gui.plan.model import NOT_ALLOWED, Job, Plan, Worker
from hungarian_gui.plan.names import distinct, folded, listed
from hungarian_gui.progress import Progress
from hungarian_gui.solver.problem import Floats


def read_matrix(table: Table, progress: Progress) -> Plan:
    table.check_size(table.height - 1, table.width - 1)
    ours = table.header[0].startswith(words.EXPORT_CORNER)
    headed, label = (True, 0) if ours else _find_labels(table)
    rows = list(range(headed, table.height))
    if not ours and label is not None:
        rows = table.records(headed, [label])
    columns = list(range(0 if label is None else label + 1, table.width))
    row_names = {row: "" if label is None else table.text(row, label) for row in rows}
    column_names = {column: table.header[column] if headed else "" for column in columns}
    limit_rows, limit_columns = dict[str, int](), dict[str, int]()
    if not ours:
        rows, limit_rows = _sift(table, row_names)
        columns, limit_columns = _sift(table, column_names)
        columns = _without_descriptions(table, rows, columns, label)
    if not rows or not columns:
        raise UserError(
            f"{table.book.name} has no costs in this range. Put workers down the side, jobs "
            "across the top and a number in each cell, or choose another range or layout."
        )
    table.mark_used(rows, [] if label is None else [label], columns, headed)
    workers = named(table, "Worker", [row_names[row] for row in rows])
    jobs = named(table, "Job", [column_names[column] for column in columns])
    look = table.look(rows, columns)
    costs = None if ours else _marks(table, rows, columns)
    if costs is None:
        costs = _costs(table, rows, columns, look, progress)
    invalid = {}
    for w, j in np.argwhere(np.isnan(costs)).tolist():
        invalid[workers[w], jobs[j]] = table.text(rows[w], columns[j])
        table.findings.bad_cells[workers[w], jobs[j]] = table.place(rows[w], columns[j])
    if highest := table.header[0] == words.EXPORT_CORNER + words.HIGHEST:
        table.findings.notes.append("The goal is the highest total, as the table says.")
    return Plan(
        tuple(
            described(Worker(name), table, {f: (row, c) for f, c in limit_columns.items()})
            for name, row in zip(workers, rows, strict=True)
        ),
        tuple(
            described(Job(name), table, {f: (r, column) for f, r in limit_rows.items()})
            for name, column in zip(jobs, columns, strict=True)
        ),
        costs,
        invalid,
        look,
        maximize=highest,
    )


def named(table: Table, noun: str, labels: Sequence[str]) -> list[str]:
    """Distinct names for these labels, with a note on those that were repeated."""
    given = [words.unguarded(label) or f"{noun} {n}" for n, label in enumerate(labels, 1)]
    names = distinct(given)
    if repeats := [old for old, new in zip(given, names, strict=True) if old != new]:
        table.findings.notes.append(
            f"Named more than once, and taken as separate {noun.lower()}s with a number added: "
            f"{listed(dict.fromkeys(repeats))}."
        )
    return names


def _find_labels(table: Table) -> tuple[bool, int | None]:
    """Whether the first row names the jobs, and which column names the workers."""
    header = table.header
    start = 0
    # A caption down the side, merged over the rows, fills one cell of its column.
    if table.width > 2 and table.height > 2 and header[:2] == ["", ""]:
        start = int(sum(map(bool, table.below(0))) == 1)
    corner, across = words.heading(header[start]), header[start + 1 :]
    captioned = corner in words.WORKER | words.ID | words.JOB or "/" in corner or "\\" in corner
    captioned = captioned and is_word(corner)
    down = table.below(start)
    headed = mostly_words(across) or captioned or (not corner and all(across) and all(down))
    if not headed and is_word(corner) and (_counts_up(across) or not mostly_words(down)):
        headed = True
    texts = [c for c in range(start, min(table.width, start + 4)) if table.is_wordy(c)]
    label: int | None = None
    if texts and (texts[0] == start or (texts[0] == start + 1 and (captioned or _counts_up(down)))):
        label = next((c for c in texts if words.heading(header[c]) in words.WORKER), texts[0])
    elif (headed and (captioned or not corner or _counts_up(down))) or table.height == 1:
        label = start if headed or is_word(corner) else None
    if not headed or label is None:
        missing = [
            noun for noun, gone in (("workers", label is None), ("jobs", not headed)) if gone
        ]
        table.findings.doubt(f"Found no names for the {listed(missing)}, so they are numbered.")
    elif not mostly_words(across) or not table.is_wordy(label):
        table.findings.doubt("Took the first row and column as names, though some are numbers.")
    return headed, label


def _counts_up(texts: Sequence[str]) -> bool:
    whole = len(texts) > 2 and all(text.isdecimal() and len(text) < 16 for text in texts)
    return whole and all(int(b) - int(a) == 1 for a, b in pairwise(texts))


def _sift(table: Table, names: dict[int, str]) -> tuple[list[int], dict[str, int]]:
    """The lines that are costs, and those that are limits. Totals are neither."""
    costs, limits = [], {}
    for place, name in names.items():
        field = words.field_of(name)
        # Max is a first name too, so it is a limit only at the edge of the table.
        is_limit = field in words.LIMITS and (words.heading(name) != "max" or _last(place, names))
        if words.is_total(name):
            table.findings.notes.append(f"Left out “{name}”.")
        elif field and is_limit:
            limits[field] = place
            note = f"Took “{name}” as limits, not as costs."
            (table.findings.doubt if name == "Max" else table.findings.notes.append)(note)
        else:
            costs.append(place)
    return costs, limits


def _last(place: int, names: dict[int, str]) -> bool:
    after = (name for other, name in names.items() if other > place)
    return all(words.is_total(name) or words.field_of(name) for name in after)


def _without_descriptions(
    table: Table, rows: list[int], columns: list[int], label: int | None
) -> list[int]:
    def is_description(column: int) -> bool:
        cells = (table.cells[row][column] for row in rows)
        if any(isinstance(cell, BadCell) or is_number(cell) for cell in cells):
            return False
        texts = [table.text(row, column) for row in rows]
        return any(
            is_word(t) and t[0].isalpha() and folded(t) not in words.YES | words.NO for t in texts
        )

    prose = [column for column in columns if is_description(column)]
    if left_out := [*range(label or 0), *prose]:
        titles = (f"“{table.header[c] or letters(table.columns[c])}”" for c in left_out)
        table.findings.doubt(f"Left out columns that hold no costs: {listed(titles)}.")
    return [column for column in columns if column not in prose]


def _marks(table: Table, rows: list[int], columns: list[int]) -> Floats | None:
    """The costs of a table of ticks, if it is one."""
    if not all(folded(table.text(r, c)) in words.YES | words.NO for r in rows for c in columns):
        return None
    ticked = np.array([[folded(table.text(r, c)) in words.YES for c in columns] for r in rows])
    if not ticked.any():
        return None
    table.findings.only_marks = True
    bars = table.choices.marks == "forbidden"
    table.findings.doubt(f"The table holds only marks: took a mark as “{'not ' * bars}allowed”.")
    return np.where(ticked != bars, 1.0, NOT_ALLOWED)


def _costs(
    table: Table, rows: list[int], columns: list[int], look: CostFormat, progress: Progress
) -> Floats:
    costs = np.empty((len(rows), len(columns)))
    blanks = 0
    for place, row in enumerate(rows):
        progress(place / len(rows))
        cells = picked(table.cells[row], columns)
        costs[place] = table.values(cells, look)
        barred = np.flatnonzero(np.isinf(costs[place])).tolist()
        written = list(cells) if barred else []
        empty = [column for column in barred if not text_of(written[column])]
        blanks += len(empty)
        if table.choices.blank == "zero":
            costs[place, empty] = 0
    if blanks:
        meaning = "0" if table.choices.blank == "zero" else "not allowed"
        table.findings.notes.append(f"Took blank cells as {meaning} ({blanks:,} of them).")
    return costs
