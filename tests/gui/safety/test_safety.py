"""The window after a crash, beside another window, on a damaged file, and after a fault."""

import sys
import threading

import pytest
from msgspec.structs import replace

from core.formats.planfile import load_plan, load_previous, save_plan
from core.safety.claims import Claim, holder_of
from core.safety.recovery import Copy, Work, left_behind
from gui.safety import recovery as recovering
from gui.safety.faults import FaultReporter
from gui.safety.recovery import Recovery
from tests.support.wheel_change import answer, press, show, solved, unsolved, with_task

THEIRS, EDITED = replace(unsolved(), name="Theirs"), with_task(unsolved(), "lamp", duration=100)


@pytest.fixture
def path(tmp_path):
    save_plan(unsolved(), tmp_path / "p.shiftplan")
    return tmp_path / "p.shiftplan"


@pytest.fixture
def recovery(window, monkeypatch):
    monkeypatch.setattr(recovering, "KEEP_MS", 10)
    made = Recovery(window, window.document, window.files)
    made.noticed.connect(window.workspace.banner.say)
    yield made
    window.files.leave()


def kept(own_folders):
    """What the disk would hold after a power cut now."""
    copies = [Copy(path) for path in own_folders.glob("recovery/*.recovery")]
    for copy in copies:
        copy.release()
    return next((copy.read() for copy in copies), None)


def leave_behind(work):
    (copy := Copy()).write(work)
    copy.release()
    return copy


def crash_after(qtbot, window, own_folders, wanted):
    qtbot.waitUntil(lambda: bool((work := kept(own_folders)) and wanted(work)))
    work = kept(own_folders)
    assert not list(left_behind())
    show(window, THEIRS)
    qtbot.waitUntil(lambda: not list(own_folders.glob("recovery/*")))
    leave_behind(work)


def test_an_edit_is_recovered_and_saved_to_its_own_file(qtbot, window, recovery, path, boxes, own_folders):
    window.files.open(path)
    window.document.edit("Lengthen", EDITED)
    crash_after(qtbot, window, own_folders, lambda work: work.plan == EDITED)
    boxes.answers = ["Recover"]
    assert recovery.offer()
    assert (window.document.plan, window.isWindowModified(), kept(own_folders).plan) == (EDITED, True, EDITED)
    press("Ctrl+S")
    assert (load_plan(path), len(boxes.shown)) == (EDITED, 1)
    qtbot.waitUntil(lambda: not list(own_folders.glob("recovery/*")))


def test_a_searchs_best_is_recovered_and_can_be_undone(qtbot, window, recovery, boxes, own_folders):
    show(window, solved())
    window.document.show_live(replace(answer(60), goal="soonest"))
    crash_after(qtbot, window, own_folders, lambda work: work.found)
    boxes.answers = ["Recover"]
    recovery.offer()
    assert (window.document.plan.schedule.pieces, window.document.path) == (answer(60).pieces, None)
    press("Ctrl+Z")
    assert (window.document.plan, window.isWindowModified()) == (solved(), True)


def test_recovered_work_does_not_overwrite_what_was_saved_since(window, recovery, path, boxes):
    leave_behind(Work(plan=EDITED, file=bytes(path), fingerprint=save_plan(unsolved(), path)))
    save_plan(THEIRS, path)
    boxes.answers = ["Recover"]
    recovery.offer()
    press("Ctrl+S")
    assert "changed by someone else" in boxes.shown[1]
    assert load_plan(path) == THEIRS


def test_a_copy_stays_until_it_is_discarded(recovery, boxes):
    leave_behind(Work(plan=EDITED))
    boxes.answers = ["Cancel", "Discard"]
    assert [recovery.offer() for _ in range(3)] == [False] * 3
    assert len(boxes.shown) == 2


def test_a_damaged_copy_is_told_of_once(recovery, boxes):
    leave_behind(Work(plan=EDITED)).path.write_bytes(bytes(99))
    assert [recovery.offer() for _ in range(2)] == [False] * 2
    assert ["damaged" in message for message in boxes.shown] == [True]


def test_closing_without_saving_leaves_nothing_behind(qtbot, window, recovery, path, boxes, own_folders):
    window.files.open(path)
    window.document.edit("Lengthen", EDITED)
    qtbot.waitUntil(lambda: kept(own_folders) is not None)
    boxes.answers = ["Don't save"]
    assert window.close()
    assert (list(own_folders.glob("recovery/*")), list(path.parent.iterdir())) == ([], [path])


def test_it_is_said_when_no_copy_can_be_kept(qtbot, window, recovery, path, own_folders):
    own_folders.mkdir(parents=True)
    (own_folders / "recovery").touch()
    window.files.open(path)
    window.document.edit("Lengthen", EDITED)
    qtbot.waitUntil(lambda: "save often" in window.workspace.banner.message.text())


@pytest.mark.parametrize(
    ("choice", "has_plan", "own"), [("Open a copy", 1, 0), ("Open it anyway", 1, 1), ("Cancel", 0, 0)]
)
def test_a_plan_that_is_open_elsewhere_is_asked_about(window, path, boxes, choice, has_plan, own):
    other, boxes.answers = Claim(path), [choice]
    window.files.open(path)
    assert (window.has_plan, window.document.path == path, bool(holder_of(path, other))) == (has_plan, own, own)
    other.release()


def test_save_as_asks_before_it_replaces_a_plan_that_is_open_elsewhere(window, path, boxes, choose_file):
    other = Claim(path)
    show(window, THEIRS)
    choose_file(path)
    press("Ctrl+S")
    assert "open in another" in boxes.shown[0]
    assert load_plan(path) == unsolved()
    other.release()


def test_a_second_window_and_its_save_are_noticed_and_its_version_outlasts_an_overwrite(qtbot, window, path, boxes):
    def await_news(words):
        qtbot.waitUntil(lambda: window.files.watch.look() or words in window.workspace.banner.message.text())

    window.files.open(path)
    other = Claim(path)
    await_news("open in another")
    save_plan(THEIRS, path)
    await_news("has changed")
    window.document.edit("Lengthen", EDITED)
    boxes.answers = ["Overwrite"]
    press("Ctrl+S")
    assert (load_plan(path), load_previous(path)) == (EDITED, THEIRS)
    other.release()


def test_the_last_good_version_of_a_damaged_file_is_offered(window, path, boxes):
    save_plan(THEIRS, path)
    path.write_bytes(path.read_bytes()[:200])
    boxes.answers = ["Open the last good version"]
    window.files.open(path)
    assert "cut short" in boxes.shown[0]
    assert (window.document.plan, window.isWindowModified()) == (unsolved(), True)
    press("Ctrl+S")
    assert (load_plan(path), len(boxes.shown)) == (unsolved(), 1)


def test_a_failed_save_offers_another_place(window, path, boxes, choose_file):
    window.files.open(path)
    window.document.edit("Lengthen", EDITED)
    path.with_name("p.shiftplan.bak").mkdir()
    choose_file(elsewhere := path.with_name("q.shiftplan"))
    boxes.answers = ["Save somewhere else"]
    press("Ctrl+S")
    assert (load_plan(path), load_plan(elsewhere), holder_of(path)) == (unsolved(), EDITED, None)


def test_a_fault_on_any_thread_is_logged_and_told_once(qtbot, window, boxes, own_folders, monkeypatch):
    for module in (sys, threading):
        monkeypatch.setattr(module, "excepthook", module.excepthook)
    FaultReporter(window).install()
    for _ in range(2):
        (thread := threading.Thread(target=lambda: 1 / 0)).start()
        thread.join()
    qtbot.waitUntil(lambda: bool(boxes.shown))
    assert [str(own_folders / "shiftwright.log") in message for message in boxes.shown] == [True]
    assert (own_folders / "shiftwright.log").read_text().count("Traceback") == 1
