"""The plan that a command reads, and the flags that settle what another program's file leaves open."""

import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from core.cli.console import tell
from core.formats.crew import missing_crew, with_crew
from core.formats.files import IMPORTERS, import_plan
from core.formats.planfile import load_previous
from core.formats.reading import ReadOptions
from core.formats.versions import PREVIOUS, beside
from core.model.plan import Plan
from core.model.problem import DamagedError, InputError
from core.model.words import listed


def add_source(parser: ArgumentParser, metavar: str = "FILE") -> None:
    parser.add_argument("file", metavar=metavar, type=Path, help="a plan, in any format that convert reads")
    add = parser.add_argument_group("reading tables and project files").add_argument
    add("--unit", choices=("min", "h", "d"), help="the unit of durations and lags that state none")
    add("--hours-per-day", metavar="N", type=_hours, default=8, help="working hours in a table's day (default: 8)")
    add("--date-order", choices=("dmy", "mdy"), help="whether 05/01/2027 has the day or the month first")
    add("--decimal", choices=("point", "comma"), help="the decimal mark, which settles 1,500 and 1.500")
    add("--encoding", metavar="NAME", help="the text encoding, such as cp1252 or gbk")
    add("--sheet", metavar="NAME", action="append", default=[], help="read only this sheet; may be repeated")
    add("--remaining", action="store_true", help="leave out the work that a project file records as done")
    add("--create-crew", action="store_true", help="add people for the trades that nobody holds")


def read_source(args: Namespace) -> Plan:
    _refuse_to_overwrite(args)
    options = ReadOptions(
        unit=args.unit,
        day_minutes=round(args.hours_per_day * 60),
        date_order=args.date_order,
        decimal=args.decimal,
        encoding=args.encoding,
        sheets=tuple(args.sheet),
        remaining=args.remaining,
    )
    try:
        plan, notes = import_plan(args.file, options)
    except DamagedError as error:
        if load_previous(args.file) is None:
            raise
        previous = beside(args.file, PREVIOUS)
        advice = f'To go back to it: shiftwright convert "{previous}" "{args.file}"'
        raise InputError(f"{error}\nThe last good version is {previous}\n{advice}") from error
    for note in notes:
        tell(f"Note: {note}")
    if args.create_crew:
        return with_crew(plan)
    if args.file.suffix.lower() in IMPORTERS and (missing := missing_crew(plan)):
        trades = listed([skill.label for skill in plan.skills if skill.id in missing])
        tell(f"Note: Nobody holds the trades {trades}. --create-crew adds as many people as the largest task needs.")
    return plan


def _refuse_to_overwrite(args: Namespace) -> None:
    """What we write under the name of someone's own list would never hold all that it did."""
    if args.file.suffix.lower() in IMPORTERS:
        for out in (getattr(args, "out", None), getattr(args, "save", None)):
            if out and out.resolve() == args.file.resolve():
                raise InputError(f"{out} is the file being imported. Write to another name, so that it is not lost.")


def _hours(text: str) -> float:
    try:
        hours = float(text.replace(",", "."))
    except ValueError:
        hours = math.nan
    if not 1 <= hours <= 24:
        raise ArgumentTypeError(f"expected hours from 1 to 24, found “{text}”")
    return hours
