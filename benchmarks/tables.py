"""The tables that the benchmarks share."""

from pathlib import Path

import numpy as np
import openpyxl

from hungarian_gui.plan.model import Job, Plan, Worker


def prices(height: int, width: int) -> np.ndarray:
    return np.random.default_rng(0).integers(100, 100_000, (height, width)) / 100


def plan_of(costs: np.ndarray, jobs_each: int = 1, seats: int = 1) -> Plan:
    workers = tuple(Worker(f"W{n}", max=jobs_each) for n in range(costs.shape[0]))
    jobs = tuple(Job(f"J{n}", max=seats) for n in range(costs.shape[1]))
    return Plan(workers, jobs, costs.astype(float))


def write(path: Path, costs: np.ndarray) -> Path:
    def rows():
        yield ["Name", *(f"J{n}" for n in range(costs.shape[1]))]
        yield from ([f"W{n}", *row.tolist()] for n, row in enumerate(costs))

    if path.suffix == ".csv":
        with path.open("w") as file:
            file.writelines(",".join(map(str, row)) + "\n" for row in rows())
    else:
        book = openpyxl.Workbook()
        for row in rows():
            book.active.append(row)
        book.save(path)
    return path
