"""What the goal `training` needs of a plan, builds that cannot work, and targets that nobody can reach."""

from collections.abc import Iterator

from msgspec.structs import replace

from core.model.earliest import NEVER, earliest_times
from core.model.language import tr, tr_n
from core.model.learning import practised, regraded
from core.model.order import link_order
from core.model.plan import Build, Plan
from core.model.problem import Problem, Ref
from core.model.programme import builds_of, model_plan, targets_of
from core.model.reach import Reach
from core.model.soundness.dates import date_problems
from core.model.soundness.fixed_days import fixed_day_problems
from core.model.soundness.pins import pin_problems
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
        yield Problem(tr("The programme has no targets, so there is nothing to train for."), (TARGETS,), blocking=False)
    yield from (Problem(reason, (target_ref(index + 1),), blocking=False) for index, reason in reach.obstacles())


def missing_inputs(plan: Plan) -> Iterator[Problem]:
    if not builds_of(plan):
        yield Problem(tr("To train on the job, the plan needs a programme with at least one build."), (PROGRAMME,))
    if not any(grade.min_efficiency == 0 for grade in plan.grades):
        yield Problem(tr("To train on the job, the plan needs grades with thresholds, the lowest at 0."), (THRESHOLDS,))
    if names := _lacking(plan, "efficiency"):
        text = tr(
            "To train on the job, everyone needs an efficiency in each skill. It is missing for {names}.", names=names
        )
        yield Problem(text, (LEARNERS,))
    if names := _lacking(plan, "experience"):
        text = tr(
            "To train on the job, everyone needs some experience, above 0, in each skill. It is missing for {names}.",
            names=names,
        )
        yield Problem(text, (LEARNERS,))


def in_build(number: int, problem: Problem) -> Problem:
    """A build numbers its links afresh, so those numbers would lead to the wrong link."""
    text = tr("Build {number}: {problem}", number=number, problem=problem.message)
    return Problem(text, tuple(ref for ref in problem.refs if ref.kind != "link"), problem.blocking)


def _lacking(plan: Plan, key: str) -> str:
    skills = {skill.id: skill.label for skill in plan.skills}
    names = [
        tr("{person} in “{skill}”", person=person.label, skill=skills.get(skill, skill))
        for person in plan.people
        for skill, held in person.skills.items()
        if not getattr(held, key)
    ]
    return listed(names, 4)


def _unknown_names(plan: Plan) -> Iterator[Problem]:
    models, skills = {task.model for task in plan.tasks}, {skill.id for skill in plan.skills}
    for number, build in enumerate(builds_of(plan), 1):
        if build.model not in models:
            models.add(build.model)
            yield Problem(
                tr(
                    "Build {number} is of the model “{model}”, but no task has that model.",
                    number=number,
                    model=build.model,
                ),
                (build_ref(number, "model"),),
            )
    for number, target in enumerate(targets_of(plan), 1):
        for skill in sorted(target.keys() - skills):
            yield Problem(
                tr(
                    "Target {number} asks for the skill “{skill}”, which is not in the plan.",
                    number=number,
                    skill=skill,
                ),
                (target_ref(number),),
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
    found = equipment_problems(plan), staffing_problems(plan), date_problems(plan, order), pin_problems(plan, order)
    yield from (in_build(number, problem) for problems in found for problem in problems)
    least = max((times.finish for times in earliest_times(replace(plan, deadline=None), order).values()), default=0)
    if build.limit < least < NEVER:
        text = tr(
            "Build {number} has a limit of {limit}, but the model “{model}” takes at least {least}, "
            "even with the fastest crews.",
            number=number,
            limit=duration_text(build.limit),
            model=build.model,
            least=duration_text(least),
        )
        yield Problem(text, (build_ref(number, "limit"),))


def _left_out(plan: Plan) -> Iterator[Problem]:
    if loose := [task for task in plan.tasks if task.model is None]:
        problem = shared_problem(
            loose, tr_n("belongs to no model, and so to no build", "belong to no model, and so to no build", len(loose))
        )
        yield Problem(problem.message, (MODELS, *problem.refs), blocking=False)
    tasks = {task.id: task for task in plan.tasks if task.model is not None}
    for index, link in enumerate(plan.links):
        if link.source in tasks and link.target in tasks and tasks[link.source].model != tasks[link.target].model:
            source, target = quoted(tasks[link.source]), quoted(tasks[link.target])
            text = tr(
                "The link from {source} to {target} joins two models, so no build keeps it.",
                source=source,
                target=target,
            )
            yield Problem(text, (Ref("link", str(index)),), blocking=False)
