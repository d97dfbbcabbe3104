"""Every format, by extension. A format's module is imported only when a file needs it."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

from core.model.plan import Plan
from core.model.problem import InputError
from core.model.words import listed

# Extension to "module:function" under core.formats. A reader takes a path; a writer takes a plan and a path.
READERS = {
    ".shiftplan": "planfile:load_plan",
    ".json": "planfile:load_plan",
    ".sm": "benchmarks.psplib:read_psplib",
    ".rcp": "benchmarks.patterson:read_patterson",
    ".def": "benchmarks.imopse:read_imopse",
}
WRITERS = {
    ".shiftplan": "planfile:save_plan",
    ".json": "planfile:save_plan",
}


def read_plan(path: Path) -> Plan:
    plan: Plan = _handler(READERS, path, "read")(path)
    return plan


def write_plan(plan: Plan, path: Path) -> None:
    writer_for(path)(plan, path)


def writer_for(path: Path) -> Callable[[Plan, Path], None]:
    """Raises InputError if a plan cannot be written under this extension."""
    writer: Callable[[Plan, Path], None] = _handler(WRITERS, path, "write")
    return writer


def _handler(table: dict[str, str], path: Path, verb: str) -> Any:
    if path.suffix.lower() not in table:
        kind = f"{path.suffix} files" if path.suffix else "a file without an extension"
        raise InputError(f"{path}: Shiftwright cannot {verb} {kind}, only {listed(list(table), most=len(table))}.")
    module, function = table[path.suffix.lower()].split(":")
    return getattr(import_module(f"core.formats.{module}"), function)
