"""The headings and marks that people use, and what each means."""

import re
from functools import lru_cache

from hungarian_gui.plan.names import folded

EXPORT_CORNER = "Worker \\ Job"
"""Marks a table of this program's, whose labels need no guessing."""
HIGHEST = " (highest total)"


def _words(text: str) -> frozenset[str]:
    return frozenset(word.strip() for word in text.split(","))


WORKER = _words(
    "worker, name, full name, your name, employee, student, pupil, person, staff, swimmer, agent,"
    "member, volunteer, driver, machine, student name, employee name, participant, teacher"
)
JOB = _words("job, task, project, club, option, activity, course, role, duty, desk, room, event")
ID = _words("id, no, nr, #, number, student number, student id, employee id, staff number")
TOTAL = _words(
    "total, totals, grand total, subtotal, sum, average, mean, summe, gesamt, insgesamt, somme,"
    "totale, totaal, totalt, suma, soma, razem, celkem, итого, gesamtergebnis, total général"
)
YES = _words("x, yes, y, ✓, ✔, ☑, √, true, ja, oui, sí, ok")
NO = _words(", no, n, false, nein, non, -, –, —, ☐, n/a")
AVAILABLE = _words(", available, avail, yes, y, ok, on, ✓, ✔, any, true")
AWAY = re.compile(r"\b(off|leave|holiday|sick|vacation|absent|unavailable|no|false)\b")

FIELDS = {
    "min": _words("min, minimum, min shifts, min jobs"),
    "max": _words("max, maximum, max shifts, max jobs, capacity, seats, places"),
    "needed": _words("needed, required, headcount"),
    "max_hours": _words("max hours, maximum hours"),
    "skills": _words("skills, skill, qualifications, qualification"),
    "rate": _words("rate, hourly rate, pay rate, wage"),
    "period": _words("period, day, date"),
    "group": _words("group, shift"),
    "hours": _words("hours"),
}
LIMITS = ("min", "max", "needed")


@lru_cache(maxsize=2**15)
def heading(text: str) -> str:
    """A heading without case, punctuation or a unit in brackets."""
    return folded(re.sub(r"\(.*\)|[:.?*]", "", text).replace("_", " "))


def field_of(text: str) -> str | None:
    key = heading(text)
    return next((name for name, words in FIELDS.items() if key in words), None)


def is_total(text: str) -> bool:
    return heading(text) in TOTAL or heading(text).startswith("total ")


def unguarded(text: str) -> str:
    """A label without the apostrophe that kept a spreadsheet from running it as a formula."""
    return re.sub(r"^'(?='*[=+\-@])", "", text)
