"""Reads Excel 97 workbooks through xlrd, which sees their error cells and hidden lines."""

import io
from datetime import timedelta
from typing import Any

import xlrd

from hungarian_gui.files.sheet import BadCell, Cell, Sheet
from hungarian_gui.progress import Progress


def xls_sheets(content: bytes, progress: Progress) -> tuple[Sheet, ...]:
    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )
    return tuple(_sheet(book, page, progress) for page in book.sheets())


def _sheet(book: Any, page: Any, progress: Progress) -> Sheet:
    rows, formats = [], {}
    for row in range(page.nrows):
        progress(row / page.nrows)
        cells = page.row(row)
        rows.append([_cell(book, cell) for cell in cells])
        for column, cell in enumerate(cells[:20] if row < 30 else ()):
            formats[row, column] = book.format_map[
                book.xf_list[cell.xf_index].format_key
            ].format_str
    hidden = (
        frozenset(place for place, about in lines.items() if about.hidden)
        for lines in (page.rowinfo_map, page.colinfo_map)
    )
    goal = book.name_and_scope_map.get(("solver_typ", page.number))
    maximizes = bool(goal and goal.result and goal.result.value == 1)
    return Sheet(
        page.name, rows, bool(page.visibility), next(hidden), next(hidden), formats, maximizes
    )


def _cell(book: Any, cell: Any) -> Cell:
    value: Cell = cell.value
    if cell.ctype == xlrd.XL_CELL_ERROR:
        value = BadCell(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    elif cell.ctype == xlrd.XL_CELL_DATE:
        code = book.format_map[book.xf_list[cell.xf_index].format_key].format_str.lower()
        dated = "y" in code or "d" in code
        value = xlrd.xldate_as_datetime(value, book.datemode) if dated else timedelta(cell.value)
    return value
