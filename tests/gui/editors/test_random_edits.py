"""Random edits of every kind undo to the starting plan, redo to the final one, and can be saved at every step."""

import random
from datetime import time, timedelta

import pytest
from msgspec.structs import replace

from core.formats.planfile import load_plan, save_plan
from core.model.edits import fixed_days, links, people, resources, shifts, tasks
from core.model.edits.interruptions import Policy, set_policy
from core.model.edits.named import revised
from core.model.patterns import PATTERNS, new_plan
from core.model.plan import Link, Need, Pin
from core.model.problem import InputError, Ref
from core.model.schedule import BuildSchedule, Duty, Figures, Member, Piece, Result, Schedule, Sizes
from gui.document import Document
from gui.editors.tasks.page import TasksPage
from gui.editors.tasks.panel import TaskPanel
from tests.support.random_plans import random_plan

WORDS = ("a", "b", "7", "Fitter", "<b>x</b>", "电工", "=1+1", "x, y", " ")


class NothingToEditError(Exception):
    pass


class Dice:
    """Random arguments for an edit of one plan."""

    def __init__(self, rng, plan):
        self.rng, self.plan = rng, plan

    def pick(self, items):
        if not items:
            raise NothingToEditError
        return self.rng.choice(items)

    def id(self, kind):
        return self.pick(getattr(self.plan, kind)).id

    def ids(self, kind):
        return list(dict.fromkeys(self.id(kind) for _ in range(self.number(1, 3))))

    def index(self, kind):
        return self.pick(range(len(getattr(self.plan, kind))))

    def number(self, least=0, most=3):
        return self.rng.randint(least, most)

    def word(self):
        return self.pick(WORDS)

    def moment(self):
        return self.plan.start + timedelta(minutes=self.number(-600, 9000))

    def span(self):
        return (begin := self.moment(), begin + timedelta(hours=self.number(1, 30)))

    def clock(self):
        return time(self.number(0, 23), 30)

    def level(self):
        return self.pick(self.plan.grades).level

    def link(self):
        kind = self.pick(["FS", "SS", "FF", "SF"])
        return Link(source=self.id("tasks"), target=self.id("tasks"), type=kind, lag=self.number(-30, 30))

    def schedule(self):
        crew = (Member(person=self.id("people"), skill=self.id("skills")),)
        spans = {task: self.span() for task in self.ids("tasks")}
        pieces = tuple(Piece(task=task, start=begin, end=end, crew=crew) for task, (begin, end) in spans.items())
        duty = Duty(person=crew[0].person, shift=self.id("shifts"), start=self.moment())
        return Schedule(goal="soonest", pieces=pieces, roster=(duty,), bound=self.number(1, 99))

    def task_values(self):
        values = {
            "name": self.word,
            "package": self.word,
            "duration": lambda: self.number(0, 900),
            "needs": lambda: (Need(skill=self.id("skills"), count=self.number(1), level=self.number()),),
            "equipment": lambda: {self.id("equipment"): self.number(1)},
            "unattended": lambda: self.pick([True, False]),
            "holds_equipment": lambda: self.pick([True, False]),
            "pin": lambda: Pin(start=self.moment(), crew=(Member(person=self.id("people"), skill=self.id("skills")),)),
            "due": self.moment,
            "position": lambda: (self.rng.random(), -3.0),
        }
        return {key: values[key]() for key in self.rng.sample(sorted(values), 2)}


def accept_schedule(plan, schedule):
    return replace(plan, schedule=schedule)


def keep_front(plan, schedule):
    built = Schedule(builds=(BuildSchedule(pieces=schedule.pieces),), figures=Figures(total_cost=2.5))
    sized = replace(schedule, sizes=Sizes(skills={skill.id: 1 for skill in plan.skills}))
    return replace(plan, front=Result(goal="time-cost", alternatives=(schedule, built, sized)))


# Each edit, with the arguments that follow the plan. A dictionary at the end holds those given by name.
EDITS = {
    accept_schedule: lambda d: [d.schedule()],
    keep_front: lambda d: [d.schedule()],
    revised: lambda d: [{"pay": d.pick(["hours", "shifts"])}],
    set_policy: lambda d: [Policy(d.pick(["never", "once", "often"]), d.number(1, 90)), d.pick([None, d.ids("tasks")])],
    tasks.insert_tasks: lambda d: [[tasks.new_task(d.plan), tasks.new_task(d.plan, id=d.word())], d.number()],
    tasks.change_tasks: lambda d: [d.ids("tasks"), d.task_values()],
    tasks.duplicate_tasks: lambda d: [d.ids("tasks")],
    tasks.move_tasks: lambda d: [d.ids("tasks"), d.index("tasks")],
    tasks.order_tasks: lambda d: [d.ids("tasks")],
    tasks.rename_tasks: lambda d: [{d.id("tasks"): d.word()}, {}],
    tasks.remove_tasks: lambda d: [[d.id("tasks")], {"bridge": d.pick([True, False])}],
    links.add_link: lambda d: [d.link()],
    links.chain_tasks: lambda d: [d.ids("tasks")],
    links.reattach_link: lambda d: [d.index("links"), {d.pick(["source", "target"]): d.id("tasks")}],
    links.change_link: lambda d: [d.index("links"), {"type": d.link().type, "lag": d.number(), "elapsed": True}],
    links.set_predecessors: lambda d: [{"incoming": {(link := d.link()).target: [link]}}],
    links.remove_links: lambda d: [[d.index("links")]],
    people.add_people: lambda d: [d.word(), d.number(1)],
    people.duplicate_people: lambda d: [d.ids("people")],
    people.update_people: lambda d: [d.ids("people"), {"absences": (d.span(),), "rested_at": d.moment(), "rate": 9.5}],
    people.set_level: lambda d: [d.id("people"), d.id("skills"), d.pick([None, 1, 2])],
    people.change_person_id: lambda d: [d.id("people"), d.word()],
    people.delete_people: lambda d: [[d.id("people")]],
    resources.add_skill: lambda d: [d.word()],
    resources.change_skill_id: lambda d: [d.id("skills"), d.word()],
    resources.delete_skills: lambda d: [[d.id("skills")]],
    resources.add_equipment: lambda d: [d.word(), d.number()],
    resources.change_equipment_id: lambda d: [d.id("equipment"), d.word()],
    resources.delete_equipment: lambda d: [[d.id("equipment")]],
    resources.add_grade: lambda d: [d.word()],
    resources.update_grade: lambda d: [d.level(), {"time_factor": 1.25}],
    resources.change_grade_level: lambda d: [d.level(), d.number(0, 6)],
    resources.delete_grades: lambda d: [[d.level()]],
    shifts.add_shift: lambda d: [d.word()],
    shifts.update_shift: lambda d: [d.id("shifts"), {"at": d.clock(), "days": ("mon", "sat"), "pay_factor": 1.5}],
    shifts.move_shift_edges: lambda d: [d.id("shifts"), d.number(-600, 600), d.number(-600, 600)],
    shifts.change_shift_id: lambda d: [d.id("shifts"), d.word()],
    shifts.delete_shifts: lambda d: [[d.id("shifts")]],
    shifts.add_overtime: lambda d: [d.moment().date(), d.clock(), 240],
    shifts.apply_pattern: lambda d: [d.pick(PATTERNS)],
    shifts.add_break: lambda d: [d.clock()],
    shifts.update_break: lambda d: [d.index("breaks"), {"length": d.number(1, 60)}],
    shifts.set_holidays: lambda d: [[d.moment().date()]],
    shifts.set_start: lambda d: [d.moment()],
    shifts.set_deadline: lambda d: [d.pick([None, d.moment()])],
    fixed_days.fix_days: lambda d: [[(d.id("people"), d.moment().date())], d.pick([None, d.id("shifts")])],
    fixed_days.free_days: lambda d: [[(each.id, day.day) for each in d.plan.people for day in each.fixed]],
}


def edited(edit, dice):
    arguments = EDITS[edit](dice)
    named = arguments.pop() if isinstance(arguments[-1], dict) else {}
    result = edit(dice.plan, *arguments, **named)
    return result[0] if isinstance(result, tuple) else result


def edit_at_random(document, rng):
    """Try every kind of edit twice, and yield each that changed the plan."""
    for edit in rng.sample(2 * list(EDITS), 2 * len(EDITS)):
        before, dice = document.plan, Dice(rng, document.plan)
        try:
            document.edit(edit.__name__, edited(edit, dice))
        except (InputError, NothingToEditError):
            continue
        if document.plan is not before:
            document.select(Ref("task", task.id) for task in document.plan.tasks if rng.random() < 0.2)
            yield edit


@pytest.mark.parametrize("seed", range(4))
def test_random_edits_undo_to_the_start_and_redo_to_the_end(seed, qtbot, tmp_path):
    document = Document(random_plan(seed, tasks=8) if seed else new_plan())
    page, panel = TasksPage(document), TaskPanel(document)
    for widget in (page, panel):
        qtbot.addWidget(widget)
        widget.show()
    # Kept as text, so that an edit which altered an earlier plan in place would be caught.
    states, path = [repr(document.plan)], tmp_path / "half.shiftplan"
    for edit in edit_at_random(document, random.Random(seed)):
        assert document.history.undoText() == edit.__name__
        save_plan(document.plan, path)
        assert load_plan(path) == document.plan, edit.__name__
        states.append(repr(document.plan))
    assert document.history.count() == len(states) - 1 > 30
    for state in reversed(states[:-1]):
        document.history.undo()
        assert repr(document.plan) == state
        assert page.table.tasks.tasks == document.plan.tasks
    assert not document.history.canUndo()
    for state in states[1:]:
        document.history.redo()
        assert repr(document.plan) == state
