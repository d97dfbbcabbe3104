"""Which targets a programme's work could bring within reach at best, and why the others stay out of it."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import ceil, inf, isfinite

from core.model.assignment import cheapest_assignment
from core.model.language import tr, tr_n
from core.model.learning import Target, practice_needed, practice_to_meet, threshold
from core.model.paces import places_of
from core.model.plan import Person, Plan
from core.model.programme import builds_of, target_text, targets_of
from core.model.words import counted, duration_text, listed

# Practice is summed in floating point, so a need that is met exactly must not look unmet.
_SLACK = 1e-6


class Reach:
    """Every figure here errs on the hopeful side, so what it rules out is ruled out for every schedule."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self._targets = plan, targets_of(plan)
        self._work: dict[str | None, Counter[frozenset[str]]] = {}
        self._crew_work: dict[str | None, Counter[str]] = {}
        for task in plan.tasks:
            places = places_of(task)
            self._work.setdefault(task.model, Counter())[frozenset(skill for skill, _, _ in places)] += task.duration
            for skill, _, count in places:
                self._crew_work.setdefault(task.model, Counter())[skill] += count * task.duration
        self._known: dict[frozenset[str], list[float]] = {}
        # By target and person, the fewest builds that could take them there.
        self.soonest = [[self._soonest(person, target) for person in plan.people] for target in self._targets]

    def work_in(self, *skills: str) -> list[float]:
        """The most practice that one person could have in these skills together, after 0, 1, 2... builds."""
        if (key := frozenset(skills)) not in self._known:
            work = {model: sum(m for needs, m in own.items() if needs & key) for model, own in self._work.items()}
            fastest = max([1.0, *(self._plan.pace(held) for one in self._plan.people for held in one.skills.values())])
            each = (min(work.get(build.model, 0), build.limit * fastest) for build in builds_of(self._plan))
            self._known[key] = [0.0, *accumulate(each)]
        return self._known[key]

    def fewest_builds(self) -> int | None:
        """No schedule meets all the targets sooner; None if none meets them."""
        counts = range(len(builds_of(self._plan)) + 1)
        fewest = bisect_left(counts, True, key=self._could_meet_all)
        return fewest if fewest in counts else None

    def reasons(self) -> Iterator[str]:
        """Why the targets cannot all be met; nothing if they may be."""
        return (reason for _, reason in self.obstacles())

    def obstacles(self) -> Iterator[tuple[int, str]]:
        """Each reason, after the index of the first target that it concerns."""
        builds = len(builds_of(self._plan))
        if left_over := self._left_over(builds):
            for index in left_over:
                text = tr(
                    "Target {number}, {target}, cannot be reached: {reason}.",
                    number=index + 1,
                    target=target_text(self._plan, self._targets[index]),
                    reason=self._reason(index),
                )
                yield index, text
            return
        for skill, needed, offered in self._short_skills(builds):
            numbers = [str(number) for number, target in enumerate(self._targets, 1) if skill in target]
            yield (
                int(numbers[0]) - 1,
                tr(
                    "Targets {numbers} cannot all be reached: there is too little such work. "
                    "They take at least {needed} of practice in {skill}, and the programme holds {offered}.",
                    numbers=listed(numbers, 12),
                    needed=_time(needed),
                    skill=self._label(skill),
                    offered=_time(offered),
                ),
            )

    def _could_meet_all(self, builds: int) -> bool:
        return not self._left_over(builds) and not any(self._short_skills(builds))

    def _soonest(self, person: Person, target: Target) -> float:
        needs = {skill: practice_needed(self._plan, person, skill, level) for skill, level in target.items()}
        wanting = [skill for skill, need in needs.items() if need]
        groups = [*([skill] for skill in wanting), wanting]
        sums = [(sum(needs[skill] for skill in group) - _SLACK, self.work_in(*group)) for group in groups]
        return max(next((count for count, work in enumerate(works) if work >= need), inf) for need, works in sums)

    def _left_over(self, builds: int) -> list[int]:
        chosen = cheapest_assignment([[count if count <= builds else inf for count in row] for row in self.soonest])
        return [index for index, person in enumerate(chosen) if person is None]

    def _short_skills(self, builds: int) -> Iterator[tuple[str, float, float]]:
        """Skills in which all the trainees together need more practice than there is work."""
        plan = self._plan
        for skill in dict.fromkeys(skill for target in self._targets for skill in target):
            costs = [
                [
                    practice_needed(plan, person, skill, target[skill]) if count <= builds else inf
                    for person, count in zip(plan.people, row, strict=True)
                ]
                for target, row in zip(self._targets, self.soonest, strict=True)
                if skill in target
            ]
            chosen = cheapest_assignment(costs)
            needed = sum(row[person] for row, person in zip(costs, chosen, strict=True) if person is not None)
            offered = sum(self._crew_work.get(build.model, Counter())[skill] for build in builds_of(plan)[:builds])
            if needed > offered + _SLACK:
                yield skill, needed, offered

    def _reason(self, index: int) -> str:
        plan, target = self._plan, self._targets[index]
        holders = [person for person in plan.people if target.keys() <= person.skills.keys()]
        able = [person for person, count in zip(plan.people, self.soonest[index], strict=True) if isfinite(count)]
        if not holders:
            return tr("nobody holds that skill") if len(target) == 1 else tr("nobody holds those skills together")
        if able:
            return tr_n(
                "only {names} could meet it, and is needed for another target",
                "only {names} could meet it, and are needed for another target",
                len(able),
                names=listed([person.label for person in able], 4),
            )
        if any(threshold(plan, level) > 1 for level in target.values()):
            return tr("it asks for a grade that no efficiency up to 100% gives")
        nearest = min(holders, key=lambda person: practice_to_meet(plan, person, target))
        if not isfinite(practice_to_meet(plan, nearest, target)):
            return tr(
                "those who hold the skills, such as {nearest}, learn too slowly or not at all", nearest=nearest.label
            )
        return self._too_little_work(nearest, target)

    def _too_little_work(self, person: Person, target: Target) -> str:
        needs = {skill: practice_needed(self._plan, person, skill, level) for skill, level in target.items()}
        short: Sequence[str] = [skill for skill, need in needs.items() if need > self.work_in(skill)[-1]][:1]
        short = short or [skill for skill, need in needs.items() if need]
        return tr(
            "there is too little such work. {person}, who is nearest, needs {time} of {names}, and one person can do "
            "{most} in {builds}",
            person=person.label,
            time=_time(sum(needs[skill] for skill in short)),
            names=listed([self._label(skill) for skill in short]),
            most=_time(self.work_in(*short)[-1]),
            builds=counted(len(builds_of(self._plan)), "build"),
        )

    def _label(self, skill: str) -> str:
        return next((known.label for known in self._plan.skills if known.id == skill), skill)


def _time(minutes: float) -> str:
    return duration_text(ceil(minutes - _SLACK))
