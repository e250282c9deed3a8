"""The `hungarian` command."""

import argparse
import gc
import io
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from hungarian_gui import __version__
from hungarian_gui.cli.answers import as_json, as_text
from hungarian_gui.errors import CellError, UserError
from hungarian_gui.files.hplan import open_plan
from hungarian_gui.files.reading.book import apply_side_table, load
from hungarian_gui.files.reading.choices import LAYOUTS, Choices
from hungarian_gui.plan.model import Plan
from hungarian_gui.plan.names import listed
from hungarian_gui.plan.solving import TIME_LIMIT, Search, solve_plan
from hungarian_gui.progress import unwatched

T = TypeVar("T")
_SIDE_TABLES = ("workers", "jobs", "rules")


def main(arguments: Sequence[str] | None = None) -> int:
    # The collector would go through every module once more on the way out.
    gc.freeze()
    options = _parser().parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8" if options.json else None, errors="replace")
    try:
        options.run(options)
    except UserError as error:
        print(error, file=sys.stderr)
        return 2
    return 0


def _solve(options: argparse.Namespace) -> None:
    _refuse_overwriting_input(options)
    if options.proof and not (options.output and options.output.suffix.lower() == ".xlsx"):
        raise UserError("--proof adds a sheet to a workbook. Name one with -o RESULT.xlsx.")
    search = Search(options.time_limit)
    result, notes = _with_plan(options, lambda plan: solve_plan(plan, search=search))
    if options.output:
        from hungarian_gui.files.export import export_result

        export_result(result, options.output, proof=options.proof)
    if options.explain:
        from hungarian_gui.cli.explaining import paragraphs, withouts
    if options.json:
        print(as_json(result, notes, withouts(result, search) if options.explain else {}))
        return
    sys.stderr.writelines(f"{note}\n" for note in notes)
    print(as_text(result))
    for paragraph in paragraphs(result, search) if options.explain else ():
        print(f"\n{paragraph}")


def _steps(options: argparse.Namespace) -> None:
    from hungarian_gui.plan.walkthrough import worked_solution

    text, notes = _with_plan(options, worked_solution)
    sys.stderr.writelines(f"{note}\n" for note in notes)
    print(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("hungarian", description="Who should do what?")
    parser.add_argument("--version", action="version", version=f"Hungarian Planner {__version__}")
    table = argparse.ArgumentParser(add_help=False)
    add = table.add_argument
    add("file", type=Path, help="a table (xlsx, xls, ods, CSV, ...) or a .hplan file")
    add("--maximize", action="store_true", help="aim for the highest total")
    add("--blank", choices=("forbidden", "zero"), help="what a blank cell means")
    add("--sheet", metavar="NAME", help="the sheet to read")
    add("--range", metavar="B3:F7", help="the cells to read, labels included")
    add("--layout", choices=LAYOUTS, help="the shape of the table")
    commands = parser.add_subparsers(required=True, metavar="{solve,steps}")
    solve = commands.add_parser("solve", parents=[table], help="find the best plan")
    solve.set_defaults(run=_solve)
    steps = commands.add_parser("steps", parents=[table], help="print the worked solution")
    steps.set_defaults(run=_steps, json=False, fair=None, **dict.fromkeys(_SIDE_TABLES))
    add = solve.add_argument
    add("--fair", choices=("worst", "load"), help="put fairness before the total")
    for kind in _SIDE_TABLES:
        add(f"--{kind}", type=Path, metavar="FILE", help=f"the table of {kind}")
    add("--time-limit", type=seconds, default=TIME_LIMIT, metavar="SECONDS", help="for a rota")
    add("--explain", action="store_true", help="say what doing without each pair would cost")
    add("--proof", action="store_true", help="add the Proof sheet to the workbook")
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


def _with_plan(options: argparse.Namespace, work: Callable[[Plan], T]) -> tuple[T, list[str]]:
    """Read the plan and work on it, with the file and the cell named in any complaint."""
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
        return work(plan), notes
    except UserError as error:
        if imported and isinstance(error, CellError):
            raise UserError(imported.complaint(error)) from None
        raise UserError(
            f"{listed(p.name for p in (options.file, *sides.values()))}: {error}"
        ) from None
