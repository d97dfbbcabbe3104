"""What is asked before a file that is damaged, shared or changed is opened or overwritten."""

from datetime import datetime
from pathlib import Path
from typing import Literal

from PySide6.QtWidgets import QWidget

from core.formats.planfile import load_previous
from core.formats.versions import PREVIOUS, beside
from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import DamagedError
from core.model.words import counted, moment_text
from gui import text


def last_good_version(parent: QWidget, path: Path, damage: DamagedError) -> Plan | None:
    """Names the damage, and gives the version before it if there is one and the planner wants it."""
    if (plan := load_previous(path)) is None:
        text.warn(parent, tr("The file is damaged"), f"{damage}\n\n{tr('No earlier version was found beside it.')}")
        return None
    offer = tr(
        "The last good version has {tasks}. It is the plan as it was before the save of {time}.",
        tasks=counted(len(plan.tasks), "task"),
        time=moment_text(datetime.fromtimestamp(beside(path, PREVIOUS).stat().st_mtime)),
    )
    wanted = text.ask(parent, tr("The file is damaged"), f"{damage}\n\n{offer}", tr("Open the last good version"))
    return plan if wanted else None


def how_to_open(parent: QWidget, holder: str) -> Literal["copy", "file"] | None:
    copy, anyway = tr("Open a copy"), tr("Open it anyway")
    advice = tr(
        "If both change it, whoever saves second is asked which version to keep. A copy is saved under a new name."
    )
    answer = text.ask(parent, tr("The plan is already open"), f"{holder}\n\n{advice}", copy, anyway)
    return "copy" if answer == copy else "file" if answer == anyway else None


def how_to_save(parent: QWidget, path: Path, holder: str | None = None) -> Literal["elsewhere", "over"] | None:
    """About a file that has a `holder`, or else has changed."""
    elsewhere, over = tr("Save under another name"), tr("Overwrite")
    title = tr("The plan is already open") if holder else tr("The file has changed")
    news = holder or tr("“{file}” was changed by someone else after you opened it.", file=path.name)
    advice = tr(
        "If you overwrite it, their version is kept as “{file}” until the next save.", file=path.name + PREVIOUS
    )
    answer = text.ask(parent, title, f"{news}\n\n{advice}", elsewhere, over)
    return "elsewhere" if answer == elsewhere else "over" if answer == over else None
