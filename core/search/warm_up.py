"""Loading every kernel by using it on a tiny plan, those for a first schedule first."""

import threading
from datetime import datetime, timedelta

from msgspec.structs import replace

from core.engine.general.decoder import general_decoder
from core.engine.general.steady import steady_decoder
from core.engine.pooled.decoder import pooled_decoder
from core.engine.timetable import Timetable
from core.model.plan import Ability, Need, Person, Plan, Skill, Task
from core.search.breeding import Breeding
from core.search.brief import Brief
from core.search.options import Options
from core.search.polish import Polisher
from core.search.run import Run
from core.search.sizing import auto as crew_size
from core.search.solo_search import SoloSearch
from core.search.soonest import begin
from core.search.training.warm_up import warm_up_training

_PLAN = Plan(
    start=datetime(2000, 1, 3),
    skills=(Skill(id="fit"),),
    people=(Person(id="fitter", skills={"fit": Ability()}),),
    tasks=(Task(id="job", duration=1, needs=(Need(skill="fit"),)),),
)


def warm_up() -> None:
    run, brief = Run(_PLAN, Options(), threading.Event()), Brief(_PLAN, Options())
    timeline, incumbent = brief.timeline, begin(run, brief)
    Polisher(timeline)
    for decoder in (
        general_decoder(timeline),
        pooled_decoder(timeline),
        steady_decoder(timeline, Timetable([], []), {}, None),
    ):
        if decoder:
            Breeding(timeline, decoder, (0, 0))
    SoloSearch(incumbent, (0, 0))
    sizing = Run(replace(_PLAN, deadline=_PLAN.start + timedelta(hours=1)), Options(threads=1), threading.Event())
    crew_size.activities_by_thread(crew_size.begin(sizing))
    warm_up_training(_PLAN)
