"""The Training page."""

from gui.page import Page


class TrainingPage(Page):
    pass
