import numpy as np
import pytest

from hungarian_gui.progress import unwatched
from hungarian_gui.solver.check import WrongSolution, check_best, check_limits
from hungarian_gui.solver.network import Network, marked
from hungarian_gui.solver.problem import Problem
from hungarian_gui.solver.scaling import scale


@pytest.mark.parametrize(
    ("cells", "fault"),
    [
        (((0, 0),), "One more"),
        (((0, 1), (1, 0)), "circle"),
        (((0, 0), (2, 1)), "circle"),
        (((0, 0), (1, 0)), "Max"),
        (((2, 0), (1, 1)), "not allowed"),
    ],
)
def test_a_wrong_plan_is_caught(cells, fault):
    costs = np.array([[1, 5], [5, 1], [np.inf, 2]])
    problem = Problem(costs, np.zeros(3, int), np.ones(3, int), np.zeros(2, int), np.ones(2, int))
    pairs = np.nonzero(marked(cells, costs))
    with pytest.raises(WrongSolution, match=fault):
        check_limits(problem, *pairs)
        check_best(Network.of(problem, scale(costs)), *pairs, unwatched)


def test_one_wrong_swap_deep_in_a_large_table_is_caught_whatever_the_hint():
    costs = 1 - np.eye(400)
    ones, rows = np.ones(400, int), np.arange(400)
    network = Network.of(Problem(costs, 0 * ones, ones, 0 * ones, ones), scale(costs))
    columns = rows.copy()
    check_best(network, rows, columns, unwatched)
    columns[[130, 399]] = 399, 130
    for hint in (None, (costs[rows, columns], np.zeros(400))):
        with pytest.raises(WrongSolution, match="circle"):
            check_best(network, rows, columns, unwatched, hint)
