"""Zhu and Lu (2020): a genetic algorithm on layered lists, and branch and bound on its best list."""

from core.methods.layered.search import bbga, even_staffing, layered_ga

__all__ = ["bbga", "even_staffing", "layered_ga"]
