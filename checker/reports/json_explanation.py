"""An element's explanations as JSON, for `apoyo explain --format json` and the HTTP API.

`explanation_json` writes the whole document. Its `explanations` list has an entry for each verdict,
and `calculation_json` writes one such entry.

The keys are published, in docs/explain-and-compare.md, so they may be added to but not changed.
"""

import math

import orjson

from checker.answers.explanation import Explanation, LoadCaseSummary, Step, explanation_of
from checker.answers.explanation.selection import requested_verdicts
from checker.answers.explanation.tree import Expression, MomentShare, StepSource
from checker.answers.explanation.values import Value, five_figures, format_value
from checker.common.language import Language, Text
from checker.reports.calculation.math_layout import in_one_line
from checker.reports.calculation.notation import Notation
from checker.reports.json_result import Json, result_header
from checker.sheet.assumptions import Assumption
from checker.verdicts.result import Report


def explanation_json(
    report: Report, language: Language, element: str, rule: str | None, hypothesis: str | None
) -> Json:
    """The whole document, with every verdict asked for. Raises InputError if there is none."""
    verdicts = requested_verdicts(report, element, rule, hypothesis)
    pack = report.pack
    document: Json = orjson.loads(result_header(report.project, language))
    document["pack"] = {
        "id": pack.id,
        "version": pack.version,
        "sha256": pack.sha256,
        "title": pack.title(language),
    }
    document["explanations"] = [
        calculation_json(explanation_of(report, verdict), language) for verdict in verdicts
    ]
    return document


def calculation_json(explanation: Explanation, language: Language) -> Json:
    """One verdict's entry, with all its steps. Formulas are plain text, with five figures."""
    notation = Notation(language, five_figures, explanation.unit_system)
    verdict = explanation.verdict._asdict()
    del verdict["assumptions"]  # They are places in a list that only a result has.
    entry: Json = {
        "verdict": verdict,
        "rule": {"title": explanation.title(language), **_source(explanation.source, language)},
        "about": _optional(explanation.about, language),
        "case": _load_case(explanation.case, language),
        "steps": [_step(step, notation, language) for step in explanation.steps],
        "check": _formula(explanation.check, notation),
        "grounds": [_assumption(assumption, language) for assumption in explanation.assumptions],
    }
    if explanation.unread:
        entry["unread"] = [text(language) for text in explanation.unread]
    return entry


def _step(step: Step, notation: Notation, language: Language) -> Json:
    imperial = notation.imperial(step)
    sides = map(in_one_line, notation.sides(step))
    return {
        "id": step.id,
        "origin": step.origin,
        "symbol": in_one_line(notation.in_symbols(step)),
        "title": step.heading(language),
        "about": _optional(step.about, language),
        **_formula(step.formula, notation),
        "value": _value(step.value, language),
        "unit": step.unit or None,
        "imperial": {"value": imperial.value, "unit": imperial.unit} if imperial else None,
        "line": " = ".join([*sides, notation.result(step)]),
        "methods": notation.methods(step),
        "parts": [_share(share, language) for share in step.shares],
        **_source(step.source, language),
    }


def _formula(formula: Expression | None, notation: Notation) -> Json:
    if formula is None:
        return {"formula": None, "numbers": None}
    return {
        "formula": in_one_line(notation.in_symbols(formula)),
        "numbers": in_one_line(notation.in_numbers(formula)),
    }


def _value(value: Value, language: Language) -> Value:
    """JSON has no infinity, so that one is given as it is printed."""
    if isinstance(value, float) and math.isinf(value):
        return format_value(value)(language)
    return value


def _share(share: MomentShare, language: Language) -> Json:
    return {
        "title": share.title(language),
        "force_dan": share.force_dan,
        "arm_m": share.arm_m,
        "value": share.moment_dan_m,
    }


def _load_case(case: LoadCaseSummary | None, language: Language) -> Json | None:
    if case is None:
        return None
    return {
        "hypothesis": case.hypothesis,
        "title": case.title(language),
        "details": [detail(language) for detail in case.details],
        **_source(case.source, language),
    }


def _source(source: StepSource, language: Language) -> Json:
    return {
        "citations": [citation.to_json(language) for citation in source.citations],
        "basis": source.basis,
        "note": _optional(source.note, language),
    }


def _assumption(assumption: Assumption, language: Language) -> Json:
    return {
        "id": assumption.id,
        "kind": assumption.kind,
        "title": assumption.title(language),
        "value": assumption.value,
    }


def _optional(text: Text | None, language: Language) -> str | None:
    if not text:
        return None
    return text(language)
