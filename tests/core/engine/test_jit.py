import shutil
import subprocess
import sys
from pathlib import Path

import pytest

PROGRAM = """
import numpy as np
from core.engine.lists import Lists, neighbours, reorder
none, scratch = neighbours([[], [], []]), [np.zeros(size, np.uint32) for size in (3, 3, 1025)]
order = np.arange(3, dtype=np.uint32)
reorder(Lists(none, none, True, *scratch), order, np.array([70000, 5, 1030], np.int32))
print(order.tolist())
"""


def sorted_in_a_new_process():
    root = Path(__file__).parents[3]
    return subprocess.run([sys.executable, "-c", PROGRAM], cwd=root, capture_output=True, text=True, check=True).stdout


@pytest.fixture(scope="module")
def filled_cache(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kernels")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("NUMBA_CACHE_DIR", str(folder))
        sorted_in_a_new_process()
    return folder


def with_a_hole_in_the_machine_code(data):
    return data[:200] + bytes(512) + data[712:]


@pytest.mark.parametrize(
    ("pattern", "damage"),
    [
        ("*.nbc", lambda data: data[:100]),
        ("*.nbc", with_a_hole_in_the_machine_code),
        ("*.nbi", lambda data: b"garbage\n" * 9),
    ],
    ids=["cut short", "zero bytes", "garbage"],
)
def test_a_damaged_kernel_cache_is_filled_again(filled_cache, monkeypatch, pattern, damage):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(filled_cache))
    (stored,) = filled_cache.rglob(pattern)
    stored.write_bytes(damaged := damage(stored.read_bytes()))
    assert sorted_in_a_new_process() == "[1, 2, 0]\n"
    assert stored.read_bytes() != damaged


def test_a_whole_cache_is_used_and_one_that_cannot_be_written_is_done_without(filled_cache, tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(shutil.copytree(filled_cache, tmp_path / "cache")))
    (stored,) = tmp_path.rglob("*.nbc")
    written = stored.stat().st_mtime_ns
    assert (sorted_in_a_new_process(), stored.stat().st_mtime_ns) == ("[1, 2, 0]\n", written)
    stored.unlink()
    stored.mkdir()
    assert sorted_in_a_new_process() == "[1, 2, 0]\n"


def test_kernels_run_when_the_cache_folder_cannot_be_made(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "file" / "cache"))
    assert sorted_in_a_new_process() == "[1, 2, 0]\n"
