"""The dialog that starts the next plan with this one's people, equipment and shifts."""

from datetime import datetime

from PySide6.QtWidgets import QLineEdit, QWidget

from core.model.edits.next_plan import finish_of, next_plan, still_resting, suggested_start
from core.model.language import tr, tr_n
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.words import listed, moment_text
from gui.document import Document
from gui.editors.fields.inputs import MomentField
from gui.editors.records.dialog import PlanDialog
from gui.text import label

_INTRO = tr("A new plan with these people, equipment and shifts, and no tasks.")


def ask_next_plan(parent: QWidget | None, document: Document) -> Plan | None:
    """The new plan, for the caller to open; the document is left as it is."""
    return NextPlanDialog(parent, document).ask()


class NextPlanDialog(PlanDialog):
    def __init__(self, parent: QWidget | None, document: Document) -> None:
        super().__init__(parent, document, tr("Next plan"), tr("Start next plan"), _INTRO)
        self._start = suggested_start(self.plan)
        self.name = QLineEdit(placeholderText=tr("Printed on the roster"))
        self.start = MomentField(self._set_start, lambda: self._start, "", self._start.time())
        self.start.set_value(self._start)
        self.warning = label(role="warning", wrap=True)
        self.form.addRow(tr("&Name"), self.name)
        self.form.addRow(tr("&Start"), self.start)
        self.form.addRow(self.warning)
        self._set_start(self._start)
        self.name.setFocus()

    def build(self) -> Plan:
        return next_plan(self.plan, self._start, self.name.text().strip())

    def _set_start(self, start: datetime | None) -> None:
        if start is None or start < self.plan.start:
            raise InputError(
                tr("The next plan cannot start before this one, {start}.", start=moment_text(self.plan.start))
            )
        self._start = start
        self.outlook.setText(_resting_text(self.plan, start))
        finish = finish_of(self.plan)
        overlap = (
            tr("This plan runs until {finish}; its later shifts are not counted.", finish=moment_text(finish))
            if finish
            else ""
        )
        self.warning.setText(overlap)
        self.form.setRowVisible(self.warning, finish is not None and start < finish)


def _resting_text(plan: Plan, start: datetime) -> str:
    resting = still_resting(plan, start)
    if not resting:
        return (
            tr("Everyone is rested by then.")
            if plan.schedule
            else tr("This plan has no schedule, so nobody is resting.")
        )
    lines = [tr_n("{n} person is still resting:", "{n} people are still resting:", len(resting))]
    moments = sorted(set(resting.values()))
    for moment in moments[:4]:
        names = listed([person.label for person in plan.people if resting.get(person.id) == moment], 4)
        lines.append(tr("Until {moment}: {names}", moment=moment_text(moment), names=names))
    return "\n".join(
        lines + [tr("Others until {moment} at the latest", moment=moment_text(moments[-1]))] * (len(moments) > 4)
    )
