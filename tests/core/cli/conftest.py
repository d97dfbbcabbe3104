import sys
from types import SimpleNamespace

import pytest

from core.cli.app import Desktop, run


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Runs a command line in an empty folder. `solver` stands in for the search."""
    monkeypatch.chdir(tmp_path)

    def command(line, solver=None):
        calls = []
        monkeypatch.setitem(sys.modules, "core.search.solve", SimpleNamespace(solve=solver))
        status = run(line.split(), Desktop(lambda path: calls.append(path) or 0, lambda *args: calls.append(args[1:4])))
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err, calls=calls)

    return command
