"""Which rows the task table shows: work packages, folded or not, and tasks, sorted and filtered."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from core.model.plan import Task


class Row(NamedTuple):
    """`key` is a task's id or a package's name; `position` is that of the task, or the package's first, in the plan."""

    kind: Literal["task", "package", "blank"]
    key: str
    position: int


class Outline:
    """As in a spreadsheet, a sort or filter is applied once: rows do not jump or vanish as they are edited."""

    def __init__(self) -> None:
        self.folded: set[str] = set()
        self.hidden: set[str] = set()
        self.rank: dict[str, int] | None = None

    def rows(self, tasks: Sequence[Task]) -> list[Row]:
        """The last row is blank, for typing a new task."""
        rows, listed = [], set()
        for position in self.order(tasks):
            task = tasks[position]
            if task.id in self.hidden:
                continue
            package = task.package if self.rank is None else ""
            if package and package not in listed:
                listed.add(package)
                rows.append(Row("package", package, position))
            if package not in self.folded:
                rows.append(Row("task", task.id, position))
        return [*rows, Row("blank", "", len(tasks))]

    def order(self, tasks: Sequence[Task]) -> list[int]:
        """The positions of all tasks from top to bottom. A package stands where its first task does."""
        if self.rank is None:
            first: dict[str, int] = {}
            places = [first.setdefault(task.package, at) if task.package else at for at, task in enumerate(tasks)]
        else:
            # A task that came after the sort goes last.
            places = [self.rank.get(task.id, len(tasks) + len(self.rank)) for task in tasks]
        return sorted(range(len(tasks)), key=places.__getitem__)

    def members(self, tasks: Sequence[Task], rows: Sequence[Row]) -> list[str]:
        """The ids that rows stand for, from top to bottom: a package's row stands for all its tasks on show."""
        packages = {row.key for row in rows if row.kind == "package"}
        ids = [row.key for row in rows if row.kind == "task"]
        if not packages:
            return ids
        chosen = set(ids) | {task.id for task in tasks if task.package in packages and task.id not in self.hidden}
        return [tasks[at].id for at in self.order(tasks) if tasks[at].id in chosen]

    def carry_over(self, old: Sequence[Task], new: Sequence[Task]) -> None:
        """A renamed task keeps its place in the sort."""
        if self.rank is not None and len(old) == len(new):
            for before, after in zip(old, new, strict=True):
                if before.id in self.rank:
                    self.rank.setdefault(after.id, self.rank[before.id])
