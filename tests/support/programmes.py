"""Training programmes: short ways to write them, and small seeded ones that mix every feature of the plan file."""

import random

from msgspec.structs import replace

from core.model.plan import Ability, Build, Grade, Person, Pin, Programme
from core.model.schedule import BuildSchedule, Duty, Member, Piece, Schedule
from core.model.soundness import problems
from tests.support.builders import plan
from tests.support.random_plans import FEATURES, HARD_DATES, ROSTER_KEYS, random_plan
from tests.support.solving import alternatives_of

GRADES = (
    Grade(level=1, name="Junior", fee=20),
    Grade(level=2, name="Middle", min_efficiency=0.7, fee=30),
    Grade(level=3, name="Senior", min_efficiency=0.9, fee=45),
)
# What the paper's encoding has no room for.
NOT_PLAIN = FEATURES - {"slowest", "crewless", "unattended", "milestones", "interruptions"}


def learner(id, learning=1.0, experience=600, rate=0, **efficiencies):
    """With a learning rate of 1, efficiency grows in proportion to experience."""
    skills = {skill: Ability(efficiency=value, experience=experience) for skill, value in efficiencies.items()}
    return Person(id=id, learning=learning, rate=rate, skills=skills)


def programme(tasks, people, limits, targets, models=None, **keys):
    """A build for each limit. Unless named, its model and the tasks' is "A"."""
    builds = [Build(model=model, limit=limit) for model, limit in zip(models or "A" * len(limits), limits, strict=True)]
    tasks = [replace(task, model=task.model or "A") for task in tasks]
    keys = {"grades": GRADES, "programme": Programme(builds=tuple(builds), targets=tuple(targets)), **keys}
    return plan(tasks, people, **keys)


def builds(*each):
    """A schedule from a list of pieces and duties for each build."""

    def build(parts):
        pieces, roster = (tuple(part for part in parts if isinstance(part, kind)) for kind in (Piece, Duty))
        return BuildSchedule(pieces=pieces, roster=roster)

    return Schedule(builds=tuple(map(build, each)))


def trained(plan, method="auto", rounds=3, **options):
    return alternatives_of(plan, rounds, goal="training", method=method, **options)


def points(alternatives):
    return [(each.figures.builds_to_target, each.figures.total_cost) for each in alternatives]


def random_programme(seed, plain=False, pins=False):
    """Its limits are loose. With `pins`, some tasks name one of their crew."""
    for attempt in range(1000):
        rng = random.Random(f"{seed}/{attempt}")
        base = random_plan(rng.random(), without=HARD_DATES | ROSTER_KEYS | (NOT_PLAIN if plain else set()))
        people = tuple(_learning(person, rng) for person in base.people)
        tasks = tuple(replace(task, model=rng.choice("AAB")) for task in base.tasks)
        if pins:
            tasks = tuple(_pinned(task, people, rng) for task in tasks)
        series = tuple(Build(model=rng.choice(tasks).model, limit=60 * 24 * 200) for _ in range(rng.randint(1, 4)))
        targets = tuple(_target(person, rng) for person in rng.sample(people, rng.randint(1, min(3, len(people)))))
        made = replace(
            base, grades=GRADES, people=people, tasks=tasks, programme=Programme(builds=series, targets=targets)
        )
        # Every build could be staffed even if nobody learnt anything.
        alone = (replace(made, programme=Programme(builds=(build,))) for build in series)
        if not any(problem.blocking for each in alone for problem in problems(each, "training")):
            return made
    raise AssertionError(f"seed {seed} gave no sound programme")


def _learning(person, rng):
    skills = {
        skill: Ability(efficiency=rng.choice([0.5, 0.65, 0.7, 0.85, 0.95, 1]), experience=rng.choice([200, 900, 2500]))
        for skill in person.skills
    }
    return replace(person, skills=skills, learning=rng.choice([0, 0.3, 0.6, 0.9]))


def _target(person, rng):
    return {skill: rng.randint(1, 3) for skill in rng.sample(sorted(person.skills), min(2, len(person.skills)))}


def _pinned(task, people, rng):
    if not task.needs or not task.duration or rng.random() < 0.4:
        return task
    skill = rng.choice(task.needs).skill
    chosen = rng.choice([person for person in people if skill in person.skills])
    return replace(task, pin=Pin(crew=(Member(person=chosen.id, skill=skill),)))
