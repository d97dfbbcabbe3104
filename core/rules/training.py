"""Judges a training plan: each build by the usual rules and its limit, with people as skilled as they then are."""

from core.model.language import tr
from core.model.learning import fee_of
from core.model.plan import Plan
from core.model.problem import Problem
from core.model.programme import as_schedule, builds_of, model_plan, stages, targets_of
from core.model.schedule import BuildSchedule, Figures, Schedule
from core.model.soundness.matching import bit_set, short_needs
from core.model.soundness.training import PROGRAMME, build_ref, in_build, missing_inputs
from core.model.words import counted, duration_text
from core.rules.plain import Verdict, check_plain


def check_training(plan: Plan, schedule: Schedule) -> Verdict:
    """A build over its limit is late, like one that misses a date."""
    builds, states = builds_of(plan), list(stages(plan, schedule))
    faults = list(missing_inputs(plan))
    if len(schedule.builds) != len(builds):
        text = tr(
            "The schedule holds {held}, but the programme has {count}.",
            held=counted(len(schedule.builds), "build"),
            count=len(builds),
        )
        faults.append(Problem(text, (PROGRAMME,)))
    missed: list[tuple[int, Problem]] = []
    total = 0.0
    for number, (build, own, stage) in enumerate(zip(builds, schedule.builds, states, strict=False), 1):
        verdict = check_plain(model_plan(stage, build.model), as_schedule(own))
        faults += [in_build(number, fault) for fault in verdict.faults]
        missed += [(verdict.figures.late or 0, in_build(number, problem)) for problem in verdict.late]
        if (over := (verdict.figures.makespan or 0) - build.limit) > 0:
            text = tr(
                "Build {number} runs {over} over its limit of {limit}.",
                number=number,
                over=duration_text(over),
                limit=duration_text(build.limit),
            )
            missed.append((over, Problem(text, (build_ref(number, "limit"),))))
        total += (verdict.figures.cost or 0.0) + fees_in(stage, own)
    missed.sort(key=lambda miss: -miss[0])
    figures = Figures(
        builds_to_target=next((number for number, stage in enumerate(states) if targets_met(stage)), None),
        total_cost=round(total, 6),
        late=missed[0][0] if missed else None,
    )
    return Verdict(figures, tuple(faults), tuple(problem for _, problem in missed))


def fees_in(stage: Plan, build: BuildSchedule) -> float:
    working = {member.person for piece in build.pieces for member in piece.crew}
    return sum(fee_of(stage, person) for person in stage.people if person.id in working)


def targets_met(stage: Plan) -> bool:
    """Whether different people meet all the targets."""
    candidates = [
        bit_set(all(person.qualifies(skill, level) for skill, level in target.items()) for person in stage.people)
        for target in targets_of(stage)
    ]
    return not short_needs(candidates, [1] * len(candidates))
