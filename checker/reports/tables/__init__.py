"""The tables that every format prints."""
