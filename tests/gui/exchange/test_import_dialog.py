import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from core.model.patterns import new_plan
from gui.document import Document
from gui.exchange.actions import has_header, import_file, import_pasted
from gui.exchange.dialog import ImportDialog
from tests.support import builders as b
from tests.support.lists import durations
from tests.support.project_files import msproject, xml_task

OPEN = b.plan([b.task("1", 30, name="Jack"), b.task("2", 60, name="Swap")])
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def opened(qtbot, tmp_path):
    def show(text, plan=None, name="list.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        dialog = ImportDialog(None, tmp_path / name, plan or new_plan())
        qtbot.addWidget(dialog)
        dialog.show()
        return settled(qtbot, dialog)

    return show


def settled(qtbot, dialog):
    qtbot.waitUntil(lambda: not dialog.busy)
    return dialog


def tick(qtbot, button):
    qtbot.mouseClick(button, LEFT, pos=QPoint(8, button.height() // 2))


def messages(dialog):
    return [dialog.messages.item(row).text() for row in range(dialog.messages.count())]


def test_bare_durations_hold_the_import_until_the_unit_is_chosen(qtbot, opened):
    dialog = opened("Task,Duration\nJack,2")
    assert (dialog.go.isEnabled(), dialog.heading.text()) == (False, "1 question to answer")
    qtbot.keyClick(dialog.questions.boxes["unit"], "h")
    qtbot.mouseClick(settled(qtbot, dialog).go, LEFT)
    assert (dialog.result(), durations(dialog.plan)) == (1, {"Jack": 120})


def test_a_corrected_column_is_used_and_remembered_for_the_same_headings(qtbot, opened):
    dialog = opened("Task,Minutes,Gang\nJack,5,Fitter")
    assert dialog.cells.boxes[2].currentText() == "Not read"
    qtbot.keyClicks(dialog.cells.boxes[2], "Tr")
    qtbot.mouseClick(settled(qtbot, dialog).go, LEFT)
    again = opened("Week 2\nTask,Minutes,Gang\nWeld,9,Welder")
    assert again.plan.tasks[0].needs[0].skill == "Welder"
    assert "last time" in messages(again)[0]


def test_a_list_without_headings_can_be_matched_by_hand(qtbot, opened):
    dialog = opened("Jack,5 min\nSwap,1 h")
    qtbot.keyClick(dialog.cells.kind, "t")
    qtbot.keyClick(dialog.cells.header, Qt.Key.Key_Down)
    qtbot.keyClicks(dialog.cells.boxes[0], "Ta")
    qtbot.keyClicks(dialog.cells.boxes[1], "Du")
    assert durations(settled(qtbot, dialog).plan) == {"Jack": 5, "Swap": 60}


def test_a_click_on_an_error_goes_to_its_cell(qtbot, opened):
    dialog = opened("ID,Task,Minutes,After\n1,<b>Jack,x,\n2,Swap,5,9")
    assert (len(messages(dialog)), dialog.plan) == (2, None)
    qtbot.mouseClick(
        dialog.messages.viewport(), LEFT, pos=dialog.messages.visualItemRect(dialog.messages.item(1)).center()
    )
    cell = dialog.cells.view.currentIndex()
    assert (cell.row(), cell.column()) == (2, 3)
    assert "&lt;b&gt;" in cell.sibling(1, 1).data(Qt.ItemDataRole.ToolTipRole)


def test_a_corrected_file_can_be_read_again(qtbot, opened, tmp_path):
    dialog = opened("Task,Minutes\nJack,x")
    (tmp_path / "list.csv").write_text("Task,Minutes\nJack,5")
    qtbot.mouseClick(dialog.again, LEFT)
    assert durations(settled(qtbot, dialog).plan) == {"Jack": 5}


def test_a_crew_is_offered_for_trades_without_people(qtbot, opened):
    dialog = opened("Task,Minutes,Trade,People\nJack,5,Fitter,2")
    assert ("2 × Fitter" in dialog.crew.text(), len(dialog.plan.people)) == (True, 2)
    tick(qtbot, dialog.crew)
    assert not dialog.plan.people


def test_progress_brings_the_offer_to_import_what_remains(qtbot, opened):
    dialog = opened(msproject(xml_task(1, 4, PercentComplete=50)), name="plan.xml")
    assert durations(dialog.plan) == {"T1": 240}
    tick(qtbot, dialog.remaining)
    assert durations(settled(qtbot, dialog).plan) == {"T1": 120}


def test_an_update_says_what_will_change(qtbot, opened):
    dialog = opened("ID,Minutes,After\n2,75,\n3,5,2", OPEN)
    tick(qtbot, dialog.update_open)
    assert settled(qtbot, dialog).status.text() == "1 task added, 1 task changed, 1 link added"


def test_a_list_of_people_goes_into_the_open_plan_unless_told_otherwise(opened):
    dialog = opened("Name,Trade\nAnn,Fitter", OPEN)
    assert (dialog.updates, dialog.plan.tasks, len(dialog.plan.people)) == (True, OPEN.tasks, 1)


@pytest.fixture
def parent(qtbot):
    widget = QWidget()
    qtbot.addWidget(widget)
    return widget


def press_when_read(qtbot, key):
    def press():
        dialog = QApplication.activeModalWidget()
        if dialog is None or dialog.busy:
            QTimer.singleShot(10, press)
        else:
            qtbot.keyClick(dialog, key)

    QTimer.singleShot(0, press)


def test_pasted_cells_update_the_plan_as_one_step_of_undo(qtbot, parent):
    document = Document(OPEN)
    press_when_read(qtbot, Qt.Key.Key_Return)
    import_pasted(parent, document, "ID\tTask\tHours\n2\tSwap\t2\n3\tTow\t1\n")
    assert durations(document.plan) == {"Jack": 30, "Swap": 120, "Tow": 60}
    document.history.undo()
    assert document.plan == OPEN


@pytest.mark.parametrize(("key", "expected"), [(Qt.Key.Key_Return, {"Tow": 60}), (Qt.Key.Key_Escape, None)])
def test_a_new_plan_is_handed_back_and_the_open_one_is_untouched(qtbot, parent, tmp_path, key, expected):
    (tmp_path / "list.csv").write_text("Task,Hours\nTow,1")
    document = Document(OPEN)
    press_when_read(qtbot, key)
    plan = import_file(parent, document, tmp_path / "list.csv")
    assert (plan and durations(plan), document.plan) == (expected, OPEN)


def test_an_mpp_file_is_answered_with_advice(parent, tmp_path, boxes):
    assert import_file(parent, Document(OPEN), tmp_path / "outage.mpp") is None
    assert "Save As" in boxes.shown[0]


def test_only_cells_under_headings_count_as_a_list():
    assert has_header("Task\tDuration\nJack\t5\n") and has_header("姓名\t工种\n王\t钳工")
    assert not any(map(has_header, ["Jack\t5\nSwap\t9", "Task\tDuration", "1\tJob\t5\tCrew\n2\tB\t5\t", "", '"']))
