"""The calculation behind a verdict, from its inputs to its result, as the sheet made it."""

from checker.answers.explanation.explaining import explain, explanation_of, premises
from checker.answers.explanation.model import ORIGIN_NAMES, Case, Explanation, Source, Step

__all__ = [
    "ORIGIN_NAMES",
    "Case",
    "Explanation",
    "Source",
    "Step",
    "explain",
    "explanation_of",
    "premises",
]
