"""Grades as lists name them: by number, or by words that have a usual order."""

import re
from collections.abc import Iterable, Sequence

from core.formats.reading import Report
from core.model.language import tr
from core.model.notation import NotationError
from core.model.notation.typed import folded
from core.model.plan import Grade

_LADDER = (
    "trainee apprentice helper 学徒 学徒工 实习",
    "junior beginner basic 初级 初级工",
    "qualified intermediate middle mid skilled journeyman standard 中级 中级工",
    "senior advanced 高级 高级工",
    "lead expert master 技师",
    "高级技师",
)
_RANKS = {word: rank for rank, words in enumerate(_LADDER) for word in words.split()}
_NUMBERED = re.compile(r"(?:grade|level|lv|l|g)? ?(\d{1,4})(?:\.0+)?级?")
_NUMERALS = {
    word: level
    for words in ("i ii iii iv v", "一级 二级 三级 四级 五级")  # not shown
    for level, word in enumerate(words.split(), 1)
}


def ladder_rank(text: str) -> int | None:
    return _RANKS.get(folded(text))


def find_level(text: str, grades: Sequence[Grade]) -> int | None:
    words = folded(text)
    if named := [grade.level for grade in grades if folded(grade.name) == words]:
        return named[0]
    return int(numbered[1]) if (numbered := _NUMBERED.fullmatch(words)) else _NUMERALS.get(words)


def parse_level(text: str, grades: Sequence[Grade]) -> int:
    if (level := find_level(text, grades)) is None:
        raise NotationError(tr("is not a grade. Use a whole number, or a name such as Senior."))
    return level


def with_grades(grades: tuple[Grade, ...], names: Iterable[str], report: Report) -> tuple[Grade, ...]:
    """New grades come above the known ones, and work at the same pace."""
    new = {folded(name): name for name in names if name[:1].isalpha() and find_level(name, grades) is None}
    ordered = sorted(new.values(), key=lambda name: (_RANKS.get(folded(name), len(_LADDER)), folded(name)))
    if ordered:
        report.note(tr("These grades were added, from lowest to highest and all at the same pace"), *ordered)
    first = max((grade.level for grade in grades), default=0) + 1
    return (*grades, *(Grade(level=level, name=name) for level, name in enumerate(ordered, first)))
