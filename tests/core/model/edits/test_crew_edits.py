"""Edits of people, skills, equipment, grades and shifts, and the plan that follows."""

from datetime import date, datetime, time

import pytest
from msgspec.structs import replace

from core.model.calendar import moment_at, turns
from core.model.edits import dependents, people, resources, shifts
from core.model.edits.named import renamed, with_span, without_span
from core.model.edits.next_plan import next_plan, still_resting, suggested_start
from core.model.patterns import new_plan
from core.model.plan import DAY, Ability, Equipment, FixedDay, Need, Person, Plan, Shift, Skill, Task
from core.model.problem import InputError
from core.model.schedule import Duty, Member, Piece, Schedule
from core.rules.checker import check


def at(day, hour=0):
    return datetime(2027, 1, day, hour)


PLAN = Plan(
    start=at(4, 6),
    min_rest=660,
    grades=new_plan().grades,
    skills=(Skill(id="mech"), Skill(id="elec", outages=((at(2), at(3)), (at(8), at(9))))),
    equipment=(Equipment(id="crane"),),
    shifts=(Shift(id="early", at=time(6), length=480), Shift(id="late", at=time(14), length=480)),
    people=(
        Person(id="P1", name="Ann", skills={"mech": Ability(level=2)}, shifts=("late",)),
        Person(id="P2", name="Bo", skills={"elec": Ability()}, fixed=(FixedDay(day=date(2027, 1, 6), shift="late"),)),
    ),
    tasks=(Task(id="lift", duration=60, needs=(Need(skill="mech", level=2),), equipment={"crane": 1}),),
    schedule=Schedule(
        pieces=(Piece(task="lift", start=at(4, 14), end=at(4, 15), crew=(Member(person="P1", skill="mech"),)),),
        roster=(Duty(person="P1", shift="late", start=at(4, 14)), Duty(person="P2", shift="late", start=at(6, 14))),
    ),
)


@pytest.mark.parametrize(
    ("change", "old"),
    [
        (people.change_person_id, "P1"),
        (resources.change_skill_id, "mech"),
        (resources.change_equipment_id, "crane"),
        (shifts.change_shift_id, "late"),
    ],
)
def test_a_new_id_reaches_every_reference_and_keeps_the_schedule_valid(change, old):
    plan = change(PLAN, old, "new")
    assert repr(plan) == repr(PLAN).replace(f"'{old}'", "'new'")
    assert check(plan, plan.schedule).valid


def test_an_edit_leaves_the_other_parts_the_same_objects():
    plan = people.set_level(PLAN, "P1", "elec", 3)
    assert plan.people[0].skills == {"mech": Ability(level=2), "elec": Ability(level=3)}
    assert plan.people[1] is PLAN.people[1]
    assert resources.delete_skills(PLAN, ["elec"]).tasks is PLAN.tasks
    assert resources.change_skill_id(PLAN, "elec", "wire").schedule is PLAN.schedule


@pytest.mark.parametrize("name", ["", "  ", "bo"])
def test_a_blank_or_taken_name_is_refused(name):
    with pytest.raises(InputError):
        renamed(PLAN.people, "P1", name)


def test_alike_people_are_numbered_on_from_those_there():
    plan = people.add_people(people.add_people(PLAN, "Fitter", 2), "Fitter", 2, rate=30)
    assert [(p.id, p.name, p.rate) for p in plan.people[3:]] == [
        ("P4", "Fitter 2", 0),
        ("P5", "Fitter 3", 30),
        ("P6", "Fitter 4", 30),
    ]


def test_a_newcomer_does_not_inherit_the_work_of_someone_deleted():
    assert people.add_people(people.delete_people(PLAN, ["P1"]), "Cy").people[-1].id == "P3"


def test_deleting_a_shift_clears_allowed_shifts_and_fixed_days_and_says_so():
    said = " ".join(dependents.of_shifts(PLAN, ["late"]))
    assert "only shifts of 1 person (Ann)" in said
    assert "Fixed in the roster for 1 person (Bo)" in said
    assert [(p.shifts, p.fixed) for p in shifts.delete_shifts(PLAN, ["late"]).people] == [((), ()), ((), ())]


def test_dependents_name_the_tasks_and_are_silent_about_what_is_unused():
    assert "Nobody else has the skill and grade for 1 task (lift)." in dependents.of_people(PLAN, ["P1"])
    assert "lift" in dependents.of_equipment(PLAN, ["crane"])[0]
    assert dependents.of_people(PLAN, ["P2"]) == dependents.of_grades(PLAN, [3]) == []


def test_a_deleted_grade_passes_its_people_and_needs_to_the_next_one_down():
    plan = resources.delete_grades(PLAN, [2])
    assert (plan.people[0].skills["mech"].level, plan.tasks[0].needs[0].level) == (1, 1)
    assert dependents.of_grades(PLAN, [2])[-1] == "Qualified becomes Junior there."


def test_spans_join_and_split():
    joined = with_span(((at(1), at(2)), (at(3), at(4)), (at(7), at(8))), (at(2), at(3)))
    assert joined == ((at(1), at(4)), (at(7), at(8)))
    assert without_span(joined, (at(2), at(3))) == ((at(1), at(2)), (at(3), at(4)), (at(7), at(8)))


@pytest.mark.parametrize("rule", [{"days": ("mon", "sun")}, {"every": 3 * DAY}, {"dates": (date(2027, 1, 9),)}])
@pytest.mark.parametrize("by", [-7 * 60, 30, 19 * 60])
def test_moving_a_shift_moves_each_of_its_turns_even_across_midnight(rule, by):
    plan = replace(PLAN, shifts=(replace(PLAN.shifts[0], **rule),))
    moved = shifts.move_shift_edges(plan, "early", by, by)
    assert [turn.start for turn in turns(moved, by, 20 * DAY + by)] == [t.start + by for t in turns(plan, 0, 20 * DAY)]


def test_overtime_runs_once_even_on_a_holiday_and_is_open_to_the_crew_of_its_shift():
    plan = shifts.add_overtime(replace(PLAN, holidays=(date(2027, 1, 9),)), date(2027, 1, 9), time(14), 240, "late")
    added = plan.shifts[-1].id
    assert [moment_at(plan, turn.start) for turn in turns(plan, 0, 30 * DAY) if turn.shift == added] == [at(9, 14)]
    assert [person.shifts for person in plan.people] == [("late", added), ()]


def test_the_next_plan_starts_with_the_next_shift_and_carries_over_rest():
    """Ann's late shift ends at 22:00, so 11 hours of rest last until 09:00."""
    assert suggested_start(PLAN) == at(5, 6)
    plan = next_plan(PLAN, at(5, 6))
    assert [person.rested_at for person in plan.people] == [at(5, 9), None]
    assert (plan.tasks, plan.schedule, plan.shifts, plan.equipment) == ((), None, PLAN.shifts, PLAN.equipment)
    assert plan.skills[1].outages == ((at(8), at(9)),)
    assert still_resting(plan, at(5, 8)) == {"P1": at(5, 9)}
    assert still_resting(PLAN, at(5, 9)) == {}


def test_someone_at_the_most_shifts_in_a_row_gets_a_day_off_in_the_next_plan():
    assert still_resting(replace(PLAN, max_shifts_in_row=1), at(5, 6)) == {"P1": at(6)}


def test_the_next_plan_keeps_a_cycle_in_step_and_drops_past_overtime():
    plan = shifts.add_overtime(shifts.update_shift(PLAN, "early", every=4 * DAY), date(2027, 1, 4), time(22), 60)
    plan = next_plan(plan, at(6, 6))
    assert [shift.id for shift in plan.shifts] == ["early", "late"]
    assert [moment_at(plan, t.start) for t in turns(plan, 0, 7 * DAY) if t.shift == "early"] == [at(8, 6), at(12, 6)]


def test_a_time_zone_is_found_by_its_city():
    assert shifts.set_time_zone(PLAN, "berlin").time_zone == "Europe/Berlin"
    with pytest.raises(InputError, match="Atlantis"):
        shifts.set_time_zone(PLAN, "Atlantis")
