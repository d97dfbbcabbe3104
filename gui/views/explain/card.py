"""The part of the side panel that says why the selected task is where it is; with none, what decides the finish."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QLabel, QPushButton, QVBoxLayout, QWidget

from core.analysis.why.inquiry import why_here
from core.analysis.why.wording import Phrase, Wording
from core.analysis.workings import Workings
from core.model.language import tr
from core.model.problem import Ref
from gui import theme
from gui.document import Document
from gui.text import label, set_role
from gui.views.explain.explainer import Explainer
from gui.views.explain.helping import TITLE, show_helping
from gui.views.explain.words import float_phrase, place_in_chain, step_phrases

MOST_STEPS = 200


class WhyCard(QWidget):
    """The widget itself stays on show, so that it hears when the panel is."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._explainer = document, Explainer.of(document)
        self._wants_chain = False
        self._said: tuple[Workings, str | None] | None = None
        # What each link of the text leads to, by its number.
        self.refs: list[Ref] = []
        self.frame, self.title, self.text = QFrame(), label(role="heading"), QLabel()
        self.helping = QPushButton(TITLE)
        self.text.setTextFormat(Qt.TextFormat.RichText)
        self.text.setWordWrap(True)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.text.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        # Queued, since following a link replaces the text that is still handling the click.
        self.text.linkActivated.connect(self._follow, Qt.ConnectionType.QueuedConnection)
        self.helping.clicked.connect(lambda: show_helping(self, document))
        self._lay_out()
        for signal in (self._explainer.changed, document.selection_changed):
            signal.connect(self._refresh)
        theme.changed.connect(self._repaint)

    def show_chain(self, wanted: bool) -> None:
        self._wants_chain = wanted
        self._refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _lay_out(self) -> None:
        set_role(self.frame, "card")
        inside = QVBoxLayout(self.frame)
        inside.setContentsMargins(9, 6, 9, 8)
        inside.setSpacing(4)
        inside.addWidget(self.title)
        inside.addWidget(self.text)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.helping)
        column.addWidget(self.frame)

    def _repaint(self) -> None:
        self._said = None
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        selection, shown = self._document.selection, self._document.shown
        task = selection[0].id if len(selection) == 1 and selection[0].kind == "task" else None
        for_chain = self._wants_chain and not selection
        wanted = shown is not None and not self._document.is_live and (task is not None or for_chain)
        workings = self._explainer.workings() if wanted else None
        self.frame.setVisible(wanted)
        self.helping.setVisible(for_chain and workings is not None)
        self.title.setText(tr("What decides the finish") if task is None else tr("Why here?"))
        if workings is None:
            self._said = None
            stale = (
                tr("Solve or replan first: the schedule is out of date.")
                if self._document.outdated
                else tr("Not known.")
            )
            self.text.setText(tr("Working it out…") if self._explainer.busy else stale)
        elif self._said != (workings, task):
            self._said, self.refs = (workings, task), []
            self.text.setText(self._chain(workings) if task is None else self._why(workings, task))

    def _why(self, workings: Workings, task: str) -> str:
        if task not in workings.latest:
            return tr("It is not in the schedule on show.")
        reasons = Wording(workings.bookings, task).sentences(why_here(workings.bookings, task))
        notes = filter(None, (float_phrase(workings, task), place_in_chain(workings, task)))
        more = " ".join(map(self._markup, notes))
        return _paragraph(self._markup(reasons)) + (_paragraph(more, above=6, muted=True) if more else "")

    def _chain(self, workings: Workings) -> str:
        lines = [
            _paragraph(
                tr("Each task follows the one above it by a link, or needs the same person or machine."), muted=True
            )
        ]
        if (hidden := len(workings.chain) - MOST_STEPS) > 0:
            lines.append(_paragraph(tr("{hidden:,} earlier tasks, and then:", hidden=hidden), above=4))
        for step in workings.chain[-MOST_STEPS:]:
            name, tie = step_phrases(workings, step)
            lines.append(_paragraph(self._markup(name), above=4))
            if tie:
                lines.append(_paragraph(self._markup(tie), muted=True, indent=12))
        return "".join(lines)

    def _markup(self, phrase: Phrase) -> str:
        parts, look = [], f"color: {theme.colors().accent}; text-decoration: none"  # not shown
        for part in phrase:
            if isinstance(part, str):
                parts.append(escape(part))
            else:
                parts.append(f'<a href="{len(self.refs)}" style="{look}">{escape(part.text)}</a>')
                self.refs.append(part.ref)
        return "".join(parts)

    def _follow(self, number: str) -> None:
        if int(number) < len(self.refs):
            self._document.reveal_requested.emit(self.refs[int(number)])


def _paragraph(markup: str, above: int = 0, muted: bool = False, indent: int = 0) -> str:
    color = theme.colors().muted if muted else theme.colors().text
    return f'<p style="margin: {above}px 0 0 {indent}px; color: {color}">{markup}</p>'
