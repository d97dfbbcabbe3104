"""The changes that the network makes to the plan, each as one step of undo."""

from collections.abc import Mapping
from dataclasses import dataclass

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from core.analysis.layout import Point, layered
from core.analysis.placement import free_spot
from core.model.edits import links, tasks
from core.model.language import tr
from core.model.plan import Link, Plan
from core.model.problem import Ref
from core.model.words import counted
from gui.editors.network.scene import Scene
from gui.editors.tasks.deleting import delete_tasks


@dataclass(frozen=True)
class LooseEnd:
    """A link held by one end, its target's if `forwards`. `index` is its place in the plan, unless it is new."""

    link: Link
    forwards: bool = True
    index: int | None = None

    @property
    def anchor(self) -> str:
        return self.link.source if self.forwards else self.link.target

    def on(self, task: str) -> Link:
        return replace(self.link, target=task) if self.forwards else replace(self.link, source=task)

    def legal(self, plan: Plan) -> set[str]:
        find = links.legal_targets if self.forwards else links.legal_sources
        return find(plan, self.anchor, self.link.type, self.index)

    def attached(self, plan: Plan, task: str) -> Plan:
        """Raises LinkError."""
        link = self.on(task)
        if self.index is None:
            return links.add_link(plan, link)
        return links.reattach_link(plan, self.index, source=link.source, target=link.target)


def attach(scene: Scene, end: LooseEnd, task: str) -> None:
    plan, link = end.attached(scene.document.plan, task), end.on(task)
    labels = {task.id: task.label for task in plan.tasks}
    name = (
        tr("Link “{label}” to “{other_label}”", label=labels[link.source], other_label=labels[link.target])
        if end.index is None
        else tr("Re-attach link")
    )
    scene.document.edit(name, plan)
    scene.document.select([Ref("link", str(len(plan.links) - 1 if end.index is None else end.index))])


def add_task(scene: Scene, at: Point, end: LooseEnd | None = None) -> str:
    """A new task near `at`, which takes the loose end if there is one. Returns its id."""
    plan, positions = scene.document.plan, scene.diagram.positions()
    package = scene.diagram.tasks[scene.diagram.box_of[end.anchor]].package if end else scene.scope.package
    task = tasks.new_task(plan, package=package)
    positions[task.id] = free_spot(at, positions.values())
    plan = tasks.insert_tasks(plan, [task])
    scene.scope.admit([task.id])
    name = tr("Add task") if end is None else tr("Add successor") if end.forwards else tr("Add predecessor")
    scene.document.edit(name, _placed(scene, end.attached(plan, task.id) if end else plan, positions))
    scene.document.select([Ref("task", task.id)])
    return task.id


def keep_positions(scene: Scene, name: str, positions: Mapping[str, Point]) -> None:
    diagram = scene.diagram
    scene.document.edit(name, _placed(scene, scene.document.plan, positions))
    if scene.diagram is diagram:
        scene.rebuild()


def keep_move(scene: Scene) -> None:
    keep_positions(
        scene, tr("Move {tasks}", tasks=counted(len(scene.selected_tasks()), "task")), scene.diagram.positions()
    )


def tidy(scene: Scene) -> None:
    keep_positions(scene, tr("Tidy the network"), layered(list(scene.diagram.box_of), scene.document.plan.links))


def rename(scene: Scene, task: str, name: str) -> None:
    scene.document.edit(tr("Rename task"), tasks.change_tasks(scene.document.plan, [task], name=name))


def chain_selected(scene: Scene) -> None:
    scene.document.edit(tr("Link tasks"), links.chain_tasks(scene.document.plan, scene.selected_tasks()))


def delete_selected(scene: Scene, parent: QWidget) -> None:
    document, chosen, indices = scene.document, scene.selected_tasks(), scene.selected_links()
    doomed = {links.link_key(document.plan.links[index]) for index in indices}
    if not chosen:
        document.select(())
        document.edit(
            tr("Delete {links}", links=counted(len(indices), "link")), links.remove_links(document.plan, indices)
        )
    elif delete_tasks(parent, document, chosen) and doomed:
        # The links go in the same step of undo as the tasks.
        plan, name = document.plan, document.history.undoText()
        document.history.undo()
        left = [index for index, link in enumerate(plan.links) if links.link_key(link) in doomed]
        document.edit(name, links.remove_links(plan, left))


def _placed(scene: Scene, plan: Plan, positions: Mapping[str, Point]) -> Plan:
    """Guessed positions are saved too, so that the plan reopens looking as it does now."""
    if not scene.scope.saves_positions:
        scene.scope.guesses.update(positions)
        return plan
    return tasks.change_each(plan, {task: {"position": point} for task, point in positions.items()})
