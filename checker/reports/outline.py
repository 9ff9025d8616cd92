"""The outline of findings, which the terminal, the documents, the letter and the desk all print.

A design repeats its faults, so like findings on many elements make one `Observation`: a sentence,
a mend, and who asks for it. A `FindingsOutline` holds the observations that stop the design, in
sections for new work and for existing structures, and then the warnings. Each of the four printers
only sets them in type.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.reports.view import ReportView
from checker.verdicts.findings import Finding, finding_order

FINDINGS_HEADING = Message("summary.findings_heading")
WARNINGS_HEADING = Message("summary.warnings_heading")

DEFAULT_MAX_NAMES = 6
"""How many elements a sentence names before it only counts the rest."""

# Two findings that differ in their figures read better apart.
_FEWEST_TO_GROUP = 3


@dataclass(frozen=True)
class Observation:
    """One entry of an outline: a finding, or like findings on several elements."""

    report: ReportView
    """The report whose figures its sentence gives."""
    findings: Sequence[Finding]
    """The worst first."""
    numbers: Sequence[int] = ()
    """The places of those findings in the list that they were taken from."""
    packs: Sequence[str] = ()
    """In an outline of several packs, the ids of those that raise it, with `report`'s first."""

    @property
    def worst(self) -> Finding:
        """The finding that speaks for the others."""
        return self.findings[0]

    @property
    def elements(self) -> list[str]:
        """The labels of its elements, the worst first."""
        return [finding.element for finding in self.findings]

    @property
    def mend(self) -> str | None:
        """What to do about it, if the pack says."""
        return self.worst.mend

    @property
    def rules(self) -> list[str]:
        """The ids of the rules that its findings speak of, each once, the leading one first."""
        rules: list[str] = []
        for finding in self.findings:
            rules += finding.rules
        return list(dict.fromkeys(rules))

    @property
    def authority(self) -> str:
        """Who asks for it, and in which clauses."""
        # Thousands of findings may cite the same few rules.
        distinct = {(finding.rules, finding.limits_from): finding for finding in self.findings}
        cited = []
        for finding in distinct.values():
            cited += finding.cited
        return self.report.authority_line(dict.fromkeys(cited))

    def sentence(self, max_names: int | None = DEFAULT_MAX_NAMES) -> str:
        """What is wrong, and where. With `max_names` None, it names every element."""
        worst = self.worst
        if len(self.findings) == 1:
            return worst.text
        names = self._element_names(max_names)
        if _say_the_same(self.findings):
            return f"{names}: {worst.sentence}"
        if worst.utilisation is None:
            template = Message("findings.many_with_example")
        else:
            template = Message("findings.many_with_worst")
        filled = template.format(
            title=worst.title, n=len(self.findings), names=names, text=worst.text
        )
        return filled(self.report.language)

    def _element_names(self, max_names: int | None) -> str:
        """All the names in their natural order or, if they are too many, the worst few."""
        is_unread_input = self.worst.kind == "input"
        if is_unread_input or max_names is None or _all_fit(self.findings, max_names):
            return ", ".join(sorted(self.elements, key=_natural_order))
        return join_names(self.elements, self.report.language, max_names)


class OutlineSection(NamedTuple):
    """The observations on the new work, or those on structures that already stand."""

    is_existing: bool
    observations: list[Observation]

    @property
    def heading(self) -> Text:
        """What the section is called in a report."""
        if self.is_existing:
            return Message("summary.existing_findings_heading")
        return FINDINGS_HEADING


@dataclass(frozen=True)
class FindingsOutline:
    """All the findings, grouped and ordered as a report prints them."""

    blocking: list[Observation]
    """What blocks approval."""
    warnings: list[Observation]

    @property
    def sections(self) -> list[OutlineSection]:
        """What blocks approval, under its headings."""
        return sections_of(self.blocking)


def outline_of(report: ReportView) -> FindingsOutline:
    """The outline of one report."""
    return FindingsOutline(
        observations_of(report, report.findings), observations_of(report, report.advice)
    )


def ungrouped_outline_of(report: ReportView) -> FindingsOutline:
    """The outline of one report with an observation for each finding, however alike they are."""
    return FindingsOutline(_one_by_one(report, report.findings), _one_by_one(report, report.advice))


def outline_across_packs(reports: Sequence[ReportView]) -> FindingsOutline:
    """One outline for several packs. A fault that several find appears once, at its worst."""
    blocking: list[_Raised] = []
    warnings: list[_Raised] = []
    for report in reports:
        blocking += [_Raised(finding, report) for finding in report.findings]
        warnings += [_Raised(finding, report) for finding in report.advice]
    return FindingsOutline(
        _observations_across_packs(blocking), _observations_across_packs(warnings)
    )


def observations_of(report: ReportView, findings: Sequence[Finding]) -> list[Observation]:
    """The observations of some of a report's findings, such as those that are not waived."""
    observations = []
    for numbers in _group_alike(findings):
        observations.append(Observation(report, [findings[number] for number in numbers], numbers))
    return observations


def sections_of(observations: Iterable[Observation]) -> list[OutlineSection]:
    """The new work's observations, then those on existing structures. No section is empty."""
    new_work = OutlineSection(is_existing=False, observations=[])
    existing = OutlineSection(is_existing=True, observations=[])
    for observation in observations:
        section = existing if observation.worst.existing else new_work
        section.observations.append(observation)
    return [section for section in (new_work, existing) if section.observations]


def join_names(
    names: Sequence[str],
    language: Language,
    max_names: int = DEFAULT_MAX_NAMES,
    separator: str = ", ",
) -> str:
    """A list in words, cut short with a count: "P1, P2 and 5 more"."""
    if _all_fit(names, max_names):
        return separator.join(names)
    first_names = separator.join(names[:max_names])
    return Message("findings.and_more", names=first_names, n=len(names) - max_names)(language)


def _all_fit(items: Sequence[object], max_names: int) -> bool:
    """Whether to list every name. One extra fits, as a name is no longer than "and 1 more"."""
    return len(items) <= max_names + 1


def _one_by_one(report: ReportView, findings: Sequence[Finding]) -> list[Observation]:
    return [Observation(report, [finding], [number]) for number, finding in enumerate(findings)]


def _group_alike(findings: Sequence[Finding]) -> list[list[int]]:
    """The places of the findings that share each observation. Their order is kept."""
    alike: dict[tuple[object, ...], list[int]] = {}
    for number, finding in enumerate(findings):
        alike.setdefault((finding.cause, finding.status, finding.existing), []).append(number)

    groups = []
    for numbers in alike.values():
        if len(numbers) >= _FEWEST_TO_GROUP or _say_the_same([findings[n] for n in numbers]):
            groups.append(numbers)
        else:
            for number in numbers:
                groups.append([number])
    return groups


class _Raised(NamedTuple):
    """A finding, and the report that raised it."""

    finding: Finding
    report: ReportView


def _observations_across_packs(raised: list[_Raised]) -> list[Observation]:
    # A fault is one cause on one element. It lists each pack's finding of it, the worst first.
    by_fault: dict[tuple[str, str], list[_Raised]] = {}
    for one in sorted(raised, key=lambda one: finding_order(one.finding)):
        by_fault.setdefault((one.finding.element, one.finding.cause), []).append(one)
    faults = list(by_fault.values())
    worst_findings = [fault[0].finding for fault in faults]

    observations = []
    for numbers in _group_alike(worst_findings):
        findings = []
        packs: list[str] = []
        for number in numbers:
            findings.append(worst_findings[number])
            packs += [one.report.pack.id for one in faults[number]]
        worst_fault = faults[numbers[0]]
        report = worst_fault[0].report
        observations.append(Observation(report, findings, numbers, list(dict.fromkeys(packs))))
    return observations


def _say_the_same(findings: Sequence[Finding]) -> bool:
    first_sentence = findings[0].sentence
    return all(finding.sentence == first_sentence for finding in findings)


def _natural_order(name: str) -> str:
    """A sort key that puts P9 before P10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name)
