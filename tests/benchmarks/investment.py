"""The two methods of Lu and Zhou (2019) beside the best known: python -m tests.benchmarks.investment CASES"""

import sys
import time
from collections import defaultdict
from pathlib import Path
from statistics import mean

from core.formats.files import read_plan
from core.search.options import Options
from core.search.solve import solve
from tests.benchmarks.tables import reference_rows

RUNS = {
    "three-stage --plain": {"method": "three-stage", "plain": True},
    "three-stage": {"method": "three-stage"},
    "double-list-ga": {"method": "double-list-ga"},
}


def measure(plan, options):
    """The investment, and seconds of processor time."""
    began = time.process_time()
    (found,) = solve(plan, Options(goal="crew-size", time_limit=None, **options)).alternatives
    return found.figures.investment, time.process_time() - began


def main(cases):
    best = {case: float(row["best"]) for case, row in reference_rows(cases / "reference.csv", "sizing/j").items()}
    plans = {case: read_plan(cases / f"{case}.shiftplan") for case in best}
    # Loads the kernels.
    measure(plans[min(best)], RUNS["three-stage"])
    print("method", "size", "% above the best known", "% by equations 14 and 15", "mean seconds", "most", sep="\t")
    for name, options in RUNS.items():
        by_size = defaultdict(list)
        for case, least in best.items():
            by_size[Path(case).name[:3]].append((least, *measure(plans[case], options)))
        for size, rows in by_size.items():
            above = mean(100 * (found / least - 1) for least, found, _ in rows)
            # The paper divides by the method's own figure.
            as_published = mean(100 * (1 - least / found) for least, found, _ in rows)
            seconds = [row[2] for row in rows]
            print(name, size, *(f"{each:.2f}" for each in (above, as_published, mean(seconds), max(seconds))), sep="\t")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
