"""A plan past a limit of docs/limits.md is refused before any work is done on it."""

import json
from datetime import date, timedelta

import pytest
from msgspec.structs import replace

from core.formats import jsontext
from core.formats.files import read_plan
from core.formats.planfile import plan_to_json, save_plan
from core.model.plan import Scenario
from core.model.problem import InputError
from core.model.soundness import problems
from tests.support.builders import EARLY, at, need, plan, task

DATES = tuple(date(2027, 3, 1) + timedelta(days) for days in range(70))


def refusal(tmp_path, content):
    (path := tmp_path / "p.shiftplan").write_text(json.dumps(content))
    with pytest.raises(InputError) as refused:
        read_plan(path)
    return str(refused.value)


@pytest.mark.parametrize(
    ("key", "most"), [("tasks", 200_000), ("links", 1_000_000), ("people", 10_000), ("breaks", 24)]
)
def test_records_are_counted_before_they_are_read(tmp_path, key, most):
    message = refusal(tmp_path, {"start": "2027-03-01T06:00", key: [0] * (most + 1)})
    assert f"{most + 1:,} {key}; the limit is {most:,}" in message


@pytest.mark.parametrize(
    ("shift", "words"),
    [
        (replace(EARLY, length=1, every=28), "50 shifts beginning in a day"),
        (replace(EARLY, length=1, every=1, dates=DATES), "100,000 shifts on set dates"),
        (replace(EARLY, length=10**9), "10,000 shifts under way at once"),
    ],
)
def test_a_calendar_too_dense_to_lay_out_is_refused_in_a_file_a_scenario_and_an_edit(tmp_path, shift, words):
    dense = plan([task("a", 10**9)], shifts=[shift])
    assert words in refusal(tmp_path, plan_to_json(dense))
    assert words in refusal(tmp_path, plan_to_json(plan([], scenarios=(Scenario(name="kept", plan=dense),))))
    assert [words in problem.message for problem in problems(dense)] == [True]


def test_nesting_is_allowed_up_to_its_limit(tmp_path):
    content = {"start": "2027-03-01T06:00", "x": json.loads("[" * 50 + "]" * 50)}
    (tmp_path / "p.json").write_text(json.dumps(content))
    assert read_plan(tmp_path / "p.json").extra == {"x": content["x"]}
    assert "too deeply" in refusal(tmp_path, content | {"x": [content["x"]]})


def test_a_file_of_too_many_values_is_neither_read_nor_written(tmp_path, monkeypatch):
    monkeypatch.setattr(jsontext, "MOST_BRACKETS", 20)
    many = plan([task(str(number), 1) for number in range(20)])
    assert "limit of 20 records" in refusal(tmp_path, plan_to_json(many))
    with pytest.raises(InputError, match="was not saved"):
        save_plan(many, tmp_path / "q.shiftplan")


def test_a_crew_too_large_to_name_is_not_sized():
    huge = plan([task(name, 60, need(name, 10_000)) for name in "abcdef"], deadline=at(600))
    assert [problem.message for problem in problems(huge, "crew-size")] == [
        "The tasks need 60,000 people; the limit is 50,000."
    ]
