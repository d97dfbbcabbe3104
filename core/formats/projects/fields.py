"""Typed values from the named fields of one record in a project file."""

import math
import re
from datetime import datetime

from core.formats import limits
from core.formats.reading import Report, cited
from core.formats.text import clean
from core.model.language import tr


class Fields:
    """A value that cannot be read becomes a fault that names `place`, and the default stands in."""

    def __init__(self, values: dict[str, str], place: str, report: Report) -> None:
        self.values, self.place, self.report = values, place, report

    def text(self, name: str) -> str:
        return clean(self.values.get(name, ""))

    def flag(self, name: str, default: bool = False) -> bool:
        text = self.text(name).lower()
        if text not in ("", "1", "true", "y", "0", "false", "n"):
            self.refuse(name, tr("is neither yes nor no"))
        return text in ("1", "true", "y") if text else default

    def number(self, name: str, default: float = 0, least: float = 0) -> float:
        if not (text := self.text(name)):
            return default
        try:
            number = float(text.replace(",", "."))
        except ValueError:
            number = math.nan
        if not least <= number <= 10 * limits.MINUTES:
            self.refuse(name, tr("is not a number") if math.isnan(number) else tr("is out of range"))
            return default
        return number

    def whole(self, name: str, default: int = 0) -> int:
        return int(self.number(name, default, least=-limits.MINUTES))

    def minutes(self, name: str, amount: float) -> int:
        """The `amount` read from a field, in whole minutes. Something never rounds to nothing."""
        if abs(amount) > limits.MINUTES:
            self.refuse(name, tr("is more than 100 years"))
            return 0
        return round(amount) or math.ceil(amount)

    def moment(self, name: str) -> datetime | None:
        if (text := self.text(name)) in ("", "NA"):
            return None
        try:
            moment = datetime.fromisoformat(re.sub(r"[T ]24:00(:00)?$", "T23:59", text))
        except ValueError:
            moment = datetime.min
        if moment.year not in limits.YEARS:
            self.refuse(name, tr("is not a date"))
            return None
        return moment.replace(second=0, microsecond=0, tzinfo=None)

    def refuse(self, name: str, why: str) -> None:
        self.report.fault(
            tr("{place}: {field} {value} {why}.", place=self.place, field=name, value=cited(self.text(name)), why=why)
        )
