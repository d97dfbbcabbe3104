"""Times the importers on made-up task lists: python -m tests.benchmarks.imports [ROWS ...]"""

import csv
import sys
import tempfile
import time
from datetime import datetime, timedelta
from pathlib import Path
from random import Random

from core.formats.files import read_plan, write_plan
from tests.support.lists import workbook
from tests.support.project_files import activity, xer

HEADER = ["ID", "Task", "Duration", "Predecessors", "Trade", "People", "Not before", "Notes"]


def rows_of(count):
    rng = Random(count)
    for number in range(1, count + 1):
        before = rng.sample(range(max(number - 50, 1), number), min(number - 1, 2))
        start = datetime(2027, 3, 1) + timedelta(minutes=5 * number)
        yield [
            number,
            f"Task {number}",
            f"{rng.randint(1, 96) / 4} hrs",
            ", ".join(f"{other}{rng.choice(['', '', 'SS+2 hrs'])}" for other in before),
            f"Trade {rng.choice('ABCDEFGH')}",
            rng.randint(1, 3),
            f"{start:%d/%m/%Y %H:%M}" if number % 10 == 0 else "",
            f"Card {rng.randrange(10**6)}",
        ]


def write_files(folder, count):
    rows = [HEADER, *rows_of(count)]
    with (folder / "list.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    (folder / "list.xlsx").write_bytes(workbook(Tasks=rows))
    plan = read_plan(folder / "list.csv")
    write_plan(plan, folder / "exported.xlsx")
    write_plan(plan, folder / "project.xml")
    links = [{"pred_task_id": link.source, "task_id": link.target, "pred_type": "PR_FS"} for link in plan.links]
    (folder / "project.xer").write_text(xer(TASK=[activity(task.id) for task in plan.tasks], TASKPRED=links))


def main(counts):
    print(f"{'file':<15}{'rows':>8}{'MB':>8}{'CPU seconds':>13}")
    for count in counts:
        with tempfile.TemporaryDirectory() as folder:
            write_files(Path(folder), count)
            for path in sorted(Path(folder).iterdir()):
                began = time.process_time()
                assert len(read_plan(path).tasks) == count
                print(
                    f"{path.name:<15}{count:>8,}{path.stat().st_size / 2**20:>8.1f}{time.process_time() - began:>13.2f}"
                )


if __name__ == "__main__":
    main([int(word) for word in sys.argv[1:]] or [5_000, 50_000])
