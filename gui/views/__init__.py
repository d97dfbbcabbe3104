"""Pages that show a schedule."""
