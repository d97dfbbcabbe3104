"""The command `check`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from msgspec.structs import replace

from core.cli.console import BAD_INPUT, DONE, FAILED, itemise, say, warn
from core.cli.findings import show_figures, warn_of, warn_of_clock_changes
from core.cli.source import add_source, read_source
from core.formats.planfile import load_result
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.schedule import Result, Schedule
from core.model.soundness import problems
from core.model.words import counted, listed
from core.rules.checker import check
from core.rules.claims import false_claims

# The goals whose alternatives are plain schedules for the plan's own people.
CHECKED_GOALS = ("soonest", "cheapest", "time-cost", "time-labour")


def add_arguments(parser: ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument(
        "result", metavar="RESULT.json", type=Path, nargs="?", help="a result to check instead of the accepted schedule"
    )


def run(args: Namespace) -> int:
    plan = read_source(args)
    result = _read_result(args.result) if args.result else None
    sound = _check_plan(plan)
    if result is not None:
        valid = _check_result(plan, result)
    else:
        valid = plan.schedule is None or _check_schedule(plan, plan.schedule, "The accepted schedule", strict=False)
    return BAD_INPUT if not sound else DONE if valid else FAILED


def _read_result(path: Path) -> Result:
    result = load_result(path)
    if result.goal not in CHECKED_GOALS:
        raise InputError(f'{path.name}: "goal" is “{result.goal}”; only {listed(CHECKED_GOALS)} can be checked.')
    return result


def _check_plan(plan: Plan) -> bool:
    found = problems(plan)
    warn_of(found)
    if blocking := [problem for problem in found if problem.blocking]:
        say(f"The plan cannot work ({counted(len(blocking), 'problem')}):")
        itemise(blocking)
    else:
        say(f"The plan is sound: {counted(len(plan.tasks), 'task')}, {counted(len(plan.people), 'person', 'people')}.")
    return not blocking


def _check_result(plan: Plan, result: Result) -> bool:
    if not result.alternatives:
        say("The result holds no schedule.")
    verdicts = []
    for number, schedule in enumerate(result.alternatives, 1):
        title = f"Alternative {number}" if len(result.alternatives) > 1 else "The schedule"
        verdicts.append(_check_schedule(plan, replace(schedule, goal=result.goal), title, strict=True))
    return bool(verdicts) and all(verdicts)


def _check_schedule(plan: Plan, schedule: Schedule, title: str, strict: bool) -> bool:
    """Unless `strict`, wrong figures are only warned of: an edit of a rate outdates them and breaks no rule."""
    verdict = check(plan, schedule)
    claims = (
        []
        if verdict.faults
        else list(false_claims(schedule, verdict.figures, "cost" if schedule.goal == "cheapest" else "makespan"))
    )
    for claim in () if strict else claims:
        warn(claim.message)
    warn_of_clock_changes(plan, schedule)
    if broken := [*verdict.faults, *verdict.late, *(claims if strict else ())]:
        say(f"{title} is not valid ({counted(len(broken), 'fault')}):")
        itemise(broken)
    else:
        say(f"{title} is valid: it keeps every rule.")
        # The checker cannot vouch for a bound.
        show_figures(plan, replace(schedule, bound=None), verdict.figures)
    return not broken
