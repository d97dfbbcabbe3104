"""Choosing who trains toward which target, and for which places of later builds."""

from collections.abc import Iterator

import numpy as np

from core.engine.jit import Array
from core.model.assignment import cheapest_assignment
from core.model.paces import places_of
from core.search.training.workforce import OUT_OF_REACH, Workforce

# A trainee gets about this share of a build's work in their skill, and is slower than others by this share of a wage.
TRAINEE_SHARE = 0.5
SLOWNESS = 0.3
# Practice that a plan gives in any case still counts for this share of its price.
FREE_SHARE = 0.3
# Wanting more practice than there is work makes a trainee this many times dearer.
OVERLOAD = 100


def practice_prices(workforce: Workforce, capacities: Array) -> Array:
    """By holding, what a minute of practice might cost: a build's pay for the trainee, over the work that it holds."""
    wages = np.array([person.rate / 60 for person in workforce.plan.people])[workforce.owners]
    # Without fees or wages, practice must still be worth something.
    fees = workforce.fees_at(workforce.first_efficiency)[workforce.owners] + 1e-3 * max(1.0, *workforce.fees)
    work = TRAINEE_SHARE * np.diff(capacities, axis=0).max(axis=0)
    return np.asarray(fees / np.maximum(work, 1) + SLOWNESS * wages)


def wanted_for(workforce: Workforce, wanted: Array, costs: Array) -> Array:
    """The practice by holding that the cheapest people for some profiles need. `costs` go by profile and person."""
    chosen = cheapest_assignment(np.where(costs < OUT_OF_REACH / 2, costs, np.inf).tolist())
    total = np.zeros(len(workforce.owners))
    for profile, person in enumerate(chosen):
        if person is not None:
            total += wanted[profile] * workforce.owned[:, person]
    return total


def trainees_practice(
    workforce: Workforce, done: Array, capacity: Array, prices: Array, noise: float, rng: np.random.Generator
) -> Array:
    """The practice wanted of the people for whom it is cheapest, given what a plan has them do in any case."""
    shares = workforce.wanted / np.maximum(capacity, 1e-9)
    missing = np.maximum(workforce.wanted - done, 0) + FREE_SHARE * workforce.wanted
    costs = (missing * prices * (1 + np.minimum(shares, 3) ** 2 + OVERLOAD * (shares > 1))) @ workforce.owned
    costs = (costs + 1e-3) * rng.lognormal(0, noise, costs.shape) * rng.lognormal(0, noise, costs.shape[1])
    hopeless = workforce.gaps(0 * done) >= OUT_OF_REACH
    return wanted_for(workforce, workforce.wanted, np.where(hopeless, OUT_OF_REACH, costs.clip(max=OUT_OF_REACH / 4)))


def prerequisites(workforce: Workforce) -> Iterator[tuple[int, Array]]:
    """Practice without which a later build could not be staffed, after the number of builds that come before it."""
    models = [build.model for build in workforce.builds]
    for model in dict.fromkeys(models):
        total = np.zeros(len(workforce.owners))
        for places in {places_of(task) for task in workforce.plan.tasks if task.model == model}:
            if any(level > workforce.levels[0] for _, level, _ in places):
                profiles = tuple({skill: level} for skill, level, count in places for _ in range(count))
                wanted, lacking = workforce.wants(profiles)
                costs = np.where(lacking, OUT_OF_REACH, wanted @ workforce.owned)
                total = np.maximum(total, wanted_for(workforce, wanted, costs))
        if total.any():
            yield models.index(model), total


def practice_for_speed(workforce: Workforce, capacities: Array, due: int, rng: np.random.Generator) -> Array:
    """All the practice that comes before a build, for a few of those who could be the fastest in it."""
    useful = (capacities[due + 1] > capacities[due]) * (workforce.learning > 0) * (workforce.first_efficiency < 1)
    potential = useful * workforce.efficiency(capacities[due], due) * rng.lognormal(0, 0.2, len(useful))
    chosen = np.argsort(-potential)[: 1 + int(useful.sum() * rng.random() ** 2)]
    wanted = np.zeros(len(useful))
    wanted[chosen] = (useful * np.minimum(capacities[due], workforce.practice_to(1.0)))[chosen]
    return wanted
