"""The pages on the rail, in working order. A new page is one more line."""

from importlib import import_module
from typing import NamedTuple

from gui.document import Document
from gui.page import Page


class PageEntry(NamedTuple):
    title: str
    icon: str
    module: str
    has_side_panel: bool
    # The kinds of Ref that this page edits.
    edits: tuple[str, ...] = ()

    def build(self, document: Document) -> Page:
        """The module is imported only now, so that the window opens without waiting for every page."""
        page: Page = getattr(import_module(self.module), f"{self.title}Page")(document)
        return page


PAGES = (
    PageEntry("Tasks", "table", "gui.editors.tasks.page", True, ("task",)),
    PageEntry("Network", "graph-outline", "gui.editors.network.page", True, ("link",)),
    PageEntry("People", "account-group", "gui.editors.people.page", False, ("person", "skill", "equipment", "grade")),
    PageEntry("Shifts", "calendar-clock", "gui.editors.shifts.page", False, ("shift", "plan")),
    PageEntry("Schedule", "chart-gantt", "gui.views.schedule.page", True),
    PageEntry("Roster", "clipboard-account-outline", "gui.views.roster.page", False),
)
