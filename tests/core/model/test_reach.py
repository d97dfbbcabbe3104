"""What is said of a programme before it is solved."""

import pytest
from msgspec.structs import replace

from core.model.learning import practice_needed
from core.model.plan import Grade, Pin
from core.model.reach import Reach
from core.model.schedule import Member
from core.model.soundness import problems
from tests.support.builders import need, task
from tests.support.programmes import GRADES, learner, programme

# Each needs 240 minutes for the middle grade and 480 for the senior, and a build holds 120.
ANN, BOB = learner("ann", fit=0.5), learner("bob", fit=0.5)
WELDER = learner("wyn", weld=0.8)


def made(targets, people=(ANN, BOB, WELDER), builds=3, **keys):
    return programme([task("a", 120, "fit")], people, [600] * builds, targets, **keys)


def said(plan):
    return [(problem.message, problem.blocking) for problem in problems(plan, "training")]


def test_the_practice_for_a_grade_inverts_the_learning_curve():
    """0.7 is 0.35 x 2, which at a rate of a half takes four times the experience."""
    slow = learner("sue", 0.5, 100, fit=0.35)
    assert [practice_needed(made([]), slow, "fit", level) for level in (1, 2)] == [0, pytest.approx(300)]


@pytest.mark.parametrize(
    ("targets", "fewest"),
    [([{"fit": 1}], 0), ([{"fit": 2}], 2), ([{"fit": 3}], 4), ([{"fit": 2}] * 2, 4), ([{"fit": 3}] * 2, None)],
)
def test_the_fewest_builds_count_each_trainee_and_all_together(targets, fewest):
    assert Reach(made(targets, builds=6)).fewest_builds() == fewest


@pytest.mark.parametrize(
    ("plan", "target", "reason"),
    [
        (made([{"fit": 1}, {"fit": 1, "weld": 1}]), "Target 2", "nobody holds those skills together"),
        (made([{"weld": 1}], [ANN], skills=made([]).skills), "Target 1, weld (Junior)", "nobody holds that skill"),
        (made([{"weld": 1}] * 2), "Target", "only wyn could meet it, and is needed for another target"),
        (made([{"fit": 3}]), "Target 1", "too little such work. ann, who is nearest, needs 8 h of fit"),
        (made([{"weld": 3}]), "Target 1", "too little such work. wyn, who is nearest, needs 1 h 15 min of weld"),
        (made([{"fit": 2}] * 2), "Targets 1 and 2", "at least 8 h of practice in fit, and the programme holds 6 h"),
        (made([{"fit": 2}], [replace(ANN, learning=0)]), "Target 1", "learn too slowly or not at all"),
        (made([{"fit": 4}], grades=(*GRADES, Grade(level=4, min_efficiency=1.2))), "Target 1", "up to 100%"),
    ],
)
def test_a_target_out_of_reach_is_named_with_the_reason_and_stops_no_solve(plan, target, reason):
    ((message, blocking),) = said(plan)
    assert message.startswith(target)
    assert reason in message
    assert not blocking


def test_a_target_that_is_just_within_reach_draws_no_remark():
    assert said(made([{"fit": 3}], builds=4)) == []


def pinned(who):
    return task("a", 120, "fit", pin=Pin(crew=(Member(person=who, skill="fit"),)))


@pytest.mark.parametrize(
    ("plan", "message"),
    [
        (made([{"fit": 1}], builds=0), "at least one build"),
        (made([{"fit": 1}], grades=GRADES[1:]), "the lowest at 0"),
        (made([{"fit": 1}], [learner("ann", fit=None)]), "an efficiency in each skill. It is missing for ann in “fit”"),
        (made([{"paint": 1}]), "Target 1 asks for the skill “paint”"),
        (made([{"fit": 1}], models="AAB"), "Build 3 is of the model “B”"),
        (programme([task("a", 120, "fit")], [ANN], [240, 199], [{}]), "Build 2 has a limit of 3 h 19 min"),
        (programme([task("a", 120, need("fit", level=2))], [ANN], [600], [{}]), "Build 1: "),
        (programme([pinned("wyn")], [ANN, WELDER], [600], [{}]), "Build 1: “a” is pinned to wyn"),
    ],
)
def test_a_programme_that_cannot_work_is_refused_with_the_place(plan, message):
    assert [blocking for text, blocking in said(plan) if message in text] == [True]
