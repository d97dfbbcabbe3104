"""MS Project XML."""
