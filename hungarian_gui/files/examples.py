"""The examples that come with the program."""

from dataclasses import replace
from typing import NamedTuple

from hungarian_gui.assets import asset
from hungarian_gui.files.reading import Choices, load
from hungarian_gui.plan.model import Plan


class Example(NamedTuple):
    title: str
    summary: str
    file: str
    jobs: str = ""

    def load(self) -> Plan:
        folder = asset("resources", "examples")
        choices = Choices(jobs=folder / self.jobs if self.jobs else None)
        return replace(load(folder / self.file, choices).plan, title=self.title)


EXAMPLES = (
    Example("Chores", "Three people, three jobs, the lowest bill", "chores.csv"),
    Example("Swim relay", "The fastest team of four out of six", "relay.csv"),
    Example("Club wishes", "A form's answers, and seats for each club", "wishes.csv", "clubs.csv"),
    Example("Staff roster", "Skills, hourly rates and headcounts", "staff.csv", "tasks.csv"),
)
