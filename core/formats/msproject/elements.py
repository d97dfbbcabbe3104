"""Writing elements as MS Project expects them: in the order given, which is that of its schema."""

from datetime import datetime
from xml.etree.ElementTree import Element, SubElement

from core.formats.text import clean


def add(parent: Element, tag: str, **values: object) -> Element:
    return fill(SubElement(parent, tag), **values)


def fill(element: Element, **values: object) -> Element:
    """A child for each value but None."""
    for tag, value in values.items():
        if value is not None:
            SubElement(element, tag).text = _text(value)
    return element


def length(minutes: int) -> str:
    return f"PT{minutes // 60}H{minutes % 60}M0S"


def _text(value: object) -> str:
    if isinstance(value, datetime):
        return value.isoformat(timespec="seconds")
    return str(int(value)) if isinstance(value, bool) else clean(str(value))
