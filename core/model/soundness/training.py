"""What the goal `training` needs of a plan, builds that cannot work, and targets that nobody can reach."""

from collections.abc import Iterator

from msgspec.structs import replace

from core.model.earliest import NEVER, earliest_times
from core.model.learning import practised, regraded
from core.model.order import link_order
from core.model.plan import Build, Plan
from core.model.problem import Problem, Ref
from core.model.programme import builds_of, model_plan, targets_of
from core.model.reach import Reach
from core.model.soundness.dates import date_problems
from core.model.soundness.fixed_days import fixed_day_problems
from core.model.soundness.resources import equipment_problems, staffing_problems
from core.model.soundness.wording import shared_problem
from core.model.words import duration_text, listed, quoted

PROGRAMME = Ref("plan", "programme")
TARGETS = Ref("plan", "programme.targets")
LEARNERS = Ref("plan", "programme.people")
THRESHOLDS = Ref("plan", "programme.grades")
MODELS = Ref("plan", "programme.models")


def build_ref(number: int, key: str) -> Ref:
    """Points at the "model" or the "limit" of a build."""
    return Ref("plan", f"programme.builds.{number}.{key}")


def target_ref(number: int) -> Ref:
    return Ref("plan", f"{TARGETS.id}.{number}")


def training_problems(plan: Plan) -> Iterator[Problem]:
    """These stand in for the checks of people, equipment and dates, which hold for each build and not for the whole."""
    if missing := [*missing_inputs(plan), *_unknown_names(plan)]:
        yield from missing
        return
    reach = Reach(plan)
    yield from fixed_day_problems(plan)
    # A later build like an earlier one has people who are no worse.
    for build in dict.fromkeys((build.model, build.limit) for build in builds_of(plan)):
        before = [(other.model, other.limit) for other in builds_of(plan)].index(build)
        yield from _build_problems(_at_best(plan, reach, before), builds_of(plan)[before], before + 1)
    yield from _left_out(plan)
    if not targets_of(plan):
        yield Problem("The programme has no targets, so there is nothing to train for.", (TARGETS,), blocking=False)
    yield from (Problem(reason, (target_ref(index + 1),), blocking=False) for index, reason in reach.obstacles())


def missing_inputs(plan: Plan) -> Iterator[Problem]:
    if not builds_of(plan):
        yield Problem("To train on the job, the plan needs a programme with at least one build.", (PROGRAMME,))
    if not any(grade.min_efficiency == 0 for grade in plan.grades):
        yield Problem("To train on the job, the plan needs grades with thresholds, the lowest at 0.", (THRESHOLDS,))
    skills = {skill.id: skill.label for skill in plan.skills}
    for key, what in (("efficiency", "an efficiency"), ("experience", "some experience, above 0,")):
        lacking = [
            f"{person.label} in “{skills.get(skill, skill)}”"
            for person in plan.people
            for skill, held in person.skills.items()
            if not getattr(held, key)
        ]
        if lacking:
            text = f"To train on the job, everyone needs {what} in each skill. It is missing for {listed(lacking, 4)}."
            yield Problem(text, (LEARNERS,))


def _unknown_names(plan: Plan) -> Iterator[Problem]:
    models, skills = {task.model for task in plan.tasks}, {skill.id for skill in plan.skills}
    for number, build in enumerate(builds_of(plan), 1):
        if build.model not in models:
            models.add(build.model)
            yield Problem(
                f"Build {number} is of the model “{build.model}”, but no task has that model.",
                (build_ref(number, "model"),),
            )
    for number, target in enumerate(targets_of(plan), 1):
        for skill in sorted(target.keys() - skills):
            yield Problem(
                f"Target {number} asks for the skill “{skill}”, which is not in the plan.", (target_ref(number),)
            )


def _at_best(plan: Plan, reach: Reach, builds: int) -> Plan:
    """Everyone as if they had done all the work of the first builds."""
    if not builds:
        return regraded(plan)
    most = {(person.id, skill): reach.work_in(skill)[builds] for person in plan.people for skill in person.skills}
    return practised(plan, most)


def _build_problems(stage: Plan, build: Build, number: int) -> Iterator[Problem]:
    plan = model_plan(stage, build.model)
    order = link_order(plan)
    for problem in (*equipment_problems(plan), *staffing_problems(plan), *date_problems(plan, order)):
        yield Problem(f"Build {number}: {problem.message}", problem.refs, problem.blocking)
    least = max((times.finish for times in earliest_times(replace(plan, deadline=None), order).values()), default=0)
    if build.limit < least < NEVER:
        yield Problem(
            f"Build {number} has a limit of {duration_text(build.limit)}, but the model “{build.model}” takes at least "
            f"{duration_text(least)}, even with the fastest crews.",
            (build_ref(number, "limit"),),
        )


def _left_out(plan: Plan) -> Iterator[Problem]:
    if loose := [task for task in plan.tasks if task.model is None]:
        problem = shared_problem(loose, "belong", "to no model, and so to no build")
        yield Problem(problem.message, (MODELS, *problem.refs), blocking=False)
    tasks = {task.id: task for task in plan.tasks if task.model is not None}
    for index, link in enumerate(plan.links):
        if link.source in tasks and link.target in tasks and tasks[link.source].model != tasks[link.target].model:
            names = f"{quoted(tasks[link.source])} to {quoted(tasks[link.target])}"
            text = f"The link from {names} joins two models, so no build keeps it."
            yield Problem(text, (Ref("link", str(index)),), blocking=False)
