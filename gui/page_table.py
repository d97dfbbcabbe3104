"""The pages on the rail, in working order. A new page is one more line."""

from importlib import import_module
from typing import NamedTuple

from core.model.language import phrase
from core.model.plan import Plan
from core.model.problem import Ref
from gui.document import Document
from gui.page import Page


class PageEntry(NamedTuple):
    # In English, since it is also the key of the page.
    title: str
    icon: str
    # "package:Class", where the package holds page.py.
    source: str
    has_side_panel: bool = False
    # The kinds of Ref that this page edits, and the keys of the plan.
    edits: tuple[str, ...] = ()
    # If any, it is on the rail only for these goals.
    goals: tuple[str, ...] = ()

    def build(self, document: Document) -> Page:
        """The module is imported only now, so that the window opens without waiting for every page."""
        package, name = self.source.split(":")
        page: Page = getattr(import_module(f"{package}.page"), name)(document)
        return page

    def is_wanted(self, plan: Plan, goal: str) -> bool:
        """For the chosen goal, or for a result that the plan holds; Costs also whenever there are some."""
        held = (part.goal for part in (plan.schedule, plan.front) if part is not None)
        paid = self.title == "Costs" and goal not in _TRAINING + _SIZING and any(one.rate for one in plan.people)
        return not self.goals or paid or any(each in self.goals for each in (goal, *held))


_FRONTS, _TRAINING, _SIZING = ("time-cost", "time-labour", "training"), ("training",), ("crew-size",)

PAGES = (
    PageEntry(phrase("Tasks"), "table", "gui.editors.tasks:TasksPage", True, ("task",)),
    PageEntry(phrase("Network"), "graph-outline", "gui.editors.network:NetworkPage", True, ("link",)),
    PageEntry(
        phrase("People"),
        "account-group",
        "gui.editors.people:PeoplePage",
        False,
        ("person", "skill", "equipment", "grade"),
    ),
    PageEntry(phrase("Shifts"), "calendar-clock", "gui.editors.shifts:ShiftsPage", False, ("shift", "plan")),
    PageEntry(phrase("Schedule"), "chart-gantt", "gui.views.schedule:SchedulePage", True),
    PageEntry(phrase("Roster"), "clipboard-account-outline", "gui.views.roster:RosterPage"),
    PageEntry(phrase("Compare"), "compare-horizontal", "gui.views.compare:ComparePage"),
    PageEntry(
        phrase("Programme"), "tray-full", "gui.editors.programme:ProgrammePage", False, ("programme",), _TRAINING
    ),
    PageEntry(phrase("Trade-offs"), "scale-balance", "gui.views.tradeoffs:TradeOffsPage", goals=_FRONTS),
    PageEntry(phrase("Costs"), "cash-multiple", "gui.views.costs:CostsPage", goals=("cheapest", "time-cost")),
    PageEntry(phrase("Training"), "school-outline", "gui.views.training:TrainingPage", goals=_TRAINING),
    PageEntry(
        phrase("Crew size"), "account-multiple-plus", "gui.views.sizing:SizingPage", False, ("deadline",), _SIZING
    ),
)


def answer_page(goal: str) -> str:
    """Where to watch a search for this goal."""
    return phrase("Trade-offs") if goal in _FRONTS else phrase("Crew size") if goal in _SIZING else phrase("Schedule")


def editor_of(ref: Ref, plan: Plan, goal: str) -> str:
    """A goal's own page comes first for a key of the plan that it edits."""
    wanted = [entry for entry in PAGES if entry.is_wanted(plan, goal)]
    names = (ref.id.partition(".")[0], ref.kind) if ref.kind == "plan" else (ref.kind,)
    return next(entry.title for name in names for entry in wanted if name in entry.edits)
