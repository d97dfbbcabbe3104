"""The roster report: for each shift, or each day if there are none, who does what, when and with whom."""

from collections.abc import Iterator

from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Piece, Schedule
from core.model.words import counted
from core.reports.attendance import Attendance, Period, attendance
from core.reports.choices import Choices
from core.reports.report import Column, Group, Row, Section, Table
from core.reports.wording import Wording, joined, span_text

COLUMNS = (
    Column(tr("Person"), 17),
    Column(tr("When"), 13),
    Column(tr("Task"), 29),
    Column(tr("Works as"), 12),
    Column(tr("With"), 17),
    Column(tr("Equipment"), 12),
)
NO_TASK = tr("No task planned")


def roster_table(plan: Plan, schedule: Schedule, choices: Choices) -> Table:
    writer = RosterWriter(plan, schedule)
    return Table(COLUMNS, tuple(writer.section(*item) for item in chosen_attendance(plan, schedule, choices)))


def chosen_attendance(plan: Plan, schedule: Schedule, choices: Choices) -> Iterator[tuple[Period, Attendance]]:
    """People are in the plan's order. A trade stands for those who hold it, with all of their work."""
    order = {person.id: index for index, person in enumerate(plan.people)}
    holders = choices.people(plan)
    for period, present in attendance(plan, schedule).items():
        people = sorted(present.work, key=lambda person: order.get(person, len(order)))
        work = {person: present.work[person] for person in people if person in holders or not choices.trade}
        crewless = [] if choices.trade else present.crewless
        if choices.covers(period) and (work or crewless):
            yield period, Attendance(work, crewless)


class RosterWriter(Wording):
    def section(self, period: Period, present: Attendance) -> Section:
        groups = [self._group(period, person, work) for person, work in present.work.items()]
        if present.crewless:
            groups.append(Group(tr("No crew needed"), self.rows(period, "", present.crewless)))
        heads = (
            tr("{people} on duty", people=counted(len(present.work), "person", "people"))
            if period.shift
            else tr("{people} at work", people=counted(len(present.work), "person", "people"))
        )
        return Section(self.heading(period), joined(" · ", heads, self.breaks(period)), tuple(groups))

    def rows(self, period: Period, person: str, pieces: list[Piece]) -> tuple[Row, ...]:
        """One row for each piece, in the order of `COLUMNS` after the first."""
        return tuple(self._row(period, person, piece) for piece in pieces) or (("", NO_TASK, "", "", ""),)

    def _group(self, period: Period, person: str, pieces: list[Piece]) -> Group:
        rows, absence = self.rows(period, person, pieces), self.absence(person, period)
        return Group(self.people[person], (*rows, ("", absence, "", "", "")) if absence else rows)

    def _row(self, period: Period, person: str, piece: Piece) -> Row:
        return (
            span_text(piece.start, piece.end, period),
            self.piece(piece),
            self.role(piece, person),
            self.crew(piece, but=person),
            self.equipment(piece.task),
        )
