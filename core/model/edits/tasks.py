"""Edits of tasks, which are named by id."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import count
from typing import Any, NamedTuple, cast

from msgspec.structs import replace

from core.model.edits.links import link_key
from core.model.edits.named import revised
from core.model.edits.references import NewIds
from core.model.language import tr
from core.model.plan import Link, LinkType, Plan, Task
from core.model.problem import InputError

USUAL_DURATION = 60


class TaskError(InputError):
    """A change that a task cannot take."""


class Dependents(NamedTuple):
    """What hangs on some tasks: the other tasks before and after them, and their pieces in the accepted schedule."""

    predecessors: tuple[str, ...]
    successors: tuple[str, ...]
    pieces: int


def fresh_ids(plan: Plan) -> Iterator[str]:
    """Unused ids that carry on the plan's own numbering, such as T61 after T60."""
    taken = {task.id for task in plan.tasks} | {end for link in plan.links for end in (link.source, link.target)}
    taken.update(piece.task for piece in (plan.schedule.pieces if plan.schedule else ()))
    numbered = (re.fullmatch(r"(.*?)([0-9]{1,9})", task.id) for task in reversed(plan.tasks))
    prefix, digits = next((match.groups() for match in numbered if match), ("", "0"))
    endings = (used[len(prefix) :] for used in taken if used.startswith(prefix))
    last = max((int(ending) for ending in endings if ending.isdecimal() and len(ending) < 10), default=0)
    width = len(digits) if digits.startswith("0") else 1
    return (fresh for number in count(last + 1) if (fresh := f"{prefix}{number:0{width}}") not in taken)


def new_id(plan: Plan) -> str:
    return next(fresh_ids(plan))


def new_task(plan: Plan, **fields: Any) -> Task:
    """A task of an hour with an unused id, not yet in the plan."""
    return replace(Task(id=new_id(plan), duration=USUAL_DURATION), **fields)


def insert_tasks(plan: Plan, tasks: Sequence[Task], at: int | None = None) -> Plan:
    """Put tasks before position `at`, or at the end."""
    taken = {task.id for task in plan.tasks}
    for task in tasks:
        _claim(task.id, taken)
    at = len(plan.tasks) if at is None else at
    return replace(plan, tasks=(*plan.tasks[:at], *tasks, *plan.tasks[at:])) if tasks else plan


def change_tasks(plan: Plan, ids: Iterable[str], **fields: Any) -> Plan:
    """Give the same values to several tasks. Ids change only through `rename_tasks`."""
    return change_each(plan, dict.fromkeys(ids, fields))


def change_each(plan: Plan, changes: Mapping[str, Mapping[str, Any]]) -> Plan:
    """Give each of some tasks its own new values."""
    tasks = tuple(changed_task(task, changes[task.id]) if task.id in changes else task for task in plan.tasks)
    return revised(plan, tasks=tasks)


def duplicate_tasks(plan: Plan, ids: Collection[str]) -> tuple[Plan, list[str]]:
    """Copies go after the last original, and wait for the same tasks or their copies. Also returns their ids."""
    chosen, fresh = set(ids), fresh_ids(plan)
    places = [at for at, task in enumerate(plan.tasks) if task.id in chosen]
    if not places:
        return plan, []
    copies = [replace(plan.tasks[at], id=next(fresh), position=None, pin=None, progress=None) for at in places]
    twin = {plan.tasks[at].id: copy.id for at, copy in zip(places, copies, strict=True)}
    links = [_relinked(link, twin) for link in plan.links if link.target in twin]
    plan = insert_tasks(plan, copies, places[-1] + 1)
    return replace(plan, links=(*plan.links, *links)) if links else plan, [copy.id for copy in copies]


def move_tasks(plan: Plan, ids: Iterable[str], at: int) -> Plan:
    """Gather tasks, in their present order, before what is now position `at`."""
    chosen = set(ids)
    ahead = (task for task in plan.tasks[:at] if task.id not in chosen)
    behind = (task for task in plan.tasks[at:] if task.id not in chosen)
    tasks = (*ahead, *(task for task in plan.tasks if task.id in chosen), *behind)
    return revised(plan, tasks=tasks)


def order_tasks(plan: Plan, ids: Sequence[str]) -> Plan:
    """Put the tasks in the order of `ids`; any that are left out go last."""
    rank = {task: at for at, task in enumerate(ids)}
    tasks = tuple(sorted(plan.tasks, key=lambda task: rank.get(task.id, len(ids))))
    return revised(plan, tasks=tasks)


def rename_tasks(plan: Plan, new_ids: Mapping[str, str]) -> Plan:
    """Change ids, and with them the links and the schedules. Two tasks may swap ids."""
    renamed = {old: new for old, new in new_ids.items() if old != new}
    if not renamed:
        return plan
    taken = {task.id for task in plan.tasks} - renamed.keys()
    for new in renamed.values():
        _claim(new, taken)
    # Pieces of a task that is gone must not pass to the one that takes its id.
    plan = _without_pieces(plan, set(renamed.values()) - renamed.keys())
    tasks = tuple(replace(task, id=renamed[task.id]) if task.id in renamed else task for task in plan.tasks)
    links = tuple(_relinked(link, renamed) for link in plan.links)
    return NewIds(tasks=renamed).applied_to(revised(plan, tasks=tasks, links=links))


def tell_apart(plan: Plan, position: int, new: str) -> Plan:
    """Give an id of its own to one of several tasks that a file gave the same id. References stay with the others."""
    _claim(new, {task.id for task in plan.tasks})
    renamed = replace(plan.tasks[position], id=new)
    return replace(plan, tasks=(*plan.tasks[:position], renamed, *plan.tasks[position + 1 :]))


def dependents(plan: Plan, ids: Iterable[str]) -> Dependents:
    chosen = set(ids)
    before = dict.fromkeys(link.source for link in plan.links if link.target in chosen and link.source not in chosen)
    after = dict.fromkeys(link.target for link in plan.links if link.source in chosen and link.target not in chosen)
    pieces = sum(piece.task in chosen for piece in plan.schedule.pieces) if plan.schedule else 0
    return Dependents(tuple(before), tuple(after), pieces)


def remove_tasks(plan: Plan, ids: Iterable[str], *, bridge: bool = False) -> Plan:
    """Delete tasks with their links and pieces. With `bridge`, what followed them waits for what came before."""
    gone = set(ids)
    links = tuple(link for link in plan.links if link.source not in gone and link.target not in gone)
    if bridge:
        links += tuple(bridges(plan, gone))
    tasks = tuple(task for task in plan.tasks if task.id not in gone)
    return replace(_without_pieces(plan, gone), tasks=tasks, links=plan.links if links == plan.links else links)


def bridges(plan: Plan, ids: Iterable[str]) -> list[Link]:
    """The new links that keep the order of the other tasks, as if these took no time."""
    gone = set(ids)
    onward = defaultdict(list)
    for link in plan.links:
        if link.source in gone:
            onward[link.source].append(link)
    longest: dict[tuple[str, str, str], Link] = {}
    front = [link for link in plan.links if link.target in gone and link.source not in gone]
    # No way through is longer than this, unless it goes round a loop.
    for _ in gone:
        longer = {}
        for joined in (_joined(first, second) for first in front for second in onward[first.target]):
            key = link_key(joined)
            if key not in longest or joined.lag > longest[key].lag:
                longest[key] = longer[key] = joined
        front = [link for link in longer.values() if link.target in gone]
    present = set(map(link_key, plan.links))
    needed = (link for key, link in longest.items() if key not in present)
    return [link for link in needed if link.target not in gone and link.target != link.source]


def _joined(first: Link, second: Link) -> Link:
    """Working time and clock time do not add up: of such lags the longer stays."""
    longer = max(first, second, key=lambda link: abs(link.lag))
    lag = first.lag + second.lag if first.elapsed == second.elapsed else longer.lag
    kind = cast(LinkType, first.type[0] + second.type[1])
    return Link(source=first.source, target=second.target, type=kind, lag=lag, elapsed=longer.elapsed and lag != 0)


def changed_task(task: Task, fields: Mapping[str, Any]) -> Task:
    changed = replace(task, **fields)
    if changed == task:
        return task
    if changed.unattended and changed.needs and fields.get("needs"):
        raise TaskError(
            tr("“{task}” runs unattended, so it takes no crew. Untick “Runs unattended” first.", task=task.label)
        )
    if changed.unattended and changed.needs and fields.get("unattended"):
        raise TaskError(tr("“{task}” has a crew, so it cannot run unattended. Clear its crew first.", task=task.label))
    return changed


def _claim(task_id: str, taken: set[str]) -> None:
    if not task_id.strip():
        raise TaskError(tr("A task needs an ID."))
    if task_id in taken:
        raise TaskError(tr("Another task already has the ID “{task_id}”.", task_id=task_id))
    taken.add(task_id)


def _relinked(link: Link, new_ids: Mapping[str, str]) -> Link:
    if link.source not in new_ids and link.target not in new_ids:
        return link
    return replace(link, source=new_ids.get(link.source, link.source), target=new_ids.get(link.target, link.target))


def _without_pieces(plan: Plan, ids: set[str]) -> Plan:
    if not plan.schedule or not any(piece.task in ids for piece in plan.schedule.pieces):
        return plan
    pieces = tuple(piece for piece in plan.schedule.pieces if piece.task not in ids)
    # The bound was proved for a plan with more work in it.
    return replace(plan, schedule=replace(plan.schedule, pieces=pieces, bound=None))
