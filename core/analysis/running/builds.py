"""Finishing a programme's first build: its practice becomes the people's own, and the rest of the plan moves up."""

from msgspec.structs import replace

from core.model.edits.programme import delete_builds
from core.model.learning import regraded
from core.model.plan import Plan
from core.model.programme import as_schedule, builds_of, model_plan, stages
from core.model.schedule import Result, Schedule
from core.rules.plain import check_plain
from core.rules.training import check_training


def can_finish_build(plan: Plan) -> bool:
    """Whether the accepted schedule's first build still fits the plan. Later ones need not."""
    if not (plan.schedule and plan.schedule.builds and builds_of(plan)):
        return False
    first = model_plan(regraded(plan), builds_of(plan)[0].model)
    return not check_plain(first, as_schedule(plan.schedule.builds[0])).faults


def finish_build(plan: Plan) -> Plan:
    """Of the front, those alternatives stay that begin with the same build."""
    schedule = plan.schedule
    assert schedule is not None
    _, learned = stages(plan, replace(schedule, builds=schedule.builds[:1]))
    after = delete_builds(learned, [0])
    front = plan.front or Result(goal="training", alternatives=())
    if len(schedule.builds) == 1 or not builds_of(after):
        return replace(after, schedule=None, front=replace(front, alternatives=()))
    alike = tuple(_rest(after, each) for each in front.alternatives if each.builds[:1] == schedule.builds[:1])
    return replace(after, schedule=_rest(after, schedule), front=replace(front, alternatives=alike))


def _rest(after: Plan, schedule: Schedule) -> Schedule:
    rest = replace(schedule, builds=schedule.builds[1:], bound=None)
    return replace(rest, figures=check_training(after, rest).figures)
