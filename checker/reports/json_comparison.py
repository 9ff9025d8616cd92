"""One design under several packs, as JSON.

It has the matrix of elements by packs and, where the packs differ, the reasons. The API and
`apoyo compare --format json` return it, and the terminal and the desk print from it.
"""

from collections.abc import Sequence

import orjson

from checker.answers.comparison import (
    DifferenceCause,
    MatrixCell,
    MatrixRow,
    PackDifference,
    comparison_matrix,
    explain_differences,
)
from checker.answers.comparison.differences import find_disputes
from checker.common.language import Language
from checker.reports.json_result import Json, result_header
from checker.verdicts.legend import citations_json, hypothesis_titles
from checker.verdicts.result import Report, Result, Verdict

_TitlesByPack = dict[str, dict[str, str]]
"""For each pack's id, the titles of its rules."""


def comparison_json(
    result: Result, language: Language, max_explained_rows: int | None = None
) -> Json:
    """Compares the reports of a result.

    Finding the reasons for a difference is slow, so it is done for at most `max_explained_rows`
    rows. With None, it is done for every row on which the packs differ.
    """
    titles = {report.pack.id: _rule_titles(report, language) for report in result.reports}
    rows = comparison_matrix(result.reports)
    rows_json = [_row_json(row) for row in rows]
    disputed = _disputed_rows(rows)
    for index in disputed:
        rows_json[index]["differs"] = True
    for index in disputed[:max_explained_rows]:
        for difference in explain_differences(result.reports, rows[index]):
            rows_json[index]["differences"].append(_difference_json(difference, titles, language))

    header: Json = orjson.loads(result_header(result.project, language))
    return header | {
        "status": result.status,
        "packs": [_pack_json(report, language) for report in result.reports],
        "rules": _merged_titles(titles),
        "rows": rows_json,
    }


def _disputed_rows(rows: Sequence[MatrixRow]) -> list[int]:
    """The indexes of the rows on which the packs differ, the most striking first.

    First come the elements whose status differs from pack to pack. Then come those that have the
    same status under all, but are blocked by different rules.
    """
    different_statuses = []
    same_status = []
    for index, row in enumerate(rows):
        if not any(find_disputes(row)):
            continue
        if len({cell.status for cell in row.cells}) > 1:
            different_statuses.append(index)
        else:
            same_status.append(index)
    return different_statuses + same_status


def _rule_titles(report: Report, language: Language) -> dict[str, str]:
    return {name: rule.title(language) for name, rule in report.pack.definition.rules.items()}


def _merged_titles(titles: _TitlesByPack) -> dict[str, str]:
    """One title for each rule: that of the first pack which has it."""
    merged: dict[str, str] = {}
    for titles_of_pack in reversed(titles.values()):
        merged.update(titles_of_pack)
    return merged


def _pack_json(report: Report, language: Language) -> Json:
    return {
        "id": report.pack.id,
        "version": report.pack.version,
        "sha256": report.pack.sha256,
        "title": report.pack.title(language),
        "status": report.status,
        "hypotheses": hypothesis_titles(report, language),
        "unread": [unread.words(language) for unread in report.unread_inputs if unread.may_bear],
        "not_reviewed": report.not_reviewed,
        "existing": report.existing,
    }


def _row_json(row: MatrixRow) -> Json:
    """One element's row. The caller fills in `differs` and `differences` if the packs disagree."""
    return {
        "element": row.element.label,
        "kind": row.element.kind,
        "route": row.element.route,
        "structures": row.element.structures,
        "cells": [_cell_json(cell) for cell in row.cells],
        "differs": False,
        "differences": [],
    }


def _cell_json(cell: MatrixCell) -> Json:
    blocking_rules = dict.fromkeys(verdict.rule for verdict in cell.blocking)
    return {
        "status": cell.status,
        "governing": _verdict_json(cell.governing),
        "blocking": list(blocking_rules),
    }


def _verdict_json(verdict: Verdict | None) -> Json | None:
    if verdict is None:
        return None
    fields = verdict._asdict()
    del fields["assumptions"]  # They are indexes in a list that a comparison does not have.
    return fields


def _difference_json(difference: PackDifference, titles: _TitlesByPack, language: Language) -> Json:
    rule = difference.verdicts[0].rule
    return {
        "titles": [titles[pack_id].get(rule) for pack_id in difference.packs],
        "packs": difference.packs,
        "verdicts": [_verdict_json(verdict) for verdict in difference.verdicts],
        "causes": [_cause_json(cause, language) for cause in difference.causes],
    }


def _cause_json(cause: DifferenceCause, language: Language) -> Json:
    sides = [
        {"says": side.says(language), "citations": citations_json(side.citations, language)}
        for side in cause.sides
    ]
    return {"kind": cause.kind, "id": cause.id, "title": cause.title(language), "sides": sides}
