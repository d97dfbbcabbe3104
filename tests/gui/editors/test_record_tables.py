"""Random entries in every table of the People and Shifts pages."""

import random
from contextlib import suppress

import pytest

from core.formats.files import read_plan, write_plan
from core.model.problem import InputError
from gui.document import Document
from gui.editors.fields.sheet_model import Entry
from gui.editors.people.matrix import PEOPLE
from gui.editors.people.tables import EQUIPMENT, GRADES, SKILLS
from gui.editors.records.model import RecordModel
from gui.editors.shifts.tables import BREAKS, SHIFTS
from tests.support.random_plans import random_plan

TABLES = (PEOPLE, SKILLS, EQUIPMENT, GRADES, SHIFTS, BREAKS)
TEXTS = ("", " ", "0", "1", "2", "7", "1.5", "-1", "1e400", "nan", "22:00", "8 days", "9 Jan", "80%", "sat", "<i>甲")


def references_hold(plan):
    skills, shifts, equipment = ({one.id for one in records} for records in (plan.skills, plan.shifts, plan.equipment))
    return all(
        set(person.skills) <= skills and {*person.shifts, *(day.shift for day in person.fixed)} <= {*shifts, None}
        for person in plan.people
    ) and all({need.skill for need in task.needs} <= skills and set(task.equipment) <= equipment for task in plan.tasks)


@pytest.mark.parametrize("seed", range(12))
def test_random_edits_keep_references_can_be_saved_and_undo_to_the_start(seed, tmp_path):
    chance, first = random.Random(seed), random_plan(seed)
    document = Document(first)
    for _ in range(80):
        model = RecordModel(document, table := chance.choice(TABLES))
        model.refresh()
        row, column = chance.randrange(model.rowCount()), chance.randrange(model.columnCount())
        if doomed := model.records[row : row + 1] if chance.random() < 0.1 else None:
            table.dependents(document.plan, doomed)
            document.edit("Delete", table.delete(document.plan, doomed))
        else:
            with suppress(InputError):
                model.enter([Entry(row, column, chance.choice(TEXTS))], "Edit")
        assert references_hold(document.plan)
    last = document.plan
    write_plan(last, tmp_path / "plan.shiftplan")
    assert read_plan(tmp_path / "plan.shiftplan") == last != first
    document.history.setIndex(0)
    assert document.plan is first
    document.history.setIndex(document.history.count())
    assert document.plan is last
