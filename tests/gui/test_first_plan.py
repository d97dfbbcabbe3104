"""The whole job, as docs/first-plan.md tells it, with the mouse, the keys and the real solver."""

from datetime import timedelta

from pypdf import PdfReader
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from gui.start_page import Tile
from tests.support.wheel_change import click, drag, press, type_text

# The kernels may have to be compiled first.
PATIENCE_MS = 600_000


def click_tile(window, title):
    click(next(each for each in window.findChildren(Tile) if each.accessibleName() == title and each.isVisible()))


def drag_link(network, source, target):
    diagram, to_pixels = network.scene.diagram, network.canvas.to_pixels()
    dot, box = diagram.handle(diagram.box_of[source]), diagram.rect(diagram.box_of[target]).center()
    drag(network.canvas.viewport(), to_pixels.map(dot).toPoint(), to_pixels.map(box).toPoint())


def save_pdf_from_preview():
    preview = QApplication.activeModalWidget()
    try:
        preview.activateWindow()
        QApplication.processEvents()
        press("Ctrl+S")
    finally:
        preview.close()


def test_from_nothing_to_a_printed_roster(qtbot, window, boxes, choose_file, tmp_path):
    document = window.document
    click_tile(window, "New plan")
    boxes.answers = ["Create"]
    type_text("Drain the oil\t1h\t\tFitter\n")
    type_text("Change the filter\t30\t\tFitter\n")
    type_text("Refill\t0:45\t\t2 Fitter\n")
    assert [task.duration for task in document.plan.tasks] == [60, 30, 45]
    drain, change, refill = (task.id for task in document.plan.tasks)

    press("Ctrl+2")
    drag_link(window.workspace.page, drain, change)
    drag_link(window.workspace.page, change, refill)
    assert [(link.source, link.target) for link in document.plan.links] == [(drain, change), (change, refill)]

    press("F5")
    assert "cannot be solved" in window.workspace.banner.message.text()
    press("Ctrl+3")
    type_text("Ana Silva\tx\n")
    type_text("Bo Lund\tx\n")
    assert [len(person.skills) for person in document.plan.people] == [1, 1]

    click(window.controls.button)
    qtbot.waitUntil(lambda: not window.solver.running, timeout=PATIENCE_MS)
    finish = document.plan.start + timedelta(minutes=60 + 30 + 45)
    assert window.workspace.page.figures.finish.text().endswith(f"{finish:%H:%M}")

    choose_file(tmp_path / "oil change")
    press("Ctrl+S")
    saved = document.plan
    press("Ctrl+W")
    click_tile(window, "oil change")
    assert document.plan == saved
    assert not document.outdated

    choose_file(tmp_path / "roster.pdf")
    QTimer.singleShot(0, save_pdf_from_preview)
    press("Ctrl+P")
    printed = " ".join(page.extract_text() for page in PdfReader(tmp_path / "roster.pdf").pages)
    for words in ("Ana Silva", "Bo Lund", "Drain the oil", "Change the filter", "Refill", f"{finish:%H:%M}"):
        assert words in " ".join(printed.split())
