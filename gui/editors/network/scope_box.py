"""The list that narrows the diagram to a work package or to a task's neighbours."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox

from core.model.language import tr
from gui.editors.network.scene import Scene
from gui.editors.network.scope import Neighbours, Package
from gui.text import tooltip


class ScopeBox(QComboBox):
    # With the Scope.
    chosen = Signal(object)

    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self._scene = scene
        self._packages: list[str] = []
        self.setAccessibleName(tr("Tasks on show"))
        self.setToolTip(tooltip(tr("Show all tasks, or one work package")))
        self.setFixedWidth(150)
        self.view().setMinimumWidth(260)
        self.activated.connect(self._choose)
        scene.rebuilt.connect(self._list_scopes)

    def _list_scopes(self) -> None:
        scene, scope = self._scene, self._scene.scope
        self._packages = list(dict.fromkeys(task.package for task in scene.diagram.plan.tasks if task.package))
        self.clear()
        self.addItems([tr("All tasks"), *self._packages])
        if isinstance(scope, Neighbours):
            centre = next((task.label for task in scene.diagram.tasks if task.id == scope.centre), scope.centre)
            self.addItem(tr("Around {centre}", centre=centre))
            self.setCurrentIndex(self.count() - 1)
        elif scope.package:
            self.setCurrentIndex(1 + self._packages.index(scope.package))

    def _choose(self, index: int) -> None:
        if index <= len(self._packages):
            self.chosen.emit(Package(self._packages[index - 1]) if index else self._scene.whole)
