"""What the Programme page says: the next thing that a plan lacks, and the notes beside each table."""

from collections import Counter
from typing import NamedTuple

from core.model.edits.learners import filled_in
from core.model.edits.programme import models_of
from core.model.language import tr, tr_n
from core.model.plan import Plan
from core.model.programme import builds_of, targets_of
from core.model.reach import Reach
from core.model.soundness.training import missing_inputs
from core.model.words import counted


class Step(NamedTuple):
    """`key` tells the page what its button does."""

    key: str
    text: str
    button: str


def next_step(plan: Plan) -> Step | None:
    if not plan.tasks:
        return Step(tr("Tasks"), tr("First enter the tasks that one build takes."), tr("Go to Tasks"))
    if not any(person.skills for person in plan.people):
        return Step(tr("People"), tr("First enter the people and their skills."), tr("Go to People"))
    if not builds_of(plan):
        text = tr("People learn over a series of builds. Say what you will build, and how many.")
        return Step("builds", text, tr("Add builds…"))
    if filled_in(plan) != plan:
        text = tr("Some efficiencies, experience or thresholds are missing. Start from usual values for each grade.")
        return Step("fill", text, tr("Fill in what is missing"))
    if not targets_of(plan):
        return Step("targets", tr("Now say which skills and grades you want people to reach."), tr("Add target"))
    if not any(grade.fee for grade in plan.grades) and not any(person.rate for person in plan.people):
        return Step("fees", tr("Without fees or hourly rates, every training plan costs nothing."), tr("Enter fees"))
    return None


def about_builds(plan: Plan) -> list[str]:
    return [
        tr("Builds run one after another, in this order. People carry what they learn into the next one."),
        tr("The limit is clock time from the start of a build, nights included."),
        tr("The plan's deadline, on the Shifts page, holds for each build too.") if plan.deadline else "",
        *_model_lines(plan),
    ]


def about_models(plan: Plan) -> list[str]:
    loose = sum(task.model is None for task in plan.tasks)
    return [
        tr("A model is a product: the tasks that one build of it takes. Type a name to make a new model."),
        tr("For many tasks at once, select their cells, type the model and press Ctrl+Enter."),
        *_model_lines(plan),
        tr_n("{n} task belongs to no model.", "{n} tasks belong to no model.", loose) if loose else "",
    ]


def about_learners(_plan: Plan) -> list[str]:
    return [
        tr("Efficiency is how fast someone works, and it decides their grade. It rises with practice, up to 100%."),
        tr("At a learning rate of 0.3, twice the experience makes someone 23% faster; at 0.5, 41% faster."),
        tr("An efficiency sets the person's pace for every goal, in place of their grade's time factor."),
        tr("Add people and skills on the People page."),
    ]


def about_grades(_plan: Plan) -> list[str]:
    return [
        tr("People move up a grade when their efficiency reaches its threshold. The lowest begins at 0%."),
        tr("Everyone who works in a build costs one fee for each skill they hold, besides any hourly rate."),
    ]


def about_targets(plan: Plan) -> list[str]:
    return [
        tr("Each row is one person that you want to have, with the least grade in each skill."),
        tr("Solve chooses who trains toward which. Nobody fills two rows, and nobody learns a skill they do not hold."),
        *(() if any(missing_inputs(plan)) else Reach(plan).reasons()),
    ]


def _model_lines(plan: Plan) -> list[str]:
    tasks, builds = Counter(task.model for task in plan.tasks), Counter(build.model for build in builds_of(plan))
    lines = (
        tr(
            "{model}: {tasks}, {builds}",
            model=each,
            tasks=counted(tasks[each], "task"),
            builds=counted(builds[each], "build"),
        )
        for each in models_of(plan)
    )
    return ["\n".join(lines)]
