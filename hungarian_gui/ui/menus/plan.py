"""The Plan menu, and the toolbar that ends in its Goal and Solve."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QLabel, QPushButton, QSizePolicy, QToolBar, QWidget

from hungarian_gui.ui.menus.actions import Actions, Entry, fill

if TYPE_CHECKING:
    from hungarian_gui.ui.workspace import Workspace

_SOLVE_STYLE = """
QPushButton { background: #1f66b0; color: white; font-weight: bold; padding: 6px 22px;
              border: 2px solid transparent; border-radius: 5px }
QPushButton:hover { background: #2a76c6 }
QPushButton:pressed { background: #1f4e79 }
QPushButton:focus { border-color: palette(window-text) }
"""


def plan_entries(space: "Workspace", commands: Actions, solve: QAction) -> list[Entry]:
    add, document = commands.add, space.document
    keep = add(
        "&Keep the current plan as far as possible",
        document.keep_result,
        checkable=True,
        when=lambda: document.last_result or document.plan.keep,
    )
    document.changed.connect(lambda: keep.setChecked(bool(document.plan.keep)))
    return [
        solve,
        add("S&top", space.activity.cancel, "Shift+F5"),
        commands.remembered("Solve as I t&ype", "live", space.solving.set_live),
        keep,
        None,
        add("T&itle…", space.editing.ask_title),
        add("&Number format…", space.editing.ask_format),
    ]


def toolbar(space: "Workspace", commands: Actions, solve: QAction) -> QToolBar:
    bar = QToolBar("Toolbar", movable=False, iconSize=QSize(20, 20))
    bar.toggleViewAction().setVisible(False)
    bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    fill(bar, commands.tools)
    gap = QWidget()
    gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    goal = QComboBox()
    goal.addItems(["Lowest total", "Highest total"])
    goal.activated.connect(lambda n: space.editing.set("Goal", maximize=bool(n)))
    space.document.changed.connect(lambda: goal.setCurrentIndex(space.document.plan.maximize))
    label = QLabel("&Goal ")
    label.setBuddy(goal)
    button = QPushButton("Solve  F5")
    button.setStyleSheet(_SOLVE_STYLE)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.clicked.connect(solve.trigger)
    for widget in (gap, label, goal, QLabel(" "), button, QLabel(" ")):
        bar.addWidget(widget)
    return bar
