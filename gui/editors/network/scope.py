"""Which tasks the diagram shows, and where."""

from collections.abc import Iterable

from core.analysis.layout import Point
from core.analysis.placement import positions_for
from core.model.plan import Plan, Task

FARTHEST = 1e7


def _saved_position(task: Task) -> Point | None:
    """A position that no scroll bar could reach counts as none."""
    point = task.position
    return point if point and abs(point[0]) < FARTHEST and abs(point[1]) < FARTHEST else None


class Scope:
    """The whole plan, at its saved positions. Tasks without one get a guess, which holds until it is forgotten."""

    saves_positions = True
    package = ""

    def __init__(self) -> None:
        self.guesses: dict[str, Point] = {}

    def tasks(self, plan: Plan) -> list[Task]:
        return list(plan.tasks)

    def admit(self, ids: Iterable[str]) -> None:
        """Show these tasks too."""

    def positions(self, plan: Plan, tasks: list[Task]) -> dict[str, Point]:
        known = {
            task.id: point
            for task in tasks
            if (point := (_saved_position(task) if self.saves_positions else None) or self.guesses.get(task.id))
        }
        if missing := [task.id for task in tasks if task.id not in known]:
            found = positions_for(missing, plan.links, known)
            self.guesses.update(found)
            known.update(found)
        return known


class Narrowed(Scope):
    """A part of the plan. Its tasks may lie far apart in the whole, so it has a layout of its own, not saved."""

    saves_positions = False

    def __init__(self) -> None:
        super().__init__()
        self._admitted: set[str] = set()

    def admit(self, ids: Iterable[str]) -> None:
        self._admitted.update(ids)

    def tasks(self, plan: Plan) -> list[Task]:
        return [task for task in plan.tasks if task.id in self._admitted]


class Package(Narrowed):
    def __init__(self, package: str) -> None:
        super().__init__()
        self.package = package

    def tasks(self, plan: Plan) -> list[Task]:
        return [task for task in plan.tasks if task.package == self.package]


class Neighbours(Narrowed):
    """A task and those linked to it. One whose link is deleted stays in sight, so that it can be linked again."""

    def __init__(self, centre: str) -> None:
        super().__init__()
        self.centre = centre

    def tasks(self, plan: Plan) -> list[Task]:
        self.admit([self.centre])
        self.admit(link.source for link in plan.links if link.target == self.centre)
        self.admit(link.target for link in plan.links if link.source == self.centre)
        return super().tasks(plan)
