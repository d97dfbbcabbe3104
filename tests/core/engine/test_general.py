import numpy as np
import pytest
from msgspec.structs import replace

from core.engine.decoder import MISFIT
from core.engine.general.decoder import general_decoder, replay
from core.engine.instance import Instance
from core.engine.timetable import from_schedule, to_schedule
from core.model.plan import Equipment
from core.rules.checker import check
from core.search.first import first_timetable
from tests.support.builders import EARLY, LATE, person, plan, task
from tests.support.genomes import random_genome
from tests.support.random_plans import HARD_DATES, random_plan


def decoded(made, seed, count):
    instance, rng = Instance(made), np.random.default_rng(seed)
    timeline, _ = first_timetable(instance)
    decoder = general_decoder(timeline)
    for _ in range(count):
        genome = random_genome(instance, decoder, rng)
        if replay(decoder.engine, genome) < MISFIT:
            yield timeline, decoder.timetable_of(genome)


@pytest.mark.parametrize("batch", range(8))
def test_any_genome_that_fits_gives_a_schedule_that_keeps_the_rules(batch):
    judged = 0
    for seed in range(40 * batch, 40 * (batch + 1)):
        made = random_plan(seed)
        for timeline, timetable in decoded(made, seed, 6):
            verdict = check(made, to_schedule(timeline, timetable))
            assert not verdict.faults, seed
            assert bool(verdict.late) == bool(timetable.merit(timeline.instance).late), seed
            judged += 1
    assert judged > 80


def test_people_and_equipment_beyond_one_word_are_kept_apart():
    people = [person(f"p{n}", f"s{n % 70}") for n in range(150)]
    machines = [Equipment(id=f"e{n}", count=2) for n in range(40)]
    tasks = [task(f"t{n}", 200, f"s{n % 70}", equipment={f"e{n % 40}": 1, f"e{n % 7}": 1}) for n in range(200)]
    made = plan(tasks, people, equipment=machines, shifts=[EARLY, LATE], min_rest=660, step=10)
    results = list(decoded(made, 1, 12))
    assert results
    assert not any(check(made, to_schedule(*result)).faults for result in results)


@pytest.mark.parametrize("seed", range(10))
def test_a_schedule_read_back_into_the_engine_is_the_same_schedule(seed):
    made = random_plan(seed, without=HARD_DATES)
    timeline, timetable = first_timetable(Instance(made))
    schedule = to_schedule(timeline, timetable)
    again = to_schedule(timeline, from_schedule(timeline, schedule))
    assert again.roster == schedule.roster
    assert [sorted(map(repr, piece.crew)) for piece in again.pieces] == [
        sorted(map(repr, p.crew)) for p in schedule.pieces
    ]
    assert [replace(piece, crew=()) for piece in again.pieces] == [replace(piece, crew=()) for piece in schedule.pieces]
