"""The command `convert`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.cli.console import DONE, say, tell, warn
from core.cli.outputs import Destination, add_overwrite
from core.cli.source import add_source, read_source
from core.formats.exports.ics import save_calendar
from core.formats.exports.schedule import OUTDATED, is_outdated
from core.formats.files import READERS, writer_for
from core.model.notation import finder
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.words import counted


def add_arguments(parser: ArgumentParser) -> None:
    add_source(parser, "IN")
    parser.add_argument("out", metavar="OUT", type=Path, help="the file to write; its extension gives the format")
    parser.add_argument("--person", metavar="NAME", help="for .ics: only this person's shifts, by name or id")
    add_overwrite(parser)


def run(args: Namespace) -> int:
    writer_for(args.out)
    if args.person is not None and args.out.suffix.lower() != ".ics":
        raise InputError("--person chooses whose shifts go into a calendar, so OUT must end in .ics.")
    destination = Destination(args.out, args.overwrite)
    plan = read_source(args)
    if args.person is None:
        with destination.claimed():
            destination.write(plan)
    else:
        _write_calendar(plan, args.out, args.person)
    _tell_of_schedule(plan, args.out.suffix.lower())
    sizes = (
        counted(len(plan.tasks), "task"),
        counted(len(plan.links), "link"),
        counted(len(plan.people), "person", "people"),
    )
    say(f"Wrote {args.out}: {', '.join(sizes)}.")
    return DONE


def _write_calendar(plan: Plan, path: Path, name: str) -> None:
    if (person := finder(plan.people)(name)) is None:
        raise InputError(f"--person: the plan has nobody called “{name}”.")
    save_calendar(plan, path, person)


def _tell_of_schedule(plan: Plan, suffix: str) -> None:
    if suffix == ".csv" and plan.schedule is None:
        tell("Note: The plan has no schedule, so the file lists its tasks.")
    if suffix not in READERS and is_outdated(plan):
        warn(OUTDATED)
