"""Edits of links. A link is named by its index in `plan.links`; two tasks may be linked once with each type."""

from collections import defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from msgspec.structs import replace

from core.model.language import tr
from core.model.plan import Link, LinkType, Plan
from core.model.problem import InputError


class LinkError(InputError):
    """A link that cannot be made."""


class UnknownTaskError(LinkError):
    def __init__(self, task: str) -> None:
        super().__init__(tr("There is no task “{task}”.", task=task))


class SelfLinkError(LinkError):
    def __init__(self, label: str) -> None:
        super().__init__(tr("“{label}” cannot wait for itself.", label=label))


class DuplicateLinkError(LinkError):
    def __init__(self, source: str, target: str) -> None:
        super().__init__(tr("“{target}” already waits for “{source}” in this way.", target=target, source=source))


class LoopError(LinkError):
    """`tasks` are the loop's ids in order, from the refused link's target round to its source."""

    def __init__(self, tasks: Sequence[str], labels: Mapping[str, str]) -> None:
        self.tasks = tuple(tasks)
        names = [labels.get(task, task) for task in (*tasks, tasks[0])]
        if len(names) > 8:
            names[4:-2] = [tr("({count} more)", count=len(names) - 6)]
        super().__init__(
            tr("This would close a loop, so that no task in it could start: {names}.", names=" → ".join(names))
        )


def add_link(plan: Plan, link: Link) -> Plan:
    check_link(plan, link)
    return replace(plan, links=(*plan.links, link))


def reattach_link(plan: Plan, index: int, *, source: str | None = None, target: str | None = None) -> Plan:
    old = plan.links[index]
    link = replace(
        old, source=old.source if source is None else source, target=old.target if target is None else target
    )
    check_link(plan, link, ignoring=index)
    return _with_link(plan, index, link)


def change_link(plan: Plan, index: int, *, type: LinkType, lag: int, elapsed: bool) -> Plan:
    link = replace(plan.links[index], type=type, lag=lag, elapsed=elapsed)
    if type != plan.links[index].type:
        _refuse_twin(_links_but(plan, index), link, _labels(plan))
    return _with_link(plan, index, link)


def remove_links(plan: Plan, indices: Iterable[int]) -> Plan:
    gone = set(indices)
    return replace(plan, links=tuple(link for at, link in enumerate(plan.links) if at not in gone)) if gone else plan


def chain_tasks(plan: Plan, ids: Sequence[str]) -> Plan:
    """Make each of the tasks wait for the one before it, unless it does already."""
    linked = {(link.source, link.target) for link in plan.links}
    pairs = [pair for pair in pairwise(ids) if pair not in linked]
    return _checked(plan, [*plan.links, *(Link(source=source, target=target) for source, target in pairs)])


def set_predecessors(plan: Plan, incoming: Mapping[str, Sequence[Link]]) -> Plan:
    """Give each of some tasks exactly these incoming links. Those that stay keep their place and unknown keys."""
    wanted: dict[tuple[str, str, str], Link] = {}
    for link in (link for links in incoming.values() for link in links):
        if wanted.setdefault(link_key(link), link) != link:
            labels = _labels(plan)
            raise DuplicateLinkError(labels.get(link.source, link.source), labels.get(link.target, link.target))
    links = []
    for old in plan.links:
        if old.target not in incoming:
            links.append(old)
        elif new := wanted.pop(link_key(old), None):
            links.append(replace(old, lag=new.lag, elapsed=new.elapsed))
    return _checked(plan, [*links, *wanted.values()])


def check_link(plan: Plan, link: Link, ignoring: int | None = None) -> None:
    """Raise the LinkError that adding `link` would meet; `ignoring` is the index of a link that it replaces."""
    labels, others = _labels(plan), _links_but(plan, ignoring)
    _refuse_ends(link, labels)
    _refuse_twin(others, link, labels)
    _refuse_loop(_neighbours(others), link, labels)


def legal_targets(plan: Plan, source: str, type: LinkType = "FS", ignoring: int | None = None) -> set[str]:
    """The tasks to which a link may be drawn from `source`."""
    links = _links_but(plan, ignoring)
    taken = {link.target for link in links if link.source == source and link.type == type}
    return {task.id for task in plan.tasks} - taken - _reached(_neighbours(links, backwards=True), source).keys()


def legal_sources(plan: Plan, target: str, type: LinkType = "FS", ignoring: int | None = None) -> set[str]:
    """The tasks from which a link may be drawn to `target`."""
    links = _links_but(plan, ignoring)
    taken = {link.source for link in links if link.target == target and link.type == type}
    return {task.id for task in plan.tasks} - taken - _reached(_neighbours(links), target).keys()


def link_key(link: Link) -> tuple[str, str, str]:
    """No two links should share this."""
    return link.source, link.target, link.type


def _checked(plan: Plan, links: Sequence[Link]) -> Plan:
    """Only new links are judged, so that a plan that came with a loop can still be edited and mended."""
    if tuple(links) == plan.links:
        return plan
    labels, known = _labels(plan), {(link.source, link.target) for link in plan.links}
    added = [link for link in links if (link.source, link.target) not in known]
    for link in added:
        _refuse_ends(link, labels)
    successors = _neighbours(links)
    # One sort of the whole graph is cheaper than a search for each of many links.
    if len(added) < 5 or _has_loop(successors):
        for link in added:
            _refuse_loop(successors, link, labels)
    return replace(plan, links=tuple(links))


def _refuse_ends(link: Link, labels: Mapping[str, str]) -> None:
    for end in (link.source, link.target):
        if end not in labels:
            raise UnknownTaskError(end)
    if link.source == link.target:
        raise SelfLinkError(labels[link.source])


def _refuse_twin(others: Iterable[Link], link: Link, labels: Mapping[str, str]) -> None:
    if link_key(link) in map(link_key, others):
        raise DuplicateLinkError(labels.get(link.source, link.source), labels.get(link.target, link.target))


def _refuse_loop(successors: Mapping[str, list[str]], link: Link, labels: Mapping[str, str]) -> None:
    came_from = _reached(successors, link.target)
    if link.source in came_from:
        loop = [link.source]
        while loop[-1] != link.target:
            loop.append(came_from[loop[-1]])
        raise LoopError(loop[::-1], labels)


def _has_loop(neighbours: Mapping[str, list[str]]) -> bool:
    try:
        TopologicalSorter(neighbours).prepare()
    except CycleError:
        return True
    return False


def _reached(neighbours: Mapping[str, list[str]], start: str) -> dict[str, str]:
    """Each task that can be reached from `start`, with the one before it on a shortest way there."""
    came_from, waiting = {start: start}, deque([start])
    while waiting:
        task = waiting.popleft()
        for other in neighbours.get(task, ()):
            if other not in came_from:
                came_from[other] = task
                waiting.append(other)
    return came_from


def _neighbours(links: Iterable[Link], backwards: bool = False) -> dict[str, list[str]]:
    neighbours = defaultdict(list)
    for link in links:
        if backwards:
            neighbours[link.target].append(link.source)
        else:
            neighbours[link.source].append(link.target)
    return neighbours


def _labels(plan: Plan) -> dict[str, str]:
    return {task.id: task.label for task in plan.tasks}


def _links_but(plan: Plan, index: int | None) -> tuple[Link, ...]:
    return plan.links if index is None else plan.links[:index] + plan.links[index + 1 :]


def _with_link(plan: Plan, index: int, link: Link) -> Plan:
    if link == plan.links[index]:
        return plan
    return replace(plan, links=(*plan.links[:index], link, *plan.links[index + 1 :]))
