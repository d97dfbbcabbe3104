"""How far through its effort a search is, by the clock or by counted rounds."""

from core.search.run import Run

# Without any limit, a search begins again each time that its epoch ends, with twice as long.
FIRST_EPOCH_SECONDS = 10.0


class Pacing:
    def __init__(self, run: Run) -> None:
        self._run, self._rounds = run, 0
        self._began, self._seconds = 0.0, run.options.time_limit or FIRST_EPOCH_SECONDS

    @property
    def left(self) -> float:
        """From 1 at the start down to 0."""
        if rounds := self._run.options.iterations:
            return max(0.0, 1 - self._rounds / rounds)
        return max(0.0, 1 - (self._run.seconds - self._began) / self._seconds)

    def rounds(self, seconds_each: float) -> float:
        return self._run.options.iterations or self._seconds / seconds_each

    def next_round(self) -> bool:
        """True if a new epoch begins with it."""
        ended = not self.left and self._run.options.time_limit is None
        self._rounds += 1
        if ended:
            self._began, self._seconds = self._run.seconds, 2 * self._seconds
        return ended
