"""Grids of cells, understood as a design."""
