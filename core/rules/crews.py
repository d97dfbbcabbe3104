"""Rule 2: crews fill the needs, with people who are there."""

from collections.abc import Iterator

from core.model.language import tr
from core.model.plan import Task
from core.model.problem import Problem, Ref
from core.model.words import counted
from core.rules.layout import Layout, Stretch, task_fault, touches


def crew_faults(layout: Layout) -> Iterator[Problem]:
    crews = _Crews(layout)
    for task, _ in layout.scheduled():
        if task.duration:
            for stretch in layout.planned(task.id):
                yield from crews.faults(task, stretch)


class _Crews:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._skills = {skill.id: skill.label for skill in layout.plan.skills}
        self._outages = {skill.id: layout.intervals(skill.outages) for skill in layout.plan.skills}
        self._absences = {person.id: layout.intervals(person.absences) for person in layout.plan.people}

    def faults(self, task: Task, stretch: Stretch) -> Iterator[Problem]:
        offered: dict[str, list[int]] = {}
        for member in stretch.crew:
            person = self._layout.people.get(member.person)
            if person is None:
                yield task_fault(task, tr("is given to “{person}”, who is not in the plan", person=member.person))
                return
            if member.skill not in person.skills:
                text = tr(
                    "is given to {person}, who does not hold the skill “{skill}”",
                    person=person.label,
                    skill=self._skill(member.skill),
                )
                yield task_fault(task, text, Ref("person", person.id))
                return
            offered.setdefault(member.skill, []).append(person.skills[member.skill].level)
            if (absences := self._absences[person.id]) and touches(absences, stretch):
                text = tr(
                    "is given to {person} from {start}, during an absence",
                    person=person.label,
                    start=self._layout.when(stretch.start),
                )
                yield task_fault(task, text, Ref("person", person.id))
        for skill in offered:
            if (outages := self._outages.get(skill)) and touches(outages, stretch):
                text = tr(
                    "uses “{skill}” from {start}, during its outage",
                    skill=self._skill(skill),
                    start=self._layout.when(stretch.start),
                )
                yield task_fault(task, text, Ref("skill", skill))
        yield from self._misfits(task, stretch, offered)

    def _misfits(self, task: Task, stretch: Stretch, offered: dict[str, list[int]]) -> Iterator[Problem]:
        needed = dict.fromkeys(offered, 0)
        for need in task.needs:
            needed[need.skill] = needed.get(need.skill, 0) + need.count
        for skill, places in needed.items():
            levels = offered.get(skill, [])
            if len(levels) != places:
                text = tr(
                    "needs {people} for “{skill}” but has {count}",
                    people=counted(places, "person", "people"),
                    skill=self._skill(skill),
                    count=len(levels),
                )
            elif (level := _unmet_level(task, skill, levels)) is not None:
                text = tr(
                    "has too few people of level {level} or above for “{skill}”", level=level, skill=self._skill(skill)
                )
            else:
                continue
            yield task_fault(
                task, tr("{text} from {start}", text=text, start=self._layout.when(stretch.start)), Ref("skill", skill)
            )

    def _skill(self, skill: str) -> str:
        return self._skills.get(skill, skill)


def _unmet_level(task: Task, skill: str, levels: list[int]) -> int | None:
    """A level for which the crew has fewer people than there are places that ask for at least as much."""
    lowest = min(levels, default=0)
    for need in task.needs:
        if need.skill == skill and need.level > lowest:
            places = sum(other.count for other in task.needs if other.skill == skill and other.level >= need.level)
            if sum(level >= need.level for level in levels) < places:
                return need.level
    return None
