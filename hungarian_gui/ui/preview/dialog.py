"""Shows a sheet as it is and how it is being read, and lets the user read it otherwise."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QGridLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QPlainTextEdit,
    QPushButton,
    QSpinBox,
    QTableView,
    QWidget,
)

from hungarian_gui.errors import UserError
from hungarian_gui.files.formats import open_book
from hungarian_gui.files.formats.text import SEPARATORS
from hungarian_gui.files.reading.book import read_book
from hungarian_gui.files.reading.choices import Choices, Imported
from hungarian_gui.files.sheet import Area, Book, Sheet
from hungarian_gui.progress import Progress
from hungarian_gui.ui.banners import plain_label
from hungarian_gui.ui.preview.sheet import SheetPreview
from hungarian_gui.ui.tasks import Tasks

LANE = "preview"
_LAYOUTS = {
    "matrix": "Table of costs",
    "list": "One row per pair",
    "choices": "Ranked wishes",
    "roster": "Staff roster",
}
_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp1252": "Western",
    "mac-roman": "Western (old Mac)",
    "cp850": "Western (DOS)",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp932": "Japanese",
    "gb18030": "Chinese",
}
_HEADINGS = (
    *("Name", "First name", "Last name", "Student number", "Job", "Cost"),
    *("Skills", "Rate", "Min", "Max", "Max hours"),
    *(f"Choice {rank}" for rank in range(1, 6)),
)


class ImportDialog(QDialog):
    def __init__(
        self, book: Book, choices: Choices, tasks: Tasks, path: Path | None, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.imported: Imported | None = None
        self._book, self._choices, self._tasks, self._path = book, choices, tasks, path
        self._decoded = (choices.encoding, choices.separator)
        self.setWindowTitle(f"Is this how to read {book.name}?")
        self.resize(1020, 620)
        self.cells = QTableView()
        self.cells.setAccessibleName("The sheet")
        self.cells.setWordWrap(False)
        self.cells.setTabKeyNavigation(False)
        self.cells.setCornerButtonEnabled(False)
        self.cells.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.cells.horizontalHeader().sectionClicked.connect(self._ask_heading)
        self._shown: SheetPreview | None = None
        self._dragged = QTimer(self, singleShot=True, interval=250)
        self._dragged.timeout.connect(self._take_selection)
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName("What was read")
        self.notes.setFixedHeight(110)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.open_button = buttons.addButton("Open", QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self._stop)
        legend = (
            "Names are blue and bold, values green, and what is left out grey and slanted. "
            "Drag over the cells to choose another range. "
            "Click a column's letter to say what it holds."
        )
        grid = QGridLayout(self)
        grid.addWidget(plain_label(legend), 0, 0, 1, 2)
        grid.addWidget(self.cells, 1, 0)
        grid.addWidget(self.notes, 2, 0)
        grid.addLayout(self._settings(), 1, 1, 2, 1)
        grid.addWidget(buttons, 3, 0, 1, 2)
        grid.setColumnStretch(0, 1)
        self.open_button.setDefault(True)
        self._choose()

    def _settings(self) -> QFormLayout:
        form = self._form = QFormLayout()
        self.boxes: dict[str, QComboBox] = {}

        def offer(
            label: str, field: str, options: Mapping[Any, str], guess: str = "Automatic"
        ) -> None:
            box = self.boxes[field] = QComboBox()
            box.setMaximumWidth(200)
            for value, text in {None: guess, **options}.items():
                box.addItem(text, value)
            box.setCurrentIndex(max(box.findData(getattr(self._choices, field)), 0))
            box.currentIndexChanged.connect(partial(self._box_changed, field))
            form.addRow(label, box)

        if len(self._book.sheets) > 1:
            offer(
                "&Sheet",
                "sheet",
                {s.name: s.name + " (hidden)" * s.hidden for s in self._book.sheets},
            )
        self.range = QLineEdit(self._choices.range or "", placeholderText="Automatic")
        self.range.setMaximumWidth(200)
        self.range.textEdited.connect(lambda text: self._choose(range=text.strip() or None))
        form.addRow("&Range", self.range)
        offer("&Layout", "layout", _LAYOUTS)
        offer("&Goal", "maximize", {False: "Lowest total", True: "Highest total"})
        offer("A &blank is", "blank", {"zero": "Zero"}, "Not allowed")
        offer("A &tick is", "marks", {"forbidden": "Not allowed"}, "Allowed")
        offer("&Decimal mark", "decimal", {".": "Point: 1,234.5", ",": "Comma: 1.234,5"})
        if self._path and self._book.separator:
            offer("Se&parator", "separator", SEPARATORS)
        if self._path and self._book.encoding:
            offer("&Encoding", "encoding", _ENCODINGS)
        self.seats = QSpinBox(maximum=100_000)
        self.seats.setSpecialValueText("As in the file")
        self.seats.setValue(self._choices.seats or 0)
        self.seats.valueChanged.connect(lambda seats: self._choose(seats=seats or None))
        form.addRow("Se&ats per job", self.seats)
        self._jobs = QPushButton("Choose a file…", autoDefault=False)
        self._jobs.setMaximumWidth(200)
        self._jobs.clicked.connect(self._choose_jobs)
        form.addRow("&Jobs or seats", self._jobs)
        self.codes = QListWidget()
        self.codes.setMaximumWidth(200)
        self.codes.itemChanged.connect(self._code_ticked)
        form.addRow("Means a day o&ff", self.codes)
        form.setRowVisible(self.codes, False)
        return form

    def _code_ticked(self, item: QListWidgetItem) -> None:
        off = item.checkState() == Qt.CheckState.Checked
        self._choose(days_off={**self._choices.days_off, item.data(Qt.ItemDataRole.UserRole): off})

    def _show_codes(self, codes: Mapping[str, bool]) -> None:
        self._form.setRowVisible(self.codes, bool(codes))
        self.codes.clear()
        for code, off in codes.items():
            item = QListWidgetItem(code or "(blank)")
            item.setData(Qt.ItemDataRole.UserRole, code)
            item.setCheckState(Qt.CheckState.Checked if off else Qt.CheckState.Unchecked)
            self.codes.addItem(item)

    def _hide_idle_settings(self, imported: Imported) -> None:
        costs = imported.layout in ("matrix", "list")
        ticks = imported.findings.only_marks
        bearing = {
            "maximize": costs,
            "blank": costs and not ticks,
            "marks": ticks,
            "decimal": imported.layout != "choices" and not ticks,
        }
        for field, bears in bearing.items():
            box = self.boxes[field]
            self._form.setRowVisible(box, bears or box.currentIndex() > 0)

    def _ask_heading(self, column: int) -> None:
        self.cells.clearSelection()
        others = {c: heading for c, heading in self._choices.headings.items() if c != column}
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction("As its heading says", lambda: self._choose(headings=others))
        for heading in ("", *_HEADINGS):
            choose = partial(self._choose, headings={**others, column: heading})
            menu.addAction(heading or "Leave it out", choose)
        header = self.cells.horizontalHeader()
        menu.popup(
            header.mapToGlobal(QPoint(header.sectionViewportPosition(column), header.height()))
        )

    def _box_changed(self, field: str, place: int) -> None:
        if field == "sheet":
            self.range.clear()
            self._choices = replace(self._choices, range=None, headings={})
        self._choose(**{field: self.boxes[field].itemData(place)})

    def _choose_jobs(self) -> None:
        folder = str(self._path.parent) if self._path else ""
        name, _ = QFileDialog.getOpenFileName(self, "Choose the table of jobs or seats", folder)
        self._jobs.setText(Path(name).name if name else "Choose a file…")
        self._choose(jobs=Path(name) if name else None)

    def _take_selection(self) -> None:
        selection = self.cells.selectionModel().selection()
        if QApplication.mouseButtons():
            self._dragged.start()
        elif selection.count() and (part := selection.first()).width() * part.height() > 1:
            self.range.setText(
                str(Area(part.top(), part.left(), part.bottom() + 1, part.right() + 1))
            )
            sheet = self._shown.sheet.name if self._shown else None
            self._choose(range=self.range.text(), sheet=sheet or None)

    def _choose(self, **changes: Any) -> None:
        choices = replace(self._choices, **changes)
        if changes and choices == self._choices:
            return
        self._choices = choices
        book, path, decoded = self._book, self._path, self._decoded
        self.open_button.setEnabled(False)

        def work(progress: Progress) -> tuple[Book, Imported | UserError]:
            again = path and (choices.encoding, choices.separator) != decoded
            fresh = (
                open_book(path, choices.encoding, choices.separator, progress)
                if path and again
                else book
            )
            try:
                return fresh, read_book(fresh, choices, progress)
            except UserError as error:
                return fresh, error

        self._tasks.start(LANE, work, self._show, lambda error: self.notes.setPlainText(str(error)))

    def _show(self, outcome: tuple[Book, Imported | UserError]) -> None:
        self._book, read = outcome
        self._decoded = (self._choices.encoding, self._choices.separator)
        self.imported = read if isinstance(read, Imported) else None
        self.notes.setPlainText(
            "\n".join(self.imported.findings.notes) if self.imported else str(read)
        )
        self.open_button.setEnabled(bool(self.imported))
        self._show_codes(self.imported.findings.days_off if self.imported else {})
        if self.imported:
            self._hide_idle_settings(self.imported)
        sheets = (sheet for sheet in self._book.sheets if self._choices.sheet in (None, sheet.name))
        sheet = self.imported.sheet if self.imported else next(sheets, Sheet("", []))
        shown = SheetPreview(sheet, self.imported)
        self.cells.setModel(shown)
        self._shown = shown
        self.cells.selectionModel().selectionChanged.connect(lambda: self._dragged.start())
        if self.imported:
            self.cells.scrollTo(shown.index(self.imported.area.top, self.imported.area.left))

    def _stop(self) -> None:
        self._dragged.stop()
        self._tasks.cancel(LANE)
