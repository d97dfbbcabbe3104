"""What the program remembers for each user between runs."""

from pathlib import Path

from PySide6.QtCore import QSettings

from core.model.language import LANGUAGES

MOST_RECENT = 8


def settings() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "Shiftwright", "Shiftwright")


def recent_plans() -> list[Path]:
    """The newest first."""
    stored = settings().value("recent", [])
    names = stored if isinstance(stored, list) else [stored]
    return [Path(name) for name in names if isinstance(name, str) and name]


def remember_plan(path: Path) -> None:
    path = path.resolve()
    _store_recent([path, *(other for other in recent_plans() if other != path)])


def forget_plan(path: Path) -> None:
    _store_recent([other for other in recent_plans() if other != path])


def last_folder() -> Path:
    """Where a file dialog starts."""
    return next((path.parent for path in recent_plans()), Path.home())


def wants_dark() -> bool | None:
    """None: as the system is."""
    return {"dark": True, "light": False}.get(str(settings().value("colours")))


def set_wants_dark(dark: bool | None) -> None:
    settings().setValue("colours", {True: "dark", False: "light", None: "system"}[dark])


def wanted_language() -> str:
    """Nothing: as the system is."""
    stored = str(settings().value("language"))
    return stored if stored in LANGUAGES else ""


def set_wanted_language(code: str) -> None:
    settings().setValue("language", code or "system")


def _store_recent(paths: list[Path]) -> None:
    settings().setValue("recent", [str(path) for path in paths[:MOST_RECENT]])
