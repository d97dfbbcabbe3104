"""One thread's search over task lists for the soonest finish."""

from core.engine.decoder import LATE, Decoder
from core.engine.general.genes import QUICK, SPLIT
from core.engine.timetable import Merit
from core.search.breeding import SLICE_MICROSECONDS, Breeding
from core.search.evolution import BEST, FIRST_MEMBER
from core.search.incumbent import Best, Incumbent
from core.search.pacing import Pacing

# A population is sized to get about this many generations for each task before its time is up.
GENERATIONS_PER_TASK = 30
HEAT = 0.4


class ListSearch:
    def __init__(self, incumbent: Incumbent, decoder: Decoder, seed: tuple[int, int], share: float = 1.0) -> None:
        self.share, self._incumbent, self._pacing = share, incumbent, Pacing(incumbent.run)
        self._breeding = Breeding(incumbent.timeline, decoder, seed)
        self._adopted: Best | None = None
        self._populate()

    @property
    def useful(self) -> bool:
        return not self._incumbent.proved

    def step(self) -> None:
        incumbent, breeding, timeline = self._incumbent, self._breeding, self._incumbent.timeline
        if self._pacing.next_round():
            self._populate()
        self._adopt(incumbent.best)
        length = timeline.clock.worked[min(incumbent.best.merit.finish, timeline.horizon)] / timeline.step
        heat = HEAT * length / max(breeding.tasks, 60) * self._pacing.left
        style = breeding.usual_style(heat)
        breeding.evolve(style, breeding.children_per_slice)
        if self._own_merit() < incumbent.best.merit:
            genome = breeding.genome(BEST)
            incumbent.offer(breeding.decoder.timetable_of(genome), self, genome)
        elif incumbent.wants_equal and not style.chronological:
            # A list that was sorted after it was judged may decode to something else.
            self._offer_an_equal()

    def _offer_an_equal(self) -> None:
        breeding, population = self._breeding, self._breeding.population
        member = int(breeding.random.integers(FIRST_MEMBER, len(population.scores)))
        if population.scores[member] < LATE and population.finishes[member] == self._incumbent.best.merit.finish:
            genome = breeding.genome(member)
            self._incumbent.offer(breeding.decoder.timetable_of(genome), self, genome)

    def _own_merit(self) -> Merit:
        return Merit(*self._breeding.population.best_merit.tolist())

    def _populate(self) -> None:
        breeding = self._breeding
        children = self._pacing.rounds(SLICE_MICROSECONDS / 1e6) * breeding.children_per_slice * min(self.share, 1)
        breeding.populate(children / (GENERATIONS_PER_TASK * max(breeding.tasks, 30)))
        if breeding.is_general:
            breeding.population.genes[1::2] |= SPLIT
            breeding.population.genes[2::3] |= QUICK

    def _adopt(self, best: Best) -> None:
        """Take in a better schedule from elsewhere, once."""
        if best is not self._adopted and best.merit < self._own_merit():
            self._adopted = best
            member = self._breeding.random.integers(FIRST_MEMBER + 1, len(self._breeding.population.scores))
            self._breeding.adopt(int(member), best.genome, best.timetable)
