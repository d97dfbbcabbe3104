"""One model in numbers that serve for every build of it, however skilled people have become."""

from collections import Counter

from msgspec.structs import replace

from core.engine.instance import Instance
from core.model.learning import regraded
from core.model.plan import Ability, Plan
from core.model.schedule import Member


class OpenInstance(Instance):
    """People are as slow as they will ever be, and may fill any place in their skills. Each build says otherwise."""

    def __init__(self, plan: Plan) -> None:
        top = max((need.level for task in plan.tasks for need in task.needs), default=0)

        def opened(skills: dict[str, Ability]) -> dict[str, Ability]:
            return {key: replace(own, level=top, efficiency=min(1.0, plan.pace(own))) for key, own in skills.items()}

        people = regraded(plan).people
        self._first_levels = {(one.id, key): own.level for one in people for key, own in one.skills.items()}
        super().__init__(replace(plan, people=tuple(replace(one, skills=opened(one.skills)) for one in people)))

    def _pin_crew(self, counts: Counter[int], crew: tuple[Member, ...]) -> None:
        """A pinned person takes a place that their first grade allows, or else the least demanding."""
        levels = [self._first_levels.get((member.person, member.skill), 0) for member in crew]
        for own, member in sorted(zip(levels, crew, strict=True), key=lambda pinned: pinned[0]):
            places = {role: self.roles[role].level for role in +counts if self.roles[role].skill == member.skill}
            most = max(own, min(places.values(), default=0))
            within = Counter({role: counts.pop(role) for role, level in places.items() if level <= most})
            super()._pin_crew(within, (member,))
            counts.update(within)
