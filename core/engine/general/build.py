"""From a timeline to the tables of a board."""

from bisect import bisect_left, bisect_right
from itertools import accumulate, pairwise

import numpy as np

from core.engine.bits import packed, words_for
from core.engine.general.board import HOLDER, LINK, MEMBER, PERIOD, PIECE, TASK, Board
from core.engine.general.crew import NEED, Crews
from core.engine.general.profile import Profile
from core.engine.general.rota import TURN, WEEK, Rota
from core.engine.general.stock import Stock
from core.engine.instance import NEVER, Instance, Job, minutes_for
from core.engine.jit import Array, table
from core.engine.prices import prices_of
from core.engine.tariff import Tariff
from core.engine.timeline import Clock, Timeline, clock_of

# Each stop needs room in the tables, so a task makes at most this many beyond those that it must.
MOST_CHOSEN_STOPS = 8
_JOB_FIELDS = """duration work fastest on_clock handover interruptions min_piece release due crew_size latest_start
    earliest_end holds_equipment held_since"""


def build_boards(timeline: Timeline, tariff: Tariff | None = None) -> tuple[Board, Board]:
    """A board, and its mirror image on which time runs back from the horizon."""
    instance, horizon, worked = timeline.instance, timeline.horizon, timeline.clock.worked
    stock = Stock(timeline)
    tasks = _tasks(timeline, stock)
    pieces = np.zeros(int(tasks["last_piece"].max(initial=0)), PIECE)
    members = np.zeros(int(((tasks["last_piece"] - tasks["first_piece"]) * tasks["crew_size"]).sum()), MEMBER)
    rota, crews = _rota(timeline), _crews(instance, tariff.wages if tariff else np.zeros(len(instance.plan.people)))
    if tariff:
        tasks["least_expense"], rota.turns["pay_factor"] = tariff.least_by_task, tariff.factors

    def board(backward: bool) -> Board:
        own, clock, first, last = tasks.copy(), timeline.clock, timeline.first, timeline.last
        arcs = instance.arcs_into
        if backward:
            clock, first, last = clock_of(worked[-1] - worked[::-1], clock.step), horizon - last, horizon - first
            arcs = [[arc.mirrored() for arc in arcs] for arcs in instance.arcs_out]
            own["release"], own["due"] = np.maximum(horizon - tasks["due"], 0), NEVER
            own["earliest_end"] = np.maximum(horizon - tasks["latest_start"], 0)
            own["latest_start"] = own["held_since"] = NEVER
        own["first_link"], own["last_link"] = _ranges([len(into) for into in arcs])
        links = table([(arc.source, *arc[2:]) for into in arcs for arc in into], LINK)
        periods, holders = _periods(first.tolist(), last.tolist())
        profile = _profile(clock, stock, [*first, *last], backward)
        parts = crews.free.copy(), clock, profile, rota, crews, bool(tariff and tariff.by_shift)
        return Board(own, links, periods, holders, pieces, members, *parts)

    return board(False), board(True)


def _ranges(sizes: list[int]) -> tuple[list[int], list[int]]:
    edges = [0, *accumulate(sizes)]
    return edges[:-1], edges[1:]


def _tasks(timeline: Timeline, stock: Stock) -> Array:
    jobs = timeline.instance.jobs
    tasks = np.zeros(len(jobs), TASK)
    for name in _JOB_FIELDS.split():
        tasks[name] = [getattr(job, name) for job in jobs]
    tasks["first_need"], tasks["last_need"] = _ranges([len(job.needs) for job in jobs])
    tasks["first_use"], tasks["last_use"] = _ranges([len(uses) for uses in stock.uses_by_job])
    extremes = {needs: _turn_extremes(timeline, needs) for needs in {job.needs for job in jobs}}
    tasks["sure_piece"] = [extremes[job.needs][0] for job in jobs]
    tasks["longest_piece"] = [extremes[job.needs][1] for job in jobs]
    slowly = np.array([minutes_for(job.duration, job.slowest) for job in jobs], np.int64)
    tasks["sure_pieces"] = np.minimum(-(-slowly // tasks["sure_piece"]), len(timeline.turns))
    tasks["must_split"] = (slowly > tasks["longest_piece"]) & (tasks["handover"] == 0)
    room = [_room_for_pieces(job, int(sure)) for job, sure in zip(jobs, tasks["sure_pieces"], strict=True)]
    tasks["first_piece"], tasks["last_piece"] = _ranges(room)
    tasks["first_member"] = _ranges([size * job.crew_size for size, job in zip(room, jobs, strict=True)])[0]
    return tasks


def _room_for_pieces(job: Job, sure_pieces: int) -> int:
    return 1 + min(job.interruptions, MOST_CHOSEN_STOPS + sure_pieces) + (2 * sure_pieces + 3) * job.handover


def _turn_extremes(timeline: Timeline, needs: tuple[tuple[int, int], ...]) -> tuple[int, int]:
    """The least and the most working minutes among the turns in which a crew could be rostered."""
    minutes = timeline.clock.worked[timeline.last] - timeline.clock.worked[timeline.first]
    usable = minutes > 0
    for role, count in needs:
        usable &= timeline.allowed[:, list(timeline.instance.roles[role].paces)].sum(axis=1) >= count
    whole = usable & (timeline.first > 0) & (timeline.last < timeline.horizon)
    if not usable.any():
        return 1, 1
    return int(minutes[whole if whole.any() else usable].min()), int(minutes[usable].max())


def _periods(first: list[int], last: list[int]) -> tuple[Array, Array]:
    edges = sorted({*first, *last})
    held_by: list[list[int]] = [[] for _ in edges]
    for turn in sorted(range(len(first)), key=lambda turn: -last[turn]):
        for period in range(bisect_left(edges, first[turn]), bisect_left(edges, last[turn])):
            held_by[period].append(turn)
    periods: list[tuple[int, ...]] = []
    holders: list[tuple[int, ...]] = []
    for span, turns in zip(pairwise(edges), held_by, strict=False):
        if turns:
            periods.append((*span, len(holders), len(holders) + len(turns)))
            holders += [(turn, last[turn]) for turn in turns]
    return table(periods, PERIOD), table(holders, HOLDER)


def _profile(clock: Clock, stock: Stock, turn_edges: list[int], backward: bool) -> Profile:
    horizon, works = clock.horizon, np.diff(clock.worked) > 0
    work_resumes = np.flatnonzero(works[1:] & ~works[:-1]) + 1
    changes = horizon - stock.changes if backward else stock.changes
    steps = np.unique(np.concatenate([[0, horizon], turn_edges, work_resumes, changes]).astype(np.int64))
    base_rows = stock.rows_at(horizon - 1 - steps[:-1] if backward else steps[:-1])
    rows = np.zeros((horizon + 1, base_rows.shape[1]), np.int64)
    marks = np.zeros(words_for(horizon + 1), np.int64)
    return Profile(rows, np.zeros(horizon + 1, np.int32), marks, steps, base_rows, stock.uses)


def _rota(timeline: Timeline) -> Rota:
    plan = timeline.instance.plan
    limited = bool(plan.shifts and (plan.max_shifts_in_row or plan.max_week_minutes))
    starts = [turn.start for turn in timeline.turns]
    days = [timeline.day_of(turn) - timeline.day_of(timeline.turns[0]) + WEEK for turn in timeline.turns]
    longest = max((turn.end - turn.start for turn in timeline.turns), default=0)
    near_days = max(WEEK, plan.max_shifts_in_row or 0) if limited else -1
    turns = []
    for (start, end, _), day in zip(timeline.turns, days, strict=True):
        clash = bisect_right(starts, start - longest - plan.min_rest), bisect_left(starts, end + plan.min_rest)
        near = min(clash[0], bisect_left(days, day - near_days)), max(clash[1], bisect_right(days, day + near_days))
        turns.append((start, end + plan.min_rest, end - start, day, *clash, *near, 1.0))
    allowed = packed(timeline.allowed)
    by_day = np.zeros((len(plan.people) * limited, max(days, default=0) + WEEK + 1), np.int64)
    return Rota(
        table(turns, TURN),
        allowed,
        # Without shifts, calling someone in costs nothing.
        packed(timeline.fixed if plan.shifts else timeline.allowed),
        allowed.copy(),
        allowed.copy(),
        by_day,
        by_day.copy(),
        plan.max_shifts_in_row or NEVER,
        plan.max_week_minutes or NEVER,
    )


def _crews(instance: Instance, wages: Array) -> Crews:
    size = len(instance.plan.people)
    paces = instance.paces()
    largest = max((job.crew_size for job in instance.jobs), default=0)
    return Crews(
        table([need for job in instance.jobs for need in job.needs], NEED),
        packed(paces > 0),
        paces,
        prices_of(instance),
        wages,
        float(wages.max(initial=0)),
        instance.plan.crew_pace == "slowest",
        *(np.zeros(words_for(size), np.int64) for _ in range(4)),
        *(np.zeros(largest + 1, np.int64) for _ in range(4)),
    )
