"""The side panel's form for one task, or for several at once."""

from collections.abc import Callable, Sequence
from datetime import time
from typing import Any

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from core.model.edits.programme import models_of, set_model
from core.model.edits.tasks import change_tasks
from core.model.language import tr
from core.model.plan import Need, Task
from core.model.problem import Ref
from gui.document import Document
from gui.editors.fields.choice import NotesField, Tick
from gui.editors.fields.completion import Completion
from gui.editors.fields.inputs import DurationField, MomentField, TextField, WholeField
from gui.editors.fields.sheet_model import Entry
from gui.editors.tasks.columns import HEADINGS, Column, TaskTexts
from gui.editors.tasks.demands import DemandList
from gui.editors.tasks.entering import entered
from gui.editors.tasks.suggesting import model_suggestions, suggestions
from gui.text import label, tooltip

_TIPS = {
    "handover": tr("The task may stop at the end of a shift, and go on later with the same or another crew."),
    "unattended": tr("Like curing or drying: no crew, in one piece, through breaks and nights."),
    "holds_equipment": tr(
        "Its bay or machine stays taken from its first start to its last end, even while it is stopped."
    ),
    "interruptions": tr("How often the task may be put aside for other work. Handovers do not count."),
    "min_piece": tr("When the task is split, every piece but the last is at least this long."),
    "not_before": tr("The task cannot start earlier, such as before a part arrives."),
    "due": tr("The task must be finished by then."),
}
_END_OF_DAY = time(23, 59)


class TaskForm(QWidget):
    """An input whose tasks differ says so, and what is entered there goes to all of them."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._ids: list[str] = []
        # Typed just as in the table's columns.
        self.cells = {column: self._cell_field(column) for column in Column}
        self.model = TextField(self._set_model, tr("None"))
        self.crew = DemandList(self._setter("needs", tr("crew")), graded=True, after=self.model)
        self.equipment = DemandList(self._set_equipment, graded=False, after=self.cells[Column.CREW])
        self.handover = Tick(tr("May be handed over at shift end"), self._setter("handover", tr("handover")))
        self.unattended = Tick(tr("Runs unattended"), self._setter("unattended", tr("unattended")))
        self.holds_equipment = Tick(
            tr("Keeps its equipment while stopped"), self._setter("holds_equipment", tr("equipment"))
        )
        self.interruptions = WholeField(self._setter("interruptions", tr("interruptions")))
        self.min_piece = DurationField(self._setter("min_piece", tr("shortest piece")), tr("Any length"))
        self.not_before = MomentField(
            self._setter("not_before", tr("earliest start")), lambda: document.plan.start, tr("Any time")
        )
        self.due = MomentField(
            self._setter("due", tr("due date")), lambda: document.plan.start, tr("Any time"), _END_OF_DAY
        )
        self.notes = NotesField(self._setter("notes", tr("notes")))
        self.model.setToolTip(tooltip(tr("The product whose builds include this task, for training on the job.")))
        Completion(self.model, lambda text: model_suggestions(document.plan, text))
        document.goal_changed.connect(self._offer_model)
        self._form = QFormLayout(self)
        self._lay_out()

    def _lay_out(self) -> None:
        form, cells = self._form, self.cells
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(4)
        form.addRow(tr("Name"), cells[Column.NAME])
        form.addRow(tr("ID"), cells[Column.ID])
        form.addRow(tr("Duration"), cells[Column.DURATION])
        form.addRow(tr("Predecessors"), cells[Column.PREDECESSORS])
        form.addRow(tr("Work package"), cells[Column.PACKAGE])
        form.addRow(tr("Model"), self.model)
        self._add_section(tr("Crew"), self.crew, cells[Column.CREW])
        self._add_section(tr("Equipment"), self.equipment, cells[Column.EQUIPMENT])
        self._add_section(tr("How it may run"), self.handover, self.unattended, self.holds_equipment)
        form.addRow(tr("Interruptions"), self.interruptions)
        form.addRow(tr("Shortest piece"), self.min_piece)
        form.addRow(tr("Not before"), self.not_before)
        form.addRow(tr("Due"), self.due)
        self._add_section(tr("Notes"), self.notes)
        for key, tip in _TIPS.items():
            getattr(self, key).setToolTip(tooltip(tip))

    def _add_section(self, title: str, *widgets: QWidget) -> None:
        heading = label(title, "heading")
        heading.setContentsMargins(0, 5, 0, 0)
        self._form.addRow(heading)
        for widget in widgets:
            self._form.addRow(widget)

    def show_tasks(self, tasks: Sequence[Task]) -> None:
        if (ids := [task.id for task in tasks]) != self._ids:
            self._ids = ids
            self._drop_half_typed()
        texts, single = TaskTexts(self._document.plan), len(tasks) == 1
        for column in (Column.ID, Column.PREDECESSORS):
            self._form.setRowVisible(self.cells[column], single)
            self.cells[column].set_value(texts.text(tasks[0], column) if single else "")
        for column, key in ((Column.NAME, "name"), (Column.DURATION, "duration"), (Column.PACKAGE, "package")):
            _show(self.cells[column], tasks, key, texts.text(tasks[0], column))
        for key in (*_TIPS, "notes"):
            _show(getattr(self, key), tasks, key, getattr(tasks[0], key))
        _show(self.model, tasks, "model", tasks[0].model or "")
        self._offer_model()
        self._show_demands(tasks)

    def _offer_model(self) -> None:
        document = self._document
        self._form.setRowVisible(self.model, document.goal == "training" or bool(models_of(document.plan)))

    def _set_model(self, text: str) -> None:
        self._document.edit(tr("Edit model"), set_model(self._document.plan, self._ids, text))

    def _show_demands(self, tasks: Sequence[Task]) -> None:
        plan, first = self._document.plan, tasks[0]
        held = tuple(Need(skill=item, count=count) for item, count in first.equipment.items())
        for listing, column, key, needs, records, hint in (
            (self.crew, Column.CREW, "needs", first.needs, plan.skills, tr("Add a trade, such as 2 Fitter")),
            (self.equipment, Column.EQUIPMENT, "equipment", held, plan.equipment, tr("Add equipment, such as Crane")),
        ):
            alike = _alike(tasks, key)
            listing.show_needs(plan, needs if alike else (), records)
            self._form.setRowVisible(listing, alike and bool(needs))
            self.cells[column].set_value("")
            self.cells[column].setPlaceholderText(hint if alike else tr("Various; type here to add to each"))

    def _drop_half_typed(self) -> None:
        """It was meant for other tasks."""
        for line in self.findChildren(QLineEdit):
            line.setModified(False)
        self.notes.document().setModified(False)

    def _cell_field(self, column: Column) -> TextField:
        field = TextField(lambda text: self._enter(column, text))
        field.setToolTip(tooltip(HEADINGS[column].tip) if column != Column.NAME else "")
        field.setAccessibleName(HEADINGS[column].title)
        Completion(field, lambda text: suggestions(self._document.plan, next(iter(self._ids), None), column, text))
        return field

    def _enter(self, column: Column, text: str) -> None:
        plan, ids = self._document.plan, set(self._ids)
        texts, adds = TaskTexts(plan), column in (Column.CREW, Column.EQUIPMENT)
        entries = [
            Entry(at, column, ", ".join(filter(None, [texts.text(task, column), text])) if adds else text)
            for at, task in enumerate(plan.tasks)
            if task.id in ids
        ]
        self._document.edit(tr("Edit {noun}", noun=HEADINGS[column].noun), entered(self, plan, entries))
        if column == Column.ID:
            self._document.select([Ref("task", text)])
        # Even if the plan is as it was, "60" is shown back as "1 h".
        if tasks := [task for task in self._document.plan.tasks if task.id in ids]:
            self.show_tasks(tasks)

    def _setter(self, key: str, noun: str) -> Callable[[Any], None]:
        return lambda value: self._document.edit(
            tr("Edit {noun}", noun=noun), change_tasks(self._document.plan, self._ids, **{key: value})
        )

    def _set_equipment(self, needs: tuple[Need, ...]) -> None:
        self._setter("equipment", tr("equipment"))({need.skill: need.count for need in needs})


def _alike(tasks: Sequence[Task], key: str) -> bool:
    value = getattr(tasks[0], key)
    return all(getattr(task, key) == value for task in tasks)


def _show(field: Any, tasks: Sequence[Task], key: str, value: object) -> None:
    if _alike(tasks, key):
        field.set_value(value)
    else:
        field.set_mixed()
