import random
import threading
from datetime import time
from itertools import permutations, product

import numpy as np
import pytest
from msgspec.structs import replace

from core.engine.chance import seeded
from core.engine.instance import Instance
from core.engine.lists import lists_for
from core.methods.layered.board import even_split, plain_list, roomy_layout
from core.methods.layered.branching import NO_PRUNING, Branching, Pruning
from core.methods.layered.genetic import Scored, breed, draw_lists
from core.model.plan import Shift
from core.model.problem import InputError
from core.rules.checker import check
from core.search.options import Options
from core.search.solve import solve
from tests.support.builders import EARLY, LATE, NIGHT, at, link, need, person, plan, task
from tests.support.random_plans import ROSTER_KEYS, random_plan
from tests.support.referee import judge
from tests.support.solving import solved

METHODS = ("layered-ga", "bbga", "even-staffing")
ONE_IN_THREE = {"shifts": [EARLY, LATE, NIGHT], "min_rest": 960, "step": 60}
NOT_KEPT = {"overlap", "allowed_shifts", "absences", "grades", "efficiency", "link_types", "lags", "negative_lags"}


def fitters(count, **keys):
    return [person(f"p{number}", "fit", **keys) for number in range(count)]


def job(id, hours, people):
    return task(id, 60 * hours, need("fit", people))


def peak_plan():
    """Side by side, a and b put all six on the first shift, and c waits a day for them. In turn they take three."""
    tasks = [job("a", 4, 3), job("b", 4, 3), job("c", 8, 3)]
    return plan(tasks, fitters(6), links=[link("a", "c"), link("b", "c")], **ONE_IN_THREE)


def crowded_plan(seed, size):
    rng = random.Random(seed)
    tasks = [job(f"t{number}", rng.randint(1, 6), rng.randint(1, 4)) for number in range(size)]
    links = [link(f"t{a}", f"t{b}") for b in range(size) for a in range(b) if rng.random() < 1.5 / size]
    return plan(tasks, fitters(7), links=links, **ONE_IN_THREE)


def layers_of(genes):
    return [tuple(layer >> 1) for layer in np.split(genes, np.flatnonzero(genes & 1 == 0)[1:])]


def keeps_the_conditions(made, genes):
    """Each task once; links lead to later layers only, which covers indirect ones; a layer fits in a shift."""
    layers = layers_of(genes)
    layer_of = {made.tasks[index].id: number for number, layer in enumerate(layers) for index in layer}
    return (
        len(layer_of) == len(genes)
        and not genes[0] & 1
        and all(layer_of[each.source] < layer_of[each.target] for each in made.links)
        and all(sum(made.tasks[index].duration for index in layer) <= 480 for layer in layers)
    )


def every_list(made):
    size = len(made.tasks)
    every = product(permutations(range(size)), product((0, 1), repeat=size - 1))
    lists = (plain_list(order) + np.array((0, *chained), np.int32) for order, chained in every)
    return [genes for genes in lists if keeps_the_conditions(made, genes)]


def drawn(made, count):
    instance, size = Instance(made), len(made.tasks)
    layout, lists = roomy_layout(instance), np.zeros((count, size), np.int32)
    draw_lists(layout.board, lists_for(instance).after, lists, np.zeros((2, size + 1), np.int32), seeded(1))
    return layout, lists


def branched(layout, genes, pruning, step):
    branching = Branching(layout.board, Scored(layout.score(genes), genes), pruning)
    list(branching.slices(step))
    return branching


def test_no_order_of_a_plain_list_reaches_what_a_layered_list_does():
    made = peak_plan()
    layout = roomy_layout(Instance(made))
    finishes = {tuple(layers_of(genes)): layout.score(genes) for genes in every_list(made)}
    assert finishes == {((0,), (1,), (2,)): 32, ((1,), (0,), (2,)): 32, ((0, 1), (2,)): 16, ((1, 0), (2,)): 16}
    assert solved(made, method="layered-ga").figures.makespan == 16 * 60


def test_every_layered_list_can_be_drawn_and_nothing_else():
    made = crowded_plan(1, 4)
    assert set(map(tuple, drawn(made, 20_000)[1])) == set(map(tuple, every_list(made)))


@pytest.mark.parametrize("seed", range(5))
def test_crossover_and_mutation_make_new_lists_that_keep_the_four_conditions(seed):
    made = crowded_plan(seed, 15)
    layout, parents = drawn(made, 100)
    children = np.zeros_like(parents)
    breed(layout.board.before, parents, children, np.zeros((2, 16), np.int32), seeded(seed))
    assert all(keeps_the_conditions(made, child) for child in children)
    assert (children != parents).any(axis=1).sum() > 80
    known = [layer for genes in parents for layer in layers_of(genes)]
    assert all(any(set(layer) <= set(old) for old in known) for child in children for layer in layers_of(child))


def test_the_child_of_a_lone_parent_has_at_most_two_layers_swapped():
    layout, parents = drawn(crowded_plan(2, 15), 1)
    child, moved = np.zeros_like(parents), set()
    for seed in range(40):
        breed(layout.board.before, parents, child, np.zeros((2, 16), np.int32), seeded(seed))
        old, new = layers_of(parents[0]), layers_of(child[0])
        assert sorted(old) == sorted(new)
        moved.add(sum(one != other for one, other in zip(old, new, strict=True)))
    assert moved == {0, 2}


@pytest.mark.parametrize("seed", range(8))
def test_branching_over_a_whole_list_finds_the_best_of_all_layered_lists(seed):
    made = crowded_plan(seed, 5)
    layout = roomy_layout(Instance(made))
    lists = sorted(every_list(made), key=layout.score)
    found = branched(layout, lists[-1], Pruning(), 5).best
    assert found.score == layout.score(found.genes) == layout.score(lists[0])
    assert branched(layout, lists[-1], NO_PRUNING, 5).nodes == len(
        {tuple(genes[:length]) for genes in lists for length in range(1, 6)}
    )


@pytest.mark.parametrize("pruning", [*(NO_PRUNING._replace(**{rule: True}) for rule in Pruning._fields), Pruning()])
def test_the_dominance_rules_prune_nodes_and_never_change_the_best_found(pruning):
    saved = gained = 0
    for seed in range(20):
        made = crowded_plan(seed, 12)
        layout, (genes,) = drawn(made, 1)
        plain, pruned = (branched(layout, genes, rules, 3) for rules in (NO_PRUNING, pruning))
        assert pruned.best.score == plain.best.score
        assert pruned.best.genes.tolist() == plain.best.genes.tolist()
        assert keeps_the_conditions(made, pruned.best.genes)
        assert pruned.nodes <= plain.nodes
        saved, gained = saved + (pruned.nodes < plain.nodes), gained + (plain.best.score < layout.score(genes))
    assert saved >= 10
    assert gained >= 10


def test_bbga_is_never_worse_than_its_ga_with_the_same_seed_and_sometimes_better():
    plans = [crowded_plan(seed, 25) for seed in range(8)]
    pairs = [[solved(made, 5, method=method).figures.makespan for method in METHODS[:2]] for made in plans]
    assert all(both <= alone for alone, both in pairs)
    assert any(both < alone for alone, both in pairs)


@pytest.mark.parametrize("method", METHODS)
def test_a_seed_gives_the_same_schedule_with_or_without_the_rules(method):
    made = crowded_plan(3, 12)
    assert solved(made, 50, method=method, seed=7) == solved(made, 50, method=method, seed=7, plain=True)


def test_even_staffing_keeps_two_of_six_on_each_shift_although_all_six_would_be_quicker():
    made = plan([job(name, 8, 2) for name in "abc"], fitters(6), **ONE_IN_THREE)
    assert [solved(made, method=method).figures.makespan for method in METHODS] == [480, 480, 1440]


@pytest.mark.parametrize(
    ("people", "teams", "largest", "sizes"), [(11, 3, 2, [4, 4, 3]), (11, 3, 8, [8, 2, 1]), (5, 1, 2, [5])]
)
def test_a_split_is_as_even_as_the_largest_crew_allows(people, teams, largest, sizes):
    assert even_split(people, teams, largest) == sizes


def test_people_who_rest_at_the_start_work_a_later_shift():
    people = [person("tired", "fit", rested_at=at(480)), person("fresh", "fit")]
    found = solved(plan([job("a", 8, 1), job("b", 8, 1)], people, **ONE_IN_THREE), method="bbga")
    assert [(duty.person, duty.shift) for duty in found.roster] == [("fresh", "early"), ("tired", "late")]


def test_a_due_date_comes_before_the_finish():
    made = peak_plan()
    hurried = replace(made, tasks=tuple(each if each.id == "c" else replace(each, due=at(240)) for each in made.tasks))
    figures = solved(hurried, method="bbga").figures
    assert (figures.makespan, figures.late) == (32 * 60, None)


def countable_plan(seed):
    """A random plan whose people each hold one skill, and whose tasks are short enough for most shifts."""
    made = random_plan(seed, without=NOT_KEPT | ROSTER_KEYS | {"dates", "anchor"})
    held = [(each, skill) for each in made.people for skill in each.skills]
    people = tuple(replace(each, id=each.id + skill, skills=person("", skill).skills) for each, skill in held)
    tasks = tuple(
        replace(each, duration=min(each.duration, 150), needs=tuple(need(n.skill, n.count) for n in each.needs))
        for each in made.tasks
    )
    return replace(made, people=people, tasks=tasks)


def answers(seeds):
    for seed, method in product(seeds, METHODS):
        made = countable_plan(seed)
        try:
            yield made, solved(made, 3, method=method)
        except InputError:
            continue


def test_schedules_keep_every_rule_that_the_methods_take_on():
    found = list(answers(range(40)))
    assert len(found) > 60
    assert not [fault for made, schedule in found for fault in check(made, schedule).faults]


def test_the_referee_agrees():
    on_time = [(made, schedule) for made, schedule in answers(range(40, 50)) if not schedule.figures.late]
    assert on_time
    assert not [fault for made, schedule in on_time for fault in judge(made, schedule)[1]]


@pytest.mark.parametrize(
    ("made", "words"),
    [
        (plan([job("long", 9, 1)], fitters(2), **ONE_IN_THREE), "too long for one shift: see “long”"),
        (plan([job("a", 1, 1)], fitters(1), shifts=[EARLY, Shift(id="day", at=time(9), length=480)]), "overlap"),
        (plan([job("a", 1, 1)], fitters(1, rested_at=at(3000)), **ONE_IN_THREE), "still resting"),
    ],
)
def test_what_cannot_be_kept_is_refused_in_words(made, words):
    with pytest.raises(InputError, match=words):
        solved(made, method="bbga")


def test_a_stop_ends_a_search_that_would_run_for_hours():
    made = plan([job(f"t{number}", 1, 1 + number % 5) for number in range(300)], fitters(7), **ONE_IN_THREE)
    stop = threading.Event()
    options = Options(method="bbga", time_limit=None, plain=True)
    (found,) = solve(made, options, lambda progress: progress.seconds and stop.set(), stop).alternatives
    assert len(found.pieces) == 300
