"""A workbook with Chinese titles reads back, whichever language reads it."""

import pytest
from openpyxl import load_workbook

import resources
from core.formats.exports.workbook import save_workbook
from core.formats.files import read_plan
from core.formats.tables.columns import LISTS, OUTPUT_SHEETS, SET_UP
from core.formats.tables.titles import CHINESE_TITLES
from core.formats.tables.xlsx import STORED_SHEET
from core.model.language import CHINESE, ENGLISH, speak


@pytest.fixture
def exported(tmp_path):
    plan, path = read_plan(resources.FOLDER / "examples" / "aircraft-maintenance.shiftplan"), tmp_path / "plan.xlsx"
    speak(CHINESE, None)
    try:
        save_workbook(plan, path)
    finally:
        speak(ENGLISH, None)
    return plan, path


def test_each_title_has_a_chinese_one_of_its_own():
    titles = {each.title for kind in (*LISTS, *SET_UP) for each in (kind, *kind.columns)} | set(OUTPUT_SHEETS)
    assert set(CHINESE_TITLES) == titles
    assert len(set(CHINESE_TITLES.values())) == len(titles)


def test_an_edited_cell_is_the_only_change(exported):
    plan, path = exported
    assert read_plan(path) == plan
    book = load_workbook(path)
    assert [cell.value for cell in book["工序表"][1][:4]] == ["编号", "工序", "工期(分钟)", "紧前工序"]
    book["工序表"]["C3"] = "1小时35分"
    book.save(path)
    tasks = read_plan(path).tasks
    assert tasks[1].duration == 95 and tasks[2:] == plan.tasks[2:]


def test_the_visible_sheets_alone_give_what_english_ones_do(exported, tmp_path):
    plan, path = exported
    save_workbook(plan, english := tmp_path / "english.xlsx")
    for each in (path, english):
        book = load_workbook(each)
        del book[STORED_SHEET]
        book.save(each)
    assert read_plan(path) == read_plan(english)
    assert len(read_plan(path).links) == len(plan.links)
