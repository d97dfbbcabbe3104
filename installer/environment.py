"""Python packages for a checkout: those at hand if they will do, else its own in `.venv`."""

from __future__ import annotations

import importlib
import os
import re
import signal
import subprocess
import sys
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from typing import NoReturn

from installer.system import ROOT, Package, announce, give_up, is_checkout, provide, succeeds

VENV = ROOT / ".venv"
LEAST_PYTHON = (3, 11)


def ensure_packages(*extras: str) -> None:
    """Returns once the packages can be imported, which may be after starting this command again in `.venv`."""
    if sys.version_info < LEAST_PYTHON:
        give_up(f"Shiftwright needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    wanted = requirements(*extras) if is_checkout() else []
    if all(is_met(requirement) for requirement in wanted):
        return
    if Path(sys.prefix).resolve() != VENV.resolve():
        _start_again(_venv_python())
    _install(wanted)
    importlib.invalidate_caches()


def requirements(*extras: str) -> list[str]:
    import tomllib  # only after the check of Python's version

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [*project["dependencies"], *(one for extra in extras for one in project["optional-dependencies"][extra])]


def is_met(requirement: str) -> bool:
    """For the forms that pyproject.toml uses: a name, then any of ">=1.2" and "<2"."""
    try:
        installed = _numbers(metadata.version(re.split("[<>]", requirement)[0].strip()))
    except metadata.PackageNotFoundError:
        return False
    limits = re.findall(r"(>=|<)\s*([\d.]+)", requirement)
    return all((installed >= _numbers(version)) == (relation == ">=") for relation, version in limits)


def _numbers(version: str) -> tuple[int, ...]:
    return (*(int(part) for part in re.findall(r"\d+", version)), 0, 0, 0)[:4]


def _venv_python() -> Path:
    python = VENV / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    if not python.exists():
        announce(f"First run: setting up in {VENV}. This takes a few minutes, once.")
        if python.is_symlink():
            # The Python that it was made with has gone.
            for link in python.parent.glob("python*"):
                link.unlink()
        if not succeeds([sys.executable, "-m", "venv", "--without-pip", str(VENV)]):
            give_up(f"{VENV} could not be made. Copy Shiftwright to a folder that you may write to.")
    return python


def _start_again(python: Path) -> NoReturn:
    command = [str(python), *sys.argv]
    if sys.platform != "win32":
        os.execv(python, command)
    # Windows has no true exec. Ctrl-C reaches the child too, which decides what it means.
    signal.signal(signal.SIGINT, lambda *_: None)
    raise SystemExit(subprocess.call(command))


def _install(wanted: list[str]) -> None:
    if find_spec("pip") is None:
        if find_spec("ensurepip") is None:
            debian = f"python{sys.version_info.major}.{sys.version_info.minor}-venv"
            provide("Python's package installer", [Package(debian, "python3-pip", "python-pip", "python3-pip")])
        if not succeeds([sys.executable, "-m", "ensurepip"]):
            give_up(f"pip could not be set up. Delete {VENV} and try again.")
    announce("Installing the Python packages that Shiftwright needs.")
    if not succeeds(
        [sys.executable, "-m", "pip", "install", "--disable-pip-version-check", "--prefer-binary", *wanted]
    ):
        give_up("The packages could not be installed; pip gives the reason above. Check the network and try again.")
