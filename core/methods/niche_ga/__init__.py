"""A niche genetic algorithm for people with several skills, which minimises a weighted sum of time and cost."""

from core.methods.niche_ga.sweep import search

__all__ = ["search"]
