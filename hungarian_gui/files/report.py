"""The words and tables that present a result, shared by the window, the exports and the command."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from hungarian_gui.plan.formats import ENGLISH, Marks
from hungarian_gui.plan.names import counted, listed
from hungarian_gui.plan.result import Result


class Section(NamedTuple):
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str | int | float]]

    @property
    def is_chart(self) -> bool:
        """Whether the rows are labels with counts, best shown as bars."""
        return self.title in ("Choices", "Workloads")


def headline(result: Result) -> str:
    jobs = len(result.plan.jobs)
    filled = f"{jobs - len(result.unfilled_jobs):,} of {counted(jobs, 'job')} filled."
    if not result.proven:
        gap = "" if result.gap is None else f", at most {result.gap + 5e-5:.2%} from the best total"
        return f"Not proven best{gap}. {filled}"
    within = f" to within {result.tolerance:.1g}" if result.tolerance else ""
    kept = " with the fewest changes" if result.plan.keep else ""
    return f"Proven best{within}{kept}. {filled}"


def left_open(result: Result, most: int = 6) -> list[str]:
    short = (f"{s.name} ({s.missing})" for s in result.shortfalls)
    phrases = {
        "Short of the Min: {}.": listed(short, most),
        "Nobody is left for {}.": listed(result.unfilled_jobs, most),
        "Without a job: {}.": listed(result.idle_workers, most),
    }
    return [phrase.format(names) for phrase, names in phrases.items() if names]


def summary(result: Result, most: int) -> list[str]:
    """The headline, how well wishes were met, and up to `most` names of each kind left open."""
    ranks = list(result.rank_counts.items()) if result.plan.wishes else []
    got = [f"{number:,} got choice {rank}" for rank, number in ranks[:3]]
    if later := sum(number for _, number in ranks[3:]):
        got.append(f"{later:,} a later one")
    return [headline(result), *[f"{listed(got)}."] * bool(got), *left_open(result, most)]


def cost_heading(result: Result) -> str:
    return "Score" if result.plan.maximize else "Cost"


def assignments(result: Result, marks: Marks = ENGLISH) -> Section:
    plan = result.plan
    rows = [
        (*plan.names(worker, job), "spare seat" if cost is None else plan.format.show(cost, marks))
        for worker, job, cost in result.assignments
    ]
    return Section("Assignments", ("Worker", "Job", cost_heading(result)), rows)


def rota(result: Result) -> Section:
    plan = result.plan
    rows: list[list[str | int | float]] = []
    for row, worker in enumerate(plan.workers):
        days = dict.fromkeys(worker.days_off, "off")
        days |= {(j := plan.jobs[c]).period: j.group or j.name for c in result.jobs_of[row]}
        rows.append(
            [worker.name, *(days.get(p, "") for p in plan.periods), float(result.hours(row))]
        )
    missing = Counter[str]()
    for shortfall in result.shortfalls:
        if shortfall.side == "job":
            missing[plan.jobs[shortfall.place].period] += shortfall.missing
    rows.append(
        ["Cover", *(f"{missing[p]} short" if missing[p] else "full" for p in plan.periods), ""]
    )
    return Section("Rota", ("Worker", *map(_day_name, plan.periods), "Hours"), rows)


def _day_name(period: str) -> str:
    try:
        day = date.fromisoformat(period)
    except ValueError:
        return period
    return f"{day:%a} {day.day} {day:%b}"


def overviews(result: Result) -> list[Section]:
    """The tables that say more than the list of assignments, where the plan calls for them."""
    plan, sections = result.plan, []
    if plan.periods:
        sections.append(rota(result))
    if any(plan.job_max(job) > 1 for job in range(len(plan.jobs))):
        registers = [
            (
                job.name,
                ", ".join(plan.workers[w].name for w in staff),
                len(staff),
                result.seats_left(c),
            )
            for c, (job, staff) in enumerate(zip(plan.jobs, result.workers_of, strict=True))
        ]
        sections.append(Section("By job", ("Job", "Workers", "Taken", "Seats left"), registers))
    if plan.wishes:
        ranks = [(f"Choice {rank}", number) for rank, number in result.rank_counts.items()]
        sections.append(Section("Choices", ("Got", "People"), ranks))
    if any(len(jobs) > 1 for jobs in result.jobs_of):
        loads = [(w.name, len(jobs)) for w, jobs in zip(plan.workers, result.jobs_of, strict=True)]
        sections.append(Section("Workloads", ("Worker", "Jobs"), loads))
    return sections
