import random

import pytest
from msgspec.structs import replace

from core.model.edits.learners import filled_in, has_thresholds, set_threshold, update_ability
from core.model.edits.programme import add_builds, move_builds, rename_model, set_model, usual_limit
from core.model.learning import regraded
from core.model.patterns import new_plan
from core.model.plan import Build, Grade, Programme
from core.model.problem import InputError
from core.model.soundness.training import missing_inputs
from tests.support.apprentices import PLAN
from tests.support.builders import EARLY, person, plan, task


def test_usual_values_rise_with_the_grade():
    people = [person(str(level), "a", level=level) for level in (1, 2, 3)]
    filled = filled_in(plan([], people, grades=new_plan().grades))
    assert [grade.min_efficiency for grade in filled.grades] == [0, 0.8, 0.95]
    assert [(one.skills["a"].efficiency, one.skills["a"].experience / 60, one.learning) for one in filled.people] == [
        (0.7, 40, 0.4),
        (0.875, 120, 0.3),
        (0.975, 200, 0.2),
    ]


def test_filling_in_leaves_a_complete_plan_alone_even_with_someone_who_does_not_learn():
    assert filled_in(PLAN) is PLAN


@pytest.mark.parametrize("seed", range(40))
def test_filling_in_is_enough_and_changes_nobodys_grade(seed):
    chance = random.Random(seed)
    levels = chance.sample(range(9), chance.randrange(7))
    grades = [Grade(level=level, min_efficiency=chance.choice([0, 0, 0.3, 0.6, 0.9])) for level in levels]
    people = [person(str(at), "a", "b", level=chance.choice(levels or [1, 5])) for at in range(4)]
    filled = filled_in(add_builds(plan([task("t", 60, "a")], people, grades=grades), "Van"))
    assert has_thresholds(filled)
    assert not list(missing_inputs(filled))
    assert [one.skills["a"].level for one in regraded(filled).people] == [one.skills["a"].level for one in people]
    assert filled_in(filled) is filled


def test_grades_follow_thresholds_but_not_while_those_are_unset():
    assert set_threshold(PLAN, 2, 0.5).people[0].skills["mech"].level == 2
    ordinary = plan([], [person("ana", "a")], grades=new_plan().grades)
    assert update_ability(ordinary, "ana", "a", efficiency=0.5).people[0].skills["a"].level == 1


@pytest.mark.parametrize(
    ("level", "share", "why"), [(1, 0.1, "lowest grade"), (3, 0.8, "more than 80%"), (2, 0.95, "less than 95%")]
)
def test_thresholds_must_rise_from_zero(level, share, why):
    with pytest.raises(InputError, match=why):
        set_threshold(filled_in(new_plan()), level, share)


def test_a_first_limit_fits_one_task_after_another_at_the_slowest_pace():
    slow = plan([task(id, 180, "a", model="Van") for id in "xy"], [person("p", "a", efficiency=0.5)], shifts=[EARLY])
    # Twelve hours of work: a shift of eight, and four hours of the next day's.
    assert usual_limit(slow, "Van") == 28 * 60


@pytest.mark.parametrize(("rows", "step", "order"), [([1, 2], -1, "bcad"), ([0, 2], 1, "badc"), ([0, 2], -1, "abcd")])
def test_builds_move_together(rows, step, order):
    before = replace(PLAN, programme=Programme(builds=tuple(Build(model=model, limit=1) for model in "abcd")))
    assert "".join(build.model for build in move_builds(before, rows, step).programme.builds) == order


def test_a_model_is_found_in_any_case_and_renaming_never_merges_two():
    two = replace(PLAN, tasks=(*PLAN.tasks, task("cab", 30, model="Truck")))
    assert set_model(two, ["cab"], " van ").tasks[1].model == "Van"
    assert rename_model(two, "Van", "VAN").programme.builds[0].model == "VAN"
    with pytest.raises(InputError, match="already in use"):
        rename_model(two, "Van", "truck")
