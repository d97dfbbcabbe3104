"""The changes report: for each person, the work and the shifts that differ from an earlier schedule."""

from collections.abc import Iterator

from core.analysis.differences import Differences, PersonChange, Placing, TaskChange, differences
from core.model.edits.scenarios import baseline_of
from core.model.language import tr
from core.model.plan import Plan, Span
from core.model.schedule import Schedule
from core.model.words import counted, day_text, span_text
from core.reports.report import Column, Group, Row, Section, Table
from core.reports.wording import Wording, joined

NOTHING = "–"
BY_PERSON = (Column(tr("Person"), 15), Column(tr("Task or shift"), 29), Column(tr("Was"), 28), Column(tr("Now"), 28))
BY_TASK = (Column(tr("Task"), 34), Column(tr("Was"), 33), Column(tr("Now"), 33))


def changes_table(plan: Plan, before: Schedule, after: Schedule) -> Table:
    """Two sections: by person, then by task."""
    found, words = differences(before, after), Wording(plan, after)
    people = sorted(found.people, key=lambda change: words.people[change.person].casefold())
    by_person = tuple(Group(words.people[change.person], tuple(_person_rows(words, change))) for change in people)
    by_task = tuple(Group(words.task(change.task), (_task_row(words, change),)) for change in found.tasks)
    sections = Section(tr("Who changes"), "", by_person), Section(tr("What changes"), "", by_task, columns=BY_TASK)
    return Table(BY_PERSON, sections, summary=changes_text(found), sheets=False)


def has_baseline(plan: Plan, schedule: Schedule) -> bool:
    return baseline_of(plan) is not None and not schedule.builds and schedule.sizes is None


def changes_since_baseline(plan: Plan, schedule: Schedule) -> Table:
    baseline = baseline_of(plan)
    table = changes_table(plan, (baseline and baseline.plan.schedule) or schedule, schedule)
    return table._replace(
        summary=tr(
            "Against the baseline “{baseline}”. {summary}",
            baseline=baseline.name if baseline else "",
            summary=table.summary,
        )
    )


def changes_text(found: Differences) -> str:
    if not found.tasks and not found.people:
        return tr("Nothing changes.")
    return tr(
        "Changes to {tasks} and {people}.",
        tasks=counted(len(found.tasks), "task"),
        people=counted(len(found.people), "person", "people"),
    )


def _person_rows(words: Wording, change: PersonChange) -> Iterator[Row]:
    for duties, was, now in (
        (change.duties_dropped, tr("On duty"), tr("Off")),
        (change.duties_added, tr("Off"), tr("On duty")),
    ):
        for duty in duties:
            yield tr("{shift} shift, {start}", shift=words.shifts[duty.shift], start=day_text(duty.start)), was, now
    for work in change.work:
        yield words.task(work.task), _spans_text(work.before), _spans_text(work.after)


def _spans_text(spans: tuple[Span, ...]) -> str:
    return "\n".join(span_text(*span) for span in spans) or NOTHING


def _task_row(words: Wording, change: TaskChange) -> Row:
    def text(placing: Placing | None) -> str:
        if placing is None:
            return NOTHING
        names = ", ".join(sorted(words.people[person] for person in placing.people))
        return joined("\n", span_text(placing.start, placing.end), names)

    return text(change.before), text(change.after)
