"""Durations, dates and links in a column."""

import csv
import io
from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.lists import faults, links, pairs, read, told, workbook

quick = settings(max_examples=60, deadline=None, derandomize=True, database=None)


def text_of(rows, separator=";"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def column(heading, *cells):
    if heading in ("Not before", "Due"):
        return text_of([("Task", "Minutes", heading), *((f"T{at}", 5, cell) for at, cell in enumerate(cells))])
    return text_of([("Task", heading), *((f"T{at}", cell) for at, cell in enumerate(cells))])


def minutes(*arguments, **options):
    return [task.duration for task in read(column(*arguments), **options).plan.tasks]


def starts(*cells, **options):
    return [task.not_before for task in read(column("Not before", *cells), **options).plan.tasks]


def test_bare_durations_ask_once_for_their_unit():
    (fault,) = faults(column("Duration", "1", "2", "30 min"))
    assert "--unit" in str(fault)
    assert minutes("Duration", "1", "2", "30 min", unit="h") == [60, 120, 30]


def test_the_heading_s_unit_wins_over_the_flag_and_the_cell_s_over_both():
    assert minutes("Duration (h)", "2", "2 min", unit="d") == [120, 2]


def test_a_day_is_eight_hours_unless_the_user_says_otherwise():
    assert minutes("Days", "1", "1 day?", "1 eday") == [480, 480, 1440]
    assert minutes("Days", "1", "1 day?", "1 eday", day_minutes=450) == [450, 450, 1440]


def test_an_elapsed_duration_runs_unattended():
    assert read(column("Duration", "12 ehrs")).plan.tasks[0].unattended
    (task,) = read(column("Duration (calendar days)", "2")).plan.tasks
    assert (task.duration, task.unattended) == (2880, True)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1,500", "0,5"], [90, 30]),
        (["1,500", "0.5"], [90000, 30]),
        (["1.500", "0,5"], [90000, 30]),
        (["1\xa0250,5", "1.250,5", "1,5E+00"], [75030, 75030, 90]),
    ],
)
def test_the_decimal_mark_is_settled_from_the_whole_column(cells, expected):
    assert minutes("Hours", *cells) == expected


@pytest.mark.parametrize("cell", ["1,500", "1.500"])
def test_a_number_with_two_readings_is_asked_about(cell):
    assert faults(column("Hours", cell, "2"))[0].question == "decimal"
    assert sorted(minutes("Hours", cell, decimal=mark)[0] for mark in ("point", "comma")) == [90, 90000]


@pytest.mark.parametrize(
    "cell", ["-5", "NaN", "inf", "n/a", "about 5", "2-3", "1,2,3", "5 5", "50%", "1e99", "#N/A", ""]
)
def test_what_is_no_duration_is_refused_once(cell):
    (fault,) = faults(column("Hours", "1", cell))
    assert fault.place[1:] == (3, 1)


@quick
@given(st.lists(st.integers(0, 50_000), min_size=1, max_size=5), st.data())
def test_any_duration_in_any_notation_reads_as_its_minutes(lengths, data):
    def notations(total):
        hours, rest = divmod(total, 60)
        decimal = f"{total / 60:.4f}"
        return [f"{total} mins", f"{hours}:{rest:02}", f"{hours}h {rest}m", f"{hours}小时{rest}分钟", decimal]

    mark = data.draw(st.sampled_from(".,"))
    cells = [data.draw(st.sampled_from(notations(total))).replace(".", mark) for total in lengths]
    assert minutes("Hours", *cells) == lengths


def test_day_and_month_are_settled_from_the_whole_column():
    assert starts("05/01/2027", "13/01/2027")[0] == datetime(2027, 1, 5)
    assert starts("05/01/2027", "01/13/2027")[0] == datetime(2027, 5, 1)
    assert starts("Tue 5/1/27") == [datetime(2027, 1, 5)]


def test_dates_that_could_be_either_are_asked_about():
    (fault,) = faults(column("Not before", "05/01/2027", "06/01/2027"))
    assert "5 January or 1 May" in fault.message
    assert "--date-order" in str(fault)


def test_a_column_in_both_orders_is_refused():
    assert "two orders" in faults(column("Not before", "13/01/2027", "01/13/2027"))[0].message


@pytest.mark.parametrize("cell", ["31/02/2027", "5 Jan", "14:00", "Tuesday", "12", "2027-13-01", "5/1/2027 25:00"])
def test_what_is_no_whole_date_is_refused(cell):
    assert cell in faults(column("Not before", cell))[0].message


@quick
@given(
    st.lists(st.datetimes(datetime(2001, 1, 1), datetime(2060, 1, 1)), min_size=1, max_size=4),
    st.sampled_from(
        [
            *("%Y-%m-%dT%H:%M:%S", "%Y/%m/%d %H:%M", "%d.%m.%Y %H:%M", "%d/%m/%Y %H:%M:%S", "%m/%d/%y %I:%M %p"),
            *("%a %d %b %Y %H:%M", "%B %d, %Y %I:%M:%S %p", "%d-%b-%y %H:%M A", "%Y年%m月%d日 %H:%M", "%Y.%m.%d %H:%M"),
        ]
    ),
)
def test_any_date_in_any_format_reads_as_itself(moments, pattern):
    moments = [moment.replace(second=0, microsecond=0) for moment in (*moments, datetime(2027, 1, 25, 8))]
    assert starts(*(moment.strftime(pattern) for moment in moments)) == moments


def test_a_serial_number_is_a_date():
    assert starts("46392.25") == [datetime(2027, 1, 5, 6)]


def test_a_due_date_without_a_time_lasts_until_the_end_of_its_day():
    imported = read(column("Due", "2027-01-05", "2027-01-05 00:00"))
    assert [task.due for task in imported.plan.tasks] == [datetime(2027, 1, 6), datetime(2027, 1, 5)]
    assert told(imported, "end of that day")


def test_a_column_that_excel_half_converted_is_warned_of():
    rows = [["Task", "Hours", "Not before"], ["A", 1, datetime(2027, 5, 1)], ["B", 1, "13/01/2027"]]
    assert told(read(workbook(Work=rows)), "swap day and month")


LAGS = {"": (0, False), "+2 hrs": (120, False), "-30 mins": (-30, False), "+1 eday": (1440, True), "+50%": (30, False)}


@quick
@given(
    st.dictionaries(
        st.sampled_from(["1", "01", "1.1", "1.10", "A-2", "T 7"]),
        st.tuples(st.sampled_from(["FS", "SS", "FF", "SF"]), st.sampled_from(list(LAGS))),
        min_size=1,
    ),
    st.sampled_from([",", ", ", ";", "、", "，", "\n", " & ", " and "]),
    st.booleans(),
)
def test_any_list_of_links_reads_as_itself(named, separator, forwards):
    cell = separator.join(f"{key}{kind}{lag}" for key, (kind, lag) in named.items())
    rows = [(key, "Other", 1, "") for key in ("1", "01", "1.1", "1.10", "A-2", "T 7")]
    header = ("ID", "Task", "Hours", "Successors" if forwards else "Predecessors")
    plan = read(text_of([header, *rows, ("Z", "This", 1, cell)])).plan
    ends = (lambda key: ("Z", key)) if forwards else (lambda key: (key, "Z"))
    assert links(plan) == {(*ends(key), kind, *LAGS[lag]) for key, (kind, lag) in named.items()}


def test_a_link_stated_from_both_ends_counts_once():
    assert len(read("ID,Task,Hours,Predecessors,Successors\n1,A,1,,2\n2,B,1,1,").plan.links) == 1


def test_a_name_may_hold_the_list_separator():
    plan = read('Task,Hours,After\n"Fill, close",1,\nDrain and flush,1,\nRun,1,"Fill, close, drain and flush"').plan
    assert pairs(plan) == {("1", "3"), ("2", "3")}


def test_a_name_that_two_tasks_share_is_refused():
    assert "could mean 1 or 2" in faults("ID,Task,Hours,After\n1,Check,1,\n2,Check,1,\n3,Go,1,Check")[0].message


def test_a_lag_without_a_unit_is_asked_about_unless_the_durations_have_one():
    assert faults("ID,Task,Duration,After\n1,A,1h,\n2,B,1h,1FS+2")[0].question == "unit"
    imported = read("ID,Task,Hours,After\n1,A,1,\n2,B,1,1FS+2")
    assert imported.plan.links[0].lag == 120
    assert told(imported, "Lags without a unit")


def test_a_loop_is_refused_with_its_tasks():
    (fault,) = faults("ID,Task,Hours,After\n1,A,1,2\n2,B,1,1\n3,C,1,2")
    assert [name in fault.message for name in ("“A” (1)", "“B” (2)", "“C”")] == [True, True, False]
