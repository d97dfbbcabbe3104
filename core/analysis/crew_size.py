"""An answer to the goal `crew-size`, set beside the plan's own people and machines."""

from collections import Counter, defaultdict
from datetime import datetime, timedelta
from itertools import accumulate, zip_longest
from typing import NamedTuple

from core.model.calendar import minutes_at, moment_at
from core.model.earliest import NEVER, WorkClock
from core.model.language import tr
from core.model.plan import Equipment, Plan, Skill
from core.model.schedule import Schedule, Sizes
from core.model.soundness.matching import Crew, qualified
from core.model.stand_ins import MOST_STAND_INS

# Later deadlines worth trying, as shares of the working time before the present one.
EXTENSIONS = (0.1, 0.2, 0.35, 0.5, 0.75, 1.0)
HOUR = 60

Resource = Skill | Equipment


def resources_of(plan: Plan) -> tuple[Resource, ...]:
    return *plan.skills, *plan.equipment


class Count(NamedTuple):
    """`missing` may exceed the plain difference, if those present lack the grade."""

    resource: Resource
    present: int
    needed: int
    missing: int

    @property
    def spare(self) -> int:
        return self.present - self.needed + self.missing

    @property
    def change(self) -> str:
        if self.missing and self.spare:
            return tr("Add {missing}, {spare} spare", missing=self.missing, spare=self.spare)
        if self.spare:
            return tr("{spare} spare", spare=self.spare)
        return tr("Add {missing}", missing=self.missing) if self.missing else tr("Enough")


class Load(NamedTuple):
    """`in_use[i]` holds from minute `times[i]` to the next."""

    times: list[int]
    in_use: list[int]

    @property
    def peak(self) -> int:
        return max(self.in_use, default=0)

    @property
    def peak_at(self) -> int:
        return self.times[self.in_use.index(self.peak)] if self.times else 0


def counts(plan: Plan, sizes: Sizes) -> list[Count]:
    """Skills, then machines. Someone with several skills is counted once, where that leaves fewest missing."""
    places = [
        (skill, level, count)
        for skill, levels in _levels_wanted(plan, sizes).items()
        for level, count in levels.items()
    ]
    crew, filled = Crew([qualified(plan, skill, level) for skill, level, _ in places]), Counter[str]()
    for index in sorted(range(len(places)), key=lambda index: -places[index][1]):
        for _ in range(places[index][2]):
            if not crew.add_one(index, set()):
                break
            filled[places[index][0]] += 1
    known = {skill.id for skill in plan.skills}
    idle = (person for index, person in enumerate(plan.people) if not crew.taken >> index & 1)
    spare = Counter(next((skill for skill in person.skills if skill in known), "") for person in idle)
    rows = []
    for skill in plan.skills:
        needed = _size(sizes.skills, skill.id)
        rows.append(Count(skill, filled[skill.id] + spare[skill.id], needed, needed - filled[skill.id]))
    for item in plan.equipment:
        needed = max(sizes.equipment.get(item.id, 0), 0)
        rows.append(Count(item, item.count, needed, max(needed - item.count, 0)))
    return rows


def loads(plan: Plan, schedule: Schedule) -> list[Load]:
    """Skills, then machines."""
    people: dict[str, Counter[datetime]] = defaultdict(Counter)
    machines: dict[str, Counter[datetime]] = defaultdict(Counter)
    spans = defaultdict(list)
    for piece in schedule.pieces:
        spans[piece.task].append((piece.start, piece.end))
        for member in piece.crew:
            people[member.skill][piece.start] += 1
            people[member.skill][piece.end] -= 1
    for task in plan.tasks:
        held = sorted(spans[task.id]) if task.equipment else []
        for start, end in [(held[0][0], held[-1][1])] if held and task.holds_equipment else held:
            for item, count in task.equipment.items():
                machines[item][start] += count
                machines[item][end] -= count
    changes = [people[skill.id] for skill in plan.skills] + [machines[item.id] for item in plan.equipment]
    in_order = [sorted(each.items()) for each in changes]
    return [Load([minutes_at(plan, at) for at, _ in each], list(accumulate(by for _, by in each))) for each in in_order]


def later_deadlines(plan: Plan) -> list[datetime]:
    """Up to twice the working time; on the hour, unless the plan is short."""
    if plan.deadline is None:
        return []
    clock = WorkClock(plan)
    worked = clock.worked_by(minutes_at(plan, plan.deadline))
    minutes = [clock.when_worked(worked + max(round(share * worked), plan.step)) for share in EXTENSIONS]
    moments = [moment_at(plan, minute) for minute in minutes if minute != NEVER]
    grid = HOUR if worked >= 10 * HOUR else 15
    rounded = {moment + timedelta(minutes=-moment.minute % grid) for moment in moments}
    return sorted(moment for moment in rounded if moment > plan.deadline)


def _size(sizes: dict[str, int], key: str) -> int:
    return min(max(sizes.get(key, 0), 0), MOST_STAND_INS)


def _levels_wanted(plan: Plan, sizes: Sizes) -> dict[str, Counter[int]]:
    """How many of each level: enough for every single task, and the rest at the lowest level that any task takes."""
    ranked: dict[str, list[int]] = defaultdict(list)
    for needs in {tuple((need.skill, need.level, need.count) for need in task.needs) for task in plan.tasks}:
        for skill in {skill for skill, _, _ in needs}:
            most = _size(sizes.skills, skill)
            levels = sorted((level for of, level, n in needs if of == skill for _ in range(min(n, most))), reverse=True)
            ranked[skill] = [max(pair) for pair in zip_longest(ranked[skill], levels, fillvalue=0)]
    lowest: dict[str, int] = {}
    for need in (need for task in plan.tasks for need in task.needs if need.count):
        lowest[need.skill] = min(need.level, lowest.get(need.skill, need.level))
    wanted = {}
    for skill in (skill.id for skill in plan.skills):
        size = _size(sizes.skills, skill)
        wanted[skill] = Counter([*ranked[skill], *[lowest.get(skill, 0)] * size][:size])
    return wanted
