"""Any goal's schedule as plain pieces and a roster, with the plan that they belong to."""

from core.model.plan import Plan
from core.model.programme import build_view
from core.model.schedule import Schedule
from core.model.stand_ins import with_stand_ins


def shown(plan: Plan, schedule: Schedule, build: int = 1) -> tuple[Plan, Schedule]:
    """For looking at, never for editing: the plan may hold stand-ins, or only the tasks of that build (from 1)."""
    if schedule.sizes is not None:
        return with_stand_ins(plan, schedule.sizes), schedule
    if schedule.builds:
        return build_view(plan, schedule, min(max(build, 1), len(schedule.builds)))
    return plan, schedule
