"""What a heading means: its field, and the unit that it names."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

from core.formats.tables.columns import LISTS, Kind
from core.formats.tables.titles import CHINESE_TITLES
from core.model.notation import unit_minutes
from core.model.notation.typed import folded

HEADER_SEARCH_ROWS = 100
_LONGEST = 80
_BRACKETS = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
_MORE_UNITS = {
    "stunden": "h",
    "heures": "h",
    "horas": "h",
    "minuten": "min",
    "minutos": "min",
    "tage": "d",
    "jours": "d",
}
_PLURAL = re.compile(r"(?<=[a-z])\(s\)", re.IGNORECASE)
_FILLER = re.compile(r"\b(?:required|needed|req|reqd|assigned)\b|所需|需要")
# For headings that the lists of words lack: the first pattern that fits gives the field.
_PATTERNS = {
    "": r"actual|remaining|baseline|variance|total|count|number of|%|实际|剩余|尚需|基线|总",
    "link_type": r"(?:pred|succ|depend|link|relation).* type",
    "lag": r"\blag\b",
    "predecessors": r"predec|preceden|depends|dependenc|pre ?req|前置|紧前|先行",
    "successors": r"success?or|紧后|后续|后置",
    "unit": r"(?:duration|time) unit",
    "duration": r"duration|工期|工时|时长|(?:工序|作业|加工|工作|任务|持续)时间",
    "count": r"\b(?:no|nr|num|#|qty) (?:of )?(?:people|persons?|workers?|men|staff)|人数",
    "needs": r"^(?:\w+ )?(?:trades?|crafts?|skills?)(?: names?| types?| codes?)?$|工种",
}
_PATTERN_RANK = 9
_CHINESE_UNIT = re.compile(r"(.*?)(分钟|小时|天)数?")
# "Hours" alone is a duration, but a less likely one than "Duration".
_UNIT_ONLY_RANK = 1


@lru_cache(maxsize=4096)
def heading_key(text: str) -> str:
    """Without case, punctuation, spaces or a plural's ending."""
    return "".join(re.findall(r"[^\W_]+|[#%]", folded(text))).removesuffix("s")


def unit_word(text: str) -> str | None:
    """The unit in such as "hrs", "(in hours)" or "单位:分钟"."""
    word = re.sub(r"^(?:in|unit|单位)\b\W*|\bworking |\bwork ", "", folded(text).strip("()[]【】 ."))
    word = re.sub(r"^(?:calendar |elapsed |日历|自然)", "e", _MORE_UNITS.get(word, word))
    return word if word and unit_minutes(word) is not None else None


@lru_cache(maxsize=4096)
def split_heading(heading: str) -> tuple[str, str | None]:
    """The heading without what is in brackets or names a unit, and that unit."""
    text = folded(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", _PLURAL.sub("s", heading[:_LONGEST])))
    unit = next(filter(None, map(unit_word, _BRACKETS.findall(text))), None)
    words = re.findall(r"[^\W_]+|[#%]", _BRACKETS.sub(" ", text))
    if not unit and words and words[-1] not in ("工时", "工時", "s") and (unit := unit_word(words[-1])):
        words = words[: -2 if words[-2:-1] == ["in"] else -1]
    elif not unit and words and (joined := _CHINESE_UNIT.fullmatch(words[-1])):
        words[-1], unit = joined[1], joined[2]
    return " ".join(words).strip(), unit


@lru_cache(maxsize=4096)
def meanings(heading: str, kind: Kind) -> tuple[tuple[str, int], ...]:
    """The fields that a heading may stand for, each with its rank: 0 is the surest."""
    if not heading or len(heading) > _LONGEST:
        return ()
    stem, unit = split_heading(heading)
    vocabulary = _vocabulary(kind)
    # "Predecessor 2" is another of the same, and "任务名称 Task name" says one thing twice.
    readings = [heading, stem, stem.rstrip("0123456789 "), _FILLER.sub("", stem), *re.findall(r"[一-鿿]+", stem)]
    if readings[4:]:
        readings.append(re.sub(r"[一-鿿]", "", stem))
    found = next((vocabulary[key] for reading in readings if (key := heading_key(reading)) in vocabulary), ())
    if not found and unit and "duration" in vocabulary and _is_plain_duration(heading, stem):
        return (("duration", _UNIT_ONLY_RANK),)
    return found or _by_pattern(stem, kind)


def _by_pattern(stem: str, kind: Kind) -> tuple[tuple[str, int], ...]:
    field = next((field for field, pattern in _PATTERNS.items() if re.search(pattern, stem)), "")
    known = len(stem.split()) <= 4 and any(column.field == field for column in kind.columns)
    return ((field, _PATTERN_RANK),) if known else ()


def _is_plain_duration(heading: str, stem: str) -> bool:
    """Such as "Hours" or "Est. hours", but not "Day", "Week" or "Month", which say when."""
    singular = folded(heading) in ("day", "week", "month", "mon", "m", "d", "日", "周", "月", "星期")
    return not singular and stem in (
        "",
        "est",
        "estimated",
        "planned",
        "plan",
        "std",
        "standard",
        "task",
        "计划",
        "预计",
    )


def recognised(row: Sequence[str]) -> int:
    """How many cells of a row are headings of one kind of list."""
    return max(len({found[0][0] for cell in row if (found := meanings(cell.strip(), kind))}) for kind in LISTS)


def is_title_of(name: str, kind: Kind) -> bool:
    return heading_key(name) in {
        heading_key(title) for title in (kind.title, CHINESE_TITLES[kind.title], *kind.titles.split(","))
    } - {""}


@cache
def _vocabulary(kind: Kind) -> dict[str, tuple[tuple[str, int], ...]]:
    ranks: dict[str, dict[str, int]] = {}
    for column in kind.columns:
        for rank, words in enumerate(column.words.split(">")):
            for word in words.split(","):
                ranks.setdefault(heading_key(word), {}).setdefault(column.field, rank)
        for word in (
            form for title in (column.title, CHINESE_TITLES[column.title]) for form in (title, split_heading(title)[0])
        ):
            ranks.setdefault(heading_key(word), {}).setdefault(column.field, int(column.title == "Task"))
    ranks.pop("", None)
    return {key: tuple(fields.items()) for key, fields in ranks.items()}
