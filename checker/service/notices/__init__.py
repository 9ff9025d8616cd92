"""Telling people and programs that a check has ended, or a design is returned or approved."""
