"""Shares the task table's width among its columns by what they hold."""

from PySide6.QtGui import QFontMetrics

from gui.editors.tasks.columns import HEADINGS, Column, TaskTexts
from gui.editors.tasks.drawing import INDENT, MARGIN

_SAMPLE, _WIDEST = 100, 340


def column_widths(texts: TaskTexts, metrics: QFontMetrics, room: int) -> list[int]:
    """When room is short, each column gives up a like share of what it wants beyond its least width."""
    least = [
        max(HEADINGS[column].least_width, metrics.horizontalAdvance(HEADINGS[column].title) + 16) for column in Column
    ]
    extra = [max(_wanted(texts, metrics, column) - least[column], 0) for column in Column]
    # Names come first: they tell the rows apart, while a work package repeats the heading above it.
    first = min(extra[Column.NAME], max(room - sum(least), 0) * 2 // 3)
    least[Column.NAME] += first
    extra[Column.NAME] -= first
    share = min(max(room - sum(least), 0) / max(sum(extra), 1), 1)
    widths = [base + int(more * share) for base, more in zip(least, extra, strict=True)]
    spare = max(room - sum(widths), 0)
    widths[Column.CREW] += spare // 3
    widths[Column.NAME] += spare - spare // 3
    return widths


def _wanted(texts: TaskTexts, metrics: QFontMetrics, column: Column) -> int:
    """Enough for nine cells in ten."""
    sample = texts.plan.tasks[:: len(texts.plan.tasks) // _SAMPLE + 1]
    widths = sorted(metrics.horizontalAdvance(text[:80]) for task in sample if (text := texts.text(task, column)))
    margins = 2 * MARGIN + 2 + INDENT * (column == Column.NAME)
    return min(widths[len(widths) * 9 // 10] + margins, _WIDEST) if widths else 0
