"""The calculation behind a verdict, from its inputs to its result, as the sheet made it."""

from checker.answers.explanation.explaining import explain, explanation_of, premises, verdicts_of
from checker.answers.explanation.model import Case
from checker.answers.explanation.steps import Explanation, Step

__all__ = ["Case", "Explanation", "Step", "explain", "explanation_of", "premises", "verdicts_of"]
