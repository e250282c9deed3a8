"""Reads xlsb: values through calamine, and from the records what calamine passes over."""

import io
from collections.abc import Iterator
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from hungarian_gui.errors import UserError
from hungarian_gui.files.formats.calamine import values_of
from hungarian_gui.files.sheet import BadCell, Sheet, address, put
from hungarian_gui.plan.model import MOST_CELLS
from hungarian_gui.progress import Progress

_ROW, _COLUMNS, _SHEET = 0, 60, 156
_VALUES, _ERRORS = range(2, 12), (3, 11)
_ERROR_TEXTS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


def xlsb_sheets(
    content: bytes, archive: ZipFile, file: str, progress: Progress
) -> tuple[Sheet, ...]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.bin.rels"))
    targets = {
        x.get("Id"): x.attrib["Target"] for x in links if x.attrib["Type"].endswith("/worksheet")
    }
    book, sheets = CalamineWorkbook.from_filelike(io.BytesIO(content)), []
    for entry in (
        body for kind, body in _records(archive.read("xl/workbook.bin")) if kind == _SHEET
    ):
        split = 12 + 2 * _number(entry, 8)
        link, name = entry[12:split].decode("utf-16-le"), entry[split + 4 :].decode("utf-16-le")
        if link not in targets:
            continue
        errors, hidden_rows, hidden_columns = {}, set(), set[int]()
        row = bottom = right = 0
        for kind, body in _records(archive.read("xl/" + targets[link].removeprefix("/xl/"))):
            if kind == _ROW:
                progress(0)
                row = _number(body, 0)
                if body[11] & 0x10:
                    hidden_rows.add(row)
            elif kind == _COLUMNS and body[16] & 1:
                hidden_columns.update(range(_number(body, 0), min(_number(body, 4) + 1, 2**14)))
            elif kind in _VALUES:
                bottom, right = max(bottom, row), max(right, _number(body, 0))
                if kind in _ERRORS:
                    errors[row, _number(body, 0)] = BadCell(_ERROR_TEXTS.get(body[8], "#N/A"))
        if (bottom + 1) * (right + 1) > MOST_CELLS:
            # calamine would make room for every cell up to there, and abort.
            raise UserError(
                f"{file}: sheet {name} reaches to {address(bottom, right)}. Delete any stray far "
                "cell, or save the file as .xlsx."
            )
        rows = values_of(book, name, progress)
        for place, error in errors.items():
            put(rows, *place, error)
        sheets.append(
            Sheet(name, rows, bool(entry[0]), frozenset(hidden_rows), frozenset(hidden_columns))
        )
    return tuple(sheets)


def _number(body: bytes, at: int) -> int:
    return int.from_bytes(body[at : at + 4], "little")


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Each record starts with its kind and its size, written seven bits to a byte."""
    at = 0
    while at < len(data):
        header = []
        for _ in range(2):
            value = 0
            for shift in range(0, 28, 7):
                value |= (data[at] & 0x7F) << shift
                at += 1
                if data[at - 1] < 0x80:
                    break
            header.append(value)
        yield header[0], data[at : at + header[1]]
        at += header[1]
