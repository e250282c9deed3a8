"""The whole command from file to answer, beside a script that uses pandas and SciPy."""

import json
import subprocess
import sys
from functools import partial
from pathlib import Path

import numpy as np
from tables import prices, write
from timing import against, heading, line, medians, seconds, shown

SCRIPT = """
import json, sys
import pandas
from scipy.optimize import linear_sum_assignment
if sys.argv[1].endswith("csv"):
    costs = pandas.read_csv(sys.argv[1], index_col=0).to_numpy()
else:
    costs = pandas.read_excel(sys.argv[1], index_col=0, engine="openpyxl").to_numpy()
print(json.dumps({"total": float(costs[linear_sum_assignment(costs)].sum())}))
"""
# Linux counts the parent's memory into a child's peak, so a small process does the starting.
PEAK = """
import os, subprocess, sys
quiet = subprocess.DEVNULL
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:], stdout=quiet, stderr=quiet).pid, 0)
print(os.waitstatus_to_exitcode(status), usage.ru_maxrss * 1024 // 10**6)
"""


def ours(path: Path) -> list[object]:
    return [Path(sys.executable).with_name("hungarian"), "solve", path, "--json"]


def note_total(command: list[object], totals: list[float]) -> None:
    totals.append(json.loads(subprocess.check_output(command))["total"])


def times(folder: Path) -> None:
    random = np.random.default_rng(0)
    heading("1,000 × 1,000", "Ours", "pandas and SciPy", "Ratio", "Goal")
    for name, suffix, costs, goal, runs in (
        ("xlsx, prices", "xlsx", prices(1000, 1000), 0.3, 3),
        ("CSV, whole numbers", "csv", random.integers(1, 1000, (1000, 1000)), 0.6, 15),
        ("CSV, prices", "csv", prices(1000, 1000), 0.6, 15),
        ("CSV, reals of 17 digits", "csv", random.random((1000, 1000)), 0.6, 5),
    ):
        path, totals = write(folder / f"table.{suffix}", costs), []
        commands = ours(path), [sys.executable, "-c", SCRIPT, path]
        us, them = medians(*(partial(note_total, c, totals) for c in commands), runs=runs)
        np.testing.assert_allclose(totals, totals[0])
        line(name, shown(us), shown(them), f"{us / them:.2f}", against(us / them, goal))


def peaks(folder: Path) -> None:
    heading("CSV", "Outcome", "Time", "Peak memory", "Goal")
    for name, costs, goal in (
        ("3,000 × 3,000, prices", prices(3000, 3000), 700),
        ("3,000 × 3,000, reals of 17 digits", np.random.default_rng(0).random((3000, 3000)), 700),
        ("5,200 × 5,200", np.full((5200, 5200), 123), None),
        ("17,000 × 500", np.full((17_000, 500), 123), None),
    ):
        command, said = [sys.executable, "-c", PEAK, *ours(write(folder / "big.csv", costs))], []
        time = seconds(lambda c=command, s=said: s.extend(subprocess.check_output(c).split()))
        status, peak = map(int, said)
        outcome = {0: "solved", 2: "refused"}[status]
        line(name, outcome, shown(time), f"{peak} MB", against(peak, goal, " MB"))


def main(folder: Path) -> None:
    times(folder)
    peaks(folder)
