"""What both methods share: the network, the first stage's ranking, and the third stage as a decoder."""

import numpy as np

from core.engine.bounds import closures_of
from core.engine.chance import seeded
from core.engine.instance import Arc
from core.engine.jit import Array, table
from core.engine.timeline import Timeline
from core.methods.investment.kernels import AS_PUBLISHED, Manner, place_critical, place_others
from core.methods.investment.layout import ARC, CLOSURE, STATE, TASK, Layout, Network, open_windows
from core.methods.limits import EVERY_RULE, Rule, require
from core.search.run import Run
from core.search.sizing.bounds import fewest_sizes
from core.search.sizing.demands import Demands, slots_at
from core.search.sizing.smallest import Smallest, counted_answer

KEEPS = EVERY_RULE - {Rule.SHIFTS, Rule.OVERLAPPING_SHIFTS, Rule.BREAKS, Rule.ROSTER_LIMITS, Rule.REPLAN, Rule.STEADY}
# The priority rules, in the paper's order.
RULES = LONGEST, GREATEST_NEED, LEAST_FLOAT, EARLIEST_START = range(4)
# Between two looks at the clock, about so many cells of the load are read.
SLICE_CELLS = 3_000_000


class Placing:
    """Posts the earliest schedule at once. If even that is late, nothing is `possible`."""

    def __init__(self, run: Run) -> None:
        require(run.plan, run.options, KEEPS)
        self._run, self._demands, self._chance = run, Demands(run.plan), seeded(run.options.seed)
        self._smallest = Smallest(run, self._demands)
        self._smallest.raise_bound(self._demands.price(fewest_sizes(self._demands)))
        self.network = _network(self._demands)
        self._layout = layout = _layout(self._demands)
        # The critical path method knows neither outages nor the deadline.
        self.earliest, self.floats = self._plain_times()
        self.critical = np.array([task for task in self.network.topological if not self.floats[task]], np.int64)
        open_windows(self.network, layout)
        self.first_starts, self.last_starts = layout.earliest.copy(), layout.latest.copy()
        late = int((layout.earliest - layout.latest).max(initial=0))
        self.possible = not late
        self._moves = max(1, SLICE_CELLS // (layout.load.size + len(layout.starts) + 1))
        self._offer(late)
        if self.possible:
            # Loads the kernels before the clock starts.
            self.investment(self.critical[:0], self.critical[:0].copy())

    def ranking(self, leading: int = LONGEST) -> Array:
        """The tasks that are not critical. Each rule breaks the ties of the `leading` one and those before it."""
        lengths, needs = self.network.tasks["length"], self.network.counts.max(axis=1, initial=0)
        keys = -lengths, -needs, self.floats, self.earliest
        ranked = np.lexsort([*reversed(keys), keys[leading]])
        return np.asarray(ranked[self.floats[ranked] > 0], np.int64)

    def investment(self, order: Array, wishes: Array, manner: Manner = AS_PUBLISHED) -> float:
        """Infinite if the run ended first. `wishes` are repaired in place; a better schedule is posted."""
        network, layout, demands = self.network, self._layout, self._demands
        threshold = demands.price(demands.least)
        place_critical(network, layout, self.critical[: len(wishes)], wishes, threshold, self._chance)
        while not place_others(network, layout, order, manner, self._moves):
            if self._run.over:
                return np.inf
        price = demands.price(layout.peaks[len(order)])
        if price < self._smallest.best.price and len(order) + len(wishes) == len(layout.starts):
            self._offer(0)
        return price

    def _offer(self, late: int) -> None:
        slots = slots_at(self._layout.starts, self._layout.starts + self.network.tasks["length"])
        timeline = Timeline(self._demands.timeline.instance, max((slot.end for slot in slots), default=0) + 1)
        self._smallest.offer(counted_answer(self._demands, timeline, slots, late))

    def _plain_times(self) -> tuple[Array, Array]:
        tasks, layout = self.network.tasks.copy(), self._layout
        tasks["last_closure"] = tasks["first_closure"]
        network = self.network._replace(tasks=tasks)
        open_windows(network, layout)
        tasks["latest"] = (layout.earliest + tasks["length"]).max(initial=0) - tasks["length"]
        open_windows(network, layout)
        return layout.earliest.copy(), layout.latest - layout.earliest


def _network(demands: Demands) -> Network:
    timeline = demands.timeline
    instance, end = timeline.instance, min(timeline.horizon, demands.deadline)
    lengths: list[int] = demands.lengths.tolist()

    def distance(arc: Arc) -> int:
        return arc.from_finish * lengths[arc.source] - (-arc.lag // instance.step) - arc.to_finish * lengths[arc.target]

    tasks = []
    arcs: list[tuple[int, int]] = []
    closures: list[tuple[int, int]] = []
    # Outages past the deadline matter to a late schedule.
    for task, closed in enumerate(closures_of(Timeline(instance, demands.trial_horizon))):
        job, first_in, first_closure = instance.jobs[task], len(arcs), len(closures)
        arcs += [(arc.source, distance(arc)) for arc in instance.arcs_into[task]]
        first_out = len(arcs)
        arcs += [(arc.target, distance(arc)) for arc in instance.arcs_out[task]]
        closures += closed
        latest = min(min(end, job.due) - lengths[task], job.latest_start)
        ranges = first_in, first_out, first_out, len(arcs), first_closure, len(closures)
        tasks.append((lengths[task], job.release, latest, *ranges))
    order = np.array(instance.topological, np.int64)
    return Network(
        table(tasks, TASK), table(arcs, ARC), table(closures, CLOSURE), order, demands.counts, demands.prices
    )


def _layout(demands: Demands) -> Layout:
    (tasks, resources), steps = demands.counts.shape, demands.timeline.horizon + 1
    shapes = tasks, tasks, tasks, (resources, steps), (tasks + 1, resources), steps, steps
    return Layout._make([*(np.zeros(shape, np.int64) for shape in shapes), np.zeros(1, STATE)])
