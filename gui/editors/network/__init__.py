"""The network diagram of tasks and their links."""
