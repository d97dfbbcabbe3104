import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QFileDialog, QWidget

from core.formats.files import read_plan
from gui.document import Document
from gui.exchange.actions import export_actions
from tests.support import builders as b

PLAN = b.plan(
    [b.task("1", 60, "fit")],
    [b.person("Ann", "fit")],
    shifts=[b.EARLY],
    schedule=b.Schedule(pieces=(b.piece("1", 0, 60, "Ann:fit"),), roster=(b.duty("Ann", "early", 0),)),
)


@pytest.fixture
def export(qtbot, tmp_path, monkeypatch):
    """Chooses a menu entry, answers the file dialog, and gives the names of the files that are then there."""
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "out"), ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    parent = QWidget()
    qtbot.addWidget(parent)

    def choose(words, plan=PLAN):
        next(each for each in export_actions(parent, Document(plan)) if words in each.iconText()).trigger()
        return [path.name for path in tmp_path.iterdir()]

    return choose


@pytest.mark.parametrize(
    ("words", "name"),
    [("CSV", "out.csv"), ("MS Project", "out.xml"), ("calendar", "Ann.ics"), ("template", "out.xlsx")],
)
def test_each_entry_writes_its_file(export, words, name):
    assert export(words) == [name]


def test_the_workbook_holds_the_plan_and_is_not_replaced_unasked(export, tmp_path, boxes):
    export("Whole plan")
    export("Whole plan", replace(PLAN, name="Other"))
    assert read_plan(tmp_path / "out.xlsx") == PLAN
    assert "already holds out.xlsx" in boxes.shown[0]


def test_a_missing_or_outdated_schedule_is_not_exported_unasked(export, boxes):
    assert export("CSV", replace(PLAN, schedule=None)) == []
    assert export("CSV", replace(PLAN, tasks=(b.task("1", 90, "fit"),))) == []
    assert ("Press Solve" in boxes.shown[0], "out of date" in boxes.shown[1]) == (True, True)
