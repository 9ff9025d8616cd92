"""One design under several packs, as JSON."""

from itertools import islice

import orjson

from checker.answers.comparison import (
    MatrixCell,
    PackDifference,
    comparison_matrix,
    explain_differences,
)
from checker.answers.comparison.differences import disputes
from checker.common.language import Language
from checker.reports.json_result import Json, result_header
from checker.verdicts.legend import legend
from checker.verdicts.result import Result, Verdict


def comparison_json(result: Result, language: Language, explained: int | None = None) -> Json:
    """Says why the packs differ in every row where they do, or in the first `explained`."""
    rows = comparison_matrix(result.reports)
    disputed = [number for number, row in enumerate(rows) if any(disputes(row))]
    # First where one pack passes what another stops; then where they stop it for different reasons.
    disputed.sort(key=lambda number: len({cell.status for cell in rows[number].cells}) == 1)
    why = {n: explain_differences(result.reports, rows[n]) for n in islice(disputed, explained)}
    header: Json = orjson.loads(result_header(result.project, language))
    titles_of = {
        report.pack.id: {
            n: rule.title(language) for n, rule in report.pack.definition.rules.items()
        }
        for report in result.reports
    }
    differing = set(disputed)
    return header | {
        "status": result.status,
        "packs": [
            {
                "id": report.pack.id,
                "version": report.pack.version,
                "sha256": report.pack.sha256,
                "title": report.pack.title(language),
                "status": report.status,
                "hypotheses": legend(report, language)["hypotheses"],
                "unread": [one.words(language) for one in report.unheeded if one.may_bear],
                "not_reviewed": report.not_reviewed,
                "existing": report.existing,
            }
            for report in result.reports
        ],
        "rules": {n: title for own in reversed(titles_of.values()) for n, title in own.items()},
        "rows": [
            {
                "element": row.element.label,
                "kind": row.element.kind,
                "route": row.element.route,
                "structures": row.element.structures,
                "cells": [_cell(cell) for cell in row.cells],
                "differs": number in differing,
                "differences": [
                    _difference(one, titles_of, language) for one in why.get(number, ())
                ],
            }
            for number, row in enumerate(rows)
        ],
    }


def _cell(cell: MatrixCell) -> Json:
    blocking = list(dict.fromkeys(verdict.rule for verdict in cell.blocking))
    return {"status": cell.status, "governing": _verdict(cell.governing), "blocking": blocking}


def _verdict(verdict: Verdict | None) -> Json | None:
    if verdict is None:
        return None
    return {name: value for name, value in verdict._asdict().items() if name != "assumptions"}


def _difference(difference: PackDifference, titles: dict[str, Json], language: Language) -> Json:
    return {
        "titles": [titles[pack].get(difference.verdicts[0].rule) for pack in difference.packs],
        "packs": difference.packs,
        "verdicts": [_verdict(verdict) for verdict in difference.verdicts],
        "causes": [
            {
                "kind": cause.kind,
                "id": cause.id,
                "title": cause.title(language),
                "sides": [
                    {"says": says(language), "citations": [c.to_json(language) for c in citations]}
                    for says, citations in cause.sides
                ],
            }
            for cause in difference.causes
        ],
    }
