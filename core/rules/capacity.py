"""Rules 2 and 3: nobody is in two places at once, and equipment is not overbooked."""

from collections import defaultdict
from collections.abc import Iterator

from core.model.language import tr
from core.model.plan import Equipment, Task
from core.model.problem import Problem, Ref
from core.model.words import listed, quoted
from core.rules.layout import Layout, Stretch, task_fault, touches

# A piece, its task, how many units it holds, and whether it is on record.
Use = tuple[Stretch, str, int, bool]


def double_bookings(layout: Layout) -> Iterator[Problem]:
    diaries = defaultdict(list)
    for task, stretches in layout.stretches.items():
        on_record = layout.on_record.get(task, 0)
        for index, (start, end, _, crew) in enumerate(stretches):
            if start < end:
                for member in crew:
                    diaries[member.person].append((start, end, task, index < on_record))
    for person in layout.people.values():
        busy_until, first, first_recorded = 0, "", False
        for start, end, second, recorded in sorted(diaries[person.id]):
            if start < busy_until and not (recorded and first_recorded):
                one, other = quoted(layout.tasks[first]), quoted(layout.tasks[second])
                text = (
                    tr("fills two places in {one}", one=one)
                    if first == second
                    else tr("is on both {one} and {other}", one=one, other=other)
                )
                refs = (Ref("person", person.id), Ref("task", first), Ref("task", second))
                yield Problem(
                    tr("{person} {text} at {start}.", person=person.label, text=text, start=layout.when(start)), refs
                )
            if end > busy_until:
                busy_until, first, first_recorded = end, second, recorded


def equipment_faults(layout: Layout) -> Iterator[Problem]:
    uses: dict[str, list[Use]] = defaultdict(list)
    for task, _ in layout.scheduled():
        for item, count in task.equipment.items():
            uses[item] += [(one, task.id, count, past) for one, past in _held(layout, task) if one.start < one.end]
    known = {item.id: item for item in layout.plan.equipment}
    for item, its_uses in uses.items():
        if item in known:
            yield from _outages_ignored(layout, known[item], its_uses)
            yield from _overbookings(layout, known[item], its_uses)
        elif its_uses:
            yield task_fault(
                layout.tasks[its_uses[0][1]], tr("uses the equipment “{item}”, which is not in the plan", item=item)
            )


def _held(layout: Layout, task: Task) -> list[tuple[Stretch, bool]]:
    """When a task has its equipment, and whether that is on record."""
    stretches, on_record = layout.stretches[task.id], layout.on_record.get(task.id, 0)
    if not task.holds_equipment:
        return [(stretch, index < on_record) for index, stretch in enumerate(stretches)]
    whole = stretches[0]._replace(end=stretches[-1].end)
    known = min(max(stretches[on_record - 1].end, layout.replanned_from), whole.end) if on_record else whole.start
    return [(whole._replace(end=known), True), (whole._replace(start=known), False)]


def _outages_ignored(layout: Layout, item: Equipment, uses: list[Use]) -> Iterator[Problem]:
    outages = layout.intervals(item.outages)
    for stretch, task, _, recorded in uses if outages else ():
        if not recorded and touches(outages, stretch):
            text = tr(
                "uses “{item}” from {start}, during its outage", item=item.label, start=layout.when(stretch.start)
            )
            yield task_fault(layout.tasks[task], text, Ref("equipment", item.id))


def _overbookings(layout: Layout, item: Equipment, uses: list[Use]) -> Iterator[Problem]:
    """Only the first: one count set too low would otherwise bury every other fault."""
    changes: dict[int, int] = defaultdict(int)
    for stretch, _, count, _ in uses:
        changes[stretch.start] += count
        changes[stretch.end] -= count
    in_use = 0
    for minute in sorted(changes):
        in_use += changes[minute]
        current = [use for use in uses if use[0].start <= minute < use[0].end] if in_use > item.count else []
        if any(count and not recorded for _, _, count, recorded in current):
            users = [task for _, task, _, _ in current]
            names = listed([quoted(layout.tasks[task]) for task in users], most=4)
            yield Problem(
                tr(
                    "“{item}” is overbooked at {minute}: {in_use} in use of {count}, by {names}.",
                    item=item.label,
                    minute=layout.when(minute),
                    in_use=in_use,
                    count=item.count,
                    names=names,
                ),
                (Ref("equipment", item.id), *(Ref("task", task) for task in users)),
            )
            return
