"""The multi-layer encoding, by the worked example of Lu and Chen (2021), and the operators on it."""

import threading

import numpy as np
import pytest

from core.methods.nsga.ranking import unbeaten
from core.methods.teaching.classroom import POPULATION, Classroom, learnt_from_peer, self_studied, taught
from core.methods.teaching.desk import ORDER, PEOPLE, SKILLS
from core.methods.teaching.encoding import Code, Encoding
from core.model.plan import Grade
from core.rules.checker import check
from core.search.options import Options
from core.search.run import Run
from tests.support.builders import link, need, task
from tests.support.programmes import learner, programme, random_programme

# Figure 1.
AIMS = np.array([0, 1, 2, 0, 0])
KEYS = np.array(
    [
        [0.6127, 0.2863, 0.9743, 0.1465, 0.5783, 0.4872],
        [0.2245, 0.6199, 0.5990, 0.8843, 0.1427, 0.7362],
        [0.4200, 0.0606, 0.0433, 0.6185, 0.3320, 0.3061],
        [0.3263, 0.1304, 0.4944, 0.8630, 0.4362, 0.5962],
    ]
)
# Table 4.
EFFICIENCIES = [(0.6, 0.9, 0.8), (0.6, 0.5, 0), (0.6, 0, 0.6), (0.5, 0, 0.9), (0, 0.8, 0.6)]
# Table 5 asks for level 1 in the first target's second skill, but the gap of 0.2 in Table 8 is that to level 2.
TARGETS = [{"s1": 2, "s2": 2}, {"s1": 2, "s3": 2}]
# Table 8, by task: each person, then the skill that they use.
BY_COST = {"2": {"2:s2", "1:s3", "3:s3"}, "1": {"1:s2", "3:s1"}, "3": {"2:s1", "3:s3", "4:s3"}}
# At stage 4 the table names person 1, who has no gap; the paper's rule gives person 3.
BY_TRAINING = {"2": {"2:s2", "3:s3", "1:s3"}, "1": {"2:s2", "3:s1"}, "3": {"2:s1", "3:s3", "4:s3"}}


def example(limits=(9999,), targets=TARGETS, experience=6000):
    """Table 3. The paper gives no durations, fees or learning rates."""
    tasks = [task("1", 60, "s1", "s2"), task("2", 60, "s2", need("s3", 2)), task("3", 60, "s1", need("s3", 2))]
    people = [
        learner(str(number), 1, experience, **{f"s{skill}": own for skill, own in enumerate(row, 1) if own})
        for number, row in enumerate(EFFICIENCIES, 1)
    ]
    grades = Grade(level=1, fee=1), Grade(level=2, min_efficiency=0.7, fee=10)
    return programme(tasks, people, limits, targets, links=[link("2", "3")], grades=grades)


def encoding_of(plan):
    run = Run(plan, Options(goal="training", method="hmotlbo", time_limit=None), threading.Event())
    return Encoding(run), run


def decoded(plan, code):
    encoding, run = encoding_of(plan)
    candidate = encoding.judged(code)
    encoding.show([candidate])
    return candidate, *run.answer()


def crews(build):
    return {piece.task: {f"{member.person}:{member.skill}" for member in piece.crew} for piece in build.pieces}


def test_the_example_orders_its_tasks_as_in_table_6():
    encoding, _ = encoding_of(example())
    encoding.judged(Code(AIMS, KEYS))
    assert encoding.layout.shape == KEYS.shape
    assert (encoding.layout.desk.orders + 1).tolist() == [2, 1, 3]


def test_the_example_chooses_among_as_many_people_as_in_tables_7_and_8():
    """Task 1 fills its second skill first; the other way round, the counts would be 4 and 2 or 3."""
    code = Code(0 * AIMS, KEYS)
    encoding_of(example())[0].judged(code)
    assert code.options[PEOPLE:].tolist() == [[3, 4, 3, 3, 4, 4], [0, 3, 0, 0, 0, 3]]


@pytest.mark.parametrize(("aims", "wanted"), [(0 * AIMS, BY_COST), (AIMS, BY_TRAINING)], ids=["cost", "training"])
def test_the_example_chooses_its_crews_as_in_table_8(aims, wanted):
    candidate, schedule = decoded(example(), Code(aims, KEYS))
    assert crews(schedule.builds[0]) == wanted
    assert candidate.point == (2, 21 + 2 + 2 + 11)


def test_with_table_5_as_printed_person_2_has_no_gap_in_skill_2():
    _, schedule = decoded(example(targets=[{"s1": 2, "s2": 1}, TARGETS[1]]), Code(AIMS, KEYS))
    assert crews(schedule.builds[0]) == BY_TRAINING | {"1": {"1:s2", "3:s1"}}


def test_once_the_targets_are_met_people_are_chosen_for_cost_alone():
    candidate, schedule = decoded(example([9999] * 2, experience=200), Code(AIMS, KEYS))
    assert candidate.point[0] == 1
    assert [crews(build) for build in schedule.builds] == [BY_TRAINING, BY_COST]


def test_the_roulette_gives_each_trainee_a_share_as_large_as_their_gap():
    people = [learner("ann", fit=0.4), learner("sam", fit=1.0), learner("bob", fit=0.6)]
    plan = programme([task("a", 60, "fit")], people, [999], [{"fit": 2}] * 2)
    chosen = [
        crews(decoded(plan, Code(np.array([1, 0, 2]), np.full((3, 1), key)))[1].builds[0]) for key in (0.74, 0.76)
    ]
    assert chosen == [{"a": {"ann:fit"}}, {"a": {"bob:fit"}}]


@pytest.mark.parametrize(("limit", "tasks_of_ann", "late"), [(360, 3, 0), (240, 2, 0), (120, 1, 0), (119, 0, 61)])
def test_a_build_over_its_limit_gives_trainees_fewer_of_its_tasks(limit, tasks_of_ann, late):
    people = [learner("ann", fit=0.5), learner("sam", fit=1.0)]
    plan = programme([task(name, 60, "fit") for name in "abc"], people, [limit], [{"fit": 2}])
    candidate, schedule = decoded(plan, Code(np.array([1, 0]), np.ones((3, 3))))
    assert list(crews(schedule.builds[0]).values()).count({"ann:fit"}) == tasks_of_ann
    assert candidate.excess == late


@pytest.mark.parametrize("seed", range(30))
def test_any_code_keeps_the_rules_and_costs_what_it_is_judged_to(seed):
    plan = random_programme(seed, plain=True)
    encoding, run = encoding_of(plan)
    candidate = min((encoding.judged(encoding.fresh()) for _ in range(8)), key=lambda each: each.excess)
    encoding.show([candidate])
    verdict = check(plan, *run.answer())
    assert verdict.valid
    assert verdict.figures.total_cost == pytest.approx(candidate.point[1])
    reached = verdict.figures.builds_to_target
    assert (len(plan.programme.builds) + 1 if reached is None else reached) <= candidate.point[0]


def test_a_fresh_code_gives_each_target_to_one_person_who_holds_its_skills():
    encoding, _ = encoding_of(example())
    drawn = [encoding.fresh().aims.tolist() for _ in range(60)]
    assert all(sorted(aims) == [0, 0, 0, 1, 2] for aims in drawn)
    assert {aims.index(1) + 1 for aims in drawn} == {1, 2}
    assert {aims.index(2) + 1 for aims in drawn} == {1, 3, 4}


def test_targets_are_swapped_only_between_people_with_the_same_skills():
    encoding, _ = encoding_of(example())
    assert {tuple(encoding.with_targets_swapped(Code(AIMS, KEYS)).aims) for _ in range(20)} == {(0, 1, 0, 2, 0)}


@pytest.mark.parametrize(("move", "rows"), [("with_other_order", {ORDER}), ("with_other_person", {PEOPLE, PEOPLE + 1})])
def test_a_neighbour_differs_in_one_key_and_in_what_that_key_chooses(move, rows):
    encoding, _ = encoding_of(example())
    code, seen = encoding.judged(Code(0 * AIMS, KEYS)).genome, set()
    for _ in range(60):
        keys = getattr(encoding, move)(code).keys
        ((row, column),) = np.argwhere(keys != KEYS)
        among = code.options[row, column]
        assert 0 <= keys[row, column] < 1
        assert np.ceil(keys[row, column] * among) != np.ceil(KEYS[row, column] * among)
        seen.add(row)
    assert seen == rows
    assert SKILLS not in seen


def test_children_share_out_their_parents_columns():
    encoding, _ = encoding_of(example())
    for _ in range(10):
        one, other = encoding.crossed(Code(AIMS, np.zeros((4, 6))), Code(0 * AIMS, np.ones((4, 6))))
        assert (one.keys + other.keys == 1).all()
        assert (one.keys == one.keys[0]).all()
        assert np.count_nonzero(np.diff(one.keys[0])) <= 2
        assert (one.aims.tolist(), other.aims.any()) == (AIMS.tolist(), False)


def test_teaching_leans_on_the_teacher_early_and_on_oneself_late():
    keys, teacher, mean, chance = (np.array([value]) for value in (0.4, 0.9, 0.3, 0.5))
    steps = [
        taught(keys, teacher, mean, progress, factor, chance)[0] for progress, factor in ((0, 1), (0.5, 2), (1, 1))
    ]
    assert steps == pytest.approx([0.3, 0.275, 0.4])


def test_self_study_goes_on_the_way_that_the_student_came():
    assert self_studied(np.array([0.5, 0.5]), np.array([0.3, 0.9]), np.array(0.5)) == pytest.approx([0.6, 0.3])


def test_a_student_moves_away_from_a_peer_whom_they_beat_and_toward_any_other():
    moved = [learnt_from_peer(np.array([0.5]), np.array([0.7]), beats, np.array(0.5))[0] for beats in (True, False)]
    assert moved == pytest.approx([0.4, 0.6])


def classroom():
    return Classroom(encoding_of(example([9999] * 3, experience=600))[0], lambda: False)


def test_lessons_better_some_students_and_leave_the_teachers_alone():
    room = classroom()
    before = list(room.members)
    room.hold_lessons(0.5)
    assert len(room.members) == POPULATION
    assert any(new.beats(old) for old, new in zip(before, room.members, strict=True))
    assert all(teacher in room.members for teacher in unbeaten(before))
    assert all(((member.genome.keys >= 0) & (member.genome.keys <= 1)).all() for member in room.members)


def test_the_neighbourhoods_better_a_poor_teacher():
    room = classroom()
    room.members = [worst := max(room.members, key=lambda member: member.point[1])]
    room.search_neighbourhoods()
    assert room.members[0].beats(worst)
