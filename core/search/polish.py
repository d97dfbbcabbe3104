"""Among schedules that finish equally soon, moving to one that a lead would like."""

from collections import Counter
from collections.abc import Callable

import numpy as np

from core.engine.bits import packed
from core.engine.general.build import build_boards
from core.engine.general.decoder import read_board, roster_bits, write_board
from core.engine.general.genes import CHEAP, PATIENCE, QUICK, THRIFTY, UNBROKEN
from core.engine.general.polish import MOST_LIFTED, MOVE, Kept, load, try_moves
from core.engine.jit import Array, table
from core.engine.lists import lists_for, reorder
from core.engine.tariff import Tariff
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable

# Someone busy for less than this share of a turn is sent home, if others can take the work.
LITTLE_WORK = 0.35
MOVES_PER_SLICE = 200
MOST_ROUNDS = 12


class Polisher:
    def __init__(self, timeline: Timeline, tariff: Tariff | None = None) -> None:
        self._timeline, self._lists = timeline, lists_for(timeline.instance)
        self._board = build_boards(timeline, tariff)[0]
        # Without shifts the search has everyone on duty; here only those who have work.
        self._board.rota.fixed[:] = packed(timeline.fixed)
        self._genes = (QUICK, THRIFTY, CHEAP, CHEAP | PATIENCE) if tariff else (QUICK, THRIFTY)
        # Loads the kernels before any clock starts.
        load(self._board, self._board.rota.fixed)
        try_moves(self._board, self._kept(0), table([], MOVE), self._by_start())

    def polished(self, timetable: Timetable, out_of_time: Callable[[], bool]) -> Timetable:
        """Fewer pieces, then fewer people called in for little work, then no needless waiting."""
        timeline, board = self._timeline, self._board
        if not write_board(timeline, board, timetable):
            return timetable
        load(board, roster_bits(timeline, timetable))
        kept = self._kept(timetable.merit(timeline.instance).finish)
        for _ in range(MOST_ROUNDS):
            order = self._by_start()
            moves = np.concatenate([self._joins(order), self._dismissals(kept.finish), _moves(order, self._genes)])
            slices = np.array_split(moves, len(moves) // MOVES_PER_SLICE + 1)
            if not sum(try_moves(board, kept, part, order) for part in slices if not out_of_time()) or out_of_time():
                break
        return read_board(board)

    def _kept(self, finish: int) -> Kept:
        board = self._board
        scratch = np.zeros(MOST_LIFTED, np.uint32), np.zeros(len(board.tasks), np.int32)
        return Kept(board.tasks.copy(), board.pieces.copy(), board.members.copy(), self._lists.after, *scratch, finish)

    def _by_start(self) -> Array:
        order = np.array(self._timeline.instance.topological, np.uint32)
        reorder(self._lists, order, self._board.tasks["start"].astype(np.int32))
        return order

    def _joins(self, order: Array) -> Array:
        split = order[self._board.tasks["pieces"][order] > 1]
        return _moves(split, tuple(gene | UNBROKEN for gene in self._genes))

    def _dismissals(self, finish: int) -> Array:
        timeline, board = self._timeline, self._board
        busy: Counter[tuple[int, int]] = Counter()
        pieces, members = board.pieces.tolist(), board.members.tolist()
        layout = board.tasks[["first_piece", "pieces", "first_member", "crew_size"]].tolist()
        for first_piece, count, first_member, size in layout:
            for place in range(count * size):
                (person, _, turn), (start, end) = members[first_member + place], pieces[first_piece + place // size]
                busy[person, turn] += end - start
        lengths = (np.minimum(timeline.last, finish) - timeline.first).tolist()
        idle = sorted(
            (steps, person, turn)
            for (person, turn), steps in busy.items()
            if steps < LITTLE_WORK * lengths[turn] and not timeline.fixed[turn, person]
        )
        return table([(0, gene, person, turn) for _, person, turn in idle for gene in self._genes], MOVE)


def _moves(tasks: Array, genes: tuple[int, ...]) -> Array:
    moves = np.zeros((len(tasks), len(genes)), MOVE)
    moves["task"], moves["gene"], moves["person"] = tasks[:, None], genes, -1
    return moves.ravel()
