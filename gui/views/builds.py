"""Choosing which build of a programme is on show, and saying when a schedule is not for the plan's own people."""

from PySide6.QtWidgets import QComboBox, QFrame, QHBoxLayout

from core.model.language import tr
from gui.document import Document
from gui.text import label


class BuildChooser(QComboBox):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setAccessibleName(tr("Build"))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.activated.connect(lambda index: document.show_build(index + 1))
        document.plan_changed.connect(self._refresh)
        document.schedule_changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        programme = self._document.plan.programme
        builds = programme.builds if programme else ()
        titles = [
            tr("Build {number} of {count}: {model}", number=number, count=len(builds), model=build.model)
            for number, build in enumerate(builds, 1)
        ]
        if titles != [self.itemText(index) for index in range(self.count())]:
            self.clear()
            self.addItems(titles)
        self.setCurrentIndex(min(self._document.build, len(titles)) - 1)


class ShownNote(QFrame):
    """A line above the pages that draw `document.shown`."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._wanted = document, False
        self.builds, self._text = BuildChooser(document), label()
        self.setProperty("role", "note")
        row = QHBoxLayout(self)
        row.setContentsMargins(12, 4, 8, 4)
        row.addWidget(self.builds)
        row.addWidget(self._text, 1)
        document.schedule_changed.connect(self._refresh)
        self.hide()

    def set_wanted(self, wanted: bool) -> None:
        self._wanted = wanted
        self._refresh()

    def _refresh(self) -> None:
        schedule = self._document.schedule
        builds, sized = bool(schedule and schedule.builds), bool(schedule and schedule.sizes)
        self.builds.setVisible(builds)
        self._text.setText(
            tr("Each build is shown as if it began at the plan's start.")
            if builds
            else tr("This schedule is for the crew that Crew size found: the people here are stand-ins.")
        )
        self.setVisible(self._wanted and (builds or sized))
