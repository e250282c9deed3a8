import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

from hungarian_gui.solver.memory import Memory
from hungarian_gui.solver.optimum import optimum
from hungarian_gui.solver.problem import Problem

KINDS = {
    "ties": lambda random, shape: random.integers(1, 60, shape).astype(float),
    "few values": lambda random, shape: random.integers(1, 4, shape).astype(float),
    "cents": lambda random, shape: random.integers(-500, 500, shape) / 100,
    "reals": lambda random, shape: random.random(shape),
}


def one_to_one(costs, **settings):
    rows, columns = (np.ones(size, int) for size in costs.shape)
    return Problem(costs, 0 * rows, rows, 0 * columns, columns, **settings)


def edits(random, draw, costs, found):
    """Each is made on top of the last: cells of the plan and outside it, rows and columns."""
    row, column = (int(random.choice(side)) for side in (found.rows, found.columns))
    chosen = row, found.columns[found.rows == row][0]
    return [
        (chosen, costs.max(where=costs < np.inf, initial=0)),
        (chosen, np.inf),
        ((row, column), costs.min() - 1),
        ((row, column), 0.125),
        (row, draw(random, costs.shape[1])),
        ((slice(None), column), draw(random, costs.shape[0])),
        (row, np.inf),
        (row, costs[row - 1]),
    ]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("shape", [(205, 205), (205, 215), (400, 205)])
def test_a_resumed_solve_gives_the_plan_of_a_fresh_one(kind, shape):
    random, memory = np.random.default_rng(5), Memory()
    costs = KINDS[kind](random, shape)
    for maximize in (False, True):
        found = optimum(one_to_one(costs, maximize=maximize), memory=memory)
        for place, value in edits(random, KINDS[kind], costs, found):
            costs = costs.copy()
            costs[place] = value
            costs.flags.writeable = False
            problem = one_to_one(costs, maximize=maximize)
            resumed, fresh = optimum(problem, memory=memory), optimum(problem)
            assert np.array_equal([resumed.rows, resumed.columns], [fresh.rows, fresh.columns])
            finite = np.where(costs == np.inf, -1e6 if maximize else 1e6, costs)
            best = finite[linear_sum_assignment(finite, maximize)]
            total = costs[fresh.rows, fresh.columns].sum()
            assert total == pytest.approx(best[abs(best) < 1e6].sum())


def test_a_resumed_solve_does_a_small_part_of_the_work():
    costs, memory = np.random.default_rng(6).random((300, 300)), Memory()
    first, second = [], []
    found = optimum(one_to_one(costs), first.append, memory)
    costs[0, found.columns[0]] = 0.99
    optimum(one_to_one(costs), second.append, memory)
    assert len(second) * 10 < len(first)
