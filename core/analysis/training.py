"""What a training plan does for the workforce, and which plan of a front to take (Lu and Chen 2021)."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf, isfinite

from core.model.assignment import cheapest_assignment
from core.model.learning import Practice, practice_to_meet
from core.model.plan import Plan
from core.model.programme import as_schedule, builds_of, model_plan, practice_in, stages, targets_of
from core.model.schedule import Figures, Schedule
from core.rules.plain import check_plain
from core.rules.training import fees_in


@dataclass(frozen=True)
class Trainee:
    """Who fills a target, by their place among the plan's people, and the minutes that they lack at each stage."""

    person: int
    missing: tuple[float, ...]

    @property
    def ready_after(self) -> int | None:
        return next((builds for builds, minutes in enumerate(self.missing) if not minutes), None)


@dataclass(frozen=True)
class BuildFacts:
    model: str
    limit: int
    makespan: int
    fees: float
    wages: float
    practice: Practice

    @property
    def cost(self) -> float:
        return self.fees + self.wages

    @property
    def people(self) -> set[str]:
        return {person for person, _ in self.practice}


@dataclass(frozen=True)
class Course:
    """`stages` and `missing` hold the start, then the state after each build. `trainees` go by target."""

    stages: list[Plan]
    builds: list[BuildFacts]
    missing: list[float]
    trainees: list[Trainee | None]

    @property
    def reached_after(self) -> int | None:
        return None if None in self.trainees or 0 not in self.missing else self.missing.index(0)

    def target_of(self, person: int) -> int | None:
        return next((index for index, one in enumerate(self.trainees) if one and one.person == person), None)


def course_of(plan: Plan, schedule: Schedule) -> Course:
    states = list(stages(plan, schedule))
    builds = []
    for build, own, stage in zip(builds_of(plan), schedule.builds, states, strict=False):
        figures = check_plain(model_plan(stage, build.model), as_schedule(own)).figures
        costs = fees_in(stage, own), figures.cost or 0.0
        builds.append(
            BuildFacts(build.model, build.limit, figures.makespan or 0, *costs, practice_in(stage, own.pieces))
        )
    states = states[: len(builds) + 1]
    gaps = [_gaps(stage) for stage in states]
    missing = [_least_sum(table) for table in gaps]
    decisive = gaps[missing.index(0) if 0 in missing else -1]
    # Among people who would do equally well in the end, the target goes to whoever is nearer to it on the way.
    costs_by_target = [
        [1e6 * gap + sum(table[target][person] for table in gaps) for person, gap in enumerate(row)]
        for target, row in enumerate(decisive)
    ]
    trainees = [
        None if person is None else Trainee(person, tuple(table[target][person] for table in gaps))
        for target, person in enumerate(cheapest_assignment(costs_by_target))
    ]
    return Course(states, builds, missing, trainees)


def practice_missing(stage: Plan) -> float:
    """Equation 23: the least minutes of practice that would meet the targets. Those that none would are left out."""
    return _least_sum(_gaps(stage))


def practice_left(plan: Plan, schedule: Schedule) -> float:
    """What is still missing after the last build."""
    *_, last = stages(plan, schedule)
    return practice_missing(last)


def overall_cost(plan: Plan, schedule: Schedule) -> float:
    """Equation 22: the cost, raised by the share of the programme that the training takes or would take."""
    figures = schedule.figures or Figures()
    cost = figures.total_cost or 0.0
    if figures.builds_to_target is not None:
        return cost * (1 + figures.builds_to_target / max(1, len(builds_of(plan))))
    before, after = practice_missing(plan), practice_left(plan, schedule)
    return cost * (1 + before / (before - after)) if after < before else inf


def balanced_choice(plan: Plan, alternatives: Sequence[Schedule]) -> int:
    """The index of the alternative that equation 22 chooses. They must hold their figures."""
    return min(range(len(alternatives)), key=lambda index: overall_cost(plan, alternatives[index]))


def _gaps(stage: Plan) -> list[list[float]]:
    return [[practice_to_meet(stage, person, target) for person in stage.people] for target in targets_of(stage)]


def _least_sum(gaps: list[list[float]]) -> float:
    chosen = zip(gaps, cheapest_assignment(gaps), strict=True)
    return sum(row[person] for row, person in chosen if person is not None and isfinite(row[person]))
