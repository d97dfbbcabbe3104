"""How much the plan needs each person, so that a crew can be made of those who will be missed least."""

import numpy as np

from core.engine.instance import Instance
from core.engine.jit import Array

VERSATILITY_WEIGHT = 0.15


def prices_of(instance: Instance) -> Array:
    """About 1 for the most sought-after person: the load on their busiest role, and a little for their others."""
    work, paces = instance.role_work(), instance.paces()
    if not paces.any():
        return np.ones(len(instance.plan.people))
    qualified = (paces > 0).astype(float)
    # Work of a role that only some of these people can do weighs on them too.
    within = qualified @ (1 - qualified).T == 0
    supply = np.maximum(paces.sum(axis=1), 1e-9)
    busiest = (paces * (work @ within / supply)[:, None]).max(axis=0)
    versatility = (paces * (work / supply)[:, None]).sum(axis=0)
    prices: Array = busiest + VERSATILITY_WEIGHT * versatility
    return prices / max(prices.max(), 1e-9) + 0.05
