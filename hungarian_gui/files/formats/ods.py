"""Reads LibreOffice workbooks. calamine would blank their errors, and abort on a far cell."""

import re
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from hungarian_gui.files.sheet import BadCell, Cell, Sheet
from hungarian_gui.plan.model import MOST_CELLS
from hungarian_gui.progress import Progress

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_MOST_LINES = 2**20


def ods_sheets(archive: ZipFile, progress: Progress) -> tuple[Sheet, ...]:
    sheets, hiding_styles, cells = [], set(), 0
    rows: list[list[Cell]] = []
    hidden_rows, hidden_columns, columns = set[int](), set[int](), 0
    with archive.open("content.xml") as file:
        for _, element in iterparse(file):
            if element.tag == f"{_TABLE}table-row":
                progress(0)
                row, lines = _row(element), _lines(element, "rows", len(rows))
                if (cells := cells + len(row) * len(lines)) > 2 * MOST_CELLS:
                    raise MemoryError
                if row and _is_hidden(element):
                    hidden_rows.update(lines)
                rows += [row] * len(lines)
                element.clear()
            elif element.tag == f"{_TABLE}table-column":
                lines = _lines(element, "columns", columns)
                hidden_columns.update(lines if _is_hidden(element) else ())
                columns = lines.stop
            elif element.tag == f"{_STYLE}style":
                if any(child.get(f"{_TABLE}display") == "false" for child in element):
                    hiding_styles.add(element.get(f"{_STYLE}name"))
            elif element.tag == f"{_TABLE}table":
                while rows and not rows[-1]:
                    rows.pop()
                hidden = element.get(f"{_TABLE}style-name") in hiding_styles
                name = element.get(f"{_TABLE}name", "")
                sheets.append(
                    Sheet(name, rows, hidden, frozenset(hidden_rows), frozenset(hidden_columns))
                )
                rows, hidden_rows, hidden_columns, columns = [], set(), set(), 0
    return tuple(sheets)


def _lines(element: Element, kind: str, start: int) -> range:
    repeats = int(element.get(f"{_TABLE}number-{kind}-repeated", 1))
    return range(start, min(start + repeats, _MOST_LINES))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _row(element: Element) -> list[Cell]:
    row: list[Cell] = []
    column = 0
    for child in element:
        lines = _lines(child, "columns", column)
        if (cell := _cell(child)) != "":
            row += [""] * (column - len(row))
            row += [cell] * len(lines)
        column = lines.stop
    return row


def _cell(element: Element) -> Cell:
    kind, formula = element.get(f"{_OFFICE}value-type"), element.get(f"{_TABLE}formula")
    paragraphs = element.findall("{*}p")
    for space in element.iterfind(".//{*}s"):
        space.text = " "
    text = "\n".join("".join(paragraph.itertext()) for paragraph in paragraphs)
    if "error" in element.attrib.values() or (formula and text.startswith(("#", "Err:"))):
        return BadCell(text or "#ERROR")
    if formula and not kind and not paragraphs:
        return BadCell(formula.removeprefix("of:"))
    if kind in ("float", "currency", "percentage"):
        return float(element.attrib[f"{_OFFICE}value"])
    if kind == "date":
        return datetime.fromisoformat(element.attrib[f"{_OFFICE}date-value"])
    if kind == "boolean":
        return element.get(f"{_OFFICE}boolean-value") == "true"
    if time := re.fullmatch(r"PT(\d+)H(\d+)M([\d.]+)S", element.get(f"{_OFFICE}time-value", "")):
        return timedelta(hours=int(time[1]), minutes=int(time[2]), seconds=float(time[3]))
    return text
