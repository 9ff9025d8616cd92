"""The verdicts, and what they rest on."""

from collections.abc import Iterable
from functools import cache

import numpy as np

from checker.catalog.sources import source_text
from checker.common.basis import BASIS_NAMES
from checker.common.language import LANGUAGES, Text, verbatim
from checker.common.messages import Message
from checker.common.version import VERSION
from checker.reports.summary import EXISTING, UNCERTIFIED
from checker.reports.tables import table as of
from checker.reports.tables.table import Cell, ReportTable, clauses, number, words
from checker.verdicts.legend import UNREAD_TITLE, citations_json
from checker.verdicts.number_format import format_demand_and_limit
from checker.verdicts.result import UNREAD_RULE, Report, Result, Verdict
from checker.verdicts.severity import severity_key
from checker.verdicts.status import WORST_FIRST
from checker.verdicts.wording import AUTHORITIES, STATUS_NAMES, assumed_value, authority_line

DISCLAIMER = UNCERTIFIED + Message("report.tables.report_does_not_replace")
PACK = words(Message("report.tables.pack"))
RULE = words(Message("report.tables.rule"))
_WHO_ASKS = words(Message("report.tables.who_asks"))
_FIGURES = (
    number(Message("report.tables.demand")),
    number(Message("report.tables.limit")),
    of.UNIT,
    of.USE,
)
_MARGIN = words(Message("report.tables.rests_assumption"))
_LACKS = words(Message("report.tables.missing_fields"))


def outcomes(result: Result) -> ReportTable:
    shown = [s for s in WORST_FIRST if any(report.counts[s] for report in result.reports)]
    columns = [PACK, of.NAME, of.VERDICT, *(of.ReportColumn(STATUS_NAMES[s], "", 0) for s in shown)]
    rows: list[list[Cell]] = [
        [r.pack.id, r.pack.title, STATUS_NAMES[r.status], *(r.counts[s] for s in shown)]
        for r in result.reports
    ]
    return ReportTable(Message("report.tables.summary"), columns, rows, note=DISCLAIMER)


def provenance(result: Result) -> ReportTable:
    project = result.project
    rows: list[list[Cell]] = [[Message("report.tables.design"), project.name, project.sha256]]
    if project.defaults_sha256:
        rows.append([Message("report.tables.defaults"), None, project.defaults_sha256])
    rows += [[PACK.heading, f"{r.pack.id} {r.pack.version}", r.pack.sha256] for r in result.reports]
    rows.append([Message("report.tables.program"), f"Apoyo {VERSION}", None])
    columns = [
        words(Message("report.tables.item")),
        of.NAME,
        words(Message("report.tables.sha_256")),
    ]
    return ReportTable(Message("report.tables.traceability"), columns, rows)


def checks(report: Report, *, with_clause: bool = False) -> ReportTable:
    """Each rule that gave verdicts, with the gravest of them."""
    ranked = []
    for name, found in report.by_rule.items():
        if len(found.row):
            rule = report.pack.definition.rules[name]
            worst = np.lexsort((-np.nan_to_num(found.utilisation), found.status))[0]
            status = WORST_FIRST[found.status[worst]]
            row: list[Cell] = [
                STATUS_NAMES[status],
                rule.title,
                *[clauses(report.pack.citations(rule))] * with_clause,
                found.counts["pass"],
                len(found.row),
                report.elements.of(found.kind)[found.element[worst]].label,
                100 * float(found.utilisation[worst]),
                _asked(report, name),
            ]
            ranked.append((found.status[worst], row))
    counts = (
        number(Message("report.tables.passed"), "", 0),
        number(Message("report.tables.of"), "", 0),
    )
    columns = [of.VERDICT, of.CHECK, *[of.CLAUSE] * with_clause, *counts]
    columns += [words(Message("report.tables.worst")), of.USE, _WHO_ASKS]
    rows = [row for _, row in sorted(ranked, key=lambda entry: entry[0])]
    return ReportTable(Message("report.tables.checks"), columns, rows)


def _asked(report: Report, name: str) -> Text:
    pack = report.pack
    cited = citations_json(pack.citations(pack.definition.rules[name]), "en")
    rule = {"authority": pack.authority_of(name), "citations": cited}
    return Text(*(authority_line([rule], language) for language in LANGUAGES))


def verdict_details(report: Report, marked: Iterable[tuple[Verdict, str | None]]) -> ReportTable:
    """Verdicts for a page, each with what could flip it."""
    columns = [of.ELEMENT, of.CHECK, of.HYPOTHESIS, *_FIGURES, _LACKS, _MARGIN]
    rows: list[list[Cell]] = [
        [
            *(v.element, report.pack.definition.rules[v.rule].title, report.name_of(v.hypothesis)),
            *(
                format_demand_and_limit(v.demand, v.limit, v.unit, v.status)
                if v.limit is not None
                else (None,) * 2
            ),
            *(v.unit, _use(v), ", ".join(v.missing), mark),
        ]
        for v, mark in marked
    ]
    return ReportTable(Message("report.tables.verdicts"), columns, rows, grouped=1)


def verdicts(report: Report) -> ReportTable:
    pack = report.pack
    told: dict[str, tuple[Text, Message, str]] = {
        name: (rule.title, AUTHORITIES[pack.authority_of(name)], clauses(pack.citations(rule)))
        for name, rule in pack.definition.rules.items()
    } | {UNREAD_RULE: (UNREAD_TITLE, AUTHORITIES["apoyo"], "")}
    name_of, existing = cache(report.name_of), set(report.existing)
    columns = [of.VERDICT, RULE, of.CHECK, of.ELEMENT, of.HYPOTHESIS, *_FIGURES, of.BASIS, _LACKS]
    rows = [
        (
            *(STATUS_NAMES[v.status], v.rule, told[v.rule][0], v.element, name_of(v.hypothesis)),
            *(v.demand, v.limit, v.unit, _use(v), BASIS_NAMES[v.basis], ", ".join(v.missing)),
            *(told[v.rule][2], told[v.rule][1]),
            EXISTING if v.kind in ("structure", "guy") and v.structures[0] in existing else None,
        )
        for v in sorted(report.every_verdict(), key=lambda v: (severity_key(v), v.rule))
    ]
    return ReportTable(
        Message("report.tables.verdicts"), [*columns, of.CLAUSE, _WHO_ASKS, of.NOTE], rows
    )


def _use(verdict: Verdict) -> float | None:
    return None if verdict.utilisation is None else 100 * verdict.utilisation


def missing(report: Report) -> ReportTable:
    rows: list[list[Cell]] = [[ground.title, ground.id] for ground in report.missing]
    columns = [words(Message("report.tables.item")), words(Message("report.tables.field_design"))]
    return ReportTable(Message("report.tables.missing_data"), columns, rows)


def assumptions(report: Report) -> ReportTable:
    rows: list[list[Cell]] = []
    for ground in report.assumptions:
        basis = BASIS_NAMES[ground.basis]
        basis = (
            Message("report.tables.by_default", basis=basis) if ground.kind == "default" else basis
        )
        source = source_text(clauses(ground.citations))
        if ground.note:
            source = source + verbatim(". ") + ground.note if ground.citations else ground.note
        row: list[Cell] = [ground.title, ground.value and assumed_value(ground.value)]
        if (row := [*row, basis, source]) not in rows:  # several states may share a figure
            rows.append(row)
    origin = words(Message("report.tables.source_and_note"))
    columns = [
        words(Message("report.tables.item")),
        words(Message("report.tables.value")),
        of.BASIS,
        origin,
    ]
    note = Message("report.tables.verdicts_defaults")
    return ReportTable(Message("report.tables.assumptions"), columns, rows, note=note)


def not_checked(report: Report) -> ReportTable:
    pack = report.pack
    rows: list[list[Cell]] = [
        [rule.title, clauses(pack.citations(rule)), Message("report.tables.undeclared", n=count)]
        for name, rule in pack.definition.rules.items()
        if (count := report.by_rule[name].undeclared)
    ]
    rows += [
        [entry.title, clauses(pack.citations(entry)), entry.reason]
        for entry in pack.definition.not_checked.values()
    ]
    columns = [of.CHECK, of.CLAUSE, words(Message("report.tables.reason"))]
    return ReportTable(Message("report.tables.not_checked"), columns, rows)


def sources(report: Report) -> ReportTable:
    rows: list[list[Cell]] = [
        [source.short or name, source.title, BASIS_NAMES[source.basis], source.note]
        for name, source in report.pack.definition.sources.items()
    ]
    columns = [of.NAME, words(Message("report.tables.document")), of.BASIS, of.NOTE]
    return ReportTable(Message("report.tables.sources"), columns, rows)
