"""An import never brings in links that go round in a loop."""

from core.formats.reading import Report
from core.model.order import link_order
from core.model.plan import Plan
from core.model.soundness.tasks import loop_problems


def refuse_loops(plan: Plan, report: Report) -> None:
    for problem in loop_problems(plan, link_order(plan)):
        report.fault(problem.message)
