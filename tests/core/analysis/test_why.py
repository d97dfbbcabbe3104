"""Why a task starts when it does. The checker is the judge of every reason."""

from collections import Counter

import pytest
from msgspec.structs import replace

from core.analysis.bookings import Bookings
from core.analysis.why.inquiry import why_here
from core.analysis.why.reasons import Answer, Cause
from core.analysis.why.wording import Name, Wording, plain
from core.model.calendar import moment_at
from core.model.edits.named import updated, with_id
from core.model.plan import Equipment, Pin
from core.model.problem import Ref
from core.model.schedule import Duty, Member
from core.rules.checker import check
from tests.support.builders import EARLY, LATE, at, duty, link, person, piece, plan, schedule, span, task
from tests.support.explained import pieces_of, solved_random

_OF_TASK = {
    Cause.NOT_BEFORE: {"not_before": None},
    Cause.STOPS: {"interruptions": 99},
    Cause.SHORT_PIECE: {"min_piece": 0},
}
_OF_PERSON = {
    Cause.ABSENT: {"absences": ()},
    Cause.NOT_YET_RESTED: {"rested_at": None},
    Cause.NOT_THEIR_SHIFT: {"shifts": ()},
    Cause.DAY_OFF: {"fixed": ()},
}
_OF_PLAN = {
    Cause.REST: {"min_rest": 0},
    Cause.SHIFTS_IN_A_ROW: {"max_shifts_in_row": None},
    Cause.HOURS_IN_A_WEEK: {"max_week_minutes": None},
}


def tried(made, task_id, trial):
    """The plan with the trial in its schedule."""
    others = tuple(one for one in made.schedule.pieces if one.task != task_id)
    duties = (Duty(person=who, shift=turn.shift, start=moment_at(made, turn.start)) for who, turn in trial.duties)
    pieces = others + pieces_of(made, task_id, trial.pieces)
    return replace(made, schedule=replace(made.schedule, pieces=pieces, roster=(*made.schedule.roster, *duties)))


def without(made, task_id, reasons):
    """The plan with the causes taken away. Twins come last, so that they inherit the other changes."""
    cut = {int(reason.subject) for reason in reasons if reason.cause is Cause.LINK}
    made = replace(made, links=tuple(one for index, one in enumerate(made.links) if index not in cut))
    for cause, subject, _, tasks, _ in sorted(reasons, key=lambda reason: reason.cause is Cause.BUSY):
        if cause in _OF_TASK:
            made = replace(made, tasks=updated(made.tasks, [task_id], **_OF_TASK[cause]))
        elif cause is Cause.PIN:
            pin = replace(with_id(made.tasks, task_id).pin, start=None)
            made = replace(made, tasks=updated(made.tasks, [task_id], pin=pin))
        elif cause in _OF_PERSON:
            made = replace(made, people=updated(made.people, [subject], **_OF_PERSON[cause]))
        elif cause in _OF_PLAN:
            made = replace(made, **_OF_PLAN[cause])
        elif cause is Cause.TRADE_OUT:
            made = replace(made, skills=updated(made.skills, [subject], outages=()))
        elif cause is Cause.EQUIPMENT_DOWN:
            made = replace(made, equipment=updated(made.equipment, [subject], outages=()))
        elif cause is Cause.EQUIPMENT_IN_USE:
            more = with_id(made.equipment, subject).count + with_id(made.tasks, task_id).equipment[subject]
            made = replace(made, equipment=updated(made.equipment, [subject], count=more))
        elif cause is Cause.BUSY:
            made = with_twin(made, subject, tasks)
    return made


def with_twin(made, who, tasks):
    """Someone just like `who` takes these tasks over."""
    twin = replace(with_id(made.people, who), id=f"twin of {who}")

    def crew(members):
        return tuple(replace(one, person=twin.id) if one.person == who else one for one in members)

    pieces = tuple(replace(one, crew=crew(one.crew)) if one.task in tasks else one for one in made.schedule.pieces)
    roster = made.schedule.roster + tuple(replace(d, person=twin.id) for d in made.schedule.roster if d.person == who)
    return replace(
        made,
        people=(*made.people, twin),
        tasks=updated(made.tasks, tasks, pin=None),
        schedule=replace(made.schedule, pieces=pieces, roster=roster),
    )


def is_valid(made):
    return check(made, made.schedule).valid


def test_with_its_reasons_removed_a_task_can_start_earlier_and_with_any_one_left_it_cannot():
    causes, answers = Counter(), Counter()
    for seed, made in ((seed, made) for seed in range(150) if (made := solved_random(seed))):
        bookings = Bookings(made, made.schedule)
        for one in made.tasks:
            why, own = why_here(bookings, one.id), bookings.layout.stretches[one.id]
            answers[why.answer] += 1
            assert plain(Wording(bookings, one.id).sentences(why)).endswith("."), seed
            assert bool(why.trials and not why.trials[0].reasons) == (why.answer is Answer.FREE), seed
            for trial in why.trials:
                assert trial.pieces[0].start < own[0].start and trial.pieces[-1].end <= own[-1].end, seed
                moved = tried(made, one.id, trial)
                assert is_valid(without(moved, one.id, trial.reasons)), (seed, one.id)
                for reason in trial.reasons:
                    causes[reason.cause] += 1
                    # A rule of the whole plan can only be lifted for everyone.
                    alike = [r for r in trial.reasons if r == reason or (r.cause is reason.cause in _OF_PLAN)]
                    rest = [other for other in trial.reasons if other not in alike]
                    assert not is_valid(without(moved, one.id, rest)), (seed, one.id, reason)
    assert set(causes) == set(Cause) - {Cause.REPLAN}
    assert answers[Answer.NO_TRIAL] < answers.total() / 50


def told(made, *parts, **keys):
    """What is said of the task b."""
    accepted = schedule(*parts, **keys)
    assert check(made, accepted).valid
    bookings = Bookings(made, accepted)
    return Wording(bookings, "b").sentences(why_here(bookings, "b"))


ANN, BOB = person("ann", "m", rate=30), person("bob", "m", rate=50)
A, B = task("a", 60, "m"), task("b", 60, "m")
ONE_THEN_OTHER = piece("a", 0, 60, "ann:m"), piece("b", 60, 120, "ann:m")


def test_a_predecessor_is_named_and_leads_to_its_task():
    phrase = told(plan([A, B], [ANN], links=[link("a", "b")]), *ONE_THEN_OTHER)
    assert plain(phrase) == "It waits for a, which finishes at 07:00."
    assert Name("a", Ref("task", "a")) in phrase


@pytest.mark.parametrize(
    ("made", "ending"),
    [
        (plan([A, B], [ANN]), "but ann is busy with a until 07:00."),
        (
            plan([A, B], [ANN, replace(BOB, absences=(span(0, 600),))]),
            "until 07:00. The only other who could do it is away.",
        ),
        (plan([A, B], [ANN, BOB]), "Nothing holds it. It could start at 06:00 with bob."),
        (
            plan([A, replace(B, pin=Pin(crew=(Member(person="ann", skill="m"),)))], [ANN, BOB]),
            "it is pinned to ann, and ann is busy with a until 07:00.",
        ),
        (plan([A, replace(B, pin=Pin(start=at(60)))], [ANN, BOB]), "It is pinned to 07:00."),
        (
            plan([A, replace(B, not_before=at(60))], [ANN]),
            "It may not start before 07:00. Even without that, ann is busy with a until 07:00.",
        ),
        (
            plan(
                [replace(one, equipment={"crane": 1}) for one in (A, B)], [ANN, BOB], equipment=[Equipment(id="crane")]
            ),
            "but crane is taken until 07:00 by a.",
        ),
    ],
)
def test_each_cause_has_its_words(made, ending):
    assert plain(told(made, *ONE_THEN_OTHER)).endswith(ending)


def test_waiting_for_a_cheaper_crew_says_what_haste_would_cost():
    said = plain(told(plan([A, B], [ANN, BOB]), *ONE_THEN_OTHER, goal="cheapest"))
    assert said == "It waits for a cheaper crew. It could start at 06:00 with bob, for 20.00 more."


def test_a_gap_long_before_the_task_is_found():
    parts = piece("a", 200, 260, "ann:m"), piece("b", 260, 320, "ann:m")
    assert plain(told(plan([A, B], [ANN]), *parts)) == "Nothing holds it. It could start at 06:00 with the same crew."


def test_the_moment_of_a_replan_holds_it_and_history_needs_no_reason():
    made = plan([A, B], [ANN, BOB])
    assert plain(told(made, *ONE_THEN_OTHER, replanned_from=at(60))).startswith("It was replanned at 07:00")
    assert plain(told(made, *ONE_THEN_OTHER, replanned_from=at(90))).startswith("It began before the last replan")


def test_the_shifts_end_and_the_rest_rule_are_named():
    tasks = [task("a", 450, "m"), replace(B, handover=False)]
    parts = piece("a", 0, 450, "ann:m"), duty("ann", "early", 0)
    made = plan(tasks, [ANN], shifts=[EARLY], step=30)
    assert plain(told(made, *parts, piece("b", 1440, 1500, "ann:m"), duty("ann", "early", 1440))) == (
        "It is ready from the start, but ann is busy with a until Mon 1 Mar 13:30. After that, the early shift ends "
        "at Mon 1 Mar 14:00 and it may not be handed over. There is no working time from Mon 1 Mar 14:00 to 06:00."
    )
    made = plan(tasks, [ANN], shifts=[EARLY, LATE], step=30, min_rest=660)
    said = plain(told(made, *parts, piece("b", 1440, 1500, "ann:m"), duty("ann", "early", 1440)))
    assert "ann must have 11 h of rest after early on Mon 1 Mar" in said
