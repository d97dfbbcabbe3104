"""The roster grid of people by days."""
