"""Reads and shows one detail of a worker or job, such as its Max, rate or skills."""

import math
import re

from hungarian_gui.errors import UserError
from hungarian_gui.plan.cells import parse_cell
from hungarian_gui.plan.formats import CostFormat, Marks

Detail = str | int | float | tuple[str, ...] | None
TITLES = {
    "worker": {
        "name": "Worker",
        "min": "Min",
        "max": "Max",
        "max_hours": "Max hours",
        "skills": "Skills",
        "rate": "Rate",
        "days_off": "Days off",
    },
    "job": {
        "name": "Job",
        "min": "Min",
        "max": "Max",
        "period": "Period",
        "group": "Group",
        "hours": "Hours",
        "skills": "Skill",
    },
}
NUMBERS = ("min", "max", "max_hours", "rate", "hours")
MOST = 1_000_000


def parse_detail(field: str, text: str, decimal: str = ".") -> Detail:
    text = text.strip()
    if field in ("skills", "days_off"):
        return tuple(filter(None, map(str.strip, re.split(r"[;,|\n]", text))))
    if field not in NUMBERS:
        return text
    if not text:
        return 0 if field == "min" else None
    value = parse_cell(text, decimal)
    if field in ("min", "max"):
        if not (0 <= value <= MOST and value.is_integer()):
            raise UserError(f"“{text}” is no count. Use a whole number from 0 up, or a blank.")
        return int(value)
    if not 0 <= value < math.inf:
        raise UserError(f"“{text}” is no amount. Use a number from 0 up, or a blank.")
    return value / 3600 if ":" in text else value


def show_detail(value: Detail, marks: Marks) -> str:
    if isinstance(value, tuple):
        return "; ".join(value)
    return CostFormat().show(value, marks) if isinstance(value, int | float) else value or ""
