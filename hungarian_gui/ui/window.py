"""The main window: it puts the parts side by side and connects them."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QMainWindow,
    QSplitter,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from hungarian_gui.plan.describing import describe_cell
from hungarian_gui.plan.lines import SIDES, Side
from hungarian_gui.ui import solving
from hungarian_gui.ui.activity import Activity
from hungarian_gui.ui.banners import Banners
from hungarian_gui.ui.document import Document
from hungarian_gui.ui.editing import Editing
from hungarian_gui.ui.finder import Finder
from hungarian_gui.ui.grid.sheet import SheetView
from hungarian_gui.ui.grid.view import CostGrid
from hungarian_gui.ui.late import LateWidget
from hungarian_gui.ui.menus import Menus
from hungarian_gui.ui.opening import Opening
from hungarian_gui.ui.preferences import Preferences
from hungarian_gui.ui.recovery import Recovery
from hungarian_gui.ui.result.panel import ResultPanel
from hungarian_gui.ui.saving import PDF, Saving
from hungarian_gui.ui.start import StartPage
from hungarian_gui.ui.tabs.details import DetailsTab
from hungarian_gui.ui.tabs.overview import OverviewTab
from hungarian_gui.ui.tabs.rules import RulesTab
from hungarian_gui.ui.tasks import Tasks

NAME = "Hungarian Planner"


class Window(QMainWindow):
    def __init__(self, folder: Path) -> None:
        """`folder` holds the preferences and the copies of unsaved work."""
        super().__init__()
        self.preferences = Preferences(folder)
        self.document, self.tasks, self.banners = Document(), Tasks(), Banners()
        self.document.edited.connect(self.banners.dismiss)
        self.document.refused.connect(self.banners.complain)
        shared = (self.document, self.tasks, self.banners)
        self.recovery = Recovery(folder / "unsaved", *shared)
        self.solving = solving.Solving(*shared)
        self.saving = Saving(self, *shared, self.preferences)
        self.opening = Opening(self, *shared, self.preferences, self.saving, self.recovery)
        self._closing = False
        self._lay_out()
        self.editing = Editing(self, self.document, self.grid, self.showing)
        self.menus = Menus(self)
        self._connect()
        self.setAcceptDrops(True)
        self.resize(1180, 680)
        self.restoreGeometry(self.preferences.get("geometry", QByteArray()))
        self._splitter.restoreState(self.preferences.get("splitter", QByteArray()))
        self._refresh()

    @property
    def has_plan(self) -> bool:
        return self._pages.currentWidget() is self._splitter

    def sheet(self) -> SheetView | None:
        """The table in front, if the tab has one."""
        page = self.tabs.currentWidget() if self.has_plan else None
        return (
            page.sheet if isinstance(page, DetailsTab) else self.grid if page is self.grid else None
        )

    def showing(self, side: Side) -> SheetView:
        sheet = self.sheet()
        if sheet and sheet.table.row_side == side:
            return sheet
        self.tabs.setCurrentWidget(self.grid)
        return self.grid

    def finish_typing(self) -> None:
        if sheet := self.sheet():
            sheet.finish_typing()
        self.rules.options.finish_typing()

    def end_work(self, lane: str) -> None:
        if lane == solving.LANE:
            self.solving.end()
        else:
            self.tasks.cancel(lane)

    def _lay_out(self) -> None:
        self.grid = CostGrid(self.document)
        self.details = {
            side: DetailsTab(
                self.document, side, ("From a file…", partial(self.opening.side_table, f"{side}s"))
            )
            for side in SIDES
        }
        self.rules = RulesTab(self.document)
        self.tabs = QTabWidget(tabPosition=QTabWidget.TabPosition.South, documentMode=True)
        pages = {
            "Costs": self.grid,
            "Workers": self.details["worker"],
            "Jobs": self.details["job"],
            "Rules": self.rules,
            "Rota": LateWidget(self._rota_tab),
            "Overview": OverviewTab(self.document),
            "Method": LateWidget(self._method_tab),
        }
        for title, page in pages.items():
            self.tabs.addTab(page, title)
        self.panel = ResultPanel(self.document, self.tasks)
        self._splitter = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        self._splitter.addWidget(self.tabs)
        self._splitter.addWidget(self.panel)
        self._splitter.setStretchFactor(0, 1)
        self._splitter.setSizes([820, 360])
        self.start = StartPage(self.opening, self.preferences.recent())
        self._pages = QStackedWidget()
        self._pages.addWidget(self.start)
        self._pages.addWidget(self._splitter)
        self.finder = Finder(self.document)
        self.setCentralWidget(centre := QWidget())
        column = QVBoxLayout(centre)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.banners)
        column.addWidget(self.finder)
        column.addWidget(self._pages, 1)
        self.activity = Activity(self.tasks)
        self.statusBar().addPermanentWidget(self.activity)
        self.statusBar().setMinimumHeight(self.activity.sizeHint().height() + 6)

    def _rota_tab(self) -> QWidget:
        from hungarian_gui.ui.tabs.rota import RotaTab

        return RotaTab(self.document, self.solving.solve)

    def _method_tab(self) -> QWidget:
        from hungarian_gui.ui.method.pdf import export_steps
        from hungarian_gui.ui.method.tab import MethodTab

        def export() -> None:
            name, write = f"{self.document.name} steps", partial(export_steps, self.document.plan)
            self.saving.export("Export the worked solution", name, PDF, write)

        tab = MethodTab(self.document, self.tasks)
        tab.pdf_requested.connect(export)
        return tab

    def _connect(self) -> None:
        self.document.opened.connect(self._show_plan)
        self.document.changed.connect(self._refresh)
        self.document.history.cleanChanged.connect(self._refresh)
        self.tabs.currentChanged.connect(self._refresh)
        self.tasks.changed.connect(self._close_when_written, Qt.ConnectionType.QueuedConnection)
        self.activity.cancelled.connect(self.end_work)
        self.solving.stumbled.connect(self._lead_to)
        self.panel.cell_chosen.connect(self.grid.go_to)
        self.panel.moves_changed.connect(self.grid.show_moves)
        self.grid.cell_chosen.connect(self.panel.cell_asked_about)
        self.grid.pressed.connect(lambda: self.panel.cell_asked_about.emit(*self.grid.cell))
        self.panel.export_asked.connect(self.menus.export.trigger)
        self.grid.cell_chosen.connect(self._describe_cell)
        self.grid.costs.noted.connect(partial(self.banners.report, "info"))
        self.finder.found.connect(self._show_name)
        self.finder.closed.connect(self.grid.setFocus)

    def _show_plan(self) -> None:
        self._pages.setCurrentWidget(self._splitter)
        self._lead_to(0, 0)
        self._refresh()

    def _lead_to(self, worker: int, job: int) -> None:
        self.tabs.setCurrentWidget(self.grid)
        self.grid.go_to(worker, job)
        self.grid.setFocus()

    def _show_name(self, side: Side, place: int) -> None:
        self.showing(side).select_lines(side, range(place, place + 1))

    def _describe_cell(self) -> None:
        plan, (row, column) = self.document.plan, self.grid.cell
        if self.sheet() is self.grid and row < len(plan.workers) and column < len(plan.jobs):
            self.statusBar().showMessage(describe_cell(plan, row, column, self.grid.costs.marks))
            self.panel.show_cell(row, column)
        else:
            self.statusBar().clearMessage()

    def _refresh(self) -> None:
        self.setWindowTitle(f"{self.document.name}[*] – {NAME}" if self.has_plan else f"{NAME}[*]")
        self.setWindowModified(self.document.modified)
        self.menus.refresh()
        self._describe_cell()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.finish_typing()
        self.opening.open(
            next(Path(u.toLocalFile()) for u in event.mimeData().urls() if u.isLocalFile())
        )

    def closeEvent(self, event: QCloseEvent) -> None:
        self.finish_typing()
        self._closing = self.saving.writing
        if self._closing or not self.saving.may_discard(self.close):
            event.ignore()
            return
        self.preferences.set("geometry", self.saveGeometry())
        self.preferences.set("splitter", self._splitter.saveState())
        self.preferences.set("zoom", self.grid.zoom)
        self.solving.set_live(False)
        self.tasks.shut_down()
        self.recovery.close()
        # A dying undo stack would tell a window that is already gone.
        self.document.history.blockSignals(True)

    def _close_when_written(self) -> None:
        if self._closing and not self.saving.writing:
            self._closing = False
            # A write that failed has left a message, which the user must get to see.
            if not self.banners.has_complaint:
                self.close()
