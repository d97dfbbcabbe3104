"""No test, and no process that one starts, writes into the user's own folders."""

import os
from pathlib import Path

import pytest

# Kept between runs, since compiling takes minutes.
os.environ.setdefault("NUMBA_CACHE_DIR", str(Path(__file__).parents[1] / ".pytest_cache" / "kernels"))


@pytest.fixture(autouse=True)
def own_folders(tmp_path_factory, monkeypatch, request):
    """The folder for logs and recovery copies. It is made only if the test comes to use it."""
    home = tmp_path_factory.getbasetemp() / "homes" / f"{abs(hash(request.node.nodeid)):x}"
    monkeypatch.setenv("XDG_STATE_HOME", str(home / "state"))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(home / "config"))
    return home / "state" / "shiftwright"
