"""Reads the list layout: one row for each pair of a worker and a job."""

from typing import NamedTuple

import numpy as np

from hungarian_gui.errors import UserError
from hungarian_gui.files.reading import words
from hungarian_gui.files.reading.table import Table, is_number, mostly_words
from hungarian_gui.plan.model import NOT_ALLOWED, Job, Plan, Wishes, Worker
from hungarian_gui.plan.names import folded, listed

_RANK = {"rank", "choice", "preference"}


class _Roles(NamedTuple):
    worker: int
    job: int
    value: int


def is_list(table: Table) -> bool:
    if not (roles := _roles(table)):
        return False
    titles = [words.heading(title) for title in table.header]
    if titles[roles.worker] in words.WORKER and titles[roles.job] in words.JOB:
        return True
    sides = [table.below(column) for column in roles[:2]]
    return table.width == 3 and all(mostly_words(s) and len(set(s)) < len(s) for s in sides)


def read_list(table: Table) -> Plan:
    if not (roles := _roles(table)):
        raise UserError(
            f"{table.book.name}: a list needs columns for the worker, the job and a number. "
            "Choose another range or layout."
        )
    headed = not is_number(table.header[roles.value])
    rows = table.records(headed, roles[:2])
    table.mark_used(rows, roles[:2], [roles.value], headed)
    workers, jobs = (_spellings(table, rows, column) for column in roles[:2])
    table.check_size(len(workers), len(jobs))
    look = table.look(rows, [roles.value])
    values = table.values([table.cells[row][roles.value] for row in rows], look)
    ranks = words.heading(table.header[roles.value]) in _RANK
    ranks = ranks and bool(np.isin(values, [*range(1, len(jobs) + 1), NOT_ALLOWED]).all())
    costs = np.full((len(workers), len(jobs)), NOT_ALLOWED)
    sources: dict[tuple[int, int], int] = {}
    repeats = []
    for row, value in zip(rows, values.tolist(), strict=True):
        worker, job = (table.text(row, column) for column in roles[:2])
        cell = workers[folded(worker)][0], jobs[folded(job)][0]
        if cell in sources:
            repeats.append(f"{worker} with {job}")
        if table.choices.blank == "zero" and not table.text(row, roles.value):
            value = 0
        costs[cell], sources[cell] = min(value, costs[cell]) if ranks else value, row
    if repeats:
        counts = "better rank" if ranks else "later row"
        table.findings.doubt(f"Listed twice, and the {counts} counts: {listed(repeats)}.")
    if unused := [title for column, title in enumerate(table.header) if column not in roles]:
        table.findings.doubt(f"Left out the columns {listed(unused)}.")
    worker_names, job_names = ([name for _, name in side.values()] for side in (workers, jobs))
    invalid = {}
    for w, j in np.argwhere(np.isnan(costs)).tolist():
        names, row = (worker_names[w], job_names[j]), sources[w, j]
        invalid[names] = table.text(row, roles.value)
        table.findings.bad_cells[names] = table.place(row, roles.value)
    return Plan(
        tuple(map(Worker, worker_names)),
        tuple(map(Job, job_names)),
        costs,
        invalid,
        look,
        wishes=Wishes() if ranks else None,
        lottery=1 if ranks else None,
    )


def _roles(table: Table) -> _Roles | None:
    if not 3 <= table.width <= 12 or table.height < 2:
        return None
    titles = [words.heading(title) for title in table.header]
    worker = next((c for c, title in enumerate(titles) if title in words.WORKER), None)
    job = next((c for c, title in enumerate(titles) if title in words.JOB), None)
    others = [column for column in range(table.width) if column not in (worker, job)]
    others = [column for column in others if any(table.below(column))]
    texts = [column for column in others if table.is_wordy(column)]
    values = [c for c in others if c not in texts and titles[c] not in words.ID]
    spare = iter(texts + values[:-1])
    worker = next(spare, None) if worker is None else worker
    job = next(spare, None) if job is None else job
    values = [column for column in values if column not in (worker, job)]
    if (
        worker is None
        or job is None
        or not values
        or (len(values) > 1 and not table.choices.layout)
    ):
        return None
    return _Roles(worker, job, values[-1])


def _spellings(table: Table, rows: list[int], column: int) -> dict[str, tuple[int, str]]:
    """Each name's place and first spelling."""
    found: dict[str, tuple[int, str]] = {}
    for row in rows:
        if not (name := table.text(row, column)):
            raise table.error(row, column, "a name is missing. Fill it in, or delete the row.")
        found.setdefault(folded(name), (len(found), name))
    return found
