"""From a laid-out folder to the installer, through NSIS."""

import shutil
from pathlib import Path

from installer.system import Package, give_up, provide, succeeds

SCRIPT = Path(__file__).with_name("setup.nsi")


def require() -> None:
    if shutil.which("makensis") is None:
        provide("NSIS to build the installer", [Package("nsis", "mingw64-nsis", "nsis", "mingw64-cross-nsis")])


def pack(payload: Path, version: str, target: Path, quick: bool) -> None:
    removals = payload.with_name("removals.nsh")
    removals.write_text("\n".join(removal_steps(payload)), encoding="utf-8")
    target.parent.mkdir(parents=True, exist_ok=True)
    values = {
        "VERSION": version,
        "PAYLOAD": payload,
        "KILOBYTES": sum(path.stat().st_size for path in payload.rglob("*")) // 1024,
        "REMOVALS": removals,
        "TARGET": target,
        "COMPRESSION": "zlib" if quick else "/SOLID lzma",
    }
    defines = (f"-D{name}={value}" for name, value in values.items())
    if not succeeds(["makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, str(SCRIPT)]):
        give_up("The installer could not be made; NSIS gives the reason above.")


def removal_steps(folder: Path, installed: str = "$INSTDIR") -> list[str]:
    """Names every file, so that a plan saved among them stays, and so does its folder."""
    steps = []
    for path in sorted(folder.iterdir()):
        name = f"{installed}\\{path.name.replace('$', '$$')}"
        if path.is_file():
            steps.append(f'Delete "{name}"')
        elif path.name != "__pycache__":
            steps += [*removal_steps(path, name), f'RMDir "{name}"']
    if any(folder.glob("*.py")):
        # Python may have added bytecode of its own.
        steps += [f'Delete "{installed}\\__pycache__\\*.pyc"', f'RMDir "{installed}\\__pycache__"']
    return steps
