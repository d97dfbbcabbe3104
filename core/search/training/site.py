"""What the search for one build reads and writes, whichever path places its tasks.

A draft is one array: a mark for each person, the task list, and then the path's own choices.
A holding is one skill of one person.
"""

from typing import Any, NamedTuple

from core.engine.jit import Array, inlined, record
from core.engine.lists import Lists

OUT, IDLE, WORKING = range(3)
# `late` is in steps, and `strain` is a smoother measure of it. `step_price` is what a step of strain costs.
# A team is tried only if its floor lies under the `ceiling`.
TALLY = record("late", "wages fees worth strain slack step_price best ceiling")


class Site(NamedTuple):
    """One model."""

    # Where a draft's list and its choices begin.
    order_at: int
    choices_at: int
    lists: Lists
    # By role and person, the holding that the work goes to. By person, where their holdings begin.
    holdings: Array
    first_holding: Array
    # By role: the person-minutes at pace 1, and the most places in one task.
    role_work: Array
    role_places: Array
    # By person, for a minute.
    rates: Array
    # Results of the last placing: minutes by holding, starts by task, and one TALLY.
    practice: Array
    starts: Array
    tally: Array


class Stakes(NamedTuple):
    """One build, with people as they then are."""

    # By role and person; 0 where the person does not qualify.
    paces: Array
    fees: Array
    # What so many cells of practice in a holding add to the cost of the rest of the programme. Mostly below 0.
    worth: Array
    cells_per_minute: float
    # By person, the least that their fee and their practice could come to.
    floors: Array
    # In steps, and as the working minutes within it.
    limit: int
    minutes: float


@inlined
def worth_of(stakes: Stakes, holding: int, minutes: float) -> float:
    return float(stakes.worth[holding, min(int(minutes * stakes.cells_per_minute + 1e-9), stakes.worth.shape[1] - 1)])


def place(engine: Any, site: Site, stakes: Stakes, draft: Array, chance: Array) -> bool:
    """Place the tasks with the draft's team; fill in the practice, the starts, the wages and the lateness."""
    raise NotImplementedError


def tweak(kit: Any, site: Site, stakes: Stakes, draft: Array, chance: Array) -> None:
    """Change the draft a little, but not its team. A kit holds the few arrays needed: an engine is slow to compile."""
    raise NotImplementedError


def welcome(kit: Any, site: Site, draft: Array, leaver: int, newcomer: int, chance: Array) -> None:
    """Give work to someone who has just joined the team, in place of `leaver` if that is not -1."""
    raise NotImplementedError
