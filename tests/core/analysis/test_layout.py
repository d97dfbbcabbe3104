import random
from itertools import combinations, pairwise

import pytest

from core.analysis.layout import COLUMN, HEIGHT, ROW, WIDTH, layered
from core.analysis.placement import positions_for
from tests.support.builders import link


def overlaps(positions):
    return any(abs(a[0] - b[0]) < WIDTH and abs(a[1] - b[1]) < HEIGHT for a, b in combinations(positions.values(), 2))


@pytest.mark.parametrize("seed", range(25))
def test_every_task_has_its_own_room_and_links_run_to_the_right(seed):
    rng = random.Random(seed)
    ids = [f"t{number}" for number in range(30)]
    links = [link(*pair) for pair in rng.sample(list(combinations(ids, 2)), rng.randint(0, 60))]
    rng.shuffle(ids)
    positions = layered(ids, links)
    assert set(positions) == set(ids) and not overlaps(positions)
    assert all(positions[each.target][0] >= positions[each.source][0] + COLUMN for each in links)
    assert layered(ids, links) == positions


@pytest.mark.parametrize("seed", range(10))
def test_a_shuffled_tree_is_drawn_without_crossings(seed):
    rng = random.Random(seed)
    ids = [str(number) for number in range(40)]
    links = [link(rng.choice(ids[:number]), ids[number]) for number in range(1, 40)]
    rng.shuffle(ids)
    positions = layered(ids, links)
    lines = [(positions[each.source], positions[each.target]) for each in links]
    assert not [1 for (a, b), (c, d) in combinations(lines, 2) if a[0] == c[0] and (a[1] - c[1]) * (b[1] - d[1]) < 0]


def test_a_task_stands_as_far_left_as_its_links_allow():
    positions = layered("abcdxy", [link(*pair) for pair in ("ab", "bc", "cd", "ax", "xd", "yd")])
    assert [positions[name][0] / COLUMN for name in "abcdxy"] == [0, 1, 2, 3, 1, 0]


def test_loops_twins_and_links_to_missing_tasks_do_no_harm():
    positions = layered("abcde", [link(*pair) for pair in ("ab", "ab", "bc", "ca", "dd", "az", "de", "ed")])
    assert set(positions) == set("abcde") and not overlaps(positions)


def test_a_long_chain_whose_every_task_leads_to_the_finish_is_laid_out_in_order():
    """Its links pass two million layers together, far too many to keep room in each."""
    ids = [str(number) for number in range(2000)]
    positions = layered(ids, [link(*pair) for pair in pairwise(ids)] + [link(name, ids[-1]) for name in ids[:-1]])
    assert [positions[name][0] for name in ids] == [number * COLUMN for number in range(2000)]


def test_unlinked_tasks_fill_a_block_and_not_a_strip():
    xs, ys = zip(*layered([str(number) for number in range(200)], []).values(), strict=True)
    assert 1 < max(xs) / max(ys) < 3


def test_a_new_task_goes_beside_its_predecessor_where_there_is_room():
    known = {"a": (0, 0), "b": (COLUMN, 0)}
    assert positions_for(["c"], [link("a", "c")], known) == {"c": (COLUMN, ROW)}


@pytest.mark.parametrize("count", [3, 30])
def test_new_tasks_cover_nothing(count):
    known, missing = {"a": (0, 0), "b": (COLUMN, 30)}, [str(number) for number in range(count)]
    found = positions_for(missing, [link("0", "1"), link("2", "b")], known)
    assert set(found) == set(missing) and not overlaps(known | found)
