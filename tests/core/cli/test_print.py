from datetime import date

import pytest

from core.cli.app import Desktop, run
from core.formats.planfile import save_plan
from core.reports.choices import Choices
from core.reports.press import build_report
from tests.support.small_week import small_week


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Gives the status, the choices of each report that was made, and the errors."""
    monkeypatch.chdir(tmp_path)
    save_plan(small_week(), tmp_path / "p.shiftplan")

    def call(flags):
        made = []

        def write(plan, report, _path, _paper, choices):
            build_report(plan, report, choices)
            made.append(choices)

        status = run(["print", "p.shiftplan", "--out", "r.pdf", *flags.split()], Desktop(None, write))
        return status, made, capsys.readouterr().err

    return call


@pytest.mark.parametrize(
    ("flags", "choices"),
    [
        ("--report cards --day 2027-01-04 --shift EARLY", Choices(day=date(2027, 1, 4), shift="early")),
        ("--trade electrician", Choices(trade="elec")),
        ("--report gantt --rows person --fit page --paper a3", Choices(rows="person", fit="page")),
    ],
)
def test_a_part_is_chosen_by_id_or_name(cli, flags, choices):
    assert cli(flags) == (0, [choices], "")


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--shift dawn", "“Early” (early)"),
        ("--trade cook", "“Mechanic” (mech)"),
        ("--day 5.1.", "such as 2027-01-05"),
        ("--day 2027-02-01", "finishes Wed 6 Jan 2027"),
        ("--report gantt --day 9999-12-31", "Nothing is planned"),
        ("--report week --day 0001-01-01", "Nothing is planned"),
        ("--shift late --trade elec", "Nothing is planned for Late · Electrician"),
        ("--fit page", "only with gantt"),
        ("--build 2", "no builds"),
        ("--report costs", "hourly rates"),
    ],
)
def test_a_choice_that_leads_nowhere_is_explained(cli, flags, words):
    status, made, errors = cli(flags)
    assert (status, made) == (2, [])
    assert words in errors
