"""Dragging a bar to another time or person, and dragging the now line."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from core.analysis.running.pins import Move, Mover
from core.model.calendar import minutes_at, moment_at
from core.model.language import tr
from core.model.problem import InputError, Problem
from core.model.schedule import Member
from core.model.words import listed, span_text
from gui import theme
from gui.running.now import Now
from gui.views.schedule.gestures import Gesture, paint_caption
from gui.views.schedule.scene import Hit, Scene

# A bar that is taken to another person keeps its time unless it also goes this many pixels sideways.
SIDEWAYS = 8
MOST_BREAKS = 3


class DragBar(Gesture):
    """In the view by task it turns into `link` while the pointer is over another task's bar."""

    cursor = Qt.CursorShape.SizeAllCursor
    scrolls_at_edge = True

    def __init__(
        self, mover: Mover, hit: Hit, minute: float, drop: Callable[[Mover, Move], None], link: Gesture | None
    ) -> None:
        self._mover, self._hit, self._minute, self._drop, self._link = mover, hit, minute, drop, link
        self._linking, self._point = False, QPointF()
        self._wish: tuple[int | None, str] = (None, hit.row.id)
        self.proposal: Move | None = None
        self.breaks: list[Problem] = []

    def move(self, scene: Scene, point: QPointF) -> None:
        self._point, over = point, scene.hit(point)
        self._linking = bool(
            self._link and over and over.bar and over.row.kind == "task" and over.row is not self._hit.row
        )
        if self._linking and self._link:
            self._link.move(scene, point)
            return
        plan, shift = scene.timeline.plan, scene.axis.minute(point.x()) - self._minute
        start = round((minutes_at(plan, self._mover.planned[0].start) + shift) / plan.step) * plan.step
        stays = abs(shift) * scene.axis.scale < SIDEWAYS or self._mover.has_begun
        row = over.row.id if over and over.row.kind == "person" else self._hit.row.id
        if (wish := (None if stays else max(start, 0), row)) != self._wish:
            self._wish = wish
            try:
                self.proposal = self._proposed(scene)
                self.breaks = self._mover.breaks(self.proposal) if self.proposal else []
            except InputError as error:
                self.proposal, self.breaks = None, [Problem(str(error))]

    def finish(self) -> None:
        if self._linking and self._link:
            self._link.finish()
        elif self.proposal:
            self._drop(self._mover, self.proposal)
        elif self._mover.has_begun:
            raise InputError(tr("This task has begun, so only its crew can change. Drag it in the view by person."))

    def paint(self, painter: QPainter, scene: Scene) -> None:
        if self._linking and self._link:
            self._link.paint(painter, scene)
            return
        colors = theme.colors()
        ink = QColor(colors.danger if self.breaks else colors.accent)
        culprits = {task for problem in self.breaks for task in problem.tasks} - {self._mover.task.id}
        painter.setPen(QPen(ink, 2))
        for index, row in scene.visible():
            painter.setBrush(Qt.BrushStyle.NoBrush)
            bars = row.bars_between(scene.axis.left, scene.axis.right) if culprits else ()
            painter.drawRects([scene.rect(index, bar.start, bar.end) for bar in bars if bar.task in culprits])
            painter.setBrush(colors.tint(ink, 0.4))
            painter.drawRects(self._ghosts(scene, index))
        if lines := self._caption(scene):
            paint_caption(painter, scene, self._point, "\n".join(lines), ink)

    def _proposed(self, scene: Scene) -> Move | None:
        (minute, target), row, bar = self._wish, self._hit.row, self._hit.bar
        if minute is None and target == row.id:
            return None
        start = None if minute is None else moment_at(scene.timeline.plan, minute)
        # In a person's row the bar stays with that person, unless the task is handed over anyway.
        if row.kind != "person" or bar is None or (target == row.id and len(self._mover.planned) > 1):
            return self._mover.move(start)
        skill = next(member.skill for member in bar.crew if member.person == row.id)
        return self._mover.move(start, [Member(person=target, skill=skill)], instead_of=row.id)

    def _ghosts(self, scene: Scene, index: int) -> list[QRectF]:
        plan, row = scene.timeline.plan, scene.rows[index]
        return [
            scene.rect(index, minutes_at(plan, piece.start), minutes_at(plan, piece.end))
            for piece in (self.proposal.pieces if self.proposal else ())
            if (
                row.id in {member.person for member in piece.crew} if row.kind == "person" else index == self._hit.place
            )
        ]

    def _caption(self, scene: Scene) -> list[str]:
        lines = [problem.message for problem in self.breaks[:MOST_BREAKS]]
        if len(self.breaks) > MOST_BREAKS:
            lines.append(tr("And {count} more.", count=len(self.breaks) - MOST_BREAKS))
        if self.proposal is None:
            return lines
        pieces = self.proposal.pieces
        people = dict.fromkeys(member.person for piece in pieces for member in piece.crew)
        names = listed([scene.timeline.people.get(person, person) for person in people], 4)
        return [span_text(pieces[0].start, pieces[-1].end) + (f", {names}" if names else ""), *lines]


class DragNow(Gesture):
    cursor = Qt.CursorShape.SizeHorCursor

    def __init__(self, now: Now) -> None:
        self._now = now

    def move(self, scene: Scene, point: QPointF) -> None:
        plan, step = scene.timeline.plan, max(scene.timeline.plan.step, 5)
        minute = min(max(scene.axis.minute(point.x()), scene.axis.left), scene.axis.right)
        self._now.set(moment_at(plan, round(minute / step) * step))
