import math
import random
from math import inf

import pytest

from hungarian_gui.errors import UserError
from hungarian_gui.files.formats.text import book_of_text
from hungarian_gui.files.reading.book import load, read_book
from hungarian_gui.files.reading.choices import LAYOUTS, Choices
from hungarian_gui.plan.cells import parse_cell
from tests.plans import CASES


def read(text, **choices):
    return read_book(book_of_text(text, "t.csv"), Choices(**choices))


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [
        ("1.234,50 €", ",", 1234.5),
        ("$1,234.50", ".", 1234.5),
        ("(12.00)", ".", -12),
        ("1e-3", ".", 0.001),
        ("85%", ".", 0.85),
        ("1:04.95", ".", 64.95),
        ("1:30", ".", 5400),
        ("２５．７", ".", 25.7),
        ("N/A", ".", inf),
    ],
)
def test_cells_read_as_people_write_them(text, mark, value):
    assert parse_cell(text, mark) == value


@pytest.mark.parametrize("text", ["1O", "1,5", "nan", "1e999", "--1", "1 2", "1_000", "5²"])
def test_a_doubtful_cell_is_invalid(text):
    assert math.isnan(parse_cell(text))


@pytest.mark.parametrize(
    "text",
    [
        "Week 9\n\n,A,B\nAnn,1,2\nBo,3,4\n\nPrices exclude tax",
        ",A,,B\n\nAnn,1,,2\n\nBo,3,,4\n",
        "Name,Team,A,B,Summe\nAnn,Red,1,2,3\nBo,Blue,3,4,7\nGesamt,,4,6,10\n",
        "Name,A,B\n,kg,kg\nAnn,1,2\nBo,3,4\n```\n",
        "Cost,Job,Worker\n1,A,Ann\n2,B,ann.\n3,A,Bo\n4,b ,Bo\n",
        "Worker,,Job,Cost\nAnn,,A,1\nAnn,,B,2\nBo,,A,3\nBo,,B,4\n",
        "Name,Choice 1,Choice 2\nAnn,1. A,b\nBo,,\nTotal,2,2\n",
    ],
)
def test_the_table_is_found_as_its_author_meant_it(text):
    plan = read(text).plan
    assert list(plan.worker_index) == ["Ann", "Bo"]
    assert plan.costs.tolist() == [[1, 2], [inf, inf] if plan.wishes else [3, 4]]


def test_an_ambiguous_number_is_shown_as_a_guess():
    imported = read('\tA\nAnn\t"1,234"\n')
    assert not imported.findings.sure
    assert "Took “1,234” as 1234; it could be 1.234." in imported.findings.notes


def test_blanks_can_be_zero():
    assert read(",A,B\nAnn,,x\nBo,1,2", blank="zero").plan.costs[0].tolist() == [0, inf]


def test_two_people_of_one_name_are_told_apart_by_their_ids():
    plan = read("Name,Student ID,First choice\nJo,1,Art\nJo,2,Art\nJo,1,Gym").plan
    assert plan.costs.tolist() == [[inf, 1], [1, inf]]


def test_mangled_tables_give_a_plan_or_a_clear_error():
    dice = random.Random(5)
    texts = [path.read_text("utf-8", "replace") for path in sorted(CASES.glob("*/*.csv"))]
    pieces = [*',;\t\n\n"x-.:%$(1e9[]', "", "Total", "Max", "Rate", "Choice 1", "Mon", "1/2/2027"]
    outcomes = set()
    for _ in range(2500):
        text = dice.choice(texts)[: dice.choice([40, 150, 600])]
        for _ in range(dice.randint(1, 6)):
            at = dice.randint(0, len(text))
            text = text[:at] + dice.choice(pieces) + text[at + dice.choice([0, 1, 9]) :]
        try:
            plan = read(text, layout=dice.choice([None, None, None, *LAYOUTS])).plan
        except UserError as error:
            outcomes.add("error")
            assert "t.csv" in str(error)
        else:
            outcomes.add("plan")
            assert plan.costs.shape == (len(plan.worker_index), len(plan.job_index))
            assert sum(map(math.isnan, plan.costs.flat)) == len(plan.invalid)
    assert outcomes == {"plan", "error"}


@pytest.mark.parametrize(
    "spelling",
    [
        *("2027-03-0{}", "{}.3.2027", "0{}/03/2027", "3/{}/27", "{}-Mar-27", "March {}, 2027"),
        *("Thu {}th March 2027", "Thursday, {} Mar", "{}.3.", "Thu {}/3"),
    ],
)
def test_a_rosters_days_are_read_in_the_usual_spellings(spelling):
    heading = "\t".join(spelling.format(day) for day in (4, 5))
    (ann,) = read(f"Name\tRate\t{heading}\nAnn\t9\tOFF\tsick\n").plan.workers
    assert [day[4:] for day in ann.days_off] == ["-03-04", "-03-05"]


def test_a_staff_list_runs_on_past_an_empty_row_and_a_missing_rate_is_pointed_out(tmp_path):
    (path := tmp_path / "staff.csv").write_text(
        "Name,Skills,Rate,Mon,Tue\nAnn,Till,20,,\n\nBo,Till,13,Leave,Holiday\nCy,Till,,,\n"
    )
    imported = load(path)
    assert [worker.rate for worker in imported.plan.workers] == [20, 13, None]
    assert "No Rate is given for Cy, so it counts as 1." in imported.findings.notes
    assert not imported.findings.sure
