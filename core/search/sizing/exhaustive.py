"""Proofs for small plain plans: each way to spend less than the best answer is shown to miss a date, or to keep all."""

import threading

import numpy as np

from core.engine.bounds import closures_of
from core.engine.jit import Array, table
from core.engine.pooled.lanes import WINDOW
from core.search.sizing.demands import Demands, slots_at
from core.search.sizing.smallest import Smallest, counted_answer
from core.search.sizing.tree import FOUND, NODE, SEARCHING, STATE, TASK, Tree, explore

# Beyond these, the search would not end in any useful time.
MOST_TASKS = 40
MOST_CANDIDATES = 50_000
LONGEST_HORIZON = 20_000
NODES_PER_SLICE = 60_000
# Setting up a tree takes about as long as so many nodes.
SETUP_NODES = 500
BUCKETS = 2**16
MEMORY_WORDS = 2**22


def suits_tree(demands: Demands) -> bool:
    plan, instance = demands.plan, demands.timeline.instance
    return (
        len(plan.tasks) <= MOST_TASKS
        and demands.deadline <= min(demands.timeline.horizon, LONGEST_HORIZON)
        and not (plan.shifts or plan.breaks or demands.names_unused_machine)
        and not any(job.interruptions for job in instance.jobs)
        and all(arc.plain for arc in instance.arcs)
    )


def fullest_sizes(demands: Demands, fewest: Array, budget: int) -> Array | None:
    """A row for each choice of sizes within the budget to which nothing can be added. None if there are too many."""
    prices, plenty = demands.prices, demands.plenty
    rows = np.where(prices > 0, fewest, plenty)[None]
    free_to_grow = [resource for resource in np.argsort(-prices).tolist() if rows[0, resource] < plenty[resource]]
    for resource in free_to_grow:
        more = np.minimum((budget - rows @ prices) // prices[resource], plenty[resource] - fewest[resource])
        if resource != free_to_grow[-1]:
            ways = more + 1
            if ways.sum() > MOST_CANDIDATES:
                return None
            rows, more = rows.repeat(ways, axis=0), np.arange(ways.sum()) - (ways.cumsum() - ways).repeat(ways)
        rows[:, resource] += more
    can_grow = (rows < plenty) & (prices <= (budget - rows @ prices)[:, None])
    return np.asarray(rows[~can_grow.any(axis=1)])


class Candidates:
    """The sizes that are still to be tried, shared by the threads. When all have failed, the best answer is proved."""

    def __init__(self, smallest: Smallest) -> None:
        self._smallest, self._lock = smallest, threading.Lock()
        self._price: int | None = None
        self._waiting: list[Array] = []
        self._open: set[bytes] = set()
        self._failed = np.zeros((0, len(smallest.fewest)), np.int64)

    def take(self) -> Array | None:
        """Those most like the best answer come first, since they are the likeliest to do."""
        with self._lock:
            self._catch_up()
            while self._waiting:
                sizes = self._waiting.pop()
                if not (self._failed >= sizes).all(axis=1).any():
                    return sizes
                self._close(sizes)
            return None

    def fail(self, sizes: Array) -> None:
        with self._lock:
            self._failed = np.vstack([self._failed, sizes])
            self._close(sizes)

    def _close(self, sizes: Array) -> None:
        if sizes.tobytes() in self._open:
            self._open.remove(sizes.tobytes())
            if not self._open and self._price is not None:
                self._smallest.raise_bound(self._price)

    def _catch_up(self) -> None:
        smallest, best = self._smallest, self._smallest.best
        if best.late or best.price == self._price or best.price <= smallest.demands.price(smallest.fewest):
            return
        rows = fullest_sizes(smallest.demands, smallest.fewest, best.price - 1)
        self._price, self._waiting = best.price, []
        if rows is not None and _widths(rows.max(axis=0)).sum() < 64:
            self._waiting = list(rows[np.argsort(-np.abs(rows - best.sizes) @ smallest.demands.prices, kind="stable")])
        self._open = {sizes.tobytes() for sizes in self._waiting}


class TreeSearch:
    share, useful = 30.0, True

    def __init__(self, smallest: Smallest, candidates: Candidates) -> None:
        self._smallest, self._candidates, demands = smallest, candidates, smallest.demands
        self._order, self._tasks = _numbered_tasks(demands)
        self._counts, self._steps = demands.counts[self._order], np.arange(demands.deadline + 1)
        self._due_work = np.clip(self._steps[:, None] - self._tasks["latest"], 0, self._tasks["length"]) @ self._counts
        self._in_service = np.ones((demands.deadline, len(demands.resources)), bool)
        for column, resource in zip(self._in_service.T, demands.resources, strict=True):
            for closes, opens in demands.timeline.steps_touched(resource.outages):
                column[closes:opens] = False
        self._memory = np.zeros(MEMORY_WORDS, np.int64)
        self._trial: tuple[Array, Tree] | None = None
        # Loads the kernels before the clock starts.
        explore(self._tree_for(demands.least * 0))

    def step(self) -> None:
        smallest, effort = self._smallest, NODES_PER_SLICE
        while effort > 0 and not smallest.proved and (trial := self._next_trial()):
            sizes, tree = trial
            tree.state["effort"] = effort
            outcome = explore(tree)
            effort = int(tree.state["effort"][0]) - SETUP_NODES
            self._trial = trial if outcome == SEARCHING else None
            if outcome == FOUND:
                back = np.argsort(self._order)
                slots = slots_at((tree.ends - self._tasks["length"])[back], tree.ends[back])
                smallest.offer(counted_answer(smallest.demands, smallest.demands.timeline, slots), self)
            elif outcome != SEARCHING:
                self._candidates.fail(sizes)

    def _next_trial(self) -> tuple[Array, Tree] | None:
        if self._trial and self._smallest.demands.price(self._trial[0]) < self._smallest.best.price:
            return self._trial
        sizes = self._candidates.take()
        return None if sizes is None else (sizes, self._tree_for(sizes))

    def _tree_for(self, sizes: Array) -> Tree:
        widths, (tasks, resources) = _widths(sizes), self._counts.shape
        ones, supply = 1 << widths.cumsum() - widths, self._in_service * sizes
        guards = int((ones << widths - 1).sum())
        self._tasks["demand"] = self._counts @ ones
        supplied = np.vstack([sizes * 0, supply.cumsum(axis=0)])
        # What is due by some later step, less all that could be done until then.
        owed = np.maximum.accumulate((self._due_work - supplied)[::-1])[::-1] + supplied
        nodes, state = np.zeros(tasks + 1, NODE), np.zeros(1, STATE)
        nodes["move"] = state["depth"] = -1
        return Tree(
            tasks=self._tasks,
            counts=self._counts,
            owed=owed,
            free=np.append(supply @ ones, np.zeros(2 * WINDOW, np.int64)) | guards,
            guards=guards,
            ends=np.zeros(tasks, np.int64),
            nodes=nodes,
            moves=np.zeros((tasks + 1, tasks), np.int64),
            work=np.zeros((tasks + 1, resources), np.int64),
            buckets=np.zeros(BUCKETS, np.int32),
            memory=self._memory,
            state=state,
        )


def _widths(sizes: Array) -> Array:
    """The bits of each packed counter, with its guard."""
    return np.array([size.bit_length() + 1 for size in sizes.tolist()], np.int64)


def _numbered_tasks(demands: Demands) -> tuple[Array, Array]:
    """The plan's tasks in order of latest start, which keeps the links, and a row for each in that order."""
    instance, closures = demands.timeline.instance, closures_of(demands.timeline)
    lengths, latest = demands.lengths.tolist(), dict[int, int]()
    for task in reversed(instance.topological):
        job = instance.jobs[task]
        end = min(demands.deadline, job.due, *(latest[arc.target] for arc in instance.arcs_out[task]))
        latest[task] = min(end - lengths[task], job.latest_start)
        for closes, opens in reversed(closures[task]):
            if closes - lengths[task] < latest[task] < opens:
                latest[task] = closes - lengths[task]
    order = sorted(instance.topological, key=latest.__getitem__)
    before = [sum({1 << order.index(arc.source) for arc in arcs}) for arcs in instance.arcs_into]
    rows = [(lengths[task], 0, instance.jobs[task].release, latest[task], before[task]) for task in order]
    return np.array(order, np.int64), table(rows, TASK)
