"""A station whose smallest crew can be worked out by hand.

The jig is back at minute 60, so `drill` takes 60 to 180 and `wire` ends at 240 at the earliest. By 240, `ream` has to
run beside `drill`: 3 fitters, 1 electrician and 2 jigs, for 1,250. By 300 it can follow: 2, 1 and 1, for 750.
"""

from msgspec.structs import replace

from core.model.plan import Equipment, Skill
from core.model.schedule import Figures, Sizes
from tests.support.builders import at, link, need, person, piece, plan, schedule, span, task

STATION = plan(
    [
        task("drill", 120, need("fit", 2), equipment={"jig": 1}),
        task("ream", 120, "fit", equipment={"jig": 1}),
        task("wire", 60, "elec"),
    ],
    [person("Ann", "fit", rate=30), person("Bo", "elec"), person("Cy", "elec")],
    skills=[Skill(id="fit", name="Fitter", unit_cost=100), Skill(id="elec", name="Electrician", unit_cost=150)],
    equipment=[Equipment(id="jig", name="Jig", unit_cost=400, outages=(span(0, 60),))],
    links=[link("drill", "wire")],
    step=60,
    deadline=at(240),
)
ANSWER = schedule(
    piece("drill", 60, 180, "fit#1:fit", "fit#2:fit"),
    piece("ream", 120, 240, "fit#3:fit"),
    piece("wire", 180, 240, "elec#1:elec"),
    goal="crew-size",
    sizes=Sizes(skills={"fit": 3, "elec": 1}, equipment={"jig": 2}),
    figures=Figures(makespan=240, labour=420, investment=1250),
    bound=1250,
)
SIZED_STATION = replace(STATION, schedule=ANSWER)
