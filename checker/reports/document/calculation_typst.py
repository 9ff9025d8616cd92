"""An explanation as the plain data from which Typst sets it in the PDF report.

Typst runs apart from Python and cannot walk the tree, so it is given as JSON just the steps that
it prints. `calculation.typ` lays them out. Nothing is ever evaluated as markup.
"""

from dataclasses import is_dataclass
from typing import Any

from checker.answers.explanation.tree import Explanation, Step
from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.calculation.outline import CalculationSection, outline_of
from checker.reports.calculation.wording import CalculationWording


def calculation_data(
    explanation: Explanation, language: Language, *, every_step: bool
) -> dict[str, Any]:
    """The outline of an explanation, followed by all its other steps if `every_step` is asked."""
    wording = CalculationWording(explanation, language)
    outline = outline_of(explanation)
    other_steps = _steps_left_out(explanation, outline, wording) if every_step else []
    return {
        "outcome": wording.outcome(),
        "check": [_math_data(side) for side in wording.check()],
        "sentences": wording.obstacles() + wording.governing(),
        "share_headings": wording.share_headings(),
        "sections": [_section_data(section, wording, language) for section in outline],
        "other_steps_title": Message("explanation.rest_of_calculation")(language),
        "other_steps": _steps_data(other_steps, wording),
    }


def _steps_left_out(
    explanation: Explanation, outline: list[CalculationSection], wording: CalculationWording
) -> list[Step]:
    """The steps that the outline does not show whole. For a datum, its value is the whole."""
    whole = set()
    quoted = []
    for section in outline:
        quoted += section.quoted
        for entry in section.entries:
            whole.add(entry.step)
            quoted += entry.quoted_inputs
    whole.update(step for step in quoted if not wording.is_calculated(step))
    return [step for step in explanation.steps if step not in whole]


def _section_data(
    section: CalculationSection, wording: CalculationWording, language: Language
) -> dict[str, Any]:
    entries = []
    for step, quoted_inputs in section.entries:
        entries.append(
            {
                "step": _step_data(step, wording),
                "shares": [wording.share_cells(share) for share in step.shares],
                "quoted_inputs": _steps_data(quoted_inputs, wording),
            }
        )
    return {
        "title": section.title(language),
        "entries": entries,
        "quoted": _steps_data(section.quoted, wording),
    }


def _steps_data(steps: list[Step], wording: CalculationWording) -> list[dict[str, Any]]:
    return [_step_data(step, wording) for step in steps]


def _step_data(step: Step, wording: CalculationWording) -> dict[str, Any]:
    return {
        "title": wording.title(step),
        "source": wording.brief_source(step),
        "name": _math_data(wording.name(step)),
        "is_calculated": wording.is_calculated(step),
        "equation": _math_data(wording.equation(step)),
        "value": wording.value(step),
        "methods": wording.methods(step),
    }


def _math_data(node: object) -> object:
    """A `MathLayout` as nested dictionaries, each with its fields and its class as `kind`."""
    if isinstance(node, tuple):
        return [_math_data(part) for part in node]
    if is_dataclass(node):
        fields = {name: _math_data(value) for name, value in vars(node).items()}
        return {"kind": type(node).__name__, **fields}
    return node
