"""Margins: the verdicts that an assumed figure could flip, and the value at which each one does.

A checked `Result` goes into `find_margins`. `Margins` come out, which list those verdicts and the
few data that are most worth asking the designer for. docs/margins.md describes them for users.

Read `search.py` first, which chooses the values to try. `assumed_figures.py` finds the figures to
move, `rechecks.py` checks the design with them moved, and `summary.py` turns what was found into
words and JSON.
"""

from checker.answers.margins.summary import Margins, find_margins

__all__ = ["Margins", "find_margins"]
