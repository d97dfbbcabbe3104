"""Real float: how much later each task can start with the same finish, crews, roster and order of work.

Tasks are pushed as late as they go, the last first. Each move keeps every rule, so the result is a valid schedule.
"""

from collections import Counter
from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from math import ceil, floor

from core.analysis.bookings import Bookings, Slot, point, runs_on_the_clock
from core.analysis.sequence import Sequence
from core.model.calendar import Interval, merged, without
from core.model.plan import Task
from core.rules.layout import Stretch
from core.rules.stops import is_handover
from core.rules.work import TOLERANCE

# Split tasks that take turns could otherwise push each other along, a step at a time.
MOST_MOVES = 10


def latest_pieces(bookings: Bookings, sequence: Sequence) -> dict[str, list[Stretch]]:
    """Each task's pieces at their latest. History and pinned starts stay where they are."""
    return _Pusher(bookings, sequence).pushed()


class _Pusher:
    def __init__(self, bookings: Bookings, sequence: Sequence) -> None:
        self._bookings, self._sequence, self._layout = bookings, sequence, bookings.layout
        self._placed = dict(self._layout.stretches)

    def pushed(self) -> dict[str, list[Stretch]]:
        placed, moves = self._placed, Counter[str]()
        queue = [self._turn_of(task) for task in placed]
        queued = set(placed)
        heapify(queue)
        while queue:
            task = self._layout.tasks[heappop(queue)[-1]]
            queued.remove(task.id)
            if self._bookings.is_history(task.id) or (task.pin and task.pin.start) or moves[task.id] == MOST_MOVES:
                continue
            if (later := self._later(task)) and later != placed[task.id]:
                placed[task.id] = later
                moves[task.id] += 1
                for other in set(self._before(task.id)) - queued:
                    queued.add(other)
                    heappush(queue, self._turn_of(other))
        return placed

    def _turn_of(self, task: str) -> tuple[int, int, str]:
        pieces = self._layout.stretches[task]
        return -pieces[-1].end, -pieces[0].start, task

    def _before(self, task: str) -> Iterator[str]:
        yield from (self._bookings.plan.links[index].source for index in self._bookings.links_to[task])
        for number in range(len(self._placed[task])):
            yield from (handoff.giver[0] for handoff in self._sequence.taken.get((task, number), ()))

    def _limits(self, task: Task) -> tuple[int, int]:
        """The latest start and end that the finish, its due date and its links allow."""
        bookings, layout = self._bookings, self._layout
        limits = {"S": layout.finish, "F": layout.finish}
        for moment in filter(None, (task.due, bookings.plan.deadline)):
            limits["F"] = min(limits["F"], layout.minutes(moment))
        for link in (bookings.plan.links[index] for index in bookings.links_from[task.id]):
            later = point(self._placed[link.target], link.type[1])
            latest = later - link.lag if link.elapsed or not link.lag else bookings.before_working(later, link.lag)
            limits[link.type[0]] = min(limits[link.type[0]], latest)
        if task.holds_equipment and len(own := self._placed[task.id]) > 1:
            outages = (begin for item in task.equipment for begin, _ in bookings.outages[item] if begin >= own[-1].end)
            limits["F"] = min([limits["F"], *outages])
        return bookings.down(limits["S"]), bookings.down(limits["F"])

    def _later(self, task: Task) -> list[Stretch] | None:
        own = self._placed[task.id]
        last_start, end = self._limits(task)
        slots: list[Slot] = []
        room_since = own[-1].start
        for number, piece in reversed(list(enumerate(own))):
            takers = (handoff.taker for handoff in self._sequence.given.get((task.id, number), ()))
            end = min([end, *(self._placed[taker][place].start for taker, place in takers)])
            stops = number < len(own) - 1 and is_handover(self._layout, self._bookings.cover, task, piece)
            since, end, stop = self._slid(task, piece, end if number else min(end, last_start), end, stops)
            room_since = room_since if slots else since
            slots.insert(0, (end, stop, piece.crew))
        if len(own) > 1 and stops:
            slots = self._handed_over_sooner(task, slots, last_start, room_since)
        later = self._bookings.filled(task, slots)
        return later if later and len(later) == len(own) and later[-1].end >= own[-1].end else None

    def _slid(self, task: Task, piece: Stretch, last_start: int, last_end: int, stops: bool) -> tuple[int, int, int]:
        """The latest room for a piece: since when its crew is there, its start and its end."""
        bookings, whole = self._bookings, len(self._placed[task.id]) == 1
        worked = piece.worked
        if whole and not runs_on_the_clock(task):
            worked = max(1, ceil((task.duration - TOLERANCE) / bookings.pace(piece.crew)))
        for begin, end in self._rooms(task, piece, bookings.down(last_end)) if last_end > piece.end else ():
            if runs_on_the_clock(task):
                start = bookings.down(min(end - worked, last_start))
                stop = start + worked
            else:
                start = bookings.down(min(bookings.before_working(bookings.down(end), worked), last_start))
                stop = bookings.down(end) if stops else bookings.up(bookings.after_working(start, worked))
            moved = Stretch(start, stop, self._layout.worked(task, start, stop), piece.crew)
            alike = whole or (moved.worked == worked and (not stops or self._is_handover(task, moved)))
            if alike and start >= max(begin, piece.start) and stop >= piece.end:
                return bookings.up(max(begin, piece.start)), start, stop
        return piece.start, piece.start, piece.end

    def _is_handover(self, task: Task, piece: Stretch) -> bool:
        return is_handover(self._layout, self._bookings.cover, task, piece)

    def _rooms(self, task: Task, piece: Stretch, last: int) -> list[Interval]:
        """The spans from a piece's start on in which its crew and equipment are there, the latest first."""
        bookings, rooms = self._bookings, [(piece.start, last)]
        if not task.duration:
            return rooms
        if bookings.plan.shifts and not task.unattended:
            for turns in [bookings.rotas[member.person] for member in piece.crew] or [self._layout.calendar.turns]:
                rooms = [(max(a, t.start), min(b, t.end)) for a, b in rooms for t in turns if t.start < b and a < t.end]
        blocked = [span for item in task.equipment for span in bookings.outages[item]]
        for member in piece.crew:
            blocked += bookings.absences[member.person] + bookings.skill_outages[member.skill]
        if blocked:
            holes = merged(blocked)
            rooms = [part for room in rooms for part in without([room], holes)]
        return sorted(rooms, key=lambda room: (-room[1], room[0]))

    def _handed_over_sooner(self, task: Task, slots: list[Slot], last_start: int, room_since: int) -> list[Slot]:
        """A first piece that must end with its shift starts later by leaving more work to the last."""
        bookings, worked = self._bookings, self._layout.worked
        (start, stop, crew), (last, end, last_crew) = slots[0], slots[-1]
        since, ratio = max(room_since, slots[-2][1]), bookings.pace(last_crew) / bookings.pace(crew)
        given = min(floor(worked(task, since, last) * ratio), worked(task, start, stop) - max(task.min_piece, 1))
        later = bookings.down(min(bookings.before_working(start, -given), last_start)) if given > 0 else start
        if later <= start:
            return slots
        sooner = bookings.down(bookings.before_working(last, ceil(worked(task, start, later) / ratio - TOLERANCE)))
        return [(later, stop, crew), *slots[1:-1], (max(since, min(sooner, last)), end, last_crew)]
