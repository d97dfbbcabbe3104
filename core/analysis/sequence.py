"""The order of work in a schedule: which piece hands each person and each unit of equipment on to which."""

from collections import defaultdict
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import pairwise
from typing import NamedTuple

from core.analysis.bookings import Booking, Bookings
from core.model.problem import Ref

# A task, and the number of one of its pieces.
Part = tuple[str, int]


class Handoff(NamedTuple):
    giver: Part
    taker: Part
    what: Ref


class Sequence:
    def __init__(self, bookings: Bookings) -> None:
        self.given: dict[Part, list[Handoff]] = defaultdict(list)
        self.taken: dict[Part, list[Handoff]] = defaultdict(list)
        for person, diary in bookings.people.items():
            self._add(Ref("person", person), pairwise(diary.bookings))
        for item, diary in bookings.equipment.items():
            self._add(Ref("equipment", item), _unit_by_unit(diary.bookings, bookings.counts[item]))

    def _add(self, what: Ref, pairs: Iterator[tuple[Booking, Booking]]) -> None:
        for giver, taker in pairs:
            if giver.task != taker.task:
                handoff = Handoff((giver.task, giver.last), (taker.task, taker.first), what)
                self.given[handoff.giver].append(handoff)
                self.taken[handoff.taker].append(handoff)


def _unit_by_unit(uses: list[Booking], count: int) -> Iterator[tuple[Booking, Booking]]:
    """Each use takes the units that have been idle longest."""
    # Since when units are free, who had them, and how many.
    free = [(-1, -1, count)]
    for number, use in enumerate(uses):
        wanted = use.units
        while wanted and free:
            since, giver, units = heappop(free)
            if giver >= 0:
                yield uses[giver], use
            if units > wanted:
                heappush(free, (since, giver, units - wanted))
            wanted -= min(units, wanted)
        heappush(free, (use.end, number, use.units - wanted))
