"""A result as its readers see it: typed, read-only, and already in one language.

The terminal, the documents, the letter and the desk all print from these classes, so none of them
knows whether the result was evaluated a moment ago or stored by an earlier release.
`view_loading` makes a view from either. The fields follow the JSON that docs/result.md describes.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, Protocol

from checker.common.basis import Basis
from checker.common.language import Language
from checker.common.schema import fold
from checker.verdicts.findings import Finding
from checker.verdicts.number_format import format_demand_and_limit
from checker.verdicts.severity import (
    VerdictKey,
    VerdictLike,
    blocks_approval,
    severity_key,
    verdict_key,
)
from checker.verdicts.status import ReportStatus, Status
from checker.verdicts.wording import CitationJson, RuleAuthority, authority_line, hypothesis_name


class NumberedVerdict(NamedTuple):
    """A verdict with its place in its report. The other fields are those of `Verdict`."""

    number: int
    """It never changes, so findings and the review's log name a verdict by it."""
    rule: str
    element: str
    kind: str
    route: str | None
    structures: tuple[str, ...]
    hypothesis: str | None
    status: Status
    demand: float | None
    limit: float | None
    unit: str | None
    utilisation: float | None
    basis: str
    assumptions: tuple[int, ...]
    missing: tuple[str, ...]
    authority: str | None
    limit_from: str | None

    @property
    def cited(self) -> list[tuple[str, str | None]]:
        """Its rule, with the figure whose clauses are cited in its place, if any."""
        return [(self.rule, self.limit_from)]

    @property
    def key(self) -> VerdictKey:
        """What makes it the same verdict under another pack, or in another revision."""
        return verdict_key(self)

    @property
    def figures(self) -> tuple[str, str]:
        """The demand and the limit, as they are printed."""
        return format_demand_and_limit(self.demand, self.limit, self.unit, self.status)


@dataclass(frozen=True)
class DesignView:
    """What a result says of the design, and of how its file was read."""

    name: str
    notes: Sequence[str]
    """Every note on the reading."""
    warnings: Sequence[str]
    """Those of the notes that may change a verdict."""
    is_mapped: bool
    """Whether the design has a place on the earth."""


@dataclass(frozen=True)
class CheckScope:
    """What the check left out or filled in. It is the same under every pack."""

    not_reviewed: Sequence[str]
    """The ids of the structures that the design asks not to review."""
    existing: Sequence[str]
    """The ids of the structures that already stand."""
    ignored: Sequence[str]
    """The columns, sheets and layers that the user chose to ignore."""
    defaulted: Sequence[str]
    """What came from the defaults and not from the file."""


@dataclass(frozen=True)
class PackView:
    """The pack that a report was made under, as it was then."""

    id: str
    version: str
    sha256: str
    title: str
    note: str | None

    @property
    def full_title(self) -> str:
        """The title, followed by the id and the version."""
        return f"{self.title} ({self.id} {self.version})"


@dataclass(frozen=True)
class RuleView:
    """A rule of that pack, and how it fared."""

    title: str
    authority: str | None
    """Who asks for it. The results of the first release do not say."""
    citations: Sequence[CitationJson]
    advisory: bool
    note: str | None
    counts: Mapping[Status, int]
    """Its verdicts by status. A status that none has is left out."""
    undeclared: int
    """How many elements gave it nothing to check."""
    limits_from: Mapping[str, RuleAuthority]
    """Who sets each figure that may be its limit, and where, by the figure's name."""

    def who_sets(self, limit_from: str | None) -> RuleAuthority:
        """The authority and the clauses of a verdict whose limit came from this figure, if any."""
        return self.limits_from.get(limit_from or "", RuleAuthority(self.authority, self.citations))


@dataclass(frozen=True)
class AssumptionView:
    """A default, or a figure that was not read in the norm, that some verdict rests on."""

    id: str
    kind: str
    title: str
    value: str | None
    basis: Basis
    citations: Sequence[CitationJson]
    note: str | None
    leading: bool
    """Whether it decides so much, such as which cases are tried, that it heads the list."""


@dataclass(frozen=True)
class NotCheckedView:
    """Something that the norm asks for and the pack never checks."""

    title: str
    reason: str
    citations: Sequence[CitationJson]


class VerdictSource(Protocol):
    """Gives a view its long lists on demand, since a summary needs few of a design's verdicts."""

    def all_verdicts(self) -> Sequence[NumberedVerdict]:
        """Every verdict, in the report's order."""

    def notable_verdicts(self) -> Sequence[NumberedVerdict]:
        """At least those that do not pass and each rule's pass nearest its limit, ordered alike."""

    def section_of_span(self) -> Mapping[str, str]:
        """The label of each span's section, by the span's label."""


@dataclass(frozen=True, eq=False)
class ReportView:
    """One design under one pack. Whatever is derived from its verdicts is worked out once."""

    language: Language
    design: DesignView
    scope: CheckScope
    pack: PackView
    status: ReportStatus
    counts: Mapping[Status, int]
    findings: Sequence[Finding]
    """What blocks approval. A finding's number is its place here, in either language."""
    advice: Sequence[Finding]
    """The warnings that no finding accounts for."""
    rules: Mapping[str, RuleView]
    assumptions: Sequence[AssumptionView]
    not_checked: Sequence[NotCheckedView]
    only_abnormal: Sequence[str]
    """The hypotheses that fail, when all of them are abnormal."""
    hypotheses: Mapping[str, str]
    """The names of the load hypotheses and the weather states, by id."""
    missing: Mapping[str, str]
    """The titles of the fields that some verdict lacks, by key."""
    sources: Mapping[str, str]
    """The titles of the documents cited, by id."""
    verdict_source: VerdictSource = field(repr=False)

    # Names

    def rule_title(self, rule: str) -> str:
        """The title of a rule, by its id."""
        return self.rules[rule].title

    def hypothesis_name(self, hypothesis: str | None) -> str:
        """The name of a load hypothesis or a weather state. It is empty for None."""
        return hypothesis_name(hypothesis, self.language, self.hypotheses)

    def authority_line(self, cited: Iterable[tuple[str, str | None]]) -> str:
        """Who sets the limits that a finding or a verdict has `cited`, and in which clauses.

        Another pack's rules are passed over.
        """
        authorities = []
        for rule_id, limit_from in cited:
            if rule_id in self.rules:
                authorities.append(self.rules[rule_id].who_sets(limit_from))
        return authority_line(authorities, self.language)

    # Rules and elements

    @property
    def undeclared_rules(self) -> list[RuleView]:
        """The rules to which some elements gave nothing to check."""
        return [rule for rule in self.rules.values() if rule.undeclared]

    @property
    def has_binding_pass(self) -> bool:
        """Whether any rule that is more than advice was checked and passed."""
        return any(rule.counts.get("pass") for rule in self.rules.values() if not rule.advisory)

    @cached_property
    def existing(self) -> frozenset[str]:
        """The ids of the structures that already stand."""
        return frozenset(self.scope.existing)

    @cached_property
    def section_of_span(self) -> Mapping[str, str]:
        """The label of each span's section, by the span's label."""
        return self.verdict_source.section_of_span()

    def elements_containing(self, folded_words: str) -> set[str]:
        """The labels that contain some words, which come with their case and accents folded."""
        return {label for label, folded in self._folded_labels.items() if folded_words in folded}

    @cached_property
    def _folded_labels(self) -> dict[str, str]:
        labels = {verdict.element for verdict in self.verdicts}
        return {label: fold(label) for label in labels}

    # Verdicts

    @cached_property
    def verdicts(self) -> Sequence[NumberedVerdict]:
        """Every verdict, at the place that is its number."""
        return self.verdict_source.all_verdicts()

    @cached_property
    def notable_verdicts(self) -> Sequence[NumberedVerdict]:
        """At least the verdicts that do not pass, and each rule's pass of highest utilisation."""
        return self.verdict_source.notable_verdicts()

    @cached_property
    def verdict_by_key(self) -> dict[VerdictKey, NumberedVerdict]:
        """Finds the counterpart of a verdict of another pack, revision or trial."""
        return {verdict.key: verdict for verdict in self.verdicts}

    @cached_property
    def worst_first(self) -> list[NumberedVerdict]:
        """Every verdict, the worst first."""
        return sorted(self.verdicts, key=severity_key)

    def blocks_approval(self, verdict: VerdictLike) -> bool:
        """Whether a verdict of one of this report's rules blocks approval."""
        return blocks_approval(verdict.status, advisory=self.rules[verdict.rule].advisory)

    @cached_property
    def blocking_verdicts(self) -> list[NumberedVerdict]:
        """The verdicts that stop the design, the worst first."""
        return [verdict for verdict in self.worst_first if self.blocks_approval(verdict)]

    @cached_property
    def worst_by_rule(self) -> dict[str, NumberedVerdict]:
        """The worst verdict of each rule that gave any."""
        return {verdict.rule: verdict for verdict in reversed(self.worst_first)}

    @cached_property
    def worst_by_element(self) -> dict[str, NumberedVerdict]:
        """The worst verdict of each element, by its label."""
        worst = {}
        for verdict in reversed(self.worst_first):
            if self._speaks_of_its_element(verdict):
                worst[verdict.element] = verdict
        return worst

    def _speaks_of_its_element(self, verdict: NumberedVerdict) -> bool:
        """An advisory rule that lacks data does not, and nor does a general warning."""
        if verdict.status == "missing_data":
            return self.blocks_approval(verdict)
        advice = self._advice_by_verdict.get(verdict.number)
        return advice is None or advice.kind != "project"

    @cached_property
    def passes_nearest_limit(self) -> list[NumberedVerdict]:
        """The pass of highest utilisation of each binding rule under a load, the highest first."""
        highest_by_rule: dict[str, NumberedVerdict] = {}
        for verdict in self.notable_verdicts:
            if verdict.status != "pass" or verdict.utilisation is None:
                continue
            if self.is_binding_under_load(verdict):
                known = highest_by_rule.get(verdict.rule, verdict)
                highest_by_rule[verdict.rule] = max(known, verdict, key=_utilisation)
        return sorted(highest_by_rule.values(), key=_utilisation, reverse=True)

    def is_binding_under_load(self, verdict: NumberedVerdict) -> bool:
        """Whether a verdict's utilisation tells how much more the design can take.

        Without a load it does not: a pole set at its least depth is always at 100 %.
        """
        return bool(verdict.hypothesis) and not self.rules[verdict.rule].advisory

    # From verdicts to findings, and back

    def finding_number(self, verdict_number: int) -> int | None:
        """The place in `findings` of the one that holds a verdict, if that blocks approval."""
        return self._finding_numbers.get(verdict_number)

    def finding_with(self, verdict_number: int) -> Finding | None:
        """The finding or the advice that holds a verdict, if any does."""
        number = self.finding_number(verdict_number)
        if number is None:
            return self._advice_by_verdict.get(verdict_number)
        return self.findings[number]

    def leading_verdict(self, finding: Finding) -> NumberedVerdict:
        """The verdict whose figures a finding's sentence gives."""
        for number in finding.verdicts:
            if self.verdicts[number].rule == finding.rules[0]:
                return self.verdicts[number]
        return self.verdicts[finding.verdicts[0]]

    @cached_property
    def _finding_numbers(self) -> dict[int, int]:
        numbers = {}
        for number, finding in enumerate(self.findings):
            for verdict_number in finding.verdicts:
                numbers[verdict_number] = number
        return numbers

    @cached_property
    def _advice_by_verdict(self) -> dict[int, Finding]:
        by_verdict = {}
        for advice in self.advice:
            for verdict_number in advice.verdicts:
                by_verdict[verdict_number] = advice
        return by_verdict


@dataclass(frozen=True)
class ResultView:
    """One design under each of the packs asked, in that order."""

    language: Language
    design: DesignView
    reports: Sequence[ReportView]


def _utilisation(verdict: NumberedVerdict) -> float:
    return verdict.utilisation or 0.0
