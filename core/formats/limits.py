"""How much an imported file may hold. docs/import-export.md lists these limits."""

from pathlib import Path

from core.formats.textfile import MEGABYTE, naming, read_bytes
from core.model import limits as of_plans
from core.model.language import tr
from core.model.problem import InputError

TABLE_BYTES = 50 * MEGABYTE
PROJECT_BYTES = 500 * MEGABYTE
UNPACKED_BYTES = 300 * MEGABYTE
ROWS = of_plans.MOST["tasks"]
COLUMNS = 1_000
CELLS = 5_000_000
LINKS = of_plans.MOST["links"]
PEOPLE = of_plans.MOST["people"]
NESTING = of_plans.NESTING
MINUTES = 100 * 365 * 1440
YEARS = range(1900, 2200)


def check_limit(amount: int, limit: int, what: str) -> None:
    if amount > limit:
        raise InputError(tr("The file is past the limit of {limit:,} {what}.", limit=limit, what=what))


def check_size(size: int, limit: int, what: str = "MB") -> None:
    check_limit(-(-size // MEGABYTE), limit // MEGABYTE, what)


def read_within(path: Path, limit: int) -> bytes:
    with naming(path):
        return read_bytes(path, limit)
