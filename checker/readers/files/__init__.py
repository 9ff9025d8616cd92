"""Spreadsheets and delimited text, opened as plain grids of cells."""
