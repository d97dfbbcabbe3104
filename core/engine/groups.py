"""Groups of people who between them must do all the work of some roles: the likely bottlenecks."""

from itertools import combinations

import numpy as np

from core.engine.instance import Instance
from core.engine.jit import Array

# Up to this many kinds of role, every union of them is a group.
FEW_ROLES = 6
BALANCING_ROUNDS = 300


def groups_of(instance: Instance) -> Array:
    """A row of booleans by person for each group."""
    qualified = instance.paces() > 0
    kinds = np.unique(qualified, axis=0)
    if not len(kinds):
        return kinds
    groups = [*kinds, kinds.any(axis=0)]
    if len(kinds) <= FEW_ROLES:
        unions = (combinations(kinds, size) for size in range(2, len(kinds)))
        groups += [np.any(chosen, axis=0) for each in unions for chosen in each]
    else:
        groups += _busiest_unions(qualified, instance.role_work())
    return np.unique(groups, axis=0)


def _busiest_unions(qualified: Array, work: Array) -> list[Array]:
    """Spread the work as evenly as it will go, then gather the roles in order of their least busy person's load."""
    shares = qualified / qualified.sum(axis=1, keepdims=True)
    for _ in range(BALANCING_ROUNDS):
        load = work @ shares + 1e-9
        shares *= (load.mean() / load) ** 0.9
        shares /= shares.sum(axis=1, keepdims=True)
    lightest = np.where(qualified, work @ shares, np.inf).min(axis=1)
    return list(np.logical_or.accumulate(qualified[np.argsort(-lightest)], axis=0))
