import random
from itertools import permutations

import pytest

from core.model.edits import links
from tests.support.builders import link, plan, task


def network(*pairs):
    return plan([task(name, 60) for name in "abcde"], links=[link(*pair) for pair in pairs])


@pytest.mark.parametrize(
    ("pair", "error"),
    [
        ("aa", links.SelfLinkError),
        ("ab", links.DuplicateLinkError),
        ("ca", links.LoopError),
        ("az", links.UnknownTaskError),
    ],
)
def test_each_kind_of_illegal_link_has_its_own_error(pair, error):
    with pytest.raises(error):
        links.add_link(network("ab", "bc"), link(*pair))


def test_a_loop_error_holds_the_shortest_loop():
    with pytest.raises(links.LoopError, match="a → b → d → a") as refused:
        links.add_link(network("ab", "bc", "cd", "bd"), link("d", "a"))
    assert refused.value.tasks == ("a", "b", "d")


def test_two_tasks_may_be_linked_once_with_each_type():
    both = links.add_link(network("ab"), link("a", "b", "SS"))
    with pytest.raises(links.DuplicateLinkError):
        links.change_link(both, 1, type="FS", lag=0, elapsed=False)
    assert links.change_link(both, 1, type="FF", lag=5, elapsed=True).links[1] == link("a", "b", "FF", 5, True)


def test_a_reattached_link_keeps_its_lag_and_does_not_block_itself():
    before = network(("a", "b", "SS", 30))
    after = links.reattach_link(before, 0, source="b", target="a")
    assert after.links == (link("b", "a", "SS", 30),)
    assert after.tasks is before.tasks


@pytest.mark.parametrize("seed", range(10))
def test_legal_ends_are_those_that_leave_some_order_of_the_tasks(seed):
    rng = random.Random(seed)
    order = rng.sample("abcde", 5)
    pairs = [a + b for at, a in enumerate(order) for b in order[at + 1 :] if rng.random() < 0.35]
    orders = [each for each in permutations("abcde") if all(each.index(a) < each.index(b) for a, b in pairs)]
    legal = {a + b for each in orders for at, a in enumerate(each) for b in each[at + 1 :]} - set(pairs)
    assert {a + b for a in "abcde" for b in links.legal_targets(network(*pairs), a)} == legal
    assert {a + b for b in "abcde" for a in links.legal_sources(network(*pairs), b)} == legal


def test_predecessors_set_together_are_judged_together():
    assert links.set_predecessors(network("ab"), {"a": [link("b", "a")], "b": []}).links == (link("b", "a"),)
    with pytest.raises(links.LoopError):
        links.set_predecessors(network(), {b: [link(a, b)] for a, b in ("ab", "bc", "cd", "de", "ea")})


def test_a_plan_that_came_with_a_loop_can_still_be_edited():
    assert links.chain_tasks(network("ab", "ba"), "bcd").links[2:] == (link("b", "c"), link("c", "d"))
