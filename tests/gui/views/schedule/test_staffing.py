import numpy as np
import pytest

from core.model.calendar import Calendar, minutes_at
from gui.views.schedule.staffing import HeadCount, staffing
from gui.views.schedule.timeline import Timeline
from tests.support.naive import naive_schedule
from tests.support.random_plans import random_plan
from tests.support.wheel_change import answer, unsolved


def test_someone_with_two_skills_is_on_duty_in_both_and_busy_in_one():
    strips = {strip.label: strip for strip in staffing(Timeline(unsolved(), answer()))}
    counts = {label: (strip.busy.at(45), strip.on_duty.at(45)) for label, strip in strips.items()}
    assert counts == {"Everyone": (2, 2), "mech": (1, 2), "elec": (1, 1)}


def test_a_peak_narrower_than_a_pixel_is_not_lost():
    count = HeadCount([(0, 300), (140, 141)])
    assert count.peaks(np.array([-100.0, -1, 100, 200, 301, 400])).tolist() == [0, 1, 2, 1, 0]


@pytest.mark.parametrize("seed", range(15))
def test_the_busy_add_up_to_the_labour_and_never_outnumber_those_on_duty(seed):
    plan = random_plan(seed)
    schedule = naive_schedule(plan)
    timeline = Timeline(plan, schedule)
    calendar = Calendar(plan, timeline.last + 1)
    labour = sum(
        len(piece.crew) * calendar.worked(minutes_at(plan, piece.start), minutes_at(plan, piece.end))
        for piece in schedule.pieces
    )
    everyone = staffing(timeline)[0]
    assert (everyone.busy.counts[1:-1] * np.diff(everyone.busy.times)).sum() == labour
    assert all(everyone.busy.at(minute) <= everyone.on_duty.at(minute) for minute in everyone.busy.times)
