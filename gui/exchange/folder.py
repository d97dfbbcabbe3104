"""Where the dialogs for importing and exporting start."""

from pathlib import Path

from gui.settings import last_folder, settings

_SETTING = "import/folder"


def exchange_folder() -> Path:
    return Path(str(settings().value(_SETTING, "")) or last_folder())


def remember_folder(folder: Path) -> None:
    settings().setValue(_SETTING, str(folder))
