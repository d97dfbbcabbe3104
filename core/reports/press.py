"""Makes the reports on one plan, each marked if the checker finds its schedule outdated or late."""

from datetime import date
from functools import cache, cached_property

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.schedule import Schedule
from core.model.shown import shown
from core.model.words import day_text, listed
from core.reports.attendance import attendance
from core.reports.catalogue import REPORTS
from core.reports.choices import EVERYTHING, Choices
from core.reports.report import Chart, Report, Table
from core.reports.wording import Labels, joined
from core.rules.checker import check


def build_report(plan: Plan, name: str, choices: Choices = EVERYTHING) -> Report:
    return Press(plan).report(name, choices)


class Press:
    """Checks the plan's accepted schedule once, however many reports follow."""

    def __init__(self, plan: Plan) -> None:
        if plan.schedule is None:
            raise InputError(tr("The plan has no accepted schedule to print. Solve it first."))
        self.plan, self.schedule = plan, plan.schedule
        self._shown = cache(lambda build: shown(plan, self.schedule, build))

    def offered(self) -> list[str]:
        return [name for name, kind in REPORTS.items() if kind.applies(self.plan, self.schedule)]

    def days(self, build: int) -> list[date]:
        """Those on which a shift with people or work in it begins."""
        return sorted({period.start.date() for period in attendance(*self._shown(build))})

    def report(self, name: str, choices: Choices = EVERYTHING) -> Report:
        """Choices that the report does not take are passed over."""
        if name not in REPORTS:
            raise InputError(
                tr(
                    "There is no report called “{name}”. The reports are: {names}.",
                    name=name,
                    names=listed(list(REPORTS), 20),
                )
            )
        kind = REPORTS[name]
        if not kind.applies(self.plan, self.schedule):
            raise InputError(tr("The report “{kind}” needs {needs}.", kind=kind.title, needs=kind.needs))
        choices = Choices(**{key: getattr(choices, key) for key in kind.takes})
        by_build = "build" in kind.takes
        plan, schedule = self._shown(choices.build) if by_build else (self.plan, self.schedule)
        body, part = kind.write(plan, schedule, choices), self._part_text(choices)
        if part and not (body.spans if isinstance(body, Chart) else body.sections):
            raise InputError(joined(" ", tr("Nothing is planned for {part}.", part=part), _summary(schedule)))
        builds = len(self.schedule.builds)
        build = tr("Build {build} of {builds}", build=choices.build, builds=builds) if builds and by_build else ""
        return self.dressed(kind.title, body, schedule, joined(" · ", build, part))

    def dressed(self, title: str, body: Table | Chart, schedule: Schedule, scope: str = "") -> Report:
        own = body.summary if isinstance(body, Table) else None
        summary = _summary(schedule) if own is None else own
        return Report(title, self.plan.name or tr("Untitled plan"), summary, self._warnings, body, scope)

    def _part_text(self, choices: Choices) -> str:
        day = f"{day_text(choices.day)} {choices.day:%Y}" if choices.day else ""
        return joined(" · ", day, Labels(self.plan.shifts)[choices.shift], Labels(self.plan.skills)[choices.trade])

    @cached_property
    def _warnings(self) -> tuple[str, ...]:
        verdict = check(self.plan, self.schedule)
        outdated = tr("OUTDATED: this schedule no longer fits the plan. Solve again.")
        return tuple(
            f"{mark} {found[0].message}"
            + (tr(" (And {count:,} more.)", count=len(found) - 1) if len(found) > 1 else "")
            for mark, found in ((outdated, verdict.faults), (tr("LATE:"), verdict.late))
            if found
        )


def _summary(schedule: Schedule) -> str:
    if not schedule.pieces:
        return "" if schedule.builds else tr("No work is planned.")
    first, last = min(piece.start for piece in schedule.pieces), max(piece.end for piece in schedule.pieces)
    return tr(
        "Work starts {first_day} at {first:%H:%M} and finishes {last_day} at {last:%H:%M}.",
        first_day=day_text(first, year=True),
        first=first,
        last_day=day_text(last, year=True),
        last=last,
    )
