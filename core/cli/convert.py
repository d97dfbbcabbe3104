"""The command `convert`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.cli.console import DONE, say
from core.cli.source import add_source, read_source
from core.formats.files import writer_for
from core.model.words import counted


def add_arguments(parser: ArgumentParser) -> None:
    add_source(parser, "IN")
    parser.add_argument("out", metavar="OUT", type=Path, help="the file to write; its extension gives the format")


def run(args: Namespace) -> int:
    write = writer_for(args.out)
    plan = read_source(args)
    write(plan, args.out)
    sizes = (
        counted(len(plan.tasks), "task"),
        counted(len(plan.links), "link"),
        counted(len(plan.people), "person", "people"),
    )
    say(f"Wrote {args.out}: {', '.join(sizes)}.")
    return DONE
