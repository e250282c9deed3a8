"""Who moved between one plan and the next."""

from collections import defaultdict
from collections.abc import Set

from hungarian_gui.plan.model import NamePair
from hungarian_gui.plan.names import listed
from hungarian_gui.plan.result import Result


def moves(before: Set[NamePair], after: Result) -> list[str]:
    """One line for each worker whose jobs differ, in the table's order."""
    plan = after.plan
    lost, gained = defaultdict[str, list[str]](list), defaultdict[str, list[str]](list)
    for jobs, pairs in ((lost, before - after.name_pairs), (gained, after.name_pairs - before)):
        for worker, job in sorted(pairs, key=lambda p: (plan.job_index.get(p[1], -1), p)):
            jobs[worker].append(job)
    lines = []
    for worker in sorted({*lost, *gained}, key=lambda w: (plan.worker_index.get(w, -1), w)):
        old, new = listed(lost[worker]), listed(gained[worker])
        change = f"{old} → {new}" if old and new else f"takes {new}" if new else f"gives up {old}"
        lines.append(f"{worker}: {change}")
    return lines
