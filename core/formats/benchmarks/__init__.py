"""Readers of the scheduling literature's benchmark files. One period is one hour."""
