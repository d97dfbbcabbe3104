"""Typed values are read as people mean them, and whatever is shown reads back the same."""

from contextlib import suppress
from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.model import notation
from core.model.notation import Length, NotationError, Predecessor, Units
from core.model.plan import Grade, Skill
from core.model.words import duration_text
from tests.support.builders import link, need, task

quick = settings(max_examples=150, deadline=None, derandomize=True, database=None)
NAMES = st.text('ab1 2FS+-,;"()×x%.h[]:', min_size=1, max_size=6).filter(str.strip)
FIND = notation.finder(
    [
        task("3", 60),
        task("5", 60, name="Prime"),
        task("A-1", 60, name="Cut, then drill"),
        task("A", 60),
        task("1.10", 1),
    ]
)
SKILLS = (Skill(id="mech", name="Mechanic"), Skill(id="电工"), Skill(id="B2"))
GRADES = (Grade(level=1, name="Junior"), Grade(level=3, name="Senior"))
NEAR = datetime(2027, 1, 4, 6)


@pytest.mark.parametrize(
    ("minutes", "texts"),
    [
        (90, "90|1.5h|1,5 hrs|1:30|01:30:00|1h 30m|1h30|1 hour, 30 mins.|1 hour and 30 minutes|PT1H30M0S|９０"),
        (90, "1小时30分钟|1.5工时|1个半小时|90分"),
        (480, "1d|1 day?|1 working day|1个工作日|1天"),
        (1440, "1 eday|1 calendar day|3 days|1 日历天"),
        (2400, "1 wk|1周"),
        (30, "半小时|.5h"),
        (1, "10 s|0.2"),
        (0, "0|0 days"),
    ],
)
def test_durations_are_read_as_people_write_them(minutes, texts):
    assert {text: notation.parse_duration(text) for text in texts.split("|")} == dict.fromkeys(
        texts.split("|"), minutes
    )


@pytest.mark.parametrize(
    "text", ["", "soon", "-5", "1:75", "1 30", "30m 1h", "1.2.3", "1e9", "nan", "9999999 d", "1,500"]
)
def test_what_is_no_clear_duration_is_refused(text):
    with pytest.raises(NotationError):
        notation.parse_duration(text)


def test_units_settle_bare_numbers_days_and_commas():
    assert notation.parse_length("2", Units(bare=60)) == Length(120, bare=True)
    assert notation.parse_length("-2 days", Units(day=600)) == Length(-1200)
    assert notation.parse_duration("1,500 h", Units(decimal_comma=True)) == 90
    assert notation.parse_duration("1,500", Units(decimal_comma=False)) == 1500


@quick
@given(st.integers(-500_000, 500_000), st.booleans())
def test_shown_lengths_read_back(minutes, elapsed):
    assert notation.parse_length(notation.show_lag(minutes, elapsed)) == Length(minutes, False, elapsed)
    assert notation.parse_duration(duration_text(abs(minutes))) == abs(minutes)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3, 5SS+30m", [("3",), ("5", "SS", 30)]),
        ("3FS+2 hrs；5ff-1 eday", [("3", "FS", 120), ("5", "FF", -1440, True)]),
        ("3FS+1,5h, 1.10", [("3", "FS", 90), ("1.10",)]),
        ("3FS+1,5", [("3", "FS", 1, False, True), ("5",)]),
        ("3FS+1h,5", [("3", "FS", 60), ("5",)]),
        ("Cut, then drill, prime SS", [("A-1",), ("5", "SS")]),
        ("A-1-1h、A", [("A-1", "FS", -60), ("A",)]),
        ("3 5", [("3",), ("5",)]),
        ("3SS+50%", [("3", "SS", 0, False, False, 50)]),
        (" ", []),
    ],
)
def test_predecessors_go_by_id_or_name_with_type_and_lag(text, expected):
    assert notation.parse_predecessors(text, FIND) == [Predecessor(*each) for each in expected]


@pytest.mark.parametrize(
    ("text", "named"), [("3, 9SS", "“9”"), ("A-2", "“A-2”"), ("3FS+2 moons", "not a lag"), ("1.1", "“1.1”")]
)
def test_a_bad_predecessor_is_named(text, named):
    with pytest.raises(NotationError, match=named):
        notation.parse_predecessors(text, FIND)


def test_a_name_that_two_tasks_share_is_refused():
    with pytest.raises(NotationError, match="1 or 2"):
        notation.parse_predecessors("Check", notation.finder([task(each, 1, name="Check") for each in "12"]))


@quick
@given(st.lists(NAMES, min_size=1, max_size=5, unique=True), st.data())
def test_shown_predecessors_read_back_whatever_the_ids(ids, data):
    kinds, lags = st.sampled_from(["FS", "SS", "FF", "SF"]), st.sampled_from([0, 0, 90, -5])
    links = data.draw(st.lists(st.builds(link, st.sampled_from(ids), st.just("z"), kinds, lags, st.booleans())))
    find = notation.finder([task(each, 1) for each in ids])
    read = notation.parse_predecessors(notation.show_predecessors(links, ids), find)
    assert [each.link_to("z") for each in read] == links


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 mechanics (senior), B2", [need("mech", 2, 3), need("B2")]),
        ("mech x2; 电工×3", [need("mech", 2), need("电工", 3)]),
        ("2 Senior Mechanic, mech (grade 2)", [need("mech", 2, 3), need("mech", 1, 2)]),
        ("Mechanic[200%], mech", [need("mech", 3)]),
        ("2名电工", [need("电工", 2)]),
        ("3 Welder (Junior), Rigger", [need("Welder", 3, 1), need("Rigger")]),
    ],
)
def test_crews_are_read_with_count_and_least_grade(text, expected):
    assert list(notation.parse_needs(text, SKILLS, GRADES)) == expected


@pytest.mark.parametrize("text", ["2", "mech (2)", "mech (Boss)", "mech[50%]", "1.5 mech", "-1 mech"])
def test_an_unclear_crew_is_refused(text):
    with pytest.raises(NotationError):
        notation.parse_needs(text, SKILLS, GRADES)


@quick
@given(st.dictionaries(NAMES, st.tuples(st.integers(1, 12), st.integers(0, 3)), max_size=4))
def test_shown_crews_read_back_whatever_the_trades_are_called(wanted):
    skills, needs = [Skill(id=name) for name in wanted], tuple(need(name, *rest) for name, rest in wanted.items())
    assert notation.parse_needs(notation.show_needs(needs, skills, GRADES), skills, GRADES) == needs


@pytest.mark.parametrize(
    "text", ["2027-01-05T14:00", "5 Jan 14:00", "January 5th, 2pm", "5/1/27 14:00", "tue 14:00", "2027年1月5日14:00"]
)
def test_moments_are_read_in_their_usual_forms(text):
    assert notation.parse_moment(text, NEAR) == datetime(2027, 1, 5, 14)


@pytest.mark.parametrize("text", ["30 Feb", "5 Jan 25:00", "7", "later", "5 Jan 27 28", "明天"])
def test_what_is_no_moment_is_refused(text):
    with pytest.raises(NotationError):
        notation.parse_moment(text, NEAR)


@quick
@given(st.datetimes(datetime(1990, 1, 1), datetime(2150, 1, 1)), st.booleans())
def test_shown_moments_read_back(moment, day_first):
    moment = moment.replace(second=0, microsecond=0)
    assert notation.parse_moment(notation.show_moment(moment), NEAR, day_first=day_first) == moment


@quick
@given(st.text('0135٣²AFSehdm半个 +-,.:;%"()[]x\n', max_size=14) | st.text(max_size=8))
def test_any_text_is_read_or_refused_in_our_own_words(text):
    with suppress(NotationError):
        assert notation.parse_duration(text) >= 0
    with suppress(NotationError):
        assert all(FIND(each.task) for each in notation.parse_predecessors(text, FIND))
    with suppress(NotationError):
        assert all(each.count >= 0 for each in notation.parse_needs(text, SKILLS, GRADES))
    with suppress(NotationError):
        assert notation.parse_moment(text, NEAR).year >= 1970
