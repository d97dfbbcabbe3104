"""A plan as offers of one person for one task, and a chain of tasks read back as a timetable."""

from itertools import pairwise

import numpy as np

from core.engine.instance import Instance
from core.engine.jit import Array, table
from core.engine.priorities import tails
from core.engine.solo import solo_for
from core.engine.timetable import Slot, Timetable
from core.methods.niche_ga.chains import FIGURES, OFFER, TASK, Shop, Weights, judge_all

# Neither figure is ever ignored, so that it breaks the other's ties.
LEAST_WEIGHT = 1e-9
# A task's end seldom moves the finish, but its cost always counts. So in picking a person, the cost's weight is
# multiplied by this share of the number of tasks.
THRIFT = 0.25


class Workshop:
    def __init__(self, instance: Instance) -> None:
        self._instance, self.shop = instance, _shop(instance)
        self._tails = tails(instance)
        self._durations = np.array([job.duration for job in instance.jobs])
        greedy = np.argsort(-self._tails, kind="stable")[None]
        quick, cheap = (self.judged(greedy, self._weights(weight, 1.0, 1.0))[1][0] for weight in (1, 0))
        self._spans = max(float(cheap["finish"] - quick["finish"]), 1.0), max(float(quick["cost"] - cheap["cost"]), 1.0)
        self.greedy_finish = int(quick["finish"])

    @property
    def least_cost(self) -> float:
        firsts = self.shop.tasks["first_offer"]
        return float(np.minimum.reduceat(self.shop.offers["cost"], firsts).sum()) if len(firsts) else 0.0

    def weights(self, weight: float) -> Weights:
        """Equation 1, with each figure measured against its range from a quick schedule to a cheap one."""
        return self._weights(weight, *self._spans)

    def greedy_chains(self, count: int, rng: np.random.Generator) -> Array:
        """Most work to follow first, with each chain's priorities blurred by its own amount."""
        blur = rng.random((count, 1)) * self._durations.mean() * rng.standard_normal((count, len(self._tails)))
        return np.argsort(blur - self._tails, axis=1)

    def judged(self, orders: Array, weights: Weights) -> tuple[Array, Array]:
        """Chains that keep the links, and their figures, from rows of tasks in order of priority."""
        chains, figures = orders.astype(np.int64), np.zeros(len(orders), FIGURES)
        judge_all(self.shop, weights, chains, figures)
        return chains, figures

    def timetable(self, chain: Array, weights: Weights) -> Timetable:
        """Safe on any thread, since it has scratch space of its own."""
        shop = self.shop._replace(**{name: getattr(self.shop, name).copy() for name in ("tasks", "free_at", "scratch")})
        judge_all(shop, weights, chain[None].copy(), np.zeros(1, FIGURES))
        choices = zip(shop.offers[shop.tasks["offer"]].tolist(), shop.tasks["end"].tolist(), strict=True)
        slots = [
            Slot(task, end - length, end, tuple((person, role) for role, _ in self._instance.jobs[task].needs))
            for task, ((person, length, _), end) in enumerate(choices)
        ]
        return Timetable(slots, [])

    def _weights(self, weight: float, steps: float, money: float) -> Weights:
        weight = min(max(weight, LEAST_WEIGHT), 1 - LEAST_WEIGHT)
        cost = (1 - weight) / money
        return Weights(weight / steps, cost, cost * max(1, THRIFT * len(self._tails)), self._instance.deadline)


def _shop(instance: Instance) -> Shop:
    solo = solo_for(instance, np.array([person.rate / 60 for person in instance.plan.people]))
    tasks, people = np.nonzero(solo.lengths >= 0)
    offers = np.zeros(len(tasks), OFFER)
    offers["person"], offers["length"], offers["cost"] = people, solo.lengths[tasks, people], solo.costs[tasks, people]
    edges = list(pairwise(solo.candidates.edges.tolist()))
    latest = _latest_ends(instance, [int(offers["length"][first:last].min()) for first, last in edges])
    rows = [(job.release, job.due, latest[task], *edges[task], 0, 0) for task, job in enumerate(instance.jobs)]
    nobody, scratch = len(instance.plan.people), np.zeros((3, len(rows)), np.int64)
    free_at = np.zeros(nobody + 1, np.int64)
    return Shop(table(rows, TASK), offers, solo.lists.before, solo.lists.after, nobody, free_at, scratch)


def _latest_ends(instance: Instance, lengths: list[int]) -> list[int]:
    latest = [min(job.due, instance.deadline) for job in instance.jobs]
    for task in reversed(instance.topological):
        for arc in instance.arcs_into[task]:
            latest[arc.source] = min(latest[arc.source], latest[task] - lengths[task])
    return latest
