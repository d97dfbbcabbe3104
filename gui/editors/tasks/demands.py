"""The side panel's list of what a task needs: a line for each trade or piece of equipment."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from msgspec.structs import replace
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from core.model.edits.resources import grade_name
from core.model.language import tr
from core.model.plan import Need, Plan
from core.model.record import Named
from gui.editors.fields.choice import Choice
from gui.editors.fields.inputs import WholeField
from gui.icons import icon
from gui.text import label, tooltip


class DemandList(QWidget):
    """Equipment is shown as needs without a grade. `apply` gets the whole list after any change."""

    def __init__(self, apply: Callable[[tuple[Need, ...]], object], graded: bool, after: QWidget) -> None:
        super().__init__()
        self._apply, self._graded, self._after = apply, graded, after
        self._needs: tuple[Need, ...] = ()
        self.lines: list[DemandLine] = []
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(3)

    def show_needs(self, plan: Plan, needs: tuple[Need, ...], records: Sequence[Named]) -> None:
        self._needs = needs
        while len(self.lines) < len(needs):
            self._add_line(len(self.lines))
        # Spare lines are hidden, not deleted: one of them may be in the middle of its own click.
        for at, line in enumerate(self.lines):
            line.setVisible(at < len(needs))
        labels = {record.id: record.label for record in records}
        for line, need in zip(self.lines, needs, strict=False):
            line.show_need(plan, need, labels.get(need.skill, need.skill))
        self.setVisible(bool(needs))

    def _add_line(self, at: int) -> None:
        def change(**values: int) -> None:
            kept = (replace(self._needs[at], **values),) if values.get("count") != 0 else ()
            self._apply((*self._needs[:at], *kept, *self._needs[at + 1 :]))

        line = DemandLine(change, self._graded)
        self._column.addWidget(line)
        # A widget made late would otherwise come last in the order of Tab.
        chain = (self.lines[-1].remove if self.lines else self._after, line.count, line.grade, line.remove)
        for first, second in pairwise(chain):
            QWidget.setTabOrder(first, second)
        self.lines.append(line)


class DemandLine(QWidget):
    def __init__(self, change: Callable[..., None], graded: bool) -> None:
        super().__init__()
        self.count = WholeField(lambda count: change(count=count))
        self.count.setFixedWidth(36)
        self.count.setAccessibleName(tr("How many"))
        self._name = label()
        self._name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.grade: Choice[int] = Choice(lambda level: change(level=level))
        self.grade.setFixedWidth(112)
        self.grade.setToolTip(tr("The least grade that may do it"))
        self.remove = QToolButton(autoRaise=True)
        self.remove.setIcon(icon("close", "muted"))
        self.remove.setToolTip(tr("Remove"))
        self.remove.clicked.connect(lambda: change(count=0))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(5)
        for widget in (self.count, self._name, self.grade, self.remove):
            row.addWidget(widget, int(widget is self._name))
        self.grade.setVisible(graded)

    def show_need(self, plan: Plan, need: Need, name: str) -> None:
        self.count.set_value(need.count)
        self._name.setText(name)
        self._name.setToolTip(tooltip(name))
        held = (ability.level for person in plan.people if (ability := person.skills.get(need.skill)))
        levels = sorted({0, need.level, *held, *(grade.level for grade in plan.grades)})
        self.grade.set_options(
            [(grade_name(plan, level) if level else tr("Any grade"), level) for level in levels], need.level
        )
