"""An element's explanations, as JSON."""

import orjson

from checker.answers.explanation import explain
from checker.common.language import Language, Text
from checker.common.problems import InputError, Place, quote
from checker.reports.json_result import Json, result_header
from checker.verdicts.result import Report

_NO_VERDICT = Text("{element} no tiene ningún veredicto", "{element} has no verdict")
_OF_THOSE = Text(" de los pedidos; tiene: {known}", " of those asked for; it has: {known}")
_UNREVIEWED = Text(
    "; no lo reciben los vecinos con review: false", "; neighbours with review: false get none"
)


def explanation_json(
    report: Report, language: Language, element: str, rule: str | None, hypothesis: str | None
) -> Json:
    """Raises InputError if the element has no such verdict."""
    explanations = explain(report, element, rule, hypothesis)
    if not explanations:
        verdicts = (other.verdict for other in explain(report, element))
        known = ", ".join(sorted({f"{v.rule} {v.hypothesis or ''}".strip() for v in verdicts}))
        why = _OF_THOSE.format(known=known) if known else _UNREVIEWED
        cause = _NO_VERDICT.format(element=quote(element)) + why
        raise InputError.at(Place(report.project.name), cause)
    pack = report.pack
    header: Json = orjson.loads(result_header(report.project, language))
    named = {"id": pack.id, "version": pack.version, "sha256": pack.sha256}
    return header | {
        "pack": named | {"title": pack.title(language)},
        "explanations": [explanation.to_json(language) for explanation in explanations],
    }
