"""Measures the claims of Zhu and Lu (2020): python -m tests.benchmarks.layered CASES [SEEDS]

CASES is a folder with shifts/*.shiftplan and reference.csv. Times are CPU seconds on one thread.
"""

import sys
import time
from pathlib import Path
from statistics import mean

from core.engine.chance import seeded
from core.engine.instance import Instance
from core.engine.lists import lists_for
from core.formats.files import read_plan
from core.methods.layered.board import roomy_layout
from core.methods.layered.branching import NO_PRUNING, Branching, Pruning, step_for
from core.methods.layered.genetic import evolve
from tests.benchmarks.tables import reference_rows
from tests.support.solving import solved

METHODS = ("even-staffing", "layered-ga", "bbga")
RULES = {
    "none": NO_PRUNING,
    "rule 1": NO_PRUNING._replace(merged=True),
    "rule 2": NO_PRUNING._replace(too_late=True),
    "both": Pruning(repeated=False),
    "both, repeats": Pruning(),
}
# A tree without rules is given up after so many seconds.
PATIENCE = 5


def timed(plan, method, seed):
    began = time.process_time()
    schedule = solved(plan, rounds=None, method=method, seed=seed)
    return schedule.figures.makespan / plan.step, time.process_time() - began


def splits_evenly(plan):
    caps = roomy_layout(Instance(plan), even=True).board.caps
    return bool((caps.max(axis=1) - caps.min(axis=1) <= 1).all())


def compare_methods(plans, best, seeds):
    print(f"{'case':<10}{'best':>6}" + "".join(f"{method:>15}" for method in METHODS) + f"{'slowest bbga':>14}")
    rows = {}
    for name, plan in plans.items():
        runs = [[timed(plan, method, seed) for seed in seeds] for method in METHODS]
        assert all(ours[0] <= ga[0] for ga, ours in zip(runs[1], runs[2], strict=True))
        rows[name] = [mean(finish for finish, _ in each) for each in runs]
        cells = "".join(f"{finish:>15.1f}" for finish in rows[name])
        print(f"{name:<10}{best[name]:>6}{cells}{max(seconds for _, seconds in runs[2]):>13.2f}s", flush=True)
    print(f"bbga against layered-ga: {mean(row[2] / row[1] - 1 for row in rows.values()):+.2%}")
    print(f"bbga against the best known: {mean(row[2] / best[name] - 1 for name, row in rows.items()):+.2%}")
    even = [name for name, plan in plans.items() if splits_evenly(plan)]
    for names in (list(plans), even):
        gains = [mean(rows[name][column] / rows[name][0] - 1 for name in names) for column in (1, 2)]
        print(f"against even-staffing on {len(names)} cases: layered-ga {gains[0]:+.2%}, bbga {gains[1]:+.2%}")


def generations_of(plan):
    instance = Instance(plan)
    board = roomy_layout(instance).board
    return board, list(evolve(board, lists_for(instance).after, seeded(1), lambda: False))


def branched(board, start, pruning, step):
    branching, began = Branching(board, start, pruning), time.thread_time()
    for _ in branching.slices(step):
        if time.thread_time() - began > PATIENCE:
            return None
    return branching.best.score, branching.nodes, time.thread_time() - began


def compare_rules(title, searches):
    totals, count = {name: [] for name in RULES}, 0
    for board, start, step in searches:
        if branched(board, start, NO_PRUNING, step):
            count += 1
            for name, pruning in RULES.items():
                totals[name].append(branched(board, start, pruning, step) or (None, 0, PATIENCE))
    print(f"{title}: {count} of {len(searches)} searches end without rules")
    for name, found in totals.items():
        nodes, seconds = (sum(row[column] for row in found) for column in (1, 2))
        same = [row[0] for row in found] == [row[0] for row in totals["none"]]
        share = seconds / sum(row[2] for row in totals["none"])
        print(f"  {name:<14}{nodes:>12,} nodes{seconds:>8.3f}s{share:>7.1%}  same best: {same}")


def main(folder, seeds=3):
    rows = reference_rows(folder / "reference.csv", "shifts/")
    best = {case.removeprefix("shifts/"): int(row["best"]) for case, row in rows.items()}
    plans = {name: read_plan(folder / "shifts" / f"{name}.shiftplan") for name in best}
    solved(next(iter(plans.values())), method="bbga")
    compare_methods(plans, best, range(1, int(seeds) + 1))
    evolved = [generations_of(plan) for plan in plans.values()]
    compare_rules("The paper's Q", [(board, lists[-1], step_for(board)) for board, lists in evolved])
    compare_rules("One segment", [(board, lists[-1], 99) for board, lists in evolved if len(board.tasks) <= 14])
    for generation in (0, 10):
        starts = [(board, lists[generation]) for board, lists in evolved]
        found = [(branched(board, start, Pruning(), step_for(board)), start) for board, start in starts]
        gains = [result[0] / start.score - 1 for result, start in found if result]
        print(f"branching after {generation} generations, {len(gains)} cases: {mean(gains):+.2%}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), *sys.argv[2:])
