"""The paper's methods and policies for a training programme, as a caller meets them."""

import pytest
from msgspec.structs import replace

from core.cli.app import Desktop, run
from core.formats.planfile import save_plan
from core.methods.teaching.classroom import Classroom
from core.model.plan import Break, Pin
from core.model.problem import PlanRefusedError
from core.rules.checker import check
from tests.support.builders import EARLY, at, link, task
from tests.support.programmes import learner, points, programme, random_programme, trained
from tests.support.referee import judge

SEARCHES, POLICIES = ["hmotlbo", "nsga2"], ["least-cost", "most-learning"]
searches = pytest.mark.parametrize("method", SEARCHES)
# Ann is cheapest and learns nothing, Bob is the one to train, and Cat learns fastest.
PEOPLE = [learner("ann", 0, fit=0.6), learner("bob", fit=0.5, weld=0.5), learner("cat", 1, 100, fit=0.25, paint=0.9)]
PLAN = programme([task("a", 120, "fit")], PEOPLE, [480] * 3, [{"fit": 2, "weld": 1}])


def workers(schedule):
    return [build.pieces[0].crew[0].person for build in schedule.builds]


@searches
def test_a_search_trains_first_and_then_saves(method):
    (found,) = trained(PLAN, method)
    assert (workers(found), points([found])) == (["bob", "bob", "ann"], [(2, 100)])


@pytest.mark.parametrize("shifts", [(), (EARLY,)])
def test_least_cost_never_looks_beyond_the_build(shifts):
    (found,) = trained(replace(PLAN, shifts=shifts), "least-cost")
    assert (workers(found), points([found])) == (["ann"] * 3, [(None, 60)])


@pytest.mark.parametrize("shifts", [(), (EARLY,)])
def test_most_learning_takes_the_greatest_gain_whatever_the_targets(shifts):
    """Cat gains 0.3, 0.3 and 0.15; Bob would gain 0.1."""
    (found,) = trained(replace(PLAN, shifts=shifts), "most-learning")
    assert (workers(found), points([found])) == (["cat"] * 3, [(None, 65 + 65 + 75)])


def test_a_policy_puts_the_limit_first():
    tight = programme(PLAN.tasks, PEOPLE, [240] * 3, PLAN.programme.targets)
    assert workers(*trained(tight, "most-learning")) == ["bob"] * 3


@pytest.mark.parametrize("method", SEARCHES + POLICIES)
@pytest.mark.parametrize("seed", range(6))
def test_the_referee_agrees_on_random_programmes(method, seed):
    plan = random_programme(seed, plain=method in SEARCHES)
    front = trained(plan, method, rounds=1)
    assert front
    assert [judge(plan, each, "training")[1] for each in front] == [[]] * len(front)


@pytest.mark.parametrize("method", SEARCHES + POLICIES)
def test_a_seed_repeats_itself(method):
    plan = random_programme(8, plain=True)
    first = trained(plan, method, rounds=2, seed=4)
    assert all(check(plan, each).valid for each in first)
    assert first == trained(plan, method, rounds=2, seed=4)


@pytest.mark.parametrize("method", SEARCHES + POLICIES)
def test_no_time_at_all_still_gives_a_plan(method):
    assert trained(PLAN, method, rounds=None, time_limit=0)


@pytest.mark.parametrize(("plain", "searched"), [(False, 3), (True, 0)])
def test_the_plain_switch_leaves_out_the_neighbourhoods(plain, searched, monkeypatch):
    calls = []
    monkeypatch.setattr(Classroom, "search_neighbourhoods", lambda _: calls.append(1))
    trained(PLAN, "hmotlbo", rounds=3, plain=plain)
    assert len(calls) == searched


def with_task(**keys):
    return replace(PLAN, tasks=(replace(PLAN.tasks[0], **keys),))


@searches
@pytest.mark.parametrize(
    ("plan", "rule"),
    [
        (replace(PLAN, shifts=(EARLY,)), "shifts"),
        (with_task(pin=Pin(start=at(0))), "pinned tasks"),
        (programme([task("a", 60, "fit", equipment={"crane": 1})], PEOPLE, [480], []), "equipment"),
        (programme([task("a", 60), task("b", 60)], PEOPLE, [480], [], links=[link("a", "b", lag=5)]), "links with a"),
    ],
)
def test_a_rule_that_the_encoding_cannot_keep_is_refused(method, plan, rule):
    with pytest.raises(PlanRefusedError, match=f"“{method}” cannot keep {rule}"):
        trained(plan, method)


def test_a_refusal_has_status_2(tmp_path, capsys):
    save_plan(replace(PLAN, shifts=(EARLY,)), path := tmp_path / "shifts.shiftplan")
    assert run(["solve", str(path), "--goal", "training", "--method", "hmotlbo"], Desktop(print, print)) == 2
    assert "cannot keep shifts" in capsys.readouterr().err


@searches
def test_keys_that_change_nothing_are_no_obstacle(method):
    plan = replace(with_task(not_before=at(-60), pin=Pin()), breaks=(Break(at=EARLY.at, length=0),))
    assert points(trained(plan, method)) == [(2, 100)]
