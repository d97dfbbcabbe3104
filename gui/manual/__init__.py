"""The manual in docs/, shown in a window of its own."""
