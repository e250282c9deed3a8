"""Compares the method with capacities to SciPy's MILP, on tables too large for brute force."""

import numpy as np
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp

from hungarian_gui.solver.optimum import optimum
from hungarian_gui.solver.problem import Problem

HEIGHT, WIDTH, MOST = 9, 7, 3


def standing_by_milp(problem):
    """The variables are the cells, each line's missing places, each row's load, and the worst."""
    cells, lines = HEIGHT * WIDTH, HEIGHT + WIDTH
    allowed = np.isfinite(problem.costs).ravel()
    costs = np.where(allowed, problem.costs.ravel(), 0)
    cell, missing, load, worst = np.split(
        np.eye(cells + lines + HEIGHT + 1), np.cumsum([cells, lines, HEIGHT])
    )
    grid = cell.reshape(HEIGHT, WIDTH, -1)
    counts = np.vstack([grid.sum(1), grid.sum(0)])
    rules = [
        LinearConstraint(counts, ub=np.r_[problem.row_max, problem.column_max]),
        LinearConstraint(counts + missing, lb=np.r_[problem.row_min, problem.column_min]),
        LinearConstraint(costs[:, None] * cell - worst, ub=0),
        *(LinearConstraint(load - (2 * n + 1) * grid.sum(1), -n * (n + 1)) for n in range(MOST)),
        *(LinearConstraint(grid[pin], lb=1) for pin in problem.pins),
    ]
    bounds = Bounds(0, np.r_[allowed, np.full(lines + HEIGHT + 1, np.inf)])
    fairness = {None: 0 * worst[0], "worst": worst[0], "load": load.sum(0)}[problem.fairness]
    best = []
    for aim in (missing.sum(0), -cell.sum(0), fairness, costs @ cell):
        found = milp(
            aim, constraints=rules, bounds=bounds, integrality=1, options={"mip_rel_gap": 0}
        )
        best.append(round(found.fun))
        rules.append(LinearConstraint(aim, ub=best[-1]))
    return best


@pytest.mark.parametrize("fairness", [None, "worst", "load"])
def test_limits_pins_and_fairness_agree_with_an_independent_model(fairness):
    random = np.random.default_rng(3)
    for _ in range(20):
        costs = np.where(
            random.random((HEIGHT, WIDTH)) < 0.5, np.inf, random.integers(1, 40, (HEIGHT, WIDTH))
        )
        costs[0, 0] = costs[1, 1] = 20
        rows, columns = (random.integers(1, MOST + 1, size) for size in (HEIGHT, WIDTH))
        least = random.integers(0, rows + 1), random.integers(0, columns + 1)
        pins = ((0, 0), (1, 1))[: random.integers(3)]
        problem = Problem(costs, least[0], rows, least[1], columns, pins=pins, fairness=fairness)
        found = optimum(problem)
        used = costs[found.rows, found.columns]
        loads = np.bincount(found.rows, minlength=HEIGHT)
        counts = np.r_[loads, np.bincount(found.columns, minlength=WIDTH)]
        fair = {None: 0, "worst": used.max(), "load": (loads**2).sum()}[fairness]
        missing = np.maximum(np.concatenate(least) - counts, 0).sum()
        assert [missing, -len(used), fair, used.sum()] == standing_by_milp(problem)
