"""Measures the grid at 1,000 × 1,000, and the bundle's start-up. It needs a display."""

import itertools
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QApplication
from timing import median_seconds

from hungarian_gui.files.pasting import clipboard_text
from hungarian_gui.plan.edits import Span
from hungarian_gui.plan.lines import new_plan
from hungarian_gui.ui.window import Window

BUNDLE = Path(__file__).parents[1] / "dist" / "hungarian-planner" / "hungarian-gui"
BARE = """
import numpy
from PySide6.QtWidgets import QApplication, QMainWindow
application, window = QApplication([]), QMainWindow()
window.setWindowTitle("Hungarian Planner")
window.show()
application.exec()
"""


def grid(window: Window) -> None:
    random = np.random.default_rng(0)
    costs = random.integers(100, 99_999, (1000, 1000)) / 100
    window.document.open(replace(new_plan(1000, 1000), costs=costs), "Large")
    view, turn = window.workspace.grid, itertools.count(1)

    def measure(name: str, act: Callable[[], object]) -> None:
        def act_and_paint() -> None:
            act()
            QApplication.processEvents()

        print(f"| {name} | {median_seconds(act_and_paint, 7) * 1000:.0f} ms |")

    def paste() -> None:
        QApplication.clipboard().setText(blocks.pop())
        view.go_to(0, 0)
        view.paste()

    def select_all() -> None:
        view.clearSelection()
        view.selectAll()

    blocks = [clipboard_text(random.permutation(costs)[:, :100].tolist()) for _ in range(7)]
    measure("Scroll a page", lambda: view.verticalScrollBar().setValue(30 * next(turn)))
    measure("Edit a cell", lambda: view.costs.enter("Typing", [Span.at(220, 2)], str(next(turn))))
    measure("Select all", select_all)
    measure("Paste 100,000 cells", paste)
    measure("Undo that paste", window.document.history.undo)


def start(command: list[str]) -> None:
    with subprocess.Popen(command) as program:
        search = ["xdotool", "search", "--onlyvisible", "--pid", str(program.pid)]
        while subprocess.run(search, capture_output=True, check=False).returncode:
            if program.poll() is not None:
                sys.exit(f"{command[0]} did not start.")
            time.sleep(0.005)
        program.kill()


def main() -> None:
    print("| Work | Time |\n|---|---|")
    if BUNDLE.exists():
        for name, command in (
            ("the bundle", [str(BUNDLE)]),
            ("a bare window", [sys.executable, "-c", BARE]),
        ):
            print(
                f"| Start {name} | {median_seconds(lambda c=command: start(c), 9) * 1000:.0f} ms |"
            )
    application = QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        window = Window(Path(folder))
        window.show()
        time.sleep(0.5)
        application.processEvents()
        grid(window)
        window.document.history.setClean()
        window.close()


if __name__ == "__main__":
    main()
