"""Reads workbooks, keeping calamine from what would mislead it or bring the program down."""

import contextlib
import io
import multiprocessing
import sys
import zipfile
from multiprocessing.connection import Connection

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from hungarian_gui.errors import UserError
from hungarian_gui.files.disk import MOST_BYTES
from hungarian_gui.files.formats.xlsx import xlsx_sheets
from hungarian_gui.files.sheet import Book, Sheet
from hungarian_gui.progress import Cancelled, Progress

_BLIND_SPOT = (
    "In this kind of workbook an error such as #DIV/0! can look like a blank, and hidden rows "
    "like any others. Save it as .xlsx to have those found."
)


def book_of_workbook(content: bytes, name: str, progress: Progress) -> Book:
    try:
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise PasswordError
        if content.startswith(b"PK"):
            archive = zipfile.ZipFile(io.BytesIO(content))
            if sum(entry.file_size for entry in archive.infolist()) > MOST_BYTES:
                raise UserError(f"{name} unpacks to over 1 GB. Save the table on its own.")
            if "xl/workbook.xml" in archive.namelist():
                return Book(name, xlsx_sheets(content, archive, progress))
        return Book(name, _read_apart(content, progress), notes=(_BLIND_SPOT,))
    except (UserError, Cancelled, KeyboardInterrupt):
        raise
    except PasswordError:
        raise UserError(
            f"{name} needs a password. Open it in your spreadsheet program and save a copy without."
        ) from None
    except BaseException as error:  # calamine's panics are not Exceptions.
        raise UserError(
            f"{name} is damaged, cut short, too large or no workbook. Open it in your spreadsheet "
            "program, and save the table again as .xlsx."
        ) from error


def _read_apart(content: bytes, progress: Progress) -> tuple[Sheet, ...]:
    """In a child process, because one stray far cell makes calamine abort."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe(duplex=False)
    child = context.Process(target=_send_sheets, args=(content, theirs), daemon=True)
    child.start()
    theirs.close()
    try:
        while not ours.poll(0.05):
            progress(0)
        sheets: tuple[Sheet, ...] | None = ours.recv()
    finally:
        child.kill()
        child.join()
        ours.close()
    if sheets is None:
        raise PasswordError
    return sheets


def _send_sheets(content: bytes, pipe: Connection) -> None:
    """Send the sheets, or None for a locked workbook, or nothing for a damaged one."""
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (2 * MOST_BYTES, 2 * MOST_BYTES))
    with contextlib.suppress(BaseException):
        try:
            book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        except PasswordError:
            pipe.send(None)
            return
        pipe.send(
            tuple(
                Sheet(
                    about.name,
                    book.get_sheet_by_name(about.name).to_python(skip_empty_area=False),
                    about.visible != SheetVisibleEnum.Visible,
                )
                for about in book.sheets_metadata
                if about.typ == SheetTypeEnum.WorkSheet
            )
        )
