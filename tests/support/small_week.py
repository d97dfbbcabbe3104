"""A small three-shift plan with a schedule worked out by hand, for the roster's tests."""

from datetime import datetime, time

from core.model.plan import Ability, Break, Equipment, Need, Person, Plan, Shift, Skill, Task
from core.model.schedule import Duty, Member, Piece, Schedule

WORKDAYS = ("mon", "tue", "wed", "thu", "fri")
SHIFTS = tuple(
    Shift(id=name.lower(), name=name, at=time(hour), length=480, days=WORKDAYS)
    for name, hour in (("Early", 6), ("Late", 14), ("Night", 22))
)


def at(day, hour, minute=0):
    """4 January 2027 is a Monday."""
    return datetime(2027, 1, day, hour, minute)


def piece(task, start, end, **crew):
    return Piece(task=task, start=start, end=end, crew=tuple(Member(person=p, skill=s) for p, s in crew.items()))


def small_week():
    """Ann and Bo work Monday early; Cy takes over Ann's job on late; Ann works Tuesday night."""
    mech, elec = Need(skill="mech"), Need(skill="elec")
    return Plan(
        name="Bay 2",
        start=at(4, 6),
        min_rest=660,
        shifts=SHIFTS,
        breaks=(Break(at=time(10), length=30),),
        skills=(Skill(id="mech", name="Mechanic"), Skill(id="elec", name="Electrician")),
        equipment=(Equipment(id="jack", name="Jack", count=2),),
        people=(
            Person(id="ann", name="Ann", skills={"mech": Ability()}),
            Person(id="bo", name="Bo", skills={"elec": Ability(), "mech": Ability()}),
            Person(id="cy", name="Cy", skills={"mech": Ability()}),
        ),
        tasks=(
            Task(id="1", name="Lift", duration=120, needs=(mech, elec), equipment={"jack": 2}),
            Task(id="2", name="Strip", duration=180, needs=(mech,)),
            Task(id="3", name="Cure", duration=60, unattended=True),
            Task(id="4", name="Refit", duration=240, needs=(mech,)),
        ),
        schedule=Schedule(
            pieces=(
                piece("1", at(4, 6), at(4, 8), ann="mech", bo="elec"),
                piece("2", at(4, 12), at(4, 14), ann="mech"),
                piece("2", at(4, 14), at(4, 15), cy="mech"),
                piece("3", at(4, 15), at(4, 16)),
                piece("4", at(5, 22), at(6, 2), ann="mech"),
            ),
            roster=(
                Duty(person="ann", shift="night", start=at(5, 22)),
                Duty(person="ann", shift="early", start=at(4, 6)),
                Duty(person="bo", shift="early", start=at(4, 6)),
                Duty(person="bo", shift="early", start=at(5, 6)),
                Duty(person="cy", shift="late", start=at(4, 14)),
            ),
        ),
    )
