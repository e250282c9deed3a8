"""Every command of the window, and the menus and toolbar that offer them."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import (
    QAbstractScrollArea,
    QComboBox,
    QLabel,
    QMenu,
    QPushButton,
    QSizePolicy,
    QWidget,
)

from hungarian_gui.files.examples import EXAMPLES
from hungarian_gui.plan.lines import SIDES, Side
from hungarian_gui.ui import manual
from hungarian_gui.ui.actions import Actions, Entry, fill
from hungarian_gui.ui.grid.sheet import SheetView
from hungarian_gui.ui.printing import print_result
from hungarian_gui.ui.saving import PDF, WORKBOOK
from hungarian_gui.ui.theme import icon, set_appearance

if TYPE_CHECKING:
    from hungarian_gui.ui.window import Window

_SOLVE_STYLE = """
QPushButton { background: #1f66b0; color: white; font-weight: bold; padding: 6px 22px;
              border: 2px solid transparent; border-radius: 5px }
QPushButton:hover { background: #2a76c6 }
QPushButton:pressed { background: #1f4e79 }
QPushButton:focus { border-color: palette(window-text) }
"""


class Menus:
    def __init__(self, window: "Window") -> None:
        self._window = window
        self.actions = Actions(window, window.finish_typing)
        self._on_plan = partial(self.actions.add, when=lambda: window.has_plan)
        self._on_grid = partial(self.actions.add, when=lambda: window.sheet() is window.grid)
        self._tools: list[Entry] = []
        self._side_menus: dict[Side, QMenu] = {}
        menus = {
            "&File": self._file,
            "&Edit": self._edit,
            "&Plan": self._plan,
            "&View": self._view,
            "&Help": self._help,
        }
        for title, entries in menus.items():
            window.menuBar().addMenu(self.actions.menu(title, entries()))
        self._add_toolbar()

    def refresh(self) -> None:
        document = self._window.document
        self.actions.refresh()
        self._toolbar.setVisible(self._window.has_plan)
        self.goal.setCurrentIndex(document.plan.maximize)
        self._keep.setChecked(bool(document.plan.keep))

    def _file(self) -> list[Entry]:
        window, add, on_plan = self._window, self.actions.add, self._on_plan
        opening, saving, with_result = window.opening, window.saving, window.solving.with_result
        open_file = add("&Open…", opening.choose, "Ctrl+O", icon="open")
        save = on_plan("&Save", saving.save, "Ctrl+S", icon="save")
        self.export = on_plan(
            "&Export the plan…",
            partial(with_result, saving.export_result),
            "Ctrl+E",
            icon="export",
            short="Export",
        )
        self._tools += [open_file, save, self.export, None]
        recent = self.actions.menu("Open &recent")
        recent.aboutToShow.connect(partial(self._list_recent, recent))
        examples = [add(e.title, partial(opening.example, e)) for e in EXAMPLES]
        templates = [
            add(
                e.title,
                partial(
                    saving.export,
                    "Save a template",
                    f"{e.title} template",
                    WORKBOOK,
                    e.save_template,
                ),
            )
            for e in EXAMPLES
        ]
        side_tables = [
            on_plan(f"&{kind.title()}…", partial(opening.side_table, kind))
            for kind in ("workers", "jobs", "rules")
        ]
        return [
            add("&New table", opening.new, "Ctrl+N", icon="new"),
            add("New from the clip&board", opening.paste, "Ctrl+Shift+V", icon="paste"),
            open_file,
            recent,
            self.actions.menu("E&xamples", examples),
            self.actions.menu("Excel te&mplates", templates),
            None,
            add(
                "Re&load the imported file",
                opening.reload,
                "Ctrl+Shift+R",
                when=lambda: opening.source,
            ),
            add("Read it &differently…", opening.change_reading, when=lambda: opening.imported),
            on_plan("&Update from a newer table or roster…", opening.update_from_file),
            self.actions.menu("&Import details of", side_tables),
            None,
            save,
            on_plan("Save &as…", partial(saving.save, ask=True), "Ctrl+Shift+S"),
            self.export,
            on_plan(
                "Export the plan as PD&F…",
                partial(with_result, partial(saving.export_result, kinds=PDF)),
            ),
            on_plan(
                "Export the plan &with its proof…",
                partial(with_result, partial(saving.export_result, kinds=WORKBOOK, proof=True)),
            ),
            on_plan("Export the &table…", saving.export_table),
            None,
            on_plan(
                "Print pre&view…",
                partial(with_result, partial(print_result, window=window, preview=True)),
            ),
            on_plan(
                "&Print…",
                partial(with_result, partial(print_result, window=window)),
                "Ctrl+P",
                icon="print",
            ),
            None,
            add("&Quit", window.close, "Ctrl+Q"),
        ]

    def _edit(self) -> list[Entry]:
        window, add, history = self._window, self.actions.add, self._window.document.history

        def on_sheet(text: str, act: Callable[[SheetView], object], *keys: str) -> QAction:
            def run() -> None:
                if (sheet := window.sheet()) and not window.panel.list.hasFocus():
                    act(sheet)

            return add(text, run, *keys, when=window.sheet)

        undo = add("&Undo", history.undo, "Ctrl+Z", icon="undo", short="Undo", when=history.canUndo)
        redo = add(
            "&Redo",
            history.redo,
            "Ctrl+Y",
            "Ctrl+Shift+Z",
            icon="redo",
            short="Redo",
            when=history.canRedo,
        )
        history.undoTextChanged.connect(lambda step: undo.setText(f"&Undo {step}".strip()))
        history.redoTextChanged.connect(lambda step: redo.setText(f"&Redo {step}".strip()))
        history.canUndoChanged.connect(undo.setEnabled)
        history.canRedoChanged.connect(redo.setEnabled)
        self._tools += [undo, redo, None]
        self._side_menus = {side: self._lines_menu(side) for side in SIDES}
        cells: list[Entry] = [
            on_sheet("Cu&t", lambda sheet: sheet.cut(), "Ctrl+X"),
            self._on_plan("&Copy", self._copy, "Ctrl+C"),
            on_sheet("Copy with &names", lambda sheet: sheet.copy(labels=True), "Ctrl+Shift+C"),
            add("&Paste", self._paste, "Ctrl+V", icon="paste"),
            on_sheet("C&lear", lambda sheet: sheet.clear(), "Del"),
            on_sheet("Fill &down", lambda sheet: sheet.fill(down=True), "Ctrl+D"),
            on_sheet("Fill r&ight", lambda sheet: sheet.fill(down=False), "Ctrl+R"),
            None,
            self._on_grid(
                "Pin or unpin this pair", window.editing.toggle_pin, "Ctrl+K", icon="pin"
            ),
            self._on_grid(
                "Mark as not &allowed", partial(window.grid.clear, "Not allowed"), "Ctrl+L"
            ),
            add(
                "Use Rate × &Hours again",
                window.editing.rate_again,
                when=lambda: window.sheet() is window.grid and window.document.plan.typed,
            ),
            None,
            *self._side_menus.values(),
        ]
        context = self.actions.menu("", cells)
        for sheet in (window.grid, *(tab.sheet for tab in window.details.values())):
            sheet.customContextMenuRequested.connect(partial(_pop_up, context, sheet))
        for side, labels in window.grid.labels.items():
            labels.customContextMenuRequested.connect(partial(self._name_menu, side))
        return [
            undo,
            redo,
            None,
            *cells,
            self._on_plan("&Swap workers and jobs", window.editing.swap),
            None,
            on_sheet("Select all", lambda sheet: sheet.selectAll(), "Ctrl+A"),
            self._on_plan("&Find a name…", window.finder.begin, "Ctrl+F"),
        ]

    def _lines_menu(self, side: Side) -> QMenu:
        editing, worker = self._window.editing, side == "worker"
        back, forth = ("Up", "Down") if worker else ("Left", "Right")

        def add(text: str, act: Callable[[Side], object], key: str) -> QAction:
            # A job's key is the worker's with Shift.
            return self._on_plan(text, partial(act, side), key if worker else f"Shift+{key}")

        new = add(f"&Add a {side}", editing.add, "Ctrl+J")
        new.setIcon(icon("add"))
        new.setIconText(side.title())
        self._tools.append(new)
        entries = [
            new,
            add(f"&Insert a {side} here", editing.insert, "Ctrl+I"),
            add(f"D&uplicate the {side}", editing.duplicate, "Ctrl+U"),
            add(f"&Rename the {side}", editing.rename, "Ctrl+F2"),
            add(f"&Delete the {side}", editing.delete, "Ctrl+Del"),
            None,
            self._on_plan(
                f"Move the {side} {back.lower()}", partial(editing.move, side, -1), f"Alt+{back}"
            ),
            self._on_plan(
                f"Move the {side} {forth.lower()}", partial(editing.move, side, 1), f"Alt+{forth}"
            ),
            self._on_plan(f"Sort {side}s by &name", partial(editing.sort_by_name, side)),
            self._on_grid(
                f"Sort {side}s by this {'job' if worker else 'worker'}'s &costs",
                partial(editing.sort_by_cost, side),
            ),
        ]
        return self.actions.menu(f"&{side.title()}s", entries)

    def _plan(self) -> list[Entry]:
        window, document = self._window, self._window.document
        self.solve = self._on_plan("&Solve", window.solving.solve, "F5", icon="solve")
        self._keep = self.actions.add(
            "&Keep the current plan as far as possible",
            document.keep_result,
            checkable=True,
            when=lambda: document.last_result or document.plan.keep,
        )
        return [
            self.solve,
            self._on_plan("S&top", window.activity.cancel, "Shift+F5"),
            self._remembered("Solve as I t&ype", "live", window.solving.set_live),
            self._keep,
            None,
            self._on_plan("T&itle…", window.editing.ask_title),
            self._on_plan("&Number format…", window.editing.ask_format),
        ]

    def _view(self) -> list[Entry]:
        window, grid, preferences = self._window, self._window.grid, self._window.preferences
        grid.set_zoom(preferences.get("zoom", 1.0))

        def appear(name: str, checked: bool) -> None:
            preferences.set("appearance", name)
            set_appearance(name)

        group, chosen = QActionGroup(window), preferences.get("appearance", "System")
        for name in ("System", "Light", "Dark"):
            action = group.addAction(self.actions.add(name, partial(appear, name), checkable=True))
            action.setChecked(name == chosen)
        if chosen != "System":
            set_appearance(chosen)
        tabs = [
            self._on_plan(window.tabs.tabText(n), partial(self._show_tab, n), f"Ctrl+{n + 1}")
            for n in range(window.tabs.count())
        ]
        return [
            *tabs,
            self._on_plan("Between table and result", self._switch_pane, "F6"),
            None,
            self._on_grid("Zoom &in", partial(grid.zoom_by, 1), "Ctrl++", "Ctrl+="),
            self._on_grid("Zoom &out", partial(grid.zoom_by, -1), "Ctrl+-"),
            self._on_grid("&Normal size", partial(grid.set_zoom, 1.0), "Ctrl+0"),
            self._remembered("&Heat map (blue is good, orange bad)", "heat", grid.show_heat),
            self.actions.menu("&Appearance", group.actions()),
        ]

    def _help(self) -> list[Entry]:
        window, add = self._window, self.actions.add
        return [
            add("&Manual", partial(manual.show_manual, window), "F1"),
            add("&Keys", partial(manual.show_keys, window, self.actions.all)),
            add("&About", partial(manual.show_about, window)),
        ]

    def _add_toolbar(self) -> None:
        bar = self._toolbar = self._window.addToolBar("Toolbar")
        bar.setMovable(False)
        bar.toggleViewAction().setVisible(False)
        bar.setIconSize(QSize(20, 20))
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        fill(bar, self._tools)
        space = QWidget()
        space.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.goal = QComboBox()
        self.goal.addItems(["Lowest total", "Highest total"])
        self.goal.activated.connect(lambda n: self._window.editing.set("Goal", maximize=bool(n)))
        label = QLabel("&Goal ")
        label.setBuddy(self.goal)
        self.solve_button = QPushButton("Solve  F5")
        self.solve_button.setStyleSheet(_SOLVE_STYLE)
        self.solve_button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.solve_button.clicked.connect(self.solve.trigger)
        for widget in (space, label, self.goal, QLabel(" "), self.solve_button, QLabel(" ")):
            bar.addWidget(widget)

    def _remembered(self, text: str, key: str, apply: Callable[[bool], object]) -> QAction:
        preferences = self._window.preferences

        def switch(on: bool) -> None:
            preferences.set(key, on)
            apply(on)

        action = self.actions.add(text, switch, checkable=True)
        action.setChecked(preferences.get(key, False))
        apply(action.isChecked())
        return action

    def _list_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in self._window.preferences.recent():
            menu.addAction(str(path).replace("&", "&&"), partial(self._window.opening.open, path))
        if menu.isEmpty():
            menu.addAction("None yet").setEnabled(False)

    def _name_menu(self, side: Side, point: QPoint) -> None:
        grid = self._window.grid
        if (place := grid.labels[side].logicalIndexAt(point)) >= 0:
            if place not in grid.selected_lines(side):
                (grid.selectRow if side == "worker" else grid.selectColumn)(place)
            _pop_up(self._side_menus[side], grid.labels[side], point)

    def _copy(self) -> None:
        if self._window.panel.list.hasFocus():
            self._window.panel.copy()
        elif sheet := self._window.sheet():
            sheet.copy()

    def _paste(self) -> None:
        if sheet := self._window.sheet():
            sheet.paste()
        elif not self._window.has_plan:
            self._window.opening.paste()

    def _show_tab(self, place: int) -> None:
        self._window.tabs.setCurrentIndex(place)
        self._window.tabs.currentWidget().setFocus()

    def _switch_pane(self) -> None:
        window = self._window
        if window.panel.list.hasFocus() or not window.document.result:
            window.tabs.currentWidget().setFocus()
        else:
            window.panel.list.setFocus()


def _pop_up(menu: QMenu, view: QAbstractScrollArea, point: QPoint) -> None:
    menu.popup(view.viewport().mapToGlobal(point))
