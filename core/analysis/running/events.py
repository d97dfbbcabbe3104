"""What happens during a shift, each as one change to the plan."""

from datetime import datetime, time, timedelta

from msgspec.structs import replace

from core.analysis.running.laying import accepted, with_pieces
from core.model.calendar import MINUTE, minutes_at, moment_at, turn_on
from core.model.edits.links import add_link
from core.model.edits.named import mapped, revised, updated, with_id
from core.model.edits.tasks import insert_tasks, new_task
from core.model.language import tr
from core.model.plan import FixedDay, Link, Need, Pin, Plan, Task
from core.model.problem import InputError
from core.model.schedule import Piece
from core.model.words import moment_text
from core.rules.roster import Roster


def end_of_duty(plan: Plan, person: str, now: datetime) -> datetime:
    """The end of someone's present or next shift, or of the day if there is none."""
    ends = (moment_at(plan, turn.end) for turn in Roster(plan, accepted(plan).roster).rotas[person])
    return next((end for end in ends if end > now), datetime.combine(now + timedelta(days=1), time.min))


def gone_home(plan: Plan, person_id: str, now: datetime, until: datetime) -> Plan:
    """An absence. The pins and fixed shifts that it makes impossible are released."""
    _require_later(now, until)
    person = with_id(plan.people, person_id)
    hit = _tasks_during(plan, now, until)

    def is_missed(fixed: FixedDay) -> bool:
        turn = turn_on(plan, fixed.shift, fixed.day) if fixed.shift else None
        return turn is not None and minutes_at(plan, now) <= turn.start and turn.end <= minutes_at(plan, until)

    def unpinned(task: Task) -> Task:
        if task.id not in hit or not task.pin:
            return task
        pin = revised(task.pin, crew=tuple(member for member in task.pin.crew if member.person != person_id))
        return revised(task, pin=None if pin == Pin() else pin)

    fixed = tuple(day for day in person.fixed if not is_missed(day))
    people = updated(plan.people, [person_id], absences=(*person.absences, (now, until)), fixed=fixed)
    return revised(plan, people=people, tasks=mapped(plan.tasks, unpinned))


def machine_down(plan: Plan, item_id: str, now: datetime, until: datetime, only_one: bool = False) -> Plan:
    """An outage, which stops every unit. For `only_one` of several, a task on record takes that unit instead."""
    _require_later(now, until)
    item = with_id(plan.equipment, item_id)
    if only_one and item.count > 1:
        minutes = (until - now) // MINUTE
        repair = new_task(
            plan, name=tr("{item} down", item=item.label), duration=minutes, unattended=True, equipment={item_id: 1}
        )
        piece = Piece(task=repair.id, start=now, end=until, recorded=True)
        return with_pieces(insert_tasks(plan, [repair]), {repair.id}, [piece])
    hit = _tasks_during(plan, now, until)

    def unpinned(task: Task) -> Task:
        if task.id not in hit or not task.pin or item_id not in task.equipment:
            return task
        return revised(task, pin=replace(task.pin, start=None) if task.pin.crew else None)

    equipment = updated(plan.equipment, [item_id], outages=(*item.outages, (now, until)))
    return revised(plan, equipment=equipment, tasks=mapped(plan.tasks, unpinned))


def extra_work(
    plan: Plan, name: str, duration: int, needs: tuple[Need, ...], now: datetime, found_in: str | None, holds_up: bool
) -> Plan:
    """A new last task, which follows the one that it was `found_in` and may hold up what follows that."""
    if not name.strip():
        raise InputError(tr("Type a name for the work."))
    package = with_id(plan.tasks, found_in).package if found_in else ""
    task = new_task(plan, name=name.strip(), duration=duration, needs=needs, not_before=now, package=package)
    followers = {link.target for link in plan.links if link.source == found_in and link.type == "FS" and holds_up}
    followers -= {piece.task for piece in accepted(plan).pieces if piece.recorded or piece.start < now}
    plan = insert_tasks(plan, [task])
    for source, target in [*([(found_in, task.id)] if found_in else []), *((task.id, t) for t in sorted(followers))]:
        plan = add_link(plan, Link(source=source, target=target))
    return plan


def _tasks_during(plan: Plan, begin: datetime, end: datetime) -> set[str]:
    return {piece.task for piece in accepted(plan).pieces if piece.start < end and begin < piece.end}


def _require_later(now: datetime, until: datetime) -> None:
    if until <= now:
        raise InputError(tr("Give a time after now, which is {now}.", now=moment_text(now)))
