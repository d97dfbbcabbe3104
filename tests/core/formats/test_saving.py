"""Whatever happens to a save, the file is wholly old or wholly new, and the version before it is kept."""

import errno
import os
import random
import subprocess
import sys
import time
from itertools import count
from pathlib import Path

import pytest
from msgspec.structs import replace

from core.formats import atomic
from core.formats.planfile import load_plan, load_previous, save_plan
from core.model.problem import DamagedError, InputError
from tests.support.builders import plan, task

FIRST, OLD, NEW = (plan([task("a", 1)], name=name) for name in ("first", "old", "new 新"))


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(atomic, "RETRY_SECONDS", ())
    for version in (FIRST, OLD):
        save_plan(version, tmp_path / "p.shiftplan")
    return tmp_path / "p.shiftplan"


def names(path):
    return sorted(each.name for each in path.parent.iterdir())


def test_the_previous_version_is_kept_and_saving_the_same_again_does_not_lose_it(path):
    for _ in range(2):
        save_plan(NEW, path)
        assert (load_plan(path), load_previous(path)) == (NEW, OLD)
    assert names(path) == ["p.shiftplan", "p.shiftplan.bak"]


def fail_at(patch, number, error):
    """Makes one call to the system fail, and gives the list of the calls made. A failing write does half its work."""
    steps, real_open = [], Path.open

    def guarded(name, call):
        def step(*arguments):
            steps.append(name)
            if len(steps) == number:
                if name == "write":
                    call(arguments[0][:50])
                raise error
            return call(*arguments)

        return step

    class File:
        def __init__(self, *arguments):
            self._file = file = guarded("open", real_open)(*arguments)
            self.fileno = file.fileno
            self.read, self.write, self.flush = (guarded(n, getattr(file, n)) for n in ("read", "write", "flush"))

        def __enter__(self):
            return self

        def __exit__(self, *_):
            self._file.close()
            guarded("close", lambda: None)()

    patch.setattr(Path, "open", lambda *arguments: File(*arguments))
    for owner, name in ((os, "fsync"), (atomic.shutil, "copymode"), (Path, "replace")):
        patch.setattr(owner, name, guarded(name, getattr(owner, name)))
    return steps


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EACCES, errno.EIO])
def test_each_step_of_a_save_fails_in_turn(path, code):
    refused = set()
    for number in count(1):
        for version in (FIRST, OLD):
            save_plan(version, path)
        with pytest.MonkeyPatch.context() as patch:
            steps = fail_at(patch, number, OSError(code, os.strerror(code)))
            try:
                save_plan(NEW, path)
                expected = NEW
            except InputError as error:
                assert "p.shiftplan" in str(error)
                refused.add(steps[number - 1])
                expected = OLD
        assert load_plan(path) == expected
        assert load_previous(path) in ((OLD,) if expected is NEW else (FIRST, OLD))
        assert names(path) == ["p.shiftplan", "p.shiftplan.bak"]
        if number > len(steps):
            break
    assert refused == {"open", "read", "write", "flush", "fsync", "close", "replace"}


def from_windows(code):
    error = OSError(errno.EINVAL, "as Windows says it")
    error.winerror = code
    return error


@pytest.mark.parametrize(
    ("owner", "step", "error", "words"),
    [
        (os, "fsync", OSError(errno.EDQUOT, ""), "the disk is full"),
        (os, "fsync", OSError(errno.EROFS, ""), "its folder is read-only"),
        (os, "fsync", OSError(errno.ESTALE, ""), "cannot be reached"),
        (os, "fsync", from_windows(64), "cannot be reached"),
        (Path, "replace", from_windows(32), "another program holds it"),
        (Path, "replace", PermissionError(errno.EACCES, ""), "another program holds it"),
    ],
)
def test_the_message_names_the_cause(path, monkeypatch, owner, step, error, words):
    def fail(*_):
        raise error

    monkeypatch.setattr(owner, step, fail)
    with pytest.raises(InputError, match=words):
        save_plan(NEW, path)


def test_a_file_held_for_a_moment_is_waited_for(path, monkeypatch):
    monkeypatch.setattr(atomic, "RETRY_SECONDS", (0,))
    real, refusals = Path.replace, [PermissionError()]

    def held_once(*paths):
        if refusals:
            raise refusals.pop()
        real(*paths)

    monkeypatch.setattr(Path, "replace", held_once)
    save_plan(NEW, path)
    assert load_plan(path) == NEW


def test_a_file_cut_short_anywhere_is_named_as_damaged(path):
    save_plan(replace(NEW, tasks=(task("a\n\x01", 1, handover=False, position=(-1.5, 2)),)), path)
    whole = path.read_bytes().rstrip()
    for length in range(1, len(whole)):
        path.write_bytes(whole[:length])
        with pytest.raises(DamagedError, match="cut short"):
            load_plan(path)


@pytest.mark.parametrize("kept", [0, 100, -1])
def test_zero_bytes_are_named_and_never_push_out_the_last_good_version(path, kept):
    whole = path.read_bytes()
    path.write_bytes(damaged := whole[:kept].ljust(len(whole), b"\0"))
    with pytest.raises(DamagedError, match="zero bytes"):
        load_plan(path)
    save_plan(NEW, path)
    assert (load_plan(path), load_previous(path)) == (NEW, FIRST)
    assert path.with_name("p.shiftplan.damaged").read_bytes() == damaged


def test_a_plan_from_a_newer_version_is_never_replaced(path):
    path.write_bytes(newer := path.read_bytes().replace(b'"version": 1', b'"version": 2'))
    with pytest.raises(InputError, match="newer Shiftwright"):
        save_plan(NEW, path)
    assert (path.read_bytes(), load_previous(path)) == (newer, FIRST)


def test_only_old_drafts_are_cleared_away(path):
    old, fresh = (path.with_name(f".p.shiftplan.0000000{digit}.tmp") for digit in "12")
    for draft in (old, fresh):
        draft.touch()
    os.utime(old, (1, 1))
    save_plan(NEW, path)
    assert (old.exists(), fresh.exists()) == (False, True)


# Says "pid" as it begins to save for ever. Where it can, it forks for each round, since starting Python takes long.
SAVER = """
import itertools, os, sys
from pathlib import Path
from core.formats.planfile import load_plan, save_plan
versions = [load_plan(Path(name)) for name in sys.argv[2:]]
while sys.stdin.readline():
    if hasattr(os, "fork") and os.fork():
        os.wait()
        print("ended", flush=True)
        continue
    save_plan(versions[1], Path(sys.argv[1]))
    print(os.getpid(), flush=True)
    for version in itertools.cycle(versions):
        save_plan(version, Path(sys.argv[1]))
"""


def killed_savers(command, times, chance):
    """Yields after each kill, once the process has ended."""
    forks = hasattr(os, "fork")
    for _ in range(1 if forks else times):
        with subprocess.Popen(command, cwd=Path(__file__).parents[3], stdin=-1, stdout=-1, text=True) as saver:
            for _ in range(times if forks else 1):
                print(file=saver.stdin, flush=True)
                pid = int(saver.stdout.readline())
                time.sleep(chance.uniform(0, 0.008))
                os.kill(pid, 9)
                assert saver.stdout.readline() == ("ended\n" if forks else "")
                yield


def test_a_saving_process_is_killed_200_times(path):
    sources = [path.with_name(f"{letter}.json") for letter in "ab"]
    for source in sources:
        save_plan(plan([task("a", 1, notes=source.stem * 30_000)]), source)
    whole = {source.read_bytes() for source in sources}
    path.write_bytes(sources[0].read_bytes())
    seen = []
    for _ in killed_savers([sys.executable, "-c", SAVER, path, *sources], 200, random.Random(1)):
        seen.append(path.read_bytes())
        assert {seen[-1], path.with_name("p.shiftplan.bak").read_bytes()} <= whole
    assert (len(seen), set(seen)) == (200, whole)
    assert list(path.parent.glob(".*.tmp")), "no kill fell in the middle of a save"
