"""Scenarios, their comparison, and what could be added to a plan."""

import json

import pytest
from msgspec.structs import replace

from core.analysis.additions import additions
from core.analysis.comparison import Comparison, Side
from core.formats.planfile import load_plan, plan_from_json, plan_to_json, save_plan
from core.model.edits import scenarios
from core.model.edits.next_plan import next_plan
from core.model.edits.tasks import change_tasks, remove_tasks, rename_tasks
from core.model.plan import Equipment
from core.model.problem import InputError
from core.rules.checker import check
from tests.support.builders import EARLY, at, duty, person, piece, plan, schedule, task
from tests.support.explained import solved_random

ACCEPTED = schedule(piece("a", 0, 60, "ann:m"), piece("b", 60, 120, "ann:m"))
PLAN = plan(
    [task("a", 60, "m", name="Strip"), task("b", 60, "m", name="Paint")], [person("ann", "m")], schedule=ACCEPTED
)
KEPT = scenarios.keep_scenario(PLAN, "Promised", PLAN, baseline=True)


def against_baseline(made):
    return Comparison(Side.of(scenarios.baseline_of(made).plan), Side.of(made))


def test_scenarios_survive_saving_without_nulls_and_a_plan_without_any_gains_no_key(tmp_path):
    save_plan(KEPT, path := tmp_path / "kept.shiftplan")
    assert load_plan(path) == KEPT
    assert "null" not in json.dumps(json.loads(path.read_text(encoding="utf-8"))["scenarios"])
    assert "scenarios" not in plan_to_json(PLAN)


def test_a_bad_value_in_a_scenario_is_named_by_its_place():
    content = plan_to_json(KEPT)
    content["scenarios"][0]["plan"]["tasks"][1]["duration"] = -5
    with pytest.raises(InputError, match='scenario 1, "plan", task “b”, "duration"'):
        plan_from_json(content)


def test_scenarios_do_not_nest_and_one_at_most_is_the_baseline():
    two = scenarios.keep_scenario(KEPT, "Again", KEPT, baseline=True)
    assert [(one.baseline, one.plan.scenarios) for one in two.scenarios] == [(False, ()), (True, ())]
    assert next_plan(two, at(1440)).scenarios == ()
    with pytest.raises(InputError, match="already in use"):
        scenarios.rename_scenario(two, 1, " promised ")


def test_going_back_undoes_every_edit_and_keeps_the_scenarios():
    assert scenarios.restore_scenario(remove_tasks(KEPT, ["a"]), 0) == KEPT


def test_a_task_is_known_again_after_a_new_id_or_a_new_name():
    for edited in (rename_tasks(KEPT, {"a": "b", "b": "a"}), change_tasks(KEPT, ["a"], name="Strip down")):
        comparison = against_baseline(edited)
        assert (comparison.changes(), comparison.plan_changes()) == ({}, [])


def test_a_deleted_task_keeps_its_name_and_bar_even_when_another_takes_its_id():
    comparison = against_baseline(replace(rename_tasks(remove_tasks(KEPT, ["a"]), {"b": "a"}), start=at(-60)))
    bars = comparison.former_bars()
    assert {one.label: bars[one.id] for one in comparison.tasks} == {"Strip": [(60, 120)], "Paint": [(120, 180)]}
    assert comparison.plan_changes() == ["1 task removed", "other dates, grades or working rules"]


def test_additions_are_the_trades_and_machines_in_use_and_the_shifts_that_do_not_run():
    tasks = [task(id, 480, "m", equipment={"crane": 1}) for id in "ab"]
    accepted = schedule(
        piece("a", 0, 480, "ann:m"),
        piece("b", 2880, 3360, "ann:m"),
        duty("ann", "early", 0),
        duty("ann", "early", 2880),
    )
    equipment, shift = [Equipment(id="crane"), Equipment(id="oven")], replace(EARLY, days=("mon", "wed"))
    made = plan(tasks, [person("ann", "m", "weld")], equipment=equipment, shifts=[shift], schedule=accepted)
    assert [one.title for one in additions(made)] == [
        "One more person: m",
        "An extra shift: early on Tue 2 Mar",
        "An extra shift each working day: 14:00 to 22:00",
        "One more crane, making 2",
    ]
    assert [one.title for one in additions(made, since=at(2880))] == ["One more person: m"]


def test_one_more_person_or_machine_leaves_the_accepted_schedule_valid_as_a_start():
    tried = [(made, one) for seed in range(30) if (made := solved_random(seed)) for one in additions(made)]
    assert len(tried) > 50
    for made, addition in tried:
        added = addition.apply(made)
        assert added != made
        assert added.shifts != made.shifts or check(added, made.schedule).valid
