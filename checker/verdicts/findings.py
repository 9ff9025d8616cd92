"""Findings: what a reviewer reports, made from the verdicts that do not pass.

One fault breaks many rules, so the verdicts of each element are grouped by their cause (`causes`),
and each group gets one sentence and one mend (`finding_sentences`). Start at `findings_of`.
`checker.reports.outline` arranges the findings for printing.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, zip_longest
from typing import Any, Literal, NamedTuple

import numpy as np

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import quote
from checker.common.unread import Unread
from checker.network.doubts import listed_briefly
from checker.network.table import NO_ROW
from checker.verdicts.causes import CauseGroup, OpenVerdict, PackCauses, group_by_rule
from checker.verdicts.doubts import WaitingVerdicts, located_words, other_missing_fields
from checker.verdicts.elements import Element, VerdictKind
from checker.verdicts.finding_sentences import CauseWriter, FindingWords, PlainWriter
from checker.verdicts.legend import Json, legend
from checker.verdicts.questions import Questions
from checker.verdicts.result import UNREAD_RULE, Report, Verdict
from checker.verdicts.severity import blocks_approval, severity_key
from checker.verdicts.status import WORST_FIRST, Status
from checker.verdicts.wording import capitalised

_ByStatus = dict[Status, list[OpenVerdict]]

_TEXT_CAUSE = f"{UNREAD_RULE} "
"""The start of the cause of an unread text. Each text has its own, so no summary folds them."""
_MOST_NAMED = 6
"""How many elements a finding names, where it speaks of many."""


class Finding(NamedTuple):
    """One fault of one element, in one language. The fields are the keys of its JSON."""

    element: str
    kind: VerdictKind | Literal["project"]
    """A warning about the norm or about our own assumption is of the whole `project`."""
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
    limits_from: tuple[str | None, ...] = ()
    """For each of its `rules`, the `limit_from` of that rule's worst verdict."""

    @property
    def cited(self) -> list[tuple[str, str | None]]:
        """Each of its rules, with the figure whose clauses are cited in its place, if any."""
        return list(zip_longest(self.rules, self.limits_from))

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
    open_verdicts = _open_verdicts(report)
    for by_status in _by_element(open_verdicts.of_elements):
        findings += writer.element_findings(by_status)
    findings += writer.project_findings()
    findings += writer.unread_input_findings(open_verdicts.waiting)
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
        self._questions = Questions(report)
        self._general_warnings: list[OpenVerdict] = []
        self._cause_writer = CauseWriter(report, self._causes, language)
        self._plain_writer = PlainWriter(legend(report, language), language)

    def element_findings(self, by_status: _ByStatus) -> Iterator[Finding]:
        """The findings of one element, from its open verdicts."""
        questions = self._questions.take_from(by_status)
        for group in self._cause_groups(by_status, list(chain.from_iterable(questions.values()))):
            yield _finding(group, self._wording(group), self._existing)

        for name, verdicts in questions.items():
            question = self._report.pack.definition.questions[name]
            text = self._questions.unread_text(question, verdicts[0].verdict)
            wording = self._plain_writer.question(question, verdicts, text)
            yield _finding(CauseGroup(f"question {name}", verdicts), wording, self._existing)

        failed_step = self._failed_step(by_status.get("error", []))
        for group, wording in _unchecked_groups(by_status, self._plain_writer, failed_step):
            yield _finding(group, wording, self._existing)

    def project_findings(self) -> Iterator[Finding]:
        """One finding for each cause of the general warnings that `element_findings` set aside."""
        for group in self._causes.by_own_cause(self._general_warnings).values():
            worst = min(group.own, key=lambda one: severity_key(one.verdict))
            wording = self._wording(CauseGroup(group.cause, [worst]))
            finding = _finding(group, wording, self._existing)
            elements = [one.verdict.element for one in group.own]
            yield finding._replace(
                element=Message("findings.whole_project")(self._language),
                kind="project",
                structures=(),
                text=_said_once(finding, elements)(self._language),
                existing=False,
            )

    def unread_input_findings(self, waiting: dict[int, "_Waiting"]) -> Iterator[Finding]:
        """One finding for each column, sheet, layer or text that was not read.

        That of a text also holds the verdicts that are `waiting` for it.
        """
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
            if unread.kind == "value":
                finding = self._of_text(finding, unread, waiting[number - first_number])
            yield finding

    def _of_text(self, finding: Finding, unread: Unread, waiting: "_Waiting") -> Finding:
        """The finding of an unread text, with where it stands and what waits for it."""
        words = located_words(unread)
        labels = [*waiting.structures, *waiting.wires]
        if labels:
            words += Message("doubts.waiting_for_it", elements=listed_briefly(labels, _MOST_NAMED))
        return finding._replace(
            cause=f"{_TEXT_CAUSE}{unread.about} {unread.name}",
            text=words(self._language),
            structures=tuple(waiting.structures),
            verdicts=(*finding.verdicts, *waiting.numbers),
        )

    def _wording(self, group: CauseGroup) -> FindingWords:
        if group.cause in self._causes.declared:
            return self._cause_writer.wording(group)
        return self._plain_writer.broken_rule(group.own)

    def _cause_groups(self, by_status: _ByStatus, questions: list[OpenVerdict]) -> list[CauseGroup]:
        """An element's failures by cause, and then the warnings that say something new."""
        failures = []
        if "fail" in by_status:
            failures = self._causes.group(by_status["fail"])
        warnings = by_status.get("warning")
        if not warnings:
            return failures
        if failures or questions:
            over_limit = [*failures, *self._causes.by_own_cause(questions).values()]
            warnings = self._causes.without_repeats(warnings, over_limit)
        self._general_warnings += [one for one in warnings if one.is_general]
        return failures + self._causes.group(one for one in warnings if not one.is_general)

    def _failed_step(self, errors: list[OpenVerdict]) -> Text | None:
        """Where a calculation first gave out, unless that was in the check itself."""
        for error in errors:
            for failure in self._report.sheet.assumptions.failures(error.assumption_bits):
                return failure.title
        return None


def _said_once(worst: Finding, elements: list[str]) -> Message:
    """A general warning: its title, where it holds, and the sentence of its worst element."""
    distinct = list(dict.fromkeys(elements))
    if len(distinct) == 1:
        return Message("findings.general_at_one", title=worst.title, text=worst.text)
    names = listed_briefly(distinct, _MOST_NAMED)
    return Message(
        "findings.general_at_many", title=worst.title, n=len(distinct), names=names, text=worst.text
    )


def _is_open(status: Status, *, advisory: bool) -> bool:
    """Whether a verdict belongs in a finding."""
    return status == "warning" or blocks_approval(status, advisory=advisory)


@dataclass
class _Waiting:
    """The verdicts that are withheld until one text is settled. The dicts are ordered sets."""

    numbers: list[int] = field(default_factory=list)
    structures: dict[str, None] = field(default_factory=dict)
    wires: dict[str, None] = field(default_factory=dict)
    """The labels of the spans and the sections."""

    def add(self, number: int, element: Element) -> None:
        self.numbers.append(number)
        if element.route is None:
            self.structures[element.structures[0]] = None
        else:
            self.wires[element.label] = None


class _OpenVerdicts(NamedTuple):
    """The verdicts that belong in a finding."""

    of_elements: list[OpenVerdict]
    waiting: dict[int, _Waiting]
    """Those that belong with an unread text, by its place among the unread inputs."""


def _open_verdicts(report: Report) -> _OpenVerdicts:
    """They are picked on arrays, since most verdicts pass."""
    found = _OpenVerdicts([], defaultdict(_Waiting))
    waiting_verdicts = WaitingVerdicts(report)
    first_number = 0
    for rule, verdicts in report.by_rule.items():
        advisory = report.only_advises(rule)
        is_open_status = np.array([_is_open(status, advisory=advisory) for status in WORST_FIRST])
        chosen = np.flatnonzero(is_open_status[verdicts.status])
        if report.doubts and len(chosen):
            awaited = waiting_verdicts.inputs_awaited(verdicts)
            elements = report.elements.of(verdicts.kind)
            for place in chosen[awaited[chosen] != NO_ROW].tolist():
                element = elements[verdicts.element[place]]
                found.waiting[int(awaited[place])].add(first_number + place, element)
            chosen = chosen[awaited[chosen] == NO_ROW]
        if len(chosen):
            found.of_elements.extend(
                map(
                    OpenVerdict,
                    (first_number + chosen).tolist(),
                    report.verdicts(rule, chosen),
                    verdicts.row[chosen].tolist(),
                    verdicts.element[chosen].tolist(),
                    [verdicts.assumption_bits[place] for place in chosen.tolist()],
                    verdicts.is_general[chosen].tolist(),
                )
            )
        first_number += len(verdicts.row)
    return found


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
        missing = open_verdict.verdict.missing
        fields.update(other_missing_fields(missing) or missing)
    return sorted(fields)


def _finding(group: CauseGroup, wording: FindingWords, existing: frozenset[str]) -> Finding:
    """The finding of a group. `existing` holds the ids of the structures that already stand."""
    verdicts = sorted(group.all_verdicts(), key=lambda one: severity_key(one.verdict))
    worst = verdicts[0].verdict
    limit_of_rule = {one.verdict.rule: one.verdict.limit_from for one in reversed(verdicts)}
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
        limits_from=tuple(limit_of_rule.get(rule) for rule in wording.rules),
    )


def _highest_utilisation(worst_first: list[OpenVerdict]) -> float | None:
    worst = worst_first[0].verdict
    if worst.status == "fail" and worst.limit and worst.utilisation is None:
        return math.inf  # It is past any ratio: an unstable pole, or a wire on the ground.
    ratios = [one.verdict.utilisation for one in worst_first if one.verdict.utilisation is not None]
    return max(ratios, default=None)


def _in_order(findings: Iterable[Finding]) -> Findings:
    ordered = Findings(blocking=[], advice=[])
    for finding in sorted(findings, key=_place_in_report):
        if finding.status == "warning":
            ordered.advice.append(finding)
        else:
            ordered.blocking.append(finding)
    return ordered


def _place_in_report(finding: Finding) -> tuple[object, ...]:
    """Of findings that are as grave, those of unread texts come first."""
    return finding_order(finding), not finding.cause.startswith(_TEXT_CAUSE), finding.verdicts


def _read_finding(stored: Json) -> Finding:
    fields: dict[str, Any] = {}
    for name in stored.keys() & Finding._fields:
        value = stored[name]
        fields[name] = tuple(value) if isinstance(value, list) else value
    return Finding(**fields)


def _findings_from_stored_verdicts(report: Json, language: Language) -> Findings:
    """The first release stored no findings, so each rule that does not pass becomes one."""
    open_verdicts = []
    for number, stored in enumerate(report["verdicts"]):
        if _is_open(stored["status"], advisory=report["rules"][stored["rule"]]["advisory"]):
            open_verdicts.append(OpenVerdict(number, Verdict.from_json(stored)))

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
