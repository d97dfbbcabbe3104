"""Any goal's schedule as plain pieces and a roster, with the plan that they belong to."""

from core.model.plan import Plan
from core.model.schedule import Schedule


def shown(plan: Plan, schedule: Schedule, build: int = 1) -> tuple[Plan, Schedule]:
    """For looking at, never for editing: the plan may hold stand-ins, or only the tasks of that build (from 1)."""
    if schedule.sizes is not None:
        from core.model.stand_ins import with_stand_ins

        return with_stand_ins(plan, schedule.sizes), schedule
    if schedule.builds:
        from core.model.programme import build_view

        return build_view(plan, schedule, min(max(build, 1), len(schedule.builds)))
    return plan, schedule
