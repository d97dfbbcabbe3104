"""For each rule, a schedule that just keeps it and ones that just break it."""

from datetime import datetime, time

import pytest
from msgspec.structs import replace

from core.model.plan import Break, Equipment, Grade, Shift, Skill
from core.model.problem import Ref
from core.model.schedule import Figures
from core.rules.checker import check
from core.rules.claims import false_claims
from tests.support.builders import (
    EARLY,
    LATE,
    NIGHT,
    at,
    day,
    duty,
    link,
    need,
    person,
    piece,
    plan,
    schedule,
    span,
    task,
)

ANN, BOB = person("ann", "fit", rate=30), person("bob", "fit", rate=60)
TEA = Break(at=time(7), length=30)


def accepts(the_plan, *parts, **keys):
    verdict = check(the_plan, schedule(*parts, **keys))
    assert verdict.faults == verdict.late == ()
    assert verdict.valid
    return verdict.figures


def refuses(words, the_plan, *parts, **keys):
    verdict = check(the_plan, schedule(*parts, **keys))
    assert not verdict.valid
    assert any(words in fault.message for fault in verdict.faults), verdict.faults
    return next(fault for fault in verdict.faults if words in fault.message)


def test_figures_count_working_time_and_the_makespan_counts_the_clock():
    job = plan([task("a", 90, need("fit", 2))], [ANN, BOB], breaks=[TEA])
    assert accepts(job, piece("a", 30, 150, "ann:fit", "bob:fit")) == Figures(makespan=150, labour=180, cost=135)


def test_a_plan_without_tasks_has_an_empty_schedule():
    assert accepts(plan()).makespan == 0


def test_rule_1_a_break_is_not_working_time():
    refuses("only 1 h of its 1 h 30 min", plan([task("a", 90)], breaks=[TEA]), piece("a", 0, 90))


@pytest.mark.parametrize("keys", [{"holidays": [day(0)]}, {"shifts": [replace(EARLY, days=("tue",))]}])
def test_rule_1_a_day_without_a_shift_is_not_working_time(keys):
    job = plan([task("a", 60)], **{"shifts": [EARLY], **keys})
    refuses("no working time", job, piece("a", 0, 60))
    accepts(job, piece("a", 1440, 1500))


def test_rule_2_levels_are_matched_place_by_place():
    job = plan([task("a", 60, need("fit", level=3), "fit")], [ANN, BOB, person("cy", "fit", level=3)])
    accepts(job, piece("a", 0, 60, "ann:fit", "cy:fit"))
    refuses("level 3", job, piece("a", 0, 60, "ann:fit", "bob:fit"))
    refuses("needs 2 people", job, piece("a", 0, 60, "cy:fit"))
    refuses("but has 3", job, piece("a", 0, 60, "ann:fit", "bob:fit", "cy:fit"))
    refuses("two places", job, piece("a", 0, 60, "cy:fit", "cy:fit"))
    refuses("does not hold", job, piece("a", 0, 60, "ann:weld", "cy:fit"))


def test_rule_2_a_person_is_in_one_piece_at_a_time():
    job = plan([task("a", 60, "fit"), task("b", 60, "fit")], [ANN])
    accepts(job, piece("a", 0, 60, "ann:fit"), piece("b", 60, 120, "ann:fit"))
    fault = refuses("ann is on both", job, piece("a", 0, 60, "ann:fit"), piece("b", 59, 119, "ann:fit"))
    assert fault.refs == (Ref("person", "ann"), Ref("task", "a"), Ref("task", "b"))


@pytest.mark.parametrize(
    ("words", "keys"),
    [
        ("absence", {"people": [replace(ANN, absences=(span(60, 120),))]}),
        ("“fit” from", {"skills": [Skill(id="fit", outages=(span(60, 120),))]}),
        ("“crane” from", {"equipment": [Equipment(id="crane", outages=(span(60, 120),))]}),
    ],
)
def test_rules_2_and_3_absences_and_outages_close_their_span_but_not_its_end(words, keys):
    job = plan([task("a", 60, "fit", equipment={"crane": 1})], **{"people": [ANN], **keys})
    for start in (0, 120):
        accepts(job, piece("a", start, start + 60, "ann:fit"))
    for start in (1, 119):
        refuses(words, job, piece("a", start, start + 60, "ann:fit"))


def test_rule_3_equipment_stays_within_its_count_even_in_a_break():
    tasks = [task("a", 90, equipment={"bay": 2}), task("b", 10, equipment={"bay": 1}, unattended=True)]
    job = plan(tasks, equipment=[Equipment(id="bay", count=2)], breaks=[TEA])
    accepts(job, piece("a", 0, 120), piece("b", 120, 130))
    refuses("3 in use of 2", job, piece("a", 0, 120), piece("b", 70, 80))


def test_rule_4_one_shift_holds_the_whole_piece():
    job = plan([task("a", 60, "fit")], [ANN], shifts=[EARLY, LATE])
    early, late = duty("ann", "early", 0), duty("ann", "late", 480)
    accepts(job, piece("a", 420, 480, "ann:fit"), early)
    refuses("on no shift", job, piece("a", 420, 480, "ann:fit"))
    refuses("on no shift", job, piece("a", 450, 510, "ann:fit"), early, late)
    refuses("no one shift holds", plan([task("a", 60)], shifts=[EARLY, LATE]), piece("a", 450, 510))


def test_rule_4_a_night_shift_that_began_before_the_plan_can_be_worked():
    job = plan([task("a", 60, "fit")], [ANN], shifts=[NIGHT], start=at(-120))
    accepts(job, piece("a", -120, -60, "ann:fit"), duty("ann", "night", -480))


def test_rule_5_ten_minutes_at_factor_one_point_one_take_eleven():
    job = plan([task("a", 10, "fit")], [ANN], grades=[Grade(level=1, time_factor=1.1)])
    accepts(job, piece("a", 0, 11, "ann:fit"))
    refuses("gets only", job, piece("a", 0, 10, "ann:fit"))
    refuses("longer than", job, piece("a", 0, 12, "ann:fit"))


@pytest.mark.parametrize(("crew_pace", "minutes", "other"), [("mean", 80, 120), ("slowest", 120, 80)])
def test_rule_5_a_crew_works_at_its_mean_or_slowest_pace(crew_pace, minutes, other):
    job = plan([task("a", 60, need("fit", 2))], [ANN, person("bob", "fit", efficiency=0.5)], crew_pace=crew_pace)
    accepts(job, piece("a", 0, minutes, "ann:fit", "bob:fit"))
    refuses("of work", job, piece("a", 0, other, "ann:fit", "bob:fit"))


def test_rule_5_pieces_lie_on_the_grid_apart_and_long_enough():
    job = plan([task("a", 100, interruptions=1, min_piece=60)], step=30)
    accepts(job, piece("a", 0, 90), piece("a", 120, 150))
    refuses("between the plan's steps", job, piece("a", 0, 100))
    refuses("two pieces under way", job, piece("a", 0, 60), piece("a", 30, 90))
    refuses("shortest piece", job, piece("a", 0, 30), piece("a", 60, 150))


def test_rule_6_an_unattended_task_runs_through_the_night_in_one_piece():
    job = plan([task("a", 900, unattended=True, interruptions=1)], shifts=[EARLY], breaks=[TEA])
    accepts(job, piece("a", 0, 900))
    refuses("one piece", job, piece("a", 0, 480), piece("a", 500, 920))


def test_rule_6_a_milestone_is_a_moment_at_any_time_whatever_it_needs():
    job = plan([task("a", 0, "fit", equipment={"gone": 3})], [ANN], shifts=[EARLY], equipment=[])
    accepts(job, piece("a", 1000, 1000))
    refuses("milestone", job, piece("a", 0, 1))
    refuses("milestone", job, piece("a", 0, 0, "ann:fit"))


def test_rule_7_a_stop_is_free_only_at_a_shifts_end_and_with_handover():
    job = plan([task("a", 120, "fit")], [ANN, BOB], shifts=[EARLY, LATE])
    rest = piece("a", 480, 540, "bob:fit"), duty("ann", "early", 0), duty("bob", "late", 480)
    accepts(job, piece("a", 420, 480, "ann:fit"), *rest)
    refuses("interrupted 1 time", job, piece("a", 419, 479, "ann:fit"), *rest)
    strict = replace(job, tasks=(task("a", 120, "fit", handover=False),))
    refuses("interrupted 1 time", strict, piece("a", 420, 480, "ann:fit"), *rest)


def test_rule_7_the_last_grid_point_of_a_shift_counts_as_its_end():
    job = plan([task("a", 120)], shifts=[Shift(id="short", at=time(6), length=100)], step=60)
    accepts(job, piece("a", 0, 60), piece("a", 1440, 1500))


def test_rule_7_a_piece_cut_by_replanning_may_be_short_and_stops_freely():
    job, pieces = plan([task("a", 120, min_piece=60)]), (piece("a", 0, 10), piece("a", 50, 160))
    accepts(job, *pieces, replanned_from=at(10))
    refuses("interrupted", job, *pieces, replanned_from=at(9))


@pytest.mark.parametrize(
    ("the_link", "earliest"),
    [
        (link("a", "b"), 480),
        (link("a", "b", "SS", 30), 330),
        (link("a", "b", "FF"), 470),
        (link("a", "b", "SF"), 290),
        (link("a", "b", lag=60), 1500),
        (link("a", "b", lag=60, elapsed=True), 540),
        (link("a", "b", lag=-60), 420),
    ],
)
def test_rule_8_a_link_holds_from_this_minute_on(the_link, earliest):
    job = plan([task("a", 180), task("b", 10, unattended=True)], shifts=[EARLY], links=[the_link])
    accepts(job, piece("a", 300, 480), piece("b", earliest, earliest + 10))
    fault = refuses("“a”", job, piece("a", 300, 480), piece("b", earliest - 1, earliest + 9))
    assert fault.refs[0] == Ref("link", "0")


def test_rule_8_without_lag_the_later_point_is_not_earlier_on_the_clock():
    job = plan([task("a", 0), task("b", 0)], shifts=[EARLY], links=[link("a", "b")])
    refuses("before “a” finishes", job, piece("a", 900, 900), piece("b", 800, 800))


def test_rule_8_missed_dates_are_lateness_and_an_early_start_is_a_fault():
    job = plan([task("a", 60, not_before=at(10), due=at(70))], deadline=at(80))
    accepts(job, piece("a", 10, 70))
    refuses("may not before", job, piece("a", 9, 69))
    verdict = check(job, schedule(piece("a", 40, 100)))
    assert (verdict.valid, verdict.faults, verdict.figures.late) == (False, (), 30)
    assert "30 min after it is due" in verdict.late[0].message
    assert "20 min after the deadline" in verdict.late[1].message


def test_a_schedule_may_name_things_that_are_gone():
    job = plan([task("a", 60, "fit", equipment={"bay": 1}), task("new", 5)], [ANN], shifts=[EARLY], equipment=[])
    job = replace(job, links=(link("a", "old"), link("new", "a")))
    parts = piece("a", 0, 60, "zed:fit"), piece("old", 0, 5), duty("zed", "early", 0), duty("ann", "dawn", 0)
    for words in ("“old”", "given to “zed”", "roster names “zed”", "“dawn”", "“bay”", "“new” is not scheduled"):
        refuses(words, job, *parts)


def test_pieces_at_impossible_times_are_faults():
    job = plan([task("a", 60)], shifts=[EARLY])
    refuses("before the plan does", job, piece("a", -60, 0))
    refuses("ends before that", job, piece("a", 60, 0))
    refuses("ends in 9999", job, replace(piece("a", 0, 0), end=datetime(9999, 12, 31)))


@pytest.mark.parametrize("edge", [datetime.min, datetime(9999, 12, 31, 22)])
def test_the_ends_of_the_calendar_are_faults_wherever_they_stand(edge):
    job = plan([task("a", 60, "fit")], [ANN], shifts=[NIGHT])
    parts = replace(piece("a", 0, 0, "ann:fit"), start=edge, end=edge), replace(duty("ann", "night", 0), start=edge)
    refuses("no such shift begins", job, *parts)
    refuses("The plan's start", replace(job, start=edge), *parts)


def test_false_figures_and_a_bound_above_the_figure_are_found():
    true = Figures(makespan=60, labour=60, cost=33.333)
    assert not list(false_claims(schedule(figures=replace(true, cost=33.33), bound=60), true, "makespan"))
    assert len(list(false_claims(schedule(figures=replace(true, labour=59), bound=61), true, "makespan"))) == 2
    assert len(list(false_claims(schedule(bound=60), true, "cost"))) == 1
