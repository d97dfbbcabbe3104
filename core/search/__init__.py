"""Run control and the `auto` method."""
