"""Short, repeatable solves."""

from core.search.options import Options
from core.search.solve import solve


def solved(plan, rounds=1, **options):
    """The first alternative after a counted number of rounds on one thread."""
    return solve(plan, Options(**{"time_limit": None, "iterations": rounds, "threads": 1, **options})).alternatives[0]
