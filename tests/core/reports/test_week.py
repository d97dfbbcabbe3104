from msgspec.structs import replace

from core.model.plan import FixedDay
from core.reports.press import build_report
from tests.support.small_week import at, small_week


def grid(plan):
    (week,) = build_report(plan, "week").body.sections
    return {label: rows[0] for label, rows in week.groups}


def with_cy(**keys):
    plan = small_week()
    return replace(plan, people=(*plan.people[:2], replace(plan.people[2], **keys)))


def test_an_absence_is_named_and_heads_are_counted():
    rows = grid(with_cy(absences=((at(6, 0), at(7, 6)),)))
    assert rows["Cy"] == ("Late", "–", "Absent", "–", "–", "–", "–", "8")
    assert rows["People on Early"][:3] == ("2", "1", "–")


def test_a_day_fixed_since_the_solve_is_not_passed_off_as_planned():
    plan = with_cy(fixed=(FixedDay(day=at(7, 0).date(), shift="late"),))
    assert grid(plan)["Cy"][3] == "–"
    assert build_report(plan, "week").warnings[0].startswith("OUTDATED")


def test_without_shifts_a_day_shows_its_first_start_and_last_end():
    plan = small_week()
    rows = grid(replace(plan, shifts=(), schedule=replace(plan.schedule, roster=())))
    assert rows["Ann"] == ("06:00–14:00", "22:00–24:00", "00:00–02:00", "–", "–", "–", "–", "8")
