"""A schedule's figures in plain words."""

import pytest

from core.model.schedule import Figures
from core.reports.summary import summarise
from tests.support.builders import plan, schedule


def test_figures_are_in_the_floors_units():
    summary = summarise(plan(), schedule(figures=Figures(makespan=1530, labour=45, cost=1234.5)))
    assert summary[:4] == ("Tue 2 Mar 07:30", "25 h 30 min", "45 min", "1,234.50")


@pytest.mark.parametrize(
    ("keys", "late", "rest"),
    [
        ({}, None, ""),
        ({}, 20, " It is 20 min late."),
        ({"bound": 120}, None, " No plan can finish sooner."),
        ({"bound": 45}, None, " No plan can finish before Mon 1 Mar 06:45, 1 h 15 min sooner."),
        ({"bound": 45, "goal": "cheapest"}, None, " No plan can cost less than 45.00."),
    ],
)
def test_the_headline_claims_no_more_than_is_proven(keys, late, rest):
    figures = Figures(makespan=120, cost=50, late=late)
    assert summarise(plan(), schedule(**keys), figures).headline == f"Finishes Mon 1 Mar 08:00.{rest}"
