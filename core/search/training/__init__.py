"""The goal `training`: builds are planned one at a time, against prices that stand for the rest of the programme."""

from core.search.training.campaign import search

__all__ = ["search"]
