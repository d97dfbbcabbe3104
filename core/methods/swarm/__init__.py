"""The hybrid particle swarm of Sun, Song, Ban and Qi (2022) for time against labour, and NSGA-II on its encoding."""

from core.methods.swarm.search import nsga2, pso_ga

__all__ = ["nsga2", "pso_ga"]
