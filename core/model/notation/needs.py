"""Crews (2 x Fitter (Senior), Inspector) and equipment (Crane, 2 x Stand)."""

import re
from collections.abc import Iterable, Mapping, Sequence

from core.model.language import tr
from core.model.notation.typed import Finder, NotationError, finder, folded, quoted, read_list, unquoted
from core.model.plan import Equipment, Grade, Need, Skill
from core.model.record import Named

_COUNT_FIRST = re.compile(r"(\d{1,6})(?:\s*[×*]\s*|\s*[xX]\s+|\s+|\s*[名个人]|x(?=[^\W\d]))(\S.*)", re.DOTALL)
_COUNT_LAST = re.compile(r"(.*?\S)(?:\s*[×*:]\s*|\s+[xX]\s*|(?<=[^\x00-\x7f])x?)(\d{1,6})[名个人]?", re.DOTALL)
_COUNT_IN_BRACKETS = re.compile(r"(.*\S)\s*\[(\d{1,6})(?:00%)?\]", re.DOTALL)
_GRADED = re.compile(r"(.*\S)\s*(?:[(（]([^()（）]+)[)）]|(?:>=|≥)([^(),;]+))", re.DOTALL)
_BROKEN_COUNT = re.compile(r"^(?:-\d+|\d*\.\d+)[ x×]|[ x×]\d*\.\d+$|\[(?!\d+00%)[\d.]+%\]")
_LEVEL = re.compile(r"(?:grade|level|l|g)? ?(\d{1,4})级?")
_PLAIN_NAME = re.compile(r"[^\W\d][\w./&-]*(?: [\w./&-]+)*")
_LONGEST_ITEM = 300


def parse_needs(text: str, skills: Sequence[Skill] = (), grades: Sequence[Grade] = ()) -> tuple[Need, ...]:
    """A trade that is not among `skills` comes back under the name that was typed, for the caller to create."""
    find = _singular(finder(skills))
    needs: dict[tuple[str, int], int] = {}
    for item, known in read_list(text, lambda item: _known_need(item, find, grades)):
        need = known or _new_need(item, find, grades)
        needs[need.skill, need.level] = needs.get((need.skill, need.level), 0) + need.count
    return tuple(Need(skill=skill, count=count, level=level) for (skill, level), count in needs.items())


def parse_equipment(text: str, equipment: Sequence[Equipment] = ()) -> dict[str, int]:
    """Unknown equipment comes back under the name that was typed."""
    find = _singular(finder(equipment))
    counts: dict[str, int] = {}
    for item, known in read_list(text, lambda item: _known_count(item, find)):
        name, count = known or _new_count(item)
        counts[name] = counts.get(name, 0) + count
    return counts


def show_needs(needs: Iterable[Need], skills: Sequence[Skill] = (), grades: Sequence[Grade] = ()) -> str:
    return ", ".join(_show_count(need.skill, need.count, skills) + _show_level(need.level, grades) for need in needs)


def show_equipment(counts: Mapping[str, int], equipment: Sequence[Equipment] = ()) -> str:
    return ", ".join(_show_count(name, count, equipment) for name, count in counts.items())


def _show_count(record_id: str, count: int, records: Sequence[Named]) -> str:
    name = next((record.label for record in records if record.id == record_id), record_id)
    if any(name in (other.id, other.name) for other in records if other.id != record_id):
        name = record_id
    name = name if _PLAIN_NAME.fullmatch(name) else quoted(name)
    return name if count == 1 else f"{count} × {name}"


def _show_level(level: int, grades: Sequence[Grade]) -> str:
    if not level:
        return ""
    name = next((grade.name for grade in grades if grade.level == level), "")
    return (
        f" ({name})"
        if _PLAIN_NAME.fullmatch(name) and _level(name, grades) == level
        else tr(" (grade {level})", level=level)
    )


def _singular(find: Finder) -> Finder:
    return lambda name: find(name) or (find(name[:-1]) if name.endswith("s") else None)


def _counts(item: str) -> list[tuple[str, int]]:
    """The ways to read an item as a name and a count; the last takes most out of the name."""
    if len(item) > _LONGEST_ITEM:
        return [(item, 1)]
    if first := _COUNT_FIRST.fullmatch(item):
        return [(item, 1), (first[2], int(first[1]))]
    last = _COUNT_IN_BRACKETS.fullmatch(item) or _COUNT_LAST.fullmatch(item)
    return [(item, 1), (last[1], int(last[2]))] if last else [(item, 1)]


def _known_count(item: str, find: Finder) -> tuple[str, int] | None:
    return next(((found, count) for name, count in _counts(item) if (found := find(unquoted(name)))), None)


def _new_count(item: str) -> tuple[str, int]:
    name, count = _counts(item)[-1]
    if len(item) > _LONGEST_ITEM or not any(letter.isalpha() for letter in name):
        raise NotationError(
            tr("“{item}” needs a name. Write how many and of what, such as 2 Fitter or 1 Crane.", item=item)
        )
    if _BROKEN_COUNT.search(item):
        raise NotationError(tr("“{item}” needs a whole number, such as 1 or 2.", item=item))
    return unquoted(name), count


def _readings(item: str, grades: Sequence[Grade]) -> list[tuple[str, int, int]]:
    """The ways to read an item as name, count and level, the most literal first."""
    readings = [(name, count, 0) for name, count in _counts(item)]
    for name, count in _counts(item[:_LONGEST_ITEM]):
        graded = _GRADED.fullmatch(name)
        # A bare number in brackets could as well be a count.
        if (
            graded
            and not (graded[2] or "").strip().isdigit()
            and (level := _level(graded[2] or graded[3], grades)) is not None
        ):
            readings += [(inner, count * times, level) for inner, times in _counts(graded[1])]
        for grade in grades:
            if grade.name and name.casefold().startswith(grade.name.casefold() + " "):
                readings.append((name[len(grade.name) :], count, grade.level))
    return readings


def _known_need(item: str, find: Finder, grades: Sequence[Grade]) -> Need | None:
    for name, count, level in _readings(item, grades):
        if skill := find(unquoted(name)):
            return Need(skill=skill, count=count, level=level)
    return None


def _new_need(item: str, find: Finder, grades: Sequence[Grade]) -> Need:
    _new_count(item)
    name, count, level = _readings(item, grades)[-1]
    graded = _GRADED.fullmatch(name)
    if graded and (graded[2] or "").strip().isdigit():
        number = graded[2].strip()
        raise NotationError(
            tr(
                "“{item}” is unclear. Write {number} {graded}, or {graded} (grade {number}).",
                item=item,
                number=number,
                graded=graded[1],
            )
        )
    if graded and find(unquoted(graded[1])):
        names = ", ".join(grade.name for grade in grades if grade.name) or tr("grade 2")
        raise NotationError(
            tr("There is no grade “{graded}”. Try {names}.", graded=(graded[2] or graded[3]).strip(), names=names)
        )
    return Need(skill=unquoted(name), count=count, level=level)


def _level(text: str, grades: Sequence[Grade]) -> int | None:
    words = folded(text).removesuffix(" or above").rstrip("+ ")
    named = next((grade.level for grade in grades if grade.name and folded(grade.name) == words), None)
    numbered = _LEVEL.fullmatch(words)
    return int(numbered[1]) if named is None and numbered else named
