"""What the Help menu shows."""

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QWidget

from core.model.language import tr
from core.version import VERSION
from gui.text import inform, warn


def show_manual(parent: QWidget, page: str) -> None:
    """Beside the main window, at what it says about a page of it. With no `page`, at the beginning."""
    from gui.manual.contents import place_for
    from gui.manual.window import Manual

    path, anchor = place_for(page)
    if not path.is_file():
        warn(parent, tr("Shiftwright manual"), tr("The manual is missing: there is no file {path}.", path=path))
        return
    manual = parent.findChild(Manual) or Manual(parent)
    manual.show()
    manual.open(path, anchor)
    manual.raise_()
    manual.activateWindow()
    manual.reader.setFocus()


def show_about(parent: QWidget) -> None:
    licence = tr("Free software under the MIT licence.")
    made_with = tr("It uses Qt {version} (LGPL) and Material Design Icons (Apache 2.0).", version=qVersion())
    inform(parent, tr("About Shiftwright"), f"Shiftwright {VERSION}\n\n{licence}\n{made_with}")
