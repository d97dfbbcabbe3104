"""The Tasks page and the side panel of a task."""
