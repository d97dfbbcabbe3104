"""The command `desktop`: a menu entry, an icon and the plan's file type, for the current user of a Linux desktop."""

import os
import re
import shutil
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from installer.system import ROOT, announce, give_up, succeeds

MEDIA_TYPE = "application/x-shiftwright-plan"
ENTRY = """\
[Desktop Entry]
Type=Application
Name=Shiftwright
GenericName=Shift planner
GenericName[zh_CN]=排班工具
Comment=Plan who does which task, when, and on which shift
Comment[zh_CN]=安排工序、人员和班次
Exec={command} %f
Icon=shiftwright
Categories=Office;ProjectManagement;
MimeType={media_type};
StartupWMClass=Shiftwright
"""
FILE_TYPE = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="{MEDIA_TYPE}">
    <comment>Shiftwright plan</comment>
    <comment xml:lang="zh_CN">Shiftwright 计划</comment>
    <sub-class-of type="application/json"/>
    <icon name="shiftwright"/>
    <glob pattern="*.shiftplan"/>
  </mime-type>
</mime-info>
"""
# Each program that rebuilds one of the desktop's indexes, with its folder and its package.
_INDEXERS = {
    "update-mime-database": ("mime", "shared-mime-info"),
    "update-desktop-database": ("applications", "desktop-file-utils"),
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("action", choices=("add", "remove"))


def run(args: Namespace) -> int:
    if sys.platform in ("win32", "darwin"):
        give_up("This command is for Linux. On Windows, the installer adds the Start menu entry and the file type.")
    home = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share")
    try:
        for name, content in _files().items():
            if args.action == "add":
                (home / name).parent.mkdir(parents=True, exist_ok=True)
                (home / name).write_text(content, encoding="utf-8")
            else:
                (home / name).unlink(missing_ok=True)
    except OSError as error:
        give_up(f"{error.filename or home} could not be changed: {error.strerror}.")
    _update_indexes(home)
    print(f"The menu entry, icon and file type are {'now' if args.action == 'add' else 'no longer'} in {home}.")
    return 0


def quoted(word: str) -> str:
    """For an Exec line, which is unescaped twice: as a value of the file, then as a command."""
    return '"' + re.sub(r'(["`$\\])', r"\\\1", word).replace("\\", "\\\\").replace("%", "%%") + '"'


def _files() -> dict[str, str]:
    command = f"{quoted(sys.executable)} {quoted(str(ROOT / 'main.py'))}"
    return {
        "applications/shiftwright.desktop": ENTRY.format(command=command, media_type=MEDIA_TYPE),
        "icons/hicolor/scalable/apps/shiftwright.svg": (ROOT / "resources/icons/shiftwright.svg").read_text("utf-8"),
        "mime/packages/shiftwright.xml": FILE_TYPE,
    }


def _update_indexes(home: Path) -> None:
    for program, (folder, package) in _INDEXERS.items():
        if (home / folder).is_dir() and not (shutil.which(program) and succeeds([program, str(home / folder)])):
            announce(f"Warning: {program} did not run, so the file type is as it was. It is in the package {package}.")
