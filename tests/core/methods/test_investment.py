"""The three stages and the two lists of Lu and Zhou (2019), on cases worked out by hand. Times are hours."""

import threading

import numpy as np
import pytest
from msgspec.structs import replace

from core.cli import app
from core.formats.planfile import save_plan
from core.methods.investment.genetic import Chromosome, crossed, first_population, mutated, tournament
from core.methods.investment.kernels import ANYWHERE, EARLIEST
from core.methods.investment.placing import GREATEST_NEED, Placing
from core.methods.investment.stages import published_rounds, related_critical
from core.model.calendar import minutes_at
from core.model.plan import Skill
from core.search.options import Options
from core.search.run import Run
from tests.support.builders import EARLY, at, link, need, plan, span, task
from tests.support.random_plans import random_plan
from tests.support.referee import judge
from tests.support.sizing import STATION, least_investment, plain_plan, with_deadline
from tests.support.solving import solved

METHODS = ("three-stage", "double-list-ga")


def job(name, hours, heads, **keys):
    return task(name, 60 * hours, need("fit", heads), **keys)


def placing_for(jobs, links, deadline, outages=()):
    """`links` are pairs of one-letter names. Also gives a function for the starts of the best answer so far."""
    skills = [Skill(id="fit", outages=tuple(span(60 * begin, 60 * end) for begin, end in outages))]
    made = plan(jobs, links=[link(*pair) for pair in links.split()], skills=skills, step=60, deadline=at(60 * deadline))
    run = Run(made, Options(goal="crew-size", time_limit=None), threading.Event())
    return Placing(run), lambda: {piece.task: minutes_at(made, piece.start) // 60 for piece in run.answer()[0].pieces}


def chain_of_three(deadline=8, outages=()):
    """A, B and C are critical, from 0, 2 and 4 to 6. `x` may start at 1."""
    jobs = [job("A", 2, 2), job("B", 2, 2), job("C", 2, 2), job("x", 2, 2, not_before=at(60))]
    return placing_for(jobs, "AB BC", deadline, outages)


def test_the_four_rules_break_each_others_ties():
    jobs = [
        job("K", 9, 1),
        job("e", 2, 1, not_before=at(60)),
        job("d", 2, 1),
        job("c", 2, 1, not_before=at(180)),
        job("b", 2, 3),
        job("a", 3, 1),
        job("z", 1, 1),
    ]
    placing, _ = placing_for(jobs, "dz", 9)
    # c has a float of 4; d, which z follows, and e have 6, and d can start sooner.
    assert "".join(jobs[index].id for index in placing.ranking()) == "abcdez"
    assert "".join(jobs[index].id for index in placing.ranking(GREATEST_NEED)) == "bacdez"
    assert placing.critical.tolist() == [0]


def test_the_chain_is_shifted_from_the_first_critical_task_that_starts_no_sooner():
    placing, _ = chain_of_three()
    assert related_critical(placing, 3) == 1
    assert [wishes.tolist() for _, wishes, _ in published_rounds(placing)] == [
        [EARLIEST, b, EARLIEST] for b in (2, 3, 4)
    ]


def test_the_widest_gap_in_the_chain_takes_the_other_task():
    """With the chain unbroken `x` goes after it, but its date forbids that here."""
    jobs = [job("A", 2, 2), job("B", 2, 2), job("C", 2, 2), job("x", 2, 2, not_before=at(60), due=at(300))]
    placing, starts = placing_for(jobs, "AB BC", 8)
    assert [placing.investment(*each) for each in published_rounds(placing)] == [4, 4, 2]
    assert starts() == {"A": 0, "x": 2, "B": 4, "C": 6}


def test_wishes_are_moved_into_their_windows_and_out_of_outages():
    placing, _ = chain_of_three(deadline=10, outages=[(4, 5)])
    wishes = np.array([EARLIEST, 3, 99])
    placing.investment(placing.ranking(), wishes)
    assert wishes.tolist() == [0, 5, 8]


def test_the_look_back_moves_the_task_before_to_its_next_best_start():
    """Beside K there is room for one. `p` takes 0 at first, where `q` has to be, and is moved until both fit."""
    jobs = [job("K", 4, 1), job("L", 1, 3), job("p", 2, 2), job("q", 1, 2, due=at(60))]
    placing, starts = placing_for(jobs, "KL", 5)
    assert placing.investment(placing.ranking(), np.full(2, EARLIEST)) == 3
    assert starts() == {"K": 0, "L": 4, "p": 1, "q": 0}


def test_the_look_back_reaches_no_further_so_the_threshold_rises():
    """The same, but `m` is ranked between the two. 3 people would do, with `p` at 1 and `m` at 3."""
    others = [job("p", 2, 2), job("m", 1, 2, not_before=at(180)), job("q", 1, 2, due=at(60))]
    placing, _ = placing_for([job("K", 4, 1), job("L", 1, 3), *others], "KL", 5)
    assert placing.investment(np.array([2, 3, 4]), np.full(2, EARLIEST)) == 5
    assert placing.investment(np.array([2, 4, 3]), np.full(2, EARLIEST)) == 3


def test_the_first_population_is_seeded_with_the_heuristic():
    placing, _ = chain_of_three()
    seed, *others = first_population(placing, np.random.default_rng(1))
    assert (seed.order.tolist(), seed.starts.tolist(), len(others)) == ([3], [EARLIEST] * 3, 99)
    for order, starts in others:
        placing.investment(order, starts)
    assert {tuple(each.starts.tolist()) for each in others} == {(0, b, c) for b in (2, 3, 4) for c in range(b + 2, 7)}


def test_crossover_keeps_the_head_and_takes_the_rest_in_the_fathers_order():
    mother = Chromosome(np.array([1, 2, 3, 4, 5]), np.array([0, 4, 9]))
    father = Chromosome(np.array([5, 2, 4, 1, 3]), np.array([0, 2, 7]))
    assert [each.tolist() for each in crossed(mother, father, 2, 2)] == [[1, 2, 5, 4, 3], [0, 4, 7]]


def test_mutation_swaps_two_priorities_and_draws_the_later_starts_again():
    parent, random = Chromosome(np.arange(4), np.array([0, 4, 9])), np.random.default_rng(1)
    children = [mutated(parent, random) for _ in range(50)]
    assert {int((child.order != parent.order).sum()) for child in children} == {0, 2}
    assert {tuple(child.starts.tolist()) for child in children} == {(0, 4, ANYWHERE), (0, ANYWHERE, ANYWHERE)}


def test_the_worse_half_wins_a_quarter_of_the_tournaments():
    winners = tournament(["good", "bad"] * 1000, [1, 2] * 1000, np.random.default_rng(1))
    assert 430 < winners.count("bad") < 570


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(10))
def test_dates_and_pins_are_kept_and_the_bound_is_true(method, seed):
    made = plain_plan(seed)
    found = solved(made, 3, goal="crew-size", method=method)
    assert not found.figures.late
    assert found.bound <= least_investment(made) <= found.figures.investment


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(20))
def test_the_referee_accepts_every_kind_of_link_and_outage(method, seed):
    made = with_deadline(random_plan(seed, without={"shifts", "breaks", "due", "deadline"}), 1.3)
    rounds = 40 if method == "three-stage" else 1
    assert judge(made, solved(made, rounds, goal="crew-size", method=method), "crew-size")[1] == []


def test_the_repeats_never_lose_to_the_published_rounds_and_a_seed_repeats_itself():
    made = plain_plan(3, tasks=14)
    plain, full = (solved(made, None, goal="crew-size", method="three-stage", plain=flag) for flag in (True, False))
    assert full.figures.investment <= plain.figures.investment
    one, other = (solved(made, 5, goal="crew-size", method="double-list-ga", seed=7) for _ in range(2))
    assert one == other


@pytest.mark.parametrize("method", METHODS)
def test_shifts_are_refused_with_status_2(method, tmp_path, capsys):
    save_plan(replace(STATION, shifts=(EARLY,)), tmp_path / "p.shiftplan")
    line = ["solve", str(tmp_path / "p.shiftplan"), "--goal", "crew-size", "--method", method]
    assert app.run(line, app.Desktop(None, None)) == 2
    assert "cannot keep shifts" in capsys.readouterr().err
