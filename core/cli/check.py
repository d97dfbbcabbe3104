"""The command `check`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from msgspec.structs import replace

from core.analysis.tradeoffs import goal_of, is_front
from core.cli.console import BAD_INPUT, DONE, FAILED, itemise, say, warn
from core.cli.findings import show_figures, show_front, warn_of, warn_of_clock_changes
from core.cli.source import add_source, read_source
from core.formats.planfile import load_result
from core.model.plan import Plan
from core.model.problem import InputError, Problem
from core.model.schedule import Result, Schedule
from core.model.soundness import problems
from core.model.words import counted, listed
from core.rules.checker import Verdict, check
from core.rules.claims import beaten_points, false_claims, misfit
from core.search.catalogue import GOALS


def add_arguments(parser: ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument(
        "result", metavar="RESULT.json", type=Path, nargs="?", help="a result to check instead of the accepted schedule"
    )


def run(args: Namespace) -> int:
    plan = read_source(args)
    result = _read_result(args.result) if args.result else None
    goal = result.goal if result else goal_of(plan)
    sound = _check_plan(plan, goal)
    if result is not None:
        valid = _check_result(plan, result)
    else:
        valid = plan.schedule is None or _check_accepted(plan, replace(plan.schedule, goal=goal))
    return BAD_INPUT if not sound else DONE if valid else FAILED


def _read_result(path: Path) -> Result:
    result = load_result(path)
    if result.goal not in GOALS:
        raise InputError(f'{path.name}: "goal" is “{result.goal}”; only {listed(list(GOALS))} can be checked.')
    return result


def _check_plan(plan: Plan, goal: str) -> bool:
    found = problems(plan, goal)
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
        return False
    several, judged = len(result.alternatives) > 1, []
    for number, alternative in enumerate(result.alternatives, 1):
        schedule = replace(alternative, goal=result.goal)
        verdict, claims = _judge(plan, schedule)
        broken = [*verdict.faults, *verdict.late, *claims]
        if broken or not (several and is_front(result.goal)):
            _tell(plan, schedule, verdict, broken, f"Alternative {number}" if several else "The schedule")
        judged += [] if broken else [replace(schedule, figures=verdict.figures)]
    if len(judged) < len(result.alternatives):
        return False
    return not (several and is_front(result.goal)) or _check_front(plan, replace(result, alternatives=tuple(judged)))


def _check_front(plan: Plan, front: Result) -> bool:
    figures = [each.figures for each in front.alternatives]
    if beaten := list(beaten_points(figures, GOALS[front.goal].figures)):
        say(f"The front is not valid ({counted(len(beaten), 'fault')}):")
        itemise(beaten)
    else:
        say(f"All {len(figures)} alternatives are valid: they keep every rule, and none beats another.")
        show_front(plan, front)
    return not beaten


def _check_accepted(plan: Plan, schedule: Schedule) -> bool:
    """Wrong figures are only warned of: an edit of a rate outdates them and breaks no rule."""
    verdict, claims = _judge(plan, schedule)
    for claim in claims:
        warn(claim.message)
    _tell(plan, schedule, verdict, [*verdict.faults, *verdict.late], "The accepted schedule")
    return verdict.valid


def _judge(plan: Plan, schedule: Schedule) -> tuple[Verdict, list[Problem]]:
    verdict, goal = check(plan, schedule), schedule.goal or "soonest"
    warn_of_clock_changes(plan, schedule)
    if wrong := list(misfit(schedule, goal)):
        return verdict, wrong
    return verdict, [] if verdict.faults else list(false_claims(schedule, verdict.figures, GOALS[goal].figures[0]))


def _tell(plan: Plan, schedule: Schedule, verdict: Verdict, broken: list[Problem], title: str) -> None:
    if broken:
        say(f"{title} is not valid ({counted(len(broken), 'fault')}):")
        itemise(broken)
    else:
        say(f"{title} is valid: it keeps every rule.")
        # The checker cannot vouch for a bound.
        show_figures(plan, replace(schedule, bound=None), verdict.figures)
