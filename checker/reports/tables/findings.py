"""Two tables for a reviewer to work from: the findings, and one row for each structure."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.network.table import Floats
from checker.reports.outline import FINDINGS_HEADING
from checker.reports.tables.table import (
    ReportColumn,
    ReportTable,
    SubjectCells,
    number_column,
    status_column,
    text_column,
    utilisation_column,
)
from checker.reports.view import ReportView
from checker.reports.worst_status import NO_VERDICT, worst_statuses
from checker.verdicts.findings import Finding
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report, RuleVerdicts
from checker.verdicts.stand_ins import ShownName
from checker.verdicts.status import WORST_FIRST

_DECIDED_STATUSES = [WORST_FIRST.index("pass"), WORST_FIRST.index("fail")]


def findings_table(view: ReportView) -> ReportTable[Finding]:
    """Each finding in a row of its own, and then each warning.

    Only the workbook and the CSV have this table. The documents print `outline.py` in its place.
    """

    def existing_note(finding: Finding) -> Text | None:
        return Message("report.tables.existing") if finding.existing else None

    columns: list[ReportColumn[Finding]] = [
        status_column(lambda finding: finding.status),
        text_column(Message("report.tables.element"), lambda finding: finding.element),
        text_column(Message("report.tables.finding"), lambda finding: finding.sentence),
        text_column(Message("report.tables.proposed_mend"), lambda finding: finding.mend),
        text_column(
            Message("report.tables.who_asks"), lambda finding: view.authority_line(finding.cited)
        ),
        utilisation_column(lambda finding: finding.utilisation),
        text_column(Message("report.tables.existing_structure"), existing_note),
    ]
    return ReportTable(FINDINGS_HEADING, columns, [*view.findings, *view.advice])


def structure_summary_table(reports: Sequence[Report], first_view: ReportView) -> ReportTable[int]:
    """What each structure is, and its worst status and highest utilisation under each pack.

    Under a single pack there is room to say why, from the findings of `first_view`.
    """
    first = reports[0]
    columns = _description_columns(first)
    if len(reports) == 1:
        highest = _highest_utilisation(first)
        reason = _finding_or_governing_rule(first, first_view, highest)
        columns += [
            status_column(_worst_status(first)),
            utilisation_column(highest.utilisations.__getitem__),
            text_column(Message("report.tables.finding_or_governing_rule"), reason),
        ]
    else:
        for report in reports:
            columns.append(status_column(_worst_status(report), verbatim(report.pack.id)))
            columns.append(
                utilisation_column(_highest_utilisation(report).utilisations.__getitem__)
            )
    return ReportTable(
        Message("report.tables.structure_by_structure"),
        columns,
        range(len(first.project.design.structures)),
        system=first.pack.definition.units,
        note=Message("report.tables.structure_by_structure_note"),
    )


def _description_columns(report: Report) -> list[ReportColumn[int]]:
    """What each structure is, whatever the pack."""
    structures = report.project.design.structures
    cells = SubjectCells(report, "structure")
    pole_count = cells.number("poles")
    pole_name = cells.name_of("pole")
    deflection_deg = _blank_if_zero(cells.number("stops.max(abs(deflection_deg))"))
    wind_span_m = _blank_if_zero(cells.number("stops.max(wind_span_m)"))
    guy_count = _blank_if_zero(cells.number("guys.count()"))

    def note(row: int) -> Text | None:
        if not structures[row].review:
            return Message("report.tables.not_reviewed")
        if structures[row].existing:
            return Message("report.tables.existing")
        return None

    def poles(row: int) -> ShownName:
        if pole_count(row) > 1:
            frame = verbatim("{count:.0f} \N{MULTIPLICATION SIGN} {pole}")
            return frame.format(count=pole_count(row), pole=pole_name(row))
        return pole_name(row)

    return [
        text_column(Message("report.tables.structure"), lambda row: structures[row].id),
        text_column(Message("report.tables.note"), note),
        text_column(Message("report.tables.pole"), poles),
        text_column(Message("report.tables.function"), _function_by_structure(report).get),
        number_column(Message("report.tables.deflection"), deflection_deg, "°", decimals=1),
        number_column(Message("report.tables.wind_span"), wind_span_m, "m", decimals=0),
        number_column(Message("report.tables.guys"), guy_count, decimals=0),
    ]


def _blank_if_zero(number: Callable[[int], float]) -> Callable[[int], float | None]:
    return lambda row: number(row) or None


def _function_by_structure(report: Report) -> dict[int, Text]:
    """Each structure's function, such as tangent or terminal, on its first route."""
    sheet = report.sheet
    structure_rows = sheet.rows("stop", "structure").tolist()
    codes = report.shown.numbers("stop", "function").tolist()
    functions: dict[int, Text] = {}
    for row, code in zip(structure_rows, codes, strict=True):
        if not math.isnan(code):
            functions.setdefault(row, keyword_name(sheet.words.word(code)))
    return functions


def _worst_status(report: Report) -> Callable[[int], str | None]:
    """The cell of each structure's worst status. It is empty where no rule applies."""
    status_indexes: list[int] = worst_statuses(report, "structure").tolist()

    def status(row: int) -> str | None:
        index = status_indexes[row]
        return WORST_FIRST[index] if index < NO_VERDICT else None

    return status


class _HighestUtilisation(NamedTuple):
    """For each structure, its highest utilisation and the title of the rule that gives it."""

    utilisations: list[float]
    rule_titles: list[Text | None]


def _highest_utilisation(report: Report) -> _HighestUtilisation:
    """Each structure's highest, over the binding rules that check a load on it or its guys."""
    size = report.sheet.table("structure").size
    highest = np.full(size, -np.inf)
    titles = np.full(size, None)
    for rule, verdicts in report.by_rule.items():
        weighs_a_load = verdicts.kind in ("structure", "guy") and any(verdicts.hypothesis)
        if weighs_a_load and not report.only_advises(rule):
            utilisations = _utilisation_by_structure(report, verdicts)
            titles[utilisations > highest] = report.pack.definition.rules[rule].title
            highest = np.maximum(highest, utilisations)
    return _HighestUtilisation(highest.tolist(), titles.tolist())


def _utilisation_by_structure(report: Report, verdicts: RuleVerdicts) -> Floats:
    """The highest of one rule's passes, failures and questions at each structure, or else -inf."""
    structure_rows = verdicts.element
    if verdicts.kind == "guy":
        structure_rows = report.sheet.rows("guy", "structure")[verdicts.element]
    is_decided = np.isin(verdicts.status, _DECIDED_STATUSES) | verdicts.is_question
    highest = np.full(report.sheet.table("structure").size, -np.inf)
    np.fmax.at(highest, structure_rows[is_decided], verdicts.utilisation[is_decided])
    return highest


def _finding_or_governing_rule(
    report: Report, view: ReportView, highest: _HighestUtilisation
) -> Callable[[int], Text | None]:
    """The title of a structure's first finding, or else of its rule of highest utilisation."""
    finding_titles: dict[str, Text] = {}
    for finding in (*view.findings, *view.advice):
        if finding.kind in ("structure", "guy", "input"):
            for structure in finding.structures:
                finding_titles.setdefault(structure, verbatim(finding.title))
    structures = report.project.design.structures
    return lambda row: finding_titles.get(structures[row].id, highest.rule_titles[row])
