"""Finding out before the work whether its files can be written, and not losing the work if they cannot after all."""

import os
import secrets
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from datetime import datetime
from pathlib import Path

from core.formats.atomic import require_writable
from core.formats.files import PLANS, write_plan
from core.formats.planfile import require_replaceable, save_plan
from core.formats.versions import fingerprint, has_changed
from core.model.plan import Plan
from core.model.problem import InputError
from core.safety.claims import claiming, holder_of
from core.safety.faults import log_fault
from core.safety.folders import state_folder


def require_output(flag: str, path: Path, *others: Path | None) -> None:
    """`others` are files that it must not overwrite."""
    for other in others:
        if other and os.path.normcase(os.path.realpath(path)) == os.path.normcase(os.path.realpath(other)):
            raise InputError(f"{flag} {path} would overwrite {other}. Choose another name.")
    require_writable(path)


def add_overwrite(parser: ArgumentParser) -> None:
    text = "write the plan even if it is open elsewhere, or has changed since the command began"
    parser.add_argument("--overwrite", action="store_true", help=text)


class Destination:
    """The file that a command will write a plan to, as it was before the command read anything."""

    def __init__(self, path: Path, overwrite: bool) -> None:
        self._path, self._overwrite = path, overwrite
        self._known = fingerprint(path)

    def claimed(self) -> AbstractContextManager[None]:
        """Raises InputError if a plan may not be written there."""
        if self._path.suffix.lower() not in PLANS:
            return nullcontext()
        require_replaceable(self._path)
        if not self._overwrite and (holder := holder_of(self._path)):
            raise InputError(f"{holder} Close it there, choose another name, or add --overwrite.")
        return claiming(self._path)

    def write(self, plan: Plan) -> None:
        if not self._overwrite and has_changed(self._path, self._known):
            raise InputError(f"{self._path} was changed by someone else meanwhile, and is left as it is.")
        write_plan(plan, self._path)


@contextmanager
def rescuing(plan: Plan) -> Iterator[None]:
    """If the writing inside fails, the plan goes to the user's own folder, and the error says where."""
    try:
        yield
    except Exception as error:
        reason = str(error) if isinstance(error, InputError) else log_fault(error)
        path = state_folder() / "rescued" / f"{datetime.now():%Y-%m-%d-%H%M}-{secrets.token_hex(2)}.shiftplan"
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
        try:
            save_plan(plan, path)
        except InputError:
            raise InputError(f"{reason}\nThe schedule could not be kept in {path.parent} either.") from error
        raise InputError(f"{reason}\nThe plan with its new schedule is kept in {path}") from error
