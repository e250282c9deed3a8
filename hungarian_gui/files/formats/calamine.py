"""Takes a sheet's values from calamine."""

from typing import Any

from python_calamine import CalamineWorkbook

from hungarian_gui.files.sheet import Cell
from hungarian_gui.progress import Progress


def values_of(book: CalamineWorkbook, name: str, progress: Progress) -> list[list[Cell]]:
    """From A1 on, and a row at a time: one call for all would freeze the window."""
    sheet: Any = book.get_sheet_by_name(name)
    if not sheet.end:
        return []
    height, width = (last + 1 for last in sheet.end)
    rows = []
    for row in sheet.iter_rows():
        progress(0)
        rows.append([""] * (width - len(row)) + row)
    return [[] for _ in range(height - len(rows))] + rows
