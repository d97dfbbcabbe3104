"""Prints a report and reads the PDF back, with the place of each text; and a long made-up schedule to print."""

import unicodedata
from datetime import timedelta
from random import Random
from typing import NamedTuple

from msgspec.structs import replace
from pypdf import PdfReader

from core.model.plan import Ability, Need, Person, Task
from core.model.schedule import Duty, Schedule
from core.reports.choices import Choices
from gui.printing.pdf import write_report
from tests.support.small_week import SHIFTS, at, piece, small_week

# By shift: the mechanic and the electrician who always work it.
CREWS = {"early": ("Ada", "Ben"), "late": ("Cal", "Dee"), "night": ("Eve", "Fay")}
DAYS = (4, 5, 6, 7, 8, 11, 12)


class Placed(NamedTuple):
    """In points from the top left corner of the page, to where the text begins."""

    x: float
    y: float
    text: str


class Sheet(NamedTuple):
    texts: list[Placed]
    size: tuple[int, int]

    @property
    def text(self):
        return " ".join(each.text for each in self.texts)

    def find(self, text):
        return next(each for each in self.texts if each.text == text)

    def cell(self, title, top, bottom):
        """The text under a column's title, from one height down to another."""
        left = self.find(title).x
        return " ".join(t.text for t in self.texts if abs(t.x - left) < 1 and top - 1 <= t.y < bottom - 1)


def sheets(plan, folder, report, paper="A4", **choices):
    write_report(plan, report, folder / "report.pdf", paper, Choices(**choices))
    return [_read(page) for page in PdfReader(folder / "report.pdf").pages]


def _read(page):
    texts, height = [], float(page.mediabox.height)

    def note(text, matrix, line, *_):
        if text := " ".join(unicodedata.normalize("NFKC", text).split()):
            texts.append(Placed(matrix[4] + matrix[0] * line[4], height - matrix[5] - matrix[3] * line[5], text))

    page.extract_text(visitor_text=note)
    return Sheet(texts, (round(page.mediabox.width), round(height)))


def relay():
    """Three crews work through seven days without a gap. A job that a shift leaves unfinished goes to the next."""
    chance, tasks, pieces, roster, left = Random(1), [], [], [], 0
    for day in DAYS:
        for shift in SHIFTS:
            now, (mechanic, electrician) = at(day, shift.at.hour), CREWS[shift.id]
            roster += [Duty(person=name, shift=shift.id, start=now) for name in CREWS[shift.id]]
            room = shift.length
            while room:
                if not left:
                    left = 60 * chance.randint(1, 11)
                    needs = Need(skill="mech"), Need(skill="elec")
                    tasks.append(Task(id=f"Job{len(tasks) + 1}", duration=left, needs=needs))
                length = min(left, room)
                crew = {mechanic: "mech", electrician: "elec"}
                pieces.append(piece(tasks[-1].id, now, now := now + timedelta(minutes=length), **crew))
                left, room = left - length, room - length
    tasks[-1] = replace(tasks[-1], duration=tasks[-1].duration - left)
    trades = [(name, skill) for crew in CREWS.values() for name, skill in zip(crew, ("mech", "elec"), strict=True)]
    people = tuple(Person(id=name, skills={skill: Ability()}) for name, skill in trades)
    schedule = Schedule(pieces=tuple(pieces), roster=tuple(roster))
    return replace(small_week(), breaks=(), people=people, tasks=tuple(tasks), schedule=schedule)
