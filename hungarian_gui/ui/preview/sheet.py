"""A sheet as an item model, coloured by how each cell is being read."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtWidgets import (
    QApplication,
)

from hungarian_gui.files.reading.choices import Imported
from hungarian_gui.files.sheet import Sheet, letters, text_of
from hungarian_gui.ui.grid.models import (
    ACROSS,
    DISPLAY,
    FILL,
    INK,
    ROOT,
    SPOKEN,
    TOOLTIP,
    Index,
    tooltip,
)
from hungarian_gui.ui.theme import colours, scaled

_FONT = Qt.ItemDataRole.FontRole
_TONES = {"Name": "info", "Value": "good", "Not a number": "error", "Left out": "muted"}


class SheetPreview(QAbstractTableModel):
    def __init__(self, sheet: Sheet, imported: Imported | None) -> None:
        super().__init__()
        self.sheet = sheet
        self._found = imported.findings if imported else None
        self._headings = imported.choices.headings if imported else {}
        self._bad = set(self._found.bad_cells.values()) if self._found else set()
        self._width = max(map(len, sheet.rows), default=0)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.sheet.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._width

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = DISPLAY) -> Any:
        if role != DISPLAY:
            return None
        if orientation != ACROSS:
            return str(section + 1)
        return f"{letters(section)} {self._headings.get(section, '')} ▾"

    def data(self, index: Index, role: int = DISPLAY) -> Any:
        if role not in (DISPLAY, TOOLTIP, SPOKEN, FILL, INK, _FONT) or not index.isValid():
            return None
        text = text_of(self.sheet.cell(index.row(), index.column()))
        use = self._use(index.row(), index.column())
        tone = getattr(colours(), _TONES[use])
        if role == _FONT:
            font = scaled(QApplication.font(), bold=use in ("Name", "Not a number"))
            font.setItalic(use == "Left out")
            return font
        said = f"{use}: {text}"
        answers: dict[int, Any] = {
            DISPLAY: text,
            TOOLTIP: tooltip(said),
            SPOKEN: said,
            FILL: tone.fill,
            INK: tone.ink,
        }
        return answers[role]

    def _use(self, row: int, column: int) -> str:
        found = self._found
        if not found or (column not in found.cost_columns and column not in found.label_columns):
            return "Left out"
        if row == found.label_row or (row in found.used_rows and column in found.label_columns):
            return "Name"
        if (row, column) in self._bad:
            return "Not a number"
        return "Value" if row in found.used_rows else "Left out"
