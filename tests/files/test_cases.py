import json
from decimal import Decimal

import pytest

from hungarian_gui.cli import main
from tests.plans import CASES

ALL = json.loads((CASES / "cases.json").read_text("utf-8"))


@pytest.mark.parametrize("case", ALL, ids=[case["args"][0] for case in ALL])
def test_the_command_gives_the_independent_answer(case, capsys, monkeypatch):
    monkeypatch.chdir(CASES)
    assert main(["solve", *case["args"], "--json"]) == case.get("exit", 0)
    printed, said = capsys.readouterr()
    if printed:
        result = json.loads(printed, parse_float=Decimal)
        assert (result["total"], len(result["assignments"])) == (
            Decimal(case["total"]),
            case["assigned"],
        )
        assert sum(short["missing"] for short in result["shortfalls"]) == case.get("short", 0)
        names = {a[side] for a in result["assignments"] for side in ("worker", "job")}
        assert names >= set(case.get("labels", []))
        said = " ".join(result["notes"])
    assert all(word.lower() in said.lower() for word in case.get("mentions", []))
