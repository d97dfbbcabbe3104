import pytest
from msgspec.structs import replace
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QFileDialog, QWidget

from core.reports.choices import Choices
from core.reports.press import Press, build_report
from gui.document import Document
from gui.printing import actions
from gui.printing.chooser import Chooser
from gui.printing.preview import PreviewDialog
from tests.support.small_week import small_week


@pytest.fixture
def parent(qtbot):
    widget = QWidget()
    qtbot.addWidget(widget)
    return widget


def choose_file(monkeypatch, path):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))


def choose_printer(monkeypatch, path, pages=None):
    def answer(dialog):
        dialog.printer().setOutputFileName(str(path))
        if pages:
            dialog.printer().setFromTo(*pages)
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", answer)


@pytest.mark.parametrize("run", [actions.preview, actions.print_now, actions.save_pdf])
def test_without_a_schedule_the_user_is_told_to_solve(parent, boxes, run):
    run(parent, Document(replace(small_week(), schedule=None)))
    assert "Solve" in boxes.shown[0]


def test_saving_adds_the_extension_but_never_replaces_a_file_unasked(parent, boxes, monkeypatch, tmp_path):
    choose_file(monkeypatch, tmp_path / "week 1.2")
    actions.save_pdf(parent, Document(small_week()))
    actions.save_pdf(parent, Document(replace(small_week(), name="Other")))
    assert "Bay" in PdfReader(tmp_path / "week 1.2.pdf").pages[0].extract_text()
    assert "already there" in boxes.shown[0]


def test_a_file_that_cannot_be_written_is_named(parent, boxes, monkeypatch, tmp_path):
    choose_file(monkeypatch, tmp_path / "missing" / "roster.pdf")
    actions.save_pdf(parent, Document(small_week()))
    assert "roster.pdf" in boxes.shown[0]


def test_a_page_range_beyond_the_report_is_explained(parent, boxes, monkeypatch, tmp_path):
    choose_printer(monkeypatch, tmp_path / "printer.pdf", pages=(4, 5))
    actions.print_now(parent, Document(small_week()))
    assert "page 1" in boxes.shown[0]


def test_the_preview_prints_on_the_paper_chosen_in_it(parent, qtbot, monkeypatch, tmp_path):
    choose_printer(monkeypatch, tmp_path / "printer.pdf")
    dialog = PreviewDialog(parent, build_report(small_week(), "roster"))
    dialog.show()
    qtbot.waitExposed(dialog)
    dialog.paper.setCurrentText("A4")
    qtbot.keyClick(dialog.paper, Qt.Key.Key_Down)
    assert dialog.place.text().strip() == "Page 1 of 1"
    qtbot.mouseClick(dialog.print_button, Qt.MouseButton.LeftButton)
    (page,) = PdfReader(tmp_path / "printer.pdf").pages
    assert round(page.mediabox.height) == 792 and "Refit" in page.extract_text()
    assert not dialog.isVisible()


def opened(parent, qtbot, plan, report):
    chooser = Chooser(Press(plan), report, Choices())
    dialog = PreviewDialog(parent, chooser)
    qtbot.addWidget(dialog)
    dialog.show()
    qtbot.waitExposed(dialog)
    return dialog, chooser


def test_the_preview_offers_only_what_applies(parent, qtbot):
    plan = small_week()
    _, chooser = opened(parent, qtbot, plan, "costs")
    assert (chooser.name, chooser.reports.count()) == ("roster", 5)
    assert [key for key, box in chooser.boxes.items() if box.isVisible()] == ["day", "shift", "trade"]
    paid = replace(plan, people=tuple(replace(person, rate=20) for person in plan.people))
    _, chooser = opened(parent, qtbot, paid, "costs")
    assert chooser.name == "costs"
    assert not any(box.isVisible() for box in chooser.boxes.values())


def test_what_is_chosen_in_the_preview_is_what_is_saved(parent, qtbot, monkeypatch, tmp_path):
    choose_file(monkeypatch, tmp_path / "cards.pdf")
    dialog, chooser = opened(parent, qtbot, small_week(), "roster")
    qtbot.keyClick(chooser.boxes["day"], Qt.Key.Key_Down)
    cards = chooser.reports.visualItemRect(chooser.reports.item(2)).center()
    qtbot.mouseClick(chooser.reports.viewport(), Qt.MouseButton.LeftButton, pos=cards)
    assert dialog.place.text().strip() == "Page 1 of 3"
    qtbot.keyClick(chooser.boxes["shift"], Qt.Key.Key_End)
    assert dialog.empty.isVisible() and not dialog.print_button.isEnabled()
    qtbot.keyClick(chooser.boxes["shift"], Qt.Key.Key_Up)
    dialog.save_action.trigger()
    (page,) = PdfReader(tmp_path / "cards.pdf").pages
    assert "Cy" in page.extract_text()


def test_a3_for_the_chart_leaves_the_paper_of_the_tables_alone(parent, qtbot, monkeypatch, tmp_path):
    choose_printer(monkeypatch, tmp_path / "printer.pdf")
    dialog, _ = opened(parent, qtbot, small_week(), "gantt")
    qtbot.keyClick(dialog.paper, Qt.Key.Key_End)
    qtbot.mouseClick(dialog.print_button, Qt.MouseButton.LeftButton)
    box = PdfReader(tmp_path / "printer.pdf").pages[0].mediabox
    assert (round(box.width), round(box.height)) == (1191, 842)
    assert opened(parent, qtbot, small_week(), "cards")[0].paper.currentText() != "A3"
