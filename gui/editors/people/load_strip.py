"""A gauge for each skill: the hours needed against the hours available."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QScrollArea, QSizePolicy, QVBoxLayout, QWidget

from core.analysis.workload import SkillLoad, Workload, workload
from core.model.language import tr
from core.model.plan import Plan
from core.model.words import counted, moment_text
from gui import theme
from gui.text import label, tooltip

_PERIODS = {
    "deadline": tr("Up to the deadline, {until}. A person counts in each skill held."),
    "schedule": tr("Up to the schedule's end, {until}. A person counts in each skill held."),
    "week": tr("In the first week, to {until}. A person counts in each skill held."),
}


def hours_text(minutes: int) -> str:
    return tr("{hours} h", hours=f"{minutes / 60:,.{0 if minutes >= 6000 else 1}f}".removesuffix(".0"))


def period_text(work: Workload) -> str:
    return _PERIODS[work.basis].format(until=moment_text(work.until))


class Gauge(QWidget):
    def __init__(self, place: int) -> None:
        super().__init__()
        self._place = place
        self._load: SkillLoad | None = None
        letter = self.fontMetrics().horizontalAdvance("n")
        self.setMinimumWidth(14 * letter)
        self.setMaximumWidth(34 * letter)
        self.setFixedHeight(2 * self.fontMetrics().height() + 14)

    def show_load(self, load: SkillLoad) -> None:
        self._load = load
        figures = tr(
            "{needed} needed, {available} available",
            needed=hours_text(load.needed),
            available=hours_text(load.available),
        )
        self.setAccessibleName(f"{load.skill.label}: {figures}")
        self.setToolTip(tooltip(f"{figures}\n{counted(load.people, 'person', 'people')}", load.skill.label))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if (load := self._load) is None:
            return
        colors, metrics, short = theme.colors(), self.fontMetrics(), load.needed > load.available
        line = QRectF(0, 0, self.width(), metrics.height())
        bar = QRectF(0, line.bottom() + 3, self.width(), 8)
        share = load.needed / load.available if load.available else float(short)
        verdict = (
            tr("Nobody") if not load.people else tr("{hours} short", hours=hours_text(load.needed - load.available))
        )
        verdict = verdict if short else f"{share:.0%}"
        figures = tr("{needed} of {available}", needed=hours_text(load.needed), available=hours_text(load.available))
        room = self.width() - metrics.horizontalAdvance(verdict) - 8
        if room < metrics.horizontalAdvance(load.skill.label):
            # The name matters most, and a shortfall more than the figures behind it.
            room, figures, verdict = self.width(), verdict if short else figures, ""
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colors.text))
            painter.drawText(line, metrics.elidedText(load.skill.label, Qt.TextElideMode.ElideRight, room))
            painter.setPen(QColor(colors.danger if short else colors.muted))
            painter.drawText(line, Qt.AlignmentFlag.AlignRight, verdict)
            painter.drawText(line.translated(0, bar.bottom() + 3), figures)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colors.grid))
            painter.drawRoundedRect(bar, 3, 3)
            painter.setBrush(QColor(colors.danger) if short else colors.category(self._place))
            bar.setWidth(bar.width() * min(share, 1))
            painter.drawRoundedRect(bar, 3, 3)


class LoadStrip(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.gauges: list[Gauge] = []
        self._period = label(role="muted")
        self._period.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        heading = QHBoxLayout()
        heading.setSpacing(12)
        heading.addWidget(label(tr("Hours needed of hours available"), "heading"))
        heading.addWidget(self._period, 1)
        content = QWidget()
        self._row = QHBoxLayout(content)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.setSpacing(14)
        self._row.addStretch()
        area = QScrollArea(widgetResizable=True)
        area.setWidget(content)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        area.setFixedHeight(2 * self.fontMetrics().height() + 28)
        column = QVBoxLayout(self)
        column.setContentsMargins(12, 8, 12, 0)
        column.setSpacing(5)
        column.addLayout(heading)
        column.addWidget(area)

    def show_plan(self, plan: Plan) -> None:
        work = workload(plan)
        while len(self.gauges) > len(work.loads):
            self.gauges[-1].hide()
            self.gauges.pop().deleteLater()
        for place in range(len(self.gauges), len(work.loads)):
            self.gauges.append(Gauge(place))
            self._row.insertWidget(place, self.gauges[-1], 1)
        for gauge, load in zip(self.gauges, work.loads, strict=True):
            gauge.show_load(load)
        self._period.setText(period_text(work))
        self.setVisible(bool(work.loads))
