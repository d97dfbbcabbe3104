"""Needed against present numbers, the load over time, and what a later deadline would save."""

from gui.page import Page


class SizingPage(Page):
    pass
