"""The plan that a command reads."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.formats.files import read_plan
from core.model.plan import Plan


def add_source(parser: ArgumentParser, metavar: str = "FILE") -> None:
    parser.add_argument("file", metavar=metavar, type=Path, help="a plan, in any format that convert reads")


def read_source(args: Namespace) -> Plan:
    return read_plan(args.file)
