"""PSPLIB's single-mode .sm files (Kolisch and Sprecher, 1997)."""

from pathlib import Path

from core.formats.benchmarks.jobs import Job, plan_of_jobs, require_capacities, require_job
from core.formats.benchmarks.lines import Line, read_lines, stated, table
from core.formats.textfile import naming
from core.model.language import tr
from core.model.plan import Plan


def read_psplib(path: Path) -> Plan:
    with naming(path):
        lines = read_lines(path)
        _, count = stated(lines, "jobs")
        _, resources = stated(lines, "- renewable")  # not shown
        for kind in ("- nonrenewable", "- doubly constrained"):  # not shown
            line, others = stated(lines, kind)
            if others:
                raise line.error(tr("only renewable resources can be read"))
        relations = table(lines, "PRECEDENCE RELATIONS", "*", count)  # not shown
        successors = [_successors(line, number, count) for number, line in enumerate(relations, 1)]
        requests = table(lines, "REQUESTS/DURATIONS", "*", count)
        jobs = [_job(line, number, resources, successors[number - 1]) for number, line in enumerate(requests, 1)]
        (line,) = table(lines, "RESOURCEAVAILABILITIES", "*", 1)
        capacities = line.wholes(tr("a capacity"))
        if len(capacities) != resources:
            raise line.error(
                tr("expected {resources} capacities, found {count}", resources=resources, count=len(capacities))
            )
        return plan_of_jobs(path, jobs, require_capacities(line, capacities))


def _row(line: Line, number: int) -> list[int]:
    """The figures after a job's number and its mode."""
    figures = line.wholes(tr("each figure"))
    if len(figures) < 3 or figures[0] != number:
        raise line.error(tr("expected the row of job {number}", number=number))
    if figures[1] != 1:
        raise line.error(tr("job {number} has several modes; only single-mode files can be read", number=number))
    return figures[2:]


def _successors(line: Line, number: int, jobs: int) -> list[int]:
    count, *successors = _row(line, number)
    if len(successors) != count:
        raise line.error(
            tr(
                "job {number} announces {count} successors but lists {listed}",
                number=number,
                count=count,
                listed=len(successors),
            )
        )
    return [require_job(line, successor, jobs) for successor in successors]


def _job(line: Line, number: int, resources: int, successors: list[int]) -> Job:
    periods, *demands = _row(line, number)
    if len(demands) != resources:
        raise line.error(
            tr(
                "job {number} has demands for {count} resources, but there are {resources}",
                number=number,
                count=len(demands),
                resources=resources,
            )
        )
    return Job(periods, demands, successors)
