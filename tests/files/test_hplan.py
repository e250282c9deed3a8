import json
import random
import subprocess
import sys
import time
from math import inf, nan
from pathlib import Path

import pytest

from hungarian_gui.errors import UserError
from hungarian_gui.files.hplan import open_plan, save_plan
from hungarian_gui.plan.formats import CostFormat
from hungarian_gui.plan.model import Job, Rule, RuleKind, Wishes, Worker
from tests.plans import plan_of

SAMPLE = Path(__file__).parents[1] / "samples" / "version-1.hplan"
EVERYTHING = plan_of(
    [[1, inf], [nan, 0.1]],
    [Worker("Zoë", 1, 2, 37.5, ("Till",), 12.5, ("Mon",)), "Bo"],
    [Job("Early", 1, 3, "Mon", "Front", 6.5, ("Till",)), "Late"],
    invalid={("Bo", "Early"): "1O"},
    format=CostFormat("number", "", " €", 2, True),
    title="Week 9",
    maximize=True,
    fairness="load",
    rules=(Rule(RuleKind.PIN, "Bo", "Late"), Rule(RuleKind.EACH_AT_MOST, "Front", "", 2, False)),
    wishes=Wishes((1, 4), True),
    lottery=7,
    from_rates=True,
    typed=frozenset({("Bo", "Late")}),
    keep=frozenset({("Zoë", "Early")}),
)
SAVE_FOREVER = """
import sys
from pathlib import Path
from hungarian_gui.files.hplan import open_plan, save_plan
path = Path(sys.argv[1])
plan = open_plan(path)
print(flush=True)
while True:
    save_plan(plan, path)
"""


def test_version_1_opens_whole():
    assert open_plan(SAMPLE) == EVERYTHING


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2}, "newer"),
        ({"costs": [[1], [2]]}, "damaged"),
        ({"maximize": "no"}, "damaged"),
        ({"keep": [["Nobody", "Late"]]}, "damaged"),
        ({"kind": None}, "damaged"),
    ],
)
def test_a_damaged_or_newer_file_gets_a_message(tmp_path, change, message):
    (tmp_path / "p.hplan").write_text(json.dumps(json.loads(SAMPLE.read_text()) | change))
    with pytest.raises(UserError, match=message):
        open_plan(tmp_path / "p.hplan")


def test_a_kill_in_mid_save_never_loses_the_saved_plan(tmp_path):
    dice, path = random.Random(0), tmp_path / "p.hplan"
    plan = plan_of([[dice.random() for _ in range(100)] for _ in range(100)])
    save_plan(plan, path)
    for _ in range(50):
        with subprocess.Popen(
            [sys.executable, "-c", SAVE_FOREVER, path], stdout=subprocess.PIPE
        ) as saver:
            assert saver.stdout.readline()
            time.sleep(dice.uniform(0, 0.02))
            saver.kill()
        assert open_plan(path) == plan
