"""The command `solve`."""

import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from contextlib import nullcontext
from datetime import datetime
from pathlib import Path

from msgspec.structs import replace

from core.analysis.tradeoffs import is_front
from core.cli.console import DONE, FAILED, itemise, say, tell, warn
from core.cli.findings import show_figures, show_front, warn_of, warn_of_clock_changes
from core.cli.outputs import Destination, add_overwrite, require_output, rescuing
from core.cli.running import counting_interrupts, run_search
from core.cli.source import add_source, read_source
from core.formats import jsonvalues
from core.formats.files import writer_for
from core.formats.planfile import save_result
from core.model.plan import Plan
from core.model.problem import InputError, PlanRefusedError
from core.model.schedule import Result, Schedule
from core.model.soundness import problems
from core.model.words import counted, listed
from core.rules.checker import check
from core.search.catalogue import GOALS, methods_for
from core.search.options import PLAIN, WEIGHED, Options

DEFAULT = Options()


def add_arguments(parser: ArgumentParser) -> None:
    add_source(parser)
    add = parser.add_argument
    goals = "; ".join(f"{name}: {goal.title}" for name, goal in GOALS.items())
    methods = ", ".join(dict.fromkeys(method for goal in GOALS for method in methods_for(goal)))
    add("--goal", metavar="G", choices=list(GOALS), default=DEFAULT.goal, help=f"{goals} (default: %(default)s)")
    add("--method", metavar="M", default=DEFAULT.method, help=f"one of: {methods} (default: %(default)s)")
    limit = f"how long to search, not counting start-up (default: {DEFAULT.time_limit:g}, or none with --iterations)"
    add("--time-limit", metavar="SECONDS", type=_seconds, help=limit)
    add("--iterations", metavar="N", type=_whole(0, 10**15), help="stop after this many rounds of the search")
    seed = "with --iterations and --threads 1, a seed gives the same result every time (default: %(default)s)"
    add("--seed", metavar="N", type=_whole(0, 2**63 - 1), default=DEFAULT.seed, help=seed)
    add("--threads", metavar="N", type=_whole(1, 256), help="how many to search on (default: one for each core)")
    replan = "replan the accepted schedule from this time, such as 2027-01-05T14:00; the past stays as it is"
    add("--from", dest="replan_from", metavar="TIME", type=_moment, help=replan)
    add("--steady", action="store_true", help="change as few of the accepted schedule's tasks as possible")
    add("--weight", metavar="W", type=_weight, help="for niche-ga: the weight of time against cost, from 0 to 1")
    add("--plain", action="store_true", help="bbga, hmotlbo, three-stage: no dominance rules, neighbourhoods, repeats")
    add("--out", metavar="RESULT.json", type=Path, help="write the result here")
    add("--save", metavar="PLAN", type=Path, help="write the plan here, with the schedule accepted")
    add_overwrite(parser)


def run(args: Namespace) -> int:
    options = _options(args)
    destination = Destination(args.save, args.overwrite) if args.save else None
    plan = read_source(args)
    _require_schedule(args, plan)
    _require_outputs(args)
    found = problems(plan, options.goal)
    warn_of(found)
    if blocking := [problem for problem in found if problem.blocking]:
        raise PlanRefusedError(blocking)
    with destination.claimed() if destination else nullcontext(), counting_interrupts() as interrupts:
        result = run_search(plan, options, interrupts)
        if not result.alternatives:
            stopped = "Stopped before any schedule was found."
            tell(stopped if interrupts.count else "No schedule was found. A longer --time-limit may find one.")
            return FAILED
        accepted = replace(result.alternatives[0], goal=result.goal)
        # Files come before the summary, so that a closed pipe cannot lose the search.
        written = _write(args, destination, plan, result, accepted)
    on_time = _report(plan, result, accepted)
    if written:
        say(f"Wrote {listed(written)}.")
    else:
        tell("Nothing was written. Use --save PLAN or --out RESULT.json to keep the schedule.")
    return DONE if on_time else FAILED


def _options(args: Namespace) -> Options:
    if args.method not in (methods := methods_for(args.goal)):
        raise InputError(f"--method {args.method} is not a method for {args.goal}. Choose from: {', '.join(methods)}.")
    for flag, given, takers in (("--weight", args.weight is not None, WEIGHED), ("--plain", args.plain, PLAIN)):
        if given and args.method not in takers:
            raise InputError(f"{flag} is for --method {' or '.join(takers)}, not {args.method}.")
    unlimited = args.time_limit is None and args.iterations is None
    return Options(
        goal=args.goal,
        method=args.method,
        time_limit=DEFAULT.time_limit if unlimited else args.time_limit,
        iterations=args.iterations,
        seed=args.seed,
        threads=args.threads,
        replan_from=args.replan_from,
        steady=args.steady,
        weight=args.weight,
        plain=args.plain,
    )


def _require_schedule(args: Namespace, plan: Plan) -> None:
    if plan.schedule is None and (args.replan_from or args.steady):
        flag = "--from" if args.replan_from else "--steady"
        raise InputError(f"{flag} needs an accepted schedule, and {args.file.name} has none. Make one with --save.")
    if plan.schedule and not args.replan_from and any(piece.recorded for piece in plan.schedule.pieces):
        warn("the accepted schedule holds recorded progress, which the new one will not. --from TIME keeps it.")


def _require_outputs(args: Namespace) -> None:
    if args.out:
        require_output("--out", args.out, args.file, args.save)
    if args.save:
        writer_for(args.save)
        require_output("--save", args.save)


def _write(args: Namespace, save: Destination | None, plan: Plan, result: Result, accepted: Schedule) -> list[str]:
    solved = replace(plan, schedule=accepted, front=result if is_front(result.goal) else None)
    with rescuing(solved):
        if args.out:
            save_result(result, args.out)
        if save:
            save.write(solved)
    return [str(path) for path in (args.out, args.save) if path]


def _report(plan: Plan, result: Result, schedule: Schedule) -> bool:
    verdict = check(plan, schedule)
    say(f"{plan.name or 'The plan'}: {counted(len(plan.tasks), 'task')}, {_scope(plan, result, schedule)}")
    if len(result.alternatives) > 1:
        show_front(plan, result)
        say("Plan 1, which --save accepts:")
    show_figures(plan, schedule, verdict.figures)
    if verdict.late:
        say("No schedule was found that meets every date. In this one, the best found:")
        itemise(verdict.late)
    warn_of_clock_changes(plan, schedule)
    return verdict.valid


def _scope(plan: Plan, result: Result, schedule: Schedule) -> str:
    if is_front(result.goal):
        return f"{counted(len(result.alternatives), 'plan')} to choose from"
    if schedule.sizes is not None:
        return f"done by a crew of {sum(schedule.sizes.skills.values()):,}"
    workers = {member.person for piece in schedule.pieces for member in piece.crew}
    return f"done by {len(workers):,} of {counted(len(plan.people), 'person', 'people')}"


def _seconds(text: str) -> float:
    if not 0 <= (seconds := _number(text)) < math.inf:
        raise ArgumentTypeError(f"expected seconds such as 10 or 0.5, found {text!r}")
    return seconds


def _weight(text: str) -> float:
    if not 0 <= (weight := _number(text)) <= 1:
        raise ArgumentTypeError(f"expected a number from 0 (only cost) to 1 (only time), found {text!r}")
    return weight


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan


def _moment(text: str) -> datetime:
    try:
        return jsonvalues.moment(text)
    except jsonvalues.MisfitError as error:
        raise ArgumentTypeError(str(error)) from None


def _whole(least: int, most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not (text.isdecimal() and len(text) < 20 and least <= int(text) <= most):
            raise ArgumentTypeError(f"expected a whole number from {least} to {most:,}, found {text!r}")
        return int(text)

    return parse
