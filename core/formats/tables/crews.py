"""The trades and equipment that rows name. Those that the plan lacks are added to it."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from core.formats import limits
from core.formats.reading import Report
from core.formats.tables.grades import ladder_rank, parse_level, with_grades
from core.formats.tables.layout import TICKS
from core.formats.tables.table import NOTHING, Row, Table
from core.formats.tables.values import Values
from core.model.edits.resources import usual_level
from core.model.language import tr
from core.model.notation import NotationError, finder, parse_equipment, parse_needs
from core.model.notation.typed import folded
from core.model.plan import Equipment, Need, Plan, Skill

ANY_TRADE = tr("Worker")
MOST_TRADES = 1000
_JOINED = re.compile(r"\s+(?:and|&|\+)\s+|\+(?=\s*\w)|和")
_PERCENT = re.compile(r"\[(\d{1,6}(?:[.,]\d+)?)%\]")


class Crews:
    def __init__(self, plan: Plan, tables: list[Table], report: Report) -> None:
        self.report = report
        self.skills, self.equipment = list(plan.skills), {item.id: item for item in plan.equipment}
        self._known_equipment = set(self.equipment)
        self.grades = with_grades(plan.grades, _grade_names(tables), report)
        self.usual_level = usual_level(replace(plan, grades=self.grades))
        self._needs: dict[str, tuple[Need, ...]] = {}
        self._machines: dict[str, dict[str, int]] = {}
        cells = Counter(cell for table in tables for name in ("needs", "trades") for cell in table.texts(name))
        # Of several spellings, the commonest names the trade; of equals, the one in ordinary case.
        ranked = sorted(cells, key=lambda cell: (cells[cell], cell.isascii(), cell.istitle(), not cell.endswith(".")))
        self._spelling = {folded(cell).rstrip(".。"): cell for cell in ranked}

    def into(self, plan: Plan) -> Plan:
        if added := [item.id for item in self.equipment.values() if item.id not in self._known_equipment]:
            self.report.note(tr("This equipment was added, with as many of each as one task needs"), *added)
        return replace(plan, skills=tuple(self.skills), equipment=tuple(self.equipment.values()), grades=self.grades)

    def trades(self, cell: str) -> tuple[Need, ...]:
        """The items of a cell such as "2 Fitter (Senior), Welder"."""
        if cell not in self._needs:
            text = self._spelling.get(folded(cell).rstrip(".。"), cell)
            if finder(self.skills)(text) is None and '"' not in text:
                text = self._parted(_PERCENT.sub(self._whole_people, text))
            needs = parse_needs(text, self.skills, self.grades)
            self._needs[cell] = tuple(replace(need, skill=self.skill(need.skill)) for need in needs)
        return self._needs[cell]

    def skill(self, name: str) -> str:
        if (found := finder(self.skills)(name)) is None:
            limits.check_limit(len(self.skills) + 1, MOST_TRADES, tr("trades"))
            self.skills.append(Skill(id=name))
        return found or name

    def level(self, cell: str) -> int:
        return parse_level(cell, self.grades)

    def needs(self, values: Values, row: Row, old: tuple[Need, ...]) -> tuple[Need, ...]:
        """Without a column of trades, a count or a grade changes the `old` needs."""
        counts = Counter[tuple[str, int]]()
        for part in (row, *row.more):
            for need in self._needs_in(values, part, old):
                counts[need.skill, need.level] += need.count
        return tuple(Need(skill=skill, count=count, level=level) for (skill, level), count in counts.items() if count)

    def machines(self, table: Table, row: Row) -> dict[str, int]:
        counts: dict[str, int] = {}
        for part in (row, *row.more):
            for column in table.columns["equipment"]:
                counts |= table.read(part, column, self._parse_machines) or {}
        return counts

    def _needs_in(self, values: Values, row: Row, old: tuple[Need, ...]) -> Iterator[Need]:
        table = values.table
        trade_columns, count_columns, grade_columns = (table.columns.get(f, []) for f in ("needs", "count", "grade"))
        for index in range(max(len(trade_columns), len(count_columns), len(grade_columns))):
            needs = (table.read(row, trade_columns[index], self.trades) or ()) if trade_columns[index:] else ()
            needs = needs if trade_columns or index else old
            if count_columns[index:]:
                count = partial(self._counted, needs, values, count_columns[index])
                counted = table.read(row, count_columns[index], count)
                needs = needs if counted is None else counted
            level = table.read(row, grade_columns[index], self.level) if grade_columns[index:] else None
            yield from (replace(need, level=need.level or level) if level else need for need in needs)
        for column in table.columns.get("trade_column", ()):
            ticked = row.cells[column].lower() in TICKS
            if people := 1 if ticked else table.read(row, column, values.numbers(column).whole):
                yield Need(skill=self.skill(table.headings[column] or ANY_TRADE), count=people)

    def _counted(self, needs: tuple[Need, ...], values: Values, column: int, cell: str) -> tuple[Need, ...]:
        parts = re.split(r"\s*[,;/+，；、]\s*", cell) if len(needs) > 1 else [cell]
        counts = [values.numbers(column).whole(part) for part in parts]
        if not needs and counts[0]:
            self.report.note(tr("People without a trade were given the trade “{any_trade}”.", any_trade=ANY_TRADE))
            needs = (Need(skill=self.skill(ANY_TRADE)),)
        if len(counts) == 1 and counts[0] == sum(need.count for need in needs):
            return needs
        if needs and (len(counts) != len(needs) or any(need.count != 1 for need in needs)):
            raise NotationError(
                tr("does not fit the trades of this row. Give a number for each, as in 2 Fitter, 1 Welder.")
            )
        return tuple(replace(need, count=count) for need, count in zip(needs, counts, strict=False))

    def _parted(self, text: str) -> str:
        """Two trades in "2 Fitter and 1 Welder", but perhaps one in "Heating and Cooling"."""
        parts, find = _JOINED.split(text), finder(self.skills)
        if len(parts) == 1 or "+" in text or parts[1][:1].isdigit() or all(map(find, parts)):
            return ", ".join(parts)
        self.report.note(tr("Each of these was read as one trade; put a comma between several"), text)
        return text

    def _whole_people(self, found: re.Match[str]) -> str:
        percent = float(found[1].replace(",", "."))
        if percent % 100:
            self.report.note(tr("Part-time assignments were rounded up to whole people"), found.string)
        return f"[{-int(-percent // 100)}]"

    def _parse_machines(self, cell: str) -> dict[str, int]:
        if cell not in self._machines:
            self._machines[cell] = parse_equipment(cell, list(self.equipment.values()))
            for name, count in self._machines[cell].items():
                if name not in self._known_equipment:
                    most = max(count, self.equipment[name].count if name in self.equipment else 1)
                    self.equipment[name] = Equipment(id=name, count=most)
            limits.check_limit(len(self.equipment), MOST_TRADES, tr("kinds of equipment"))
        return self._machines[cell]


def _grade_names(tables: list[Table]) -> Iterator[str]:
    for table in tables:
        yield from (cell for cell in dict.fromkeys(table.texts("grade")) if cell.lower() not in NOTHING)
        for name in ("needs", "trades", "trade_column"):
            for cell in dict.fromkeys(table.texts(name)):
                words = [cell] if name == "trade_column" else re.findall(r"[(（]([^()（）]+)[)）]", cell)
                yield from (word for word in words if ladder_rank(word) is not None)
