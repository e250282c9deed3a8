"""Finds the blocks of a sheet that could be a table, past titles, footnotes and gaps."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from hungarian_gui.files.reading.table import is_number, is_word, mostly_words
from hungarian_gui.files.reading.words import EXPORT_CORNER, YES
from hungarian_gui.files.sheet import Area, Cell, Sheet, text_of

_WIDEST_GAP = 2


def blocks(sheet: Sheet) -> list[Area]:
    """From the top down."""
    filled = {
        row: _filled(cells) for row, cells in enumerate(sheet.rows) if any(map(text_of, cells))
    }
    if text_of(sheet.cell(0, 0)).startswith(EXPORT_CORNER):
        return [Area(0, 0, max(filled) + 1, max(columns[-1] for columns in filled.values()) + 1)]
    bands: list[list[int]] = []
    for band in runs(list(filled)):
        if bands and _continues(sheet, filled, bands[-1], band):
            bands[-1] += band
        else:
            bands.append(band)
    return [
        _trimmed(sheet, filled, band, columns)
        for band in bands
        for columns in _side_by_side(sheet, filled, band)
    ]


def promise(sheet: Sheet, area: Area) -> int:
    """How much a block looks like costs: 3 if it does, down to 0 for a stray line."""
    if min(area.bottom - area.top, area.right - area.left) < 2:
        return 0
    texts = {
        text_of(cell)
        for row in sheet.rows[area.top + 1 : min(area.bottom, area.top + 30)]
        for cell in row[area.left + 1 : min(area.right, area.left + 30)]
    }
    numbers = {text for text in texts if is_number(text)}
    if numbers - {"0", "1"}:
        return 3
    return 2 if numbers or any(text.casefold() in YES for text in texts) else 1


def _filled(cells: Sequence[Cell]) -> Sequence[int]:
    if len(cells) > 200 and "" not in cells:
        return range(len(cells))
    return [column for column, cell in enumerate(cells) if cell != "" and text_of(cell)]


def runs(numbers: list[int]) -> Iterator[list[int]]:
    for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
        yield [number for _, number in run]


def _continues(
    sheet: Sheet, filled: dict[int, Sequence[int]], above: list[int], band: list[int]
) -> bool:
    """Whether the rows after an empty one are more of the same table, not a new heading."""
    first, last = filled[band[0]], filled[above[-1]]
    if band[0] - above[-1] > _WIDEST_GAP + 1 or max(len(filled[row]) for row in band) < 2:
        return False
    heading = max((filled[row] for row in above[:4]), key=len)
    if len(heading) < 2 or first[0] > last[0] or first[-1] > max(heading[-1], last[-1]):
        return False
    cells = [sheet.cell(band[0], column) for column in first[1:]]
    before = [sheet.cell(above[-1], column) for column in first[1:]]
    return (
        not mostly_words(cells)
        or (len(above) > 1 and mostly_words(before))
        or any(is_number(a) and is_number(b) for a, b in zip(cells, before, strict=True))
        or (len(above) == 1 and len(first) <= len(last) and mostly_words(before))
    )


def _side_by_side(sheet: Sheet, filled: dict[int, Sequence[int]], band: list[int]) -> list[range]:
    """Split at empty columns, where what follows has names of its own or lies far off."""
    used = sorted(
        set[int]().union(
            *{filled[r] if isinstance(filled[r], range) else tuple(filled[r]) for r in band}
        )
    )
    parts: list[range] = []
    for run in runs(used):
        near = parts and run[0] - parts[-1].stop <= _WIDEST_GAP
        named = mostly_words([sheet.cell(row, run[0]) for row in band[1:]])
        numbers = len(run) > 1 and any(is_number(sheet.cell(row, run[1])) for row in band[1:40])
        if near and not (named and numbers and len(parts[-1]) > 1):
            parts[-1] = range(parts[-1].start, run[-1] + 1)
        else:
            parts.append(range(run[0], run[-1] + 1))
    return parts


def _trimmed(
    sheet: Sheet, filled: dict[int, Sequence[int]], band: list[int], columns: range
) -> Area:
    """Without the titles right above the table, and the footnotes right below."""

    def inside(row: int) -> list[int]:
        return [column for column in filled[row] if column in columns]

    rows = [row for row in band if any(column in columns for column in filled[row])]
    widest = max(len(inside(row)) for row in rows[:20])
    while len(rows) > 1 and len(top := inside(rows[0])) < widest:
        heading_next = mostly_words([sheet.cell(rows[1], c) for c in inside(rows[1])[1:]])
        lone = len(top) == 1 and is_word(sheet.cell(rows[0], top[0]))
        title = lone and (widest > 2 or top[0] == columns.start or heading_next)
        if not title and not (heading_next and len(top) * 2 <= widest):
            break
        rows.pop(0)
    while len(rows) > 1 and widest > 1 and len(last := inside(rows[-1])) == 1:
        text = text_of(sheet.cell(rows[-1], last[0]))
        if len(text.split()) < 5 and not text.startswith(("*", "#")) and ": " not in text:
            break
        rows.pop()
    left = min(next(c for c in filled[row] if c in columns) for row in rows)
    return Area(rows[0], left, rows[-1] + 1, columns.stop)
