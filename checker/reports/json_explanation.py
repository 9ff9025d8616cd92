"""An element's explanations, as JSON."""

import orjson

from checker.answers.explanation import explanation_of
from checker.answers.explanation.selection import requested_verdicts
from checker.common.language import Language
from checker.reports.json_result import Json, result_header
from checker.verdicts.result import Report


def explanation_json(
    report: Report, language: Language, element: str, rule: str | None, hypothesis: str | None
) -> Json:
    verdicts, pack = requested_verdicts(report, element, rule, hypothesis), report.pack
    header: Json = orjson.loads(result_header(report.project, language))
    named = {"id": pack.id, "version": pack.version, "sha256": pack.sha256}
    return header | {
        "pack": named | {"title": pack.title(language)},
        "explanations": [explanation_of(report, one).to_json(language) for one in verdicts],
    }
