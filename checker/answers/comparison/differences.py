"""Why a rule blocks an element under one pack and not under another.

The pack that blocks the element is called the strict one here, and the other the lenient one. The
cause may be that only one has the rule, or that only one has the data that it needs. Where both
made the check, their two calculations are compared for a different hypothesis or figure.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from checker.answers.comparison.matrix import MatrixCell, MatrixRow
from checker.answers.explanation import LoadCaseSummary, pack_inputs_of
from checker.answers.explanation.pack_settings import PackInputs, PackSetting
from checker.answers.explanation.values import engineering_format, format_value
from checker.common.language import Text, join_texts, verbatim
from checker.common.messages import Message
from checker.network.doubts import fields_in_words, is_withheld_for
from checker.packs.expression import parse
from checker.packs.pack import Citation
from checker.verdicts.number_format import format_amount, with_unit
from checker.verdicts.result import Report, Verdict

CauseKind = Literal["rule", "data", "hypothesis", "figure", "check"]

_NOTABLE_DIFFERENCE = 1e-2
"""Figures that differ by less than this share are named only where there is no other cause."""
_ANY_DIFFERENCE = 1e-9


class PackSide(NamedTuple):
    """What one pack has for a cause, such as its value of a factor, and the clauses that set it."""

    says: Text
    citations: tuple[Citation, ...] = ()


@dataclass(frozen=True)
class DifferenceCause:
    """One thing in which two packs differ, and that bears on the disputed verdict."""

    kind: CauseKind
    id: str
    """The id of the rule, the hypothesis or the figure."""
    title: Text
    sides: tuple[PackSide, PackSide]
    """The strict pack's, and then the lenient one's."""


@dataclass(frozen=True)
class PackDifference:
    """A verdict on which two packs disagree, and why. Each pair has the strict pack's first."""

    packs: tuple[str, str]
    verdicts: tuple[Verdict, Verdict | None]
    causes: tuple[DifferenceCause, ...]


class Dispute(NamedTuple):
    """A verdict that blocks an element under one pack, and its match under one that does not.

    The packs are given by their indexes among the reports.
    """

    strict_index: int
    strict_verdict: Verdict
    lenient_index: int
    lenient_verdict: Verdict | None


def explain_differences(reports: Sequence[Report], row: MatrixRow) -> list[PackDifference]:
    """Why the packs disagree on one row of the matrix. It is empty where they agree."""
    differences = []
    for dispute in find_disputes(row):
        strict = reports[dispute.strict_index]
        lenient = reports[dispute.lenient_index]
        differences.append(
            PackDifference(
                packs=(strict.pack.id, lenient.pack.id),
                verdicts=(dispute.strict_verdict, dispute.lenient_verdict),
                causes=tuple(_causes(strict, lenient, dispute)),
            )
        )
    return differences


# Which verdicts are disputed


def find_disputes(row: MatrixRow) -> Iterator[Dispute]:
    """For each pack, its worst objection to an element that some other pack does not share.

    A verdict that is withheld for a doubt is no pack's objection.
    """
    for strict_index, cell in enumerate(row.cells):
        for verdict in cell.blocking:
            if is_withheld_for(verdict.missing):
                continue
            dispute = _dispute_over(row, strict_index, verdict)
            if dispute is not None:
                yield dispute
                break


def _dispute_over(row: MatrixRow, strict_index: int, verdict: Verdict) -> Dispute | None:
    """Pairs a blocking verdict with a pack that does not share it.

    It prefers a pack that passes the element altogether, and then one that has the rule.
    """

    def preference(dispute: Dispute) -> tuple[bool, bool]:
        stops_it_otherwise = bool(row.cells[dispute.lenient_index].blocking)
        return stops_it_otherwise, dispute.lenient_verdict is None

    candidates = []
    for index, cell in enumerate(row.cells):
        if _shares_objection(cell, verdict):
            continue
        counterpart = _counterpart(verdict, cell)
        if counterpart is None or not is_withheld_for(counterpart.missing):
            candidates.append(Dispute(strict_index, verdict, index, counterpart))
    return min(candidates, key=preference, default=None)


def _shares_objection(cell: MatrixCell, verdict: Verdict) -> bool:
    """Whether a cell blocks the element by the same rule. Missing data does not match a failure."""
    for other in cell.blocking:
        is_as_bad = other.status == "fail" or verdict.status != "fail"
        if is_as_bad and _same_rule_and_element(verdict, other):
            return True
    return False


def _counterpart(verdict: Verdict, cell: MatrixCell) -> Verdict | None:
    """A cell's verdict of the same rule: under the same hypothesis, or else its worst."""
    of_rule = [other for other in cell.verdicts if _same_rule_and_element(verdict, other)]
    for other in of_rule:
        if other.hypothesis == verdict.hypothesis:
            return other
    return of_rule[0] if of_rule else None


def _same_rule_and_element(verdict: Verdict, other: Verdict) -> bool:
    return verdict.rule == other.rule and verdict.element == other.element


# Why they are


def _causes(strict: Report, lenient: Report, dispute: Dispute) -> list[DifferenceCause]:
    verdict = dispute.strict_verdict
    other = dispute.lenient_verdict
    strict_rule = strict.pack.definition.rules[verdict.rule]
    lenient_rule = lenient.pack.definition.rules.get(verdict.rule)

    def cause_in_rule(kind: CauseKind, title: Text, one: Text, two: Text) -> DifferenceCause:
        """A cause for which each pack cites the clauses that its verdict does."""
        sides = (
            PackSide(one, _clauses_of(strict, verdict.rule, verdict)),
            PackSide(two, _clauses_of(lenient, verdict.rule, other)),
        )
        return DifferenceCause(kind, verdict.rule, title, sides)

    def not_required(lenient_says: Text) -> list[DifferenceCause]:
        title = Message("comparison.rule_title")
        return [cause_in_rule("rule", title, Message("comparison.requires_rule"), lenient_says)]

    if lenient_rule is None:
        return not_required(Message("comparison.lacks_rule"))
    if other is None or other.status == "not_applicable":
        return not_required(Message("comparison.rule_not_checked_here"))
    if other.status == "warning" or (lenient_rule.advisory and other.status != "pass"):
        return not_required(Message("comparison.only_advises_rule"))
    if verdict.status != "fail" or other.status != "pass":
        title = Message("comparison.data_title")
        return [cause_in_rule("data", title, _describe_data(verdict), _describe_data(other))]

    causes = _causes_in_calculation(strict, verdict, lenient, other)
    if not causes or parse(strict_rule.check) != parse(lenient_rule.check):
        title = Message("comparison.limit_title")
        causes.append(
            cause_in_rule("check", title, _describe_limit(verdict), _describe_limit(other))
        )
    return causes


def _clauses_of(report: Report, rule_id: str, verdict: Verdict | None) -> tuple[Citation, ...]:
    """The clauses that set a verdict's limit. With no verdict they are its rule's, if any."""
    pack = report.pack
    if rule_id not in pack.definition.rules:
        return ()
    limit_from = verdict.limit_from if verdict else None
    return pack.citations(pack.cited_for(rule_id, limit_from))


def _describe_data(verdict: Verdict) -> Message:
    if verdict.missing:
        return Message("comparison.needs_data", fields=fields_in_words(verdict.missing))
    if verdict.status == "error":
        return Message("comparison.calculation_fails")
    return Message("comparison.has_enough_data")


def _describe_limit(verdict: Verdict) -> Text:
    if verdict.limit is None:
        return Message("comparison.requires_rule")
    return verbatim(format_amount(verdict.limit, verdict.unit))


def _causes_in_calculation(
    strict: Report, verdict: Verdict, lenient: Report, other: Verdict
) -> list[DifferenceCause]:
    """The hypothesis and the figures in which a failed check and a passed one differ."""
    strict_inputs = pack_inputs_of(strict, verdict)
    lenient_inputs = pack_inputs_of(lenient, other)
    is_same_hypothesis = verdict.hypothesis == other.hypothesis
    causes = _hypothesis_causes(strict_inputs.case, lenient_inputs.case, is_same_hypothesis)
    causes += _figure_causes(strict_inputs, lenient_inputs, _NOTABLE_DIFFERENCE)
    return causes or _figure_causes(strict_inputs, lenient_inputs, _ANY_DIFFERENCE)


def _hypothesis_causes(
    strict: LoadCaseSummary | None, lenient: LoadCaseSummary | None, is_same_hypothesis: bool
) -> list[DifferenceCause]:
    """One cause if the two load cases differ, and otherwise none."""
    if strict is None or lenient is None:
        return []
    if strict.hypothesis == lenient.hypothesis and strict.details == lenient.details:
        return []
    lenient_says = _describe_load_case(lenient)
    if not is_same_hypothesis:
        lenient_says = Message("comparison.other_hypothesis_governs", hypothesis=lenient_says)
    sides = (
        PackSide(_describe_load_case(strict), strict.source.citations),
        PackSide(lenient_says, lenient.source.citations),
    )
    title = Message("comparison.hypothesis_title")
    return [DifferenceCause("hypothesis", strict.hypothesis, title, sides)]


def _describe_load_case(case: LoadCaseSummary) -> Message:
    return Message("comparison.with_details", title=case.title, details=join_texts(case.details))


class _DifferingFigure(NamedTuple):
    """A figure that has different values in two packs' calculations."""

    strict: PackSetting
    lenient: PackSetting
    row: tuple[str, int] | None
    """The subject and the row that it belongs to, unless it is of the whole design."""

    @property
    def is_defined_differently(self) -> bool:
        """Whether a norm makes it differ, and not merely the figures that it is computed from."""
        is_cited = bool(self.strict.source.citations or self.lenient.source.citations)
        return is_cited and self.strict.definition != self.lenient.definition


def _figure_causes(
    strict: PackInputs, lenient: PackInputs, tolerance: float
) -> list[DifferenceCause]:
    """The figures whose values differ, down to the outermost that the packs define differently."""
    figures = _differing_figures(strict, lenient, tolerance)
    defined_differently = {name for name in figures if figures[name].is_defined_differently}
    causes = []
    for name, figure in figures.items():
        is_set_by_packs = name in defined_differently or figure.strict.required_of_every_pack
        is_outermost = defined_differently.isdisjoint(figure.strict.needed_for)
        if is_set_by_packs and is_outermost:
            sides = (_side_of_setting(figure.strict), _side_of_setting(figure.lenient))
            causes.append(DifferenceCause("figure", name, _title_of(figure, strict), sides))
    return causes


def _differing_figures(
    strict: PackInputs, lenient: PackInputs, tolerance: float
) -> dict[str, _DifferingFigure]:
    """Each figure by its name, in the first row for which its two values differ."""
    figures: dict[str, _DifferingFigure] = {}
    for (name, row), setting in strict.settings.items():
        other = lenient.settings.get((name, row))
        if other is not None and not _have_same_value(setting, other, tolerance):
            figures.setdefault(name, _DifferingFigure(setting, other, row))
    return figures


def _have_same_value(one: PackSetting, other: PackSetting, tolerance: float) -> bool:
    if isinstance(one.value, float) and isinstance(other.value, float):
        return math.isclose(one.value, other.value, rel_tol=tolerance)
    return one.value == other.value


def _title_of(figure: _DifferingFigure, inputs: PackInputs) -> Text:
    """A figure's title, with the wire, surface or state that it is for."""
    details = inputs.about([figure.row]) if figure.row else None
    if details is None:
        return figure.strict.title
    return Message("comparison.with_details", title=figure.strict.title, details=details)


def _side_of_setting(setting: PackSetting) -> PackSide:
    value = format_value(setting.value, setting.unit, engineering_format)
    says = Text(with_unit(value.es, setting.unit), with_unit(value.en, setting.unit))
    return PackSide(says, setting.source.citations)
