"""The installed copy, laid out in a folder: python, packages, program, bin and licences."""

import compileall
import io
import re
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path, PurePosixPath
from py_compile import PycInvalidationMode
from zipfile import BadZipFile, ZipFile

from installer.system import ROOT, announce, give_up
from installer.windows import contents, notices
from installer.windows.downloads import PYTHON

_STEM = "python{}{}".format(*PYTHON)
# With this file beside it, Python ignores PYTHONPATH, the registry and any other Python on the PC.
_SEARCH_PATH = (f"{_STEM}.zip", ".", r"..\packages", r"..\program")
_CPP_RUNTIME = r".*/Scripts/(msvcp140(_1|_2)?|vcruntime140(_1)?)\.dll"
_LAUNCHED = b"#!<launcher_dir>\\..\\python\\python.exe\r\n"


def lay_out(folder: Path, python: Path, wheels: Sequence[Path]) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    _add_python(folder / "python", python)
    for path in wheels:
        with ZipFile(path) as wheel:
            _add_wheel(folder, path.name.partition("-")[0], wheel)
    for name in contents.program_files():
        (folder / "program" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(ROOT / name, folder / "program" / name)
    notices.write(folder / "licences", folder / "python" / "LICENSE.txt", wheels)


def precompile(folder: Path) -> None:
    """The sources stay too, since the kernels' cache is keyed on them."""
    if sys.version_info[:2] != PYTHON:
        announce("This is not the Python version that is bundled, so the installed copy's first start will be slower.")
        return
    # Copying changes a file's time, which would make the usual kind of bytecode look stale.
    mode = PycInvalidationMode.UNCHECKED_HASH
    if not compileall.compile_dir(folder, quiet=1, stripdir=str(folder), invalidation_mode=mode):
        give_up("The file named above could not be compiled.")


def _add_python(folder: Path, source: Path) -> None:
    try:
        with ZipFile(source) as archive:
            # The official zip is flat; a copy of it may have a folder around the files.
            files = {
                PurePosixPath(one.filename).name: archive.read(one) for one in archive.filelist if not one.is_dir()
            }
    except (OSError, BadZipFile) as error:
        give_up(f"{source} cannot be read: {error}")
    if not ({f"{_STEM}.zip", "LICENSE.txt"} <= files.keys() and _is_x64(files.get("python.exe", b""))):
        give_up(f"{source} is not the embeddable package of Python {PYTHON[0]}.{PYTHON[1]} for 64-bit Windows (amd64).")
    files[f"{_STEM}._pth"] = "".join(f"{line}\r\n" for line in _SEARCH_PATH).encode()
    folder.mkdir(parents=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)


def _is_x64(program: bytes) -> bool:
    header = int.from_bytes(program[0x3C:0x40], "little")
    return program[header : header + 6] == b"PE\0\0\x64\x86"


def _add_wheel(folder: Path, package: str, wheel: ZipFile) -> None:
    if package == "distlib":
        (folder / "bin").mkdir()
        (folder / "bin" / "shiftwright.exe").write_bytes(_command(wheel.read("distlib/t64.exe")))
    elif package == "msvc_runtime":
        for name in wheel.namelist():
            if re.fullmatch(_CPP_RUNTIME, name):
                (folder / "python" / PurePosixPath(name).name).write_bytes(wheel.read(name))
    else:
        wheel.extractall(folder / "packages", [name for name in wheel.namelist() if contents.is_used(name)])


def _command(launcher: bytes) -> bytes:
    """A program of the kind that pip makes. A batch file would ask "Terminate batch job?" after Ctrl-C."""
    script = io.BytesIO()
    with ZipFile(script, "w") as archive:
        archive.writestr("__main__.py", "from main import main\n\nraise SystemExit(main())\n")
    return launcher + _LAUNCHED + script.getvalue()
