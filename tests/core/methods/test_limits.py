from datetime import time

import pytest
from msgspec.structs import replace

from core.methods.limits import EVERY_RULE, SETTLED, Rule, require, rules_used
from core.model.plan import Break, FixedDay, Pin, Shift, Skill
from core.model.problem import PlanRefusedError, Ref
from core.search.options import Options
from tests.support.builders import EARLY, LATE, at, day, link, need, person, plan, span, task

ANN, JOB, OTHER = person("ann", "fit"), task("job", 60, "fit"), task("other", 60, "weld")


def with_task(**keys):
    return plan([replace(JOB, **keys)], [ANN])


def with_person(**keys):
    return plan([JOB], [replace(ANN, **keys)], shifts=[EARLY, LATE])


USES = {
    Rule.SHIFTS: with_person(),
    Rule.OVERLAPPING_SHIFTS: plan(shifts=[EARLY, Shift(id="extra", at=time(8), length=60, dates=(day(90),))]),
    Rule.BREAKS: plan(breaks=[Break(at=time(12), length=30)]),
    Rule.ROSTER_LIMITS: plan(shifts=[EARLY], max_week_minutes=2400),
    Rule.OWN_SHIFTS: with_person(shifts=("late",)),
    Rule.RESTED_AT: with_person(rested_at=at(60)),
    Rule.FIXED_DAYS: with_person(fixed=(FixedDay(day=day(1)),)),
    Rule.ABSENCES: with_person(absences=(span(0, 60),)),
    Rule.OUTAGES: plan(skills=[Skill(id="fit", outages=(span(0, 60),))]),
    Rule.EQUIPMENT: with_task(equipment={"bay": 1}),
    Rule.HELD_EQUIPMENT: with_task(equipment={"bay": 1}, holds_equipment=True, interruptions=1),
    Rule.CREWS: with_task(needs=(need("fit", 2),)),
    Rule.SEVERAL_SKILLS: plan([JOB, OTHER], [person("ann", "fit", "weld")]),
    Rule.LEVELS: plan([task("job", 60, need("fit", level=2))], [ANN, person("bo", "fit", level=2)]),
    Rule.PACES: plan([JOB], [ANN, person("bo", "fit", efficiency=0.5)]),
    Rule.UNATTENDED: with_task(needs=(), unattended=True),
    Rule.LINK_TYPES: plan([JOB, OTHER], links=[link("job", "other", "SS")]),
    Rule.LAGS: plan([JOB, OTHER], links=[link("job", "other", lag=-5)]),
    Rule.NOT_BEFORE: with_task(not_before=at(60)),
    Rule.DUE_DATES: with_task(due=at(60)),
    Rule.DEADLINE: plan(deadline=at(60)),
    Rule.PINS: with_task(pin=Pin(start=at(60))),
    Rule.SHIFT_PAY: plan(shifts=[EARLY], pay="shifts"),
    Rule.PAY_FACTORS: plan(shifts=[replace(EARLY, pay_factor=1.5)]),
}


@pytest.mark.parametrize("rule", USES)
def test_a_rule_is_found_in_a_plan_that_uses_it_and_brings_no_other_along(rule):
    assert set(rules_used(USES[rule], Options())) - ({Rule.SHIFTS, Rule.EQUIPMENT} - {rule}) == {rule}


def test_keys_that_change_nothing_are_not_rules():
    idle = task("job", 60, need("fit", level=1), holds_equipment=True, not_before=at(-60), pin=Pin(), interruptions=2)
    made = plan([idle], [person("ann", "fit", "unneeded", efficiency=0.5, rested_at=at(60))], max_shifts_in_row=3)
    assert rules_used(made, Options()) == {}


def test_a_refusal_names_the_method_the_rule_and_the_task():
    with pytest.raises(PlanRefusedError) as refused:
        require(with_task(name="Paint", pin=Pin(start=at(0))), Options(method="bbga"), EVERY_RULE - SETTLED)
    (problem,) = refused.value.problems
    assert problem.message == "The method “bbga” cannot keep pinned tasks: see “Paint” (job). Choose the method “auto”."
    assert problem.refs == (Ref("task", "job"),)


def test_options_are_rules_too():
    assert set(rules_used(plan(), Options(replan_from=at(0), steady=True))) == {Rule.REPLAN, Rule.STEADY}
