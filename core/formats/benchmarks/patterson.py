"""Patterson's .rcp files: a stream of numbers, in which a job may run on over several lines."""

from pathlib import Path

from core.formats.benchmarks.jobs import Job, plan_of_jobs, require_capacities, require_job
from core.formats.benchmarks.lines import Line, read_lines
from core.formats.textfile import naming
from core.model.language import tr
from core.model.plan import Plan


def read_patterson(path: Path) -> Plan:
    with naming(path):
        numbers = _Numbers(read_lines(path))
        count, resources = numbers.take(tr("the number of jobs")), numbers.take(tr("the number of resources"))
        capacities = [numbers.take(tr("a capacity")) for _ in range(resources)]
        require_capacities(numbers.line, capacities)
        jobs = [_job(numbers, number, resources, count) for number in range(1, count + 1)]
        numbers.require_end(tr("more follows after the {count} jobs that were announced", count=count))
        return plan_of_jobs(path, jobs, capacities)


class _Numbers:
    def __init__(self, lines: list[Line]) -> None:
        self._words = ((line, word) for line in lines for word in line.text.split())
        self.line = Line(1, "")

    def take(self, what: str) -> int:
        self.line, word = next(self._words, (self.line, None))
        if word is None:
            raise self.line.error(tr("the file ends before {what}", what=what))
        return self.line.whole(word, what)

    def require_end(self, reason: str) -> None:
        for line, _ in self._words:
            raise line.error(reason)


def _job(numbers: _Numbers, number: int, resources: int, jobs: int) -> Job:
    periods = numbers.take(tr("the duration of job {number}", number=number))
    demands = [numbers.take(tr("a demand of job {number}", number=number)) for _ in range(resources)]
    successors = []
    for _ in range(numbers.take(tr("the number of successors of job {number}", number=number))):
        successor = numbers.take(tr("a successor of job {number}", number=number))
        successors.append(require_job(numbers.line, successor, jobs))
    return Job(periods, demands, successors)
