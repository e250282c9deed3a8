"""The method by hand keeps its invariants at every step."""

from decimal import Decimal
from itertools import pairwise, product

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

from hungarian_gui.progress import Cancelled
from hungarian_gui.solver.steps import Move, method_steps


def table_of(costs):
    return tuple(tuple(map(Decimal, row)) for row in np.asarray(costs, dtype=float).tolist())


def random_costs(seed):
    rng = np.random.default_rng(seed)
    size = 30 if seed % 50 == 0 else rng.integers(1, 10)
    costs = rng.integers(-3, rng.choice([1, 6, 200]), (size, size)).astype(float)
    if seed % 3 == 0:
        costs += np.outer(range(size), range(size))
    barred = rng.random(costs.shape) < rng.choice([0, 0.3, 0.8])
    barred[range(size), rng.permutation(size)] = False
    return np.where(barred, np.inf, costs)


def slack_of(costs, step):
    u, v = np.array(step.row_potentials, float), np.array(step.column_potentials, float)
    return costs - u[:, None] - v


@pytest.fixture(scope="module")
def runs():
    return [(costs, method_steps(table_of(costs))) for costs in map(random_costs, range(200))]


def moves(runs, move):
    found = [(c, a, b) for c, steps in runs for a, b in pairwise(steps) if b.move == move]
    assert len(found) > 100
    return found


def test_every_step_keeps_the_potentials_feasible_and_the_matching_tight(runs):
    for costs, steps in runs:
        for step in steps:
            slack = slack_of(costs, step)
            assert slack.min() >= 0
            assert step.tight == [np.flatnonzero(row == 0).tolist() for row in slack]
            assert all(slack[cell] == 0 for cell in step.matching)
            for side in zip(*step.matching, strict=True):
                assert len(set(side)) == len(side)


def test_the_lines_cover_every_zero_and_are_as_many_as_the_largest_matching(runs):
    for costs, _, step in moves(runs, Move.COVER):
        slack, (rows, columns) = slack_of(costs, step), step.lines
        zeros = slack == 0
        largest = zeros[linear_sum_assignment(zeros, maximize=True)].sum()
        assert len(rows) + len(columns) == len(step.matching) == largest
        slack[rows] = slack[:, columns] = np.inf
        assert slack.min() == step.delta > 0
        assert list(map(list, step.least)) == np.argwhere(slack == slack.min()).tolist()


def test_adjusting_lowers_the_uncovered_cells_and_raises_the_crossings(runs):
    for costs, before, step in moves(runs, Move.ADJUST):
        expected, (rows, columns) = slack_of(costs, before) - float(before.delta), before.lines
        expected[rows] += float(before.delta)
        expected[:, columns] += float(before.delta)
        assert np.array_equal(slack_of(costs, step), expected)
        assert step.bound == before.bound + before.delta * len(before.free_rows)


def test_a_path_alternates_from_a_free_row_and_adds_one_pair(runs):
    for _, before, step in moves(runs, Move.REVERSE):
        assert step.path == before.path
        assert step.path[0][0] in before.free_rows
        for place, (a, b) in enumerate(pairwise(step.path)):
            assert a[1 - place % 2] == b[1 - place % 2]
        assert before.matching - step.matching == set(step.path[1::2])
        assert step.matching - before.matching == set(step.path[::2])


def test_the_bound_ends_at_the_cost_of_the_best_assignment(runs):
    for costs, steps in runs:
        last = steps[-1]
        assert len(last.matching) == len(costs)
        assert last.bound == sum(costs[cell] for cell in last.matching)
        assert last.bound == costs[linear_sum_assignment(costs)].sum()


def test_zeros_that_defeat_the_greedy_way_are_all_assigned_without_lines():
    costs = np.ones((3, 3))
    for cell in [*product([0], [0, 2]), *product([1, 2], [0, 1])]:
        costs[cell] = 0
    steps = method_steps(table_of(costs))
    assert [step.move for step in steps[2:]] == [Move.ASSIGN, Move.PATH, Move.REVERSE, Move.DONE]


def test_a_table_without_a_complete_assignment_is_refused():
    with pytest.raises(ValueError, match="no complete"):
        method_steps(table_of([[1, np.inf], [2, np.inf]]))


def test_the_work_can_be_cancelled():
    def cancel(share):
        raise Cancelled

    with pytest.raises(Cancelled):
        method_steps(table_of([[1]]), cancel)
