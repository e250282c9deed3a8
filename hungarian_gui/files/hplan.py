"""The plan file: versioned JSON that holds the whole plan. docs/plan-file.md describes it."""

import json
import math
from dataclasses import asdict, fields, is_dataclass
from pathlib import Path
from types import UnionType
from typing import Any, BinaryIO, Literal, Union, get_args, get_origin

import numpy as np

from hungarian_gui.errors import UserError
from hungarian_gui.files.disk import read_bytes, write_atomically
from hungarian_gui.plan.details import MOST
from hungarian_gui.plan.lines import names_of
from hungarian_gui.plan.model import INVALID, NOT_ALLOWED, RULE_FORMS, Plan, RuleKind, Subject
from hungarian_gui.progress import Progress, part, unwatched

KIND = "hungarian-plan"
VERSION = 1
_SETTINGS = [field for field in fields(Plan) if field.name not in ("costs", "invalid")]


def save_plan(plan: Plan, path: Path, progress: Progress = unwatched) -> None:
    def write(file: BinaryIO) -> None:
        head = {
            "kind": KIND,
            "version": VERSION,
            **{f.name: getattr(plan, f.name) for f in _SETTINGS},
        }
        file.write(b"{\n")
        for key, value in head.items():
            file.write(f'"{key}": {json.dumps(value, default=_plain)},\n'.encode())
        file.write(b'"costs": [')
        for row, costs in enumerate(plan.costs):
            progress(row / len(plan.costs))
            cells = costs.tolist()
            for column in np.flatnonzero(~np.isfinite(costs)).tolist():
                cells[column] = plan.invalid.get(plan.names(row, column))
            file.write(f"{',' if row else ''}\n{json.dumps(cells)}".encode())
        file.write(b"\n]}\n")

    write_atomically(path, write)


def open_plan(path: Path, progress: Progress = unwatched) -> Plan:
    content = read_bytes(path, limited=False)
    try:
        data = _parsed(content, part(progress, 0, 0.7))
        _require(data["kind"] == KIND)
        if data["version"] > VERSION:
            raise UserError(
                f"{path.name} was saved by a newer Hungarian Planner. Open it with that version."
            )
        return _plan(data, part(progress, 0.7, 1))
    except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError):
        raise UserError(
            f"{path.name} is damaged, or is no plan file. It was left as it is. Open a backup, or "
            "import the table again."
        ) from None


def _parsed(content: bytes, progress: Progress) -> Any:
    """A row at a time if it is laid out as saved: one call for all would freeze the window."""
    head, _, body = content.partition(b'\n"costs": [\n')
    rows = body.removesuffix(end := b"\n]}\n").split(b",\n")
    if not body.endswith(end) or not all(r[:1] + r[-1:] == b"[]" for r in rows):
        return json.loads(content)
    data = json.loads(head + b'"costs": []}')
    for row in rows:
        progress(len(data["costs"]) / len(rows))
        data["costs"].append(json.loads(row))
    return data


def _plain(value: Any) -> Any:
    return sorted(value) if isinstance(value, frozenset) else asdict(value)


def _plan(data: dict[str, Any], progress: Progress) -> Plan:
    settings = {field.name: _decoded(field.type, data[field.name]) for field in _SETTINGS}
    workers, jobs = settings["workers"], settings["jobs"]
    _require(workers and jobs and len(data["costs"]) == len(workers))
    costs, invalid = np.empty((len(workers), len(jobs))), {}
    for row, cells in enumerate(data["costs"]):
        progress(row / len(workers))
        _require(len(cells) == len(jobs))
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                invalid[workers[row].name, jobs[column].name] = cell
                cells[column] = INVALID
            elif cell is None:
                cells[column] = NOT_ALLOWED
        costs[row] = cells
    plan = Plan(costs=costs, invalid=invalid, **settings)
    _require(np.isnan(costs).sum() == len(invalid) and 0 <= plan.format.decimals <= 30)
    _require((len(plan.worker_index), len(plan.job_index)) == costs.shape)
    for line in (*workers, *jobs):
        _require(0 <= line.min <= (MOST if line.max is None else line.max) <= MOST)
    known = {subject: set(names_of(plan, subject)) for subject in get_args(Subject)}
    for rule in plan.rules:
        form = RULE_FORMS[rule.kind]
        _require(rule.value >= 0)
        for subject, name in ((form.a, rule.a), (form.b, rule.b)):
            _require(not subject or name in known[subject])
    for names in plan.typed | plan.keep:
        plan.cell(names)
    return plan


def _decoded(kind: Any, value: Any) -> Any:
    """A JSON value as the annotated type of a field, or an error."""
    origin, inner = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return None if value is None else _decoded(inner[0], value)
    if origin in (tuple, frozenset):
        _require(isinstance(value, list))
        return origin(_decoded(inner[0], item) for item in value)
    if is_dataclass(kind) and isinstance(kind, type):
        return kind(**{f.name: _decoded(f.type, value[f.name]) for f in fields(kind)})
    if kind is RuleKind:
        return RuleKind(value)
    if origin is Literal:
        _require(value in inner)
    elif kind is float:
        _require(type(value) in (int, float) and math.isfinite(value))
    else:
        _require(type(value) is kind)
    return value


def _require(condition: object) -> None:
    if not condition:
        raise ValueError
