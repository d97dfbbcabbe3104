"""The plan file and the result file. The samples of version 1 must open for ever: never edit what they hold."""

import json
from contextlib import suppress
from datetime import date, datetime, time
from pathlib import Path

import pytest
from msgspec import inspect
from msgspec.structs import astuple, fields, replace

from core.formats.files import read_plan, write_plan
from core.formats.jsoncodec import encode
from core.formats.planfile import load_plan, load_result, plan_from_json, save_plan, save_result
from core.model.plan import Pin, Plan, Scenario
from core.model.problem import InputError
from core.model.record import Record
from core.model.schedule import BuildSchedule, Result, Sizes
from core.model.soundness import problems
from core.rules.checker import check
from tests.support.builders import link, piece, plan, schedule, task
from tests.support.random_plans import random_plan

SAMPLE = Path(__file__).with_name("version_1.shiftplan")
MORE = SAMPLE.with_name("version_1_more.shiftplan")
TEXT = SAMPLE.read_text(encoding="utf-8")


@pytest.fixture
def path(tmp_path):
    return tmp_path / "plan.shiftplan"


def records(value):
    if isinstance(value, Record):
        yield value
        value = tuple(getattr(value, name) for name in value.__struct_fields__ if name != "extra")
    for item in value.values() if isinstance(value, dict) else value if isinstance(value, tuple) else ():
        yield from records(item)


def types_within(info, seen):
    if id(info) not in seen and isinstance(info, inspect.Type | inspect.Field | tuple):
        seen.add(id(info))
        if isinstance(info, inspect.StructType):
            yield info
        for part in info if isinstance(info, tuple) else astuple(info):
            yield from types_within(part, seen)


def places(value):
    """Every container and key in a JSON value."""
    for key in list(value) if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


def test_version_1_is_read_key_by_key():
    sample = load_plan(SAMPLE)
    assert not any(record.extra for record in records(sample))
    assert (sample.start, sample.shifts[1].at) == (datetime(2027, 3, 1, 6), time(22, 30))
    assert (sample.people[0].fixed[1].day, sample.people[0].fixed[1].shift) == (date(2027, 3, 3), None)
    assert sample.links == (link("a", "b", "SS", -15, elapsed=True),)
    assert problems(sample) == []
    assert check(sample, sample.schedule).valid


@pytest.mark.parametrize("sample", [SAMPLE, MORE], ids=lambda sample: sample.stem)
def test_version_1_is_written_back_to_the_letter_and_survives_a_workbook(sample, path):
    save_plan(original := load_plan(sample), path)
    assert path.read_bytes() == sample.read_bytes()
    write_plan(original, book := path.with_suffix(".xlsx"))
    assert read_plan(book) == original


def test_the_samples_hold_every_key():
    """The kinds of record come from the model, so that one which no sample has is missed too."""
    kinds = {each.cls for each in types_within(inspect.type_info(Plan), set())}
    known = {(kind, field.encode_name) for kind in kinds for field in fields(kind) if field.name != "extra"}
    samples = list(records((load_plan(SAMPLE), load_plan(MORE))))
    assert not any(record.extra for record in samples)
    assert known == {(type(record), key) for record in samples for key in encode(record)}
    assert kinds >= {Pin, Scenario, Result, Sizes, BuildSchedule}


def test_random_plans_survive_saving(path):
    for seed in range(20):
        save_plan(original := random_plan(seed), path)
        assert load_plan(path) == original


def test_unknown_keys_survive_in_every_record(path):
    content = json.loads(TEXT)
    tables = ("skills", "equipment")
    objects = [content, *(box[key] for box, key in places(content) if isinstance(box[key], dict) and key not in tables)]
    for one in objects:
        if one is not content["programme"]["targets"][0]:
            one.update({"extra": {"deep": [None, 1.0, 10**30]}, "x-colour": None})
    path.write_text(json.dumps(content), encoding="utf-8")
    save_plan(load_plan(path), path)
    assert json.loads(path.read_text(encoding="utf-8")) == content


def test_a_half_finished_plan_is_saved_and_opened(path):
    save_plan(draft := plan([task("a", 1, "fit")] * 2, links=[link("a", "a"), link("a", "z")], skills=[]), path)
    assert load_plan(path) == draft


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_what_windows_tools_write_is_read(path, encoding):
    path.write_bytes(
        TEXT.replace("T06:00", "T06:00:00").replace(": 15", ": 15.0").replace("\n", "\r\n").encode(encoding)
    )
    assert load_plan(path) == load_plan(SAMPLE)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"step": 15,', '"step": 15', "line 7, column 2: this is not valid JSON"),
        ('["mon", "wed"]', '["mon", "wed",]', "no comma after the last item"),
        (TEXT[900:], "", "ends too soon"),
        ('"duration": 120', '"duration": "2 h"', 'task “b”, "duration": expected a whole number, found "2 h"'),
        ('"duration": 120', '"duration": -1', "0 or more"),
        ('"duration": 120', '"duration": 1.5', "whole number"),
        ('"duration": 120', '"duration": true', "whole number"),
        ('"duration": 120', '"duration": 1e30', "no larger than 1,000,000,000"),
        ('"duration": 120', '"duration": ' + "9" * 5000, "thousands of digits"),
        ('"duration": 120, ', "", 'task “b”: the key "duration" is missing'),
        ('"duration": 120', '"duration": 1, "duration": 2', 'task “b”: the key "duration" is given twice'),
        ('"count": 2}', '"count": "2"}', 'task “c”, need 1, "count"'),
        ('"id": "b"', '"id": 7', 'task 2, "id": expected text'),
        ('"rate": 40', '"rate": NaN', 'person “ann”, "rate": expected a number'),
        ('"rate": 40', '"x": [1e999]', 'person “ann”, "x": expected a number'),
        ('"rate": 40', '"x": ' + "[" * 100 + "]" * 100, "too deeply"),
        ('"rate": 40', '"x": ' + "[" * 100_000 + "]" * 100_000, "too deeply"),
        ('"efficiency": 0.5', '"efficiency": 1e-320', "more than 0"),
        ('"Ann"', '"\\ud800"', "half of a character"),
        ('"type": "SS"', '"type": "ss"', 'link 1 (a → b), "type": expected one of "FF", "FS"'),
        ('"2027-03-05T14:00"', "null", '"deadline" is null'),
        ("03-05T14:00", "03-05T14:00Z", "without a time zone"),
        ("03-05T14:00", "03-05T14:00:30", "in whole minutes"),
        ("03-05T14:00", "02-30T14:00", "that exist"),
        ("2027-03-05T14:00", "05/03/2027 14:00", "such as 2027-01-04T06:00"),
        ("2027-02-27", "0001-01-01", "from 1900 on"),
        ('"start": "2027-03-01T06:00",\n', '"start": "9999-12-31T23:00",\n', "up to 2999"),
        ('"22:30"', '"24:00"', 'shift “extra”, "at": expected a time from 00:00 to 23:59'),
        (', "2027-03-05T00:00"', "", "person “ann”, absence 1: expected 2 values, found 1"),
        ('"version": 1', '"version": 2', "newer Shiftwright"),
        ('"version": 1', '"version": "1"', '"version": expected 1'),
        ("shiftwright-plan", "other", "not a Shiftwright plan"),
        (TEXT, "[]", "not a Shiftwright plan"),
        (TEXT, '{"goal": "soonest", "alternatives": []}', "a result, not a plan"),
        (TEXT, "", "empty"),
    ],
    ids=lambda text: repr(text[:24]),
)
def test_an_error_names_the_file_the_place_and_the_cause(path, old, new, words):
    assert old in TEXT
    path.write_text(TEXT.replace(old, new, 1), encoding="utf-8")
    with pytest.raises(InputError, match=r"^plan\.shiftplan: ") as refusal:
        load_plan(path)
    assert words in str(refusal.value)


def test_a_code_page_is_not_guessed(path):
    path.write_bytes(TEXT.replace("每个键", "é").encode("cp1252"))
    with pytest.raises(InputError, match="line 4 is not UTF-8"):
        load_plan(path)


def test_any_value_in_any_place_is_refused_or_judged_without_a_crash():
    content, loaded = json.loads(TEXT), 0
    for box, key in places(content):
        kept = box[key]
        for box[key] in (None, 0, "x", [], {}, "9999-12-31T23:59", "9999-12-31"):
            with suppress(InputError):
                odd = plan_from_json(dict(content))
                problems(odd)
                check(odd, odd.schedule or schedule())
                loaded += 1
        box[key] = kept
    assert loaded > 100


def test_a_plan_that_could_not_be_opened_again_does_not_replace_its_file(path):
    save_plan(good := plan([task("a", 1)]), path)
    with pytest.raises(InputError, match="task “a”"):
        save_plan(replace(good, tasks=(task("a", 10**12),)), path)
    assert load_plan(path) == good


def test_a_result_always_holds_its_bound_pieces_crews_and_roster(path):
    save_result(result := Result(goal="soonest", method="auto", alternatives=(schedule(piece("a", 0, 0)),)), path)
    moment = "2027-03-01T06:00"
    alternative = {"bound": None, "pieces": [{"task": "a", "start": moment, "end": moment, "crew": []}], "roster": []}
    assert json.loads(path.read_text()) == {"goal": "soonest", "method": "auto", "alternatives": [alternative]}
    assert load_result(path) == result
