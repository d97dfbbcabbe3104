"""Scenarios, and any two versions of the plan side by side."""
