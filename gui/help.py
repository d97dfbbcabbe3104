"""The Help menu's two boxes."""

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QWidget

from core.version import VERSION
from gui.text import inform

GUIDE = """From nothing to a printed roster:

1.  Tasks (Ctrl+1): type or paste the work, how long it takes and who it needs.
2.  Network (Ctrl+2): drag from a task to the one that must wait for it.
3.  People (Ctrl+3): add the crew and their skills.
4.  Shifts (Ctrl+4): pick a pattern and the day that the plan starts.
5.  Solve (F5), and watch the schedule improve. Stop keeps the best so far.
6.  Print (Ctrl+P) the roster.

Ctrl+Z undoes anything. F8 lists what is wrong with the plan, and a click goes to the cause.
In a chart, drag the background to pan, and hold Ctrl and turn the wheel to zoom."""


def show_guide(parent: QWidget) -> None:
    inform(parent, "Quick guide", GUIDE)


def show_about(parent: QWidget) -> None:
    made_with = f"It uses Qt {qVersion()} (LGPL) and Material Design Icons (Apache 2.0)."
    inform(parent, "About Shiftwright", f"Shiftwright {VERSION}\n\nFree software under the MIT licence.\n{made_with}")
