"""Which files go into the installed copy."""

import re
import tomllib
from pathlib import Path

from installer.system import ROOT

QT_MODULES = ("Core", "Gui", "Widgets", "Svg", "PrintSupport")
_QT = "|".join(QT_MODULES)
# Of these packages, only what matches. Qt's own C++ runtime stays out: it is older than the one that CP-SAT needs,
# and Windows would hand CP-SAT whichever was loaded first.
_ONLY = {
    "PySide6": rf"\w+\.py|support/.*|pyside6\.abi3\.dll|Qt({_QT})\.pyd|Qt6({_QT})\.dll|translations/qtbase_zh_CN\.qm"
    r"|plugins/\w+/q(windows|offscreen|modernwindowsstyle|svg|svgicon|ico|jpeg)\.dll",
    "shiboken6": r"\w+\.py|Shiboken\.pyd|shiboken6\.abi3\.dll",
    "qtawesome": r"\w+\.py|fonts/materialdesignicons6-.*",
}
_FOR_DEVELOPERS = r".*/tests/.*|.*\.(pyi|lib|pxd|pyx)"


def is_used(name: str) -> bool:
    """Whether a file of a wheel, named by its path there, is needed to run."""
    package, _, rest = name.partition("/")
    if package in _ONLY:
        return re.fullmatch(_ONLY[package], rest) is not None
    return re.fullmatch(_FOR_DEVELOPERS, name) is None


def program_files() -> list[Path]:
    """The same files as in Shiftwright's own wheel, relative to the checkout."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    patterns = ["main.py", *project["tool"]["setuptools"]["package-data"]["shiftwright"]]
    found = {path for pattern in patterns for path in ROOT.glob(pattern) if path.is_file() and path.suffix != ".pyc"}
    return sorted(path.relative_to(ROOT) for path in found)
