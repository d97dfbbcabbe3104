"""Loading every kernel by using it on a tiny plan, those for a first schedule first."""

import threading
from datetime import datetime

from core.engine.general.decoder import general_decoder
from core.engine.pooled.decoder import pooled_decoder
from core.model.plan import Ability, Need, Person, Plan, Skill, Task
from core.search.list_search import ListSearch
from core.search.options import Options
from core.search.run import Run
from core.search.solo_search import SoloSearch
from core.search.soonest import begin, tidy

_PLAN = Plan(
    start=datetime(2000, 1, 3),
    skills=(Skill(id="fit"),),
    people=(Person(id="fitter", skills={"fit": Ability()}),),
    tasks=(Task(id="job", duration=1, needs=(Need(skill="fit"),)),),
)


def warm_up() -> None:
    incumbent = begin(Run(_PLAN, Options(), threading.Event()))
    ListSearch(incumbent, general_decoder(incumbent.timeline), (0, 0))
    tidy(incumbent)
    if pooled := pooled_decoder(incumbent.timeline):
        ListSearch(incumbent, pooled, (0, 0))
    SoloSearch(incumbent, (0, 0))
