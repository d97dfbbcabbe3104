"""The one reader of tables: a book of sheets becomes a new plan, or changes to one."""

from collections.abc import Sequence
from datetime import date, datetime

from msgspec.structs import replace

from core.formats.loops import refuse_loops
from core.formats.projects.outline import flatten, link_values
from core.formats.reading import Imported, ReadOptions, Report, cited
from core.formats.tables.columns import BREAKS, LINKS, OUTPUT_SHEETS, PEOPLE, SET_UP, SETTINGS, SHIFTS, TASKS, Kind
from core.formats.tables.crews import Crews
from core.formats.tables.grid import Book
from core.formats.tables.keys import Keyed
from core.formats.tables.layout import Layout, guess_layouts, is_our_workbook
from core.formats.tables.links import LinkReader
from core.formats.tables.people import with_people
from core.formats.tables.records import upserted, with_set_up
from core.formats.tables.stored import is_as_exported, mark_unchanged, unpacked
from core.formats.tables.table import Table
from core.formats.tables.tasks import read_tasks
from core.formats.tables.titles import english_title, shown_title
from core.formats.tables.values import Values
from core.model.edits.links import link_key
from core.model.edits.named import revised
from core.model.language import tr
from core.model.patterns import DAY_WORK, new_plan
from core.model.plan import Link, Plan
from core.model.words import day_text, listed


def read_book(
    book: Book, options: ReadOptions, base: Plan | None = None, layouts: Sequence[Layout] | None = None
) -> Imported:
    """With a `base`, rows update it by id, and whatever the book does not mention stays."""
    report = Report()
    for note in book.notes:
        report.note(note)
    layouts = layouts or guess_layouts(book, options.sheets)
    _check_sheets(book, layouts, options, report)
    start = base or (unpacked(book.stored) if book.stored else replace(new_plan(), name=book.name, grades=()))
    tables = [
        Table(sheet, layout, report)
        for sheet, layout in zip(book.sheets, layouts, strict=True)
        if layout.kind and not (book.stored and is_as_exported(sheet, layout, start))
    ]
    for table in tables if book.stored else ():
        mark_unchanged(table, start)
    plan = _Reader([Values(table, options) for table in tables], complete=base is None, report=report).read(start)
    if not book.stored and not any(table.rows for table in tables):
        report.fault(tr("There are no rows under the headings."))
    if base is not None:
        _note_changed_set_up(base, plan, tables, report)
    elif not book.stored:
        plan = _with_calendar(plan, {table.kind for table in tables if table.rows}, report)
    return report.finish(revised(start, **{name: getattr(plan, name) for name in plan.__struct_fields__}))


def _check_sheets(book: Book, layouts: Sequence[Layout], options: ReadOptions, report: Report) -> None:
    names = [sheet.name for sheet in book.sheets]
    for wanted in options.sheets:
        if wanted.casefold() not in map(str.casefold, names):
            report.fault(
                tr(
                    "There is no sheet {wanted}, only {names}.",
                    wanted=cited(wanted),
                    names=listed([cited(name) for name in names], 20),
                )
            )
    ours = is_our_workbook(book, layouts)
    for sheet, layout in zip(book.sheets, layouts, strict=True):
        if (
            layout.kind is None
            and any(map(any, sheet.rows))
            and not (ours and english_title(sheet.name) in OUTPUT_SHEETS)
        ):
            report.note(tr("These sheets were not read"), sheet.name)
    if ours and OUTPUT_SHEETS[0] in map(english_title, names):
        report.note(tr("The sheets Schedule and Roster are for looking at: changes to them are not read."))
    if not any(layout.kind for layout in layouts) and not book.stored:
        first = next((row for sheet in book.sheets for row in sheet.rows if any(row)), None)
        begins = (
            tr("The first row is {cells}.", cells=cited(" | ".join(first))) if first else tr("All the cells are empty.")
        )
        report.fault(
            tr(
                "No headings of a list were found, such as Task and Duration, or Name and Trade. {begins}",
                begins=begins,
            )
        )
    report.refuse_if_faulty()


class _Reader:
    """A table that is `complete` replaces its part of the plan."""

    def __init__(self, sources: list[Values], complete: bool, report: Report) -> None:
        self.sources, self.complete, self.report = sources, complete, report

    def of(self, *kinds: Kind) -> list[Values]:
        return [source for source in self.sources if source.table.kind in kinds]

    def read(self, plan: Plan) -> Plan:
        for source in self.of(*SET_UP):
            plan = with_set_up(plan, source, self.complete)
        crews = Crews(plan, [source.table for source in self.of(TASKS, PEOPLE)], self.report)
        if self.of(PEOPLE):
            plan = with_people(plan, self.of(PEOPLE), crews, self.complete)
        if self.of(TASKS, LINKS):
            plan = self._with_tasks(plan, crews)
            refuse_loops(plan, self.report)
        return crews.into(plan)

    def _with_tasks(self, plan: Plan, crews: Crews) -> Plan:
        keyed, entries = read_tasks(plan, self.of(TASKS), crews)
        complete = self.complete and bool(self.of(TASKS))
        reader = LinkReader(upserted(plan.tasks, [entry.task for entry in entries], complete), keyed)
        stated = [link for source in self.of(TASKS) for link in reader.of_tasks(source)]
        stated += [link for source in self.of(LINKS) for link in reader.of_pairs(source)]
        tasks, links = flatten(entries, stated, self.report)
        after = replace(plan, tasks=upserted(plan.tasks, tasks, complete))
        return replace(after, links=self._merged_links(after, keyed, links))

    def _merged_links(self, plan: Plan, keyed: list[Keyed], stated: list[Link]) -> tuple[Link, ...]:
        """A row's predecessors replace the task's old ones, and so do its successors."""
        rows = {each.id: each for each in keyed}
        ids = {task.id for task in plan.tasks}
        new = {link_values(link): link for link in stated}
        pairs = {link_key(link) for link in stated}

        def restated(task: str, field: str) -> bool:
            return task in rows and rows[task].table.gives(rows[task].row, field)

        kept = []
        for link in plan.links:
            replaced = restated(link.target, "predecessors") or restated(link.source, "successors")
            if new.pop(link_values(link), None) or not (replaced or link_key(link) in pairs):
                if link.source in ids and link.target in ids:
                    kept.append(link)
                elif link.target in rows and "predecessors" in (table := rows[link.target].table).columns:
                    why = tr("There is no task “{source}”.", source=link.source)
                    table.fault(rows[link.target].row, table.columns["predecessors"][0], why)
        return (*kept, *new.values())


def _note_changed_set_up(before: Plan, after: Plan, tables: list[Table], report: Report) -> None:
    for kind in (table.kind for table in tables if table.kind in SET_UP):
        parts = [kind.part] if kind.part else [column.field for column in kind.columns]
        if any(getattr(before, part) != getattr(after, part) for part in parts):
            report.note(tr("These sheets change how the open plan is set up"), shown_title(kind.title))


def _with_calendar(plan: Plan, kinds: set[Kind], report: Report) -> Plan:
    """What a mere list does not say: when work starts, and in which hours."""
    if SHIFTS not in kinds and plan.shifts:
        report.note(
            tr("The list has no shifts, so the plan is on day work: {description}.", description=DAY_WORK.description)
        )
    elif BREAKS not in kinds:
        plan = replace(plan, breaks=())
    if SETTINGS in kinds:
        return plan
    dates: list[date] = [moment.date() for task in plan.tasks for moment in (task.not_before, task.due) if moment]
    start = datetime.combine(min([plan.start.date(), *dates]), plan.start.time())
    lengths = [task.duration for task in plan.tasks] + [link.lag for link in plan.links]
    report.note(tr("The list has no start date, so the plan starts on {start}.", start=day_text(start, year=True)))
    return replace(plan, start=start, step=1 if any(length % plan.step for length in lengths) else plan.step)
