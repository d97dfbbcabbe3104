"""A save that fails at any step leaves the old file whole, and nothing else behind."""

import errno
import os
import sys
from pathlib import Path

import pytest

from core.formats.atomic import require_writable, write_atomically
from core.model.problem import InputError


@pytest.fixture
def old(tmp_path):
    (tmp_path / "plan").write_bytes(b"old")
    return tmp_path / "plan"


@pytest.mark.parametrize(("owner", "step"), [(Path, "open"), (os, "fsync"), (Path, "replace")])
def test_a_full_disk_at_each_step_loses_nothing(old, monkeypatch, owner, step):
    def fail(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch, pytest.raises(InputError, match="plan cannot be written: the disk is full"):
        patch.setattr(owner, step, fail)
        write_atomically(old, b"new")
    assert [(path, path.read_bytes()) for path in old.parent.iterdir()] == [(old, b"old")]


@pytest.mark.parametrize(("name", "words"), [("gone/plan", "there is no folder"), (".", "it is a folder")])
def test_a_bad_place_is_found_before_writing(tmp_path, name, words):
    with pytest.raises(InputError, match=words):
        require_writable(tmp_path / name)


def test_asking_changes_nothing(old):
    require_writable(old)
    require_writable(old.with_name("new"))
    assert [(path, path.read_bytes()) for path in old.parent.iterdir()] == [(old, b"old")]


@pytest.mark.skipif(sys.platform == "win32", reason="links and modes are POSIX matters")
def test_a_link_and_the_files_mode_are_kept(old):
    old.chmod(0o660)
    (alias := old.with_name("alias")).symlink_to(old)
    write_atomically(alias, b"new")
    assert (alias.is_symlink(), old.read_bytes(), old.stat().st_mode & 0o777) == (True, b"new", 0o660)
