"""The goals, and the methods that serve each. A method is one module and one line here."""

from typing import NamedTuple


class Goal(NamedTuple):
    title: str
    # Method name to "module:function"; the function takes a `Run`. Imported on use, since the kernels are heavy.
    methods: dict[str, str]


GOALS = {
    "soonest": Goal("Finish soonest", {"auto": "core.search.soonest:search"}),
}


def methods_for(goal: str) -> list[str]:
    return list(GOALS[goal].methods)
