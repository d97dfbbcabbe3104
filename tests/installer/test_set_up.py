"""First-run set-up, with stand-ins for everything that would change the machine."""

import re
import sys

import pytest

from installer import environment, qt_libraries, system

linux = pytest.mark.skipif(not sys.platform.startswith("linux"), reason="only Linux lacks Qt's libraries")


@pytest.fixture
def commands(monkeypatch):
    """What would have been run, on a Debian that has a display and lacks one library."""
    ran = []
    monkeypatch.setattr(system, "succeeds", lambda command: ran.append(" ".join(command)) or True)
    monkeypatch.setattr(system.shutil, "which", lambda name: name == "apt-get")
    monkeypatch.setattr(qt_libraries, "_loads", lambda library: library != "libxcb-cursor.so.0")
    monkeypatch.setenv("DISPLAY", ":0")
    for name in ("QT_QPA_PLATFORM", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    return ran


def test_every_requirement_has_a_form_that_set_up_understands():
    for requirement in environment.requirements("test", "dev"):
        assert re.fullmatch(r"[\w-]+(>=[\d.]+(,<[\d.]+)?)?", requirement)


@pytest.mark.parametrize(
    ("limits", "met"), [("", True), (">=6.10", True), (">=6.9,<7", True), (">=6.10.1", False), (">=5,<6.10", False)]
)
def test_versions_are_compared_as_numbers(monkeypatch, limits, met):
    monkeypatch.setattr(environment.metadata, "version", lambda _: "6.10.0")
    assert environment.is_met(f"thing{limits}") == met


@pytest.mark.parametrize(("wanted", "restarts"), [("pytest", 0), ("a-package-that-is-not-there", 1)])
def test_only_a_missing_package_leads_to_an_environment_of_its_own(monkeypatch, tmp_path, wanted, restarts):
    started = []
    monkeypatch.setattr(environment, "VENV", tmp_path / ".venv")
    monkeypatch.setattr(environment, "requirements", lambda: [wanted])
    monkeypatch.setattr(environment, "_start_again", started.append)
    monkeypatch.setattr(environment, "_install", lambda _: None)
    environment.ensure_packages()
    assert [python.exists() for python in started] == [True] * restarts
    assert (tmp_path / ".venv").exists() == bool(restarts)


@linux
def test_root_in_a_checkout_gets_just_the_missing_library(commands, monkeypatch):
    monkeypatch.setattr(system.os, "geteuid", lambda: 0)
    qt_libraries.require_qt(window=False)
    assert commands == []
    qt_libraries.require_qt(window=True)
    assert commands == ["apt-get update", "apt-get install -y --no-install-recommends libxcb-cursor0"]


@linux
@pytest.mark.parametrize(("user", "checkout"), [(1000, True), (0, False)])
def test_anyone_else_is_given_the_command(commands, monkeypatch, capsys, user, checkout):
    monkeypatch.setattr(system.os, "geteuid", lambda: user)
    monkeypatch.setattr(system, "is_checkout", lambda: checkout)
    with pytest.raises(SystemExit, match="2"):
        qt_libraries.require_qt(window=True)
    assert commands == []
    assert "apt-get install -y --no-install-recommends libxcb-cursor0" in capsys.readouterr().err


@linux
def test_a_missing_display_is_explained(commands, monkeypatch, capsys):
    monkeypatch.delenv("DISPLAY")
    with pytest.raises(SystemExit, match="2"):
        qt_libraries.require_qt(window=True)
    assert "no display" in capsys.readouterr().err
