from msgspec.structs import replace

from core.model.plan import Break
from core.reports.choices import Choices
from core.reports.press import build_report
from tests.support.small_week import at, piece, small_week


def told(plan, section=0, **choices):
    groups = build_report(plan, "handover", Choices(**choices)).body.sections[section].groups
    return {label: rows[0][:-1] for label, rows in groups}


def with_pieces(*pieces):
    return replace(small_week(), schedule=replace(small_week().schedule, pieces=pieces))


def test_the_time_left_is_working_time():
    plan = replace(small_week(), breaks=(Break(at=at(4, 14, 15).time(), length=20),))
    assert told(plan) == {"Strip (2)": ("Ann", "40 min\nof 2 h 40 min", "Mon 4 Jan 14:00\npart 2 of 2", "Cy")}


def test_a_task_that_runs_by_itself_counts_the_clock():
    plan = with_pieces(piece("3", at(4, 9), at(4, 15)))
    assert told(plan) == {"Cure (3)": ("", "1 h\nof 6 h", "Runs on until Mon 4 Jan 15:00", "No crew needed")}


def test_a_paused_task_is_handed_on_by_each_shift_until_it_goes_on():
    plan = with_pieces(piece("2", at(4, 12), at(4, 14), ann="mech"), piece("2", at(5, 6), at(5, 7), bo="mech"))
    assert [list(told(plan, section)) for section in range(3)] == [["Strip (2)"], ["Strip (2)"], []]


def test_what_is_recorded_outweighs_what_was_planned():
    first, second = small_week().schedule.pieces[1:3]
    assert told(with_pieces(replace(first, recorded=True, left=0), second)) == {}
    assert told(with_pieces(replace(first, recorded=True, left=45))) == {
        "Strip (2)": ("Ann", "45 min\nof 2 h 45 min", "Not planned yet", "")
    }


def test_a_trade_sees_only_the_tasks_that_need_it():
    assert (list(told(small_week(), trade="mech")), told(small_week(), trade="elec")) == (["Strip (2)"], {})


def test_a_mark_of_a_start_is_no_part_of_the_work():
    mark = replace(piece("2", at(4, 11), at(4, 11), ann="mech"), recorded=True)
    plan = with_pieces(mark, piece("2", at(4, 14), at(4, 15), cy="mech"))
    assert told(plan) == {"Strip (2)": ("Ann", "1 h\nof 1 h", "Mon 4 Jan 14:00", "Cy")}
    for report in ("roster", "cards"):
        printed = repr(build_report(plan, report, Choices()).body)
        assert "14:00–15:00" in printed
        assert "11:00" not in printed
        assert "part " not in printed
