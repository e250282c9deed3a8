"""Carries the user's own work over, by name, to a newly read version of the same table."""

from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np

from hungarian_gui.plan.lines import SIDES, Line, Side, arranged, lines, names_of, renamed, settled
from hungarian_gui.plan.model import NO_JOBS_YET, Plan
from hungarian_gui.plan.names import counted, folded, listed

T = TypeVar("T", bound=Plan | Line)
_SETTINGS = ("title", "maximize", "fairness", "wishes", "lottery")


def merged(current: Plan, fresh: Plan, original: Plan | None) -> tuple[Plan, list[str]]:
    """The fresh table with the current pins, rules, limits and typed costs, and notes on it.

    `original` is the plan as last read, if known. What the user has changed since then stays;
    without it, whatever the fresh table states counts, and the rest stays.
    """
    notes = []
    rule_count = len(current.rules)
    if fresh.from_rates and fresh.jobs == NO_JOBS_YET:
        # A staff list alone says nothing of the jobs, so they stay, and so do costs not from rates.
        stay = _aligned(current, fresh, "worker")[0]
        fresh = settled(replace(stay, workers=fresh.workers, rules=()))
    for side in SIDES:
        current, changes = _aligned(current, fresh, side)
        notes += changes
        if original:
            original, _ = _aligned(original, fresh, side)
    described: dict[str, Any] = {
        f"{side}s": tuple(
            _merged_line(mine, new, lines(original, side)[place] if original else None)
            for place, (mine, new) in enumerate(
                zip(lines(current, side), lines(fresh, side), strict=True)
            )
        )
        for side in SIDES
    }
    from_file = set(original.rules) if original else set()
    own_rules = [rule for rule in current.rules if rule not in from_file]
    gone = from_file - set(current.rules)
    rules = dict.fromkeys([*(rule for rule in fresh.rules if rule not in gone), *own_rules])
    plan = replace(fresh, rules=tuple(rules), keep=current.keep, **described)
    plan = _with_settings(plan, current, original)
    if lost := rule_count - len(current.rules):
        notes.append(f"Dropped {counted(lost, 'pin or rule')} about what is gone.")
    if fresh.from_rates:
        plan = _with_typed_costs(plan, current)
    elif original and not np.array_equal(current.costs, original.costs, equal_nan=True):
        notes.append("The file's costs replaced those typed here. Undo brings them back.")
    return settled(plan), notes


def _aligned(plan: Plan, fresh: Plan, side: Side) -> tuple[Plan, list[str]]:
    """The plan with the fresh table's names on this side, in their order and spelling."""
    old, new = names_of(plan, side), names_of(fresh, side)
    exact = {name: place for place, name in enumerate(old)}
    wanted = set(new)
    loose = {folded(name): place for name, place in exact.items() if name not in wanted}
    places = [exact[name] if name in exact else loose.pop(folded(name), None) for name in new]
    order = [line if p is None else p for p, line in zip(places, lines(fresh, side), strict=True)]
    plan = renamed(arranged(plan, side, order), side, dict(enumerate(new)))
    matched = set(places)
    arrived = [name for name, place in zip(new, places, strict=True) if place is None]
    left = [name for place, name in enumerate(old) if place not in matched]
    changes = {f"New {side}s": arrived, f"{side.title()}s gone": left}
    return plan, [f"{what}: {listed(names, 12)}." for what, names in changes.items() if names]


def _merged_line(mine: Line, new: Line, original: Line | None) -> Line:
    names = [field.name for field in fields(new)]
    if original:
        own = [name for name in names if getattr(mine, name) != getattr(original, name)]
    else:
        # Last week's skills and days off must not come back when this week's list has none.
        unstated = type(new)(new.name)
        own = [n for n in names if getattr(new, n) == getattr(unstated, n)]
        own = [name for name in own if name not in ("skills", "days_off")]
    line = _taking(new, mine, own)
    return line if line.max is None or line.min <= line.max else new


def _with_settings(plan: Plan, current: Plan, original: Plan | None) -> Plan:
    own = [n for n in _SETTINGS if not original or getattr(current, n) != getattr(original, n)]
    if bool(plan.wishes) != bool(current.wishes):
        own = [name for name in own if name not in ("wishes", "lottery", "maximize")]
    return _taking(plan, current, own)


def _with_typed_costs(plan: Plan, current: Plan) -> Plan:
    costs = plan.costs.copy()
    for cell in map(plan.cell, current.typed):
        costs[cell] = current.costs[cell]
    invalid = {names: text for names, text in plan.invalid.items() if names not in current.typed}
    invalid |= {names: text for names, text in current.invalid.items() if names in current.typed}
    return replace(plan, costs=costs, invalid=invalid, typed=plan.typed | current.typed)


def _taking(value: T, donor: T, names: list[str]) -> T:
    return replace(value, **{name: getattr(donor, name) for name in names})
