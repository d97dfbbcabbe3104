"""The checker and the figures. It shares no code with the engine."""
