"""Short, repeatable solves."""

from core.search.options import Options
from core.search.solve import solve


def alternatives_of(plan, rounds=1, **options):
    """After a counted number of rounds on one thread."""
    return solve(plan, Options(**{"time_limit": None, "iterations": rounds, "threads": 1, **options})).alternatives


def solved(plan, rounds=1, **options):
    return alternatives_of(plan, rounds, **options)[0]
