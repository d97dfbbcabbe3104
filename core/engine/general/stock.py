"""The rows of an empty profile: people, equipment counters and outage flags, as the calendar leaves them."""

from typing import NamedTuple

import numpy as np

from core.engine.bits import packed, words_for
from core.engine.general.profile import USE
from core.engine.instance import Job
from core.engine.jit import Array, table
from core.engine.timeline import Timeline
from core.model.calendar import Interval

USABLE_BITS = 63


class Counter(NamedTuple):
    """A number packed into one word of a row. It is 0 in an outage."""

    word: int
    shift: int
    full: int
    outages: list[Interval]

    @property
    def guard(self) -> int:
        return 1 << (self.shift + self.full.bit_length())


class Stock:
    def __init__(self, timeline: Timeline) -> None:
        instance, plan = timeline.instance, timeline.instance.plan
        self._timeline = timeline
        self._counters: list[Counter] = []
        self._word, self._shift = words_for(len(plan.people)), 0
        demand = [0] * len(plan.equipment)
        for item, count in (use for job in instance.jobs for use in job.uses):
            demand[item] += count
        for item, count, _ in instance.carried.equipment:
            demand[item] += count
        self._equipment = [
            self._add(max(1, min(item.count, wanted)), timeline.steps_touched(item.outages))
            for item, wanted in zip(plan.equipment, demand, strict=True)
        ]
        self._flags: dict[tuple[Interval, ...], Counter] = {}
        self._skill_outages = {skill.id: timeline.steps_touched(skill.outages) for skill in plan.skills}
        self.uses_by_job = [self._uses(job) for job in instance.jobs]
        self.uses = table([use for uses in self.uses_by_job for use in uses], USE)
        spans = [*timeline.absences, *(counter.outages for counter in self._counters)]
        spans.append([(begin, min(end, timeline.horizon)) for _, _, (begin, end) in instance.carried.equipment])
        self.changes = np.array([edge for each in spans for span in each for edge in span], np.int64)

    def rows_at(self, steps: Array) -> Array:
        present = np.ones((len(steps), len(self._timeline.absences)), bool)
        for person, absences in enumerate(self._timeline.absences):
            if absences:
                present[:, person] = _outside(absences, steps)
        people = packed(present)
        rows = np.zeros((len(steps), self._word + bool(self._shift)), np.int64)
        rows[:, : people.shape[1]] = people
        for counter in self._counters:
            free = _outside(counter.outages, steps) * counter.full
            for item, count, span in self._timeline.instance.carried.equipment:
                if self._equipment[item] is counter:
                    free = np.maximum(free - count * ~_outside([span], steps), 0)
            rows[:, counter.word] |= counter.guard | free << counter.shift
        return rows

    def _add(self, full: int, outages: list[Interval]) -> Counter:
        width = full.bit_length() + 1
        if self._shift + width > USABLE_BITS:
            self._word, self._shift = self._word + 1, 0
        self._counters.append(Counter(self._word, self._shift, full, outages))
        self._shift += width
        return self._counters[-1]

    def _flag(self, outages: list[Interval]) -> Counter:
        if tuple(outages) not in self._flags:
            self._flags[tuple(outages)] = self._add(1, outages)
        return self._flags[tuple(outages)]

    def _uses(self, job: Job) -> list[tuple[int, int, int, int]]:
        roles = self._timeline.instance.roles
        closures = [self._skill_outages[roles[role].skill] for role, _ in job.needs]
        closures += [self._equipment[item].outages for item, count in job.uses if not count]
        flags = {flag[:2]: flag for flag in map(self._flag, filter(None, closures))}
        wants = [(self._equipment[item], count, count) for item, count in job.uses if count]
        by_word: dict[int, tuple[int, int, int]] = {}
        for counter, wanted, taken in wants + [(flag, 1, 0) for flag in flags.values()]:
            known = by_word.get(counter.word, (0, 0, 0))
            parts = wanted << counter.shift, taken << counter.shift, counter.guard
            by_word[counter.word] = known[0] | parts[0], known[1] | parts[1], known[2] | parts[2]
        return [(word, *use) for word, use in by_word.items()]


def _outside(spans: list[Interval], steps: Array) -> Array:
    outside: Array = np.searchsorted(np.array(spans, np.int64).ravel(), steps, side="right") % 2 == 0
    return outside
