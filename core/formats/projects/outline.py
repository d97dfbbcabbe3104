"""Summary tasks become work packages, and their links and dates pass on to the tasks inside."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from core.formats import limits
from core.formats.reading import Report
from core.model.language import tr
from core.model.plan import Link, Task

PACKAGE_JOINT = " / "
# Past this many links between two packages, one milestone between them does the same job.
MOST_CROSS_LINKS = 400


class Entry(NamedTuple):
    """A row of an outline. A parent comes before its children."""

    task: Task
    parent: str | None = None
    summary: bool = False


def entries_by_level(rows: Iterable[tuple[Task, int]]) -> list[Entry]:
    """A row is a summary of the deeper rows that follow it."""
    entries: list[Entry] = []
    above: list[tuple[int, int]] = []
    for task, level in rows:
        while above and above[-1][0] >= level:
            above.pop()
        parent = None
        if above:
            index = above[-1][1]
            entries[index] = entries[index]._replace(summary=True)
            parent = entries[index].task.id
        above.append((level, len(entries)))
        entries.append(Entry(task, parent))
    return entries


def flatten(entries: Sequence[Entry], links: Sequence[Link], report: Report) -> tuple[list[Task], list[Link]]:
    """The tasks without the summaries, and the links between those tasks."""
    outline = _Outline(entries, links, report)
    passed_on: list[Link] = []
    for link in links:
        passed_on += outline.pass_on(link)
        limits.check_limit(len(passed_on), limits.LINKS, tr("links"))
    return outline.tasks, list({link_values(link): link for link in passed_on}.values())


def link_values(link: Link) -> tuple[object, ...]:
    """All that a file says of a link. The record itself cannot be hashed."""
    return link.source, link.target, link.type, link.lag, link.elapsed


class _Outline:
    def __init__(self, entries: Sequence[Entry], links: Sequence[Link], report: Report) -> None:
        self.report = report
        self.tasks: list[Task] = []
        self.summaries: dict[str, Task] = {}
        self.inside: dict[str, list[str]] = {}
        self.ids = {entry.task.id for entry in entries}
        self.before, self.after = defaultdict[str, set[str]](set), defaultdict[str, set[str]](set)
        self._arrange(entries)
        for link in links if self.summaries else ():
            if link.type == "FS" and link.lag >= 0:
                self.before[link.target].add(link.source)
                self.after[link.source].add(link.target)

    def _arrange(self, entries: Sequence[Entry]) -> None:
        self.paths: dict[str | None, tuple[str, ...]] = {None: ()}
        for task, parent, summary in entries:
            path = self.paths.get(parent, ())
            self.paths[task.id] = (*path, task.id)
            limits.check_limit(len(path), limits.NESTING, tr("outline levels"))
            if path:
                task = _within(task, self.summaries[path[-1]])
            if summary:
                self.summaries[task.id], self.inside[task.id] = task, []
                continue
            self.tasks.append(task)
            for above in path:
                self.inside[above].append(task.id)

    def pass_on(self, link: Link) -> list[Link]:
        if link.source not in self.summaries and link.target not in self.summaries:
            return [link]
        if link.source in self.paths.get(link.target, ()) or link.target in self.paths.get(link.source, ()):
            name = self.summaries.get(link.source) or self.summaries[link.target]
            self.report.note(tr("Links between a summary task and a task inside it were left out"), name.label)
            return []
        sources = self._ends(link.source, self.before if link.type[0] == "S" else None)
        targets = self._ends(link.target, self.after if link.type[1] == "F" else None)
        if len(sources) * len(targets) > max(MOST_CROSS_LINKS, len(sources) + len(targets)):
            return self._through_milestone(link, sources, targets)
        return [replace(link, source=source, target=target) for source in sources for target in targets]

    def _ends(self, key: str, neighbours: dict[str, set[str]] | None) -> list[str]:
        """All the tasks of a summary, or, given `neighbours`, those that have none in it: its first or its last."""
        if key not in self.summaries:
            return [key]
        ends = self.inside[key]
        if not ends:
            self.report.note(tr("Links of summary tasks that hold no tasks were left out"), self.summaries[key].label)
        if neighbours is not None:
            ends = [task for task in ends if not self._has_neighbour(task, key, neighbours)] or ends
            if len(ends) > 1:
                self.report.note(
                    tr(
                        "A link from a summary's start, or to its finish, now holds for each of its first or last "
                        "tasks, which is stricter"
                    ),
                    self.summaries[key].label,
                )
        return ends

    def _has_neighbour(self, task: str, summary: str, neighbours: dict[str, set[str]]) -> bool:
        path = self.paths[task]
        others = (other for own in path[path.index(summary) + 1 :] for other in neighbours[own])
        return any(summary in self.paths.get(other, ())[:-1] for other in others)

    def _through_milestone(self, link: Link, sources: list[str], targets: list[str]) -> list[Link]:
        package, key = self.summaries[link.source], f"{link.source}-{link.target}"
        while key in self.ids:
            key += "'"
        self.ids.add(key)
        name = (
            tr("{package} done", package=package.label)
            if link.type[0] == "F"
            else tr("{package} under way", package=package.label)
        )
        self.tasks.append(Task(id=key, name=name, duration=0, package=package.package))
        self.report.note(tr("Milestones were added to link large work packages"), name)
        return [
            *(Link(source=source, target=key, type="FS" if link.type[0] == "F" else "SS") for source in sources),
            *(replace(link, source=key, target=target) for target in targets),
        ]


def _within(task: Task, summary: Task) -> Task:
    return replace(
        task,
        package=PACKAGE_JOINT.join(filter(None, (summary.package, summary.label))),
        not_before=max(filter(None, (task.not_before, summary.not_before)), default=None),
        due=min(filter(None, (task.due, summary.due)), default=None),
    )
