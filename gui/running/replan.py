"""Replan from now: the steady and the fastest answer side by side, and what each would change."""

from dataclasses import replace as with_fields
from datetime import datetime

from msgspec.structs import replace
from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QRadioButton,
    QTabWidget,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from core.analysis.differences import differences
from core.analysis.running.laying import accepted
from core.analysis.running.progress import mark_as_planned, mark_not_done
from core.analysis.standing import behind
from core.model.language import tr
from core.model.schedule import Schedule
from core.model.words import counted, duration_text, moment_text
from core.reports.changes import changes_table, changes_text
from core.reports.report import Column, Section, Table
from core.rules.checker import check
from core.search.options import Options
from gui.document import Document
from gui.printing.actions import preview_table
from gui.solving.side import Job, Outcome, SideProgress, SideSolves
from gui.text import label, set_role

STEADY_SECONDS, FASTEST_SECONDS = 3.0, 5.0
WIDEST_COLUMN = 280


def steady_options(document: Document, since: datetime | None) -> Options:
    goal = "cheapest" if document.goal == "cheapest" else "soonest"
    return Options(goal, time_limit=STEADY_SECONDS, threads=document.options.threads, replan_from=since, steady=True)


class _Card(QFrame):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.choice, self.finish, self.text = QRadioButton(title), label("", "figure"), label("", "muted", wrap=True)
        self.schedule: Schedule | None = None
        set_role(self, "card")
        column = QVBoxLayout(self)
        column.setSpacing(3)
        for each in (self.choice, self.finish, self.text):
            column.addWidget(each)
        column.addStretch()
        self.setMinimumHeight(5 * self.fontMetrics().height() + 12)

    def tell(self, schedule: Schedule | None, text: str) -> None:
        self.schedule = schedule
        self.choice.setEnabled(schedule is not None)
        self.finish.setText(
            tr("Finishes {moment}", moment=moment_text(_finish(schedule))) if schedule and schedule.pieces else ""
        )
        self.text.setText(text)


class ReplanDialog(QDialog):
    """Accepting makes the chosen replan the plan's schedule, as one step of undo."""

    def __init__(self, parent: QWidget, document: Document, now: datetime) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Replan from {now}", now=moment_text(now)))
        self._document, self._now, self._before = document, now, accepted(document.plan)
        self.solves = SideSolves(document, self)
        self.steady, self.fastest = (
            _Card(tr("Steady: change as little as possible")),
            _Card(tr("Fastest: finish soonest")),
        )
        self.unmarked, self.error = QComboBox(), label("", "error", wrap=True)
        self.unmarked.addItems([tr("They went as planned"), tr("They were not done: plan them again")])
        self.by_person, self.by_task = QTreeWidget(), QTreeWidget()
        self._lay_out()
        self.unmarked.activated.connect(self._start)
        self.solves.solved.connect(self._take)
        self.solves.finished.connect(self._ended)
        for card, other in ((self.steady, self.fastest), (self.fastest, self.steady)):
            card.choice.clicked.connect(lambda _=False, card=card, other=other: self._choose(card, other))
        self._start()

    @property
    def chosen(self) -> Schedule | None:
        return (self.fastest if self.fastest.choice.isChecked() else self.steady).schedule

    def accept(self) -> None:
        if (schedule := self.chosen) is not None:
            self._document.accept(tr("Replan"), schedule)
            super().accept()

    def done(self, result: int) -> None:
        self.solves.cancel()
        super().done(result)

    def _lay_out(self) -> None:
        column, cards, tabs, buttons = QVBoxLayout(self), QHBoxLayout(), QTabWidget(), QDialogButtonBox()
        column.setContentsMargins(16, 14, 16, 14)
        column.setSpacing(10)
        if late := behind(self._document.plan, self._before, self._now):
            row = QHBoxLayout()
            row.addWidget(label(tr("Due by now but not marked: {tasks}.", tasks=counted(len(late), "task"))))
            row.addWidget(self.unmarked)
            row.addStretch()
            column.addLayout(row)
        cards.addWidget(self.steady, 1)
        cards.addWidget(self.fastest, 1)
        for tree, title in ((self.by_person, tr("Who changes")), (self.by_task, tr("What changes"))):
            tree.setRootIsDecorated(False)
            tree.setAlternatingRowColors(True)
            tree.setFrameShape(QFrame.Shape.NoFrame)
            tree.setAccessibleName(title)
            tabs.addTab(tree, title)
        self.print_button = buttons.addButton(tr("Print the changes…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.print_button.setAutoDefault(False)
        self.print_button.clicked.connect(self._print)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole).setAutoDefault(False)
        self.confirm = buttons.addButton(tr("Accept"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        foot, progress = QHBoxLayout(), SideProgress(self.solves)
        progress.cancel.hide()
        foot.addWidget(progress, 1)
        foot.addWidget(buttons)
        column.addLayout(cards)
        column.addWidget(self.error)
        column.addWidget(tabs, 1)
        column.addLayout(foot)
        self.confirm.setDefault(True)
        self.resize(QSize(900, 580).boundedTo(self.screen().availableSize() * 0.87))

    def _start(self) -> None:
        self.solves.cancel()
        plan = self._document.plan
        plan = mark_as_planned(mark_not_done(plan, self._now) if self.unmarked.currentIndex() else plan, self._now)
        for card in (self.steady, self.fastest):
            card.tell(None, tr("Working it out…"))
        self._choose(self.steady, self.fastest)
        self.solves.start([Job(tr("Steady"), plan, steady_options(self._document, self._now))] * 2)

    def _take(self, outcome: Outcome) -> None:
        job, found = outcome.job, outcome.best and replace(outcome.best, goal=outcome.job.options.goal)
        steady = self.steady.schedule
        if job.options.steady:
            # The fastest starts from the steady one, so it is never the slower.
            options = with_fields(job.options, goal="soonest", steady=False, time_limit=FASTEST_SECONDS)
            self.solves.jobs[1:] = [Job(tr("Fastest"), replace(job.plan, schedule=found or job.plan.schedule), options)]
            self.steady.tell(
                found, self._story(found, self._before, tr("before", "the replan")) if found else outcome.failure
            )
            self._choose(self.steady, self.fastest)
        elif found and steady and (_lateness(found), _finish(found)) >= (_lateness(steady), _finish(steady)):
            self.fastest.tell(
                None, tr("Nothing to gain: no replan was found that finishes sooner than the steady one.")
            )
        elif found:
            self.fastest.tell(
                found,
                self._story(found, steady or self._before, tr("steady") if steady else tr("before", "the replan")),
            )
        else:
            self.fastest.tell(None, outcome.failure)

    def _ended(self, complete: bool) -> None:
        for card in () if complete else (self.steady, self.fastest)[len(self.solves.outcomes) :]:
            card.tell(None, tr("Stopped."))

    def _story(self, schedule: Schedule, other: Schedule, its_name: str) -> str:
        gain = int((_finish(other) - _finish(schedule)).total_seconds() // 60)
        if gain > 0:
            timing = tr("{duration} sooner than {other}.", duration=duration_text(gain), other=its_name)
        elif gain:
            timing = tr("{duration} later than {other}.", duration=duration_text(-gain), other=its_name)
        else:
            timing = tr("The same as {other}.", other=its_name)
        return f"{timing} {changes_text(differences(self._before, schedule))}"

    def _choose(self, card: _Card, other: _Card) -> None:
        card.choice.setChecked(True)
        other.choice.setChecked(False)
        for button in (self.confirm, self.print_button):
            button.setEnabled(card.schedule is not None)
        table = self._table()
        for tree, section in zip((self.by_person, self.by_task), table.sections, strict=True):
            _fill(tree, section, section.columns or table.columns)
        late = check(self._document.plan, card.schedule).late if card.schedule and _lateness(card.schedule) else ()
        self.error.setText(late[0].message if late else "")
        self.error.setVisible(bool(late))

    def _table(self) -> Table:
        return changes_table(self._document.plan, self._before, self.chosen or self._before)

    def _print(self) -> None:
        preview_table(self, replace(self._document.plan, schedule=self.chosen), tr("Changes"), self._table())


def _finish(schedule: Schedule) -> datetime:
    return max((piece.end for piece in schedule.pieces), default=datetime.min)


def _lateness(schedule: Schedule) -> int:
    return (schedule.figures and schedule.figures.late) or 0


def _fill(tree: QTreeWidget, section: Section, columns: tuple[Column, ...]) -> None:
    tree.clear()
    tree.setHeaderLabels([column.title for column in columns])
    header = tree.header()
    header.setStretchLastSection(False)
    header.setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
    for group in section.groups:
        for number, row in enumerate(group.rows):
            item = QTreeWidgetItem(tree, ["" if number else group.label, *row])
            lines = max(text.count("\n") for text in row) + 1
            item.setSizeHint(0, QSize(0, lines * tree.fontMetrics().lineSpacing() + 8))
    # People and times get what they need, and the tasks' names, which come before the two times, get the rest.
    for number in range(len(columns)):
        tree.setColumnWidth(number, min(_widest(tree, number) + 24, WIDEST_COLUMN))
    header.setSectionResizeMode(len(columns) - 3, QHeaderView.ResizeMode.Stretch)


def _widest(tree: QTreeWidget, column: int) -> int:
    items = (tree.headerItem(), *map(tree.topLevelItem, range(tree.topLevelItemCount())))
    lines = {line for item in items if item for line in item.text(column).split("\n")}
    return max(map(tree.fontMetrics().horizontalAdvance, lines))
