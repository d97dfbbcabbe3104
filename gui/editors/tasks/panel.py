"""The side panel: it edits and explains the selected tasks, or the selected link."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QSizePolicy, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.plan import Task
from core.model.problem import Ref
from core.model.words import counted, listed, span_text
from gui.document import Document
from gui.editors.tasks.form import TaskForm
from gui.editors.tasks.link_form import LinkForm
from gui.text import label, set_role
from gui.views.explain.card import WhyCard

WIDTH = 300


class TaskPanel(QScrollArea):
    """Like a page, it does no work while it is hidden."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.title, self.about = label(role="figure", wrap=True), label(role="muted", wrap=True)
        self.problems = label(role="error", wrap=True)
        self.form, self.link_form = TaskForm(document), LinkForm(document)
        self.why = WhyCard(document)
        content = QWidget()
        self._column = column = QVBoxLayout(content)
        column.setContentsMargins(12, 8, 10, 8)
        column.setSpacing(5)
        for widget in (self.title, self.about, self.problems, self.form, self.link_form, self.why):
            # A long name must not widen the panel.
            policy = widget.sizePolicy()
            policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
            widget.setSizePolicy(policy)
            column.addWidget(widget)
        column.addStretch(1)
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumWidth(WIDTH)
        for signal in (document.plan_changed, document.selection_changed):
            signal.connect(self._refresh)
        for signal in (document.reviewed, document.schedule_changed):
            signal.connect(self._explain)

    def explain_first(self, first: bool) -> None:
        """Where tasks are edited, the explanation goes below the form, which would otherwise jump as it changes."""
        self._column.removeWidget(self.why)
        self._column.insertWidget(self._column.indexOf(self.form) if first else self._column.count() - 1, self.why)
        self.why.show_chain(first)

    def sizeHint(self) -> QSize:
        return QSize(WIDTH, 400)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        tasks, link = self._selected()
        if tasks:
            self.form.show_tasks(tasks)
        elif link is not None:
            self.link_form.show_link(link)
        self.form.setVisible(bool(tasks))
        self.link_form.setVisible(link is not None)
        self._explain()

    def _selected(self) -> tuple[list[Task], int | None]:
        plan, selection = self.document.plan, self.document.selection
        ids = {ref.id for ref in selection if ref.kind == "task"}
        links = [int(ref.id) for ref in selection if ref.kind == "link" and int(ref.id) < len(plan.links)]
        tasks = [task for task in plan.tasks if task.id in ids]
        return tasks, links[0] if len(links) == 1 and not tasks else None

    def _explain(self) -> None:
        if not self.isVisible():
            return
        title, about = self._words(*self._selected())
        self.title.setText(title if len(title) < 90 else title[:90] + "…")
        self.about.setText(about)
        self.about.setVisible(bool(about))
        chosen: set[Ref] = set(self.document.selection)
        found = [problem for problem in self.document.problems if not chosen.isdisjoint(problem.refs)]
        self.problems.setText("\n".join(problem.message for problem in found[:2]))
        set_role(self.problems, "error" if any(problem.blocking for problem in found) else "warning")
        self.problems.setVisible(bool(found))

    def _words(self, tasks: Sequence[Task], link: int | None) -> tuple[str, str]:
        if len(tasks) == 1:
            return tasks[0].label, self._scheduled(tasks[0])
        if tasks:
            return counted(len(tasks), "task"), tr("A change here applies to all of them.")
        if link is None:
            return tr("No task selected"), tr("Select a task to set its crew, equipment, dates and notes.")
        labels, shown = {task.id: task.label for task in self.document.plan.tasks}, self.document.plan.links[link]
        return tr("Link"), tr(
            "From {source} to {target}",
            source=labels.get(shown.source, shown.source),
            target=labels.get(shown.target, shown.target),
        )

    def _scheduled(self, task: Task) -> str:
        schedule = self.document.schedule
        pieces = [piece for piece in schedule.pieces if piece.task == task.id] if schedule else []
        if not pieces:
            return ""
        start, end = min(piece.start for piece in pieces), max(piece.end for piece in pieces)
        when = span_text(start, end)
        names = {person.id: person.label for person in self.document.plan.people}
        crew = list(dict.fromkeys(names.get(each.person, each.person) for piece in pieces for each in piece.crew))
        stale = tr(" (out of date)") if self.document.outdated else ""
        return (tr("{when}, by {crew}", when=when, crew=listed(crew, 4)) if crew else when) + stale
