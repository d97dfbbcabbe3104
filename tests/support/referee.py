"""The folder ../shared and its independent judge of schedules. A test that asks for either skips without them."""

import importlib.util
from functools import cache
from pathlib import Path

import pytest

from core.formats.jsoncodec import encode
from core.formats.planfile import plan_to_json

SHARED = Path(__file__).resolve().parents[3] / "shared"


def shared(relative):
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"needs ../shared/{relative}, which is not part of the project")
    return path


@cache
def load_referee():
    spec = importlib.util.spec_from_file_location("referee", shared("tools/referee.py"))
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def judge(plan, schedule, goal="soonest"):
    """The referee's figures and faults. Missed dates and false claims are faults; roster limits are unknown to it."""
    result = {"goal": goal, "alternatives": [encode(schedule)]}
    (figures,), faults = load_referee().judge_result(plan_to_json(plan), result)
    return figures, faults
