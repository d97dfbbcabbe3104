"""What would help most: short searches, each with one thing added to the plan, ranked by the time that they save."""

from datetime import datetime
from typing import NamedTuple

from msgspec.structs import replace
from PySide6.QtCore import QSize
from PySide6.QtGui import QAction, QHideEvent
from PySide6.QtWidgets import QComboBox, QDialog, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from core.analysis.additions import Addition, additions, settled_until
from core.model.calendar import MINUTE, moment_at
from core.model.edits.next_plan import finish_of
from core.model.edits.scenarios import keep_scenario, unused_name
from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Figures, Schedule
from core.model.words import duration_text, moment_text
from core.reports.summary import money_text
from core.search.options import Options
from gui.document import Document
from gui.review import same_work
from gui.running.now import now_of
from gui.solving.side import Job, Outcome, SideProgress, SideSolves
from gui.text import label, set_role
from gui.views.compare.words import signed
from gui.views.text_table import TextTable
from gui.widgets import action

TITLE = tr("What would help most?")
EFFORTS = (2, 5, 15, 60)
NOTHING = Addition(tr("Nothing added, only more search"), lambda plan: plan)
_INTRO = tr(
    "Each line is a short search for the soonest finish, which starts from your schedule. "
    "The time saved is measured against a search of the same length with nothing added."
)


class Tried(NamedTuple):
    addition: Addition
    schedule: Schedule | None

    @property
    def figures(self) -> Figures:
        return (self.schedule and self.schedule.figures) or Figures()


def helping_action(parent: QWidget, document: Document) -> QAction:
    tip = tr("Try one more person, machine or shift, and see which saves most time")
    return action(parent, TITLE, lambda: show_helping(parent, document), "lightbulb-on-outline", tip=tip)


def show_helping(parent: QWidget, document: Document) -> "HelpingDialog":
    """A window has one such dialog, which keeps its results for as long as they hold."""
    dialog = parent.window().findChild(HelpingDialog) or HelpingDialog(parent.window(), document)
    dialog.show()
    dialog.activateWindow()
    if not dialog.tried and not dialog.solves.running:
        dialog.start()
    return dialog


class HelpingDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(TITLE)
        self.resize(QSize(820, 500).boundedTo(self.screen().availableSize() * 0.87))
        self._document, self.solves = document, SideSolves(document, self)
        self._additions: list[Addition] = []
        # In the order of the table.
        self.tried: list[Tried] = []
        self.verdict, self.table = label(role="figure", wrap=True), TextTable(tr("Additions"))
        self.effort = QComboBox()
        for seconds in EFFORTS:
            self.effort.addItem(tr("{seconds} s for each", seconds=seconds), seconds)
        self.effort.setAccessibleName(tr("Length of each search"))
        self.again, self.keep = QPushButton(tr("&Try again")), QPushButton(tr("&Keep as scenario"))
        self.apply = QPushButton(tr("&Apply to the plan"))
        self._lay_out()
        self.again.clicked.connect(self.start)
        self.keep.clicked.connect(self._keep)
        self.apply.clicked.connect(self._apply)
        self.table.itemSelectionChanged.connect(self._offer)
        self.solves.solved.connect(self._note)
        self.solves.finished.connect(self._show)
        document.plan_changed.connect(self._plan_changed)
        document.opened.connect(self.hide)

    def start(self) -> None:
        plan = self._document.plan
        self._forget(self._obstacle())
        if self.verdict.text():
            return
        since = settled_until(plan, now_of(self._document).moment)
        options = Options(time_limit=self.effort.currentData(), replan_from=since)
        self._additions = [NOTHING, *additions(plan, since)]
        self.solves.start(Job(one.title, one.apply(replace(plan, front=None)), options) for one in self._additions)
        self._show()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self.solves.cancel()

    def _lay_out(self) -> None:
        close = QPushButton(tr("Close"))
        close.clicked.connect(self.hide)
        set_role(self.apply, "primary")
        buttons = QHBoxLayout()
        buttons.addWidget(self.effort)
        for button in (self.again, self.keep, self.apply, close):
            button.setAutoDefault(False)
            buttons.addWidget(button)
        buttons.insertStretch(2)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 14, 16, 14)
        column.setSpacing(10)
        for widget in (self.verdict, label(_INTRO, "muted", wrap=True), self.table, SideProgress(self.solves)):
            column.addWidget(widget)
        column.addLayout(buttons)

    def _obstacle(self) -> str:
        document, schedule = self._document, self._document.plan.schedule
        if document.search.running:
            return tr("Wait for the search to end, or stop it, and try again.")
        if schedule is None:
            return tr("Solve the plan first.")
        if schedule.sizes is not None or schedule.builds:
            return tr("This needs a schedule for your own crew. Solve with the goal “Finish soonest” first.")
        return tr("The schedule is out of date. Solve or replan first.") if document.review(wait=True).faults else ""

    def _forget(self, message: str) -> None:
        self.solves.cancel()
        self.tried = []
        self._show()
        self.verdict.setText(message)

    def _plan_changed(self, before: Plan, after: Plan) -> None:
        pieces = [plan.schedule and plan.schedule.pieces for plan in (before, after)]
        if (self.tried or self._additions) and (pieces[0] is not pieces[1] or not same_work(before, after)):
            self._additions = []
            self._forget(tr("The plan has changed. Try again to see what would help now."))

    def _note(self, outcome: Outcome) -> None:
        if not self.tried and outcome.best is None:
            self._forget(outcome.failure)
            return
        chosen = self._chosen() if self.table.currentRow() else None
        self.tried.append(Tried(self._additions[len(self.solves.outcomes) - 1], outcome.best))
        self.tried.sort(key=_rank)
        self._show()
        self.table.selectRow(self.tried.index(chosen) if chosen else 0)

    def _show(self) -> None:
        plain = next((one for one in self.tried if one.addition is NOTHING), None)
        rows = [self._row(one, plain) for one in self.tried if plain]
        self.table.fill(
            (tr("What is added"), tr("Saves"), tr("Finishes"), tr("Change in pay"), tr("Late by")),
            rows,
            right={1, 2, 3, 4},
        )
        for column in (3, 4):
            self.table.setColumnHidden(column, not any(row[column] for row in rows))
        self.verdict.setText(self._verdict(plain))
        self._offer()

    def _row(self, tried: Tried, plain: Tried) -> tuple[str, ...]:
        if tried.schedule is None:
            return tried.addition.title, "", tr("No schedule found"), "", ""
        saved = (self._finish(plain) - self._finish(tried)) // MINUTE
        saves = "" if tried is plain else duration_text(saved) if saved > 0 else tr("nothing")
        dearer = signed(round((tried.figures.cost or 0) - (plain.figures.cost or 0), 2), money_text)
        late = duration_text(tried.figures.late) if tried.figures.late else ""
        return tried.addition.title, saves, moment_text(self._finish(tried)), dearer * (saved > 0), late

    def _verdict(self, plain: Tried | None) -> str:
        if plain is None:
            return tr("Trying…") if self.solves.running else tr("Nothing was tried.")
        best, so_far = self.tried[0], "" if len(self.tried) == len(self._additions) else tr(" so far")
        if (saved := (self._finish(plain) - self._finish(best)) // MINUTE) > 0:
            return tr(
                "{addition} saves most{so_far}, {saved}.",
                addition=best.addition.title,
                so_far=so_far,
                saved=duration_text(saved),
            )
        if best is not plain:
            return tr("{addition} makes it least late{so_far}.", addition=best.addition.title, so_far=so_far)
        gain = ((finish_of(self._document.plan) or self._finish(plain)) - self._finish(plain)) // MINUTE
        more = tr(" More search alone saves {gain}.", gain=duration_text(gain)) if gain > 0 else ""
        return tr("No single addition saves time{so_far}.{more}", so_far=so_far, more=more)

    def _finish(self, tried: Tried) -> datetime:
        return moment_at(self._document.plan, tried.figures.makespan or 0)

    def _chosen(self) -> Tried | None:
        row = self.table.currentRow()
        return self.tried[row] if 0 <= row < len(self.tried) and self.tried[row].schedule else None

    def _offer(self) -> None:
        for button in (self.keep, self.apply):
            button.setEnabled(self._chosen() is not None)

    def _variant(self, tried: Tried) -> Plan:
        return replace(tried.addition.apply(self._document.plan), schedule=tried.schedule, front=None)

    def _keep(self) -> None:
        if chosen := self._chosen():
            plan = self._document.plan
            name = unused_name(plan, chosen.addition.title)
            self._document.edit(tr("Keep scenario"), keep_scenario(plan, name, self._variant(chosen)))
            self.verdict.setText(tr("Kept as “{name}”, on the Compare page.", name=name))

    def _apply(self) -> None:
        if chosen := self._chosen():
            self.hide()
            self._document.edit(tr("Apply what would help"), self._variant(chosen))


def _rank(tried: Tried) -> tuple[bool, int, int]:
    """The sort is stable, so what saves nothing comes after the line with nothing added."""
    return tried.schedule is None, tried.figures.late or 0, tried.figures.makespan or 0
