"""Job cards: a page for each person and shift, to carry and to tick off."""

from collections.abc import Iterator

from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Piece, Schedule
from core.model.words import counted, moment_text
from core.reports.attendance import Period
from core.reports.choices import Choices
from core.reports.report import TICK, Column, Group, Section, Table
from core.reports.roster import NO_TASK, chosen_attendance
from core.reports.wording import Wording, joined, span_text

COLUMNS = (
    Column(tr("When"), 17),
    Column(tr("Task"), 39),
    Column(tr("With"), 19),
    Column(tr("Equipment"), 16),
    Column(tr("Done"), 9),
)
BLANKS = (tr("Not finished, and time left"), "", tr("Remarks"), "", "", tr("Signed"))


def cards_table(plan: Plan, schedule: Schedule, choices: Choices) -> Table:
    words = Wording(plan, schedule)
    cards = tuple(
        _card(words, period, person, pieces)
        for period, present in chosen_attendance(plan, schedule, choices)
        for person, pieces in present.work.items()
    )
    return Table(COLUMNS, cards, summary="" if cards else tr("Nobody has work planned."), ruled=True, large=True)


def _card(words: Wording, period: Period, person: str, pieces: list[Piece]) -> Section:
    jobs = counted(len(pieces), "job") if pieces else NO_TASK
    note = joined(" · ", words.heading(period), words.breaks(period), words.absence(person, period), jobs)
    groups = tuple(_job(words, period, person, piece) for piece in pieces)
    return Section(words.people[person], note, groups, own_page=True, blanks=BLANKS)


def _job(words: Wording, period: Period, person: str, piece: Piece) -> Group:
    notes = words.tasks[piece.task].notes.strip() if piece.task in words.tasks else ""
    lines = (
        words.piece(piece),
        tr("As {role}", role=words.role(piece, person)),
        *_relay(words, piece),
        notes and tr("Note: {notes}", notes=notes),
    )
    done = tr("Yes") if piece.recorded else TICK
    row = (joined("\n", *lines), words.crew(piece, but=person), words.equipment(piece.task), done)
    return Group(span_text(piece.start, piece.end, period), (row,))


def _relay(words: Wording, piece: Piece) -> Iterator[str]:
    """Who has the task before and after this part of it."""
    parts = words.parts[piece.task]
    place = parts.index(piece)
    if place and (before := parts[place - 1]).crew:
        yield tr("Before: {before}, until {end}", before=words.crew(before), end=moment_text(before.end))
    if place + 1 < len(parts) and (after := parts[place + 1]).crew:
        yield tr("Next: {after}, from {start}", after=words.crew(after), start=moment_text(after.start))
