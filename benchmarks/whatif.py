"""Times what-ifs and next-best plans on 500 × 500 tables."""

import statistics
from functools import partial

import numpy as np
from timing import median_seconds

from hungarian_gui.plan.model import Job, Plan, Worker
from hungarian_gui.plan.ranking import Ranking
from hungarian_gui.plan.solving import solve_plan
from hungarian_gui.plan.whatif import WhatIfs

SIZE = 500


def main() -> None:
    rng = np.random.default_rng(1)
    uniform = rng.integers(1, 100_000, (SIZE, SIZE)) / 100
    tables = {
        "Uniform": (uniform, 1),
        "Uniform, Max 3": (uniform, 3),
        "Rate × hours": (np.outer(rng.integers(15, 60, SIZE), rng.integers(1, 40, SIZE)), 1),
        "i × j": (np.outer(np.arange(SIZE), np.arange(SIZE)), 1),
    }
    print("| Costs | First what-if | Median | Slowest of 40 | Next-best plan |")
    print("|---|---|---|---|---|")
    for name, (costs, most) in tables.items():
        workers = tuple(Worker(f"W{n}", max=most) for n in range(SIZE))
        jobs = tuple(Job(f"J{n}", max=most) for n in range(SIZE))
        best = solve_plan(Plan(workers, jobs, costs.astype(float)))
        whatifs = WhatIfs(best)

        def answer(cell: tuple[int, int], whatifs: WhatIfs = whatifs) -> list[str]:
            return whatifs.at(cell).lines()

        cells = [*map(tuple, rng.integers(SIZE, size=(20, 2)).tolist())]
        cells += sorted(best.cells)[:: len(best.cells) // 20]
        first = median_seconds(partial(answer, cells[0]), runs=1)
        later = [median_seconds(partial(answer, cell)) for cell in cells]
        step = median_seconds(Ranking.of(best).extended().extended, runs=1)
        times = (f"{1000 * t:.0f} ms" for t in (first, statistics.median(later), max(later)))
        print(f"| {name} | {' | '.join(times)} | {step:.1f} s |", flush=True)


if __name__ == "__main__":
    main()
