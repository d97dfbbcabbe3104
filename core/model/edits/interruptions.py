"""How often tasks may be put aside, set for many at once."""

from collections.abc import Collection
from typing import Literal, NamedTuple

from core.model.edits.named import mapped, revised
from core.model.language import tr
from core.model.plan import Plan, Task
from core.model.problem import InputError
from core.model.words import duration_text


class Policy(NamedTuple):
    """With "often", a task may be interrupted once for each whole `every` minutes of its duration."""

    kind: Literal["never", "once", "often"]
    every: int = 60

    @property
    def title(self) -> str:
        if self.kind == "often":
            return tr("Once per {every}", every=duration_text(self.every))
        return tr("Never") if self.kind == "never" else tr("Once")

    def allowance(self, task: Task) -> int:
        if self.kind == "never" or task.unattended or not task.duration:
            return 0
        return 1 if self.kind == "once" else task.duration // self.every


def set_policy(plan: Plan, policy: Policy, ids: Collection[str] | None = None) -> Plan:
    """For every task, if no `ids` are given."""
    if policy.every < 1:
        raise InputError(tr("Type the length of work that earns one interruption, such as 30 min."))

    def changed(task: Task) -> Task:
        return revised(task, interruptions=policy.allowance(task)) if ids is None or task.id in ids else task

    return revised(plan, tasks=mapped(plan.tasks, changed))


def usual_interval(plan: Plan) -> int:
    """A round length at which a typical task gets about two interruptions."""
    durations = sorted(task.duration for task in plan.tasks if task.duration and not task.unattended) or [120]
    half = durations[len(durations) // 2] / 2
    return max(plan.step, *(length for length in (10, 15, 20, 30, 60, 120, 240, 480) if length <= max(half, 10)))
