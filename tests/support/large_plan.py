"""A made-up plan of any size, for benchmarks."""

import random

from core.model.plan import Equipment
from tests.support import builders

SKILLS = ("mechanic", "electrician", "sheet metal", "painter", "inspector")


def generated(size):
    """Jobs of ten tasks each, for three shifts."""
    chance, zones = random.Random(1), [f"zone {number}" for number in range(size // 150 + 1)]
    tasks = [
        builders.task(
            f"T{number}",
            15 * chance.randint(1, 16),
            builders.need(chance.choice(SKILLS), chance.randint(1, 2)),
            equipment={chance.choice(zones): 1},
        )
        for number in range(size)
    ]
    pairs = {(n - chance.randint(1, n % 10), n) for n in range(size) if n % 10 for _ in range(2)}
    return builders.plan(
        tasks,
        [builders.person(f"P{number}", SKILLS[number % 5], rate=40) for number in range(max(10, size // 18))],
        links=[builders.link(f"T{source}", f"T{target}") for source, target in sorted(pairs)],
        equipment=[Equipment(id=zone, count=3) for zone in zones],
        shifts=[builders.EARLY, builders.LATE, builders.NIGHT],
        min_rest=660,
        step=15,
    )
