"""Small seeded plans that mix every feature of the plan file."""

import random
from datetime import datetime, time, timedelta

from msgspec.structs import replace

from core.model.plan import (
    DAY,
    WEEKDAYS,
    Ability,
    Break,
    Equipment,
    FixedDay,
    Grade,
    Link,
    Need,
    Person,
    Plan,
    Shift,
    Skill,
    Task,
)
from core.model.soundness import problems

FEATURES = frozenset(
    """shifts overlap off_grid weekdays anchor dates holidays breaks min_rest allowed_shifts rested_at absences outages
    grades efficiency slowest equipment crewless unattended milestones interruptions min_piece no_handover link_types
    lags negative_lags not_before due deadline roster_limits fixed_days""".split()  # noqa: SIM905
)
# Without these, and with shifts that recur, a sound plan all but always has a schedule.
HARD_DATES = frozenset({"due", "deadline"})
# The referee does not know these.
ROSTER_KEYS = frozenset({"roster_limits", "fixed_days"})


def random_plan(seed, tasks=None, without=(), always=(), sound=True):
    """Each of FEATURES is used by about half of the plans, by none if in `without`, by all if in `always`.

    A `sound` plan passes `soundness.problems`, which does not promise that its dates can be met.
    """
    assert FEATURES.issuperset({*without, *always})
    for attempt in range(1000):
        rng = random.Random(f"{seed}/{attempt}")
        chosen = {name for name in sorted(FEATURES) if rng.random() < (0.75 if name == "shifts" else 0.5)}
        plan = _Maker(rng, chosen.union(always).difference(without)).plan(tasks or rng.randint(1, 9))
        if not sound or not any(problem.blocking for problem in problems(plan)):
            return plan
    raise AssertionError(f"seed {seed} gave no sound plan")


class _Maker:
    def __init__(self, rng, features):
        self.rng, self.features = rng, features
        self.step = rng.choice([1, 5, 15, 15, 30, 60, 45 if "off_grid" in features else 10])
        self.start = datetime.combine(datetime(2027, 3, rng.randint(1, 7)), self.clock(rng.choice([0, 6, 6, 9, 23])))

    def uses(self, feature, chance=1.0):
        return feature in self.features and self.rng.random() < chance

    def nudge(self):
        return self.rng.choice([7, 10, 25, 40]) if self.uses("off_grid", 0.5) else 0

    def clock(self, hour):
        return time(hour % 24, self.nudge())

    def moment(self, first_hour, last_hour):
        return self.start + timedelta(hours=self.rng.randint(first_hour, last_hour), minutes=self.nudge())

    def day(self, first=0, last=5):
        return self.start.date() + timedelta(days=self.rng.randint(first, last))

    def spans(self, feature):
        begins = [self.moment(-4, 40) for _ in range(2) if self.uses(feature, 0.3)]
        return tuple((t, t + timedelta(hours=self.rng.choice([1, 3, 9, 30]), minutes=self.nudge())) for t in begins)

    def plan(self, size):
        rng = self.rng
        shifts = self.shifts() if self.uses("shifts") else ()
        skills = tuple(Skill(id=f"s{n}", outages=self.spans("outages")) for n in range(rng.randint(1, 3)))
        people = tuple(self.person(f"p{n}", skills, shifts) for n in range(rng.randint(1, 6)))
        items = range(rng.randint(1, 2) * self.uses("equipment"))
        equipment = tuple(Equipment(id=f"e{n}", count=rng.randint(1, 3), outages=self.spans("outages")) for n in items)
        tasks = [self.task(f"t{n}", people, equipment) for n in range(size)]
        links = tuple(self.link(a, b) for i, b in enumerate(tasks) for a in tasks[:i] if rng.random() < 1.6 / size)
        rng.shuffle(tasks)
        grades = tuple(Grade(level=level, time_factor=factor) for level, factor in [(0, 1.5), (1, 1.1), (3, 0.8)])
        pauses = rng.sample([2, 10, 12, 14, 18, 23], rng.randint(1, 3)) if self.uses("breaks") else []
        return Plan(
            name="Random plan",
            start=self.start,
            step=self.step,
            deadline=self.moment(12, 200) if self.uses("deadline") else None,
            crew_pace="slowest" if self.uses("slowest") else "mean",
            grades=grades if self.uses("grades") else (),
            skills=skills,
            people=people,
            equipment=equipment,
            shifts=shifts,
            breaks=tuple(Break(at=self.clock(hour), length=rng.choice([15, 30, 60, 90])) for hour in pauses),
            holidays=(self.day(0, 3),) if self.uses("holidays") else (),
            min_rest=rng.choice([60, 480, 660, 960]) if self.uses("min_rest") else 0,
            max_shifts_in_row=rng.randint(1, 4) if self.uses("roster_limits", 0.7) else None,
            max_week_minutes=rng.choice([960, 1500, 2400]) if self.uses("roster_limits", 0.7) else None,
            tasks=tuple(tasks),
            links=links,
        )

    def shifts(self):
        rng = self.rng
        pattern = rng.choice([[(6, 8)], [(6, 8), (14, 8)], [(6, 8), (14, 8), (22, 8)], [(7, 12), (19, 12)], [(22, 6)]])
        if self.uses("overlap"):
            pattern = [*((hour, hours + rng.randint(0, 1)) for hour, hours in pattern), (rng.choice([6, 9, 11, 20]), 7)]
        shifts = [self.shift(f"h{n}", hour, hours) for n, (hour, hours) in enumerate(pattern)]
        if self.uses("dates"):
            dates = tuple(sorted({self.day(-1), self.day()}))
            shifts.append(Shift(id="overtime", at=self.clock(rng.choice([8, 15, 22])), length=240, dates=dates))
        return tuple(shifts)

    def shift(self, id, hour, hours):
        shift = Shift(id=id, at=self.clock(hour), length=hours * 60 + self.nudge())
        if self.uses("weekdays", 0.6):
            shift = replace(shift, days=tuple(self.rng.sample(WEEKDAYS, self.rng.randint(3, 6))))
        if self.uses("anchor", 0.6):
            shift = replace(shift, every=self.rng.choice([2 * DAY, 3 * DAY, 36 * 60, 16 * 60]), anchor=self.day(-9, 9))
        return shift

    def person(self, id, skills, shifts):
        rng, ids = self.rng, [shift.id for shift in shifts]
        allowed = rng.sample(ids, rng.randint(1, len(ids))) if ids and self.uses("allowed_shifts", 0.4) else []
        days = sorted({self.day() for _ in range(2) if ids and self.uses("fixed_days", 0.25)})
        return Person(
            id=id,
            rate=rng.choice([0, 20, 32.5, 48]),
            absences=self.spans("absences"),
            shifts=tuple(allowed),
            rested_at=self.moment(-5, 20) if self.uses("rested_at", 0.4) else None,
            skills={skill.id: self.ability() for skill in rng.sample(skills, rng.randint(1, len(skills)))},
            fixed=tuple(FixedDay(day=day, shift=rng.choice([None, rng.choice(allowed or ids)])) for day in days),
        )

    def ability(self):
        efficiency = self.rng.choice([0.6, 0.75, 1, 1.25]) if self.uses("efficiency", 0.4) else None
        return Ability(level=self.rng.randint(0, 3), efficiency=efficiency)

    def needs(self, people):
        """Drawn from real people, so that some crew exists."""
        counts = {}
        for person in self.rng.sample(people, self.rng.randint(1, min(3, len(people)))):
            skill = self.rng.choice(sorted(person.skills))
            key = skill, self.rng.choice([0, 0, person.skills[skill].level])
            counts[key] = counts.get(key, 0) + 1
        return tuple(Need(skill=skill, level=level, count=number) for (skill, level), number in counts.items())

    def task(self, id, people, equipment):
        rng = self.rng
        milestone, unattended = self.uses("milestones", 0.2), self.uses("unattended", 0.2)
        duration = 0 if milestone else rng.choice([10, 30, 60, 60, 90, 120, 180, 240, 420, 600]) + self.nudge()
        return Task(
            id=id,
            duration=duration,
            needs=() if unattended or self.uses("crewless", 0.25) else self.needs(people),
            equipment={item.id: rng.randint(1, item.count) for item in equipment if rng.random() < 0.4},
            interruptions=rng.choice([1, 2, 5]) if self.uses("interruptions", 0.5) else 0,
            min_piece=rng.choice([20, 60, 120]) if self.uses("min_piece", 0.5) else 0,
            handover=not (duration <= 240 and self.uses("no_handover", 0.5)),
            unattended=unattended,
            not_before=self.moment(-2, 30) if self.uses("not_before", 0.25) else None,
            due=self.moment(6, 150) if self.uses("due", 0.25) else None,
        )

    def link(self, source, target):
        lag = self.rng.choice([15, 50, 120, 600]) if self.uses("lags", 0.4) else 0
        if self.uses("negative_lags", 0.3):
            lag = -self.rng.choice([10, 45, 120, 600])
        kind = self.rng.choice(["FS", "SS", "FF", "SF"]) if self.uses("link_types") else "FS"
        return Link(source=source.id, target=target.id, type=kind, lag=lag, elapsed=self.rng.random() < 0.35)
