from datetime import date, datetime, time

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt

from core.model.plan import FixedDay, Shift
from core.model.problem import Ref
from gui.document import Document
from gui.views.roster.page import RosterPage
from tests.support.small_week import at, small_week

LEFT = Qt.MouseButton.LeftButton
ANN, BO, CY = range(3)
MON, TUE, WED, THU, FRI, SAT, SUN = range(7)


class User:
    def __init__(self, qtbot, plan):
        self.qtbot, self.document = qtbot, Document(plan)
        self.page = RosterPage(self.document)
        qtbot.addWidget(self.page)
        self.page.resize(1290, 600)
        with qtbot.waitActive(self.page):
            self.page.show()
        self.days, self.menu = self.page.board.days, self.page.choices.menu

    def point(self, row, column):
        return self.days.visualRect(self.days.model().index(row, column)).center()

    def click(self, row, column):
        self.qtbot.mouseClick(self.days.viewport(), LEFT, pos=self.point(row, column))

    def choose(self, text):
        assert self.menu.isVisible()
        chosen = next(action for action in self.menu.actions() if action.text().startswith(text))
        self.qtbot.mouseClick(self.menu, LEFT, pos=self.menu.actionGeometry(chosen).center())

    def fix(self, row, column, text):
        self.click(row, column)
        self.choose(text)

    def row(self, row, view=None, columns=3):
        model = (view or self.days).model()
        return [model.index(row, column).data() for column in range(columns)]

    def news(self):
        return self.page.banner.message.text() if self.page.banner.isVisible() else ""


@pytest.fixture
def open_plan(qtbot):
    return lambda **changes: User(qtbot, replace(small_week(), **changes))


def test_the_grid_shows_shifts_figures_and_head_counts(open_plan):
    user = open_plan()
    assert [user.row(row) for row in (ANN, BO, CY)] == [
        ["Early", "Night", ""],
        ["Early", "Early", ""],
        ["Late", "", ""],
    ]
    assert user.row(ANN, user.page.board.people, 5) == ["Ann", "Mechanic", "16", "1", "32 h"]
    assert user.row(3, user.page.board.counts, 1) == ["Early: 1, Late: 0, Night: 0"]
    assert user.news() == ""


def test_clicking_a_day_tells_its_work_and_selects_the_person(open_plan):
    user = open_plan()
    user.click(BO, MON)
    user.menu.close()
    assert "06:00–08:00\nLift (1)\nwith Ann" in user.page.details.toPlainText()
    assert user.document.selection == (Ref("person", "bo"),)


def test_visiting_the_page_leaves_the_selection_of_other_pages(open_plan):
    user = open_plan()
    user.document.select([Ref("task", "1")])
    user.page.search.setFocus()
    user.page.setFocus()
    assert user.document.selection == (Ref("task", "1"),)


def test_fixing_works_before_any_schedule_and_is_one_step_of_undo(open_plan):
    user = open_plan(schedule=None)
    user.fix(BO, WED, "Late")
    assert user.document.plan.people[BO].fixed == (FixedDay(day=date(2027, 1, 6), shift="late"),)
    assert (user.row(BO), user.document.history.undoText()) == (["", "", "Late"], "Fix Bo on Wed 6 Jan to Late")
    user.document.history.undo()
    assert user.row(BO) == ["", "", ""] and not user.document.history.canUndo()


def test_dragging_fixes_many_days_and_passes_over_those_without_the_shift(open_plan, qtbot):
    user = open_plan(schedule=None)
    qtbot.mousePress(user.days.viewport(), LEFT, pos=user.point(ANN, THU))
    qtbot.mouseMove(user.days.viewport(), user.point(BO, SUN))
    qtbot.mouseRelease(user.days.viewport(), LEFT, pos=user.point(BO, SUN))
    user.choose("Night")
    assert [[fixed.day.day for fixed in person.fixed] for person in user.document.plan.people] == [[7, 8], [7, 8], []]
    assert user.document.history.count() == 1


def test_keys_fix_and_free_the_current_cell(open_plan, qtbot):
    user = open_plan()
    user.page.reveal(Ref("person", "cy"))
    user.days.setFocus()
    for key in (Qt.Key.Key_0, Qt.Key.Key_Right, Qt.Key.Key_3, Qt.Key.Key_Right, Qt.Key.Key_2, Qt.Key.Key_Delete):
        qtbot.keyClick(user.days, key)
    assert user.row(CY) == ["Off", "Night", ""]


def test_a_broken_rest_shows_at_once(open_plan):
    user = open_plan()
    user.fix(CY, TUE, "Early")
    assert "Cy has 8 h of rest" in user.news() and "Solve again" in user.news()
    user.fix(CY, MON, "Late")
    assert "Change a fixed day" in user.news()
    user.fix(CY, TUE, "Let the solver")
    assert user.news() == ""


def test_a_broken_limit_shows_at_once(open_plan):
    user = open_plan(max_shifts_in_row=2)
    user.fix(BO, WED, "Early")
    assert "Bo works 3 shifts in a row" in user.news()


def test_a_clock_change_that_shortens_a_rest_is_warned_of(open_plan):
    shifts = (Shift(id="Mid", at=time(11), length=480), Shift(id="Early", at=time(6), length=480))
    user = open_plan(start=datetime(2027, 3, 27, 6), shifts=shifts, time_zone="Europe/London", schedule=None)
    user.fix(ANN, 0, "Mid")
    user.fix(ANN, 1, "Early")
    assert "real rest is 10 h" in user.news()


def test_a_plan_without_shifts_shows_work_by_day_and_fixes_nothing(open_plan):
    user = open_plan(shifts=(), schedule=replace(small_week().schedule, roster=()))
    assert user.row(ANN) == ["4 h", "2 h", "2 h"]
    user.click(ANN, TUE)
    assert not user.menu.isVisible() and "Refit" in user.page.details.toPlainText()


def test_find_narrows_to_a_trade_and_fixing_reaches_the_person_shown(open_plan, qtbot):
    user = open_plan()
    qtbot.keyClicks(user.page.search, "elec")
    user.fix(0, WED, "Day off")
    assert [len(person.fixed) for person in user.document.plan.people] == [0, 1, 0]


def test_absences_and_names_like_html_are_shown_plainly(open_plan):
    ann = replace(small_week().people[ANN], name="<i>Ann</i>", absences=((at(6, 0), at(8, 0)),))
    user = open_plan(people=(ann,))
    user.page.reveal(Ref("person", "ann"))
    assert user.row(ANN)[WED] == "Absent"
    assert user.page.details.toPlainText().startswith("<i>Ann</i>")
    assert "&lt;i&gt;Ann" in user.days.model().index(ANN, MON).data(Qt.ItemDataRole.ToolTipRole)


def test_the_page_follows_a_running_search(open_plan, qtbot):
    user = open_plan(schedule=None)
    user.document.show_live(small_week().schedule)
    qtbot.waitUntil(lambda: user.row(CY) == ["Late", "", ""])


def test_an_empty_page_says_what_to_do(open_plan):
    user = open_plan(people=(), schedule=None)
    assert user.page.empty.isVisible() and "Add people" in user.page.empty.text.text()


def test_a_shift_that_someone_leaves_early_is_marked_and_says_when(qtbot):
    plan = small_week()
    ann, bo, cy = plan.people
    plans = plan, replace(plan, people=(ann, replace(bo, absences=((at(4, 8, 30), at(4, 14)),)), cy))
    views = [User(qtbot, each).days for each in plans]
    before, after = (view.viewport().grab(view.visualRect(view.model().index(BO, MON))).toImage() for view in views)
    assert before != after
    assert "Absent 08:30–14:00" in views[1].model().index(BO, MON).data(Qt.ItemDataRole.ToolTipRole)
