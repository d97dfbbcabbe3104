"""Inputs and tables that explain a bad entry where it was typed, and keep the old value."""
