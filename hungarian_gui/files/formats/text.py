"""Decodes and splits CSV, TSV and other text."""

import codecs
import csv
import io
import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice

from hungarian_gui.errors import UserError
from hungarian_gui.files.packed import packed, split
from hungarian_gui.files.sheet import Book, Sheet, refuse_oversize
from hungarian_gui.plan.cells import parse_cell
from hungarian_gui.progress import Progress, unwatched

SEPARATORS = {"\t": "Tab", ";": "Semicolon", ",": "Comma", "|": "Bar", " ": "Spaces"}
_PIECE = 100_000
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}


def book_of_bytes(
    content: bytes, name: str, encoding: str | None, separator: str | None, progress: Progress
) -> Book:
    chosen = encoding or _encoding(content)
    try:
        text = content.decode(chosen).lstrip("\ufeff").rstrip("\x1a\0")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise UserError(
            f"{name}, line {line}, has a character that is not {chosen} text. Retype it, or save "
            "the file again as CSV UTF-8."
        ) from None
    if "\0" in text:
        raise UserError(f"{name} is not a table. Choose an Excel, LibreOffice or CSV file.")
    notes = () if chosen.startswith("utf") else (f"Read as {chosen} text; check accented names.",)
    if text.lstrip().startswith("<") and re.search(r"<table", text, re.IGNORECASE):
        from hungarian_gui.files.formats.web import web_sheets

        return Book(name, web_sheets(text), chosen, notes=notes)
    return replace(book_of_text(text, name, separator, progress), encoding=chosen, notes=notes)


def book_of_text(
    text: str, name: str, separator: str | None = None, progress: Progress = unwatched
) -> Book:
    if declared := re.match(r'"?sep=(.)"?[^\w\r\n]*(\r\n|\r|\n)', text, re.IGNORECASE):
        text, separator = text[declared.end() :], separator or declared[1]
    separator = separator or max(SEPARATORS, key=lambda s: _fitness(text[:200_000], s))
    if separator != " ":
        refuse_oversize(name, max(map(text.count, "\r\n")), text.count(separator))
    lines, rows, spaced = _lines(text, progress), [], separator == " "
    try:
        for line in lines:
            if '"' in line or spaced:
                # A quoted cell may run on into the next lines.
                rest = csv.reader(
                    chain([line], lines), delimiter=separator, skipinitialspace=spaced
                )
                rows.append(packed(next(rest)))
            else:
                rows.append(split(line.rstrip("\r\n"), separator))
    except csv.Error:
        raise UserError(
            f"{name}, row {len(rows) + 1}: a quotation mark is never closed. Remove or close it."
        ) from None
    return Book(name, (Sheet("", rows),), separator=separator)


def _lines(text: str, progress: Progress) -> Iterator[str]:
    """A piece at a time: StringIO takes four bytes for every character."""
    start = 0
    while start < len(text):
        progress(start / len(text))
        stop = text.find("\n", start + _PIECE) + 1 or len(text)
        yield from io.StringIO(text[start:stop], newline="")
        start = stop


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    start = content[:2000]
    if start.count(0) * 4 > len(start):
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeError:
        readable = content.decode("utf-8", "replace")
        if len(re.findall("[^\0-\x7f\ufffd]", readable)) > 2 * readable.count("\ufffd"):
            return "utf-8"
        # Western text has its accents singly; other scripts have runs of high bytes.
        if not re.search(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]", content):
            return "cp1252"
        from charset_normalizer import from_bytes

        best = from_bytes(content).best()
        return best.encoding if best else "latin-1"
    return "utf-8"


def _fitness(text: str, separator: str) -> float:
    """How well a separator gives rows of one length whose cells make sense."""
    if separator not in text:
        return 0
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        rows = [row for row in islice(reader, 60) if len(row) > 1]
    except csv.Error:
        return 0
    if not rows:
        return 0
    cells = [cell for row in rows for cell in row[:30]]
    numbers = sum(any(math.isfinite(parse_cell(c, mark)) for mark in ".,") for c in cells)
    if separator == " " and numbers * 2 < len(cells):
        return -1
    unsplit = sum("\t" in c or (";" in c and c[:1].isdigit()) for c in cells) / len(cells)
    even = Counter(map(len, rows)).most_common(1)[0][1]
    return (len(rows) + even) * (1 - unsplit) * (0.6 if separator == " " else 1)
