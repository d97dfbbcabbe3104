"""Time against labour: the hybrid swarm against NSGA-II, and what interruptions gain.

    python -m tests.benchmarks.interruptions FOLDER [--seeds 10] [--auto] [--keep FILE]

FOLDER holds each plan three times, as NAME-0, NAME-1 and NAME-m.shiftplan: with no, one and many interruptions.
"""

import argparse
import json
import time
from pathlib import Path
from statistics import mean

from core.engine.instance import Instance
from core.formats.files import read_plan
from core.search.options import Options
from core.search.solve import solve
from tests.benchmarks.tables import heading, row
from tests.support.hypervolume import hypervolumes

METHODS = ("pso-ga", "nsga2")
POLICIES = ("0", "1", "m")
# The soonest finishes in Table 3 of Sun, Song, Ban and Qi (2022).
PAPER_FINISHES = (611, 592, 579)


class Runs:
    """Each run's front and processor time. The paper's methods go to their own end, so their fronts can be kept."""

    def __init__(self, folder, seeds, seconds, keep):
        self.plans = {path.stem: read_plan(path) for path in sorted(folder.glob("*.shiftplan"))}
        self._seeds, self._seconds, self._keep = range(1, seeds + 1), seconds, keep
        self._kept = json.loads(keep.read_text()) if keep and keep.exists() else {}
        self._of_auto = {}

    def fronts(self, case, method):
        if method != "auto":
            return [self._run(case, method, seed)["front"] for seed in self._seeds]
        if case not in self._of_auto:
            self._of_auto[case] = [self._solve(case, "auto", time_limit=self._seconds)]
        return self._of_auto[case]

    def seconds(self, case, method):
        return mean(self._run(case, method, seed)["seconds"] for seed in self._seeds)

    def finish(self, case, method):
        return mean(min(front)[0] for front in self.fronts(case, method))

    def labour(self, case, method):
        return mean(max(front)[1] for front in self.fronts(case, method))

    def _run(self, case, method, seed):
        if (key := f"{case} {method} {seed}") not in self._kept:
            began = time.process_time()
            front = self._solve(case, method, time_limit=None, seed=seed)
            self._kept[key] = {"front": front, "seconds": time.process_time() - began}
            if self._keep:
                self._keep.write_text(json.dumps(self._kept))
        return self._kept[key]

    def _solve(self, case, method, **options):
        result = solve(self.plans[case], Options(goal="time-labour", method=method, **options))
        return [[each.figures.makespan, each.figures.labour] for each in result.alternatives]


def least_labour(plan):
    """Every task by its fastest crew. Nothing takes less; with a step of 1, one trade each and no dates, this does."""
    return sum(job.crew_size * job.least_minutes for job in Instance(plan).jobs)


def compare_methods(runs):
    columns = "case", "soonest finish", "least labour", "hypervolume ratio", "seeds won", "seconds"
    heading("pso-ga / nsga2, means over the seeds", *columns)
    for case in runs.plans:
        swarm, genetic = (runs.fronts(case, method) for method in METHODS)
        volumes = hypervolumes(swarm + genetic)
        ours, theirs = volumes[: len(swarm)], volumes[len(swarm) :]
        won = sum(one > other for one, other in zip(ours, theirs, strict=True))
        row(
            case,
            " / ".join(f"{runs.finish(case, method):.1f}" for method in METHODS),
            " / ".join(f"{runs.labour(case, method):.0f}" for method in METHODS),
            f"{mean(ours) / mean(theirs):.3f}",
            f"{won} of {len(ours)}",
            " / ".join(f"{runs.seconds(case, method):.1f}" for method in METHODS),
        )


def compare_policies(runs, methods):
    def gains(finishes):
        return [f"{1 - finish / finishes[0]:.1%}" for finish in finishes[1:]]

    heading("The soonest finish by stops allowed", "plan", "method", "none", "one", "many", "gain, one", "gain, many")
    row("the paper's", "pso-ga", *PAPER_FINISHES, *gains(PAPER_FINISHES))
    names = [case.removesuffix("-0") for case in runs.plans if case.endswith("-0")]
    for method in methods:
        table = {name: [runs.finish(f"{name}-{policy}", method) for policy in POLICIES] for name in names}
        table["mean"] = [mean(column) for column in zip(*table.values(), strict=True)]
        for name, finishes in table.items():
            row(name, method, *(f"{finish:.1f}" for finish in finishes), *gains(finishes))


def compare_auto(runs):
    """Tell whether `auto` matches every seed of both methods and reaches the least labour, in every case."""
    columns = "case", "soonest finish", *(f"hypervolume over the best of {method}" for method in METHODS)
    heading("auto", *columns, "least labour", "least possible", "holds")
    verdicts = []
    for case, plan in runs.plans.items():
        (front,), ratios = runs.fronts(case, "auto"), []
        for method in METHODS:
            own, *others = hypervolumes([front, *runs.fronts(case, method)])
            ratios.append(own / max(others))
        labour, least = max(front)[1], least_labour(plan)
        verdicts.append(min(ratios) >= 1 and labour == least)
        row(case, min(front)[0], *(f"{ratio:.3f}" for ratio in ratios), labour, least, "yes" if verdicts[-1] else "NO")
    return all(verdicts)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--auto", action="store_true", help="measure the method auto too, once for each case")
    parser.add_argument("--time-limit", type=float, default=10, help="seconds for auto")
    parser.add_argument("--keep", type=Path, help="a JSON file that keeps the runs of pso-ga and nsga2 for next time")
    arguments = parser.parse_args()
    runs = Runs(arguments.folder, arguments.seeds, arguments.time_limit, arguments.keep)
    if not runs.plans:
        parser.error(f"{arguments.folder} holds no plans")
    compare_methods(runs)
    compare_policies(runs, ["pso-ga", "auto"] if arguments.auto else ["pso-ga"])
    return arguments.auto and not compare_auto(runs)


if __name__ == "__main__":
    raise SystemExit(int(main()))
