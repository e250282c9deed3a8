"""Reads the choices layout: a form's answers, in any of its three shapes."""

import re
from collections.abc import Callable

import numpy as np

from hungarian_gui.errors import UserError
from hungarian_gui.files.reading import words
from hungarian_gui.files.reading.matrix import named
from hungarian_gui.files.reading.table import Table
from hungarian_gui.plan.model import NOT_ALLOWED, Job, Plan, Wishes, Worker
from hungarian_gui.plan.names import folded, listed

Ranked = Callable[[int], list[tuple[str, int]]]
"""The options that a row names, each with its rank."""

_ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"]
_CHOICE = re.compile(
    r"\b(choice|preference|wish|option|pick|wahl|wunsch|choix)|^\d+(st|nd|rd|th)$", re.I
)
_GRID = re.compile(r".*\[(.+)\]", re.DOTALL)
_NAME_PART = re.compile(r"\b(name|surname|forename)\b")
_IDENTITY = re.compile(r"\b(number|e-?mail)\b|\w id$")


def is_wishes(table: Table) -> bool:
    return _shape(table) is not None


def read_wishes(table: Table) -> Plan:
    if not (shape := _shape(table)):
        raise UserError(
            f"{table.book.name}: found no choices. Head their columns First choice, Second choice "
            "and so on, or choose another layout."
        )
    columns, ranked = shape
    titles = {c: words.heading(t) for c, t in enumerate(table.header) if c not in columns}
    titles = {column: title for column, title in titles.items() if any(table.below(column))}
    parts = [c for c, t in titles.items() if t in words.WORKER or _NAME_PART.search(t)]
    identities = [c for c, title in titles.items() if _IDENTITY.search(title)]
    parts = parts or identities[:1] or [c for c in titles if "time" not in titles[c]][:1]
    answers: dict[tuple[str, ...], tuple[str, int]] = {}
    repeats = []
    for row in table.records(1, [*parts, *columns]):
        name = (
            " ".join(filter(None, (table.text(row, c) for c in parts)))
            or f"Row {table.rows[row] + 1}"
        )
        person = (folded(name), *(folded(table.text(row, column)) for column in identities))
        if person in answers:
            repeats.append(name)
        answers[person] = name, row
    wishes = [ranked(row) for _, row in answers.values()]
    workers = named(table, "Worker", [name for name, _ in answers.values()])
    options = {folded(option): option for own in reversed(wishes) for option, _ in own}
    places = {key: place for place, key in enumerate(sorted(options))}
    table.check_size(len(workers), len(places))
    costs = np.full((len(workers), len(places)), NOT_ALLOWED)
    for row, own in enumerate(wishes):
        for option, rank in own:
            costs[row, places[folded(option)]] = min(rank, costs[row, places[folded(option)]])
    people = list(zip(workers, wishes, strict=True))
    remarks = {
        "Answered twice, and the later answer counts": repeats,
        "Chose nothing": [name for name, own in people if not own],
        "Chose one option twice, and the better rank counts": [
            name for name, own in people if len({folded(o) for o, _ in own}) < len(own)
        ],
        "Columns that are no wishes": [table.header[c] for c in titles if c not in parts],
    }
    table.findings.notes += [f"{what}: {listed(who)}." for what, who in remarks.items() if who]
    table.mark_used([row for _, row in answers.values()], parts, columns)
    jobs = tuple(Job(options[key]) for key in places)
    return Plan(tuple(map(Worker, workers)), jobs, costs, wishes=Wishes(), lottery=1)


def option_name(text: str) -> str:
    """An option without the number that a form puts before it."""
    return " ".join(re.sub(r"^\d+[.)]\s+", "", text.strip()).split())


def _rank(text: str) -> int | None:
    if digits := re.search(r"\b[1-9][0-9]{0,2}(?![0-9])", text):
        return int(digits[0])
    return next((n for n, word in enumerate(_ORDINALS, 1) if word in text.lower()), None)


def _shape(table: Table) -> tuple[list[int], Ranked] | None:
    """The columns that hold the wishes, and how to read them."""
    header = table.header
    grid = {c: option_name(m[1]) for c, title in enumerate(header) if (m := _GRID.fullmatch(title))}
    if len(grid) > 1 and all(_rank(t) for c in grid for t in table.below(c, 4) if t):

        def from_grid(row: int) -> list[tuple[str, int]]:
            own = []
            for column, option in grid.items():
                if rank := _rank(text := table.text(row, column)):
                    own.append((option, rank))
                elif text:
                    raise table.error(row, column, f"“{text}” is no rank. Use 1, 2, 3 or a blank.")
            return own

        return list(grid), from_grid
    wordy = [c for c in range(min(table.width, 60)) if table.is_wordy(c, 200)]
    for column in wordy:
        answers = [text for text in table.below(column) if text]
        if sum(";" in text for text in answers) * 2 > len(answers) and not words.field_of(
            header[column]
        ):

            def from_cell(row: int, column: int = column) -> list[tuple[str, int]]:
                options = filter(None, map(option_name, table.text(row, column).split(";")))
                return [(option, rank) for rank, option in enumerate(options, 1)]

            return [column], from_cell
    columns = [c for c, title in enumerate(header) if _CHOICE.search(title)]
    if not any(column in wordy for column in columns):
        columns = wordy[1:] if table.choices.layout == "choices" else []
    numbers = [_rank(header[column]) for column in columns]
    if None not in numbers:
        columns = [column for _, column in sorted(zip(numbers, columns, strict=True))]

    def from_columns(row: int) -> list[tuple[str, int]]:
        options = (option_name(table.text(row, column)) for column in columns)
        return [(option, rank) for rank, option in enumerate(options, 1) if option]

    return (columns, from_columns) if columns else None
