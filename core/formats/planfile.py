"""The .shiftplan file, and the result file."""

import os
from pathlib import Path
from typing import Any

from core.formats import jsontext
from core.formats.atomic import clear_abandoned_drafts, write_atomically
from core.formats.jsoncodec import decode, encode
from core.formats.textfile import naming, read_bytes, read_text, text_of
from core.formats.versions import DAMAGED, PREVIOUS, beside, fingerprint_of
from core.model.language import tr
from core.model.limits import MOST, count_problem, limit_problem
from core.model.plan import Plan
from core.model.problem import DamagedError, InputError
from core.model.schedule import Result

FORMAT = "shiftwright-plan"
VERSION = 1


def load_plan(path: Path) -> Plan:
    """Refuses only what is malformed or past a limit. A half-finished plan loads; `soundness` says what it lacks."""
    with naming(path):
        return plan_from_json(jsontext.parse(read_text(path)))


def load_previous(path: Path) -> Plan | None:
    """The version that the last save replaced, if it is there and whole."""
    try:
        return load_plan(beside(path, PREVIOUS))
    except InputError:
        return None


def save_plan(plan: Plan, path: Path) -> str:
    """Keeps what it replaces, and gives the new file's fingerprint."""
    content = plan_to_json(plan)
    try:
        plan_from_json(dict(content))
        data = jsontext.render(content)
    except InputError as error:
        message = tr("{file} was not saved, since it could not be opened again: {reason}", file=path.name, reason=error)
        raise InputError(message) from error
    write_atomically(path, data, _backup(path, data))
    clear_abandoned_drafts(path)
    return fingerprint_of(data)


def require_replaceable(path: Path) -> None:
    """Raises InputError if `save_plan` would refuse because of what is there now."""
    _backup(path, b"")


def plan_to_json(plan: Plan) -> dict[str, Any]:
    return {"format": FORMAT, "version": VERSION, **encode(plan)}


def plan_from_json(content: Any) -> Plan:
    """Takes "format" and "version" out of `content`."""
    if not isinstance(content, dict) or ("format" not in content and "start" not in content):
        is_result = isinstance(content, dict) and "alternatives" in content
        raise InputError(tr("this is a result, not a plan.") if is_result else tr("this is not a Shiftwright plan."))
    if (found := content.pop("format", FORMAT)) != FORMAT:
        message = tr('this is not a Shiftwright plan: its "format" is {found!r:.40}, not {wanted!r}.')
        raise InputError(message.format(found=found, wanted=FORMAT))
    _require_known_version(content.pop("version", VERSION))
    # Counted first, since reading so many records would take long.
    for key in MOST:
        if isinstance(items := content.get(key), list) and (problem := count_problem(key, len(items))):
            raise InputError(problem.message)
    return within_limits(decode(content, Plan))


def within_limits(plan: Plan) -> Plan:
    for each in (plan, *(scenario.plan for scenario in plan.scenarios)):
        if problem := limit_problem(each):
            raise InputError(problem.message)
    return plan


def load_result(path: Path) -> Result:
    with naming(path):
        content = jsontext.parse(read_text(path))
        if isinstance(content, dict) and content.get("format") == FORMAT:
            raise InputError(tr("this is a plan, not a result."))
        return decode(content, Result)


def save_result(result: Result, path: Path) -> None:
    with naming(path):
        data = jsontext.render(encode(result))
    write_atomically(path, data)


def _backup(path: Path, new: bytes) -> tuple[Path, bytes] | None:
    """Where to keep what is in the file now, if it is worth keeping."""
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises if the drive is gone)
        return None
    with naming(path):
        try:
            old = read_bytes(path)
        except DamagedError:
            return None
        try:
            content = jsontext.parse(text_of(old))
        except InputError:
            return beside(path, DAMAGED), old
        if isinstance(content, dict) and content.get("format") == FORMAT:
            _refuse_newer(content.get("version"))
    return None if old == new else (beside(path, PREVIOUS), old)


def _require_known_version(version: object) -> None:
    if isinstance(version, bool) or not isinstance(version, int | float) or not version >= VERSION:
        raise InputError(tr('"version": expected {wanted}, found {found!r:.40}.', wanted=VERSION, found=version))
    _refuse_newer(version)


def _refuse_newer(version: object) -> None:
    if isinstance(version, int | float) and version > VERSION:
        message = tr(
            "it was saved by a newer Shiftwright (file version {found}; this one reads version {known}), "
            "and is left untouched. Update the program to open it."
        )
        raise InputError(message.format(found=version, known=VERSION))
