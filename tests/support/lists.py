"""Task lists written on the spot, and short ways to say what was read from them."""

import io

import pytest
from openpyxl import Workbook

from core.formats.reading import ReadError, ReadOptions
from core.formats.tables.opening import book_of
from core.formats.tables.read import read_book


def read(content, base=None, **options):
    """`content` is the text or the bytes of a file."""
    data = content.encode() if isinstance(content, str) else content
    return read_book(book_of(data, "List", options.get("encoding")), ReadOptions(**options), base)


def faults(content, base=None, **options):
    with pytest.raises(ReadError) as refusal:
        read(content, base, **options)
    return refusal.value.faults


def workbook(change=None, **sheets):
    """The bytes of a workbook with these rows on these sheets, after `change(book)`."""
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if change:
        change(book)
    return saved(book)


def saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def durations(plan):
    return {task.label: task.duration for task in plan.tasks}


def links(plan):
    return {(link.source, link.target, link.type, link.lag, link.elapsed) for link in plan.links}


def pairs(plan):
    return {(link.source, link.target) for link in plan.links}


def needs(plan):
    return {task.label: [(need.skill, need.count, need.level) for need in task.needs] for task in plan.tasks}


def told(imported, *words):
    """Whether one note holds all these words."""
    return any(all(word in note for word in words) for note in imported.notes)
