"""The page for the goal `crew-size`."""
