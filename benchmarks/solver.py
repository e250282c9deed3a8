"""Measures the solver beside SciPy, and checks that the totals agree."""

from functools import partial

import numpy as np
from scipy.optimize import linear_sum_assignment
from timing import median_seconds

from hungarian_gui import solve
from hungarian_gui.plan.model import Job, Plan, Worker
from hungarian_gui.plan.solving import solve_plan


def tables(random: np.random.Generator) -> dict[str, np.ndarray]:
    n = 2000
    here, there = random.random((2, n, 2))
    pay = np.outer(random.uniform(10, 40, n), random.uniform(1, 8, n))
    return {
        "Uniform reals, 2,000": random.random((n, n)),
        "Whole numbers 1–100, 2,000": random.integers(1, 101, (n, n)).astype(float),
        "Ratings 1–5, 2,000": random.integers(1, 6, (n, n)).astype(float),
        "Plane distances, 2,000": np.linalg.norm(here[:, None] - there, axis=2),
        "Rate × hours ± 10 %, 2,000": pay * random.uniform(0.9, 1.1, (n, n)),
        "i × j, 1,000": np.outer(np.arange(1000.0), np.arange(1000.0)),
        "500 × 5,000": random.random((500, 5000)),
        "90 % not allowed, 1,000": np.where(
            random.random((1000, 1000)) < 0.9, np.inf, pay[:1000, :1000]
        ),
    }


def wishes(random: np.random.Generator) -> Plan:
    """Everyone ranks every option, and some options are far more popular than others."""
    liking = random.gumbel(size=(2000, 100)) + random.normal(size=100)
    ranks = (-liking).argsort(axis=1).argsort(axis=1) + 1.0
    workers = tuple(Worker(f"W{n}") for n in range(2000))
    return Plan(workers, tuple(Job(f"J{n}", max=20) for n in range(100)), ranks)


def compare(name: str, ours: partial, costs: np.ndarray) -> None:
    totals: list[float] = []
    us = median_seconds(lambda: totals.append(float(ours().total)))
    them = median_seconds(lambda: totals.append(costs[linear_sum_assignment(costs)].sum()))
    np.testing.assert_allclose(totals, totals[0])
    print(f"| {name} | {us:.2f} s | {them:.2f} s | {us / them:.2f} |", flush=True)


def main() -> None:
    random = np.random.default_rng(0)
    print("| Table | Ours | SciPy | Ratio |\n|---|---|---|---|")
    plan = wishes(random)
    compare(
        "2,000 people, 100 options of 20 seats", partial(solve_plan, plan), plan.costs.repeat(20, 1)
    )
    for name, costs in tables(random).items():
        compare(name, partial(solve, costs), costs)


if __name__ == "__main__":
    main()
