"""The last step of a search: making its schedules pleasant to work, in a small part of its time."""

from core.engine.tariff import Tariff
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable
from core.search.comfort import comfort
from core.search.polish import Polisher
from core.search.run import Run

SHARE_OF_LIMIT = 0.06
SECONDS_AFTER_STOP = 0.08


class Tidier:
    """With a tariff, no schedule gets dearer. `seconds` is the time that it wants kept for it."""

    def __init__(self, run: Run, timeline: Timeline, tariff: Tariff | None = None) -> None:
        self._run, self._timeline, self._tariff = run, timeline, tariff
        self._polisher = Polisher(timeline, tariff)
        plan = timeline.instance.plan
        wanted = 0.02 + len(plan.tasks) / 5000 + (0.4 if plan.shifts or tariff else 0)
        self.seconds = min(wanted, SHARE_OF_LIMIT * (run.options.time_limit or 10))

    def tidied(self, timetable: Timetable, share: float = 1.0) -> Timetable:
        run = self._run
        seconds = share * min(self.seconds, SECONDS_AFTER_STOP if run.stopped else self.seconds) / 2
        polished = self._polisher.polished(timetable, run.timer(seconds))
        wages = self._tariff.wages.tolist() if self._tariff else None
        return comfort(self._timeline, polished, run.options.seed, run.timer(seconds), wages)
