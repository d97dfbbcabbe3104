"""What `auto` is asked to schedule: a whole plan, or what is left of it in a replan."""

from functools import cached_property

from msgspec.structs import replace

from core.engine.instance import Instance
from core.engine.timetable import Timetable, from_schedule, to_schedule
from core.model.calendar import minutes_at
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.rules.checker import check
from core.search.first import first_timetable
from core.search.options import Options
from core.search.remainder import Remainder


class Brief:
    """With a `figure`, as for a tariff, the timeline is long enough to wait for the cheapest crews."""

    def __init__(self, plan: Plan, options: Options, figure: str = "") -> None:
        self.plan = plan
        self.remainder = Remainder(plan, options.replan_from) if options.replan_from else None
        instance = self.remainder.instance if self.remainder else Instance(plan)
        # The accepted schedule's pieces that are still to be placed, and its roster.
        self.former = self.remainder.future if self.remainder else plan.schedule or Schedule()
        reach = minutes_at(plan, self.former.finish or plan.start) // plan.step + 1
        self.timeline, self.first = first_timetable(instance, reach, figure)

    @cached_property
    def known(self) -> list[Timetable]:
        """The accepted schedule and the saved front, as far as they still keep the rules."""
        if self.remainder:
            keeps = self.former.pieces and not check(self.plan, self.remainder.joined(self.former)).faults
            return [from_schedule(self.timeline, self.former)] if keeps else []
        saved = [self.plan.schedule, *(self.plan.front.alternatives if self.plan.front else ())]
        return [from_schedule(self.timeline, each) for each in saved if each and self._still_holds(each)]

    def schedule(self, timetable: Timetable, bound: float | None) -> Schedule:
        schedule = to_schedule(self.timeline, timetable)
        # A replan leaves work under way and shifts begun alone, so its bound is none on what the rules allow.
        return self.remainder.joined(schedule) if self.remainder else replace(schedule, bound=bound)

    def _still_holds(self, schedule: Schedule) -> bool:
        if schedule.replanned_from or schedule.sizes or schedule.builds or any(p.recorded for p in schedule.pieces):
            return False
        verdict = check(self.plan, schedule)
        return not verdict.faults and (verdict.figures.makespan or 0) < self.timeline.horizon * self.plan.step
