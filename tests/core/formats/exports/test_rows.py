from msgspec.structs import replace

from core.formats.exports.schedule import roster_rows, schedule_rows
from tests.support.small_week import at, piece, small_week


def test_namesakes_are_told_apart_by_their_ids():
    plan = small_week()
    plan = replace(plan, people=tuple(replace(person, name="Li Wei") for person in plan.people))
    assert {row[2] for row in roster_rows(plan, plan.schedule)} == {"Li Wei (ann)", "Li Wei (bo)", "Li Wei (cy)"}


def test_the_mark_of_a_start_gets_no_row():
    plan = small_week()
    mark = replace(piece("2", at(4, 11), at(4, 11), ann="mech"), recorded=True)
    marked = replace(plan.schedule, pieces=(*plan.schedule.pieces, mark))
    assert schedule_rows(plan, marked) == schedule_rows(plan, plan.schedule)
