"""What lies under the mouse, and what there is to say about it."""

from typing import Literal, NamedTuple

from PySide6.QtCore import QLineF, QPointF

from core.analysis.layout import HEIGHT
from core.model.language import tr
from core.model.words import duration_text
from gui.editors.network.drawing import WORDS_SCALE, task_facts
from gui.editors.network.routes import GAP
from gui.editors.network.scene import Scene
from gui.editors.tasks.link_form import LINK_TYPES
from gui.text import tooltip

HANDLE_PIXELS, ARROW_PIXELS = 10, 6
END_REACH = 0.6 * GAP


class Target(NamedTuple):
    """`number` is a box for "box" and "handle", and an arrow for "arrow" and its ends, "tail" and "head"."""

    part: Literal["ground", "box", "handle", "arrow", "tail", "head"] = "ground"
    number: int = -1

    @property
    def box(self) -> int | None:
        return self.number if self.part in ("box", "handle") else None

    @property
    def arrow(self) -> int | None:
        return self.number if self.part in ("arrow", "tail", "head") else None


def target_at(scene: Scene, point: QPointF, scale: float) -> Target:
    diagram, close_up = scene.diagram, scale >= WORDS_SCALE
    if close_up and (box := diagram.handle_at(point, min(HANDLE_PIXELS / scale, HEIGHT / 4))) is not None:
        return Target("handle", box)
    if (box := diagram.box_at(point)) is not None:
        return Target("box", box)
    if not close_up or (arrow := scene.routes.at(point, ARROW_PIXELS / scale, scene.selected_arrows()[:20])) is None:
        return Target()
    to_tail, to_head = (QLineF(point, QPointF(*ends[arrow])).length() for ends in (diagram.tails, diagram.heads))
    return Target("arrow" if min(to_tail, to_head) > END_REACH else "tail" if to_tail < to_head else "head", arrow)


def tip_for(scene: Scene, target: Target) -> str:
    diagram = scene.diagram
    if target.part == "handle":
        return tooltip(tr("Drag to the task that comes next, or to empty space for a new one."))
    if target.part == "box":
        task = diagram.tasks[target.number]
        critical = scene.critical.links and task.id in scene.critical.tasks
        lines = [
            tr("ID {task}", task=task.id) + (f" · {task.package}" if task.package else ""),
            task_facts(diagram.plan, task),
            tr("On the critical path") if critical else "",
        ]
        return tooltip("\n".join(filter(None, lines)), task.label)
    if target.arrow is None:
        return ""
    link = diagram.link(target.arrow)
    source, following = (diagram.tasks[diagram.box_of[task]].label for task in (link.source, link.target))
    lag = (
        (
            tr(", lag {lag} on the clock", lag=duration_text(link.lag))
            if link.elapsed
            else tr(", lag {lag}", lag=duration_text(link.lag))
        )
        if link.lag
        else ""
    )
    words = next(words for words, kind in LINK_TYPES if kind == link.type)
    help_text = tr("Double-click to change it; drag an end to re-attach it.")
    return tooltip(f"{words}{lag}\n{help_text}", f"{source} → {following}")
