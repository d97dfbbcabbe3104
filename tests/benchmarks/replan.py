"""A steady replan after the busiest person drops out on the second day.

python -m tests.benchmarks.replan PLAN
"""

import argparse
from collections import Counter
from datetime import timedelta
from pathlib import Path
from time import perf_counter

from msgspec.structs import replace

from core.analysis.differences import differences
from core.formats.files import read_plan
from core.model.edits.named import updated, with_id
from core.model.words import duration_text, moment_text
from core.rules.checker import check
from core.search.options import Options
from core.search.solve import solve


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plan", type=Path, help="it is solved first if it has no accepted schedule")
    parser.add_argument("--hours", type=float, default=28, help="from the plan's start until the person leaves")
    parser.add_argument("--people", type=int, default=1, help="try each of this many of the busiest people")
    arguments = parser.parse_args()
    plan = read_plan(arguments.plan)
    if plan.schedule is None:
        plan = replace(plan, schedule=solve(plan, Options()).alternatives[0])
    now = plan.start + timedelta(hours=arguments.hours)
    # Loads the kernels, which the window does at its start.
    solve(plan, Options(replan_from=now, steady=True, iterations=1))
    busy = Counter()
    for piece in plan.schedule.pieces:
        for member in piece.crew if piece.end > now else ():
            busy[member.person] += (piece.end - piece.start).total_seconds()
    for person, _ in busy.most_common(arguments.people):
        measure(plan, with_id(plan.people, person), now)


def measure(plan, person, now):
    absences = (*person.absences, (now, now + timedelta(days=365)))
    without = replace(plan, people=updated(plan.people, [person.id], absences=absences))
    began = perf_counter()
    new = solve(without, Options(replan_from=now, steady=True)).alternatives[0]
    seconds, old = perf_counter() - began, plan.schedule
    remaining = {piece.task for piece in old.pieces if piece.end > now}
    theirs = {piece.task for piece in old.pieces if piece.end > now and person.id in [m.person for m in piece.crew]}
    changed = [change for change in differences(old, new).tasks if change.moved or change.recrewed]
    past_kept = all(piece in new.pieces for piece in old.pieces if piece.end <= now)
    later = new.figures.makespan - check(plan, old).figures.makespan
    print(
        f"{person.label} leaves {moment_text(now)} with {len(theirs)} tasks to do: {seconds:.2f} s, "
        f"valid {check(without, new).valid}, past kept {past_kept}, {len(changed)} of {len(remaining)} "
        f"remaining tasks changed ({len(changed) / len(remaining):.1%}), finish {duration_text(later)} later"
    )


if __name__ == "__main__":
    main()
