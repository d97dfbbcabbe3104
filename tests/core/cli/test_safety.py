"""The commands never lose a plan or a schedule, and never show a traceback."""

from pathlib import Path

import pytest
from msgspec.structs import replace

from core.formats.planfile import load_plan, load_previous, save_plan
from core.model.schedule import Result
from core.safety.claims import Claim, holder_of
from core.search.options import Progress
from tests.support.wheel_change import answer, unsolved

PATH = Path("p.shiftplan")
THEIRS = replace(unsolved(), name="Theirs")


@pytest.fixture(autouse=True)
def plan_file(cli):
    save_plan(unsolved(), PATH)


def solver_that(meanwhile=lambda: None):
    def solver(_plan, _options, on_progress, _stop):
        on_progress(Progress("", 1, (answer(),)))
        meanwhile()
        return Result(goal="soonest", alternatives=(answer(),))

    return solver


def test_solving_claims_the_file_and_keeps_its_previous_version(cli):
    holders = []
    assert cli(f"solve {PATH} --save {PATH}", solver_that(lambda: holders.append(holder_of(PATH)))).status == 0
    assert holders[0]
    assert (holder_of(PATH), load_previous(PATH)) == (None, unsolved())


@pytest.mark.parametrize("line", [f"solve {PATH} --save {PATH}", f"convert theirs.json {PATH}"])
def test_a_plan_that_is_open_elsewhere_is_written_only_on_demand(cli, line):
    save_plan(THEIRS, Path("theirs.json"))
    claim = Claim(PATH)
    refused = cli(line)
    assert (refused.status, load_plan(PATH)) == (2, unsolved())
    assert "--overwrite" in refused.err
    assert cli(f"{line} --overwrite", solver_that()).status == 0
    assert load_plan(PATH) != unsolved()
    claim.release()


def test_a_change_during_the_search_is_left_alone_and_the_schedule_is_rescued(cli, own_folders):
    done = cli(f"solve {PATH} --save {PATH}", solver_that(lambda: save_plan(THEIRS, PATH)))
    (rescued,) = (own_folders / "rescued").iterdir()
    assert (done.status, load_plan(PATH), load_plan(rescued).schedule.pieces) == (2, THEIRS, answer().pieces)
    assert str(rescued) in done.err


def test_a_folder_that_vanishes_during_the_search_does_not_lose_the_schedule(cli, own_folders):
    (share := Path("share")).mkdir()
    done = cli(f"solve {PATH} --out share/r.json", solver_that(share.rmdir))
    assert "still connected" in done.err
    assert load_plan(next((own_folders / "rescued").iterdir())).schedule.pieces == answer().pieces


def test_a_newer_plan_is_refused_as_a_destination_before_the_search(cli):
    Path("n.shiftplan").write_text(newer := '{"format": "shiftwright-plan", "version": 7}')
    assert "newer Shiftwright" in cli(f"solve {PATH} --save n.shiftplan --overwrite").err
    assert Path("n.shiftplan").read_text() == newer


@pytest.mark.parametrize("content", [b"", bytes(900), b'{"format": "shiftw'])
def test_a_damaged_plan_names_its_last_good_version_which_converts_back(cli, content):
    save_plan(THEIRS, PATH)
    PATH.write_bytes(content)
    assert f"The last good version is {PATH.resolve()}.bak" in cli(f"check {PATH}").err
    assert cli(f"convert {PATH}.bak {PATH}").status == 0
    assert load_plan(PATH) == load_previous(PATH) == unsolved()


@pytest.mark.parametrize(("solver", "status"), [(lambda *_: 1 / 0, 1), (solver_that(lambda: 1 / 0), 0)])
def test_a_fault_is_logged_and_a_schedule_found_before_it_is_saved(cli, own_folders, solver, status):
    done = cli(f"solve {PATH} --save {PATH}", solver)
    assert (done.status, load_plan(PATH).schedule is None) == (status, bool(status))
    assert str(log := own_folders / "shiftwright.log") in done.err
    assert "Traceback" not in done.err
    assert "Traceback" in log.read_text()
