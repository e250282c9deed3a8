"""Tells the kinds of workbook apart, and words the ways in which opening one can fail."""

import io
import zipfile

from hungarian_gui.errors import UserError
from hungarian_gui.files.disk import MOST_BYTES
from hungarian_gui.files.formats.ods import ods_sheets
from hungarian_gui.files.formats.xls import xls_sheets
from hungarian_gui.files.formats.xlsb import xlsb_sheets
from hungarian_gui.files.formats.xlsx import xlsx_sheets
from hungarian_gui.files.sheet import Book, Sheet
from hungarian_gui.progress import Cancelled, Progress


def book_of_workbook(content: bytes, name: str, progress: Progress) -> Book:
    try:
        return Book(name, _sheets(content, name, progress))
    except (UserError, Cancelled, KeyboardInterrupt):
        raise
    except BaseException as error:  # calamine's panics are not Exceptions.
        if "encrypted" in str(error):
            raise UserError(
                f"{name} needs a password. Open it in your spreadsheet program and save a copy "
                "without one."
            ) from None
        raise UserError(
            f"{name} is damaged, cut short, too large or no workbook. Open it in your spreadsheet "
            "program, and save the table again as .xlsx."
        ) from error


def _sheets(content: bytes, name: str, progress: Progress) -> tuple[Sheet, ...]:
    if not content.startswith(b"PK"):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise ValueError("encrypted")
        return xls_sheets(content, progress)
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(entry.file_size for entry in archive.infolist()) > MOST_BYTES:
        raise UserError(
            f"{name} unpacks to over {MOST_BYTES // 10**6} MB. Save the table on its own."
        )
    if "xl/workbook.xml" in archive.namelist():
        return xlsx_sheets(content, archive, name, progress)
    if "xl/workbook.bin" in archive.namelist():
        return xlsb_sheets(content, archive, name, progress)
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise ValueError("encrypted")
    return ods_sheets(archive, progress)
