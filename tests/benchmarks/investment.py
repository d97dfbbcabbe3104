"""The two methods of Lu and Zhou (2019) beside the best known: python -m tests.benchmarks.investment CASES"""

import csv
import sys
import time
from collections import defaultdict
from pathlib import Path
from statistics import mean

from core.formats.files import read_plan
from core.search.options import Options
from core.search.solve import solve

METHODS = ("three-stage", "double-list-ga")


def measure(plan, method):
    """The investment, and seconds of processor time."""
    began = time.process_time()
    (found,) = solve(plan, Options(goal="crew-size", method=method, time_limit=None)).alternatives
    return found.figures.investment, time.process_time() - began


def main(cases):
    with open(cases / "reference.csv", encoding="utf-8", newline="") as file:
        best = {row["case"]: float(row["best"]) for row in csv.DictReader(file) if row["case"].startswith("sizing/j")}
    measure(read_plan(cases / f"{min(best)}.shiftplan"), METHODS[0])
    by_size = defaultdict(list)
    for case, least in best.items():
        (staged, staged_time), (bred, bred_time) = (measure(read_plan(cases / f"{case}.shiftplan"), m) for m in METHODS)
        print(f"{case}: best {least:g}, three-stage {staged:g}, double-list-ga {bred:g}")
        # The paper's equations 14 to 16 divide by the method's own figure; the last two divide by the best known.
        gaps = 1 - least / staged, 1 - least / bred, 1 - bred / staged, staged / least - 1, bred / least - 1
        by_size[Path(case).name[:3]].append([*(100 * gap for gap in gaps), staged_time, bred_time])
    print("size", "g1 %", "g2 %", "g3 %", "above %", "GA above %", "seconds", "GA seconds", sep="\t")
    for size, rows in by_size.items():
        print(size, *(f"{mean(column):.2f}" for column in zip(*rows, strict=True)), sep="\t")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
