"""An MS Project XML file as a light tree."""

import re

from core.formats import limits
from core.formats.projects.fields import Fields
from core.formats.reading import Report, cited
from core.formats.safexml import check_depth, parse_xml
from core.formats.text import decode_text
from core.model.language import tr
from core.model.plan import LinkType
from core.model.problem import InputError

ELAPSED_FORMATS = frozenset({4, 6, 8, 10, 12, 20, 36, 38, 40, 42, 44, 52})
PERCENT_FORMATS = frozenset({19, 20, 51, 52})
LINK_TYPES: tuple[LinkType, ...] = ("FF", "FS", "SF", "SS")
# The custom field Text1, under this alias, carries task ids out and back.
ID_FIELD, ID_ALIAS = "188743731", "Shiftwright ID"  # not shown

_DECLARED = re.compile(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)")
_PART = r"(?:(\d+(?:\.\d+)?){})?"
_LENGTH = re.compile(f"P(?:0Y)?(?:0M)?{_PART.format('D')}(?:T{''.join(map(_PART.format, 'HMS'))})?", re.ASCII)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")


class Node(Fields):
    """An element: `values` are its children that hold only text, and the others are nodes."""

    def __init__(self, tag: str, report: Report) -> None:
        super().__init__({}, tag, report)
        self.children: dict[str, list[Node]] = {}

    def all(self, *path: str) -> list["Node"]:
        found = [self]
        for tag in path:
            found = [child for node in found for child in node.children.get(tag, ())]
        for node in found if self.place != "Project" else ():
            node.place = self.place
        return found

    def named(self, kind: str) -> "Node":
        """From now on, faults name this element as the user knows it."""
        self.place = f"{kind} {self.text('ID') or self.text('UID')} {cited(self.text('Name'))}"  # not shown
        return self

    def length(self, name: str, day_minutes: float) -> int:
        """Minutes, from a length such as PT7H30M0S."""
        if not (text := self.text(name)):
            return 0
        if not (found := _LENGTH.fullmatch(text)) or not any(found.groups()):
            self.refuse(name, tr("is not a length such as PT7H30M0S"))
            return 0
        days, hours, minutes, seconds = (float(part or 0) for part in found.groups())
        return self.minutes(name, days * day_minutes + hours * 60 + minutes + seconds / 60)


def parse_project(data: bytes, encoding: str | None, report: Report) -> Node:
    declared = _DECLARED.match(data)
    text = decode_text(data, report, encoding, declared[1].decode() if declared else None)
    limits.check_limit(text.count("</Task>"), limits.ROWS, tr("tasks"))
    builder = _Builder(report)
    parse_xml(_CONTROL.sub("", text).lstrip(), builder.start, builder.end, builder.texts.append)
    return builder.root


class _Builder:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.root = Node("Project", report)
        self.texts: list[str] = []
        # None stands for an open element that has no children so far.
        self._open: list[Node | None] = []

    def start(self, tag: str, _attributes: dict[str, str]) -> None:
        stack = self._open
        self.texts.clear()
        if not stack:
            _check_root(tag.rpartition(":")[2])
            stack.append(self.root)
            return
        if stack[-1] is None:
            check_depth(len(stack))
            stack[-1] = Node("", self.report)
        stack.append(None)

    def end(self, tag: str) -> None:
        node = self._open.pop()
        if not self._open or (parent := self._open[-1]) is None:
            return
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if node is None:
            parent.values[tag] = "".join(self.texts)
        elif tag != "TimephasedData":
            node.place = tag
            parent.children.setdefault(tag, []).append(node)


def _check_root(tag: str) -> None:
    if tag == "APIBusinessObjects":
        raise InputError(tr("This is Primavera's own XML. In P6 choose File > Export > Primavera PM (XER) instead."))
    if tag == "Workbook":
        raise InputError(tr("This is an Excel 2003 XML spreadsheet. Open it in Excel and save it as .xlsx."))
    if tag != "Project":
        raise InputError(tr("This is not MS Project XML: it begins with {tag}, not Project.", tag=cited(tag)))
