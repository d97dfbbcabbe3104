"""A claim is seen while its holder lives, and never after."""

import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from core.safety import claims
from core.safety.claims import Claim, holder_of

HOLDER = """
import sys, pathlib, core.safety.claims
claim = core.safety.claims.Claim(pathlib.Path(sys.argv[1]))
print(flush=True)
input()
"""


@pytest.fixture
def path(tmp_path):
    return tmp_path / "week [1] 周.shiftplan"


def note_from_another_pc(path):
    """As it looks in a folder whose locks do not reach this PC."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(claims.socket, "gethostname", lambda: "HANGAR-2")
        patch.setattr(claims.getpass, "getuser", lambda: "ana")
        claim = Claim(path)
    content = claim.note.read_bytes()
    claim.release()
    claim.note.write_bytes(content)
    return claim.note


def test_a_claim_is_seen_by_others_until_it_is_released(path):
    claim = Claim(path)
    assert "on this PC" in holder_of(path)
    assert holder_of(path, besides=claim) is None
    assert holder_of(path.with_name("other.shiftplan")) is None
    claim.release()
    claim.renew()
    assert (holder_of(path), list(path.parent.iterdir())) == (None, [])


def test_the_claim_of_a_killed_process_ends_with_it(path):
    with subprocess.Popen(
        [sys.executable, "-c", HOLDER, path], cwd=Path(__file__).parents[3], stdin=-1, stdout=-1
    ) as it:
        it.stdout.readline()
        assert holder_of(path)
        it.kill()
    assert (holder_of(path), list(path.parent.iterdir())) == (None, [])


@pytest.mark.parametrize(("age", "counts"), [(60, True), (-60, True), (600, False), (-(10**6), False)])
def test_another_pcs_claim_counts_while_it_is_renewed(path, age, counts):
    note = note_from_another_pc(path)
    os.utime(note, (time.time() - age,) * 2)
    assert holder_of(path) == (f"ana has “{path.name}” open on the PC HANGAR-2." if counts else None)
    assert note.exists() == counts


def test_a_note_of_this_pc_that_a_power_cut_filled_with_zeros_is_cleared(path):
    (claim := Claim(path)).release()
    claim.note.write_bytes(bytes(20))
    assert holder_of(path) is None


def test_a_claim_is_made_once_its_folder_is_back(path):
    claim = Claim(away := path.parent / "share" / path.name)
    assert holder_of(away) is None
    away.parent.mkdir()
    claim.renew()
    assert holder_of(away)
    claim.release()
