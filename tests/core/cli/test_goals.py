"""Fronts, the other goals' results and their flags on the command line."""

import json
from datetime import datetime
from pathlib import Path

import pytest
from msgspec.structs import replace

from core.formats.planfile import load_plan, load_result, plan_to_json, save_plan, save_result
from core.model.schedule import BuildSchedule, Figures, Result, Schedule, Sizes
from core.rules.claims import false_figures
from tests.support.builders import at, piece, schedule
from tests.support.fronts import FRONT, PLAN, with_front

SIZED = schedule(piece("a", 0, 120, "fit#1:fit"), sizes=Sizes(skills={"fit": 1}), figures=Figures(investment=1))


@pytest.fixture(autouse=True)
def plan_file(cli):
    save_plan(replace(PLAN, deadline=at(600)), Path("p.shiftplan"))


def checked(cli, result):
    save_result(result, Path("r.json"))
    return cli("check p.shiftplan r.json")


def test_a_front_is_listed_and_saved_with_its_first_plan_accepted(cli):
    done = cli("solve p.shiftplan --goal time-cost --save s.shiftplan", lambda *_: FRONT)
    assert done.status == 0
    assert "2 h 160.00 1 h sooner costs 340.00 more Balanced" in " ".join(done.out.split())
    assert load_plan(Path("s.shiftplan")) == replace(with_front(0), deadline=at(600))
    cli("solve s.shiftplan --save s.shiftplan", lambda *_: Result(goal="soonest", alternatives=FRONT.alternatives[:1]))
    assert load_plan(Path("s.shiftplan")).front is None


def test_check_finds_a_point_that_another_beats(cli):
    assert checked(cli, FRONT).status == 0
    delayed = schedule(piece("a", 10, 130, "mid:fit"))
    done = checked(cli, replace(FRONT, alternatives=(*FRONT.alternatives, delayed)))
    assert done.status == 1
    assert "Alternative 2 is as good as alternative 4" in done.out


def test_check_judges_a_crew_size_and_lets_no_other_goal_use_stand_ins(cli):
    assert "Needs 1 × fit." in checked(cli, Result(goal="crew-size", alternatives=(SIZED,))).out
    for goal, wrong, words in (
        ("crew-size", replace(SIZED, figures=Figures(investment=3)), "investment as 3"),
        ("crew-size", replace(SIZED, bound=2), "above its own investment"),
        ("crew-size", FRONT.alternatives[0], 'must hold "sizes"'),
        ("soonest", SIZED, 'must not hold "sizes"'),
    ):
        done = checked(cli, Result(goal=goal, alternatives=(wrong,)))
        assert (done.status, words in done.out) == (1, True)


def test_never_is_null_in_a_result_and_left_out_in_a_plans_front():
    never = Schedule(builds=(BuildSchedule(),), figures=Figures(total_cost=5))
    result = Result(goal="training", alternatives=(never,))
    save_result(result, Path("r.json"))
    assert json.loads(Path("r.json").read_text())["alternatives"] == [
        {
            "figures": {"builds_to_target": None, "total_cost": 5},
            "bound": None,
            "builds": [{"pieces": [], "roster": []}],
        }
    ]
    assert load_result(Path("r.json")) == result
    assert "null" not in json.dumps(plan_to_json(replace(PLAN, front=result)))
    (claim,) = false_figures(never.figures, Figures(builds_to_target=2, total_cost=5))
    assert "never, but it is 2" in claim.message


@pytest.mark.parametrize(
    ("flags", "wanted"),
    [
        ("--from 2027-03-01T07:00 --steady", {"replan_from": datetime(2027, 3, 1, 7), "steady": True}),
        ("--method niche-ga --weight 0.25", {"weight": 0.25}),
        ("--method bbga --plain", {"plain": True}),
    ],
)
def test_flags_reach_the_solver(cli, flags, wanted):
    save_plan(with_front(0), Path("p.shiftplan"))
    heard = []
    cli(f"solve p.shiftplan {flags}", lambda _, options, *__: heard.append(options) or FRONT)
    assert {key: getattr(heard[0], key) for key in wanted} == wanted


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--from 2027-03-01T07:00", "needs an accepted schedule"),
        ("--from noon", "--from"),
        ("--method niche-ga --weight 2", "from 0"),
        ("--weight 0.5", "is for --method niche-ga"),
        ("--plain", "is for --method bbga or hmotlbo or three-stage"),
    ],
)
def test_a_flag_that_cannot_apply_is_refused(cli, flags, words):
    done = cli(f"solve p.shiftplan {flags}")
    assert (done.status, words in done.err) == (2, True)
