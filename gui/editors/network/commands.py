"""The actions that work on the selection, from the menus and the keyboard."""

from functools import partial

import numpy as np
from PySide6.QtCore import QObject, QPoint, QPointF, QRect, Qt
from PySide6.QtGui import QAction, QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu

from core.analysis.layout import COLUMN, HEIGHT, ROW, WIDTH, Point
from core.model.edits.links import LinkError, LoopError
from core.model.language import tr
from gui.editors.fields.explain import explain
from gui.editors.network import edits
from gui.editors.network.canvas import Canvas
from gui.editors.network.gestures import new_link_from, snapped
from gui.editors.network.link_dialog import LinkDialog
from gui.editors.network.looks import Emphasis
from gui.editors.network.name_editor import NameEditor
from gui.editors.network.targets import Target
from gui.widgets import action

DIRECTIONS = {"Left": (-1, 0), "Right": (1, 0), "Up": (0, -1), "Down": (0, 1)}  # not shown
NUDGE = (COLUMN / 9, ROW / 2)


class Commands(QObject):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas, self._scene = canvas, canvas.scene
        self.name_editor, self.menu = NameEditor(canvas), QMenu(canvas)
        # The task whose links "Next link" is going round.
        self._circled = ""
        self.add = action(self, tr("Add task"), self._add_task, "plus", "Ins")
        self.add_next = action(self, tr("Add successor"), self._add_successor, "ray-start-arrow", "Ctrl+Return")
        self.link = action(
            self,
            tr("Link", "verb"),
            self._link,
            "link-variant",
            "Ctrl+L",
            tr("Link the selected tasks in the order picked"),
        )
        self.change = action(self, tr("Rename"), self._change, "pencil-outline", "F2")
        self.delete = action(
            self, tr("Delete"), partial(edits.delete_selected, self._scene, canvas), "trash-can-outline", "Del"
        )
        self.next_link = action(self, tr("Select the task's next link"), self._next_link, shortcut="Ctrl+J")
        self.select_all = action(self, tr("Select all"), self._select_all, shortcut=QKeySequence.StandardKey.SelectAll)
        self.menu.addActions([self.add, self.add_next, self.link, self.change, self.delete])
        self._bind_keys()
        canvas.double_clicked.connect(self._open)
        canvas.task_added.connect(self.name_editor.begin)
        canvas.menu_wanted.connect(self._pop_up)
        self._scene.rebuilt.connect(self._enable)
        self._scene.document.selection_changed.connect(self._enable)

    def all(self) -> list[QAction]:
        return [self.add, self.add_next, self.link, self.change, self.delete, self.next_link, self.select_all]

    def _bind_keys(self) -> None:
        keys = {"Return": self.change.trigger, "Enter": self.change.trigger}  # not shown
        for key, direction in DIRECTIONS.items():
            keys[key] = partial(self._step, direction, adding=False)
            keys[f"Shift+{key}"] = partial(self._step, direction, adding=True)
            keys[f"Ctrl+{key}"] = partial(self._nudge, direction)
        for key, run in keys.items():
            QShortcut(QKeySequence(key), self._canvas, context=Qt.ShortcutContext.WidgetShortcut).activated.connect(run)

    def _enable(self) -> None:
        tasks, links = len(self._scene.selected_tasks()), len(self._scene.selected_links())
        self.add_next.setEnabled(tasks == 1)
        self.link.setEnabled(tasks > 1)
        self.delete.setEnabled(tasks + links > 0)
        for each in (self.change, self.next_link):
            each.setEnabled(tasks + links == 1)
        self.change.setText(tr("Type and lag…") if links else tr("Rename"))

    def _pop_up(self, point: QPoint) -> None:
        self.menu.popup(point)

    def _open(self, target: Target, point: QPointF) -> None:
        if target.box is not None:
            self.name_editor.begin(self._scene.diagram.tasks[target.box].id)
        elif target.arrow is not None:
            self._change_link(int(self._scene.diagram.link_indices[target.arrow]))
        else:
            self._add_at(point)

    def _change(self) -> None:
        if links := self._scene.selected_links():
            self._change_link(links[0])
        elif tasks := self._scene.selected_tasks():
            self.name_editor.begin(tasks[0])

    def _change_link(self, index: int) -> None:
        dialog = LinkDialog(self._canvas, self._scene.document, index)
        dialog.finished.connect(dialog.deleteLater)
        dialog.setModal(True)
        dialog.show()

    def _add_task(self) -> None:
        self._canvas.setFocus()
        self._add_at(self._canvas.in_sight().center())

    def _add_at(self, centre: QPointF) -> None:
        self.name_editor.begin(edits.add_task(self._scene, snapped(centre - QPointF(WIDTH, HEIGHT) / 2)))

    def _add_successor(self) -> None:
        self._canvas.setFocus()
        diagram, task = self._scene.diagram, self._scene.selected_tasks()[0]
        x, y = diagram.corners[diagram.box_of[task]].tolist()
        self.name_editor.begin(edits.add_task(self._scene, (x + COLUMN, y), new_link_from(task)))

    def _link(self) -> None:
        try:
            edits.chain_selected(self._scene)
        except LinkError as error:
            self._scene.emphasise(Emphasis(loop=error.tasks if isinstance(error, LoopError) else ()))
            explain(self._canvas, str(error), QRect(12, 8, 1, 1))

    def _select_all(self) -> None:
        self._scene.select_boxes(range(len(self._scene.diagram.tasks)))

    def _next_link(self) -> None:
        scene, diagram = self._scene, self._scene.diagram
        current = next(iter(scene.selected_arrows()), -1)
        if current < 0:
            self._circled = scene.selected_tasks()[0]
        elif self._circled not in (diagram.link(current).source, diagram.link(current).target):
            self._circled = diagram.link(current).source
        box = diagram.box_of[self._circled]
        if arrows := np.flatnonzero((diagram.sources == box) | (diagram.targets == box)).tolist():
            scene.document.select([scene.arrow_ref(next((arrow for arrow in arrows if arrow > current), arrows[0]))])

    def _step(self, direction: Point, adding: bool) -> None:
        """With nothing selected, an arrow key picks the task nearest to the middle of the view."""
        scene, diagram = self._scene, self._scene.diagram
        if chosen := diagram.boxes(scene.selected_tasks()):
            box = diagram.next_box(chosen[-1], direction)
        else:
            box = diagram.handle_at(self._canvas.in_sight().center(), np.inf)
        if box is not None:
            kept = [ref for ref in scene.document.selection if adding and ref != scene.box_ref(box)]
            scene.select_boxes([box], kept)
            self._canvas.bring_into_sight(diagram.rect(box))

    def _nudge(self, direction: Point) -> None:
        diagram = self._scene.diagram
        if boxes := diagram.boxes(self._scene.selected_tasks()):
            corners = diagram.corners.copy()
            corners[boxes] += np.multiply(direction, NUDGE)
            self._scene.move_boxes(corners)
            edits.keep_move(self._scene)
