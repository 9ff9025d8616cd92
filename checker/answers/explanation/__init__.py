"""The calculation behind a verdict, as one tree of steps.

A `Report` and one of its verdicts go in, and an `Explanation` comes out. Nothing is calculated
again: the formulas are the pack's and the values are the sheet's, so an explanation cannot drift
from its verdict. `checker/reports/calculation` says how the tree is printed.

Read `tree.py` first, for what comes out, and then `builder.py`, which calls on the others:

    selection.py       finds the verdicts that someone asks about
    tracer.py          walks a formula from one row down to its inputs
    step_factory.py    makes a step of each value that the tracer meets
    simplify.py        drops the zeros and ones that would clutter a formula
    shares.py          splits a moment into forces and their arms
    row_labels.py      says which wire, span or load case a row is
    pack_settings.py   notes what a pack sets on the way, for comparing packs
    cells.py           reads single cells of the sheet
    values.py          prints one value
"""

from checker.answers.explanation.builder import explain, explanation_of, pack_inputs_of
from checker.answers.explanation.selection import verdicts_of
from checker.answers.explanation.tree import Explanation, LoadCaseSummary, Step

__all__ = [
    "Explanation",
    "LoadCaseSummary",
    "Step",
    "explain",
    "explanation_of",
    "pack_inputs_of",
    "verdicts_of",
]
