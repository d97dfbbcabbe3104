"""Edits of the scenarios that a plan keeps. They are told apart by their place in the list."""

from msgspec.structs import replace

from core.model.edits.named import checked_name, revised, unused
from core.model.language import tr
from core.model.plan import Plan, Scenario
from core.model.problem import InputError
from core.model.record import Named


def baseline_of(plan: Plan) -> Scenario | None:
    return next((scenario for scenario in plan.scenarios if scenario.baseline), None)


def unused_name(plan: Plan, wanted: str) -> str:
    return unused(wanted, (scenario.name for scenario in plan.scenarios))


def keep_scenario(plan: Plan, name: str, variant: Plan, baseline: bool = False) -> Plan:
    """`variant`, with its schedule, becomes the last scenario of `plan`."""
    if variant.schedule is None:
        raise InputError(tr("There is no schedule to keep. Solve the plan first."))
    kept = Scenario(name=_checked(plan.scenarios, name), plan=replace(variant, front=None, scenarios=()))
    plan = replace(plan, scenarios=(*plan.scenarios, kept))
    return set_baseline(plan, len(plan.scenarios) - 1) if baseline else plan


def set_baseline(plan: Plan, index: int | None) -> Plan:
    marked = (revised(scenario, baseline=place == index) for place, scenario in enumerate(plan.scenarios))
    return replace(plan, scenarios=tuple(marked))


def rename_scenario(plan: Plan, index: int, name: str) -> Plan:
    before, after = plan.scenarios[:index], plan.scenarios[index + 1 :]
    renamed = replace(plan.scenarios[index], name=_checked(before + after, name))
    return replace(plan, scenarios=(*before, renamed, *after))


def delete_scenario(plan: Plan, index: int) -> Plan:
    return replace(plan, scenarios=plan.scenarios[:index] + plan.scenarios[index + 1 :])


def restore_scenario(plan: Plan, index: int) -> Plan:
    """The plan as it was in a scenario. It keeps its title and all its scenarios."""
    return replace(plan.scenarios[index].plan, name=plan.name, scenarios=plan.scenarios)


def _checked(others: tuple[Scenario, ...], name: str) -> str:
    return checked_name((Named(id=other.name) for other in others), name)
