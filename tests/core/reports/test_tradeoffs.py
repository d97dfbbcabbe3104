"""A front in words, and the policies of interruptions side by side."""

import math

import pytest
from msgspec.structs import replace

from core.analysis.tradeoffs import why_outdated
from core.model.edits import people, resources, tasks
from core.model.edits.interruptions import Policy, set_policy
from core.model.schedule import Figures
from core.reports.costs import costs_table
from core.reports.policies import best_for, conclusion
from core.reports.tradeoffs import choices, front_table, step_text
from tests.support.builders import piece, plan, schedule, task
from tests.support.fronts import FRONT, PLAN, with_front


def test_each_plan_says_what_the_next_step_buys_and_the_knee_is_balanced():
    shuffled = replace(FRONT, alternatives=FRONT.alternatives[::-1])
    assert [(each.number, each.step, each.marks) for each in choices(with_front(2), shuffled)] == [
        (3, "", ()),
        (2, "1 h sooner costs 340.00 more", ("Balanced",)),
        (1, "6 h sooner costs 80.00 more", ("In use",)),
    ]


@pytest.mark.parametrize(
    ("keys", "here", "quicker", "text"),
    [
        (("makespan", "labour"), (100, 600), (70, 690), "30 min sooner takes 1 h 30 min more labour"),
        (("builds_to_target", "total_cost"), (5, 10), (3, 25.5), "2 builds sooner costs 15.50 more"),
        (("builds_to_target", "total_cost"), (math.inf, 10), (9, 12), "Reaching the targets costs 2.00 more"),
    ],
)
def test_steps_are_told_in_each_goals_own_units(keys, here, quicker, text):
    assert step_text(keys, here, quicker) == text


def test_the_printed_front_marks_only_the_plans_that_an_edit_has_outdated():
    edited = people.update_people(with_front(1), ["ace"], rate=1)
    table = front_table(edited, edited.schedule)
    assert [group.rows[0][-1] for group in table.sections[0].groups] == ["Outdated", "Balanced, In use", ""]
    assert table.summary.startswith("OUTDATED")
    assert "160.00" in costs_table(edited, edited.schedule).summary


def test_a_change_of_id_outdates_nothing():
    renamed = tasks.rename_tasks(with_front(0), {"a": "door"})
    renamed = resources.change_skill_id(people.change_person_id(renamed, "mid", "m"), "fit", "f")
    assert [why_outdated(renamed, each) for each in renamed.front.alternatives] == ["", "", ""]
    assert why_outdated(PLAN, renamed.front.alternatives[0])


def test_a_policy_gives_each_task_its_allowance():
    mixed = plan([task("a", 100), task("b", 20), task("c", 0), task("d", 90, unattended=True)])

    def allowed(*how):
        return [each.interruptions for each in set_policy(mixed, *how).tasks]

    assert allowed(Policy("often", 30)) == [3, 0, 0, 0]
    assert allowed(Policy("once")) == [1, 1, 0, 0]
    assert allowed(Policy("once"), {"b"}) == [0, 1, 0, 0]


def test_a_looser_policy_is_never_shown_as_slower_than_a_stricter_one():
    policies, free = [Policy("never"), Policy("once")], plan([task("a", 30, interruptions=1)])
    prompt, slow = (schedule(piece("a", end - 30, end), figures=Figures(makespan=end)) for end in (30, 40))
    assert best_for(free, slow, [prompt]) == prompt
    assert conclusion(policies, [prompt, best_for(free, slow, [prompt])]).startswith("No:")
    assert conclusion(policies, [slow, prompt]) == "Yes: “Once” finishes 10 min (25.0%) sooner."
