"""The base of every record in a plan."""

from typing import Any

from msgspec import Struct


class Record(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """Immutable: change one with `msgspec.structs.replace`, and never mutate its dictionaries."""

    # Keys of the file that this version does not know; they are written back unchanged.
    extra: dict[str, Any] = {}


class Named(Record, frozen=True, kw_only=True):
    """A record that others refer to by id."""

    id: str
    name: str = ""

    @property
    def label(self) -> str:
        return self.name or self.id
