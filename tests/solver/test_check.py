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
    with pytest.raises(WrongSolution, match=fault):
        check_limits(problem, marked(cells, costs))
        check_best(Network.of(problem, scale(costs)), marked(cells, costs), unwatched)
