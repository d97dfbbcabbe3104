import random
from itertools import combinations

import pytest

from core.analysis.critical_path import critical_path
from tests.support.builders import link, plan, task


def test_the_longer_branch_is_critical():
    tasks = [task("a", 10), task("b", 30), task("c", 20), task("d", 5)]
    links = [link("a", "b"), link("a", "c"), link("b", "d"), link("c", "d"), link("a", "d"), link("d", "gone")]
    assert critical_path(plan(tasks, links=links)) == ({"a", "b", "d"}, {0, 2}, 45)


def test_a_plan_with_a_loop_has_no_critical_path():
    assert critical_path(plan([task("a", 1), task("b", 1)], links=[link("a", "b"), link("b", "a")])).tasks == set()


def simulated(durations, links, starts):
    """Pushes tasks on a minute at a time until every link holds."""
    starts = dict.fromkeys(durations, 0) | starts

    def point(name, letter):
        return starts[name] + (durations[name] if letter == "F" else 0)

    while late := [k for k in links if point(k.target, k.type[1]) < point(k.source, k.type[0]) + k.lag]:
        starts[late[0].target] += 1
    return starts, max(point(name, "F") for name in durations)


@pytest.mark.parametrize("seed", range(40))
def test_a_task_is_critical_just_when_a_minute_of_delay_delays_the_finish(seed):
    rng = random.Random(seed)
    durations = {name: rng.randint(0, 6) for name in "abcdef"}
    pairs = rng.sample(list(combinations(durations, 2)), 7)
    links = [link(a, b, rng.choice(["FS", "SS", "FF", "SF"]), rng.randint(-3, 4)) for a, b in pairs]
    starts, finish = simulated(durations, links, {})
    found = critical_path(plan([task(*item) for item in reversed(durations.items())], links=links))
    assert found.minutes == finish
    assert found.tasks == {n for n in durations if simulated(durations, links, {n: starts[n] + 1})[1] > finish}
