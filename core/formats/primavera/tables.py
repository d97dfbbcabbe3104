"""The tables of an XER file."""

from collections import defaultdict

from core.formats import limits
from core.formats.projects.fields import Fields
from core.formats.reading import Report
from core.model.language import tr
from core.model.problem import InputError

Tables = dict[str, list[Fields]]


class _Row(Fields):
    def text(self, name: str) -> str:
        return super().text(name).replace('""', '"')


def parse_tables(text: str, report: Report) -> Tables:
    """Rows by table name. A table that the file lacks is empty."""
    if not text.lstrip().startswith("ERMHDR"):
        raise InputError(tr("This is not a Primavera XER file: it does not begin with ERMHDR."))
    tables: Tables = defaultdict(list)
    table, names = "", list[str]()
    for number, (kind, *values) in _records(text):
        if kind == "%E":
            return tables
        if kind == "%T":
            table, names = "".join(values).strip().upper(), []
        elif kind == "%F":
            names = [name.strip().lower() for name in values]
        elif not names or any(value.strip() for value in values[len(names) :]):
            report.fault(
                tr(
                    "Line {number}: this row of {table} has more values than the table has fields.",
                    number=number,
                    table=table,
                )
            )
        else:
            tables[table].append(
                _Row(
                    dict(zip(names, values, strict=False)),
                    tr("Line {number}, {table}", number=number, table=table),
                    report,
                )
            )
            if table == "TASK":
                limits.check_limit(len(tables[table]), limits.ROWS, tr("tasks"))
    raise InputError(tr("The XER file is cut short: its last line, %E, is missing. Export it again."))


def _records(text: str) -> list[tuple[int, list[str]]]:
    """A line without a marker continues a value that held a line break."""
    records: list[tuple[int, list[str]]] = []
    for number, line in enumerate(text.replace("\r\n", "\n").replace("\r", "\n").split("\n"), 1):
        if line[:3].rstrip("\t \x00\x1a") in ("%T", "%F", "%R", "%E"):
            records.append((number, [line]))
        elif records and line.strip():
            records[-1][1].append(line)
    return [(number, [lines[0][:2], *"\n".join(lines)[3:].split("\t")]) for number, lines in records]
