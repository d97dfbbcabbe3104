"""A programme of three builds, worked out by hand. With a learning rate of 1, efficiency grows in step with experience.

Ana, at 50% after 300 min, does the 60 min task of each build: 60%, 70%, 80%. She is a Senior from 70%, which takes
120 min. A build pays 10 for a Junior and 30 for a Senior, so her three cost 50. Bo is a Senior who does not learn.
"""

from msgspec.structs import replace

from core.model.plan import Ability, Build, Grade, Person, Programme, Skill
from core.model.schedule import BuildSchedule, Figures, Result, Schedule
from tests.support.builders import piece, plan, task

PLAN = plan(
    [task("fit", 60, "mech", name="Fit the door", model="Van")],
    [
        Person(id="ana", name="Ana", learning=1, skills={"mech": Ability(level=1, efficiency=0.5, experience=300)}),
        Person(id="bo", name="Bo", skills={"mech": Ability(level=2, efficiency=1, experience=6000)}),
    ],
    name="Vans",
    skills=[Skill(id="mech", name="Mechanic"), Skill(id="elec", name="Electrician")],
    grades=[Grade(level=1, name="Junior", fee=10), Grade(level=2, name="Senior", min_efficiency=0.7, fee=30)],
    programme=Programme(builds=(Build(model="Van", limit=120),) * 3, targets=({"mech": 2}, {"mech": 2})),
    front=Result(goal="training", alternatives=()),
)


def _course(reached, cost, *work):
    builds = tuple(BuildSchedule(pieces=(piece("fit", 0, minutes, f"{who}:mech"),)) for who, minutes in work)
    return Schedule(builds=builds, figures=Figures(builds_to_target=reached, total_cost=cost))


SOON = _course(2, 50, ("ana", 120), ("ana", 100), ("ana", 86))
LATE = _course(3, 50, ("bo", 60), ("ana", 120), ("ana", 100))
NEVER = _course(None, 70, ("ana", 120), ("bo", 60), ("bo", 60))


def trained(chosen=SOON, **programme):
    """The three alternatives are all valid, though they are no true front."""
    return replace(
        PLAN,
        programme=replace(PLAN.programme, **programme),
        schedule=replace(chosen, goal="training"),
        front=Result(goal="training", alternatives=(SOON, LATE, NEVER)),
    )
