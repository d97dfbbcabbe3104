import subprocess
import sys
from pathlib import Path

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


def test_a_truncated_kernel_cache_is_filled_again(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    assert sorted_in_a_new_process() == "[1, 2, 0]\n"
    (stored,) = tmp_path.rglob("*.nbc")
    stored.write_bytes(stored.read_bytes()[:100])
    assert sorted_in_a_new_process() == "[1, 2, 0]\n"
    assert stored.stat().st_size > 100


def test_kernels_run_when_the_cache_folder_cannot_be_made(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "file" / "cache"))
    assert sorted_in_a_new_process() == "[1, 2, 0]\n"
