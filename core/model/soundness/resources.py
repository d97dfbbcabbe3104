"""Needs that nobody can fill, tasks that fit in no shift, and equipment that there is too little of."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial, reduce
from operator import or_

from core.model.language import tr, tr_n
from core.model.paces import Paces, Places, places_of
from core.model.plan import Plan, Task
from core.model.problem import Problem, Ref
from core.model.soundness.matching import bit_set, qualified, short_needs
from core.model.soundness.stretches import longest_stretches
from core.model.soundness.wording import no_working_time, shared_need
from core.model.words import counted, duration_text, listed, quoted


def equipment_problems(plan: Plan) -> Iterator[Problem]:
    stock = {item.id: item for item in plan.equipment}
    wanting = defaultdict(list)
    for task in plan.tasks:
        for item, count in task.equipment.items():
            if task.duration and item in stock and count > stock[item].count:
                wanting[item, count].append(task)
    for (item, count), tasks in wanting.items():
        label, has = stock[item].label, stock[item].count
        what = (
            tr("{count} × “{item}”, but the plan has only {has}", count=count, item=label, has=has)
            if has
            else tr("{count} × “{item}”, but the plan has none", count=count, item=label)
        )
        yield shared_need(
            tasks,
            what,
            Ref("equipment", item),
        )


def staffing_problems(plan: Plan) -> Iterator[Problem]:
    by_places = defaultdict(list)
    for task in plan.tasks:
        if task.duration and not task.unattended:
            by_places[places_of(task)].append(task)
    staff, paces = _Staff(plan), Paces(plan)
    if plan.shifts and not staff.works_in_shifts and by_places:
        yield no_working_time(plan)
    by_shortage: dict[Places, list[Task]] = defaultdict(list)
    for places, tasks in by_places.items():
        if any(skill not in staff.skills for skill, _, _ in places):
            continue
        if short := staff.shortage(places):
            by_shortage[short] += tasks
        elif staff.works_in_shifts and (longest := staff.longest_together(places)):
            yield from filter(
                None, (_too_long(task, paces.minutes(task.duration, places)[0], longest) for task in tasks)
            )
        elif staff.works_in_shifts:
            yield staff.never_together(places, tasks)
    for short, tasks in by_shortage.items():
        yield staff.too_few(short, tasks)


def _too_long(task: Task, minutes: int, longest: int) -> Problem | None:
    if minutes <= longest:
        return None
    if not task.handover and not task.interruptions:
        limit, remedy = tr("may be neither handed over nor interrupted"), tr("Allow a handover, or split it")
    elif not task.handover and minutes > longest * (task.interruptions + 1):
        limit = tr("may not be handed over, and be interrupted only {times}", times=counted(task.interruptions, "time"))
        remedy = tr("Allow a handover or more interruptions")
    elif task.min_piece > longest:
        limit, remedy = (
            tr("may not stop before {min_piece} are done", min_piece=duration_text(task.min_piece)),
            tr("Lower its shortest piece"),
        )
    else:
        return None
    return Problem(
        tr(
            "{task} takes at least {minutes} and {limit}, but no shift gives its crew more than {longest} of working "
            "time. {remedy}.",
            task=quoted(task),
            minutes=duration_text(minutes),
            limit=limit,
            longest=duration_text(longest),
            remedy=remedy,
        ),
        (Ref("task", task.id),),
    )


class _Staff:
    """The plan's people, with sets of them as the bits of an integer."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.skills = {skill.id: skill.label for skill in plan.skills}
        self._qualified = cache(partial(qualified, plan))
        stretches = longest_stretches(plan) if plan.shifts else {}
        self._stretches = sorted(((minutes, self._on(shifts)) for shifts, minutes in stretches.items()), reverse=True)
        self.works_in_shifts = bool(stretches)

    def shortage(self, places: Places, among: int = -1) -> Places:
        """The places that cannot all be filled at once."""
        candidates = [self._qualified(skill, level) & among for skill, level, _ in places]
        return tuple(places[index] for index in short_needs(candidates, [count for _, _, count in places]))

    def longest_together(self, places: Places) -> int:
        return next((minutes for minutes, people in self._stretches if not self.shortage(places, people)), 0)

    def too_few(self, places: Places, tasks: list[Task]) -> Problem:
        able = reduce(or_, (self._qualified(skill, level) for skill, level, _ in places))
        names = [person.label for index, person in enumerate(self._plan.people) if able >> index & 1]
        found = (
            tr_n("only {names} is qualified", "only {names} are qualified", len(names), names=listed(names, most=4))
            if names
            else tr("nobody is qualified")
        )
        rest = (
            tr("{places} at once, but {found}", places=self._places_text(places), found=found)
            if len(places) > 1
            else tr("{places}, but {found}", places=self._places_text(places), found=found)
        )
        return shared_need(tasks, rest, *(Ref("skill", skill) for skill, _, _ in places))

    def never_together(self, places: Places, tasks: list[Task]) -> Problem:
        sentence = (
            tr("{places}, but the shifts that they may work within the weekly limit never put that crew on duty")
            if self._plan.max_week_minutes
            else tr("{places}, but the shifts that they may work never put that crew on duty")
        )
        rest = sentence.format(places=self._places_text(places))
        return shared_need(tasks, rest, *(Ref("skill", skill) for skill, _, _ in places))

    def _places_text(self, places: Places) -> str:
        grades = {grade.level: grade.name for grade in self._plan.grades}
        parts = []
        for skill, level, count in places:
            grade = grades.get(level) or tr("level {level}", level=level)
            parts.append(
                tr("{count} × “{skill}” ({grade} or above)", count=count, skill=self.skills[skill], grade=grade)
                if level
                else tr("{count} × “{skill}”", count=count, skill=self.skills[skill])
            )
        return listed(parts)

    def _on(self, shifts: frozenset[str]) -> int:
        """The people who may be rostered on one of these shifts."""
        limit = self._plan.max_week_minutes
        usable = {
            shift.id for shift in self._plan.shifts if shift.id in shifts and shift.length <= (limit or shift.length)
        }
        return bit_set(not usable.isdisjoint(person.shifts or usable) for person in self._plan.people)
