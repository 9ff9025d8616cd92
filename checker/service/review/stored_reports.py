"""A stored report, parsed once and kept in the shape that the pages read."""

import threading
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from sys import intern
from typing import Any

import orjson

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.schema import fold
from checker.reports.outline import FindingGroup, group_findings
from checker.reports.view import NumberedVerdict
from checker.service.refusals import NotFoundError
from checker.service.store.blobs import get_output
from checker.service.store.database import Store
from checker.service.store.tables import Check, Submission
from checker.service.submissions.archive import require_done
from checker.verdicts.findings import Finding, findings_in
from checker.verdicts.severity import blocks_approval, severity_key
from checker.verdicts.wording import hypothesis_name

_BULK = ("verdicts", "sections", "spans", "structures", "findings", "advice")


@dataclass(frozen=True)
class ReportView:
    summary: dict[str, Any]
    """The report's JSON without its long lists."""
    design: dict[str, Any]
    """What the result tells of the design and of how it was read."""
    rows: list[NumberedVerdict]
    section_of: dict[str, str]
    """The label of each span's section."""
    findings: list[Finding]
    """What stops the design. A finding's number is its place here, in either language."""
    advice: list[Finding]
    language: Language

    @property
    def notes(self) -> list[str]:
        return list(self.design["notes"])

    def finding(self, number: int) -> Finding:
        if not 0 <= number < len(self.findings):
            raise NotFoundError.because(Message("review.no_finding"))
        return self.findings[number]

    def finding_of(self, verdict: int) -> int | None:
        return self._finding_numbers.get(verdict)

    @cached_property
    def _finding_numbers(self) -> dict[int, int]:
        return {verdict: n for n, found in enumerate(self.findings) for verdict in found.verdicts}

    def told_in(self, verdict: int) -> Finding | None:
        """The finding or the warning that a verdict is told in."""
        number = self.finding_of(verdict)
        return self._advice_on.get(verdict) if number is None else self.findings[number]

    @cached_property
    def _advice_on(self) -> dict[int, Finding]:
        return {verdict: advice for advice in self.advice for verdict in advice.verdicts}

    def leading(self, finding: Finding) -> NumberedVerdict:
        """The verdict whose figures its sentence gives."""
        rows = [self.rows[number] for number in finding.verdicts]
        return next((row for row in rows if row.rule == finding.rules[0]), rows[0])

    @cached_property
    def folds(self) -> list[FindingGroup]:
        return group_findings(self.findings)

    @cached_property
    def advice_folds(self) -> list[FindingGroup]:
        return group_findings(self.advice)

    @cached_property
    def existing(self) -> frozenset[str]:
        return frozenset(self.summary.get("existing", ()))

    @cached_property
    def by_key(self) -> dict[tuple[object, ...], NumberedVerdict]:
        return {row.key: row for row in self.rows}

    def under(self, hypothesis: str | None) -> str:
        return hypothesis_name(hypothesis, self.language, self.summary.get("hypotheses"))

    def row(self, number: int) -> NumberedVerdict:
        if not 0 <= number < len(self.rows):
            raise NotFoundError.because(Message("review.no_verdict"))
        return self.rows[number]

    @property
    def rules(self) -> dict[str, dict[str, Any]]:
        rules: dict[str, dict[str, Any]] = self.summary["rules"]
        return rules

    def title(self, rule: str) -> str:
        return str(self.rules[rule]["title"])

    @cached_property
    def gravest_first(self) -> list[NumberedVerdict]:
        return sorted(self.rows, key=lambda row: row.gravity)

    @cached_property
    def blocking(self) -> list[NumberedVerdict]:
        """The verdicts that keep the report from passing, gravest first."""
        return [row for row in self.gravest_first if self.blocks(row)]

    def blocks(self, row: NumberedVerdict) -> bool:
        return blocks_approval(row.status, advisory=self.rules[row.rule]["advisory"])

    @cached_property
    def has_passes(self) -> bool:
        rules = self.rules.values()
        return any(rule["counts"].get("pass") for rule in rules if not rule["advisory"])

    @cached_property
    def worst_by_rule(self) -> dict[str, NumberedVerdict]:
        return {row.rule: row for row in reversed(self.gravest_first)}

    @property
    def most_used(self) -> list[NumberedVerdict]:
        """Of the binding rules, and under a load."""
        worst = sorted(self.worst_by_rule.values(), key=severity_key)
        return [row for row in worst if row.hypothesis and not self.rules[row.rule]["advisory"]]

    @cached_property
    def worst_by_element(self) -> dict[str, NumberedVerdict]:
        """Leaves out an advisory rule that lacks data, which says nothing of the element."""
        telling = (
            r for r in self.gravest_first[::-1] if r.status != "missing_data" or self.blocks(r)
        )
        return {row.element: row for row in telling}

    def matching(
        self, rule: str, place: str, words: str, cause: str = ""
    ) -> Iterable[NumberedVerdict]:
        """A structure comes with its guys and spans, and a span with its section."""
        rows: Iterable[NumberedVerdict] = self.gravest_first
        if rule:
            rows = (row for row in rows if row.rule == rule)
        if cause:
            told = (f for f in (*self.findings, *self.advice) if f.cause == cause)
            numbers = {number for finding in told for number in finding.verdicts}
            rows = (row for row in rows if row.number in numbers)
        if place:
            labels = place, self.section_of.get(place)
            rows = (row for row in rows if place in row.structures or row.element in labels)
        if wanted := fold(words).strip():
            names = {name for name, folded in self._folded_elements.items() if wanted in folded}
            rules = {r for r in self.rules if wanted in fold(f"{r} {self.title(r)}")}
            rows = (row for row in rows if row.element in names or row.rule in rules)
        return rows

    @cached_property
    def _folded_elements(self) -> dict[str, str]:
        return {name: fold(name) for name in {row.element for row in self.rows}}


def check_at(submission: Submission, position: int) -> Check:
    require_done(submission)
    if not 0 <= position < len(submission.checks):
        raise NotFoundError.because(Message("review.no_pack"))
    return submission.checks[position]


def stored_report(store: Store, check: Check, language: Language) -> ReportView:
    with _turn_at(check.job_id):
        return _parsed(store, check.job_id, language)


@lru_cache(maxsize=256)
def _turn_at(_job_id: str) -> threading.Lock:
    """Pages that ask together for one report wait for one parsing of it, and for no other."""
    return threading.Lock()


@lru_cache(maxsize=12)
def _parsed(store: Store, job_id: str, language: Language) -> ReportView:
    with store.reading() as session:
        header = orjson.loads(get_output(session, job_id, f"header.{language}"))
        report = orjson.loads(get_output(session, job_id, f"report.{language}"))
    rows = [
        NumberedVerdict(
            number,
            intern(v["rule"]),
            intern(v["element"]),
            tuple(map(intern, v["structures"])),
            v["hypothesis"] and intern(v["hypothesis"]),
            intern(v["kind"]),
            v["route"],
            v["status"],
            v["demand"],
            v["limit"],
            v["unit"] and intern(v["unit"]),
            v["utilisation"],
            intern(v["basis"]),
            tuple(v["assumptions"]),
            tuple(v["missing"]),
        )
        for number, v in enumerate(report["verdicts"])
    ]
    summary = {key: value for key, value in report.items() if key not in _BULK}
    sections = dict(_sections_of(report))
    found = findings_in(report, language)
    return ReportView(summary, header["design"], rows, sections, *found, language)


def _sections_of(report: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """Spans and sections both run in the order of their routes."""
    spans = iter(report["spans"])
    for section in report["sections"]:
        label = "{route}/{from}..{to}".format_map(section)
        for span in spans:
            yield "{route}/{from}-{to}".format_map(span), label
            if span["to"] == section["to"]:
                break
