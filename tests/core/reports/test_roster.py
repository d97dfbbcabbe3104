import pytest
from msgspec.structs import replace

from core.model.problem import InputError
from core.reports.press import build_report
from tests.support.small_week import at, small_week


def told(plan):
    return {s.heading: dict(s.groups) for s in build_report(plan, "roster").body.sections}


def test_each_shift_says_who_does_what_when_and_with_whom():
    assert list(told(small_week()).items()) == [
        (
            "Early · Mon 4 Jan 06:00–14:00",
            {
                "Ann": (
                    ("06:00–08:00", "Lift (1)", "Mechanic", "Bo", "Jack × 2"),
                    ("12:00–14:00", "Strip (2), part 1 of 2", "Mechanic", "", ""),
                ),
                "Bo": (("06:00–08:00", "Lift (1)", "Electrician", "Ann", "Jack × 2"),),
            },
        ),
        (
            "Late · Mon 4 Jan 14:00–22:00",
            {
                "Cy": (("14:00–15:00", "Strip (2), part 2 of 2", "Mechanic", "", ""),),
                "No crew needed": (("15:00–16:00", "Cure (3)", "", "", ""),),
            },
        ),
        ("Early · Tue 5 Jan 06:00–14:00", {"Bo": (("", "No task planned", "", "", ""),)}),
        ("Night · Tue 5 Jan 22:00–06:00", {"Ann": (("22:00–02:00", "Refit (4)", "Mechanic", "", ""),)}),
    ]


def test_a_shift_names_its_head_count_and_only_its_own_breaks():
    early, late, *_ = build_report(small_week(), "roster").body.sections
    assert (early.note, late.note) == ("2 people on duty · Break 10:00–10:30", "1 person on duty")


def test_without_shifts_work_goes_by_day_and_a_night_job_is_on_both_days():
    plan = small_week()
    days = told(replace(plan, shifts=(), schedule=replace(plan.schedule, roster=())))
    assert list(days) == ["Mon 4 Jan", "Tue 5 Jan", "Wed 6 Jan"]
    assert days["Tue 5 Jan"]["Ann"][0][:2] == ("22:00–Wed 6 Jan 02:00", "Refit (4)")
    assert days["Wed 6 Jan"]["Ann"][0][:2] == ("Tue 5 Jan 22:00–02:00", "Refit (4)")


@pytest.mark.parametrize("gone", ["people", "shifts", "tasks", "skills"])
def test_an_outdated_schedule_is_marked_and_loses_no_assignment(gone):
    report = build_report(replace(small_week(), **{gone: ()}), "roster")
    rows = [row for section in report.body.sections for group in section.groups for row in group.rows]
    assert {row[0][:5] for row in rows if row[2]} >= {"06:00", "12:00", "14:00", "22:00"}
    assert gone == "skills" or report.warnings[0].startswith("OUTDATED")


def test_namesakes_are_told_apart():
    plan = replace(small_week(), people=tuple(replace(person, name="Li") for person in small_week().people))
    assert told(plan)["Early · Mon 4 Jan 06:00–14:00"]["Li (bo)"][0][3] == "Li (ann)"


def test_only_a_late_schedule_is_marked_late():
    assert build_report(small_week(), "roster").warnings == ()
    (warning,) = build_report(replace(small_week(), deadline=at(6, 0)), "roster").warnings
    assert warning.startswith("LATE") and "2 h" in warning


def test_an_unknown_report_names_those_that_exist():
    with pytest.raises(InputError, match="roster"):
        build_report(small_week(), "wages")


def test_someone_who_misses_part_of_a_shift_is_shown_as_absent_on_every_sheet():
    plan = small_week()
    ann, bo, cy = plan.people
    plan = replace(plan, people=(ann, replace(bo, absences=((at(4, 8, 30), at(5, 6)),)), cy))
    roster = told(plan)
    assert roster["Early · Mon 4 Jan 06:00–14:00"]["Bo"][-1] == ("", "Absent 08:30–14:00", "", "", "")
    assert roster["Early · Tue 5 Jan 06:00–14:00"]["Bo"] == (("", "No task planned", "", "", ""),)
    (week,) = build_report(plan, "week").body.sections
    assert dict(week.groups)["Bo"][0][:2] == ("Early\nAbsent 08:30–14:00", "Early")
    cards = build_report(plan, "cards").body.sections
    assert [card.heading for card in cards if "Absent 08:30–14:00" in card.note] == ["Bo"]
