"""Plans whose smallest crew is known: a station worked out by hand, and seeded ones by trying every schedule.

The station's jig is back at minute 60, so `drill` takes 60 to 180 and `wire` ends at 240 at the earliest. By 240,
`ream` has to run beside `drill`: 3 fitters, 1 electrician and 2 jigs, for 1,250. By 300 it can follow, for 750.
"""

import math
import random
from itertools import combinations, product

from msgspec.structs import replace

from core.model.calendar import minutes_at, moment_at
from core.model.plan import Equipment, Pin, Skill
from core.model.schedule import Figures, Sizes
from core.model.soundness import problems
from core.model.soundness.sizing import earliest_finish
from tests.support.builders import at, link, need, person, piece, plan, schedule, span, task

STATION = plan(
    [
        task("drill", 120, need("fit", 2), equipment={"jig": 1}),
        task("ream", 120, "fit", equipment={"jig": 1}),
        task("wire", 60, "elec"),
    ],
    [person("Ann", "fit", rate=30), person("Bo", "elec"), person("Cy", "elec")],
    skills=[Skill(id="fit", name="Fitter", unit_cost=100), Skill(id="elec", name="Electrician", unit_cost=150)],
    equipment=[Equipment(id="jig", name="Jig", unit_cost=400, outages=(span(0, 60),))],
    links=[link("drill", "wire")],
    step=60,
    deadline=at(240),
)
ANSWER = schedule(
    piece("drill", 60, 180, "fit#1:fit", "fit#2:fit"),
    piece("ream", 120, 240, "fit#3:fit"),
    piece("wire", 180, 240, "elec#1:elec"),
    goal="crew-size",
    sizes=Sizes(skills={"fit": 3, "elec": 1}, equipment={"jig": 2}),
    figures=Figures(makespan=240, labour=420, investment=1250),
    bound=1250,
)
SIZED_STATION = replace(STATION, schedule=ANSWER)


def plain_plan(seed, tasks=5):
    """Round the clock on an hourly grid, with outages, dates and pins. Tasks are listed in the order of their links."""
    for attempt in range(1000):
        made = _plain_plan(random.Random(f"{seed}/{attempt}"), tasks)
        if not problems(made, "crew-size"):
            return made
    raise AssertionError(seed)


def _plain_plan(rng, size):
    def sometimes(value, chance=0.12):
        return value if rng.random() < chance else None

    def hour(first, last):
        return at(60 * rng.randint(first, last))

    def resource(kind, name):
        outages = tuple(span(begin, begin + 45) for begin in rng.sample(range(0, 400, 60), rng.choice([0, 0, 1, 2])))
        return kind(id=name, unit_cost=rng.choice([0, 1, 2, 3, 4.5, 7]), outages=outages)

    tasks = [
        task(
            f"t{number}",
            rng.choice([0, 60, 60, 90, 120, 180]),
            *(need(skill, rng.randint(1, 3)) for skill in "ab" if rng.random() < 0.7),
            equipment=sometimes({"jig": rng.randint(1, 2)}, 0.4) or {},
            not_before=sometimes(hour(1, 3)),
            due=sometimes(hour(2, 5)),
            pin=sometimes(Pin(start=hour(0, 4)), 0.05),
        )
        for number in range(size)
    ]
    links = [link(a.id, b.id) for a, b in combinations(tasks, 2) if rng.random() < 1 / size]
    skills, equipment = [resource(Skill, name) for name in "ab"], [resource(Equipment, "jig")]
    return plan(tasks, links=links, skills=skills, equipment=equipment, step=60, deadline=hour(size - 2, size + 2))


def least_investment(made):
    """Of a `plain_plan`, by trying every start of every task."""
    hours, resources = minutes_at(made, made.deadline) // 60, (*made.skills, *made.equipment)
    uses = [{n.skill: n.count for n in each.needs} | each.equipment for each in made.tasks]
    index = {each.id: number for number, each in enumerate(made.tasks)}

    def runs(each, used):
        for start in range(hours + 1):
            run = range(start, start + math.ceil(each.duration / 60))
            begin, end = at(60 * run.start), at(60 * run.stop)
            out = any(run and a < end and begin < b for r in resources if r.id in used for a, b in r.outages)
            dated = (each.not_before or begin) <= begin and end <= min(each.due or end, made.deadline)
            if dated and not out and (not each.pin or each.pin.start == begin):
                yield run

    def investment(chosen):
        loads = {each.id: [0] * hours for each in resources}
        for run, used in zip(chosen, uses, strict=True):
            for hour, key in product(run, used):
                loads[key][hour] += used[key]
        return sum(each.unit_cost * max(loads[each.id]) for each in resources)

    return min(
        investment(chosen)
        for chosen in product(*map(runs, made.tasks, uses))
        if all(chosen[index[each.source]].stop <= chosen[index[each.target]].start for each in made.links)
    )


def with_deadline(made, stretch):
    """So many times the earliest finish. None if the plan is then refused."""
    if (earliest := earliest_finish(made)) is None:
        return None
    made = replace(made, deadline=moment_at(made, round(stretch * minutes_at(made, earliest))))
    return None if any(problem.blocking for problem in problems(made, "crew-size")) else made
