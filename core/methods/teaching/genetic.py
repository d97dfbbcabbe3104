"""NSGA-II on the same encoding, with the paper's settings (section 3.4)."""

from core.methods.nsga.loop import Settings, evolve
from core.methods.nsga.ranking import unbeaten
from core.methods.teaching.classroom import GENERATIONS
from core.methods.teaching.encoding import Encoding
from core.search.run import Run

PAPER = Settings(population=100, generations=GENERATIONS, crossover=0.8, mutation=0.1)


def nsga2(run: Run) -> None:
    encoding = Encoding(run)
    settings = PAPER._replace(generations=run.options.iterations_or(PAPER.generations))
    run.start_clock()
    for population in evolve(encoding, settings, encoding.rng, lambda: run.over):
        encoding.show(unbeaten(population))
