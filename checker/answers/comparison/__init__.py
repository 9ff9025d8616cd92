"""One design under several packs, and two revisions of a design under the same ones."""

from checker.answers.comparison.differences import Cause, Difference, differences
from checker.answers.comparison.matrix import Cell, Row, matrix
from checker.answers.comparison.revisions import TRENDS, Shift, compare_revisions, key_of, shifts

__all__ = [
    "TRENDS",
    "Cause",
    "Cell",
    "Difference",
    "Row",
    "Shift",
    "compare_revisions",
    "differences",
    "key_of",
    "matrix",
    "shifts",
]
