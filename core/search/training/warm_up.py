"""Loading the kernels for training by using them on a tiny programme."""

from datetime import time

from msgspec.structs import replace

from core.model.plan import Ability, Break, Build, Grade, Plan, Programme
from core.search.training.builders import Builders
from core.search.training.workforce import Workforce


def warm_up_training(tiny: Plan) -> None:
    novice = Ability(efficiency=1, experience=1)
    plan = replace(
        tiny,
        grades=(Grade(level=1),),
        people=tuple(replace(person, skills=dict.fromkeys(person.skills, novice)) for person in tiny.people),
        tasks=tuple(replace(task, model="tiny") for task in tiny.tasks),
        programme=Programme(builds=(Build(model="tiny", limit=1),)),
    )
    # A break sends a plan down the general path.
    for breaks in ((), (Break(at=time(12), length=1),)):
        Builders(Workforce(replace(plan, breaks=breaks))).loaded()
