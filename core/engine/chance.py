"""Random numbers for kernels (SplitMix64). The state is an array of one word that the caller owns."""

import numpy as np

from core.engine.jit import Array, inlined


def seeded(*seeds: int) -> Array:
    return np.random.SeedSequence([seed % 2**64 for seed in seeds]).generate_state(1, np.uint64)


@inlined
def scrambled(value: int) -> int:
    """31 well-mixed bits that depend only on `value`."""
    mixed = np.uint64(value)
    mixed = (mixed ^ (mixed >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    mixed = (mixed ^ (mixed >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return int(np.int64(mixed >> np.uint64(33)))


@inlined
def draw(state: Array) -> int:
    state[0] += np.uint64(0x9E3779B97F4A7C15)
    return scrambled(state[0])


@inlined
def below(state: Array, limit: int) -> int:
    return (draw(state) * limit) >> 31


@inlined
def uniform(state: Array) -> float:
    """Above 0 and below 1."""
    return (draw(state) + 0.5) / 2147483648.0
