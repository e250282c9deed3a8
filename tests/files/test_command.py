import json

from hungarian_gui.cli import main
from hungarian_gui.files.hplan import save_plan
from tests.plans import CASES, plan_of

CHORES = str(CASES / "basics" / "chores.csv")


def test_the_plan_is_printed_and_written(capsys, tmp_path):
    assert main(["solve", CHORES, "-o", str(tmp_path / "r.csv")]) == 0
    assert "Paul    Clean bathroom    $2" in capsys.readouterr().out
    assert (tmp_path / "r.csv").read_text("utf-8-sig").splitlines()[-1] == "Total,,$6"


def test_a_plan_file_is_solved_with_an_exact_total(capsys, tmp_path):
    save_plan(plan_of([[0.1, 9], [9, 0.2]]), tmp_path / "p.hplan")
    assert main(["solve", str(tmp_path / "p.hplan"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["total"] == 0.3


def test_the_input_is_never_overwritten(capsys, tmp_path):
    (path := tmp_path / "t.csv").write_text(",A\nJo,1\n")
    assert main(["solve", str(path), "-o", str(path)]) == 2
    assert "another name" in capsys.readouterr().err
