"""The model of a design."""
