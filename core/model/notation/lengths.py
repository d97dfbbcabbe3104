"""Durations and lags. `core.model.words.duration_text` shows a duration."""

import re
from fractions import Fraction
from typing import NamedTuple

from core.model.language import tr
from core.model.notation.typed import NotationError, folded
from core.model.plan import DAY

LONGEST = 10 * 366 * DAY


class Units(NamedTuple):
    """Minutes in a number without a unit, in a working day and in a working week (five days if not given)."""

    bare: float = 1
    day: int = 480
    week: int | None = None
    # None: unknown, so "1,5" is a decimal and "1,500" is refused as unclear.
    decimal_comma: bool | None = None


class Length(NamedTuple):
    """`bare`: a number other than 0 came without a unit. `elapsed`: it is clock time, not working time."""

    minutes: int
    bare: bool = False
    elapsed: bool = False


USUAL_UNITS = Units()
_WORDS = {
    "second": "s sec secs second seconds 秒 秒钟",
    "minute": "m mn min mins minute minutes 分 分钟 分鐘 分钟工时",
    "hour": "h hr hrs hour hours std 时 時 小时 小時 钟头 工时 工時",
    "day": "d dy dys day days wd workday workdays 天 日 工作日 工作天 工日",
    "week": "w wk wks week weeks 周 週 星期 周工时",
    "month": "mo mon mons month months 月 月工时",
}
_UNIT_OF = {word: unit for unit, words in _WORDS.items() for word in words.split()}
_ON_THE_CLOCK: dict[str, int | Fraction] = {
    "second": Fraction(1, 60),
    "minute": 1,
    "hour": 60,
    "day": DAY,
    "week": 7 * DAY,
    "month": 30 * DAY,
}
_ELAPSED = re.compile(r"\(?(?:elapsed|calendar|clock)\)?|日历|日曆|自然")
_TERM = re.compile(r"([0-9.,]*[0-9]|[0-9]+\.) ?([^\W\d]*)(?:\.(?![0-9]))?(?:, )? ?")
_CLOCK = re.compile(r"([0-9]+):([0-5][0-9])(?::([0-5][0-9]))? ?(?:h|hrs?|hours?)?")
_HALVES = re.compile(r"(?:([0-9]+) ?[个個])?半")


def parse_duration(text: str, units: Units = USUAL_UNITS) -> int:
    """Whole minutes, from such as 90, 1.5h, 1:30, 1h 30m, 1 day? or 2小时."""
    minutes = parse_length(text, units).minutes
    if minutes < 0:
        raise NotationError(tr("“{text}” is below zero, which a duration cannot be.", text=text.strip()))
    return minutes


def parse_length(text: str, units: Units = USUAL_UNITS) -> Length:
    """A duration or a lag, which may have a sign and be elapsed ("-2 edays"). Only 0 comes out as 0 minutes."""
    words, marks = _ELAPSED.subn("", folded(text).replace("−", "-"))
    words = " ".join(words.split()).rstrip("? ")
    sign = -1 if words.startswith("-") else 1
    words = words[words.startswith(("+", "-")) :].strip()
    found = _exact(words, units, bool(marks)) if len(words) < 80 else None
    if found is None:
        raise NotationError(tr("“{text}” is not a length of time. Try 90, 1.5h, 1:30 or 1h 30m.", text=text.strip()))
    minutes, bare, elapsed = found
    if minutes > LONGEST:
        raise NotationError(tr("“{text}” is more than ten years.", text=text.strip()))
    return Length(sign * max(int(minutes + Fraction(1, 2)), int(minutes > 0)), bare and minutes > 0, elapsed)


def unit_minutes(word: str, units: Units = USUAL_UNITS) -> float | None:
    """The minutes in a unit such as "hrs" or "天", or None if the word is no unit."""
    unit = _unit(folded(word).rstrip("."))
    return float(_minutes_in(*unit, units)) if unit else None


def show_lag(minutes: int, elapsed: bool = False) -> str:
    """Such as "+1h 30m" or "-2h elapsed"."""
    hours, rest = divmod(abs(minutes), 60)
    length = f"{hours}h {rest}m" if hours and rest else f"{hours}h" if hours else f"{rest}m"
    lag = f"{'-' if minutes < 0 else '+'}{length}"
    return tr("{lag} elapsed", lag=lag) if elapsed else lag


def _exact(words: str, units: Units, elapsed: bool) -> tuple[Fraction, bool, bool] | None:
    if clock := _CLOCK.fullmatch(words):
        return int(clock[1]) * 60 + int(clock[2]) + Fraction(int(clock[3] or 0), 60), False, elapsed
    words = _HALVES.sub(lambda half: f"{half[1] or 0}又半", words.removeprefix("pt"))
    words = re.sub(r"(?:working|work|business) (?=[dh])|and ", "", words)
    terms = list(_TERM.finditer(words))
    if not terms or "".join(term[0] for term in terms) != words:
        return None
    if len(terms) == 1 and not terms[0][2]:
        number = _number(terms[0][1], units)
        return None if number is None else (number * Fraction(units.bare), True, elapsed)
    return _sum([(term[1], term[2]) for term in terms], units, elapsed)


def _sum(terms: list[tuple[str, str]], units: Units, elapsed: bool) -> tuple[Fraction, bool, bool] | None:
    """Units must fall, as in 1d 2h 30m; "1h30" may leave out the last."""
    total, larger = Fraction(0), ""
    for digits, word in terms:
        number = _number(digits, units)
        unit = _unit(word.removeprefix("又半") or ("m" if larger == "hour" else ""))
        if number is None or unit is None or (larger and _ON_THE_CLOCK[unit[0]] >= _ON_THE_CLOCK[larger]):
            return None
        larger, elapsed = unit[0], elapsed or unit[1]
        total += (number + Fraction(word.startswith("又半"), 2)) * _minutes_in(larger, elapsed, units)
    return total, False, elapsed


def _unit(word: str) -> tuple[str, bool] | None:
    word = word.lstrip("个個")
    if word in _UNIT_OF:
        return _UNIT_OF[word], False
    return (_UNIT_OF[word[1:]], True) if word[:1] == "e" and word[1:] in _UNIT_OF else None


def _minutes_in(unit: str, elapsed: bool, units: Units) -> Fraction:
    working = {"day": units.day, "week": units.week or 5 * units.day, "month": 20 * units.day}
    return Fraction(working[unit] if unit in working and not elapsed else _ON_THE_CLOCK[unit])


def _number(digits: str, units: Units) -> Fraction | None:
    if units.decimal_comma is None and re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise NotationError(
            tr(
                "“{digits}” could mean {large} or {small}.",
                digits=digits,
                large=digits.replace(",", ""),
                small=digits.replace(",", "."),
            )
        )
    for group, point in (",.", ".,"):
        grouped = re.fullmatch(rf"[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+(?:[{point}][0-9]+)?", digits)
        if grouped and (point in digits or bool(units.decimal_comma) == (point == ",")):
            digits = digits.replace(group, "")
            break
    try:
        return Fraction(digits.replace(",", "."))
    except ValueError:
        return None
