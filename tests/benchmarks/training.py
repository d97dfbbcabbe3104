"""Training on the job: `auto` against every other method, and the two comparisons of Lu and Chen (2021).

    python -m tests.benchmarks.training FOLDER [--seeds 3] [--time-limit 10] [--references FILE]

The paper's methods run to their own end. The references are a CSV file with the columns case, peer, peer_cost and
best_cost; by default, reference.csv beside FOLDER.
"""

import argparse
import time
from itertools import pairwise
from math import dist, hypot
from pathlib import Path
from statistics import mean

from core.analysis.training import balanced_choice, course_of
from core.formats.files import read_plan
from core.search.options import Options
from core.search.solve import solve
from tests.benchmarks.tables import heading, reference_rows, row
from tests.support.hypervolume import hypervolumes

SEARCHES = {
    "hmotlbo": {"method": "hmotlbo"},
    "motlbo": {"method": "hmotlbo", "plain": True},
    "nsga2": {"method": "nsga2"},
}
POLICIES = {name: {"method": name} for name in ("least-cost", "most-learning")}
LEAST_SAVING = 0.3
HMOTLBO_SECONDS = 30


class Solved:
    """One run. In its points, never is one build more than the programme."""

    def __init__(self, plan, **options):
        began = time.process_time()
        self._plan, self._front = plan, solve(plan, Options(goal="training", **options)).alternatives
        self.seconds = time.process_time() - began
        self.never = len(plan.programme.builds) + 1
        figures = [each.figures for each in self._front if not each.figures.late]
        self.points = [
            (self.never if f.builds_to_target is None else f.builds_to_target, f.total_cost) for f in figures
        ]

    def choice(self):
        """Equation 22's plan, with the hours of practice that it leaves missing (equation 23)."""
        if not self.points:
            return "over a limit"
        chosen = self._front[balanced_choice(self._plan, self._front)]
        builds = chosen.figures.builds_to_target
        when = f"never ({course_of(self._plan, chosen).missing[-1] / 60:.0f} h)" if builds is None else builds
        return f"{when}; {chosen.figures.total_cost:,.0f}"


def run_all(path, seeds, seconds):
    plan, seeds = read_plan(path), range(1, seeds + 1)
    # So that no run's seconds include loading the kernels.
    Solved(plan, method="hmotlbo", iterations=0)
    runs = {"auto": [Solved(plan, time_limit=seconds)]}
    for name, options in (SEARCHES | POLICIES).items():
        runs[name] = [Solved(plan, time_limit=None, seed=seed, **options) for seed in seeds]
    return runs


def compare_references(cases, references):
    """Tell whether `auto` is never later than the baseline and sooner on average, and beats both reference costs."""
    columns = "builds", "baseline", "cheapest that reaches the targets", "saving", "cheapest of all", "best known"
    heading("auto against the references", "case", *columns, "holds")
    verdicts, gains = [], []
    for case, known in references.items():
        (run,) = cases[case]["auto"]
        baseline, best_cost = float(known["peer"] or run.never), float(known["best_cost"])
        reaching = min((cost for builds, cost in run.points if builds < run.never), default=float("inf"))
        soonest, cheapest, saving = run.points[0][0], run.points[-1][1], 1 - reaching / float(known["peer_cost"])
        verdicts.append(soonest <= baseline and saving >= LEAST_SAVING and cheapest <= best_cost)
        gains.append(baseline - soonest)
        costs = f"{reaching:,.0f}", f"{saving:.0%}", f"{cheapest:,.0f}", f"{best_cost:,.0f}"
        row(case, soonest, f"{baseline:g}", *costs, "yes" if verdicts[-1] else "NO")
    return all(verdicts) and sum(gains) > 0


def compare_hypervolumes(cases):
    """Tell whether `auto` matches every seed of every method."""
    heading("Hypervolume, the best of the seeds", "case", "auto", *SEARCHES, *POLICIES, "holds")
    verdicts = []
    for case, runs in cases.items():
        volumes = iter(hypervolumes(run.points for own in runs.values() for run in own))
        best = [max(next(volumes) for _ in own) for own in runs.values()]
        verdicts.append(best[0] == max(best))
        row(case, *(f"{volume:,.0f}" for volume in best), "yes" if verdicts[-1] else "NO")
    return all(verdicts)


def compare_policies(cases):
    methods = "hmotlbo", *POLICIES, "auto"
    heading("Builds to the targets (or practice missing); total cost. Equation 22's choice, seed 1", "case", *methods)
    for case, runs in cases.items():
        row(case, *(runs[method][0].choice() for method in methods))


def scaled(fronts):
    """Each figure from 0, the best in any front, to 1, the worst."""
    ranges = [(min(axis), max(axis)) for axis in zip(*(point for front in fronts for point in front), strict=True)]

    def scale(point):
        return [(value - low) / (high - low or 1) for value, (low, high) in zip(point, ranges, strict=True)]

    return [[scale(point) for point in front] for front in fronts]


def ideal_distance(front):
    return mean(hypot(*point) for point in front) if front else None


def spacing(front):
    """How far the gaps between neighbours stray from their mean, as a share of it. It takes two gaps."""
    gaps = [dist(one, other) for one, other in pairwise(front)]
    return mean(abs(gap / mean(gaps) - 1) for gap in gaps) if len(gaps) > 1 else None


def compare_searches(cases):
    def cell(groups, measure, digits):
        values = [[value for each in group if (value := measure(each)) is not None] for group in groups]
        return " / ".join(f"{mean(own):.{digits}f}" if own else "–" for own in values)

    columns = "points", "mean ideal distance", "spacing", "fewest builds", "least cost", "processor seconds"
    heading(f"{' / '.join(SEARCHES)}, means over the seeds", "case", *columns)
    for case, runs in cases.items():
        groups = [runs[method] for method in SEARCHES]
        every = iter(scaled([run.points for group in groups for run in group]))
        fronts = [[next(every) for _ in group] for group in groups]
        row(
            case,
            cell(fronts, len, 1),
            cell(fronts, ideal_distance, 2),
            cell(fronts, spacing, 2),
            cell(groups, lambda run: run.points[0][0] if run.points else None, 1),
            cell(groups, lambda run: run.points[-1][1] if run.points else None, 0),
            cell(groups, lambda run: run.seconds, 0),
        )


def check_time(cases):
    seconds, case = max((run.seconds, case) for case, runs in cases.items() for run in runs["hmotlbo"])
    print(
        f"\nThe longest run of hmotlbo took {seconds:.1f} s of processor time, on {case}; the aim is {HMOTLBO_SECONDS}."
    )
    return seconds <= HMOTLBO_SECONDS


def read_references(path, family, cases):
    known = reference_rows(path, family) if path.exists() else {}
    return {case: known[f"{family}/{case}"] for case in cases if f"{family}/{case}" in known}


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--time-limit", type=float, default=10, help="seconds for auto")
    parser.add_argument("--references", type=Path)
    arguments = parser.parse_args()
    folder = arguments.folder.resolve()
    if not (paths := sorted(folder.glob("*.shiftplan"))):
        parser.error(f"{folder} holds no plans")
    cases = {path.stem: run_all(path, arguments.seeds, arguments.time_limit) for path in paths}
    references = read_references(arguments.references or folder.parent / "reference.csv", folder.name, cases)
    holds = [not references or compare_references(cases, references), compare_hypervolumes(cases)]
    compare_policies(cases)
    compare_searches(cases)
    return not all([*holds, check_time(cases)])


if __name__ == "__main__":
    raise SystemExit(int(main()))
