"""The columns of the task table, and the text that each shows for a task."""

import re
from collections import defaultdict
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from core.model.language import tr
from core.model.notation import show_equipment, show_needs, show_predecessors
from core.model.plan import Link, Plan, Task
from core.model.words import duration_text


class Column(IntEnum):
    ID = 0
    NAME = 1
    DURATION = 2
    PREDECESSORS = 3
    CREW = 4
    EQUIPMENT = 5
    PACKAGE = 6


class Heading(NamedTuple):
    title: str
    least_width: int
    tip: str

    @property
    def noun(self) -> str:
        """As in the name of a step of undo."""
        return {tr("ID"): tr("ID"), tr("Task"): tr("task name")}.get(self.title, self.title.lower())


HEADINGS = {
    Column.ID: Heading(tr("ID"), 48, tr("A short code for the task. Links follow if you change it.")),
    Column.NAME: Heading(tr("Task"), 170, tr("Type to edit; Tab and Enter move on. Rows from Excel can be pasted.")),
    Column.DURATION: Heading(
        tr("Duration"), 98, tr("Type 90, 1.5h, 1:30 or 1h 30m. A day is 8 h, and 0 makes a milestone.")
    ),
    Column.PREDECESSORS: Heading(
        tr("Predecessors"), 110, tr("Type IDs or names: 3, 4. With 5SS+30m, this starts 30 min after 5 starts.")
    ),
    Column.CREW: Heading(
        tr("Crew"), 140, tr("Type how many, the trade and the least grade: 2 Fitter (Senior), Inspector.")
    ),
    Column.EQUIPMENT: Heading(tr("Equipment"), 90, tr("Type what the task holds while it runs: Crane, 2 Stand.")),
    Column.PACKAGE: Heading(
        tr("Work package"), 100, tr("Tasks with the same work package are grouped, and can be folded.")
    ),
}


class TaskTexts:
    """The texts of one plan's tasks, each as it can be typed again."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan

    @cached_property
    def by_id(self) -> dict[str, Task]:
        return {task.id: task for task in self.plan.tasks}

    @cached_property
    def incoming(self) -> dict[str, list[Link]]:
        links = defaultdict(list)
        for link in self.plan.links:
            links[link.target].append(link)
        return links

    @cached_property
    def searchable(self) -> list[str]:
        """All that can be found of each task, in lower case. Predecessors would only repeat other tasks' ids."""
        columns = [column for column in Column if column != Column.PREDECESSORS]
        return [
            "\n".join([*(self.text(task, at) for at in columns), task.notes]).casefold() for task in self.plan.tasks
        ]

    def text(self, task: Task, column: int) -> str:
        match column:
            case Column.DURATION:
                return duration_text(task.duration)
            case Column.PREDECESSORS:
                return show_predecessors(self.incoming.get(task.id, ()), self.by_id)
            case Column.CREW:
                return show_needs(task.needs, self.plan.skills, self.plan.grades)
            case Column.EQUIPMENT:
                return show_equipment(task.equipment, self.plan.equipment)
        return task.id if column == Column.ID else task.name if column == Column.NAME else task.package

    def sorted_ids(self, column: int, descending: bool) -> list[str]:
        """T2 comes before T10, and empty cells come last."""
        if column == Column.DURATION:
            return [task.id for task in sorted(self.plan.tasks, key=lambda task: task.duration, reverse=descending)]
        cells = [(self.text(task, column), task.id) for task in self.plan.tasks]
        cells.sort(key=lambda cell: _natural(cell[0]), reverse=descending)
        return [task for _, task in sorted(cells, key=lambda cell: not cell[0])]


def _natural(text: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), text.casefold())
