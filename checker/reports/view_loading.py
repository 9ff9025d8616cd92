"""Makes the view of a result, from one that was just evaluated or from its stored JSON.

Both ways read the same JSON keys, so a result prints alike from this process and from the service.
Only the verdicts come differently: those of a fresh result stay as arrays until they are asked for.

Stored results are never rewritten. So a key that an earlier release did not write is read here
with a default, and nowhere else does anyone need to know.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from sys import intern

import numpy as np

from checker.common.language import Language
from checker.network.table import Rows
from checker.reports.json_result import Json, design_json, report_summary
from checker.reports.view import (
    AssumptionView,
    CheckScope,
    DesignView,
    NotCheckedView,
    NumberedVerdict,
    PackView,
    ReportView,
    ResultView,
    RuleView,
    VerdictSource,
)
from checker.verdicts.findings import Findings, findings_of, stored_findings
from checker.verdicts.result import Report, Result, RuleVerdicts
from checker.verdicts.status import WORST_FIRST
from checker.verdicts.wording import RuleAuthority

_PASS = WORST_FIRST.index("pass")

# Before 0.3 a result stored only the words of its notes, and these marked a warning.
_OLD_WARNING_MARKS = ("ATENCIÓN: ", "WARNING: ")


def view_of(result: Result, language: Language) -> ResultView:
    """The view of a result that was evaluated in this process."""
    design = design_json(result.project, language)
    reports = []
    for report in result.reports:
        findings = findings_of(report, language)
        summary = report_summary(report, language)
        reports.append(_read_report(design, summary, findings, _FreshVerdicts(report), language))
    return ResultView(language, _read_design(design), reports)


def view_of_json(result: Json) -> ResultView:
    """The view of a whole result's JSON, whichever release wrote it."""
    design = result["design"]
    language = result["language"]
    reports = [report_view_of_json(design, report, language) for report in result["reports"]]
    return ResultView(language, _read_design(design), reports)


def report_view_of_json(design: Json, report: Json, language: Language) -> ReportView:
    """The view of one report, given its JSON and the `design` of its result."""
    verdicts = _StoredVerdicts(_read_verdicts(report), _read_section_of_span(report))
    return _read_report(design, report, stored_findings(report, language), verdicts, language)


def read_scope(design: Json, report: Json) -> CheckScope:
    """What a check left out or filled in. The JSON of a comparison has the same keys."""
    return CheckScope(
        not_reviewed=report.get("not_reviewed", ()),
        existing=report.get("existing", ()),
        ignored=design.get("ignored", ()),
        defaulted=design.get("defaulted", ()),
    )


def _read_design(design: Json) -> DesignView:
    return DesignView(
        name=design["name"],
        notes=design["notes"],
        warnings=_reading_warnings(design),
        is_mapped=design.get("mapped", False),
    )


def _reading_warnings(design: Json) -> list[str]:
    if "diagnostics" in design:
        return [note["text"] for note in design["diagnostics"] if note["severity"] == "warning"]
    return [note for note in design["notes"] if _has_old_warning_mark(note)]


def _has_old_warning_mark(note: str) -> bool:
    return any(mark in note for mark in _OLD_WARNING_MARKS)


def _read_report(
    design: Json, report: Json, findings: Findings, verdicts: VerdictSource, language: Language
) -> ReportView:
    pack = report["pack"]
    return ReportView(
        language=language,
        design=_read_design(design),
        scope=read_scope(design, report),
        pack=PackView(pack["id"], pack["version"], pack["sha256"], pack["title"], pack["note"]),
        status=report["status"],
        counts=report["counts"],
        findings=findings.blocking,
        advice=findings.advice,
        rules={rule_id: _read_rule(rule) for rule_id, rule in report["rules"].items()},
        assumptions=list(map(_read_assumption, report["assumptions"])),
        not_checked=list(map(_read_not_checked, report["not_checked"])),
        only_abnormal=report.get("only_abnormal", ()),
        hypotheses=report.get("hypotheses", {}),
        missing=report["missing"],
        sources=report["sources"],
        verdict_source=verdicts,
    )


def _read_rule(rule: Json) -> RuleView:
    limits_from = {}
    for figure, limit in rule.get("limits_from", {}).items():
        limits_from[figure] = RuleAuthority(limit["authority"], limit["citations"])
    return RuleView(
        title=rule["title"],
        authority=rule.get("authority"),
        citations=rule["citations"],
        advisory=rule["advisory"],
        note=rule["note"],
        counts=rule["counts"],
        undeclared=rule["undeclared"],
        limits_from=limits_from,
    )


def _read_assumption(assumption: Json) -> AssumptionView:
    return AssumptionView(
        id=assumption["id"],
        kind=assumption["kind"],
        title=assumption["title"],
        value=assumption["value"],
        basis=assumption["basis"],
        citations=assumption["citations"],
        note=assumption["note"],
        leading=assumption.get("leading", False),
    )


def _read_not_checked(entry: Json) -> NotCheckedView:
    return NotCheckedView(entry["title"], entry["reason"], entry["citations"])


def _read_verdicts(report: Json) -> list[NumberedVerdict]:
    """The desk keeps these in memory, so the words that repeat among them are interned."""
    verdicts = []
    for number, stored in enumerate(report["verdicts"]):
        verdict = NumberedVerdict(
            number,
            intern(stored["rule"]),
            intern(stored["element"]),
            intern(stored["kind"]),
            stored["route"],
            tuple(map(intern, stored["structures"])),
            stored["hypothesis"] and intern(stored["hypothesis"]),
            stored["status"],
            stored["demand"],
            stored["limit"],
            stored["unit"] and intern(stored["unit"]),
            stored["utilisation"],
            intern(stored["basis"]),
            tuple(stored["assumptions"]),
            tuple(stored["missing"]),
            stored.get("authority") and intern(stored["authority"]),
            stored.get("limit_from"),
        )
        verdicts.append(verdict)
    return verdicts


def _read_section_of_span(report: Json) -> dict[str, str]:
    """Spans and sections both run in the order of their routes, so one pass pairs them."""
    section_of_span = {}
    spans = iter(report["spans"])
    for section in report["sections"]:
        section_label = "{route}/{from}..{to}".format_map(section)
        for span in spans:
            section_of_span["{route}/{from}-{to}".format_map(span)] = section_label
            if span["to"] == section["to"]:
                break
    return section_of_span


@dataclass(frozen=True)
class _StoredVerdicts:
    """The `VerdictSource` of a stored report, which has been read whole."""

    verdicts: list[NumberedVerdict]
    sections: dict[str, str]

    def all_verdicts(self) -> Sequence[NumberedVerdict]:
        return self.verdicts

    def notable_verdicts(self) -> Sequence[NumberedVerdict]:
        return self.verdicts

    def section_of_span(self) -> Mapping[str, str]:
        return self.sections


@dataclass(frozen=True)
class _FreshVerdicts:
    """The `VerdictSource` of an evaluated report, which makes rows of its arrays when asked."""

    report: Report

    def all_verdicts(self) -> Sequence[NumberedVerdict]:
        numbered = enumerate(self.report.every_verdict())
        return [NumberedVerdict(number, *verdict) for number, verdict in numbered]

    def notable_verdicts(self) -> Sequence[NumberedVerdict]:
        return list(self._notable())

    def section_of_span(self) -> Mapping[str, str]:
        spans = self.report.elements.of("span")
        sections = self.report.elements.of("section")
        section_rows = self.report.sheet.rows("span", "section").tolist()
        return {
            span.label: sections[row].label for span, row in zip(spans, section_rows, strict=True)
        }

    def _notable(self) -> Iterator[NumberedVerdict]:
        first_number = 0
        for rule, verdicts in self.report.by_rule.items():
            chosen = _notable_places(verdicts)
            numbers = (first_number + chosen).tolist()
            for number, verdict in zip(numbers, self.report.verdicts(rule, chosen), strict=True):
                yield NumberedVerdict(number, *verdict)
            first_number += len(verdicts.row)
        for number, verdict in enumerate(self.report.unread, first_number):
            yield NumberedVerdict(number, *verdict)


def _notable_places(verdicts: RuleVerdicts) -> Rows:
    """The indexes of a rule's verdicts that do not pass, and of its pass nearest the limit."""
    passes = verdicts.status == _PASS
    is_notable = ~passes
    if passes.any():
        utilisation_of_passes = np.where(passes, np.nan_to_num(verdicts.utilisation), -1)
        is_notable[np.argmax(utilisation_of_passes)] = True
    return np.flatnonzero(is_notable)
