"""The .shiftplan file, and the result file."""

from pathlib import Path
from typing import Any

from core.formats import jsontext
from core.formats.atomic import write_atomically
from core.formats.jsoncodec import decode, encode
from core.formats.textfile import naming, read_text
from core.model.limits import start_problem
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.schedule import Result

FORMAT = "shiftwright-plan"
VERSION = 1


def load_plan(path: Path) -> Plan:
    """Refuses only what is malformed. A half-finished plan loads, and `soundness` says what it lacks."""
    with naming(path):
        return plan_from_json(jsontext.parse(read_text(path)))


def save_plan(plan: Plan, path: Path) -> None:
    content = plan_to_json(plan)
    try:
        plan_from_json(dict(content))
    except InputError as error:
        raise InputError(f"{path.name} was not saved, since it could not be opened again: {error}") from error
    write_atomically(path, jsontext.render(content))


def plan_to_json(plan: Plan) -> dict[str, Any]:
    return {"format": FORMAT, "version": VERSION, **encode(plan)}


def plan_from_json(content: Any) -> Plan:
    """Takes "format" and "version" out of `content`."""
    if not isinstance(content, dict) or ("format" not in content and "start" not in content):
        is_result = isinstance(content, dict) and "alternatives" in content
        raise InputError("this is a result, not a plan." if is_result else "this is not a Shiftwright plan.")
    if (found := content.pop("format", FORMAT)) != FORMAT:
        raise InputError(f'this is not a Shiftwright plan: its "format" is {found!r:.40}, not {FORMAT!r}.')
    _require_known_version(content.pop("version", VERSION))
    plan = decode(content, Plan)
    if problem := start_problem(plan):
        raise InputError(problem.message)
    return plan


def load_result(path: Path) -> Result:
    with naming(path):
        content = jsontext.parse(read_text(path))
        if isinstance(content, dict) and content.get("format") == FORMAT:
            raise InputError("this is a plan, not a result.")
        return decode(content, Result)


def save_result(result: Result, path: Path) -> None:
    write_atomically(path, jsontext.render(encode(result)))


def _require_known_version(version: object) -> None:
    if isinstance(version, bool) or not isinstance(version, int | float) or not version >= VERSION:
        raise InputError(f'"version": expected {VERSION}, found {version!r:.40}.')
    if version > VERSION:
        raise InputError(
            f"it was saved by a newer Shiftwright (file version {version}; this one reads version {VERSION}). "
            "Update the program to open it."
        )
