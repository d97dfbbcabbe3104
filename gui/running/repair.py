"""After a bar is dropped: the pin takes effect at once, and the rest of the schedule is repaired around it."""

from msgspec.structs import replace
from PySide6.QtCore import QObject, Signal

from core.analysis.differences import differences
from core.analysis.running.laying import accepted
from core.analysis.running.pins import Move, Mover
from core.analysis.standing import latest_news
from core.model.language import tr
from core.model.words import counted, quoted
from core.rules.layout import Layout
from core.rules.pins import missed_pins
from gui.document import Document
from gui.running.now import now_of
from gui.running.replan import steady_options
from gui.solving.side import Job, Outcome, SideSolves


class Repairer(QObject):
    """The pin and its repair are one step of undo. A pin that cannot be kept is taken back."""

    # News for a banner, and its role.
    noticed = Signal(str, str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._task = document, ""
        self.solves = SideSolves(document, self)
        self.solves.solved.connect(self._take)

    def drop(self, mover: Mover, move: Move) -> None:
        """Raises InputError if no repair could keep the pin."""
        document = self._document
        mover.require_possible(move)
        plan, was_outdated = mover.applied(move), document.outdated or self.solves.running
        if plan == document.plan:
            return
        self._task = quoted(mover.task)
        document.edit(tr("Pin {task}", task=mover.task.label), plan)
        if was_outdated or mover.breaks(move):
            since = now_of(document).moment or latest_news(accepted(plan))
            self.solves.start([Job(tr("Repairing the rest"), document.plan, steady_options(document, since))])

    def _take(self, outcome: Outcome) -> None:
        document, pinned, found = self._document, outcome.job.plan, outcome.best
        if document.plan is not pinned:
            return
        name = document.history.undoText()
        document.history.undo()
        late_already = {task for _, miss in missed_pins(Layout(pinned, accepted(pinned))) for task in miss.tasks}
        missed = [miss for _, miss in missed_pins(Layout(pinned, found)) if miss.tasks - late_already] if found else []
        if found is None or missed:
            reason = tr("In the best repair found, {message}", message=missed[0].message) if missed else outcome.failure
            self.noticed.emit(
                tr(
                    "{task} cannot be pinned there, so it is back where it was. {reason}",
                    task=self._task,
                    reason=reason,
                ),
                "error",
            )
            return
        document.edit(name, replace(pinned, schedule=replace(found, goal=accepted(pinned).goal), front=None))
        others = len(differences(accepted(pinned), found).tasks)
        self.noticed.emit(
            tr(
                "{task} is pinned. The repair around it changed {tasks}.",
                task=self._task,
                tasks=counted(others, "task"),
            ),
            "note",
        )
