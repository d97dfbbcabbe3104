from pathlib import Path

from core.formats.planfile import load_plan
from core.safety import faults
from core.safety.recovery import Copy, Work, left_behind
from tests.support.builders import plan, task
from tests.support.random_plans import random_plan


def left(*works):
    copy = Copy()
    for work in works:
        copy.write(work)
    copy.release()
    return copy


def test_any_plan_comes_back_as_it_was():
    samples = [load_plan(path) for path in Path(__file__).parents[1].glob("formats/version_1*.shiftplan")]
    unsaveable = plan([task("a", 10**12, extra={"x": [None, 10**30]})])
    for each in (*samples, unsaveable, *map(random_plan, range(10))):
        assert left(work := Work(plan=each, file=b"a\xff")).read() == work


def test_a_copy_is_offered_only_once_its_window_is_gone_and_to_one_window_at_a_time():
    (copy := Copy()).write(work := Work(plan=random_plan(1)))
    assert not list(left_behind())
    copy.release()
    (offered,) = left_behind()
    assert (offered.read(), list(left_behind())) == (work, [])
    offered.discard()
    assert not list(copy.path.parent.iterdir())


def test_a_damaged_copy_gives_way_to_the_one_before_it():
    copy = left(earlier := Work(plan=random_plan(1)), Work(plan=random_plan(2)))
    copy.path.write_bytes(bytes(500))
    assert copy.read() == earlier


def test_the_log_stays_small_and_moves_if_its_folder_cannot_be_made(own_folders, tmp_path, monkeypatch):
    monkeypatch.setattr(faults, "LARGEST_LOG", 10)
    for word in ("first", "second"):
        assert str(own_folders / faults.LOG) in faults.log_fault(ValueError(word))
    assert "first" not in (own_folders / faults.LOG).read_text()
    monkeypatch.setenv("XDG_STATE_HOME", str(own_folders / faults.LOG))
    monkeypatch.setattr(faults.tempfile, "tempdir", str(tmp_path))
    assert str(tmp_path / faults.LOG) in faults.log_fault(ValueError())
