"""Files past a limit are refused clearly, and no XML entity is expanded."""

import zipfile
from io import BytesIO

import pytest

from core.formats import limits
from core.formats.files import read_plan
from core.model.problem import InputError
from tests.support.lists import read, workbook
from tests.support.project_files import activity, msproject, read_xer, read_xml, xer, xml_task

ROWS = [["Task", "Hours"], ["A", 1]]
ENTITY = '<!DOCTYPE x [<!ENTITY e "expanded">]>'


def with_part(name, change):
    changed = BytesIO()
    with (
        zipfile.ZipFile(BytesIO(workbook(Work=ROWS))) as old,
        zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for part in old.namelist():
            new.writestr(part, change(old.read(part).decode()) if name in part else old.read(part))
    return changed.getvalue()


def test_no_entity_is_expanded():
    with pytest.raises(InputError, match="DOCTYPE"):
        read_xml(ENTITY + msproject(xml_task(1, Name="&e;")))
    for part in ("sheet1", "workbook.xml"):
        with pytest.raises(InputError, match="DOCTYPE"):
            read(with_part(part, lambda text: ENTITY + text))


def test_deep_nesting_is_refused():
    deep = "<a>" * 60 + "</a>" * 60
    with pytest.raises(InputError, match="50 levels"):
        read_xml(msproject(deep))
    with pytest.raises(InputError, match="50 levels"):
        read(with_part("sheet1", lambda text: text.replace("<sheetData>", "<sheetData>" + deep)))
    with pytest.raises(InputError, match="50 outline levels"):
        read_xml(msproject(*(xml_task(level, OutlineLevel=level) for level in range(1, 60))))
    with pytest.raises(InputError, match="50 levels"):
        read_xer(xer(CALENDAR=[{"clndr_id": 1, "clndr_data": "(0||a()(" * 60}], TASK=[activity(1)]))


def test_a_workbook_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 2**20)
    with pytest.raises(InputError, match="1 MB unpacked"):
        read(with_part("sheet1", lambda text: text + " " * 2**21))


def test_a_large_file_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_BYTES", 2**20)
    (tmp_path / "big.csv").write_bytes(b"x" * (2**20 + 1))
    with pytest.raises(InputError, match="limit of 1 MB"):
        read_plan(tmp_path / "big.csv")


def test_too_many_rows_or_columns_are_refused():
    with pytest.raises(InputError, match="200,000 rows"):
        read("Task,Hours\n" + "A,1\n" * limits.ROWS)
    with pytest.raises(InputError, match="1,000 columns"):
        read("Task,Hours" + "," * limits.COLUMNS)
    with pytest.raises(InputError, match="200,000 rows"):
        read(workbook(lambda book: book.active.cell(1_000_000, 1, "x"), Work=ROWS))


def test_formatting_far_below_the_list_is_not_counted():
    def paint(book):
        book.active.cell(1_000_000, 16_000).number_format = "0.0"

    assert len(read(workbook(paint, Work=ROWS)).plan.tasks) == 1
