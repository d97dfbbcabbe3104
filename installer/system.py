"""Packages of the operating system: installed where that is possible, and otherwise named."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, NoReturn

ROOT = Path(__file__).resolve().parents[1]
CANNOT_START = 2


class Package(NamedTuple):
    """One thing under its names in Debian and Ubuntu, Fedora, Arch and openSUSE."""

    apt: str
    dnf: str
    pacman: str
    zypper: str


# Each package manager's program, and its words for installing without questions.
_MANAGERS = {
    "apt": ("apt-get", "install", "-y", "--no-install-recommends"),
    "dnf": ("dnf", "install", "-y"),
    "pacman": ("pacman", "-S", "--needed", "--noconfirm"),
    "zypper": ("zypper", "install", "-y"),
}


def is_checkout() -> bool:
    return (ROOT / "pyproject.toml").is_file()


def announce(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def give_up(text: str) -> NoReturn:
    announce(text)
    raise SystemExit(CANNOT_START)


def succeeds(command: Sequence[str]) -> bool:
    """Its output goes to standard error, since standard output is for results."""
    try:
        return subprocess.run(command, stdout=2, check=False).returncode == 0
    except OSError:
        return False


def provide(what: str, packages: Sequence[Package]) -> None:
    """From a checkout, root installs them and others are asked first. An installed copy only names them."""
    manager = next((name for name, command in _MANAGERS.items() if shutil.which(command[0])), None)
    if manager is None:
        names = " ".join(dict.fromkeys(package.apt for package in packages))
        give_up(f"Shiftwright needs {what}. Install your system's packages for these Debian ones: {names}")
    is_root = sys.platform != "win32" and os.geteuid() == 0
    sudo = [] if is_root else ["sudo"]
    commands = [[*sudo, "apt-get", "update"]] if manager == "apt" else []
    commands.append([*sudo, *_MANAGERS[manager], *dict.fromkeys(getattr(package, manager) for package in packages)])
    shown = " && ".join(" ".join(command) for command in commands)
    announce(f"Shiftwright needs {what}. This command installs what is missing:\n\n    {shown}\n")
    # A failed update of one source does not keep the others from serving.
    if not (is_checkout() and (is_root or _agrees()) and [succeeds(command) for command in commands][-1]):
        give_up("Run it, then start Shiftwright again.")


def _agrees() -> bool:
    if not (sys.stdin and sys.stdin.isatty() and shutil.which("sudo")):
        return False
    print("Run it now? [Y/n] ", end="", file=sys.stderr, flush=True)
    answer = sys.stdin.readline()
    return bool(answer) and answer.strip().lower() in ("", "y", "yes")
