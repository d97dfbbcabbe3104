"""iMOPSE's .def files (Myszkowski and colleagues, 2015): people with salaries and skills, and one skill to a task."""

import re
from pathlib import Path

from core.formats.benchmarks.jobs import PERIOD, hourly_plan
from core.formats.benchmarks.lines import Line, read_lines, stated, table
from core.formats.textfile import naming
from core.model.language import tr
from core.model.plan import Ability, Link, Need, Person, Plan, Task

_SKILL = r"([A-Za-z]\w*)\s*:\s*(\S+)"
_PERSON = re.compile(rf"(?P<id>\S+)\s+(?P<salary>[0-9]{{1,9}}(?:\.[0-9]*)?)(?P<skills>(?:\s+{_SKILL})*)")
_TASK = re.compile(rf"(\S+)\s+(\S+)\s+{_SKILL}(.*)")


def read_imopse(path: Path) -> Plan:
    with naming(path):
        lines = read_lines(path)
        staff = table(lines, "ResourceID", "=", stated(lines, "Resources:")[1])  # not shown
        people = [_person(line) for line in staff]
        rows = [(line, *_task(line)) for line in table(lines, "TaskID", "=", stated(lines, "Tasks:")[1])]  # not shown
        if not lines[-1].text.startswith("="):
            raise lines[-1].error(tr("the file ends without its closing rule; it may have been cut short"))
        tasks = [task for _, task, _ in rows]
        ids = {task.id for task in tasks}
        links = []
        for line, task, predecessors in rows:
            for predecessor in dict.fromkeys(predecessors):
                if predecessor not in ids:
                    raise line.error(
                        tr(
                            "task {task} comes after {predecessor}, but there is no such task",
                            task=task.id,
                            predecessor=repr(predecessor[:20]),
                        )
                    )
                links.append(Link(source=predecessor, target=task.id))
        skills = {skill for person in people for skill in person.skills} | {task.needs[0].skill for task in tasks}
        return hourly_plan(path, people, tasks, links, sorted(skills))


def _person(line: Line) -> Person:
    match = _PERSON.fullmatch(line.text)
    if match is None:
        raise line.error(tr('expected an id, a salary and skills, such as "1  56.0  Q1: 0  Q2: 1"'))
    skills = {
        skill: Ability(level=line.whole(level, tr("a level"))) for skill, level in re.findall(_SKILL, match["skills"])
    }
    return Person(id=match["id"], rate=float(match["salary"]), skills=skills)


def _task(line: Line) -> tuple[Task, list[str]]:
    match = _TASK.fullmatch(line.text)
    if match is None:
        raise line.error(tr('expected an id, a duration, a skill and any predecessors, such as "7  13  Q1: 0  4  5"'))
    task, periods, skill, level, predecessors = match.groups()
    needs = (Need(skill=skill, level=line.whole(level, tr("a level"))),)
    return Task(id=task, duration=line.whole(periods, tr("a duration")) * PERIOD, needs=needs), predecessors.split()
