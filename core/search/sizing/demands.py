"""A plan as the search over sizes sees it. A resource is a skill or a machine, and sizes are an array: skills first."""

import math

import numpy as np
from msgspec.structs import replace

from core.engine.instance import Instance
from core.engine.jit import Array
from core.engine.pools import Booking, name_people, pools_of
from core.engine.timeline import Timeline
from core.engine.timetable import Slot, to_schedule
from core.model.calendar import any_overlap, minutes_at
from core.model.plan import DAY, Equipment, Plan, Skill
from core.model.schedule import Schedule, Sizes
from core.model.stand_ins import MOST_STAND_INS, heads_needed, with_stand_ins
from core.search.horizon import longest_horizon

# Unit costs become whole prices of at most so many digits, so that sums of them are exact.
PRICE_DIGITS = 12
PRICE_DECIMALS = 6
OVERRUN = 1.5
WEEKEND = 3 * DAY


class Demands:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.skills = plan, len(plan.skills)
        self.resources: list[Skill | Equipment] = [*plan.skills, *plan.equipment]
        self.skill_index = {skill.id: index for index, skill in enumerate(plan.skills)}
        # By task and resource.
        self.counts = self._counts()
        self.least = self.counts.max(axis=0, initial=0)
        # In steps, where no break or shift's end draws a task out.
        self.lengths = np.array([-(-task.duration // plan.step) for task in plan.tasks], np.int64)
        # A count of 0 still keeps a task out of that machine's outages, which no counter shows.
        self.names_unused_machine = any(not count for task in plan.tasks for count in task.equipment.values())
        self.prices, self.price_unit = _whole_prices([resource.unit_cost for resource in self.resources])
        self.deadline = minutes_at(plan, plan.deadline or plan.start) // plan.step
        # With the least sizes, as far as the deadline.
        self.timeline = Timeline(Instance(self.staffed(self.least)), max(1, min(self.deadline, longest_horizon(plan))))
        # How far a trial may overrun and still be scored.
        self.trial_horizon = int(self.timeline.horizon * OVERRUN) + 8 + bool(plan.shifts) * WEEKEND // plan.step
        # Nothing is gained beyond all tasks at once, with a new crew for every turn.
        self.plenty = self.counts.sum(axis=0)
        self.plenty[: self.skills] = np.minimum(self.plenty[: self.skills] * len(self.timeline.turns), MOST_STAND_INS)
        self.plenty = np.maximum(self.plenty, self.least)

    def price(self, sizes: Array) -> int:
        return sum(price * size for price, size in zip(self.prices.tolist(), sizes.tolist(), strict=True))

    def record(self, sizes: Array) -> Sizes:
        pairs = [(resource.id, size) for resource, size in zip(self.resources, sizes.tolist(), strict=True)]
        return Sizes(skills=dict(pairs[: self.skills]), equipment=dict(pairs[self.skills :]))

    def array(self, sizes: Sizes) -> Array:
        skills = [sizes.skills.get(skill.id, 0) for skill in self.plan.skills]
        return np.array([*skills, *(sizes.equipment.get(item.id, 0) for item in self.plan.equipment)], np.int64)

    def staffed(self, sizes: Array) -> Plan:
        return replace(with_stand_ins(self.plan, self.record(sizes)), schedule=None, front=None)

    def heads_are_enough(self, timeline: Timeline) -> bool:
        """Whether any head counts that leave time for rest can be given names."""
        limited = self.plan.shifts and (self.plan.max_shifts_in_row or self.plan.max_week_minutes)
        return not limited and not any_overlap(timeline.turns)

    def sizes_for(self, timeline: Timeline, slots: list[Slot]) -> Array:
        """The fewest with which these pieces keep their times: those at work in a turn, and those who still rest."""
        pieces = np.array([slot[:3] for slot in slots], np.int64).reshape(-1, 3)
        times, people = _loads(pieces, self.counts[:, : self.skills])
        heads = np.zeros((len(timeline.turns) + 1, self.skills), np.int64)
        np.maximum.at(heads, timeline.last.searchsorted(times, side="right"), people)
        total = np.vstack([heads[-1:] * 0, heads[:-1].cumsum(axis=0)])
        rested = np.sort([turn.end + self.plan.min_rest for turn in timeline.turns])
        resting_since = rested.searchsorted([turn.start for turn in timeline.turns], side="right")
        payroll = (total[1:] - total[resting_since]).max(axis=0, initial=0)
        return np.concatenate([payroll, self._machines_for(pieces)])

    def schedule_of(self, sizes: Array, slots: list[Slot]) -> Schedule:
        """Name stand-ins for pieces that have none."""
        timeline = Timeline(Instance(self.staffed(sizes)), max((slot.end for slot in slots), default=0) + 1)
        instance, pools = timeline.instance, pools_of(timeline)
        pool_of = [next(n for n, pool in enumerate(pools) if pool[0] in role.paces) for role in instance.roles]
        crews = [tuple((pool_of[role], role) for role, n in job.needs for _ in range(n)) for job in instance.jobs]
        bookings = [Booking(task, start, end, crews[task]) for task, start, end, _ in slots]
        return to_schedule(timeline, name_people(timeline, pools, bookings))

    def _machines_for(self, pieces: Array) -> Array:
        """A task that holds its equipment has it from each piece's start to the next's."""
        held = pieces[np.lexsort((pieces[:, 1], pieces[:, 0]))]
        holds = np.array([task.holds_equipment for task in self.plan.tasks], bool)
        kept = np.flatnonzero((held[:-1, 0] == held[1:, 0]) & holds[held[:-1, 0]])
        held[kept, 2] = held[kept + 1, 1]
        return np.asarray(_loads(held, self.counts[:, self.skills :])[1].max(axis=0, initial=0))

    def _counts(self) -> Array:
        machines = {item.id: self.skills + index for index, item in enumerate(self.plan.equipment)}
        counts = np.zeros((len(self.plan.tasks), len(self.resources)), np.int64)
        for row, task in zip(counts, self.plan.tasks, strict=True):
            for skill, count in heads_needed(task).items():
                row[self.skill_index[skill]] = count
            for item, count in task.equipment.items() if task.duration else ():
                row[machines[item]] = count
        return counts


def slots_at(starts: Array, ends: Array) -> list[Slot]:
    """Each task in one piece."""
    return [Slot(task, *span) for task, span in enumerate(zip(starts.tolist(), ends.tolist(), strict=False))]


def _loads(pieces: Array, counts: Array) -> tuple[Array, Array]:
    """The steps at which a piece starts or ends, and how many of each column are in use from then on."""
    times, places = np.unique(pieces[:, 1:].ravel(), return_inverse=True)
    changes = np.zeros((len(times), counts.shape[1]), np.int64)
    np.add.at(changes, places[0::2], counts[pieces[:, 0]])
    np.subtract.at(changes, places[1::2], counts[pieces[:, 0]])
    return times, changes.cumsum(axis=0)


def _whole_prices(costs: list[float]) -> tuple[Array, float]:
    """Prices with no common factor, and the cost of a price of 1."""
    scale = 10.0 ** min(PRICE_DECIMALS, PRICE_DIGITS - math.ceil(math.log10(max([1.0, *costs]))))
    prices = [round(cost * scale) for cost in costs]
    common = math.gcd(*prices) or 1
    return np.array(prices, np.int64) // common, common / scale
