"""Numbers in a column. Whether a comma is the decimal mark is settled from all of them."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from core.formats.tables.grid import NumberCell
from core.formats.tables.table import UnsettledError
from core.model.language import tr
from core.model.limits import LARGEST_NUMBER
from core.model.notation import NotationError

_DIGITS = re.compile(
    r"\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?(?!\d)|[.,]?\d(?:[\d.,]*\d)?(?:[eE][-+]?\d\d?(?!\d))?", re.ASCII
)
_UNCLEAR = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_MONEY = re.compile(r"[$€£¥]|元|\b(?:usd|eur|gbp|cny|rmb)\b|(?:/|per )(?:h|hr|hour|小时|时)$", re.IGNORECASE)


class Numbers:
    """Rewrites the numbers of one column with a decimal point and nothing between the thousands."""

    def __init__(self, cells: Iterable[str], decimal: str | None, separator: str) -> None:
        typed = {cell for cell in cells if not isinstance(cell, NumberCell) and ("," in cell or "." in cell)}
        marks = {_decimal_mark(number) for cell in typed for number in _DIGITS.findall(cell)} - {None}
        self.mark = {"point": ".", "comma": ","}.get(decimal or "") or (marks.pop() if len(marks) == 1 else None)
        # Where commas part the cells, 1.250 is not a thousand and more.
        self._point_is_decimal = separator == "," and not marks

    def plain(self, cell: str) -> str:
        if isinstance(cell, NumberCell):
            return _DIGITS.sub(lambda found: f"{Decimal(found[0]):f}", cell.exact, count=1)
        return (
            cell if cell.isascii() and cell.isdigit() else _DIGITS.sub(self._plain, unicodedata.normalize("NFKC", cell))
        )

    def amount(self, cell: str) -> float:
        text = _MONEY.sub("", self.plain(cell)).strip()
        if not re.fullmatch(r"\+?(?:\d+\.?\d*|\.\d+)", text, re.ASCII):
            raise NotationError(tr("is not a number of 0 or more."))
        if float(text) > LARGEST_NUMBER:
            raise NotationError(tr("is too large."))
        return float(text)

    def whole(self, cell: str) -> int:
        bare = cell if isinstance(cell, NumberCell) else re.sub(r"\s*(?:[人名次]|people|persons?|men|man)$", "", cell)
        if not (amount := self.amount(bare)).is_integer():
            raise NotationError(tr("is not a whole number."))
        return int(amount)

    def _plain(self, found: re.Match[str]) -> str:
        digits = re.sub("[ '’]", "", found[0])
        if digits.isdigit():
            return digits
        mark = _decimal_mark(digits) or self.mark
        if _UNCLEAR.fullmatch(digits) and not mark and not (self._point_is_decimal and "." in digits):
            small, large = digits.replace(",", ".").rstrip("0").rstrip("."), re.sub("[.,]", "", digits)
            raise UnsettledError(
                tr("could be {small} or {large}, and no other number tells which.", small=small, large=large), "decimal"
            )
        group = "." if mark == "," else ","
        if group in digits and not re.fullmatch(rf"\d{{1,3}}(?:[{group}]\d{{3}})+(?:[^\d{group}]\d+)?", digits):
            raise NotationError(tr("is not a number."))
        digits = digits.replace(group, "").replace(",", ".")
        if digits.count(".") > 1:
            raise NotationError(tr("is not a number."))
        return f"{Decimal(digits):f}"


def _decimal_mark(number: str) -> str | None:
    """The mark that this number alone proves to be the decimal one."""
    marks = re.findall("[.,]", number)
    if not marks or _UNCLEAR.fullmatch(number):
        return None
    if len(marks) > 1 and len(set(marks)) == 1:
        return "," if marks[0] == "." else "."
    return str(marks[-1])
