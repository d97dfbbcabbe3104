"""The tables of a programme's builds, and of the model that each task belongs to."""

from core.model.calendar import moment_at
from core.model.edits import programme
from core.model.language import tr
from core.model.limits import HORIZON, start_problem
from core.model.notation import Units, parse_duration
from core.model.plan import DAY, Build, Plan, Task
from core.model.problem import Ref
from core.model.programme import builds_of
from core.model.words import duration_text, moment_text
from gui.editors.fields.completion import Suggestion
from gui.editors.records.model import RIGHT, Column, Table
from gui.editors.tasks.suggesting import model_suggestions

# A build after its index, since several may be alike.
Placed = tuple[int, Build]
LIMIT_TIP = tr("Clock time from the start of the build, nights included. Type hours, or such as 2d 8h.")


def parse_limit(text: str) -> int:
    """A limit runs on the clock, so its day has 24 hours."""
    return parse_duration(text, Units(bare=60, day=DAY, week=7 * DAY))


def end_text(plan: Plan, limit: int) -> str:
    """The plan's deadline holds for each build too."""
    if start_problem(plan):
        return ""
    end = moment_at(plan, min(limit, HORIZON))
    return moment_text(min(end, plan.deadline or end))


def _task_count(plan: Plan, row: Placed) -> str:
    return str(sum(task.model == row[1].model for task in plan.tasks))


_BUILD_COLUMNS: list[Column[Placed]] = [
    Column(
        tr("Model"),
        lambda _, row: row[1].model,
        lambda plan, row, text: programme.set_build_model(plan, row[0], text),
        28,
        choices=model_suggestions,
    ),
    Column(
        tr("Limit"),
        lambda _, row: duration_text(row[1].limit),
        lambda plan, row, text: programme.set_build_limit(plan, row[0], parse_limit(text)),
        14,
        LIMIT_TIP,
        RIGHT,
    ),
    Column(
        tr("Ends by"),
        lambda plan, row: end_text(plan, row[1].limit),
        None,
        20,
        tr("When the limit runs out, for a build that begins at the plan's start."),
    ),
    Column(tr("Tasks"), _task_count, None, 8, align=RIGHT),
]

_MODEL_COLUMNS: list[Column[Task]] = [
    Column(tr("Task"), lambda _, task: task.label, None, 40, strong=True),
    Column(
        tr("Model"),
        lambda _, task: task.model or "",
        lambda plan, task, text: programme.set_model(plan, [task.id], text),
        22,
        tr("Pick a model, or type a name to make a new one."),
        choices=lambda plan: [*model_suggestions(plan), Suggestion(tr("No model"), "")],
    ),
    Column(tr("ID"), lambda _, task: task.id, None, 9),
    Column(tr("Duration"), lambda _, task: duration_text(task.duration), None, 12, align=RIGHT),
    Column(tr("Work package"), lambda _, task: task.package, None, 22),
]

BUILDS: Table[Placed] = Table(
    tr("build"),
    tr("builds"),
    tr("Type a model to add a build…"),
    rows=lambda plan: list(enumerate(builds_of(plan))),
    columns=lambda _: _BUILD_COLUMNS,
    add=programme.add_builds,
    delete=lambda plan, chosen: programme.delete_builds(plan, {index for index, _ in chosen}),
)
MODELS: Table[Task] = Table(
    tr("task"),
    tr("tasks"),
    "",
    lambda plan: plan.tasks,
    lambda _: _MODEL_COLUMNS,
    ref=lambda task: Ref("task", task.id),
)
