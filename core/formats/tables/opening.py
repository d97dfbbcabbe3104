"""A file or pasted cells as a book of sheets. What a file holds counts for more than its extension."""

from pathlib import Path

from core.formats import limits
from core.formats.reading import Imported, ReadOptions, Report
from core.formats.tables.delimited import read_delimited
from core.formats.tables.grid import Book
from core.formats.tables.read import read_book
from core.formats.tables.xlsx import read_workbook
from core.formats.text import decode_text
from core.model.language import tr
from core.model.problem import InputError

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def import_table(path: Path, options: ReadOptions) -> Imported:
    return read_book(open_book(path, options.encoding), options)


def open_book(path: Path, encoding: str | None = None) -> Book:
    return book_of(limits.read_within(path, limits.TABLE_BYTES), path.stem, encoding)


def book_of(data: bytes, name: str, encoding: str | None = None) -> Book:
    if data.startswith(_ZIP):
        return read_workbook(data, name)
    if data.startswith(_OLD_OFFICE):
        raise InputError(tr("This workbook has a password, or is an old .xls. Save it as .xlsx, without a password."))
    report = Report()
    sheet = read_delimited(decode_text(data, report, encoding))
    sheet.file_name = name
    return Book(name, [sheet], report.notes)


def pasted_book(text: str) -> Book:
    limits.check_size(len(text), limits.TABLE_BYTES)
    return Book("", [read_delimited(text)])
