"""Planning one build of a model, given how skilled people are and what their practice is worth."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from math import gcd, isqrt
from typing import Any, NamedTuple

import numpy as np

from core.engine.jit import Array
from core.engine.lists import lists_for
from core.model.programme import model_plan
from core.model.schedule import BuildSchedule
from core.search.first import by_latest_start
from core.search.training.improve import BEST
from core.search.training.open_instance import OpenInstance
from core.search.training.site import TALLY, WORKING, Site, Stakes
from core.search.training.workforce import Workforce

MOST_CELLS = 256
# About the most microseconds for the search of a build, so that a large programme still gets many sweeps; and for one
# that has no draft within its limit.
USUAL_CALL, RESCUE_CALL = 30_000, 100_000


class Built(NamedTuple):
    """One build as planned. `late` is in steps."""

    draft: Array
    cost: float
    late: int
    practice: Array


class Builder(ABC):
    """It holds scratch space, so each thread needs its own."""

    engine: Any
    kernel: Callable[..., bool]
    # About how many microseconds it takes to place the tasks once.
    effort: float

    def __init__(self, workforce: Workforce, model: str) -> None:
        self.workforce = workforce
        self.instance = instance = OpenInstance(model_plan(workforce.plan, model))
        people, jobs, roles = instance.plan.people, instance.jobs, instance.roles
        holdings = np.full((len(roles), len(people)), -1, np.int64)
        for row, role in zip(holdings, roles, strict=True):
            row[list(role.paces)] = [workforce.holding_of[person, role.skill] for person in role.paces]
        places = [max(dict(job.needs).get(role, 0) for job in jobs) for role in range(len(roles))]
        self.site = Site(
            len(people),
            len(people) + len(jobs),
            lists_for(instance),
            holdings,
            workforce.first_holding,
            instance.role_work(),
            np.array(places, np.int64),
            np.array([person.rate / 60 for person in people], float),
            np.zeros(len(workforce.owners)),
            np.zeros(len(jobs), np.int32),
            np.zeros(1, TALLY),
        )
        self._role_levels = np.array([role.level for role in roles], np.int64).reshape(-1, 1)
        self._head = np.concatenate([np.full(len(people), WORKING), by_latest_start(instance)])
        work = {role.skill: 0 for role in roles}
        for job in jobs:
            for skill in {roles[role].skill for role, _ in job.needs}:
                work[skill] += job.duration
        # By holding, the most practice that one build can give.
        self.capacity = np.array([work.get(skill, 0) for skill in workforce.skills], float)
        most = max([1, *work.values()])
        self._cell = max(self._grain(), -(-most // MOST_CELLS))
        # The amounts of practice that a table of worth has a column for.
        self.amounts = np.arange(-(-most // self._cell) + 1) * float(self._cell)

    def plan(
        self, limit: int, efficiency: Array, worth: Array, starts: Sequence[Array], teams: int, chance: Array
    ) -> Built | None:
        """The best build found from some drafts, or from none, after trying so many teams. None if it has no crew."""
        stakes = self._stakes(limit, efficiency, worth)
        built = None
        if starts:
            built = self._search(stakes, [*starts, *self._for_trainees(starts[0], stakes)], teams, USUAL_CALL, chance)
        if built is None or built.late:
            fresh = [np.concatenate([self._head, choices]) for choices in self._first_choices(stakes.paces)]
            fresh += [*self._for_trainees(fresh[0], stakes), *([built.draft] if built else [])]
            built = self._search(stakes, fresh, max(teams, 2), RESCUE_CALL, chance)
        return built

    def load(self) -> None:
        """Load the kernel, compiling it if need be."""
        stakes = self._stakes(0, self.workforce.first_efficiency, np.zeros((len(self.capacity), 1)))
        draft = np.concatenate([self._head, self._first_choices(stakes.paces)[0]])
        self._improve(stakes, [draft], 0, 0, np.zeros(1, np.uint64))

    def schedule(self, limit: int, efficiency: Array, draft: Array) -> BuildSchedule:
        stakes = self._stakes(limit, efficiency, np.zeros((len(efficiency), 1)))
        self._improve(stakes, [draft], 0, 0, np.zeros(1, np.uint64))
        return self._last_placed(draft)

    def _search(self, stakes: Stakes, starts: Sequence[Array], teams: int, budget: int, chance: Array) -> Built | None:
        """A small budget cuts both the teams and the moves for each. Most teams get two rounds of moves."""
        placings = int(budget / self.effort)
        teams = min(teams, 1 + isqrt(placings) // 2)
        moves = min(20 + 4 * len(self.site.starts), 1 + placings // (2 * (len(starts) + teams)))
        return self._improve(stakes, starts, teams, moves, chance)

    def _improve(self, stakes: Stakes, starts: Sequence[Array], teams: int, moves: int, chance: Array) -> Built | None:
        drafts, tally = np.zeros((3, len(starts[0])), np.int32), self.site.tally[0]
        if not self.kernel(self.engine, self.site, stakes, np.array(starts, np.int32), drafts, teams, moves, chance):
            return None
        return Built(drafts[BEST], float(tally["fees"] + tally["wages"]), int(tally["late"]), self.site.practice.copy())

    def _stakes(self, limit: int, efficiency: Array, worth: Array) -> Stakes:
        workforce, holdings = self.workforce, self.site.holdings
        bands = workforce.bands(efficiency)
        able = (holdings >= 0) & (workforce.levels[bands][holdings] >= self._role_levels)
        paces = np.where(able, efficiency[holdings], 0.0)
        fees = workforce.fees[bands] @ workforce.owned
        steps = min(limit // self.instance.step, self.instance.deadline)
        floors = fees + worth.min(axis=1) @ workforce.owned
        return Stakes(paces, fees, worth, 1 / self._cell, floors, steps, self._prepare(paces, steps))

    def _grain(self) -> int:
        """Practice comes in multiples of this."""
        return gcd(*(job.duration for job in self.instance.jobs if job.needs)) or 1

    def _for_trainees(self, draft: Array, stakes: Stakes) -> list[Array]:
        """Variants of a draft that favour those whose practice is worth most, for a path that is blind to worth."""
        return []

    @abstractmethod
    def _prepare(self, paces: Array, limit: int) -> float:
        """Tell the engine people's paces, and return the working minutes within a limit."""

    @abstractmethod
    def _first_choices(self, paces: Array) -> list[Array]:
        """The choices of drafts to begin with."""

    @abstractmethod
    def _last_placed(self, draft: Array) -> BuildSchedule: ...
