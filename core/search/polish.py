"""Among schedules that finish equally soon, moving to one that a lead would like."""

from collections import Counter, defaultdict
from collections.abc import Callable

import numpy as np

from core.engine.bits import packed
from core.engine.general.board import Board
from core.engine.general.build import build_boards
from core.engine.general.decoder import read_board, roster_bits
from core.engine.general.genes import QUICK, THRIFTY
from core.engine.general.polish import MOST_LIFTED, MOVE, TIDY_GENES, Kept, load, try_moves
from core.engine.jit import Array, table
from core.engine.lists import Lists, lists_for, reorder
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable

# Someone busy for less than this share of a turn is sent home, if others can take the work.
LITTLE_WORK = 0.35
MOVES_PER_SLICE = 200
MOST_ROUNDS = 12


def polish(timeline: Timeline, timetable: Timetable, out_of_time: Callable[[], bool]) -> Timetable:
    """Fewer pieces, then fewer people called in for little work, then no needless waiting."""
    board = build_boards(timeline)[0]
    if not _write_board(timeline, board, timetable):
        return timetable
    lists, size = lists_for(timeline.instance), len(board.tasks)
    board.rota.fixed[:] = packed(timeline.fixed)
    load(board, roster_bits(timeline, timetable))
    tables = board.tasks.copy(), board.pieces.copy(), board.members.copy()
    finish = timetable.merit(timeline.instance).finish
    kept = Kept(*tables, lists.after, np.zeros(MOST_LIFTED, np.uint32), np.zeros(size, np.int32), finish)
    order = _by_start(timeline, lists, board)
    # Loads the kernel before any clock is consulted.
    try_moves(board, kept, table([], MOVE), order)
    for _ in range(MOST_ROUNDS):
        if out_of_time():
            break
        order = _by_start(timeline, lists, board)
        moves = np.concatenate([_dismissals(timeline, board, finish), _tidyings(board, order)])
        slices = np.array_split(moves, len(moves) // MOVES_PER_SLICE + 1)
        if not sum(try_moves(board, kept, part, order) for part in slices if not out_of_time()):
            break
    return read_board(board)


def _write_board(timeline: Timeline, board: Board, timetable: Timetable) -> bool:
    """False if a task has more pieces than the board has room for."""
    duties = defaultdict(list)
    for person, turn in timetable.duties:
        duties[person].append((int(timeline.first[turn]), int(timeline.last[turn]), turn))
    layout = board.tasks[["first_piece", "last_piece", "first_member"]].tolist()
    counts = [0] * len(layout)
    for task, start, end, crew in sorted(timetable.slots):
        first_piece, last_piece, first_member = layout[task]
        if first_piece + counts[task] == last_piece:
            return False
        board.pieces[first_piece + counts[task]] = start, end
        for place, (person, role) in enumerate(crew):
            turn = next((turn for first, last, turn in duties[person] if first <= start and end <= last), 0)
            board.members[first_member + counts[task] * len(crew) + place] = person, role, turn
        counts[task] += 1
    board.tasks["pieces"] = counts
    board.tasks["start"] = board.pieces["start"][board.tasks["first_piece"]]
    board.tasks["end"] = board.pieces["end"][board.tasks["first_piece"] + board.tasks["pieces"] - 1]
    return True


def _by_start(timeline: Timeline, lists: Lists, board: Board) -> Array:
    order = np.array(timeline.instance.topological, np.uint32)
    reorder(lists, order, board.tasks["start"].astype(np.int32))
    return order


def _tidyings(board: Board, order: Array) -> Array:
    genes = np.array(TIDY_GENES)
    moves = np.zeros((len(order), len(genes)), MOVE)
    moves["task"], moves["gene"], moves["person"] = order[:, None], genes, -1
    worth_trying = np.ones(moves.shape, bool)
    worth_trying[:, 0] = board.tasks["pieces"][order] > 1
    return moves[worth_trying]


def _dismissals(timeline: Timeline, board: Board, finish: int) -> Array:
    busy: Counter[tuple[int, int]] = Counter()
    pieces, members = board.pieces.tolist(), board.members.tolist()
    for first_piece, count, first_member, size in board.tasks[
        ["first_piece", "pieces", "first_member", "crew_size"]
    ].tolist():
        for place in range(count * size):
            (person, _, turn), (start, end) = members[first_member + place], pieces[first_piece + place // size]
            busy[person, turn] += end - start
    lengths = (np.minimum(timeline.last, finish) - timeline.first).tolist()
    idle = sorted(
        (steps, person, turn)
        for (person, turn), steps in busy.items()
        if steps < LITTLE_WORK * lengths[turn] and not timeline.fixed[turn, person]
    )
    return table([(0, gene, person, turn) for _, person, turn in idle for gene in (THRIFTY, QUICK)], MOVE)
