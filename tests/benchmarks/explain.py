"""Times the explanations of a solved plan. Run it as `python -m tests.benchmarks.explain PLAN`."""

import sys
import time
from collections import Counter
from pathlib import Path
from statistics import median

from core.analysis.why.inquiry import why_here
from core.analysis.why.wording import Wording
from core.analysis.workings import Workings
from core.formats.planfile import load_plan

SAMPLE = 200


def main(path):
    plan = load_plan(path)
    began = time.process_time()
    workings = Workings(plan, plan.schedule)
    print(f"chain of {len(workings.chain)} and every float: {1000 * (time.process_time() - began):.0f} ms")
    times, answers = [], Counter()
    for task in plan.tasks[:: max(1, len(plan.tasks) // SAMPLE)]:
        began = time.process_time()
        why = why_here(workings.bookings, task.id)
        Wording(workings.bookings, task.id).sentences(why)
        times.append(1000 * (time.process_time() - began))
        answers[why.answer.name.lower()] += 1
    print(f"why here, {len(times)} tasks: median {median(times):.1f} ms, longest {max(times):.0f} ms; {dict(answers)}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
