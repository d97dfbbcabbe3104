"""The command `desktop`, in a data folder of the test's own."""

import configparser
import shlex
import shutil
import sys
from pathlib import Path

import pytest

from core.cli.app import run
from installer import desktop

pytestmark = pytest.mark.skipif(not sys.platform.startswith("linux"), reason="a desktop entry is for Linux")


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    return tmp_path


def test_the_entry_starts_this_copy_and_removing_it_leaves_other_programs_alone(home):
    (home / "applications").mkdir()
    (other := home / "applications/other.desktop").write_text("[Desktop Entry]\nType=Application\nName=O\nExec=o\n")
    assert run(["desktop", "add"], None) == 0
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(home / "applications/shiftwright.desktop", "utf-8")
    main = Path(__file__).resolve().parents[2] / "main.py"
    assert shlex.split(entry["Desktop Entry"]["Exec"]) == [sys.executable, str(main), "%f"]
    assert (home / f"icons/hicolor/scalable/apps/{entry['Desktop Entry']['Icon']}.svg").is_file()
    assert [run(["desktop", "remove"], None) for _ in range(2)] == [0, 0]
    assert list(home.rglob("*shiftwright*")) == []
    assert other.exists()


@pytest.mark.skipif(not shutil.which("update-mime-database"), reason="needs shared-mime-info")
def test_the_desktop_learns_the_extension_and_forgets_it(home):
    run(["desktop", "add"], None)
    assert "application/x-shiftwright-plan:*.shiftplan" in (home / "mime/globs2").read_text()
    run(["desktop", "remove"], None)
    assert "shiftplan" not in (home / "mime/globs2").read_text()


def test_a_folder_that_cannot_be_written_is_named(home, capsys):
    (home / "applications").touch()
    assert run(["desktop", "add"], None) == 2
    assert str(home / "applications") in capsys.readouterr().err


def test_an_awkward_folder_name_is_escaped_as_the_standard_asks():
    assert desktop.quoted(r'/a b/100%/$x"\y') == r'"/a b/100%%/\\$x\\"\\\\y"'
