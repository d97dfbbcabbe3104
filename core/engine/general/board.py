"""Everything that the general kernels read and write, for one direction of time."""

from typing import NamedTuple

from core.engine.general.crew import Crews
from core.engine.general.profile import Profile
from core.engine.general.rota import Rota
from core.engine.jit import Array, Row, inlined, record
from core.engine.timeline import Clock

# Each `first_x`, `last_x` is a range of rows in another table. `longest_piece` and `sure_piece` are the working
# minutes of the longest and the shortest turn; `sure_pieces` of the shortest are enough for the task. `start`, `end`
# and `pieces` are results.
TASK = record(
    "duration on_clock handover interruptions min_piece release due crew_size must_split"
    " first_need last_need first_use last_use first_link last_link first_piece last_piece first_member"
    " latest_start earliest_end holds_equipment held_since longest_piece sure_piece sure_pieces start end pieces",
    "work fastest least_expense",
)
LINK = record("source from_finish to_finish lag elapsed")
# A stretch of time that the same turns hold; its shifts are rows of `holders`, the latest to end first.
PERIOD = record("first last first_holder last_holder")
HOLDER = record("turn last")
PIECE = record("start end")
MEMBER = record("person role turn")


class Board(NamedTuple):
    tasks: Array
    links: Array
    periods: Array
    holders: Array
    pieces: Array
    members: Array
    # Scratch: the people whose turn could hold the piece at hand.
    callable: Array
    clock: Clock
    profile: Profile
    rota: Rota
    crews: Crews
    pays_by_shift: bool


@inlined
def member_of(board: Board, task: Row, piece: int, place: int) -> Row:
    return board.members[task.first_member + piece * task.crew_size + place]
