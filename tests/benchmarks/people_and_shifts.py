"""Times the People and Shifts pages on a large plan: `python -m tests.benchmarks.people_and_shifts [PLAN]`."""

import os
import sys
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QApplication

from core.formats.files import read_plan
from gui import theme
from gui.document import Document
from gui.editors.fields.sheet_model import Entry
from gui.editors.people.page import PeoplePage
from gui.editors.shifts.page import ShiftsPage
from tests.benchmarks.window import generated, report, timed


def time_page(page, sheet, name, entries):
    page.resize(1290, 600)
    report(f"{name}: show", "", [timed(page.show)])
    report(f"{name}: edit", 100, [timed(partial(sheet.enter, [entry])) for entry in entries])
    report(f"{name}: undo", 100, [timed(page.document.history.undo) for _ in entries])
    report(f"{name}: frame", 33, [timed(page.update) for _ in range(20)])
    page.hide()


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    theme.apply(dark=False)
    document = Document(read_plan(Path(sys.argv[1])) if sys.argv[1:] else generated(5000))
    people, shifts = PeoplePage(document), ShiftsPage(document)
    print(f"{'milliseconds':46}{'mean':>8}{'worst':>8}{'own':>8}{'target':>8}")
    time_page(people, people.people.sheet, "People", [Entry(row, 1, "95%") for row in range(10)])
    time_page(shifts, shifts.shifts, "Shifts", [Entry(0, 1, f"5:{minute}") for minute in range(10, 20)])
    document.review(wait=True)
    application.quit()


if __name__ == "__main__":
    main()
