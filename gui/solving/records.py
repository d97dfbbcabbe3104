"""A question before another schedule takes the place of one that holds recorded progress."""

from PySide6.QtWidgets import QWidget

from core.model.language import tr
from gui.document import Document
from gui.text import ask


def may_drop_records(parent: QWidget, document: Document) -> bool:
    schedule = document.plan.schedule
    if schedule is None or not any(piece.recorded for piece in schedule.pieces):
        return True
    question = tr("Progress is recorded on the accepted schedule. This one starts afresh, without it.")
    return ask(parent, tr("Drop the recorded progress?"), question, tr("Drop it")) is not None
