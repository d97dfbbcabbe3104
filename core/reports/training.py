"""The training plan on paper: an overview, then a sheet for each person."""

from collections.abc import Iterator

from core.analysis.training import Course, course_of
from core.model.language import tr
from core.model.plan import Plan
from core.model.programme import target_text, targets_of
from core.model.schedule import Schedule
from core.reports import course as words
from core.reports.choices import Choices
from core.reports.report import TICK, Column, Group, Row, Section, Table
from core.reports.wording import Labels, joined


def has_builds(_plan: Plan, schedule: Schedule) -> bool:
    return bool(schedule.builds)


def training_table(plan: Plan, schedule: Schedule, choices: Choices) -> Table:
    """With a trade chosen, it holds only the sheets of those who have that skill."""
    course, wanted = course_of(plan, schedule), choices.people(plan)
    sheets = [_sheet(course, schedule, at) for at, person in enumerate(plan.people) if person.id in wanted]
    columns = (
        Column(tr("Build", "noun"), 13),
        Column(tr("Skill"), 13),
        Column(tr("Tasks"), 38),
        Column(tr("Practice"), 13, right=True),
        Column(tr("Efficiency after"), 17, right=True),
        Column(tr("Done"), 7),
    )
    summary = joined(" ", words.outcome_text(course), *words.shortfalls(course))
    return Table(columns, (*(() if choices.trade else _overview(course)), *sheets), summary=summary, sheets=False)


def _overview(course: Course) -> Iterator[Section]:
    aims = [row.cells for row in words.learners(course) if row.target is not None]
    columns = tuple(map(Column, words.learner_titles(), (22, 44, 17, 17), (False, False, True, True)))
    yield Section(tr("Who trains toward which target"), "", _groups(aims), columns)
    shares = (7, 9, 13, 10, 9, 11, 15, 32)
    columns = tuple(map(Column, words.build_titles(), shares, (False, False, *[True] * 5, False)))
    yield Section(tr("Build by build"), words.cost_text(course), _groups(words.build_rows(course, "\n")), columns)


def _groups(rows: list[Row]) -> tuple[Group, ...]:
    return tuple(Group(row[0], (row[1:],)) for row in rows)


def _sheet(course: Course, schedule: Schedule, person: int) -> Section:
    plan = course.stages[0]
    own, skills = plan.people[person], Labels(plan.skills)
    now = tuple((skills[skill], "", "", words.standing_text(plan, own, skill), "") for skill in own.skills)
    builds = [
        Group(f"{number}. {build.model}", rows)
        for number, build in enumerate(course.builds, 1)
        if (rows := tuple(_work(course, schedule, number, person)))
    ]
    note = joined(" ", _aim_text(course, person), "" if builds else tr("No work is planned in any build."))
    groups = (Group(tr("Now"), now), *builds)
    return Section(Labels(plan.people)[own.id], note, groups, own_page=True, blanks=(tr("Remarks"), "", tr("Signed")))


def _work(course: Course, schedule: Schedule, number: int, person: int) -> Iterator[Row]:
    after = course.stages[number]
    own, skills, tasks = after.people[person], Labels(after.skills), {task.id: task.label for task in after.tasks}
    pieces = sorted(schedule.builds[number - 1].pieces, key=lambda piece: piece.start)
    for skill in own.skills:
        done = dict.fromkeys(
            piece.task for piece in pieces if any((one.person, one.skill) == (own.id, skill) for one in piece.crew)
        )
        if done:
            practice = words.practice_text(course.builds[number - 1].practice.get((own.id, skill), 0))
            names = "; ".join(tasks.get(task, task) for task in done)
            yield skills[skill], names, practice, words.standing_text(after, own, skill), TICK


def _aim_text(course: Course, person: int) -> str:
    plan, index = course.stages[0], course.target_of(person)
    if index is None or (trainee := course.trainees[index]) is None:
        return tr("Has no target to train toward.")
    target, need = target_text(plan, targets_of(plan)[index]), words.practice_text(trainee.missing[0])
    if trainee.ready_after == 0:
        return tr("Meets the target {target} already.", target=target)
    if trainee.ready_after is None:
        return tr(
            "Trains toward {target}, which takes {need} of practice. After the last build, {left} is still missing.",
            target=target,
            need=need,
            left=words.practice_text(trainee.missing[-1]),
        )
    return tr(
        "Trains toward {target}, which takes {need} of practice, and is ready after build {number}.",
        target=target,
        need=need,
        number=trainee.ready_after,
    )
