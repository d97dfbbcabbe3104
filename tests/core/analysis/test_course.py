import pytest
from msgspec.structs import replace

from core.analysis.running.builds import can_finish_build, finish_build
from core.analysis.tradeoffs import why_outdated
from core.analysis.training import balanced_choice, course_of, overall_cost
from core.model.edits.people import delete_people
from core.model.edits.programme import add_builds
from core.model.schedule import Figures
from tests.support.apprentices import LATE, NEVER, PLAN, SOON, trained


def test_the_course_follows_practice_build_by_build():
    course = course_of(PLAN, SOON)
    assert course.missing == pytest.approx([120, 60, 0, 0], abs=1e-4)
    assert [build.cost for build in course.builds] == [10, 10, 30]
    assert {one.person: one.ready_after for one in course.trainees} == {0: 2, 1: 0}


def test_equation_22_raises_the_cost_by_the_share_of_the_programme():
    # The last closes half of the gap in three builds, so it would take twice the programme.
    assert [overall_cost(PLAN, each) for each in (SOON, LATE, NEVER)] == pytest.approx([50 * 5 / 3, 100, 210])
    assert balanced_choice(PLAN, [NEVER, SOON, LATE]) == 1


def test_finishing_a_build_keeps_the_rest_and_the_alternatives_that_began_alike():
    after = finish_build(trained())
    held = after.people[0].skills["mech"]
    assert (held.efficiency, held.experience, held.level) == (pytest.approx(0.6), 360, 1)
    assert after.schedule.figures == Figures(builds_to_target=1, total_cost=40)
    assert [each.builds for each in after.front.alternatives] == [SOON.builds[1:], NEVER.builds[1:]]
    assert not any(why_outdated(after, each) for each in after.front.alternatives)


def test_a_build_can_be_finished_while_it_still_fits_whatever_follows():
    assert can_finish_build(add_builds(trained(), "Van"))
    assert not can_finish_build(delete_people(trained(), ["ana"]))
    assert not can_finish_build(replace(trained(), programme=None))
