"""The calculation behind a verdict, from its inputs to its result, as the sheet made it."""

from checker.answers.explanation.builder import explain, explanation_of, pack_inputs_of, verdicts_of
from checker.answers.explanation.steps import Explanation, Step
from checker.answers.explanation.tree import LoadCaseSummary

__all__ = [
    "Explanation",
    "LoadCaseSummary",
    "Step",
    "explain",
    "explanation_of",
    "pack_inputs_of",
    "verdicts_of",
]
