"""Short ways to write plans and schedules. Times are minutes from START, a Monday at 06:00."""

from datetime import datetime, time, timedelta

from core.model.plan import Ability, Equipment, Link, Need, Person, Plan, Shift, Skill, Task
from core.model.schedule import Duty, Member, Piece, Schedule

START = datetime(2027, 3, 1, 6)
EARLY = Shift(id="early", at=time(6), length=480)
LATE = Shift(id="late", at=time(14), length=480)
NIGHT = Shift(id="night", at=time(22), length=480)


def at(minutes):
    return START + timedelta(minutes=minutes)


def span(begin, end):
    return at(begin), at(end)


def day(number):
    """The date this many days after the start."""
    return START.date() + timedelta(days=number)


def need(skill, count=1, level=0):
    return Need(skill=skill, count=count, level=level)


def task(id, duration, *needs, **keys):
    """Each need is a Need or the id of a skill."""
    return Task(id=id, duration=duration, needs=tuple(need(n) if isinstance(n, str) else n for n in needs), **keys)


def person(id, *skills, level=1, efficiency=None, **keys):
    return Person(id=id, skills={skill: Ability(level=level, efficiency=efficiency) for skill in skills}, **keys)


def link(source, target, type="FS", lag=0, elapsed=False):
    return Link(source=source, target=target, type=type, lag=lag, elapsed=elapsed)


def plan(tasks=(), people=(), **keys):
    """Unless given, skills and equipment are those that the tasks and people name. Lists may stand for tuples."""
    skills = [*(n.skill for t in tasks for n in t.needs), *(skill for p in people for skill in p.skills)]
    keys.setdefault("skills", [Skill(id=skill) for skill in dict.fromkeys(skills)])
    keys.setdefault("equipment", [Equipment(id=item) for item in dict.fromkeys(i for t in tasks for i in t.equipment)])
    keys = {"start": START, "tasks": tasks, "people": people, **keys}
    return Plan(**{key: tuple(value) if isinstance(value, list) else value for key, value in keys.items()})


def piece(task, start, end, *crew):
    """Each member of the crew is "person:skill"."""
    members = tuple(Member(person=who, skill=skill) for who, skill in (member.split(":") for member in crew))
    return Piece(task=task, start=at(start), end=at(end), crew=members)


def duty(person, shift, start):
    return Duty(person=person, shift=shift, start=at(start))


def schedule(*parts, **keys):
    """From pieces and duties, in any order."""
    pieces = tuple(part for part in parts if isinstance(part, Piece))
    return Schedule(pieces=pieces, roster=tuple(part for part in parts if isinstance(part, Duty)), **keys)
