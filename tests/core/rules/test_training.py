"""The rules and figures of a training plan, worked out by hand."""

import pytest
from msgspec.structs import replace

from core.model.plan import Ability, Person
from core.model.programme import stages
from core.rules.checker import check
from tests.support.builders import EARLY, LATE, at, duty, link, need, piece, task
from tests.support.programmes import builds, learner, programme
from tests.support.referee import judge

# Ann's efficiency goes from 0.5 to 0.6, 0.7 and 0.8, so the task takes her 240, 200 and 172 minutes.
ANN, BOB = learner("ann", fit=0.5), learner("bob", fit=1.0, weld=0.75)
PLAN = programme([task("a", 120, "fit")], [ANN, BOB], [240] * 3, [{"fit": 2}, {"fit": 3}])
BY_ANN = [[piece("a", 0, minutes, "ann:fit")] for minutes in (240, 200, 172)]
BY_BOB = [piece("a", 0, 120, "bob:fit")]


def figures(plan, schedule):
    verdict = check(plan, schedule)
    assert verdict.valid, verdict
    return verdict.figures.builds_to_target, verdict.figures.total_cost


def with_targets(*targets):
    return replace(PLAN, programme=replace(PLAN.programme, targets=targets))


def fit_of(plan, schedule, index=0):
    held = [stage.people[index].skills["fit"] for stage in stages(plan, schedule)]
    return [(round(each.efficiency, 9), each.experience, each.level) for each in held]


def test_practice_is_the_duration_and_not_the_time_taken():
    assert fit_of(PLAN, builds(*BY_ANN)) == [(0.5, 600, 1), (0.6, 720, 1), (0.7, 840, 2), (0.8, 960, 2)]


def test_the_learning_rate_is_an_exponent_and_efficiency_stops_at_one():
    plan = programme([task("a", 300, "fit")], [learner("ann", 0.5, 100, fit=0.4)], [999] * 2, [])
    schedule = builds([piece("a", 0, 750, "ann:fit")], [piece("a", 0, 375, "ann:fit")])
    assert fit_of(plan, schedule) == [(0.4, 100, 1), (0.8, 400, 2), (1.0, 700, 3)]
    assert figures(plan, schedule) == (0, 20 + 30)


def test_a_fee_rises_with_the_build_after_the_promotion():
    assert figures(PLAN, builds(*BY_ANN)) == (2, 20 + 20 + 30)


def test_a_build_pays_for_every_skill_held_by_those_who_work_in_it():
    assert figures(PLAN, builds(BY_BOB, BY_BOB, BY_BOB)) == (None, 3 * (45 + 30))
    assert figures(PLAN, builds(BY_ANN[0], BY_BOB, BY_ANN[1])) == (3, 20 + 75 + 20)


def test_wages_are_added_to_the_fees():
    plan = replace(PLAN, people=(replace(ANN, rate=30), BOB))
    assert figures(plan, builds(*BY_ANN)) == (2, 70 + (240 + 200 + 172) / 2)


@pytest.mark.parametrize(
    ("targets", "reached"),
    [
        ([], 0),
        ([{"fit": 2}], 0),
        ([{"fit": 2}, {"weld": 2}], 2),
        ([{"fit": 1}, {"fit": 3, "weld": 1}], 0),
        ([{"fit": 3}, {"weld": 1}], None),
        ([{"fit": 1}] * 3, None),
    ],
)
def test_each_target_takes_a_person_of_its_own_at_or_above_its_levels(targets, reached):
    assert figures(with_targets(*targets), builds(*BY_ANN))[0] == reached


def test_a_split_task_gives_each_crew_the_share_that_it_did():
    plan = programme([task("a", 480, "fit")], [ANN, BOB], [720], [], shifts=[EARLY, LATE])
    pieces = piece("a", 0, 480, "ann:fit"), piece("a", 480, 720, "bob:fit")
    schedule = builds([*pieces, duty("ann", "early", 0), duty("bob", "late", 480)])
    assert figures(plan, schedule) == (0, 95)
    assert [fit_of(plan, schedule, index)[1][1] for index in (0, 1)] == [840, 840]


def test_a_grade_comes_from_efficiency_whatever_level_is_written():
    written = Person(id="ann", learning=1, skills={"fit": Ability(level=3, efficiency=0.5, experience=300)})
    tasks = [task("a", 120, "fit"), task("b", 70, need("fit", level=2), model="B")]
    easy, hard = [piece("a", 0, 240, "ann:fit")], [piece("b", 0, 100, "ann:fit")]
    assert figures(programme(tasks, [written], [999] * 2, [], "AB"), builds(easy, hard)) == (0, 50)
    (fault,) = check(programme(tasks, [written], [999], [], "B"), builds([piece("b", 0, 140, "ann:fit")])).faults
    assert fault.message.startswith("Build 1: ")


BROKEN = {
    "at the pace of an earlier build": ([BY_ANN[0], BY_ANN[0], BY_ANN[2]], "Build 2: "),
    "at the pace of a later build": ([BY_ANN[1], BY_ANN[1], BY_ANN[2]], "Build 1: "),
    "a task left out": ([BY_BOB, BY_BOB, []], "Build 3: "),
    "the wrong skill": ([BY_BOB, [piece("a", 0, 160, "bob:weld")], BY_BOB], "Build 2: "),
    "before the start": ([[piece("a", -60, 60, "bob:fit")], BY_BOB, BY_BOB], "Build 1: "),
    "too few builds": ([BY_BOB] * 2, "The schedule holds 2 builds, but the programme has 3."),
    "too many builds": ([BY_BOB] * 4, "The schedule holds 4 builds, but the programme has 3."),
}


@pytest.mark.parametrize("name", BROKEN)
def test_a_broken_rule_names_its_build(name):
    each, message = BROKEN[name]
    faults = check(PLAN, builds(*each)).faults
    assert faults
    assert all(fault.message.startswith(message) for fault in faults)


@pytest.mark.parametrize("name", BROKEN)
def test_the_referee_refuses_the_same_schedules(name):
    assert judge(PLAN, builds(*BROKEN[name][0]), "training")[1]


def test_a_build_over_its_limit_is_late_and_the_worst_comes_first():
    verdict = check(PLAN, builds(*([piece("a", start, start + 120, "bob:fit")] for start in (130, 120, 210))))
    assert (verdict.faults, verdict.figures.late) == ((), 90)
    assert [problem.message for problem in verdict.late] == [
        "Build 3 runs 1 h 30 min over its limit of 4 h.",
        "Build 1 runs 10 min over its limit of 4 h.",
    ]


def test_the_deadline_holds_for_each_build():
    verdict = check(replace(PLAN, deadline=at(200)), builds(*BY_ANN))
    assert verdict.figures.late == 40
    assert [problem.message[:8] for problem in verdict.late] == ["Build 1:"]


def test_a_build_keeps_its_own_links_and_holds_only_its_own_tasks():
    tasks = [task("a", 60, "fit"), task("b", 60, "fit"), task("c", 60, "fit", model="B")]
    plan = programme(tasks, [BOB], [999], [], links=[link("a", "b"), link("c", "a")])
    a, b, c = (piece(name, 60 * place, 60 * place + 60, "bob:fit") for place, name in enumerate("abc"))
    assert figures(plan, builds([a, b])) == (0, 75)
    assert check(plan, builds([replace(a, task="b"), replace(b, task="a")])).faults
    assert check(plan, builds([a, b, c])).faults


def test_missing_experience_is_a_fault_and_no_crash():
    plan = replace(PLAN, people=(learner("ann", experience=0, fit=0.5), BOB))
    (fault,) = check(plan, builds(BY_BOB, BY_BOB, BY_BOB)).faults
    assert "It is missing for ann in “fit”." in fault.message
