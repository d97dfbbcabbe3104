"""The two strings, their operators and their decoding, on examples worked by hand."""

from collections import Counter
from itertools import pairwise

import numpy as np
import pytest

from core.engine.instance import Instance
from core.methods.nsga.ranking import Candidate
from core.methods.swarm.flight import Flyer, elite_size, logistic, move
from core.methods.swarm.parts import MOST_BREAKS, Particle
from core.methods.swarm.priorities import base_priorities, part_priorities
from core.methods.swarm.search import encoding_for
from core.model.plan import Grade
from tests.support.builders import link, need, person, piece, plan, task

GRADES = [Grade(level=1, time_factor=1.1), Grade(level=2), Grade(level=3, time_factor=0.9)]
TRADE = [person(f"p{number}", "fit", level=level) for number, level in enumerate([1, 1, 2, 2, 3])]
JUNIOR, INTERMEDIATE, SENIOR = range(3)


def encoded(tasks, people=TRADE, **keys):
    return encoding_for(Instance(plan(tasks, people, grades=GRADES, **keys)), seed=1)


def particle(order, grades, breaks):
    return Particle(np.array(order, np.uint32), np.array(grades, np.int32), np.array(breaks, np.int64))


def test_priorities_fall_along_one_critical_path_after_another():
    """The paths are a-b-d (16), then e (7), then c-f (5)."""
    tasks = [task(name, minutes) for name, minutes in zip("abcdef", [5, 8, 3, 3, 7, 2], strict=True)]
    made = plan(tasks, links=[link(*pair) for pair in ("ab", "ac", "bd", "cd", "cf")])
    assert base_priorities(Instance(made)).tolist() == [6, 5, 2, 4, 3, 1]


def test_a_tasks_parts_share_its_priority():
    shared = part_priorities(np.array([10, 4]), np.array([0, 0, 0, 1]), np.array([0.1, 0.3, 0.1, 0.7]))
    assert shared == pytest.approx([6, 2, 2, 4])


def test_without_break_points_a_fresh_list_follows_the_paths_but_waits_for_links():
    """The path is 0-2, but 2 must wait for 1."""
    encoding = encoded([task("a", 9), task("b", 1), task("c", 9), task("d", 5)], links=[link("a", "c"), link("b", "c")])
    assert encoding.fresh().order.tolist() == [0, 3, 1, 2]


def test_crossover_and_repair():
    """Cut after 3: the son is 3 4 5 and then 2 1 0, in which 4 stands before its predecessor 1."""
    encoding = encoded([task(str(number), 5) for number in range(6)], links=[link("1", "4")])
    mother, father = particle([0, 1, 2, 3, 4, 5], [], [5] * 6), particle([5, 2, 1, 4, 3, 0], [], [5] * 6)
    daughter, son = encoding.crossed(mother, father, 0.5)
    assert daughter.order.tolist() == [0, 1, 2, 5, 4, 3]
    assert son.order.tolist() == [3, 5, 2, 1, 4, 0]
    assert (mother.order.tolist(), father.order.tolist()) == ([0, 1, 2, 3, 4, 5], [5, 2, 1, 4, 3, 0])


def test_grades_cross_place_by_place_but_never_into_two_seniors():
    encoding = encoded([task("a", 5, need("fit", 3))])
    mother, father = particle([0], [SENIOR, JUNIOR, JUNIOR], [5]), particle([0], [JUNIOR, SENIOR, INTERMEDIATE], [5])
    seen = {tuple(child.grades.tolist()) for _ in range(60) for child in encoding.crossed(mother, father)}
    assert seen == {(2, 0, 0), (2, 0, 1), (0, 2, 0), (0, 2, 1)}


def test_break_points_take_every_value_that_leaves_the_shortest_piece():
    encoding = encoded([task("a", 9, "fit", interruptions=5, min_piece=3)])
    assert {tuple(encoding.fresh().breaks.tolist()) for _ in range(200)} == {
        (first, second, 9) for first in (3, 4, 5) for second in range(first + 3, 9)
    }


@pytest.mark.parametrize(
    ("keys", "parts"),
    [
        ({}, 1),
        ({"interruptions": 2}, 3),
        ({"interruptions": 10**6}, MOST_BREAKS + 1),
        ({"interruptions": 2, "min_piece": 60}, 1),
        ({"interruptions": 2, "equipment": {"bay": 1}, "holds_equipment": True}, 1),
    ],
)
def test_a_task_has_a_part_for_each_stop_that_it_may_make(keys, parts):
    assert encoded([task("a", 60, "fit", **keys)]).length == parts


def test_mutation_changes_both_strings_and_keeps_them_legal():
    tasks = [task(name, 30, need("fit", 3), interruptions=1) for name in "abc"]
    encoding = encoded(tasks, links=[link("a", "c")])
    line = [encoding.fresh()]
    for _ in range(100):
        line.append(encoding.mutated(line[-1]))
    for before, after in pairwise(line):
        assert [part for part in after.order if part not in (2, 3)] == [0, 1, 4, 5]
        assert len({place // 6 for place in np.flatnonzero(before.grades != after.grades)}) <= 1
        for crew in after.grades.reshape(-1, 3).tolist():
            assert Counter(crew) <= Counter([JUNIOR, JUNIOR, INTERMEDIATE, INTERMEDIATE, SENIOR])
    assert all(len({one[string].tobytes() for one in line}) > 5 for string in range(3))


@pytest.mark.parametrize(
    ("crew", "pace", "minutes"),
    [([JUNIOR] * 2, "mean", 110), ([JUNIOR, SENIOR], "mean", 99), ([INTERMEDIATE, SENIOR], "slowest", 100)],
)
def test_grades_set_the_time_and_the_labour(crew, pace, minutes):
    encoding = encoded([task("a", 100, need("fit", 2))], crew_pace=pace)
    assert encoding.judged(particle([0], crew, [100])).point == (minutes, 2 * minutes)


def test_generation_is_parallel_and_a_part_resumes_with_another_grade():
    """The senior takes `long` although `urgent` ranks higher, as that is not yet free; at the break point it is."""
    tasks = [task("wait", 5), task("urgent", 10, "fit"), task("long", 30, "fit", interruptions=1)]
    encoding = encoded(tasks, links=[link("wait", "urgent")])
    chosen = particle([0, 1, 2, 3], [SENIOR, SENIOR, JUNIOR], [5, 10, 10, 30])
    assert encoding.schedule_of(chosen).pieces == (
        piece("wait", 0, 5),
        piece("long", 0, 9, "p4:fit"),
        piece("urgent", 9, 18, "p4:fit"),
        piece("long", 9, 31, "p0:fit"),
    )
    assert encoding.judged(chosen).point == (31, 40)


def test_parts_with_no_stop_between_them_are_one_piece_and_lose_no_time_to_rounding():
    encoding = encoded([task("a", 10, "fit", interruptions=2)])
    assert encoding.schedule_of(particle([0, 1, 2], [JUNIOR] * 3, [3, 6, 10])).pieces == (piece("a", 0, 11, "p0:fit"),)


def test_a_senior_works_on_past_a_break_point_to_fill_the_shortest_piece():
    encoding = encoded([task("a", 40, "fit", interruptions=1, min_piece=18)])
    pieces = encoding.schedule_of(particle([0, 1], [SENIOR, INTERMEDIATE], [18, 40])).pieces
    assert pieces == (piece("a", 0, 18, "p4:fit"), piece("a", 18, 38, "p2:fit"))


def test_the_logistic_map():
    assert [logistic(0.1), logistic(0.36), logistic(0.75)] == pytest.approx([0.36, 0.9216, 0.75])


@pytest.mark.parametrize(("unbeaten", "elite"), [(1, 1), (3, 3), (7, 4)])
def test_the_elite_is_the_unbeaten_but_at_most_half(unbeaten, elite):
    points = [(number, 9 - number) for number in range(unbeaten)] + [(20, 20)] * (8 - unbeaten)
    assert elite_size([Flyer(Candidate(None, point), None) for point in points]) == elite


def test_a_move_crosses_with_the_own_best_and_then_with_the_leader():
    """Cut after 2, 0123 and 3210 give 0132 and 2310. Each is then cut after 1 and crossed with 1302."""
    encoding = encoded([task(name, 5) for name in "abcd"])
    now, best, leader = (particle(order, [], [5] * 4) for order in ([0, 1, 2, 3], [3, 2, 1, 0], [1, 3, 0, 2]))
    moved = move(encoding, Flyer(Candidate(now, (9, 9)), Candidate(best, (8, 8))), leader, (0.5, 0.25), mutation=0)
    orders = [flyer.now.genome.order.tolist() for flyer in moved]
    assert orders == [[0, 1, 3, 2], [1, 3, 2, 0], [2, 1, 3, 0], [3, 1, 0, 2]]
    assert {flyer.best.point for flyer in moved} == {(5, 0)}
