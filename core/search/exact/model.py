"""A CP-SAT model of a plan whose tasks each run in one piece, staffed from pools.

It leaves out the limits on shifts in a row and hours in a week. That keeps its bound true, and its schedules go
through the checker like any other.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any

from ortools.sat.python import cp_model

from core.engine.instance import Arc, Job
from core.engine.pools import Booking, head_counts
from core.model.calendar import merged, without
from core.search.exact.choices import Choices, Crew

# A number, a variable or a sum of them.
Term = Any


@dataclass
class TaskTerms:
    start: Term
    end: Term = 0
    whole: Term = None
    # How many of a pool fill a role, by (pool, role).
    places: dict[tuple[int, int], Term] = field(default_factory=dict)


class Model:
    """Tasks in `settled` keep their crew. `guide` is a schedule to hint; it ends by `latest`."""

    def __init__(
        self,
        choices: Choices,
        bound: int,
        latest: int,
        guide: dict[int, Booking],
        settled: frozenset[int] = frozenset(),
    ) -> None:
        self.cp: Any = cp_model.CpModel()
        self._choices, self._timeline, self._instance = choices, choices.timeline, choices.instance
        self._latest, self._guide = latest, guide
        self._loads: dict[int, list[tuple[Term, Term]]] = defaultdict(list)
        self._energy: dict[int, list[Term]] = defaultdict(list)
        self._worked_at: dict[tuple[int, bool], Term] = {}
        self.finish = self._variable(min(bound, latest), latest, max((b.end for b in guide.values()), default=None))
        self.tasks = [self._add_task(task, job, task in settled) for task, job in enumerate(self._instance.jobs)]
        for arc in self._instance.arcs:
            self._add_link(arc)
        heads = head_counts(self._timeline, list(guide.values()))
        for pool in self._loads:
            self._add_pool(pool, heads)
        self._add_equipment()
        self._add_groups()
        self.cp.minimize(self.finish)

    def bookings(self, solver: Any) -> list[Booking]:
        found = []
        for task, (terms, job) in enumerate(zip(self.tasks, self._instance.jobs, strict=True)):
            filled = [place for place, count in terms.places.items() for _ in range(solver.value(count))]
            crew = tuple(place for role, _ in job.needs for place in filled if place[1] == role)
            found.append(Booking(task, solver.value(terms.start), solver.value(terms.end), crew))
        return found

    def _variable(self, low: int, high: int, hint: int | None) -> Term:
        variable = self.cp.new_int_var(low, max(low, high), "")
        if hint is not None and self._guide:
            self.cp.add_hint(variable, int(hint))
        return variable

    def _one_of(self, hints: list[bool]) -> list[Term]:
        if len(hints) == 1:
            return [1]
        literals = [self._variable(0, 1, hint) for hint in hints]
        self.cp.add_exactly_one(literals)
        return literals

    def _interval(self, start: Term, length: int, literal: Term) -> Term:
        if isinstance(literal, int):
            return self.cp.new_fixed_size_interval_var(start, length, "")
        return self.cp.new_optional_fixed_size_interval_var(start, length, literal, "")

    def _add_task(self, task: int, job: Job, settled: bool) -> TaskTerms:
        choices, known = self._choices, self._guide.get(task, Booking(task, 0, 0, ()))
        terms = TaskTerms(self._variable(choices.earliest.starts[task], self._latest, known.start))
        crews: list[Crew | None] = [None]
        if settled:
            crews = [known.crew]
        elif job.fastest != job.slowest:
            crews = list(choices.crews(job.needs))
        ways = [
            (crew, timing)
            for crew in crews
            for timing in choices.timings(task, choices.minutes_of(job, crew) if crew else job.least_minutes)
        ]
        hints = [t.length == known.end - known.start and sorted(c or known.crew) == sorted(known.crew) for c, t in ways]
        literals = self._one_of(hints)
        lengths = [timing.length for _, timing in ways]
        for (_, timing), literal in zip(ways, literals, strict=True):
            domain = cp_model.Domain.from_intervals(timing.starts)
            self.cp.add_linear_expression_in_domain(terms.start, domain).only_enforce_if(_given(literal))
        self._add_span(terms, lengths, literals, known)
        if crews == [None]:
            self._add_counted_crew(terms, job, min(lengths, default=0), known)
        else:
            self._add_listed_crews(terms, [crew or () for crew, _ in ways], lengths, literals)
        self.cp.add(terms.end <= self.finish)
        if job.due < self._latest:
            self.cp.add(terms.end <= job.due)
        return terms

    def _add_span(self, terms: TaskTerms, lengths: list[int], literals: list[Term], known: Booking) -> None:
        if len(set(lengths)) == 1:
            terms.end, terms.whole = terms.start + lengths[0], self._interval(terms.start, lengths[0], 1)
            return
        size = self._variable(min(lengths, default=0), max(lengths, default=0), known.end - known.start)
        self.cp.add(size == sum(length * literal for length, literal in zip(lengths, literals, strict=True)))
        terms.end = self._variable(0, self._latest, known.end)
        terms.whole = self.cp.new_interval_var(terms.start, size, terms.end, "")

    def _add_listed_crews(self, terms: TaskTerms, crews: list[Crew], lengths: list[int], literals: list[Term]) -> None:
        for crew, length, literal in zip(crews, lengths, literals, strict=True):
            interval = self._interval(terms.start, length, literal)
            for place, count in Counter(crew).items():
                terms.places[place] = terms.places.get(place, 0) + count * literal
            for pool, count in Counter(pool for pool, _ in crew).items():
                self._loads[pool].append((interval, count))
                self._energy[pool].append(length * count * literal)

    def _add_counted_crew(self, terms: TaskTerms, job: Job, shortest: int, known: Booking) -> None:
        """All crews are equally fast, so they need not be listed: a count for each pool and role says enough."""
        choices, from_pool = self._choices, defaultdict(list)
        for role, count in job.needs:
            pools = choices.pools_for[role]
            for pool in pools:
                most, hint = min(count, len(choices.pools[pool])), known.crew.count((pool, role))
                terms.places[pool, role] = count if len(pools) == 1 else self._variable(0, most, hint)
                from_pool[pool].append(terms.places[pool, role])
            if len(pools) > 1:
                self.cp.add(sum(terms.places[pool, role] for pool in pools) == count)
        for pool, counts in from_pool.items():
            demand, size = sum(counts), len(choices.pools[pool])
            if not isinstance(demand, int):
                demand = self._variable(0, min(size, job.crew_size), sum(place[0] == pool for place in known.crew))
                self.cp.add(demand == sum(counts))
            self._energy[pool].append(shortest * demand)
            if isinstance(demand, int) or min(size, job.crew_size) > 1:
                self._loads[pool].append((terms.whole, demand))
            else:
                length = terms.whole.size_expr()
                self._loads[pool].append(
                    (self.cp.new_optional_interval_var(terms.start, length, terms.end, demand, ""), 1)
                )

    def _point(self, task: int, finish: bool) -> Term:
        return self.tasks[task].end if finish else self.tasks[task].start

    def _worked(self, task: int, finish: bool) -> Term:
        if (task, finish) not in self._worked_at:
            worked, known = self._timeline.clock.worked[: self._latest + 1].tolist(), self._guide.get(task)
            hint = known and worked[min(known.end if finish else known.start, self._latest)]
            self._worked_at[task, finish] = self._variable(0, worked[-1], hint)
            self.cp.add_element(self._point(task, finish), worked, self._worked_at[task, finish])
        return self._worked_at[task, finish]

    def _add_link(self, arc: Arc) -> None:
        gap = self._point(arc.target, arc.to_finish) - self._point(arc.source, arc.from_finish)
        plan = self._instance.plan
        if arc.elapsed or not arc.lag or not (plan.shifts or plan.breaks):
            self.cp.add(gap >= -(-arc.lag // plan.step))
        else:
            self.cp.add(self._worked(arc.target, arc.to_finish) - self._worked(arc.source, arc.from_finish) >= arc.lag)
            if arc.lag > 0:
                self.cp.add(gap >= -(-arc.lag // plan.step))

    def _add_pool(self, pool: int, heads: dict[tuple[int, int], int]) -> None:
        people, load = self._choices.pools[pool], self._loads[pool]
        absences = self._timeline.absences[people[0]]
        load += [(self._interval(begin, end - begin, 1), len(people)) for begin, end in absences]
        if self._instance.plan.shifts:
            self._add_roster(pool, heads)
        self._add_capacity(load, len(people))
        self.cp.add(sum(self._energy[pool]) <= len(people) * self.finish)

    def _add_roster(self, pool: int, hints: dict[tuple[int, int], int]) -> None:
        """Those off duty take up room. Rest makes turns intervals, so any head counts within the pool can be named."""
        timeline, people = self._timeline, self._choices.pools[pool]
        size, absences, rest = len(people), merged(timeline.absences[people[0]]), self._instance.plan.min_rest
        on_duty: list[tuple[int, Term]] = []
        supply = []
        for turn, (first, last) in enumerate(zip(timeline.first.tolist(), timeline.last.tolist(), strict=True)):
            fixed = bool(timeline.fixed[turn, people[0]])
            if first >= self._latest and not fixed:
                continue
            fewest = 0 if timeline.allowed[turn, people[0]] else size
            off = self._variable(fewest, 0 if fixed else size, 0 if fixed else size - hints.get((turn, pool), 0))
            for begin, end in without([(first, last)], absences):
                self._loads[pool].append((self._interval(begin, end - begin, 1), off))
            supply.append((size - off) * max(0, min(last, self._latest) - first))
            on_duty = [duty for duty in on_duty if duty[0] > timeline.turns[turn].start]
            on_duty.append((timeline.turns[turn].end + rest, size - off))
            self.cp.add(sum(count for _, count in on_duty) <= size)
        self.cp.add(sum(self._energy[pool]) <= sum(supply))

    def _add_capacity(self, load: list[tuple[Term, Term]], size: int) -> None:
        if size == 1 and all(isinstance(demand, int) and demand == 1 for _, demand in load):
            self.cp.add_no_overlap([interval for interval, _ in load])
        elif load:
            self.cp.add_cumulative([interval for interval, _ in load], [demand for _, demand in load], size)

    def _add_equipment(self) -> None:
        loads = defaultdict(list)
        for terms, job in zip(self.tasks, self._instance.jobs, strict=True):
            for item, count in job.uses:
                loads[item].append((terms.whole, count))
        for item, load in loads.items():
            self._add_capacity(load, self._instance.plan.equipment[item].count)

    def _add_groups(self) -> None:
        """Implied by the pools, but they bite before any crew is chosen."""
        for size, roles in self._choices.groups:
            demands = [sum(count for role, count in job.needs if role in roles) for job in self._instance.jobs]
            self._add_capacity(
                [(t.whole, demand) for t, demand in zip(self.tasks, demands, strict=True) if demand], size
            )


def _given(literal: Term) -> list[Term]:
    return [] if isinstance(literal, int) else [literal]
