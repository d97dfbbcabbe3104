"""The window's side of never losing a plan. See docs/safety.md."""
