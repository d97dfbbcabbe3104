import pytest

from core.engine.bounds import lower_bound
from core.engine.instance import Instance
from core.engine.timeline import Timeline
from core.model.plan import DAY, Equipment
from tests.support.builders import EARLY, LATE, NIGHT, at, link, need, person, plan, span, task

HOURS = [task(f"t{n}", 60, "a") for n in range(10)]


@pytest.mark.parametrize(
    ("made", "minutes"),
    [
        pytest.param(
            plan([task("x", 300, "a"), task("y", 300, "a")], [person("p", "a"), person("q", "a")],
                 links=[link("x", "y", lag=60)], shifts=[EARLY]),
            DAY + 180, id="a chain of 11 working hours runs 3 into the second day",
        ),
        pytest.param(
            plan([task("x", 300), task("y", 300, handover=False)], links=[link("x", "y")], shifts=[EARLY]),
            DAY + 300, id="a task that cannot be handed over waits for a whole shift",
        ),
        pytest.param(plan(HOURS, [person("p", "a"), person("q", "a")]), 300, id="work over people"),
        pytest.param(
            plan(HOURS, [person("p", "a"), person("q", "a", absences=(span(0, 120),))]), 360, id="absences",
        ),
        pytest.param(
            plan(HOURS, [person("p", "a")], shifts=[EARLY, LATE, NIGHT], min_rest=660),
            DAY + 120, id="rest leaves one shift in three",
        ),
        pytest.param(
            plan([task(f"t{n}", 60, "a", not_before=at(600)) for n in range(3)], [person("p", "a")]),
            780, id="releases",
        ),
        pytest.param(
            plan([task("x", 90, need("a", 2)), task("y", 90, need("b", 2))], [person(p, "a", "b") for p in "pqr"]),
            120, id="two skills share three people",
        ),
        pytest.param(
            plan(HOURS, [person("p", "a", efficiency=0.5), person("q", "a", efficiency=1.5)]), 300, id="paces",
        ),
        pytest.param(
            plan([task(f"t{n}", 60, equipment={"bay": 1}) for n in range(6)],
                 equipment=[Equipment(id="bay", count=2, outages=(span(60, 120),))]),
            240, id="equipment with an outage",
        ),
    ],
)  # fmt: skip
def test_bounds_worked_by_hand(made, minutes):
    assert lower_bound(Timeline(Instance(made), 4 * DAY)) == minutes
