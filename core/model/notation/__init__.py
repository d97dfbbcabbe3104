"""Values as people type them, and as they are shown back: whatever is shown reads back to the same value."""

from core.model.notation.lengths import Length, Units, parse_duration, parse_length, show_lag, unit_minutes
from core.model.notation.moments import parse_moment, show_moment
from core.model.notation.needs import parse_equipment, parse_needs, show_equipment, show_needs
from core.model.notation.predecessors import Predecessor, parse_predecessors, show_predecessors
from core.model.notation.typed import Finder, NotationError, finder

__all__ = [
    "Finder",
    "Length",
    "NotationError",
    "Predecessor",
    "Units",
    "finder",
    "parse_duration",
    "parse_equipment",
    "parse_length",
    "parse_moment",
    "parse_needs",
    "parse_predecessors",
    "show_equipment",
    "show_lag",
    "show_moment",
    "show_needs",
    "show_predecessors",
    "unit_minutes",
]
