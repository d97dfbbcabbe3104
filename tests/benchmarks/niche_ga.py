"""Sets `niche-ga` beside its paper's Table 2: python -m tests.benchmarks.niche_ga CASES

CASES is a folder with skills/*.shiftplan and reference.csv. Each case is run once, to the method's own end.
"""

import sys
import time
from pathlib import Path
from statistics import mean

from core.formats.files import read_plan
from tests.benchmarks.tables import reference_rows
from tests.support.solving import solved

COLUMNS = ("hours", "paper", "best", "cost", "paper_cost", "best_cost", "seconds")


def measured(plan):
    began = time.process_time()
    soonest, cheapest = (solved(plan, None, goal=goal, method="niche-ga").figures for goal in ("soonest", "cheapest"))
    return {"hours": soonest.makespan / 60, "cost": cheapest.cost, "seconds": time.process_time() - began}


def main(folder):
    rows = reference_rows(folder / "reference.csv", "skills/").values()
    print(f"{'case':<24}" + "".join(f"{column:>12}" for column in COLUMNS))
    for row in rows:
        row.update(measured(read_plan(folder / f"{row['case']}.shiftplan")))
        print(f"{row['case']:<24}" + "".join(f"{float(row[column]):>12.1f}" for column in COLUMNS), flush=True)
    print(f"{'mean':<24}" + "".join(f"{mean(float(row[column]) for row in rows):>12.1f}" for column in COLUMNS))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
