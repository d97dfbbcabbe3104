"""The view of a training plan."""
