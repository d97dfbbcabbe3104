"""The goals, and the methods that serve each. A method is one module and one line here."""

from typing import NamedTuple

from core.model.language import tr


class Goal(NamedTuple):
    title: str
    # The fields of `Figures` that it minimises. With two, the answer is a front.
    figures: tuple[str, ...]
    # Method name to "module:function"; the function takes a `Run`. Imported on use, since the kernels are heavy.
    methods: dict[str, str]


_NICHE_GA = "core.methods.niche_ga:search"

GOALS = {
    "soonest": Goal(
        tr("Finish soonest"),
        ("makespan",),
        {
            "auto": "core.search.soonest:search",
            "bbga": "core.methods.layered:bbga",
            "layered-ga": "core.methods.layered:layered_ga",
            "even-staffing": "core.methods.layered:even_staffing",
            "niche-ga": _NICHE_GA,
        },
    ),
    "cheapest": Goal(tr("Cost least"), ("cost",), {"auto": "core.search.thrift:search", "niche-ga": _NICHE_GA}),
    "time-cost": Goal(
        tr("Time against cost"), ("makespan", "cost"), {"auto": "core.search.thrift:search", "niche-ga": _NICHE_GA}
    ),
    "time-labour": Goal(
        tr("Time against labour"),
        ("makespan", "labour"),
        {
            "auto": "core.search.thrift:search",
            "pso-ga": "core.methods.swarm:pso_ga",
            "nsga2": "core.methods.swarm:nsga2",
        },
    ),
    "crew-size": Goal(
        tr("Smallest crew"),
        ("investment",),
        {
            "auto": "core.search.sizing:search",
            "three-stage": "core.methods.investment:three_stage",
            "double-list-ga": "core.methods.investment:double_list_ga",
        },
    ),
    "training": Goal(
        tr("Train on the job"),
        ("builds_to_target", "total_cost"),
        {
            "auto": "core.search.training:search",
            "hmotlbo": "core.methods.teaching:hmotlbo",
            "nsga2": "core.methods.teaching:nsga2",
            "least-cost": "core.methods.teaching:least_cost",
            "most-learning": "core.methods.teaching:most_learning",
        },
    ),
}


def methods_for(goal: str) -> list[str]:
    return list(GOALS[goal].methods)
