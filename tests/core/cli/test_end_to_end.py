"""The real program on its example plans."""

import os
import subprocess
import sys

import pytest
from pypdf import PdfReader

import main
import resources
from core.analysis.tradeoffs import goal_of
from core.formats.planfile import load_plan
from core.model.shown import shown
from core.model.soundness import problems


def shiftwright(*words, python_flags=()):
    environment = {key: value for key, value in os.environ.items() if key not in ("DISPLAY", "QT_QPA_PLATFORM")}
    command = [sys.executable, *python_flags, main.__file__, *map(str, words)]
    return subprocess.run(command, capture_output=True, text=True, env=environment, check=False)


def test_every_example_is_sound_for_the_goal_that_it_opens_with_and_says_that_it_is_made_up():
    plans = [load_plan(path) for path in resources.examples()]
    assert {"soonest", "time-cost", "time-labour"} <= {goal_of(plan) for plan in plans}
    assert [problem for plan in plans for problem in problems(plan, goal_of(plan))] == []
    assert all("made-up" in plan.name for plan in plans)


@pytest.mark.parametrize("example", resources.examples(), ids=lambda path: path.stem)
def test_an_example_is_solved_checked_and_printed_without_a_display(example, tmp_path):
    saved, pdf = tmp_path / "solved.shiftplan", tmp_path / "roster.pdf"
    goal = goal_of(load_plan(example))
    for words in (
        ("solve", example, "--goal", goal, "--iterations", 20, "--threads", 1, "--save", saved),
        ("check", saved),
        ("print", saved, "--report", "roster", "--out", pdf),
    ):
        done = shiftwright(*words)
        assert done.returncode == 0, done.stdout + done.stderr
    text = "".join("".join(page.extract_text().split()) for page in PdfReader(pdf).pages)
    plan, work = shown(solved := load_plan(saved), solved.schedule)
    worker = next(member.person for piece in work.pieces for member in piece.crew)
    assert next(one.label for one in plan.people if one.id == worker).replace(" ", "") in text


def test_check_starts_without_the_heavy_libraries():
    imports = shiftwright("check", resources.examples()[0], python_flags=("-X", "importtime")).stderr
    assert "msgspec" in imports
    assert [name for name in ("numba", "numpy", "PySide6", "ortools", "openpyxl") if name in imports] == []
