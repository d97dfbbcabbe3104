"""The made-up example plans, with their names in the user's language."""

from pathlib import Path

from core.formats.files import read_plan
from core.formats.planfile import plan_from_json, plan_to_json
from core.model.language import ENGLISH, spoken, tr
from core.model.plan import Plan
from resources.translations import EXAMPLE, reworded


def read_example(path: Path) -> Plan:
    plan = read_plan(path)
    if spoken() == ENGLISH:
        return plan
    return plan_from_json(reworded(plan_to_json(plan), lambda text: tr(text, EXAMPLE)))
