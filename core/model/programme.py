"""A programme's builds one by one, each as a plan of its own. Builds are numbered from 1."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from core.model.calendar import Calendar, minutes_at, moment_at
from core.model.language import tr
from core.model.learning import Practice, Target, practised, regraded
from core.model.limits import HORIZON
from core.model.paces import crew_pace, paces_of
from core.model.plan import Build, Plan
from core.model.schedule import BuildSchedule, Piece, Schedule
from core.model.words import listed


def builds_of(plan: Plan) -> tuple[Build, ...]:
    return plan.programme.builds if plan.programme else ()


def targets_of(plan: Plan) -> tuple[dict[str, int], ...]:
    return plan.programme.targets if plan.programme else ()


def target_text(plan: Plan, target: Target) -> str:
    """Such as "Wiring (Senior) and Structures (Junior)"."""
    skills = {skill.id: skill.label for skill in plan.skills}
    grades = {grade.level: grade.name for grade in plan.grades}
    parts = [
        skills.get(key, key) + (f" ({grades[level]})" if grades.get(level) else tr(" (grade {level})", level=level))
        for key, level in target.items()
    ]
    return listed(parts, 20) or tr("anyone")


def model_plan(plan: Plan, model: str) -> Plan:
    """One model's tasks and the links between them, alone."""
    tasks = tuple(task for task in plan.tasks if task.model == model)
    ids = {task.id for task in tasks}
    links = tuple(link for link in plan.links if link.source in ids and link.target in ids)
    return replace(plan, tasks=tasks, links=links, programme=None, schedule=None, front=None)


def as_schedule(build: BuildSchedule) -> Schedule:
    return Schedule(pieces=build.pieces, roster=build.roster)


def practice_in(plan: Plan, pieces: Iterable[Piece]) -> Practice:
    """Each member of a crew gains the share of the task's duration that the piece does."""
    durations = {task.id: task.duration for task in plan.tasks}
    paces = paces_of(plan)
    by_task = defaultdict(list)
    for piece in pieces:
        if piece.crew and piece.task in durations:
            by_task[piece.task].append(piece)
    split_ends = (minutes_at(plan, piece.end) for own in by_task.values() if len(own) > 1 for piece in own)
    calendar = Calendar(plan, min(max([0, *split_ends]), HORIZON) + 1)

    def work(piece: Piece) -> float:
        pace = crew_pace(plan, piece.crew, paces)
        return calendar.worked(minutes_at(plan, piece.start), minutes_at(plan, piece.end)) * pace

    practice: dict[tuple[str, str], float] = defaultdict(float)
    for task, own in by_task.items():
        works = [max(work(piece), 0.0) for piece in own] if len(own) > 1 else [1.0]
        for piece, done in zip(own, works, strict=True):
            for member in piece.crew if done else ():
                practice[member.person, member.skill] += durations[task] * done / sum(works)
    return dict(practice)


def stages(plan: Plan, schedule: Schedule) -> Iterator[Plan]:
    """The plan with its people as they are at the start, and then after each build of the schedule."""
    yield (plan := regraded(plan))
    for build in schedule.builds:
        yield (plan := practised(plan, practice_in(plan, build.pieces)))


def build_view(plan: Plan, schedule: Schedule, number: int) -> tuple[Plan, Schedule]:
    """One build's tasks, with people as skilled as they then are and its limit as the deadline, and its schedule.

    The plan holds that schedule as its accepted one. A build that the programme has lost since has no tasks.
    """
    *_, stage = stages(plan, replace(schedule, builds=schedule.builds[: number - 1]))
    own = as_schedule(schedule.builds[number - 1]) if number <= len(schedule.builds) else Schedule()
    if number > len(builds_of(plan)):
        return replace(stage, tasks=(), links=(), programme=None, schedule=own, front=None), own
    build = builds_of(plan)[number - 1]
    limit = moment_at(plan, min(build.limit, HORIZON))
    return replace(model_plan(stage, build.model), deadline=min(limit, plan.deadline or limit), schedule=own), own
