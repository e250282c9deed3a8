"""Measures the whole command from file to answer, and how soon it refuses what is too large."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import openpyxl


def write(path: Path, height: int, width: int) -> None:
    random = np.random.default_rng(0)
    heading = ["Name", *(f"J{n}" for n in range(width))]
    rows = ([f"W{n}", *random.integers(1, 1000, width).tolist()] for n in range(height))
    if path.suffix == ".csv":
        with path.open("w") as file:
            file.writelines(
                ",".join(map(str, row)) + "\n" for part in ([heading], rows) for row in part
            )
        return
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in (heading, *rows):
        sheet.append(row)
    book.save(path)


def main() -> None:
    print("| File | Outcome | Time | Peak memory |\n|---|---|---|---|")
    tables = [
        ("xlsx", 1000, 1000),
        ("csv", 1000, 1000),
        ("csv", 3000, 3000),
        ("csv", 5200, 5200),
        ("csv", 17_000, 500),
    ]
    with tempfile.TemporaryDirectory() as folder:
        for kind, height, width in tables:
            write(path := Path(folder, f"table.{kind}"), height, width)
            start, quiet = time.perf_counter(), subprocess.DEVNULL
            command = [Path(sys.executable).with_name("hungarian"), "solve", path]
            _, status, usage = os.wait4(
                subprocess.Popen(command, stdout=quiet, stderr=quiet).pid, 0
            )
            outcome = {0: "solved", 2: "refused"}[os.waitstatus_to_exitcode(status)]
            spent = f"{time.perf_counter() - start:.1f} s | {usage.ru_maxrss / 1000:.0f} MB"
            print(f"| {kind}, {height:,} × {width:,} | {outcome} | {spent} |", flush=True)


if __name__ == "__main__":
    main()
