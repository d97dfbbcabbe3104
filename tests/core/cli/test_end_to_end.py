"""The real program on its example plans."""

import os
import subprocess
import sys

import pytest
from pypdf import PdfReader

import main
import resources
from core.formats.planfile import load_plan
from core.model.soundness import problems


def shiftwright(*words, python_flags=()):
    environment = {key: value for key, value in os.environ.items() if key not in ("DISPLAY", "QT_QPA_PLATFORM")}
    command = [sys.executable, *python_flags, main.__file__, *map(str, words)]
    return subprocess.run(command, capture_output=True, text=True, env=environment, check=False)


def test_there_are_two_sound_examples():
    assert [problems(load_plan(path)) for path in resources.examples()] == [[], []]


@pytest.mark.parametrize("example", resources.examples(), ids=lambda path: path.stem)
def test_an_example_is_solved_checked_and_printed_without_a_display(example, tmp_path):
    saved, pdf = tmp_path / "solved.shiftplan", tmp_path / "roster.pdf"
    for words in (
        ("solve", example, "--iterations", 20, "--threads", 1, "--save", saved),
        ("check", saved),
        ("print", saved, "--report", "roster", "--out", pdf),
    ):
        done = shiftwright(*words)
        assert done.returncode == 0, done.stdout + done.stderr
    text = "".join("".join(page.extract_text().split()) for page in PdfReader(pdf).pages)
    assert load_plan(example).people[0].name.replace(" ", "") in text


def test_check_starts_without_the_heavy_libraries():
    imports = shiftwright("check", resources.examples()[0], python_flags=("-X", "importtime")).stderr
    assert "msgspec" in imports
    assert [name for name in ("numba", "numpy", "PySide6", "ortools", "openpyxl") if name in imports] == []
