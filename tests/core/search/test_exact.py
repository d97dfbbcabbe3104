import math
import threading

import pytest

from core.engine.pools import name_people
from core.engine.timetable import to_schedule
from core.rules.checker import check
from core.search.brief import Brief
from core.search.exact.attempt import attempt
from core.search.exact.choices import Choices
from core.search.exact.model import Model
from core.search.exact.worker import Exact
from core.search.options import Options
from core.search.run import Run
from core.search.soonest import begin
from tests.support.brute_force import tiny_plan, valid_schedules
from tests.support.builders import need, person, plan, task
from tests.support.random_plans import ROSTER_KEYS, random_plan


def begun(made):
    options = Options(time_limit=None)
    return begin(Run(made, options, threading.Event()), Brief(made, options))


def optimum(timeline, latest):
    choices = Choices(timeline)
    if not choices.can_model(latest):
        return None
    return choices, attempt(Model(choices, 0, latest, {}), 5, 1, lambda _: False)


@pytest.mark.parametrize("batch", range(3))
def test_the_model_gives_valid_schedules_and_holds_every_unbroken_one(batch):
    modelled = 0
    for seed in range(30 * batch, 30 * (batch + 1)):
        made = random_plan(seed, tasks=5, without={"overlap", *ROSTER_KEYS})
        incumbent = begun(made)
        timeline, best = incumbent.timeline, incumbent.best
        if incumbent.found and not best.merit.late and (answer := optimum(timeline, best.merit.finish)):
            choices, result = answer
            assert result.bound < math.inf or len(best.timetable.slots) > len(made.tasks), seed
            if result.bookings:
                schedule = to_schedule(timeline, name_people(timeline, choices.pools, result.bookings))
                assert check(made, schedule).valid, seed
                modelled += 1
    assert modelled > 8


def test_the_models_optimum_is_that_of_brute_force_whenever_it_claims_to_cover_all():
    compared = 0
    for seed in range(100, 140):
        made = tiny_plan(seed)
        incumbent = begun(made)
        finish = incumbent.best.merit.finish
        if finish <= 8 and (answer := optimum(incumbent.timeline, finish)) and answer[0].covers_all(finish):
            least = min(check(made, each).figures.makespan for each in valid_schedules(made, finish * made.step))
            assert answer[1].bound * made.step == least, seed
            compared += 1
    assert compared > 15


def test_reworking_stretches_shortens_a_plain_rules_schedule():
    people = [person(f"p{n}", "fit") for n in range(7)]
    made = plan([task(f"t{n}", 2 + n * 5 % 9, need("fit", 1 + n * 3 % 5)) for n in range(30)], people)
    incumbent = begun(made)
    before, exact = incumbent.best.merit, Exact(incumbent, 1, None)
    for _ in range(40):
        if incumbent.best.merit == before:
            exact.rework()
    assert incumbent.best.merit < before
    assert check(made, to_schedule(incumbent.timeline, incumbent.best.timetable)).valid
