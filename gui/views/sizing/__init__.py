"""The page for the goal `crew-size`."""

from gui.views.sizing.page import SizingPage

__all__ = ["SizingPage"]
