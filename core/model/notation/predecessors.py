"""Lists of predecessors in MS Project's notation: 3, 5SS+30m, Prime FS+1 eday."""

import re
from collections.abc import Container, Iterable
from typing import NamedTuple, cast

from core.model.language import tr
from core.model.notation.lengths import USUAL_UNITS, Units, parse_length, show_lag
from core.model.notation.typed import Finder, NotationError, quoted, read_list, unquoted
from core.model.plan import Link, LinkType

_TYPED = re.compile(r"(.+?)[ :]*(FS|SS|FF|SF)\s*", re.IGNORECASE | re.DOTALL)
_SIGN = re.compile(r"[-+−＋－](?=\s*[\d.半])")
_PERCENT = re.compile(r"([-+]\d{1,4}(?:\.\d+)?)(e?)%")
_BRACKETED = re.compile(r"(.+?)\s*[(\[]((?:FS|SS|FF|SF)[^()]*)[)\]]", re.IGNORECASE)
_PLAIN_ID = re.compile(r"[\w.]+(?:[-/][\w.]+)*")
_LONGEST_ITEM = 1000


class Predecessor(NamedTuple):
    """`bare`: the lag came without a unit. `percent`: the lag is this share of the predecessor's duration."""

    task: str
    type: LinkType = "FS"
    lag: int = 0
    elapsed: bool = False
    bare: bool = False
    percent: float | None = None

    def link_to(self, target: str, duration: int = 0) -> Link:
        """`duration` is the predecessor's own, which a lag in percent needs."""
        lag = self.lag if self.percent is None else round(duration * self.percent / 100)
        return Link(source=self.task, target=target, type=self.type, lag=lag, elapsed=self.elapsed)


def parse_predecessors(text: str, find: Finder, units: Units = USUAL_UNITS) -> list[Predecessor]:
    """Tasks go by id or name. The error names every item that could not be read."""
    found, faults = [], []
    for item, predecessor in read_list(text, lambda item: _read(item, find, units)):
        several = [predecessor] if predecessor else [_read(word, find, units) for word in re.split(r"[\s/&]+", item)]
        if all(several):
            found += [each for each in several if each]
        else:
            faults.append(_fault(item, find))
    if faults:
        raise NotationError(" ".join(faults[:10]))
    return found


def show_predecessors(links: Iterable[Link], ids: Container[str] = ()) -> str:
    """With the plan's task `ids`, task 3 with type SS is never shown as if it were a task called 3SS."""
    return ", ".join(_show(link, ids) for link in links)


def _show(link: Link, ids: Container[str]) -> str:
    lag = show_lag(link.lag, link.elapsed) if link.lag or link.elapsed else ""
    ending = f"{'' if link.source[-1:].isdigit() else ' '}{link.type}{lag}" if lag or link.type != "FS" else ""
    plain = _PLAIN_ID.fullmatch(link.source) and not (ending and link.source + ending in ids)
    return (link.source if plain else quoted(link.source)) + ending


def _read(item: str, find: Finder, units: Units) -> Predecessor | None:
    if not item or len(item) > _LONGEST_ITEM:
        return None
    if (task := find(unquoted(item))) is not None:
        return Predecessor(task)
    if bracketed := _BRACKETED.fullmatch(item):
        item = f"{bracketed[1]} {bracketed[2]}"
    for head, lag in _splits(item):
        typed = _TYPED.fullmatch(head)
        if typed and (task := find(unquoted(typed[1]))) is not None:
            return _lagged(Predecessor(task, cast(LinkType, typed[2].upper())), lag, units)
        if lag and (task := find(unquoted(head))) is not None:
            # "A-2" is more likely a mistyped id than task A with a lead of 2.
            lagged = _lagged(Predecessor(task), lag, units)
            if lagged and (lagged.percent or (lagged.lag and not lagged.bare)):
                return lagged
    return None


def _splits(item: str) -> list[tuple[str, str]]:
    """The ways to read an item as a task and a lag."""
    return [(item, ""), *((item[: sign.start()], item[sign.start() :]) for sign in list(_SIGN.finditer(item))[-1:])]


def _lagged(predecessor: Predecessor, lag: str, units: Units) -> Predecessor | None:
    if not lag:
        return predecessor
    if percent := _PERCENT.fullmatch(lag.replace(" ", "")):
        return predecessor._replace(percent=float(percent[1]), elapsed=bool(percent[2]))
    # In "3FS+1,5" and "3FS+1h, 5" the comma parts two tasks; in "3FS+1,5h" it does not.
    if ", " in lag or ("," in lag and lag[-1].isdigit() and not (units.decimal_comma and _only_number(lag))):
        return None
    try:
        length = parse_length(lag, units)
    except NotationError:
        return None
    return predecessor._replace(lag=length.minutes, elapsed=length.elapsed, bare=length.bare)


def _only_number(lag: str) -> bool:
    return bool(re.fullmatch(r"\W\s*\d+,\d+", lag))


def _fault(item: str, find: Finder) -> str:
    head, lag = _splits(item[:_LONGEST_ITEM])[-1]
    typed = _TYPED.fullmatch(head)
    if typed and lag and find(unquoted(typed[1])) is not None:
        return tr("In “{item}”, “{lag}” is not a lag. Try +30m, -1h or +12h elapsed.", item=item, lag=lag)
    return tr("There is no task “{typed}”.", typed=typed[1] if typed and (lag or typed[1][-1].isdigit()) else item)
