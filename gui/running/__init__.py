"""Running the shift: the time, progress, events, replans and pins."""
