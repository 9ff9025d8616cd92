"""For the desk, until it imports this from the remarks."""

from checker.readers.remarks import is_caution

__all__ = ["is_caution"]
