"""From numbered jobs and counted resources to a plan."""

from collections.abc import Iterable
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from core.formats.benchmarks.lines import Line
from core.model.language import tr
from core.model.plan import Ability, Link, Need, Person, Plan, Skill, Task

PERIOD = 60
# The files have no dates. Any Monday would do; a fixed one keeps results comparable.
START = datetime(2027, 1, 4)
MOST_PEOPLE = 100_000


class Job(NamedTuple):
    periods: int
    demands: list[int]
    successors: list[int]


def hourly_plan(path: Path, people: list[Person], tasks: list[Task], links: list[Link], skills: Iterable[str]) -> Plan:
    return Plan(
        name=path.stem,
        start=START,
        step=PERIOD,
        skills=tuple(Skill(id=skill) for skill in skills),
        people=tuple(people),
        tasks=tuple(tasks),
        links=tuple(links),
    )


def plan_of_jobs(path: Path, jobs: list[Job], capacities: list[int]) -> Plan:
    """Jobs are numbered from 1. Each resource becomes a skill that is held by that many people."""
    skills = [f"R{number}" for number in range(1, len(capacities) + 1)]
    people = [
        Person(id=f"{skill}-{number}", skills={skill: Ability()})
        for skill, capacity in zip(skills, capacities, strict=True)
        for number in range(1, capacity + 1)
    ]
    tasks, links = [], []
    for number, job in enumerate(jobs, 1):
        needs = tuple(Need(skill=skill, count=count) for skill, count in zip(skills, job.demands, strict=True) if count)
        tasks.append(Task(id=str(number), duration=job.periods * PERIOD, needs=needs))
        links += [Link(source=str(number), target=str(successor)) for successor in job.successors]
    return hourly_plan(path, people, tasks, links, skills)


def require_job(line: Line, successor: int, jobs: int) -> int:
    if not 1 <= successor <= jobs:
        raise line.error(
            tr(
                "job {successor} is named as a successor, but the jobs run from 1 to {jobs}",
                successor=successor,
                jobs=jobs,
            )
        )
    return successor


def require_capacities(line: Line, capacities: list[int]) -> list[int]:
    if sum(capacities) > MOST_PEOPLE:
        raise line.error(
            tr(
                "the resources come to {count:,} people; the most is {most_people:,}",
                count=sum(capacities),
                most_people=MOST_PEOPLE,
            )
        )
    return capacities
