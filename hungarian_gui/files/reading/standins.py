"""Notices the dummy lines and huge stand-in costs that other tools needed."""

import re
from dataclasses import replace

import numpy as np

from hungarian_gui.files.reading.choices import Findings
from hungarian_gui.plan import lines
from hungarian_gui.plan.model import NOT_ALLOWED, Plan
from hungarian_gui.plan.names import listed
from hungarian_gui.solver.blocks import blocks
from hungarian_gui.solver.problem import Floats

_DUMMY = re.compile(r"dummy\b", re.IGNORECASE)


def note_stand_ins(plan: Plan, findings: Findings) -> None:
    if dummies := list(filter(_DUMMY.match, (*plan.worker_index, *plan.job_index))):
        reason = f"Kept the dummies as typed: {listed(dummies)}. This program needs none."
        findings.offer(reason, "Remove the dummies", _without_dummies)
    huge = _largest(plan.costs, below=np.inf)
    is_round = re.fullmatch(r"9{3,}|10{3,}", text := f"{huge:.0f}")
    if is_round and 0 < _largest(plan.costs, below=huge) * 10 < huge:

        def forbid(plan: Plan) -> Plan:
            return replace(plan, costs=np.where(abs(plan.costs) == huge, NOT_ALLOWED, plan.costs))

        reason = f"{text} looks like a stand-in for “never”, but counts as typed."
        findings.offer(reason, f"Make {text} not allowed", forbid)


def _largest(costs: Floats, below: float) -> float:
    sizes = (np.abs(costs[rows]) for rows in blocks(*costs.shape))
    return float(max(size[size < below].max(initial=0) for size in sizes))


def _without_dummies(plan: Plan) -> Plan:
    for side in lines.SIDES:
        names = lines.names_of(plan, side)
        plan = lines.removed(plan, side, [n for n, name in enumerate(names) if _DUMMY.match(name)])
    return plan
