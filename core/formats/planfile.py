"""The .shiftplan file."""

import json
from pathlib import Path

from core.formats.jsoncodec import decode, encode
from core.model.plan import Plan

FORMAT = "shiftwright-plan"
VERSION = 1


def load_plan(path: Path) -> Plan:
    content = json.loads(path.read_text(encoding="utf-8"))
    return decode({key: value for key, value in content.items() if key not in ("format", "version")}, Plan)


def save_plan(plan: Plan, path: Path) -> None:
    path.write_text(json.dumps({"format": FORMAT, "version": VERSION, **encode(plan)}), encoding="utf-8")
