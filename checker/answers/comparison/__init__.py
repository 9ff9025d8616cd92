"""Comparisons: one design under several packs, and two revisions of a design under the same packs.

For packs, the reports of one design go in. `matrix.py`, which is the file to read first, sets each
element's verdicts side by side. `differences.py` says why the packs disagree on an element.

For revisions, two stored results go in. `revisions.py` says what was mended and what broke.
"""

from checker.answers.comparison.differences import (
    DifferenceCause,
    PackDifference,
    explain_differences,
)
from checker.answers.comparison.matrix import MatrixCell, MatrixRow, comparison_matrix
from checker.answers.comparison.revisions import (
    TRENDS,
    VerdictChange,
    compare_revisions,
    verdict_changes,
)

__all__ = [
    "TRENDS",
    "DifferenceCause",
    "MatrixCell",
    "MatrixRow",
    "PackDifference",
    "VerdictChange",
    "compare_revisions",
    "comparison_matrix",
    "explain_differences",
    "verdict_changes",
]
