"""Workbooks, schedule tables and calendars for other programs."""
