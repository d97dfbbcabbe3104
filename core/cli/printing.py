"""The command `print`. The page layout needs Qt, so it is handed in as `args.desktop`."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from dataclasses import fields
from datetime import date
from pathlib import Path

from core.cli.console import DONE, FAILED, itemise, say, tell, warn
from core.cli.outputs import require_output
from core.cli.source import add_source, read_source
from core.model.language import LANGUAGES
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.record import Named
from core.model.words import counted, listed, quoted
from core.reports.catalogue import REPORTS
from core.reports.choices import FITS, ROWS, Choices
from core.rules.checker import check

PAPERS = {"a4": "A4", "letter": "Letter", "a3": "A3"}


def add_arguments(parser: ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument("--report", choices=list(REPORTS), default="roster", help="what to print (default: roster)")
    parser.add_argument("--out", metavar="FILE.pdf", type=Path, required=True, help="the PDF file to write")
    parser.add_argument(
        "--paper",
        type=lambda name: PAPERS.get(name.lower(), name),
        choices=list(PAPERS.values()),
        default="A4",
        help="the size of the pages (default: A4)",
    )
    parser.add_argument("--language", choices=list(LANGUAGES), help="of the pages: en (default), or zh for Chinese")
    part = parser.add_argument_group("a part of the schedule")
    part.add_argument("--day", metavar="DATE", type=_day, help="only the shifts that begin on this day, as 2027-01-05")
    part.add_argument("--shift", metavar="NAME", help="only this shift, by id or name")
    part.add_argument("--trade", metavar="NAME", help="only this skill, by id or name")
    part.add_argument("--build", metavar="N", type=int, help="which build of a training programme (default: 1)")
    chart = parser.add_argument_group("for --report gantt")
    chart.add_argument("--rows", choices=list(ROWS), help="what each row is (default: task)")
    chart.add_argument(
        "--fit", choices=list(FITS), help="one page wide (default), one page, or a week or day to a page"
    )


def run(args: Namespace) -> int:
    plan = read_source(args)
    if plan.schedule is None:
        raise InputError(f"{args.file.name} has no accepted schedule to print. Make one with: solve FILE --save PLAN")
    choices = _choices(args, plan, len(plan.schedule.builds))
    require_output("--out", args.out, args.file)
    args.desktop.write_report(plan, args.report, args.out, args.paper, choices)
    say(f"Wrote {args.out}.")
    verdict = check(plan, plan.schedule)
    if not verdict.valid:
        warn(f"the pages are marked as {'outdated' if verdict.faults else 'late'}:")
        itemise([*verdict.faults, *verdict.late], tell)
    return DONE if verdict.valid else FAILED


def _choices(args: Namespace, plan: Plan, builds: int) -> Choices:
    given = {each.name: getattr(args, each.name) for each in fields(Choices) if getattr(args, each.name) is not None}
    for key in given:
        if key not in REPORTS[args.report].takes:
            others = [name for name, kind in REPORTS.items() if key in kind.takes]
            raise InputError(f"--{key} does not go with the report {args.report}, only with {listed(others)}.")
    if "build" in given and not 1 <= args.build <= builds:
        raise InputError(
            f"--build {args.build}: the schedule has {counted(builds, 'build') if builds else 'no builds'}."
        )
    for key, records in (("shift", plan.shifts), ("trade", plan.skills)):
        if key in given:
            given[key] = _id_of(key, given[key], records)
    return Choices(**given)


def _id_of(kind: str, typed: str, records: Sequence[Named]) -> str:
    found = [each for each in records if each.id == typed] or [
        each for each in records if typed.casefold() in (each.id.casefold(), each.label.casefold())
    ]
    if len(found) == 1:
        return found[0].id
    known = listed([quoted(each) for each in found or records], 12) or "none"
    trouble = (
        f"“{typed}” could be {known}. Give its id" if found else f"there is no {kind} “{typed}”. The plan has {known}"
    )
    raise InputError(f"--{kind}: {trouble}.")


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(f"“{text}” is not a date such as 2027-01-05") from None
