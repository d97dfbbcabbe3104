"""How fast a crew is, and how fast and how slow that of a task could be."""

from collections.abc import Iterable
from math import ceil

from core.model.plan import Plan, Task
from core.model.schedule import Member

# The places of a crew: skill, least level and count.
Places = tuple[tuple[str, int, int], ...]
# Person and skill to pace.
PaceTable = dict[tuple[str, str], float]
# Wider than the rules' own tolerance, so that rounding never makes a bound too tight.
SLACK = 1e-6


def places_of(task: Task) -> Places:
    """A milestone has none, whatever its needs."""
    if not task.duration:
        return ()
    return tuple([(need.skill, need.level, need.count) for need in task.needs if need.count])


def paces_of(plan: Plan) -> PaceTable:
    return {(person.id, skill): plan.pace(held) for person in plan.people for skill, held in person.skills.items()}


def crew_pace(plan: Plan, crew: Iterable[Member], paces: PaceTable) -> float:
    """Someone without the skill counts as 1, so that the checker reports only that fault."""
    own = [paces.get((member.person, member.skill), 1.0) for member in crew] or [1.0]
    return min(own) if plan.crew_pace == "slowest" else sum(own) / len(own)


class Paces:
    """Bounds that hold for every crew, though there may be no crew that reaches them."""

    def __init__(self, plan: Plan) -> None:
        self._slowest_counts = plan.crew_pace == "slowest"
        self._holders: dict[str, list[tuple[float, int]]] = {}
        for person in plan.people:
            for skill, held in person.skills.items():
                self._holders.setdefault(skill, []).append((plan.pace(held), held.level))
        for holders in self._holders.values():
            holders.sort(reverse=True)
        self._known: dict[Places, tuple[float, float]] = {}

    def minutes(self, duration: int, places: Places) -> tuple[int, int]:
        """The working minutes that the fastest and the slowest crew take over a duration."""
        if places not in self._known:
            self._known[places] = self._extremes(places)
        best, worst = self._known[places]
        return ceil(duration / best - SLACK), ceil(duration / worst)

    def _extremes(self, places: Places) -> tuple[float, float]:
        fastest: list[float] = []
        slowest: list[float] = []
        for skill, level, count in places:
            paces = [pace for pace, held in self._holders.get(skill, ()) if held >= level]
            fastest += paces[:count]
            slowest += paces[-1:]
        if not fastest:
            return 1.0, 1.0
        return min(fastest) if self._slowest_counts else sum(fastest) / len(fastest), min(slowest)
