"""The commands as a user or a script meets them. A stand-in takes the solver's place, except in test_end_to_end."""

import io
import json
import signal
import sys
import threading
from pathlib import Path

import pytest
from msgspec.structs import replace

from core.formats.planfile import load_plan, save_plan, save_result
from core.model.schedule import Result
from core.rules.checker import check
from core.search.options import Options, Progress
from core.version import VERSION
from tests.support.builders import at, link, person, piece, plan, schedule, task

PLAN = plan([task("a", 90, "fit", name="Fit <b>door\x1b[2J")], [person("ann", "fit", rate=20)], name="Doors")


def result_from(start, the_plan=PLAN):
    found = schedule(piece("a", start, start + 90, "ann:fit"), bound=90)
    return Result(goal="soonest", method="auto", alternatives=(replace(found, figures=check(the_plan, found).figures),))


@pytest.fixture(autouse=True)
def plan_file(cli):
    save_plan(PLAN, Path("p.shiftplan"))


def test_no_command_opens_the_window(cli):
    assert cli("").calls == [None]
    assert cli("p.shiftplan").calls == [Path("p.shiftplan")]


def test_version_and_help(cli):
    assert cli("--version").out == f"Shiftwright {VERSION}\n"
    for name in ("solve", "check", "convert", "print"):
        assert name in cli("--help").out
        assert (done := cli(f"{name} --help")).status == 0
        assert f"usage: shiftwright {name}" in done.out


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("slove p.shiftplan", "Did you mean solve?"),
        ("p.shiftplan --fast", "--fast"),
        ("solve gone.shiftplan", "gone.shiftplan"),
        ("solve p.shiftplan --goal best", "soonest"),
        ("solve p.shiftplan --method magic", "auto"),
        ("solve p.shiftplan --time-limit nan", "--time-limit"),
        ("solve p.shiftplan --time-limit -1", "--time-limit"),
        ("solve p.shiftplan --threads 0", "--threads"),
        ("solve p.shiftplan --out gone/r.json", "there is no folder"),
        ("solve p.shiftplan --out p.shiftplan", "would overwrite"),
        ("solve p.shiftplan --save p.doc", ".doc"),
        ("check p.shiftplan p.shiftplan", "a plan, not a result"),
        ("convert p.shiftplan p.sm", ".sm"),
        ("print p.shiftplan --out r.pdf", "no accepted schedule"),
    ],
)
def test_bad_input_gets_status_2_before_any_work(cli, line, words):
    done = cli(line)
    assert (done.status, done.out, done.calls) == (2, "", [])
    assert words in done.err


def test_a_plan_that_cannot_work_is_refused_by_solve_and_check(cli):
    save_plan(replace(PLAN, links=(link("a", "a"),)), Path("p.shiftplan"))
    solved, checked = cli("solve p.shiftplan"), cli("check p.shiftplan")
    assert solved.status == checked.status == 2
    assert "loop" in solved.err
    assert "Fit <b>door [2J" in checked.out


def test_solve_writes_the_result_the_plan_and_a_summary(cli):
    done = cli("solve p.shiftplan --out r.json --save s.shiftplan", lambda *_: result_from(30))
    assert (done.status, done.err) == (0, "")
    assert "Finishes Mon 1 Mar 08:00. No plan can finish before Mon 1 Mar 07:30, 30 min sooner." in done.out
    figures = json.loads(Path("r.json").read_text())["alternatives"][0]["figures"]
    assert figures == {"makespan": 120, "labour": 90, "cost": 30}
    assert load_plan(Path("s.shiftplan")).schedule.goal == "soonest"
    assert cli("check p.shiftplan r.json").status == cli("check s.shiftplan").status == 0
    assert cli("print s.shiftplan --out r.pdf --paper letter").calls == [("roster", Path("r.pdf"), "Letter")]


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("", Options(time_limit=10)),
        ("--iterations 5 --seed 7 --threads 1", Options(time_limit=None, iterations=5, seed=7, threads=1)),
        ("--iterations 5 --time-limit 0.5", Options(time_limit=0.5, iterations=5)),
    ],
)
def test_iterations_lift_the_default_time_limit(cli, flags, options):
    asked = []
    cli(f"solve p.shiftplan {flags}", lambda _, given, *__: asked.append(given) or result_from(0))
    assert asked == [options]


def test_a_late_schedule_is_written_with_status_1(cli):
    save_plan(tight := replace(PLAN, deadline=at(100)), Path("p.shiftplan"))
    done = cli("solve p.shiftplan --out r.json --save s.shiftplan", lambda *_: result_from(30, tight))
    assert done.status == 1
    assert "20 min after the deadline" in done.out
    assert json.loads(Path("r.json").read_text())["alternatives"][0]["figures"]["late"] == 20
    assert cli("check p.shiftplan r.json").status == cli("print s.shiftplan --out r.pdf").status == 1


def test_without_a_schedule_nothing_is_written(cli):
    done = cli("solve p.shiftplan --out r.json", lambda *_: Result(goal="soonest", alternatives=()))
    assert (done.status, Path("r.json").exists()) == (1, False)


def test_ctrl_c_stops_the_search_and_keeps_its_best(cli):
    def solver(_plan, _options, _on_progress, stop):
        signal.raise_signal(signal.SIGINT)
        assert stop.wait(20)
        return result_from(0)

    handler = signal.getsignal(signal.SIGINT)
    done = cli("solve p.shiftplan --out r.json", solver)
    assert (done.status, Path("r.json").exists(), signal.getsignal(signal.SIGINT)) == (0, True, handler)
    assert "Stopped early" in done.err


def test_a_second_ctrl_c_does_not_wait_for_the_search(cli):
    released, threads = threading.Event(), []

    def solver(_plan, _options, on_progress, stop):
        threads.append(threading.current_thread())
        on_progress(Progress("", 1, result_from(0).alternatives))
        signal.raise_signal(signal.SIGINT)
        stop.wait(20)
        signal.raise_signal(signal.SIGINT)
        released.wait(20)

    assert cli("solve p.shiftplan --out r.json", solver).status == 0
    released.set()
    threads[0].join()
    assert cli("check p.shiftplan r.json").status == 0


def test_a_search_that_fails_keeps_what_it_had_reported(cli):
    def solver(_plan, _options, on_progress, _stop):
        on_progress(Progress("", 1, result_from(0).alternatives))
        raise MemoryError

    assert "MemoryError" in cli("solve p.shiftplan --out r.json", solver).err
    assert cli("check p.shiftplan r.json").status == 0


def test_a_terminal_sees_the_best_so_far(cli, monkeypatch):
    drawn = threading.Event()

    class Terminal(io.StringIO):
        def isatty(self):
            return True

        def write(self, text):
            if "Finishes Mon 1 Mar 07:30" in text:
                drawn.set()
            return super().write(text)

    def solver(_plan, _options, on_progress, _stop):
        on_progress(Progress("", 1, result_from(0).alternatives))
        drawn.wait(20)
        return result_from(0)

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", Terminal())
    assert cli("solve p.shiftplan", solver).status == 0
    assert drawn.is_set()


@pytest.mark.parametrize(
    ("keys", "words"), [({"pieces": ()}, "is not scheduled"), ({"bound": 91}, "lower bound of 91")]
)
def test_check_gives_status_1_for_a_broken_rule_or_a_false_claim(cli, keys, words):
    save_result(Result(goal="soonest", alternatives=(replace(result_from(0).alternatives[0], **keys),)), Path("r.json"))
    done = cli("check p.shiftplan r.json")
    assert done.status == 1
    assert words in done.out


def test_convert_reads_a_benchmark_file(cli):
    Path("in.rcp").write_text("1 1\n2\n3 2 0\n")
    assert cli("convert in.rcp out.shiftplan").status == 0
    assert load_plan(Path("out.shiftplan")).tasks[0].duration == 180
