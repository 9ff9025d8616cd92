"""The tables of a report's verdicts, and of what they rest on and leave out."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from checker.catalog.sources import source_text
from checker.common.basis import BASIS_NAMES
from checker.common.language import Language, Text, in_each_language, verbatim
from checker.common.messages import Message
from checker.common.version import VERSION
from checker.network.doubts import fields_in_words, is_doubt_field
from checker.packs.pack import Citation
from checker.reports.tables.table import (
    ReportColumn,
    ReportTable,
    number_column,
    status_column,
    text_column,
    utilisation_column,
)
from checker.sheet.assumptions import Assumption
from checker.verdicts.legend import UNREAD_TITLE, citations_json
from checker.verdicts.number_format import format_demand_and_limit
from checker.verdicts.result import UNREAD_RULE, Report, Result, Verdict
from checker.verdicts.severity import severity_key
from checker.verdicts.status import WORST_FIRST, Status
from checker.verdicts.wording import (
    AUTHORITIES,
    STATUS_NAMES,
    RuleAuthority,
    assumed_value,
    authority_line,
    format_clauses,
)


def outcomes_table(result: Result) -> ReportTable[Report]:
    """Each pack's outcome, and how many of its verdicts have each status."""
    columns: list[ReportColumn[Report]] = [
        text_column(Message("report.tables.pack"), lambda report: report.pack.id),
        text_column(Message("report.tables.name"), lambda report: report.pack.title),
        status_column(lambda report: report.status),
    ]
    for status in WORST_FIRST:
        if any(report.counts[status] for report in result.reports):
            columns.append(_count_column(status))
    disclaimer = Message("report.document.disclaimer")
    return ReportTable(Message("report.tables.summary"), columns, result.reports, note=disclaimer)


def _count_column(status: Status) -> ReportColumn[Report]:
    return number_column(STATUS_NAMES[status], lambda report: report.counts[status], decimals=0)


def verdicts_table(report: Report) -> ReportTable[Verdict]:
    """Every verdict, the worst first and unrounded. Only spreadsheets print it."""
    pack = report.pack
    titles: dict[str, Text] = {UNREAD_RULE: UNREAD_TITLE}
    clauses: dict[tuple[str, str | None], str] = {(UNREAD_RULE, None): ""}
    for name, rule in pack.definition.rules.items():
        titles[name] = rule.title
        for limit_from in report.limits_of(name):
            clauses[name, limit_from] = _clauses(pack.citations(pack.cited_for(name, limit_from)))
    hypothesis_name = cache(report.hypothesis_title_of)
    existing = set(report.existing)

    def existing_note(verdict: Verdict) -> Text | None:
        if verdict.kind in ("structure", "guy") and verdict.structures[0] in existing:
            return Message("report.tables.existing")
        return None

    columns: list[ReportColumn[Verdict]] = [
        status_column(lambda row: row.status),
        text_column(Message("report.tables.rule"), lambda row: row.rule),
        text_column(Message("report.tables.check"), lambda row: titles[row.rule]),
        text_column(Message("report.tables.element"), lambda row: row.element),
        text_column(
            Message("report.tables.hypothesis"), lambda row: hypothesis_name(row.hypothesis)
        ),
        number_column(Message("report.tables.demand"), lambda row: row.demand),
        number_column(Message("report.tables.limit"), lambda row: row.limit),
        text_column(Message("report.tables.unit"), lambda row: row.unit),
        utilisation_column(lambda row: row.utilisation),
        text_column(Message("report.tables.basis"), lambda row: BASIS_NAMES[row.basis]),
        text_column(
            Message("report.tables.missing_fields"), lambda row: fields_in_words(row.missing)
        ),
        text_column(Message("report.tables.clause"), lambda row: clauses[row.rule, row.limit_from]),
        text_column(
            Message("report.tables.who_asks"), lambda row: AUTHORITIES.get(row.authority or "")
        ),
        text_column(Message("report.tables.note"), existing_note),
    ]
    rows = sorted(report.every_verdict(), key=lambda verdict: (severity_key(verdict), verdict.rule))
    return ReportTable(Message("report.tables.verdicts"), columns, rows)


class _DetailRow(NamedTuple):
    verdict: Verdict
    margin: str | None
    """Which assumption could flip the verdict, if any could."""

    @property
    def figures(self) -> Sequence[str | None]:
        """The demand and the limit as they are printed, or neither if it has no limit."""
        verdict = self.verdict
        if verdict.limit is None:
            return None, None
        return format_demand_and_limit(verdict.demand, verdict.limit, verdict.unit, verdict.status)


def verdict_details(
    report: Report, marked: Iterable[tuple[Verdict, str | None]]
) -> ReportTable[_DetailRow]:
    """Some verdicts for a page. Each comes with the words on what could flip it, or None."""
    rules = report.pack.definition.rules
    columns: list[ReportColumn[_DetailRow]] = [
        text_column(Message("report.tables.element"), lambda row: row.verdict.element),
        text_column(Message("report.tables.check"), lambda row: rules[row.verdict.rule].title),
        text_column(
            Message("report.tables.hypothesis"),
            lambda row: report.hypothesis_title_of(row.verdict.hypothesis),
        ),
        number_column(Message("report.tables.demand"), lambda row: row.figures[0]),
        number_column(Message("report.tables.limit"), lambda row: row.figures[1]),
        text_column(Message("report.tables.unit"), lambda row: row.verdict.unit),
        utilisation_column(lambda row: row.verdict.utilisation),
        text_column(
            Message("report.tables.missing_fields"),
            lambda row: fields_in_words(row.verdict.missing),
        ),
        text_column(Message("report.tables.rests_on_assumption"), lambda row: row.margin),
    ]
    rows = [_DetailRow(verdict, margin) for verdict, margin in marked]
    return ReportTable(Message("report.tables.verdicts"), columns, rows, group_columns=1)


class _CheckRow(NamedTuple):
    """A rule, and its worst verdict."""

    title: Text
    clauses: str
    authority: Text
    passed: int
    total: int
    status: Status
    element: str
    utilisation: float


def checks_table(report: Report, *, with_clause: bool = False) -> ReportTable[_CheckRow]:
    """Each rule that gave verdicts, with the worst of them. The rules that fail come first."""
    columns: list[ReportColumn[_CheckRow]] = [
        status_column(lambda row: row.status),
        text_column(Message("report.tables.check"), lambda row: row.title),
    ]
    if with_clause:
        columns.append(text_column(Message("report.tables.clause"), lambda row: row.clauses))
    columns += [
        number_column(Message("report.tables.passed"), lambda row: row.passed, decimals=0),
        number_column(Message("report.tables.out_of"), lambda row: row.total, decimals=0),
        text_column(Message("report.tables.worst"), lambda row: row.element),
        utilisation_column(lambda row: row.utilisation),
        text_column(Message("report.tables.who_asks"), lambda row: row.authority),
    ]
    rows = [_check_row(report, name) for name, found in report.by_rule.items() if len(found.row)]
    rows.sort(key=lambda row: WORST_FIRST.index(row.status))
    return ReportTable(Message("report.tables.checks"), columns, rows)


def _check_row(report: Report, rule_id: str) -> _CheckRow:
    pack = report.pack
    verdicts = report.by_rule[rule_id]
    # The last key sorts first: the worst status, and within it the highest utilisation.
    worst = np.lexsort((-np.nan_to_num(verdicts.utilisation), verdicts.status))[0]
    limit_from = report.limits_of(rule_id)[verdicts.limit_from[worst]]
    citations = pack.citations(pack.cited_for(rule_id, limit_from))

    def who_asks(language: Language) -> str:
        cited = citations_json(citations, language)
        return authority_line(
            [RuleAuthority(pack.authority_of(rule_id, limit_from), cited)], language
        )

    return _CheckRow(
        title=pack.definition.rules[rule_id].title,
        clauses=_clauses(citations),
        authority=in_each_language(who_asks),
        passed=verdicts.counts["pass"],
        total=len(verdicts.row),
        status=WORST_FIRST[verdicts.status[worst]],
        element=report.elements.of(verdicts.kind)[verdicts.element[worst]].label,
        utilisation=float(verdicts.utilisation[worst]),
    )


def _key_to_state(field: Assumption) -> str | None:
    """The key under which a design gives a missing field. A doubt is settled in other ways."""
    return None if is_doubt_field(field.id) else field.id


def missing_data_table(report: Report) -> ReportTable[Assumption]:
    """The fields of the design that some verdict lacks."""
    columns: list[ReportColumn[Assumption]] = [
        text_column(Message("report.tables.item"), lambda field: field.title),
        text_column(Message("report.tables.design_field"), _key_to_state),
    ]
    return ReportTable(Message("report.tables.missing_data"), columns, report.missing)


class _AssumptionRow(NamedTuple):
    title: Text
    value: Text | None
    basis: Text
    source: Text


def assumptions_table(report: Report) -> ReportTable[_AssumptionRow]:
    """The defaults, and the figures not read in the norm, that some verdict rests on."""
    columns: list[ReportColumn[_AssumptionRow]] = [
        text_column(Message("report.tables.item"), lambda row: row.title),
        text_column(Message("report.tables.value"), lambda row: row.value),
        text_column(Message("report.tables.basis"), lambda row: row.basis),
        text_column(Message("report.tables.source_and_note"), lambda row: row.source),
    ]
    # Several weather states may share one figure, and it is listed once.
    rows = list(dict.fromkeys(map(_assumption_row, report.assumptions)))
    note = Message("report.tables.assumptions_note")
    return ReportTable(Message("report.tables.assumptions"), columns, rows, note=note)


def _assumption_row(assumption: Assumption) -> _AssumptionRow:
    value = assumed_value(assumption.value) if assumption.value else None
    basis: Text = BASIS_NAMES[assumption.basis]
    if assumption.kind == "default":
        basis = Message("report.tables.by_default", basis=basis)
    source = source_text(_clauses(assumption.citations))
    if assumption.note and assumption.citations:
        source = source + verbatim(". ") + assumption.note
    elif assumption.note:
        source = assumption.note
    return _AssumptionRow(assumption.title, value, basis, source)


class _NotCheckedRow(NamedTuple):
    title: Text
    clauses: str
    reason: Text


def not_checked_table(report: Report) -> ReportTable[_NotCheckedRow]:
    """The rules that the design gave nothing to check, then what the pack never checks."""
    columns: list[ReportColumn[_NotCheckedRow]] = [
        text_column(Message("report.tables.check"), lambda row: row.title),
        text_column(Message("report.tables.clause"), lambda row: row.clauses),
        text_column(Message("report.tables.reason"), lambda row: row.reason),
    ]
    pack = report.pack
    rows = []
    for name, rule in pack.definition.rules.items():
        undeclared = report.by_rule[name].undeclared
        if undeclared:
            reason = Message("report.tables.undeclared", n=undeclared)
            rows.append(_NotCheckedRow(rule.title, _clauses(pack.citations(rule)), reason))
    for entry in pack.definition.not_checked.values():
        rows.append(_NotCheckedRow(entry.title, _clauses(pack.citations(entry)), entry.reason))
    return ReportTable(Message("report.tables.not_checked"), columns, rows)


def sources_table(report: Report) -> ReportTable[str]:
    """The documents that the pack cites. A row is a source's id."""
    sources = report.pack.definition.sources
    columns: list[ReportColumn[str]] = [
        text_column(Message("report.tables.name"), lambda name: sources[name].short or name),
        text_column(Message("report.tables.document"), lambda name: sources[name].title),
        text_column(Message("report.tables.basis"), lambda name: BASIS_NAMES[sources[name].basis]),
        text_column(Message("report.tables.note"), lambda name: sources[name].note),
    ]
    return ReportTable(Message("report.tables.sources"), columns, list(sources))


class _TraceRow(NamedTuple):
    item: Text
    name: str | None
    sha256: str | None


def traceability_table(result: Result) -> ReportTable[_TraceRow]:
    """Exactly which design, packs and program gave this result."""
    columns: list[ReportColumn[_TraceRow]] = [
        text_column(Message("report.tables.item"), lambda row: row.item),
        text_column(Message("report.tables.name"), lambda row: row.name),
        text_column(Message("report.tables.sha256"), lambda row: row.sha256),
    ]
    project = result.project
    rows = [_TraceRow(Message("report.tables.design"), project.name, project.sha256)]
    if project.defaults_sha256:
        rows.append(_TraceRow(Message("report.tables.defaults"), None, project.defaults_sha256))
    for report in result.reports:
        name = f"{report.pack.id} {report.pack.version}"
        rows.append(_TraceRow(Message("report.tables.pack"), name, report.pack.sha256))
    rows.append(_TraceRow(Message("report.tables.program"), f"Apoyo {VERSION}", None))
    return ReportTable(Message("report.tables.traceability"), columns, rows)


def _clauses(citations: Iterable[Citation]) -> str:
    return format_clauses({"name": cited.name, "clause": cited.clause} for cited in citations)
