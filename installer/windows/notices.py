"""The licence of everything that is bundled, and an index of them."""

import re
import shutil
from collections.abc import Sequence
from email import message_from_string
from pathlib import Path
from zipfile import ZipFile

from installer.system import ROOT, give_up

# Texts that the wheels leave out come from the Debian or Ubuntu that builds.
SYSTEM_TEXTS = {
    **{
        f"{name}.txt": Path("/usr/share/common-licenses", name) for name in ("Apache-2.0", "GPL-3", "LGPL-3", "MPL-2.0")
    },
    "NSIS.txt": Path("/usr/share/doc/nsis/copyright"),
}
_INTRODUCTION = Path(__file__).with_name("notices.txt")
_NOTICE = re.compile(r"(.*/)?(licen[cs]e|copying|notice|authors)[^/]*(?<!\.py)|.*\.dist-info/licenses/.*[^/]", re.I)


def write(folder: Path, python_licence: Path, wheels: Sequence[Path]) -> None:
    folder.mkdir()
    for name, source in {"Shiftwright.txt": ROOT / "LICENSE", "Python.txt": python_licence, **SYSTEM_TEXTS}.items():
        if not source.is_file():
            give_up(f"The licence text {source} is missing. Build on a Debian or Ubuntu that keeps /usr/share/doc.")
        shutil.copyfile(source, folder / name)
    index = [_INTRODUCTION.read_text(encoding="utf-8"), *(_add_package(folder, wheel) for wheel in wheels), ""]
    (folder / "README.txt").write_text("\n".join(index), encoding="utf-8", newline="\r\n")


def _add_package(folder: Path, path: Path) -> str:
    """Writes all its notices as one file, and returns its line of the index."""
    with ZipFile(path) as wheel:
        names = wheel.namelist()
        about = message_from_string(wheel.read(next(n for n in names if n.endswith(".dist-info/METADATA"))).decode())
        texts = {name: wheel.read(name).decode(errors="replace") for name in names if _NOTICE.fullmatch(name)}
    if not texts:
        give_up(f"{path.name} holds no licence, so it cannot be bundled.")
    lines = [line for name, text in texts.items() for line in (f"==== {name}", "", *text.splitlines(), "")]
    (folder / f"{about['Name']}.txt").write_text("\n".join(lines), encoding="utf-8", newline="\r\n")
    return f"  {about['Name']} {about['Version']}"
