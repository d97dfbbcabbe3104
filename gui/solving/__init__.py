"""Running a search beside the window."""
