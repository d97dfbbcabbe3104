"""`convert` with other programs' files."""

from pathlib import Path

import pytest

from core.cli.app import Desktop, run
from core.formats.files import read_plan, write_plan
from tests.support import builders as b

VAGUE = "ID;Task;Duration;Trade;Not before\n1;Jack;1,500;2 Fitter;05/01/2031\n"


@pytest.fixture
def convert(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return lambda words: (run(["convert", *words.split()], Desktop(None, None)), capsys.readouterr().err)


def test_each_open_question_names_its_flag_and_nothing_is_written(convert):
    Path("list.csv").write_text(VAGUE)
    status, told = convert("list.csv out.shiftplan")
    assert (status, "--decimal" in told, "--date-order" in told) == (2, True, True)
    assert "--unit" in convert("list.csv out.shiftplan --decimal comma")[1]
    assert not Path("out.shiftplan").exists()


def test_the_flags_settle_them(convert):
    Path("list.csv").write_text(VAGUE)
    flags = "--decimal comma --unit d --hours-per-day 10 --date-order mdy"
    assert "--create-crew" in convert(f"list.csv out.shiftplan {flags}")[1]
    assert convert(f"list.csv out.shiftplan {flags} --create-crew")[0] == 0
    plan = read_plan(Path("out.shiftplan"))
    assert (plan.tasks[0].duration, plan.tasks[0].not_before.month, len(plan.people)) == (900, 5, 2)


def test_a_list_is_never_written_over_itself(convert):
    Path("list.csv").write_text("Task,Hours,Mine\nJack,1,x")
    assert convert("list.csv ./list.csv")[0] == 2
    assert Path("list.csv").read_text().endswith("1,x")


def test_one_person_s_calendar_is_written_and_an_outdated_schedule_is_warned_of(convert):
    schedule = b.Schedule(roster=(b.duty("a", "early", 0), b.duty("b", "early", 0)))
    people = [b.person("a", name="Ann"), b.person("b")]
    write_plan(b.plan([b.task("1", 5)], people, shifts=[b.EARLY], schedule=schedule), Path("plan.shiftplan"))
    status, told = convert("plan.shiftplan ann.ics --person ann")
    assert (status, "out of date" in told, Path("ann.ics").read_text().count("BEGIN:VEVENT")) == (0, True, 1)
    assert convert("plan.shiftplan cy.ics --person Cy")[0] == 2
