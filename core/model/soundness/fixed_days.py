"""Fixed days that no roster can keep."""

from collections.abc import Iterator

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import Problem
from core.model.rota import fixed_turns, rota_faults


def fixed_day_problems(plan: Plan) -> Iterator[Problem]:
    """More shifts never mend a rota, so what the fixed days break alone is broken in every roster."""
    for person in plan.people:
        if person.fixed:
            for fault in rota_faults(plan, person, fixed_turns(plan, person)):
                yield Problem(tr("A fixed day cannot be kept: {message}", message=fault.message), fault.refs)
