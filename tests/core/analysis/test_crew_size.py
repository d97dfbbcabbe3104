"""An answer beside the plan's own people, and making up the numbers."""

from msgspec.structs import replace

from core.analysis.crew_size import counts, later_deadlines, loads
from core.analysis.hiring import on_real_people, with_missing_added
from core.model.schedule import Sizes
from core.rules.checker import check
from tests.support.builders import EARLY, at, need, person, piece, plan, schedule, span, task
from tests.support.sizing import ANSWER, STATION


def numbers(made, sizes):
    return [(row.present, row.needed, row.change) for row in counts(made, sizes)]


def test_needed_stands_against_present():
    assert numbers(STATION, ANSWER.sizes) == [(1, 3, "Add 2"), (2, 1, "1 spare"), (1, 2, "Add 1")]


def test_someone_with_two_skills_counts_once_and_where_fewest_are_missing():
    made = plan([task("x", 60, "a", "b")], [person("both", "a", "b"), person("only", "a")])
    assert numbers(made, Sizes(skills={"a": 1, "b": 1})) == [(1, 1, "Enough"), (1, 1, "Enough")]
    assert sum(row.missing for row in counts(made, Sizes(skills={"a": 2, "b": 1}))) == 1


def test_a_junior_does_not_stand_for_the_senior_that_a_task_needs():
    made = plan([task("x", 60, need("a", level=3))], [person("junior", "a")])
    sizes = Sizes(skills={"a": 1})
    assert numbers(made, sizes) == [(1, 1, "Add 1, 1 spare")]
    assert [one.skills["a"].level for one in with_missing_added(made, sizes).people] == [1, 3]


def test_loads_step_up_and_down():
    fitters, _, jigs = loads(STATION, ANSWER)
    assert fitters == ([60, 120, 180, 240], [2, 3, 1, 0])
    assert (jigs.peak, jigs.peak_at) == (2, 120)


def test_held_equipment_is_in_use_through_a_stop():
    made = plan([task("x", 120, equipment={"bay": 1}, interruptions=1, holds_equipment=True)])
    assert loads(made, schedule(piece("x", 0, 60), piece("x", 180, 240))) == [([0, 240], [1, 0])]


def test_later_deadlines_count_working_time():
    """A tenth more than one whole shift ends 48 minutes into the next day's, and twice as much at its end."""
    later = later_deadlines(replace(STATION, shifts=(EARLY,), step=1, deadline=at(480)))
    assert (later[0], later[-1]) == (at(1440 + 60), at(1440 + 480))


def test_hiring_adds_what_is_missing_and_keeps_everyone():
    grown = with_missing_added(STATION, ANSWER.sizes)
    assert grown.people[:3] == STATION.people
    assert [(one.name, one.rate) for one in grown.people[3:]] == [("New Fitter 1", 30), ("New Fitter 2", 30)]
    assert grown.equipment[0].count == 2
    assert with_missing_added(grown, ANSWER.sizes) == grown


def test_real_people_take_the_places_of_stand_ins_unless_a_rule_forbids_it():
    grown = with_missing_added(STATION, ANSWER.sizes)
    named = on_real_people(grown, ANSWER)
    assert named.sizes is None
    assert check(grown, named).valid
    assert on_real_people(STATION, ANSWER) is None
    away = replace(grown, people=(replace(grown.people[0], absences=(span(0, 240),)), *grown.people[1:]))
    assert on_real_people(away, ANSWER) is None
