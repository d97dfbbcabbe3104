"""What the canvas shows of the document: the diagram of the tasks in scope, the critical path and the selection."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QObject, QTimer, Signal

from core.analysis.critical_path import CriticalPath, critical_path
from core.model.plan import Plan
from core.model.problem import Ref
from gui.document import Document
from gui.editors.network.diagram import Diagram, Floats, Ints
from gui.editors.network.looks import Emphasis, arrow_looks, box_looks
from gui.editors.network.routes import Routes
from gui.editors.network.scope import Scope

QUICK_TASKS = 1000
PAUSE_MS = 120


class Scene(QObject):
    # There is a new `diagram`, whose boxes and arrows may have other numbers.
    rebuilt = Signal()
    restyled = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.whole = self.scope = Scope()
        self.diagram = Diagram(Plan(start=document.plan.start), [], {})
        self.routes = Routes(self.diagram)
        self.critical, self.marks_critical = CriticalPath(), True
        self.emphasis, self.wanted = Emphasis(), ""
        self.matches: list[str] = []
        self._looks: tuple[Ints, Ints] | None = None
        self._critical_timer = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._critical_timer.timeout.connect(self._renew_critical_path)
        document.selection_changed.connect(self.restyle)

    @property
    def behind(self) -> bool:
        shown, plan = self.diagram.plan, self.document.plan
        return shown.tasks is not plan.tasks or shown.links is not plan.links or shown.skills is not plan.skills

    def order_changed(self) -> bool:
        """Whether the plan has other tasks or links than the diagram."""
        shown, plan = self.diagram.plan, self.document.plan
        return shown.links != plan.links or {task.id for task in shown.tasks} != {task.id for task in plan.tasks}

    def rebuild(self) -> None:
        plan = self.document.plan
        self._follow_critical_path(self.diagram.plan, plan)
        if not (tasks := self.scope.tasks(plan)):
            self.scope, tasks = self.whole, self.whole.tasks(plan)
        self.diagram = Diagram(plan, tasks, self.scope.positions(plan, tasks))
        self.routes, self.emphasis = Routes(self.diagram), Emphasis()
        self.find(self.wanted)
        self.rebuilt.emit()

    def _follow_critical_path(self, shown: Plan, plan: Plan) -> None:
        """In a large plan the old marks stay for a moment, so that the edit itself shows at once."""
        if shown.links is plan.links and _durations(shown) == _durations(plan):
            return
        if len(plan.tasks) <= QUICK_TASKS or not shown.tasks:
            self.critical = critical_path(plan)
            return
        marked = {id(shown.links[index]) for index in self.critical.links}
        links = frozenset(index for index, link in enumerate(plan.links) if id(link) in marked)
        self.critical = self.critical._replace(links=links)
        self._critical_timer.start()

    def _renew_critical_path(self) -> None:
        self.critical = critical_path(self.diagram.plan)
        self.restyle()

    def move_boxes(self, corners: Floats) -> None:
        """While they are dragged; the plan stays as it is."""
        self.diagram.move_to(corners)
        self.routes = Routes(self.diagram)

    def find(self, text: str) -> None:
        """Matches come from the whole plan; one whose id or name is just that comes first."""
        self.wanted = wanted = text.strip().casefold()
        found = [task for task in self.diagram.plan.tasks if wanted and wanted in f"{task.id}\n{task.name}".casefold()]
        found.sort(key=lambda task: wanted not in (task.id.casefold(), task.name.casefold()))
        self.matches = [task.id for task in found]
        self.restyle()

    def emphasise(self, emphasis: Emphasis) -> None:
        self.emphasis = emphasis
        self.restyle()

    def mark_critical(self, marked: bool) -> None:
        self.marks_critical = marked
        self.restyle()

    def restyle(self) -> None:
        self._looks = None
        self.restyled.emit()

    def looks(self) -> tuple[Ints, Ints]:
        """Of the boxes and of the arrows."""
        if self._looks is None:
            diagram, emphasis = self.diagram, self.emphasis
            if emphasis.lit is None and self.wanted:
                emphasis = replace(emphasis, lit=diagram.box_mask(self.matches))
            path = self.critical if self.marks_critical and self.critical.links else CriticalPath()
            boxes, arrows = diagram.box_mask(self.selected_tasks()), diagram.arrow_mask(self.selected_links())
            self._looks = (
                box_looks(diagram, diagram.box_mask(path.tasks), boxes, emphasis),
                arrow_looks(diagram, diagram.arrow_mask(path.links), arrows, boxes, emphasis),
            )
        return self._looks

    def selected_tasks(self) -> list[str]:
        """Those in scope, in the order of selection."""
        return [ref.id for ref in self.document.selection if ref.kind == "task" and ref.id in self.diagram.box_of]

    def selected_arrows(self) -> list[int]:
        indices = [int(ref.id) for ref in self.document.selection if ref.kind == "link"]
        return [int(arrow) for arrow in np.flatnonzero(self.diagram.arrow_mask(indices))]

    def selected_links(self) -> list[int]:
        return [int(self.diagram.link_indices[arrow]) for arrow in self.selected_arrows()]

    def box_ref(self, box: int) -> Ref:
        return Ref("task", self.diagram.tasks[box].id)

    def arrow_ref(self, arrow: int) -> Ref:
        return Ref("link", str(self.diagram.link_indices[arrow]))

    def select_boxes(self, boxes: Iterable[int], besides: Iterable[Ref] = ()) -> None:
        self.document.select(dict.fromkeys([*besides, *map(self.box_ref, boxes)]))


def _durations(plan: Plan) -> dict[str, int]:
    return {task.id: task.duration for task in plan.tasks}
