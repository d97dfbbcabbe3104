"""Shiftwright's entry point: the window, or a command. In a checkout it first sets up whatever is missing."""

from __future__ import annotations

import sys
import threading
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from core.model.plan import Plan
    from core.reports.choices import Choices

FOLDER = Path(__file__).resolve().parent


def main() -> int:
    # Installed, this folder is the package `shiftwright`; its modules import each other as in a checkout.
    if str(FOLDER) not in sys.path[:1]:
        sys.path.insert(0, str(FOLDER))
    from core.cli.app import Desktop, run
    from core.safety.leaving import leave_at_once

    status = run(sys.argv[1:], Desktop(open_window, write_report, load_language))
    if threading.active_count() > 1:
        # A compiler that was left behind may crash if Python is torn down under it. All output has been flushed.
        leave_at_once(status)
    return status


def open_window(path: Path | None) -> int:
    _prepare_qt(window=True)
    from gui import language

    language.start_window()
    from gui.app import run

    return run(path)


def write_report(plan: Plan, report: str, path: Path, paper: str, choices: Choices) -> None:
    _prepare_qt(window=False)
    from gui.printing import pdf

    pdf.write_report(plan, report, path, paper, choices)


def load_language(code: str) -> None:
    _prepare_qt(window=False)
    from gui import language

    language.load(code)


def _prepare_qt(window: bool) -> None:
    from installer.qt_libraries import require_qt

    require_qt(window)
    from gui.wine import allow_for_wine

    allow_for_wine()


if __name__ == "__main__":
    from installer.environment import ensure_packages

    ensure_packages()
    sys.exit(main())
