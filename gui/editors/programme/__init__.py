"""The editor of a training programme."""
