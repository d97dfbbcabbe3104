"""Rules 2 and 3: nobody is in two places at once, and equipment is not overbooked."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from core.model.plan import Equipment
from core.model.problem import Problem, Ref
from core.model.words import listed, quoted
from core.rules.layout import Layout, Stretch, task_fault, touches

# A piece, its task, and how many units it holds.
Use = tuple[Stretch, str, int]


def double_bookings(layout: Layout) -> Iterator[Problem]:
    diaries = defaultdict(list)
    for task, stretches in layout.stretches.items():
        for start, end, _, crew in stretches:
            if start < end:
                for member in crew:
                    diaries[member.person].append((start, end, task))
    for person in layout.people.values():
        for (_, end, first), (start, _, second) in pairwise(sorted(diaries[person.id])):
            if start < end:
                one, other = quoted(layout.tasks[first]), quoted(layout.tasks[second])
                text = f"fills two places in {one}" if first == second else f"is on both {one} and {other}"
                refs = (Ref("person", person.id), Ref("task", first), Ref("task", second))
                yield Problem(f"{person.label} {text} at {layout.when(start)}.", refs)


def equipment_faults(layout: Layout) -> Iterator[Problem]:
    uses: dict[str, list[Use]] = defaultdict(list)
    for task, stretches in layout.scheduled():
        held = [stretches[0]._replace(end=stretches[-1].end)] if task.holds_equipment else stretches
        for item, count in task.equipment.items():
            uses[item] += [(stretch, task.id, count) for stretch in held if stretch.start < stretch.end]
    known = {item.id: item for item in layout.plan.equipment}
    for item, its_uses in uses.items():
        if item in known:
            yield from _outages_ignored(layout, known[item], its_uses)
            yield from _overbookings(layout, known[item], its_uses)
        elif its_uses:
            yield task_fault(layout.tasks[its_uses[0][1]], f"uses the equipment “{item}”, which is not in the plan")


def _outages_ignored(layout: Layout, item: Equipment, uses: list[Use]) -> Iterator[Problem]:
    outages = layout.intervals(item.outages)
    for stretch, task, _ in uses if outages else ():
        if touches(outages, stretch):
            text = f"uses “{item.label}” from {layout.when(stretch.start)}, during its outage"
            yield task_fault(layout.tasks[task], text, Ref("equipment", item.id))


def _overbookings(layout: Layout, item: Equipment, uses: list[Use]) -> Iterator[Problem]:
    """Only the first: one count set too low would otherwise bury every other fault."""
    changes: dict[int, int] = defaultdict(int)
    for stretch, _, count in uses:
        changes[stretch.start] += count
        changes[stretch.end] -= count
    in_use = 0
    for minute in sorted(changes):
        in_use += changes[minute]
        if in_use > item.count:
            users = [task for stretch, task, _ in uses if stretch.start <= minute < stretch.end]
            names = listed([quoted(layout.tasks[task]) for task in users], most=4)
            yield Problem(
                f"“{item.label}” is overbooked at {layout.when(minute)}: {in_use} in use of {item.count}, by {names}.",
                (Ref("equipment", item.id), *(Ref("task", task) for task in users)),
            )
            return
