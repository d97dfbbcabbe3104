"""The Windows build's logic, on made-up wheels, with neither Wine nor a network."""

import hashlib
import re
from pathlib import Path
from zipfile import ZipFile

import pytest

from installer import environment, user_path
from installer.system import ROOT
from installer.windows import contents, downloads, notices, nsis, payload

X64 = bytes(0x3C) + b"\x40\0\0\0" + b"PE\0\0\x64\x86"
X86 = X64[:-2] + b"\x4c\x01"
PYTHON = {"python.exe": X64, "python311.zip": "", "python311._pth": "import site", "LICENSE.txt": "Python's terms"}


def zipped(path, files):
    with ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def wheel(folder, name, files, licence="licenses/LICENSE"):
    about = {"METADATA": f"Name: {name}\nVersion: 1.0\n", licence: f"Terms of {name}"}
    files = files | {f"{name}-1.0.dist-info/{key}": text for key, text in about.items()}
    return zipped(folder / f"{name}-1.0-py3-none-any.whl", files)


@pytest.fixture
def small(monkeypatch):
    """A program of one file, and nothing taken from the machine that builds."""
    monkeypatch.setattr(notices, "SYSTEM_TEXTS", {})
    monkeypatch.setattr(contents, "program_files", lambda: [Path("main.py")])


def test_the_pins_meet_every_requirement_and_name_no_host(monkeypatch):
    lines = [line for line in downloads.PINS.read_text("utf-8").splitlines() if not line.startswith("#")]
    pins = dict(re.fullmatch(r"([\w-]+)==([\d.]+) --hash=sha256:[0-9a-f]{64}", line).groups() for line in lines)
    monkeypatch.setattr(environment.metadata, "version", lambda name: pins[name.lower()])
    assert [each for each in environment.requirements() if not environment.is_met(each)] == []


def test_every_qt_module_that_the_program_imports_is_bundled():
    sources = [ROOT / "main.py", *(ROOT / "gui").rglob("*.py")]
    imported = {
        name for path in sources for name in re.findall(r"PySide6(?:\.| import )Qt(\w+)", path.read_text("utf-8"))
    }
    assert imported == set(contents.QT_MODULES)


def test_the_program_comes_with_its_manual_and_resources_but_no_tests():
    files = set(contents.program_files())
    patterns = ("docs/*.md", "docs/images/*.png", "resources/*/*.qm", "resources/examples/*", "installer/user_path.py")
    assert files >= {path.relative_to(ROOT) for pattern in patterns for path in ROOT.glob(pattern)}
    # With pyproject.toml, an installed copy would take itself for a checkout and call pip.
    assert {path.parts[0] for path in files} == {"main.py", "core", "gui", "installer", "resources", "docs"}


@pytest.mark.parametrize("around", ["", "cp311/"])
def test_the_installed_copy_is_laid_out_afresh_with_only_what_is_used(small, tmp_path, around):
    python = zipped(tmp_path / "python.zip", {around + name: content for name, content in PYTHON.items()})
    qt = ("Qt6Core.dll", "Qt6Quick.dll", "msvcp140.dll", "plugins/platforms/qwindows.dll", "qml/a.qml")
    wheels = [
        wheel(tmp_path, "PySide6", {f"PySide6/{name}": "" for name in qt}),
        wheel(tmp_path, "sums", {"sums/add.py": "", "sums/add.pyi": "", "sums/tests/test_add.py": ""}, "COPYING"),
        wheel(tmp_path, "msvc_runtime", {f"m.data/data/Scripts/{name}140.dll": "" for name in ("msvcp", "vcamp")}),
        wheel(tmp_path, "distlib", {"distlib/t64.exe": "launcher"}),
    ]
    (folder := tmp_path / "payload").mkdir()
    (folder / "left-over.txt").touch()
    payload.lay_out(folder, python, wheels)
    laid = {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}
    assert {name for name in laid if ".dist-info" not in name} == {
        *(f"python/{name}" for name in (*PYTHON, "msvcp140.dll")),
        *("packages/PySide6/Qt6Core.dll", "packages/PySide6/plugins/platforms/qwindows.dll", "packages/sums/add.py"),
        *("program/main.py", "bin/shiftwright.exe", "licences/README.txt"),
        *(f"licences/{name}.txt" for name in ("Shiftwright", "Python", "PySide6", "sums", "msvc_runtime", "distlib")),
    }
    assert (folder / "python/python311._pth").read_text().split() == [
        "python311.zip",
        ".",
        r"..\packages",
        r"..\program",
    ]
    assert "Terms of sums" in (folder / "licences/sums.txt").read_text()
    assert "  sums 1.0" in (folder / "licences/README.txt").read_text().splitlines()
    with ZipFile(folder / "bin/shiftwright.exe") as command:
        assert command.namelist() == ["__main__.py"]


@pytest.mark.parametrize("files", [PYTHON | {"python.exe": X86}, {"python.exe": X64, "python312.zip": ""}, None])
def test_another_python_or_a_damaged_zip_is_refused_by_name(tmp_path, capsys, files):
    path = tmp_path / "other.zip"
    zipped(path, files) if files else path.write_text("not a zip")
    with pytest.raises(SystemExit, match="2"):
        payload.lay_out(tmp_path / "payload", path, [])
    assert "other.zip" in capsys.readouterr().err


def test_a_package_without_a_licence_is_refused(small, tmp_path, capsys):
    with pytest.raises(SystemExit, match="2"):
        payload.lay_out(tmp_path / "out", zipped(tmp_path / "p.zip", PYTHON), [wheel(tmp_path, "bare", {}, "WHEEL")])
    assert "bare-1.0-py3-none-any.whl holds no licence" in capsys.readouterr().err


def test_python_is_used_only_with_the_right_checksum_and_is_fetched_once(tmp_path, monkeypatch, capsys):
    served = tmp_path / "python.zip"
    monkeypatch.setattr(downloads, "PYTHON_URL", served.as_uri())
    monkeypatch.setattr(downloads, "PYTHON_SHA256", hashlib.sha256(b"whole").hexdigest())
    for complaint in ("--python-zip", "wrong checksum"):
        with pytest.raises(SystemExit, match="2"):
            downloads.official_python(tmp_path / "work")
        assert complaint in capsys.readouterr().err
        served.write_bytes(b"who")
    served.write_bytes(b"whole")
    fetched = downloads.official_python(tmp_path / "work")
    served.unlink()
    assert downloads.official_python(tmp_path / "work") == fetched
    assert fetched.read_bytes() == b"whole"


def test_the_wheel_of_an_earlier_pin_is_not_bundled(tmp_path, monkeypatch):
    (pins := tmp_path / "pins.txt").write_text(f"sums==2 --hash=sha256:{hashlib.sha256(b'new').hexdigest()}")
    (tmp_path / "sums-1.whl").write_bytes(b"old")
    monkeypatch.setattr(downloads, "PINS", pins)
    monkeypatch.setattr(downloads, "succeeds", lambda _: (tmp_path / "sums-2.whl").write_bytes(b"new"))
    assert downloads.wheels(tmp_path) == [tmp_path / "sums-2.whl"]


def test_the_uninstaller_names_each_file_and_removes_only_empty_folders(tmp_path):
    for name in ("program/main.py", "program/__pycache__/main.pyc", "program/examples/$5.shiftplan"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    assert nsis.removal_steps(tmp_path) == [
        r'Delete "$INSTDIR\program\examples\$$5.shiftplan"',
        r'RMDir "$INSTDIR\program\examples"',
        r'Delete "$INSTDIR\program\main.py"',
        r'Delete "$INSTDIR\program\__pycache__\*.pyc"',
        r'RMDir "$INSTDIR\program\__pycache__"',
        r'RMDir "$INSTDIR\program"',
    ]


@pytest.mark.parametrize("before", ["", r"%HOME%\bin;", r"C:\S\bin2;;C:\工具", ";".join([r"C:\long"] * 2000)], ids=len)
def test_path_gains_the_folder_once_and_gets_back_exactly_what_it_was(before):
    added = user_path.with_folder(before, r"C:\S\bin")
    assert added.startswith(before)
    assert added.split(";")[-1] == r"C:\S\bin"
    assert user_path.with_folder(added, r"C:\S\bin") == added
    assert user_path.without_folder(added + "\\", r"c:\s\BIN") == before
