"""Says in a sentence what a cell costs and why, or why it is not allowed."""

import math

from hungarian_gui.plan.formats import ENGLISH, CostFormat, Marks
from hungarian_gui.plan.model import Plan
from hungarian_gui.plan.names import listed


def describe_cell(plan: Plan, row: int, column: int, marks: Marks = ENGLISH) -> str:
    names = plan.names(row, column)
    pinned = " Pinned." if (row, column) in plan.pins else ""
    return f"{names[0]}, {names[1]}: {cell_meaning(plan, row, column, marks)}.{pinned}"


def cell_meaning(plan: Plan, row: int, column: int, marks: Marks = ENGLISH) -> str:
    worker, job, value = plan.workers[row], plan.jobs[column], plan.costs.item(row, column)
    names = plan.names(row, column)
    if math.isnan(value):
        return f"“{plan.invalid[names]}” is not a number. Type one, or clear the cell"
    if (row, column) in plan.forbidden:
        return "not allowed, by a rule"
    if job.period in worker.days_off:
        return f"not allowed, because {job.period} is a day off"
    if plan.barred[row, column]:
        return f"not allowed without the skill {listed(plan.missing_skills(row, column))}"
    if math.isinf(value):
        return "not among the wishes" if plan.wishes else "not allowed. Type a cost to allow it"
    cost = plan.format.show(value, marks)
    if plan.wishes:
        weight = plan.effective_costs.item(row, column)
        weighted = f", which counts {plan.format.show(weight, marks)}" if weight != value else ""
        return f"choice {cost}{weighted}"
    if names in plan.typed:
        return f"{cost}, typed by hand"
    if plan.from_rates:
        rate = plan.format.show(1 if worker.rate is None else worker.rate, marks)
        hours = CostFormat().show(1 if job.hours is None else job.hours, marks)
        return f"{cost} = rate {rate} × {hours} h"
    return cost
