"""The plan and its schedule as immutable records."""
