"""Gives plans past the limits to the command line under a 2 GB cap, on Linux: python -m tests.benchmarks.limits"""

import json
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import main as program
from core.formats.planfile import plan_to_json
from tests.support.large_plan import generated

CAP = 2 * 2**30
OPENING = '{"start": "2027-03-01T06:00", "x": '
SKILLS = [f"s{number}" for number in range(400)]


def task(name="a", duration=60, count=1, skill="s0", **keys):
    return {"id": name, "duration": duration, "needs": [{"skill": skill, "count": count}], **keys}


def plan(crew=1, **keys):
    people = [{"id": str(number), "skills": {"s0": {}}} for number in range(crew)]
    skills = [{"id": skill} for skill in SKILLS]
    return json.dumps({"start": "2027-03-01T06:00", "skills": skills, "people": people, "tasks": [task()], **keys})


def endless(every, breaks=0):
    pauses = [{"at": f"{hour}:00", "length": 1} for hour in range(breaks)]
    shift = {"id": "s", "at": "06:00", "length": 10, "every": every}
    return plan(shifts=[shift], breaks=pauses, tasks=[task(duration=10**9)])


CASES = {
    "200,001 tasks": lambda: plan(tasks=[{"id": str(number), "duration": 1} for number in range(200_001)]),
    "1,000,001 links": lambda: plan(links=[{"from": "a", "to": "a"}] * 1_000_001),
    "10,001 people": lambda: plan(10_001),
    "201 MB": lambda: OPENING + " " * 201 * 2**20,
    "50 million empty records": lambda: OPENING + "[" + "{}," * 50_000_000 + "0]}",
    "a million levels of nesting": lambda: OPENING + "[" * 10**6 + "]" * 10**6 + "}",
    "a shift every minute": lambda: endless(1),
    "the densest calendar, for ever": lambda: endless(29, breaks=24),
    "a crew of a billion": lambda: plan(tasks=[task(count=10**9)]),
    "4 million people to size": lambda: plan(tasks=[task(skill, 60, 10_000, skill) for skill in SKILLS]),
    "a start 40 years on": lambda: plan(tasks=[task(not_before="2067-01-01T00:00")]),
    "5,000 people for 9 years": lambda: plan(5000, tasks=[task(not_before="2036-01-01T00:00")]),
    "20,000 tasks, which must work": lambda: json.dumps(plan_to_json(generated(20_000))),
}


def main(words):
    print(f"{'case':<34}{'status':>7}{'CPU s':>7}{'MB':>6}  message")
    for name in (name for name in CASES if all(word in name for word in words)):
        with tempfile.TemporaryDirectory() as folder:
            (path := Path(folder) / "p.shiftplan").write_text(CASES[name]())
            goal = "crew-size" if "to size" in name else "soonest"
            process = subprocess.Popen(
                [sys.executable, program.__file__, "solve", path, "--goal", goal, "--time-limit", "3", "--save", path],
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                env={**os.environ, "XDG_STATE_HOME": folder},
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
            )
            said = " ".join(process.stdout.read().decode().split())[:110]
            _, status, used = os.wait4(process.pid, 0)
        status, seconds = os.waitstatus_to_exitcode(status), used.ru_utime + used.ru_stime
        print(f"{name:<34}{status:>7}{seconds:>7.1f}{used.ru_maxrss >> 10:>6}  {said}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
