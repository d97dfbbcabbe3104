"""The methods `pso-ga` and `nsga2` for the goal `time-labour`."""

from collections.abc import Iterator
from functools import partial

from core.engine.instance import NEVER, Instance
from core.methods.limits import EVERY_RULE, SETTLED, Rule, require
from core.methods.nsga.loop import Settings, evolve
from core.methods.nsga.ranking import Candidate, unbeaten
from core.methods.swarm.encoding import TwoStrings
from core.methods.swarm.flight import fly
from core.methods.swarm.parts import Particle
from core.model.calendar import minutes_at
from core.model.language import tr
from core.model.plan import DAY
from core.model.problem import InputError
from core.model.schedule import Schedule
from core.search.front import Point
from core.search.horizon import LONGEST_YEARS, all_back_at, longest_horizon
from core.search.run import Run

# The paper gives no chance of crossover for NSGA-II; in the swarm every particle outside the elite crosses.
PAPER = Settings(population=80, generations=200, crossover=0.8, mutation=0.5)
KEEPS = EVERY_RULE - SETTLED - {Rule.SHIFTS}
# The horizon is this many times the length of a random particle's schedule, or more.
HEADROOM = 2


def pso_ga(run: Run) -> None:
    encoding = _prepare(run)
    _follow(run, encoding, fly(encoding, _settings(run), lambda: run.over))


def nsga2(run: Run) -> None:
    encoding = _prepare(run)
    _follow(run, encoding, evolve(encoding, _settings(run), encoding.rng, lambda: run.over))


def encoding_for(instance: Instance, seed: int) -> TwoStrings:
    """On a timeline that is lengthened until a random particle fits with room to spare."""
    longest = longest_horizon(instance.plan)
    horizon = HEADROOM * _likely_enough(instance)
    while True:
        encoding = TwoStrings(instance, min(horizon, longest), seed)
        trial = encoding.judged(encoding.fresh())
        if trial.excess < NEVER and (HEADROOM * trial.point[0] <= horizon or horizon >= longest):
            return encoding
        if horizon >= longest:
            raise InputError(
                tr(
                    "The work would not be done within {longest_years} years of the plan's start.",
                    longest_years=LONGEST_YEARS,
                )
            )
        horizon *= 4


def _likely_enough(instance: Instance) -> int:
    """Steps for the tasks one by one with their slowest crews, after the first year's absences and outages."""
    plan = instance.plan
    settled = min(minutes_at(plan, all_back_at(plan)), 366 * DAY)
    return int(settled + sum(job.duration / job.slowest + plan.step for job in instance.jobs)) // plan.step + 1


def _settings(run: Run) -> Settings:
    return PAPER._replace(generations=run.options.iterations_or(PAPER.generations))


def _prepare(run: Run) -> TwoStrings:
    require(run.plan, run.options, KEEPS)
    encoding = encoding_for(Instance(run.plan), run.options.seed)
    # Loads the remaining kernels.
    encoding.mutated(encoding.crossed(encoding.fresh(), encoding.fresh())[0])
    run.start_clock()
    return encoding


def _follow(run: Run, encoding: TwoStrings, generations: Iterator[list[Candidate[Particle]]]) -> None:
    """Post the first front whenever it changes."""
    posted: list[tuple[float, Point]] = []
    for population in generations:
        front = [candidate for candidate in unbeaten(population) if candidate.excess < NEVER]
        if (figures := [(candidate.excess, candidate.point) for candidate in front]) != posted:
            posted = figures
            run.post(partial(_schedules, encoding, front))


def _schedules(encoding: TwoStrings, front: list[Candidate[Particle]]) -> list[Schedule]:
    return [encoding.schedule_of(candidate.genome) for candidate in front]
