"""Reads xlsx: values through calamine, and from the XML what calamine passes over in silence."""

import html
import io
import re
import warnings
from collections.abc import Iterator
from contextlib import closing
from typing import Any
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from hungarian_gui.files.formats.calamine import values_of
from hungarian_gui.files.sheet import BadCell, Cell, Sheet, place_of, put, refuse_oversize
from hungarian_gui.plan.model import MOST_CELLS
from hungarian_gui.progress import Progress

_PIECE = 1_000_000
_SUSPECT = re.compile(rb"""<c ([^>]*)(?<!/)>(<f[ >/].*?|<v>#.*?)</c>""", re.DOTALL)
_COLUMN = re.compile(rb" r=.([A-Z]+)")
_HIDDEN = re.compile(rb"""<(row|col) ([^>]*hidden=["'](?:1|true)["'][^>]*)>""")


def xlsx_sheets(
    content: bytes, archive: ZipFile, file: str, progress: Progress
) -> tuple[Sheet, ...]:
    import openpyxl

    quick = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = []
    with warnings.catch_warnings(action="ignore"):
        careful = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        with closing(careful):
            for name, hidden, source in _parts(archive):
                xml = _Xml(source, progress)
                refuse_oversize(f"{file}, sheet {name},", xml.count(b"<row "), xml.count(b"<v>"))
                rows: list[list[Cell]]
                page: Any = careful[name] if name in careful.sheetnames else None
                if xml.extent() <= MOST_CELLS:
                    rows = values_of(quick, name, progress)
                else:
                    page.reset_dimensions()
                    rows = [_row(row, progress) for row in page.iter_rows(values_only=True)]
                _mark_bad_cells(rows, xml)
                settings = _formats(page), _solver_maximizes(page)
                sheets.append(Sheet(name, rows, hidden, *_hidden_lines(xml), *settings))
    return tuple(sheets)


def _parts(archive: ZipFile) -> Iterator[tuple[str, bool, bytes]]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {
        x.get("Id"): x.attrib["Target"] for x in links if x.attrib["Type"].endswith("/worksheet")
    }
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        if target := targets.get(link):
            xml = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
            if prefix := re.search(rb"<(\w+:)worksheet", xml[:2000]):
                xml = xml.replace(b"<" + prefix[1], b"<").replace(b"</" + prefix[1], b"</")
            yield sheet.attrib["name"], sheet.get("state", "visible") != "visible", xml


class _Xml:
    """A sheet's XML in pieces of whole rows: one search of it all would freeze the window."""

    def __init__(self, xml: bytes, progress: Progress) -> None:
        self._xml, self._progress = xml, progress

    def __iter__(self) -> Iterator[bytes]:
        xml, start = self._xml, 0
        while start < len(xml):
            self._progress(0)
            found = xml.find(b"<row ", start + _PIECE)
            stop = len(xml) if found < 0 else found
            yield xml[start:stop]
            start = stop

    def count(self, tag: bytes) -> int:
        return sum(piece.count(tag) for piece in self)

    def found(self, pattern: re.Pattern[bytes], *clues: bytes) -> Iterator[Any]:
        """The matches in the pieces that hold one of the clues."""
        for piece in self:
            if any(clue in piece for clue in clues):
                yield from pattern.findall(piece)

    def extent(self) -> int:
        """The cells that calamine would make room for. A sheet's declared size can be wrong."""
        last_row = re.search(rb"\br=.(\d+)", self._xml[max(self._xml.rfind(b"<row "), 0) :])
        columns = {b"A", *self.found(_COLUMN, b" r=")}
        widest = place_of(max(columns, key=lambda c: (len(c), c)).decode() + "1") or (0, 0)
        return int(last_row[1]) * (widest[1] + 1) if last_row else 0


def _row(values: tuple[Any, ...], progress: Progress) -> list[Cell]:
    progress(0)
    return ["" if value is None else value for value in values]


def _attribute(attributes: bytes, name: bytes) -> str:
    found = re.search(rb"\b" + name + rb"""=["']([^"']*)""", attributes)
    return found[1].decode() if found else ""


def _mark_bad_cells(rows: list[list[Cell]], xml: _Xml) -> None:
    for attributes, inside in xml.found(_SUSPECT, b"<f", b"<v>#"):
        value, kind = re.search(rb"<v[^>/]*>([^<]+)", inside), _attribute(attributes, b"t")
        if kind == "e" and value:
            text = value[1].decode()
        elif not value and kind not in ("str", "inlineStr"):
            formula = re.search(rb"<f[^>]*>([^<]*)", inside)
            text = "=" + html.unescape(formula[1].decode() if formula else "")
        else:
            continue
        if not (place := place_of(_attribute(attributes, b"r"))):
            raise ValueError("A cell with no value does not say where it is")
        put(rows, *place, BadCell(text))


def _hidden_lines(xml: _Xml) -> tuple[frozenset[int], frozenset[int]]:
    rows, columns = set(), set[int]()
    for tag, attributes in xml.found(_HIDDEN, b"hidden="):
        if tag == b"row":
            rows.add(int(_attribute(attributes, b"r") or 0) - 1)
        else:
            first, last = (int(_attribute(attributes, end)) for end in (b"min", b"max"))
            columns.update(range(first - 1, min(last, 2**14)))
    return frozenset(rows), frozenset(columns)


def _formats(page: Any) -> dict[tuple[int, int], str]:
    corner = page.iter_rows(max_row=30, max_col=20) if page else ()
    return {
        (cell.row - 1, cell.column - 1): cell.number_format
        for row in corner
        for cell in row
        if cell.value is not None and cell.number_format != "General"
    }


def _solver_maximizes(page: Any) -> bool:
    goal = getattr(page, "defined_names", {}).get("solver_typ")
    return bool(goal and goal.value == "1")
