"""The command `print`. The page layout needs Qt, so it is handed in as `args.desktop`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.cli.console import DONE, FAILED, itemise, say, tell, warn
from core.cli.outputs import require_output
from core.cli.source import add_source, read_source
from core.model.problem import InputError
from core.reports.catalogue import REPORTS
from core.rules.checker import check

PAPERS = {"a4": "A4", "letter": "Letter"}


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


def run(args: Namespace) -> int:
    plan = read_source(args)
    if plan.schedule is None:
        raise InputError(f"{args.file.name} has no accepted schedule to print. Make one with: solve FILE --save PLAN")
    require_output("--out", args.out, args.file)
    args.desktop.write_report(plan, args.report, args.out, args.paper)
    say(f"Wrote {args.out}.")
    verdict = check(plan, plan.schedule)
    if not verdict.valid:
        warn(f"the pages are marked as {'outdated' if verdict.faults else 'late'}:")
        itemise([*verdict.faults, *verdict.late], tell)
    return DONE if verdict.valid else FAILED
