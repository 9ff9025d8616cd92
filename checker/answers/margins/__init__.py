"""The verdicts that an assumed figure could flip, and the value at which each does."""

from checker.answers.margins.summary import Margins, find_margins

__all__ = ["Margins", "find_margins"]
