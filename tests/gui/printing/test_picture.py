import pytest
from defusedxml.ElementTree import parse
from msgspec.structs import replace
from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QFileDialog, QWidget

from gui import theme
from gui.printing.picture import Picture, picture_action
from tests.support.paper import relay

NAME = "<b>拆卸 & \x07fit"


class Chart(QWidget):
    def paintEvent(self, event):
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colors().surface)
            painter.resetTransform()
            painter.fillRect(QRectF(150, 50, 50, 50), "red")
            painter.drawText(10, 20, NAME)


@pytest.fixture
def chart(qtbot):
    made = Chart()
    qtbot.addWidget(made)
    made.resize(200, 100)
    return made


def words_in(path):
    return [each.text for each in parse(path).iter("{http://www.w3.org/2000/svg}text")]


def test_a_png_is_twice_as_sharp_as_the_screen_and_light_even_from_a_dark_window(chart, choose_file, tmp_path):
    choose_file(tmp_path / "chart")
    theme.apply(dark=True)
    try:
        picture_action(chart, chart, "Chart").trigger()
        assert theme.colors().dark
    finally:
        theme.apply(dark=False)
    image = QImage(str(tmp_path / "chart.png"))
    assert image.size() == QSize(400, 200)
    assert (image.pixelColor(399, 199).name(), image.pixelColor(290, 199).name()) == ("#ff0000", "#ffffff")


def test_an_svg_is_chosen_by_its_filter_and_keeps_names_as_text(chart, monkeypatch, tmp_path):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "v1.2"), "SVG drawing (*.svg)"))
    picture_action(chart, chart, "Chart").trigger()
    assert "".join(words_in(tmp_path / "v1.2.svg")) == NAME.replace("\x07", "")


def test_a_huge_picture_is_shrunk_whole(chart, choose_file, tmp_path):
    choose_file(tmp_path / "long.png")
    long = Picture(QSize(60_000, 20), lambda painter: painter.fillRect(59_000, 0, 1000, 20, "red"))
    picture_action(chart, lambda: long, "Chart").trigger()
    image = QImage(str(tmp_path / "long.png"))
    assert (image.width(), image.pixelColor(29_999, 5).name()) == (30_000, "#ff0000")


def test_a_picture_that_cannot_be_written_is_named(chart, boxes, choose_file, tmp_path):
    choose_file(tmp_path / "missing" / "chart.png")
    picture_action(chart, chart, "Chart").trigger()
    assert "chart.png" in boxes.shown[0]


@pytest.mark.parametrize("page", ["Network", "Schedule"])
def test_a_page_saves_all_of_its_tasks_whether_in_sight_or_not(window, choose_file, tmp_path, page):
    plan = relay()
    plan = replace(plan, tasks=tuple(replace(task, name=f"Do {task.id}") for task in plan.tasks))
    window.document.open(plan, None)
    window.files.shown.emit()
    choose_file(tmp_path / "all.svg")
    next(
        each for each in window.workspace.show_page(page).menu_actions() if each.text() == "Save as picture…"
    ).trigger()
    assert set(words_in(tmp_path / "all.svg")) >= {task.name for task in plan.tasks}
