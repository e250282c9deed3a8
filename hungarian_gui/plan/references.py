"""Keeps rules, marked cells and days off pointing at the right names when names change."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from hungarian_gui.plan.model import RULE_FORMS, NamePair, Plan, Rule, Subject


def following_renamed_labels(before: Plan, after: Plan) -> Plan:
    """Where all the jobs of a group or period got one new label, rules and days off follow."""
    pairs = list(zip(before.jobs, after.jobs, strict=True))
    groups = _successors([(old.group, new.group) for old, new in pairs])
    periods = _successors([(old.period, new.period) for old, new in pairs])
    workers = tuple(
        replace(w, days_off=tuple(periods.get(day, day) for day in w.days_off)) if w.days_off else w
        for w in after.workers
    )
    return renamed_references(replace(after, workers=workers), "group", groups)


def _successors(changes: Sequence[tuple[str, str]]) -> dict[str, str]:
    remaining = {new for _, new in changes}
    return {old: old if old in remaining else new for old, new in changes if old and new}


def renamed_references(plan: Plan, subject: Subject, names: Mapping[str, str]) -> Plan:
    """Point rules and marked cells at new names, and drop those whose name has no successor."""

    def rule_after(rule: Rule) -> Rule | None:
        form = RULE_FORMS[rule.kind]
        a = names.get(rule.a) if form.a == subject else rule.a
        b = names.get(rule.b) if form.b == subject else rule.b
        return None if a is None or b is None else replace(rule, a=a, b=b)

    plan = replace(plan, rules=tuple(filter(None, map(rule_after, plan.rules))))
    if subject == "group":
        return plan
    axis = int(subject == "job")

    def cells_after(cells: Iterable[NamePair]) -> dict[NamePair, NamePair]:
        return {with_name(c, axis, names[c[axis]]): c for c in cells if c[axis] in names}

    return replace(
        plan,
        invalid={new: plan.invalid[old] for new, old in cells_after(plan.invalid).items()},
        typed=frozenset(cells_after(plan.typed)),
        keep=frozenset(cells_after(plan.keep)),
    )


def with_name(cell: NamePair, axis: int, name: str) -> NamePair:
    return (cell[0], name) if axis else (name, cell[1])
