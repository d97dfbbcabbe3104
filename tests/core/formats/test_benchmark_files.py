"""PSPLIB, Patterson and iMOPSE files. The three samples are made up."""

import pytest
from msgspec.structs import replace

from core.formats.files import read_plan
from core.model.problem import InputError
from tests.support.builders import link, need, person, task
from tests.support.referee import shared

SAMPLES = {
    ".sm": """****
jobs (incl. supersource/sink ):  3
RESOURCES
  - renewable                 :  2   R
  - nonrenewable              :  0   N
  - doubly constrained        :  0   D
****
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          2           2   3
   2        1          1           3
   3        1          0
****
REQUESTS/DURATIONS:
jobnr. mode duration  R 1  R 2
----
  1      1     0       0    0
  2      1     4       2    0
  3      1     5       1    1
****
RESOURCEAVAILABILITIES:
  R 1  R 2
    2    1
****
""",
    ".rcp": "3 2\n\n2 1\n0 0 0 2 2\n   3\n4 2 0 1 3\n5 1 1 0\n",
    ".def": """====
Tasks: 2
Resources: 2
====
ResourceID \t Salary \t Skills
1\t \t12.5\t Q0: 0 \t Q1: 2
2\t \t40.0\t Q1: 1
====
TaskID \t Duration \t Skill \t Predecessor IDs
4\t \t3\t Q1: 2\t
9\t7\tQ0:\t0\t4
====
""",
}


def read(tmp_path, suffix, text=None, encoding="utf-8"):
    path = tmp_path / f"sample{suffix}"
    path.write_bytes((SAMPLES[suffix] if text is None else text).encode(encoding))
    return read_plan(path)


@pytest.mark.parametrize("suffix", [".sm", ".rcp"])
def test_a_period_is_an_hour_and_a_resource_is_that_many_people(tmp_path, suffix):
    plan = read(tmp_path, suffix)
    assert plan.step == 60
    assert plan.tasks == (task("1", 0), task("2", 240, need("R1", 2)), task("3", 300, "R1", "R2"))
    assert plan.people == (person("R1-1", "R1"), person("R1-2", "R1"), person("R2-1", "R2"))
    assert plan.links == (link("1", "2"), link("1", "3"), link("2", "3"))


def test_imopse_keeps_ids_levels_and_salaries(tmp_path):
    plan = read(tmp_path, ".def")
    assert plan.tasks == (task("4", 180, need("Q1", level=2)), task("9", 420, "Q0"))
    assert plan.links == (link("4", "9"),)
    assert [(one.rate, one.skills["Q1"].level) for one in plan.people] == [(12.5, 2), (40, 1)]


@pytest.mark.parametrize("suffix", SAMPLES)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_windows_line_ends_and_encodings_change_nothing(tmp_path, suffix, encoding):
    assert read(tmp_path, suffix, SAMPLES[suffix].replace("\n", "\r\n"), encoding) == read(tmp_path, suffix)


@pytest.mark.parametrize(
    ("suffix", "old", "new", "words"),
    [
        (".sm", "1     4 ", "1     x ", "line 18: expected each figure as a whole number"),
        (".sm", "2   3\n", "2   8\n", "line 10: job 8"),
        (".sm", "2   3\n", "2\n", "line 10: job 1 announces 2 successors but lists 1"),
        (".sm", "2        1          1", "2        3          1", "line 11: job 2 has several modes"),
        (".sm", "0   N", "2   N", "line 5: only renewable"),
        (".sm", "    2    1\n", "    2\n", "line 23: expected 2 capacities"),
        (".rcp", "2 1\n", "999999 1\n", "line 3: the resources come to"),
        (".rcp", "5 1 1 0", "5 1 1 0\n6", "line 8: more follows"),
        (".rcp", "4 2", "-4 2", "line 6: expected the duration of job 2"),
        (".def", "12.5", "12,5", "line 6: expected an id, a salary"),
        (".def", "0\t4", "0\t5", "line 11: task 9 comes after '5'"),
        (".def", "Tasks: 2", "Tasks: 3", "line 9: the table"),
    ],
)
def test_an_error_names_its_line(tmp_path, suffix, old, new, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, suffix, SAMPLES[suffix].replace(old, new, 1))


@pytest.mark.parametrize("suffix", SAMPLES)
def test_a_file_cut_short_anywhere_is_refused(tmp_path, suffix):
    text = SAMPLES[suffix].rstrip("*=\n")
    for length in range(0, len(text), 1 if suffix != ".sm" else 3):
        with pytest.raises(InputError):
            read(tmp_path, suffix, text[:length])


@pytest.mark.parametrize(("family", "folder"), [("classic", "psplib"), ("skills", "imopse/d36")])
def test_the_public_files_read_as_their_cases(family, folder):
    sources = {path.stem: path for path in shared(f"data/{folder}").rglob("*.*")}
    cases = sorted(shared(f"cases/{family}").glob("*.shiftplan"))
    assert cases
    for case in cases:
        assert replace(read_plan(sources[case.stem]), name="") == replace(read_plan(case), name="")
