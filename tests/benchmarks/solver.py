"""Schedules per second, time to the first schedule, and memory: `python -m tests.benchmarks.solver [PLAN ...]`.

Without files it measures generated plans. Each is measured in a process of its own, with the kernels loaded.
"""

import random
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from core.engine.general.decoder import general_decoder
from core.engine.pooled.decoder import pooled_decoder
from core.formats.files import read_plan
from core.search.breeding import Breeding
from core.search.brief import Brief
from core.search.options import Options
from core.search.solve import solve, warm_up
from tests.support import builders
from tests.support.large_plan import generated

SECONDS = 2
PASSES_PER_CHILD = 3


def with_pools(size):
    """Four trades of twenty alike people, round the clock."""
    chance = random.Random(1)
    tasks = [
        builders.task(f"T{n}", 60 * chance.randint(1, 10), *(builders.need(s, chance.randint(1, 10)) for s in "abcd"))
        for n in range(size)
    ]
    links = [builders.link(f"T{chance.randrange(n)}", f"T{n}") for n in range(3, size)]
    return builders.plan(
        tasks, [builders.person(f"{s}{n}", s) for s in "abcd" for n in range(20)], links=links, step=60
    )


def schedules_per_second(plan):
    """On one core, breeding included."""
    timeline = Brief(plan, Options()).timeline
    breeding = Breeding(timeline, pooled_decoder(timeline) or general_decoder(timeline), (1, 0))
    style, children, began = breeding.usual_style(0.0)._replace(justified=1.0), 0, time.thread_time()
    while time.thread_time() - began < 1:
        breeding.evolve(style, breeding.children_per_slice)
        children += breeding.children_per_slice
    return PASSES_PER_CHILD * children / (time.thread_time() - began)


def peak_megabytes():
    try:
        import resource
    except ImportError:
        return float("nan")
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def measure(name, plan):
    warm_up()
    seen, began = [], time.perf_counter()
    solve(
        plan, Options(time_limit=SECONDS), lambda progress: progress.alternatives and seen.append(time.perf_counter())
    )
    first = min(seen, default=time.perf_counter()) - began
    return f"{name:<28}{schedules_per_second(plan):>14,.0f}{first:>14.2f}{peak_megabytes():>12.0f}"


def main():
    plans = {Path(name).stem: read_plan(Path(name)) for name in sys.argv[1:]} or {
        "pools, 120 tasks": with_pools(120),
        **{f"three shifts, {size} tasks": generated(size) for size in (60, 500, 5000)},
    }
    print(f"{'plan':<28}{'schedules/s':>14}{'first, s':>14}{'peak, MB':>12}")
    for name, plan in plans.items():
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            print(process.submit(measure, name, plan).result(), flush=True)


if __name__ == "__main__":
    main()
