"""Findings: what a reviewer reports, made from the verdicts that do not pass.

One fault breaks many rules, so the verdicts of each element are grouped by their cause (`causes`),
and each group gets one sentence and one mend (`finding_sentences`). Start at `findings_of`.
`checker.reports.outline` arranges the findings for printing.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from checker.common.language import Language, Text
from checker.common.problems import quote
from checker.verdicts.causes import CauseGroup, OpenVerdict, PackCauses, group_by_rule
from checker.verdicts.elements import VerdictKind
from checker.verdicts.finding_sentences import CauseWriter, FindingWords, PlainWriter
from checker.verdicts.legend import Json, legend
from checker.verdicts.result import UNREAD_RULE, Report, Verdict
from checker.verdicts.severity import blocks_approval, severity_key
from checker.verdicts.status import WORST_FIRST, Status
from checker.verdicts.wording import capitalised

_ByStatus = dict[Status, list[OpenVerdict]]


class Finding(NamedTuple):
    """One fault of one element, in one language. The fields are the keys of its JSON."""

    element: str
    kind: VerdictKind
    structures: tuple[str, ...]
    status: Status
    cause: str
    """The same for like findings on other elements, as is the `title`."""
    title: str
    text: str
    """What is wrong, beginning with the element's name."""
    mend: str | None
    rules: tuple[str, ...]
    """The rules that its text speaks of, the leading one first."""
    verdicts: tuple[int, ...]
    """Places in the report's list of verdicts, the worst first."""
    utilisation: float | None
    existing: bool
    """Whether it is on a structure that already stands."""

    @property
    def sentence(self) -> str:
        """Its text without the element's name."""
        return self.text.removeprefix(f"{self.element}: ")


class Findings(NamedTuple):
    """All the findings of one report, in the order of `finding_order`."""

    blocking: list[Finding]
    """Every verdict that stops the design is in exactly one of these."""
    advice: list[Finding]
    """The warnings that no finding on their element accounts for."""


def findings_of(report: Report, language: Language) -> Findings:
    """The findings of a report that has just been evaluated."""
    writer = _FindingWriter(report, language)
    findings: list[Finding] = []
    for by_status in _by_element(_open_verdicts(report)):
        findings += writer.element_findings(by_status)
    findings += writer.unread_input_findings()
    return _in_order(findings)


def stored_findings(report: Json, language: Language) -> Findings:
    """The findings of a report's JSON, whichever release wrote it."""
    if "findings" not in report:
        return _findings_from_stored_verdicts(report, language)
    return Findings(
        blocking=[_read_finding(stored) for stored in report["findings"]],
        advice=[_read_finding(stored) for stored in report["advice"]],
    )


def finding_order(finding: Finding) -> tuple[bool, int, float]:
    """A sort key: new work before existing structures, then the worst status and highest use.

    A finding with no figure, such as a pole that is not earthed, follows the overloaded ones.
    """
    return finding.existing, WORST_FIRST.index(finding.status), -(finding.utilisation or 0)


class _FindingWriter:
    """Makes the findings of one evaluated report."""

    def __init__(self, report: Report, language: Language) -> None:
        self._report = report
        self._language = language
        self._existing = frozenset(report.existing)
        self._causes = PackCauses(report)
        self._cause_writer = CauseWriter(report, self._causes, language)
        self._plain_writer = PlainWriter(legend(report, language), language)

    def element_findings(self, by_status: _ByStatus) -> Iterator[Finding]:
        """The findings of one element, from its open verdicts."""
        for group in self._cause_groups(by_status):
            if group.cause in self._causes.declared:
                wording = self._cause_writer.wording(group)
            else:
                wording = self._plain_writer.broken_rule(group.own)
            yield _finding(group, wording, self._existing)

        failed_step = self._failed_step(by_status.get("error", []))
        for group, wording in _unchecked_groups(by_status, self._plain_writer, failed_step):
            yield _finding(group, wording, self._existing)

    def unread_input_findings(self) -> Iterator[Finding]:
        """One finding for each column, sheet or layer that was not read, in the reader's words."""
        report = self._report
        # Their verdicts follow all those of the pack's rules.
        first_number = sum(len(verdicts.row) for verdicts in report.by_rule.values())
        pairs = zip(report.unread, report.unread_inputs, strict=True)
        for number, (verdict, unread) in enumerate(pairs, first_number):
            title = self._plain_writer.rule_title(UNREAD_RULE)
            wording = FindingWords(title, unread.words(self._language), None, [UNREAD_RULE])
            group = CauseGroup(UNREAD_RULE, [OpenVerdict(number, verdict)])
            finding = _finding(group, wording, self._existing)
            if quote(unread.name) in wording.sentence:
                # The sentence names the column already, so the name need not lead it too.
                finding = finding._replace(text=capitalised(unread.words)(self._language))
            yield finding

    def _cause_groups(self, by_status: _ByStatus) -> list[CauseGroup]:
        """An element's failures by cause, and then the warnings that add something to them."""
        failures = []
        if "fail" in by_status:
            failures = self._causes.group(by_status["fail"])
        warnings = by_status.get("warning")
        if not warnings:
            return failures
        if failures:
            warnings = self._causes.without_repeats(warnings, failures)
        return failures + self._causes.group(warnings)

    def _failed_step(self, errors: list[OpenVerdict]) -> Text | None:
        """Where a calculation first gave out, unless that was in the check itself."""
        for error in errors:
            for failure in self._report.sheet.assumptions.failures(error.assumption_bits):
                return failure.title
        return None


def _is_open(status: Status, *, advisory: bool) -> bool:
    """Whether a verdict belongs in a finding."""
    return status == "warning" or blocks_approval(status, advisory=advisory)


def _open_verdicts(report: Report) -> Iterator[OpenVerdict]:
    """The verdicts that belong in a finding. They are picked on arrays, since most pass."""
    first_number = 0
    for rule, verdicts in report.by_rule.items():
        advisory = report.only_advises(rule)
        is_open_status = np.array([_is_open(status, advisory=advisory) for status in WORST_FIRST])
        chosen = np.flatnonzero(is_open_status[verdicts.status])
        if len(chosen):
            yield from map(
                OpenVerdict,
                (first_number + chosen).tolist(),
                report.verdicts(rule, chosen),
                verdicts.row[chosen].tolist(),
                verdicts.element[chosen].tolist(),
                [verdicts.assumption_bits[place] for place in chosen.tolist()],
            )
        first_number += len(verdicts.row)


def _by_element(open_verdicts: Iterable[OpenVerdict]) -> Iterable[_ByStatus]:
    """For each element that has open verdicts, those verdicts by status."""
    elements: dict[tuple[str, str], _ByStatus] = defaultdict(dict)
    for open_verdict in open_verdicts:
        verdict = open_verdict.verdict
        elements[verdict.kind, verdict.element].setdefault(verdict.status, []).append(open_verdict)
    return elements.values()


def _unchecked_groups(
    by_status: _ByStatus, writer: PlainWriter, failed_step: Text | None = None
) -> Iterator[tuple[CauseGroup, FindingWords]]:
    """One group for all that an element lacks, and one for all its failed calculations."""
    for status, verdicts in by_status.items():
        if status not in ("missing_data", "error"):
            continue
        fields = _missing_fields(verdicts)
        # Elements that lack the same fields get the same cause, and so share a line in a summary.
        group = CauseGroup(" ".join([status, *fields]), verdicts)
        if status == "missing_data":
            yield group, writer.missing_data(verdicts, fields)
        else:
            yield group, writer.failed_calculation(verdicts, fields, failed_step)


def _missing_fields(verdicts: list[OpenVerdict]) -> list[str]:
    fields: set[str] = set()
    for open_verdict in verdicts:
        fields.update(open_verdict.verdict.missing)
    return sorted(fields)


def _finding(group: CauseGroup, wording: FindingWords, existing: frozenset[str]) -> Finding:
    """The finding of a group. `existing` holds the ids of the structures that already stand."""
    verdicts = sorted(group.all_verdicts(), key=lambda one: severity_key(one.verdict))
    worst = verdicts[0].verdict
    return Finding(
        element=worst.element,
        kind=worst.kind,
        structures=tuple(worst.structures),
        status=worst.status,
        cause=group.cause,
        title=wording.title,
        text=f"{worst.element}: {wording.sentence}",
        mend=wording.mend,
        rules=tuple(wording.rules),
        verdicts=tuple(one.number for one in verdicts),
        utilisation=_highest_utilisation(verdicts),
        # A span is never existing: the wires between two old poles may well be new.
        existing=worst.kind in ("structure", "guy") and worst.structures[0] in existing,
    )


def _highest_utilisation(worst_first: list[OpenVerdict]) -> float | None:
    worst = worst_first[0].verdict
    if worst.status == "fail" and worst.limit and worst.utilisation is None:
        return math.inf  # It is past any ratio: an unstable pole, or a wire on the ground.
    ratios = [one.verdict.utilisation for one in worst_first if one.verdict.utilisation is not None]
    return max(ratios, default=None)


def _in_order(findings: Iterable[Finding]) -> Findings:
    ordered = Findings(blocking=[], advice=[])
    for finding in sorted(findings, key=lambda one: (finding_order(one), one.verdicts)):
        if finding.status == "warning":
            ordered.advice.append(finding)
        else:
            ordered.blocking.append(finding)
    return ordered


def _read_finding(stored: Json) -> Finding:
    fields = []
    for name in Finding._fields:
        value = stored[name]
        fields.append(tuple(value) if isinstance(value, list) else value)
    return Finding._make(fields)


def _findings_from_stored_verdicts(report: Json, language: Language) -> Findings:
    """The first release stored no findings, so each rule that does not pass becomes one."""
    open_verdicts = []
    for number, stored in enumerate(report["verdicts"]):
        if _is_open(stored["status"], advisory=report["rules"][stored["rule"]]["advisory"]):
            verdict = Verdict._make(stored[name] for name in Verdict._fields)
            open_verdicts.append(OpenVerdict(number, verdict))

    writer = PlainWriter(report, language)
    findings = []
    for by_status in _by_element(open_verdicts):
        failures = group_by_rule(by_status.get("fail", []))
        warnings = group_by_rule(by_status.get("warning", []))
        for group in failures + warnings:
            findings.append(_finding(group, writer.broken_rule(group.own), frozenset()))
        for group, wording in _unchecked_groups(by_status, writer):
            findings.append(_finding(group, wording, frozenset()))
    return _in_order(findings)
