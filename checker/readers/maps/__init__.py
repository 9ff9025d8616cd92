"""Coordinates on the Earth, and routes drawn on a map."""
