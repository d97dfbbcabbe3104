"""Changes that the shift lead makes to the accepted schedule: progress, events and pins."""
