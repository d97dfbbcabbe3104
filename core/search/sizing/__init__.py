"""`auto` for the goal `crew-size`: a search over sizes, with the engine as the test of each."""

from core.search.sizing.auto import search

__all__ = ["search"]
