"""The Network page."""

from PySide6.QtGui import QAction, QKeySequence, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QStackedLayout, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import Ref
from core.model.words import counted, duration_text
from gui.document import Document
from gui.editors.network import edits
from gui.editors.network.camera import ZOOM_STEP
from gui.editors.network.canvas import Canvas
from gui.editors.network.commands import Commands
from gui.editors.network.drawing import DETAIL_SCALE
from gui.editors.network.picture import whole_picture
from gui.editors.network.scene import Scene
from gui.editors.network.scope import Neighbours, Scope
from gui.editors.network.scope_box import ScopeBox
from gui.page import Page
from gui.printing.picture import picture_action
from gui.text import label, tooltip
from gui.widgets import EmptyState, PageBar, action, search_box, separator, toggle

READING_SCALE, LEAST_FIRST_SCALE = 0.85, 0.33
HINT = tr("Drag from a task's dot to link it. Right-drag pans; Ctrl+wheel zooms.")
Key = QKeySequence.StandardKey


class NetworkPage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.scene = Scene(document, self)
        self.canvas = Canvas(self.scene)
        self.commands, self.scopes, self.search = (
            Commands(self.canvas),
            ScopeBox(self.scene),
            search_box(tr("Find a task")),
        )
        self.status = label(role="muted")
        self.empty = EmptyState(
            "graph-outline", tr("No tasks yet"), tr("Add a task, then drag from its dot to add the next.")
        )
        self.empty.add_button(tr("Add task"), self.commands.add.trigger)
        self._unseen = True
        self._make_actions()
        self._lay_out()
        document.plan_changed.connect(self._plan_changed)
        document.opened.connect(self._start_afresh)
        self.scene.restyled.connect(self._show_status)
        self.scopes.chosen.connect(self.narrow)
        self.search.textChanged.connect(self._find)
        self.search.returnPressed.connect(self._find_next)
        self.setFocusProxy(self.canvas)

    def menu_actions(self) -> list[QAction]:
        return [
            *self.commands.all(),
            separator(self),
            *(self.tidy, self.critical, self.neighbours, self.show_all),
            separator(self),
            *(self.zoom_in, self.zoom_out, self.fit, self.focus_search),
            separator(self),
            self.picture,
        ]

    def reveal(self, ref: Ref) -> None:
        self._catch_up()
        links = self.document.plan.links
        if ref.kind == "link" and int(ref.id) < len(links):
            self._show_tasks([links[int(ref.id)].target, links[int(ref.id)].source])
        elif ref.kind == "task":
            self._show_tasks([ref.id])
        else:
            return
        self.document.select([ref])

    def narrow(self, scope: Scope) -> None:
        self.scene.scope = scope
        self.scene.rebuild()
        self._first_look()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._catch_up()

    def _catch_up(self) -> None:
        scene = self.scene
        if scene.behind or self._unseen:
            # Guessed positions hold while the user watches; after edits elsewhere a fresh layout reads better.
            if scene.order_changed():
                scene.scope.guesses.clear()
                scene.whole.guesses.clear()
                self._unseen |= not any(task.position for task in self.document.plan.tasks)
            scene.rebuild()
        if self._unseen:
            self._unseen = False
            self._first_look()
        elif boxes := scene.diagram.boxes(scene.selected_tasks()[:1]):
            self.canvas.bring_into_sight(scene.diagram.bounds(boxes))

    def _plan_changed(self, before: Plan, after: Plan) -> None:
        if before.links is not after.links:
            self.document.select(ref for ref in self.document.selection if not _displaced(ref, before, after))
        if self.isVisible() and self.scene.behind:
            self.scene.rebuild()

    def _start_afresh(self) -> None:
        self.scene.whole = self.scene.scope = Scope()
        self.search.clear()
        self._unseen = True
        if self.isVisible():
            self._catch_up()

    def _first_look(self) -> None:
        """All of it if names can be read; otherwise the selected task, or where the work first branches."""
        canvas, diagram = self.canvas, self.scene.diagram
        if canvas.scale_for(canvas.content) >= LEAST_FIRST_SCALE:
            canvas.fit()
        elif chosen := diagram.boxes(self.scene.selected_tasks()[:1]):
            canvas.start_at(diagram.rect(chosen[0]), DETAIL_SCALE)
        else:
            canvas.start_at(diagram.rect(diagram.first_fork()), DETAIL_SCALE)

    def _show_tasks(self, ids: list[str]) -> None:
        if not all(task in self.scene.diagram.box_of for task in ids) and self.scene.scope is not self.scene.whole:
            self.narrow(self.scene.whole)
        if boxes := self.scene.diagram.boxes(ids):
            if self.canvas.scale < DETAIL_SCALE:
                self.canvas.look_at(self.scene.diagram.bounds(boxes[:1]).center(), READING_SCALE)
            self.canvas.bring_into_sight(self.scene.diagram.bounds(boxes[:1]))

    def _make_actions(self) -> None:
        canvas, scene = self.canvas, self.scene
        self.tidy = action(self, tr("Tidy"), self._tidy, "auto-fix", "Ctrl+T", tr("Lay the tasks out in layers"))
        self.critical = toggle(self, tr("Critical path"), scene.mark_critical, "chart-timeline-variant")
        self.critical.setToolTip(tooltip(tr("Mark the longest chain of linked tasks")))
        tip = tr("Show only the selected task and those linked to it")
        self.neighbours = action(self, tr("Show neighbours only"), self._show_neighbours, "hub-outline", "Ctrl+E", tip)
        self.show_all = action(self, tr("Show all tasks"), lambda: self.narrow(scene.whole), shortcut="Ctrl+Shift+E")
        self.zoom_in = action(self, tr("Zoom in"), lambda: canvas.zoom(ZOOM_STEP), "magnify-plus-outline", "Ctrl++")
        self.zoom_in.setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        self.zoom_out = action(
            self, tr("Zoom out"), lambda: canvas.zoom(1 / ZOOM_STEP), "magnify-minus-outline", "Ctrl+-"
        )
        self.fit = action(self, tr("Fit"), canvas.fit, "fit-to-screen-outline", "Ctrl+0")
        self.focus_search = action(self, tr("Find a task"), self._focus_search, "magnify", Key.Find)
        self.picture = picture_action(self, lambda: whole_picture(scene, canvas.content), tr("Network"))
        self.addActions(self.menu_actions())
        self.commands.menu.addActions([separator(self), self.neighbours, self.show_all, self.tidy, self.fit])

    def _lay_out(self) -> None:
        bar = PageBar()
        bar.addAction(self.commands.add)
        bar.add_icons(self.commands.link, self.commands.delete)
        bar.addSeparator()
        bar.addActions([self.tidy, self.critical])
        bar.addSeparator()
        bar.addWidget(self.scopes)
        bar.add_icons(self.neighbours)
        bar.add_stretch()
        bar.add_icons(self.picture, self.zoom_out, self.zoom_in, self.fit)
        bar.addWidget(self.search)
        self._stack, foot = QStackedLayout(), QHBoxLayout()
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        foot.setContentsMargins(10, 2, 10, 4)
        foot.addWidget(self.status, 1)
        foot.addWidget(label(HINT, "muted"))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(bar)
        column.addLayout(self._stack, 1)
        column.addLayout(foot)
        self._stack.addWidget(self.canvas)
        self._stack.addWidget(self.empty)

    def _show_status(self) -> None:
        scene, plan = self.scene, self.scene.diagram.plan
        narrowed = scene.scope is not scene.whole
        self._stack.setCurrentWidget(self.canvas if plan.tasks else self.empty)
        self.neighbours.setEnabled(len(scene.selected_tasks()) == 1)
        self.show_all.setEnabled(narrowed)
        self.tidy.setEnabled(bool(plan.tasks))
        facts = [counted(len(plan.tasks), "task")]
        if narrowed:
            facts = [tr("{count:,} of {tasks}", count=len(scene.diagram.tasks), tasks=facts[0])]
        if scene.wanted:
            facts.append(
                tr("{count:,} found", count=len(scene.matches))
                + tr("; Enter goes to the next") * (len(scene.matches) > 1)
            )
        elif scene.critical.links:
            facts.append(tr("Critical path by links alone: {minutes}", minutes=duration_text(scene.critical.minutes)))
        self.status.setText(" · ".join(facts))

    def _tidy(self) -> None:
        edits.tidy(self.scene)
        self._first_look()

    def _show_neighbours(self) -> None:
        self.narrow(Neighbours(self.scene.selected_tasks()[0]))

    def _focus_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _find(self, text: str) -> None:
        self.scene.find(text)
        self._show_tasks([task for task in self.scene.matches if task in self.scene.diagram.box_of][:1])

    def _find_next(self) -> None:
        if matches := self.scene.matches:
            current = next((matches.index(task) for task in self.scene.selected_tasks()[:1] if task in matches), -1)
            self.reveal(Ref("task", matches[(current + 1) % len(matches)]))


def _displaced(ref: Ref, before: Plan, after: Plan) -> bool:
    """Links are selected by their place in the plan, which another link may have taken."""
    if ref.kind != "link":
        return False
    old, new = (plan.links[int(ref.id) : int(ref.id) + 1] for plan in (before, after))
    return not (old and new and (old[0].source, old[0].target) == (new[0].source, new[0].target))
