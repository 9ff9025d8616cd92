"""Bytes opened as grids of cells, or as layers of points and lines. No meaning yet."""
