"""A programme's people in numbers. A holding is one skill of one person; practice is minutes by holding."""

from bisect import bisect_left
from itertools import accumulate

import numpy as np

from core.engine.instance import TOLERANCE
from core.engine.jit import Array
from core.model.plan import Plan
from core.model.programme import builds_of, targets_of
from core.model.soundness.matching import short_needs

# More practice than any programme holds.
OUT_OF_REACH = 1e15


class Workforce:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.builds, self.targets = plan, builds_of(plan), targets_of(plan)
        # Targets that are never met count as met after this many builds.
        self.never = len(self.builds) + 1
        held = [(index, skill, own) for index, one in enumerate(plan.people) for skill, own in one.skills.items()]
        self.holding_of = {(person, skill): holding for holding, (person, skill, _) in enumerate(held)}
        self.first_holding = np.array([0, *accumulate(len(person.skills) for person in plan.people)], np.int64)
        self.owners = np.array([person for person, _, _ in held], np.int64)
        self.skills = [skill for _, skill, _ in held]
        self.first_efficiency = np.array([own.efficiency for _, _, own in held], float)
        self.first_experience = np.array([own.experience for _, _, own in held], float)
        self.learning = np.array([plan.people[person].learning for person, _, _ in held], float)
        # The efficiencies at which a level may change, from 0 up, with the level and the fee from there on.
        self.thresholds = np.array(sorted({grade.min_efficiency - TOLERANCE for grade in plan.grades}))
        fees = {grade.level: grade.fee for grade in plan.grades}
        levels = [max(g.level for g in plan.grades if g.min_efficiency - TOLERANCE <= at) for at in self.thresholds]
        self.levels, self.fees = np.array(levels, np.int64), np.array([fees[level] for level in levels], float)
        # By threshold and holding, the practice that reaches it.
        self.milestones = np.array([self.practice_to(at) for at in self.thresholds]).reshape(len(levels), len(held))
        self.owned = (self.owners[:, None] == np.arange(len(plan.people))).astype(float)
        self.wanted, self.lacks_skills = self.wants(self.targets)

    def efficiency(self, practice: Array, builds_done: int) -> Array:
        """An efficiency given as above 1 falls to 1 with the first build."""
        with np.errstate(over="ignore"):
            grown: Array = self.first_efficiency * (1 + practice / self.first_experience) ** self.learning
        return np.minimum(grown, 1.0) if builds_done else grown

    def bands(self, efficiency: Array) -> Array:
        """By holding, the index of the last threshold reached."""
        return np.searchsorted(self.thresholds, efficiency, side="right") - 1

    def fees_at(self, efficiency: Array) -> Array:
        """By person."""
        return np.asarray(self.fees[self.bands(efficiency)] @ self.owned)

    def wants(self, profiles: tuple[dict[str, int], ...]) -> tuple[Array, Array]:
        """By profile: the practice that each holding would need for it, and the people who lack one of its skills."""
        wanted = np.zeros((len(profiles), len(self.owners)))
        for row, profile in zip(wanted, profiles, strict=True):
            for holding, skill in enumerate(self.skills):
                if skill in profile:
                    row[holding] = self.milestones[self.levels >= profile[skill], holding].min(initial=OUT_OF_REACH)
        lacking = [[not profile.keys() <= one.skills.keys() for one in self.plan.people] for profile in profiles]
        return wanted, np.array(lacking, bool).reshape(len(profiles), len(self.plan.people))

    def gaps(self, practice: Array) -> Array:
        """By target and person, the practice still missing."""
        return np.where(self.lacks_skills, OUT_OF_REACH, np.maximum(self.wanted - practice, 0) @ self.owned)

    def targets_met(self, practice: Array) -> bool:
        ready = np.packbits(self.gaps(practice) == 0, axis=1)
        return not short_needs([int.from_bytes(row.tobytes(), "big") for row in ready], [1] * len(ready))

    def builds_to_target(self, totals: Array) -> int:
        """`totals` holds the practice after 0, 1, 2... builds."""
        builds = bisect_left(totals, True, key=self.targets_met)
        return builds if builds < len(totals) else self.never

    def practice_to(self, efficiency: float) -> Array:
        """By holding. Nobody keeps an efficiency above 1."""
        if efficiency > 1:
            return np.full(len(self.owners), OUT_OF_REACH)
        with np.errstate(all="ignore"):
            minutes = self.first_experience * ((efficiency / self.first_efficiency) ** (1 / self.learning) - 1)
        return np.where(self.first_efficiency >= efficiency, 0.0, np.minimum(minutes, OUT_OF_REACH))
