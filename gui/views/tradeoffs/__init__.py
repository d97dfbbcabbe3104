"""The Trade-offs page: a front to choose from."""
