"""The Programme page."""

from gui.page import Page


class ProgrammePage(Page):
    pass
