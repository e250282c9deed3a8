"""The `hungarian` command."""

import argparse
import io
import json
import multiprocessing
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from hungarian_gui import __version__
from hungarian_gui.errors import CellError, UserError
from hungarian_gui.files import report
from hungarian_gui.files.export import export_result
from hungarian_gui.files.hplan import open_plan
from hungarian_gui.files.reading import LAYOUTS, Choices, apply_side_table, load
from hungarian_gui.plan.names import listed
from hungarian_gui.plan.result import Result
from hungarian_gui.plan.solving import TIME_LIMIT, Search, solve_plan
from hungarian_gui.progress import unwatched

_SIDE_TABLES = ("workers", "jobs", "rules")


def main(arguments: Sequence[str] | None = None) -> int:
    multiprocessing.freeze_support()
    options = _parser().parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8" if options.json else None, errors="replace")
    try:
        _refuse_overwriting_input(options)
        result, notes = _solve(options)
        if options.output:
            export_result(result, options.output)
    except UserError as error:
        print(error, file=sys.stderr)
        return 2
    if options.json:
        print(_as_json(result, notes))
    else:
        sys.stderr.writelines(f"{note}\n" for note in notes)
        print(_as_text(result))
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("hungarian", description="Who should do what?")
    parser.add_argument("--version", action="version", version=f"Hungarian Planner {__version__}")
    add = (
        parser.add_subparsers(required=True)
        .add_parser("solve", help="find the best plan")
        .add_argument
    )
    add("file", type=Path, help="a table (xlsx, xls, ods, CSV, ...) or a .hplan file")
    add("--maximize", action="store_true", help="aim for the highest total")
    add("--fair", choices=("worst", "load"), help="put fairness before the total")
    add("--blank", choices=("forbidden", "zero"), help="what a blank cell means")
    add("--sheet", metavar="NAME", help="the sheet to read")
    add("--range", metavar="B3:F7", help="the cells to read, labels included")
    add("--layout", choices=LAYOUTS, help="the shape of the table")
    for kind in _SIDE_TABLES:
        add(f"--{kind}", type=Path, metavar="FILE", help=f"the table of {kind}")
    add("--time-limit", type=seconds, default=TIME_LIMIT, metavar="SECONDS", help="for a rota")
    add("--json", action="store_true", help="print JSON")
    add("-o", "--output", type=Path, metavar="RESULT", help="write an .xlsx or .csv file too")
    return parser


def seconds(text: str) -> float:
    if not float(text) > 0:
        raise ValueError
    return float(text)


def _refuse_overwriting_input(options: argparse.Namespace) -> None:
    inputs = filter(None, (getattr(options, name) for name in ("file", *_SIDE_TABLES)))
    if options.output and options.output.resolve() in {path.resolve() for path in inputs}:
        raise UserError(f"{options.output.name} is an input. Give the result another name.")


def _solve(options: argparse.Namespace) -> tuple[Result, list[str]]:
    sides = {kind: path for kind in _SIDE_TABLES if (path := getattr(options, kind))}
    imported, notes = None, list[str]()
    if options.file.suffix.lower() == ".hplan":
        plan = open_plan(options.file)
        for kind, path in sides.items():
            plan, more = apply_side_table(plan, path, kind, unwatched)
            notes += more
    else:
        choices = Choices(options.sheet, options.range, options.layout, options.blank, **sides)
        imported = load(options.file, choices)
        plan, notes = imported.plan, imported.findings.notes
    plan = replace(
        plan, maximize=options.maximize or plan.maximize, fairness=options.fair or plan.fairness
    )
    try:
        result = solve_plan(plan, search=Search(options.time_limit))
    except UserError as error:
        if imported and isinstance(error, CellError):
            raise UserError(imported.complaint(error)) from None
        raise UserError(
            f"{listed(p.name for p in (options.file, *sides.values()))}: {error}"
        ) from None
    return result, [*notes, report.headline(result)] if result.tolerance and options.json else notes


def _as_text(result: Result) -> str:
    listing = report.assignments(result)
    total = ("Total", "", result.plan.format.show(result.total))
    rows = [[str(cell) for cell in row] for row in (listing.headings, *listing.rows, total)]
    first, second, third = (max(map(len, column)) for column in zip(*rows, strict=True))
    table = [f"{worker:{first}}  {job:{second}}  {cost:>{third}}" for worker, job, cost in rows]
    return "\n".join([*table, "", report.headline(result), *report.left_open(result, most=50)])


def _as_json(result: Result, notes: list[str]) -> str:
    plan = result.plan
    rest = {
        "assignments": [
            {
                "worker": plan.workers[worker].name,
                "job": plan.jobs[job].name,
                "cost": int(cost) if cost is not None and cost.is_integer() else cost,
            }
            for worker, job, cost in result.assignments
        ],
        "idle_workers": result.idle_workers,
        "unfilled_jobs": result.unfilled_jobs,
        "shortfalls": [{s.side: s.name, "missing": s.missing} for s in result.shortfalls],
        "notes": notes,
    }
    # The json module would round the total to a float.
    total = f"{result.total:f}"
    total = total.rstrip("0").rstrip(".") if "." in total else total
    status = "optimal" if result.proven else "stopped"
    return f'{{"status": "{status}", "total": {total}, {json.dumps(rest, ensure_ascii=False)[1:]}'
