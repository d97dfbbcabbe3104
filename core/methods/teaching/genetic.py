"""NSGA-II on the same encoding, with the paper's settings (section 3.4)."""

from core.methods.nsga.loop import Settings, evolve
from core.methods.nsga.ranking import unbeaten
from core.methods.teaching.classroom import GENERATIONS
from core.methods.teaching.encoding import Encoding
from core.search.run import Run


def nsga2(run: Run) -> None:
    encoding = Encoding(run)
    generations = GENERATIONS if run.options.iterations is None else run.options.iterations
    run.start_clock()
    for population in evolve(encoding, Settings(100, generations, 0.8, 0.1), encoding.rng, lambda: run.over):
        encoding.show(unbeaten(population))
