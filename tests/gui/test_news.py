import pytest
from PySide6.QtWidgets import QDialog

from core.reports.press import build_report
from gui.exchange.actions import export_actions
from gui.printing.output import send_to_pdf
from gui.printing.picture import save_picture
from tests.support.wheel_change import show, solved


def export(window):
    next(each for each in export_actions(window, window.document) if "CSV" in each.text()).trigger()


def pdf_from_a_dialog(window):
    send_to_pdf(QDialog(window), build_report(window.document.plan, "roster"))


def picture(window):
    save_picture(window.workspace.page, window.workspace.page.staffing, "Staffing")


@pytest.mark.parametrize(("write", "name"), [(export, "out.csv"), (pdf_from_a_dialog, "out.pdf"), (picture, "out.png")])
def test_a_file_is_confirmed_only_once_it_is_written(window, choose_file, boxes, tmp_path, write, name):
    show(window, solved())
    (tmp_path / "file").touch()
    choose_file(tmp_path / "file" / "out")
    write(window)
    assert boxes.shown
    assert not window.news.text()
    choose_file(tmp_path / "out")
    write(window)
    assert (tmp_path / name).exists()
    assert window.news.isVisible()
    assert window.news.text() == f"Saved “{name}” in {tmp_path}"
