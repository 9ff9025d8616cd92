"""Why a rule stops an element under one pack and not under another."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from checker.answers.comparison.matrix import MatrixRow
from checker.answers.explanation import LoadCaseSummary, pack_inputs_of
from checker.answers.explanation.pack_settings import PackInputs, PackSetting
from checker.answers.explanation.values import engineering_format, format_value
from checker.common.language import LANGUAGES, Text, verbatim
from checker.common.messages import Message
from checker.packs.expression import parse
from checker.packs.pack import Citation
from checker.verdicts.number_format import format_amount, with_unit
from checker.verdicts.result import Report, Verdict

_TELLING, _SAME = 1e-2, 1e-9  # a difference under 1 % is named only where there is no other
_RULE, _HYPOTHESIS = Message("comparison.rule"), Message("comparison.hypothesis")
_CHECK, _DATA = Message("comparison.what_is_required"), Message("comparison.data")
_REQUIRES, _LACKS_RULE = Message("comparison.requires_it"), Message("comparison.does_not")
_NEEDS, _NO_NEED = Message("comparison.needs"), Message("comparison.has_enough")


class PackSide(NamedTuple):
    says: Text
    citations: tuple[Citation, ...] = ()


@dataclass(frozen=True)
class DifferenceCause:
    kind: Literal["rule", "data", "hypothesis", "figure", "check"]
    id: str
    title: Text
    sides: tuple[PackSide, PackSide]
    """The stricter pack's, then the other's."""


@dataclass(frozen=True)
class PackDifference:
    packs: tuple[str, str]
    """The one that stops the element, then one that does not by this rule."""
    verdicts: tuple[Verdict, Verdict | None]
    causes: tuple[DifferenceCause, ...]


def disputes(row: MatrixRow) -> Iterator[tuple[int, Verdict, int, Verdict | None]]:
    """For each pack, its gravest objection that some other pack does not share.

    It is set against a pack that passes the element, and that has the rule, where there is one.
    """
    for strict, cell in enumerate(row.cells):
        for verdict in cell.blocking:
            others = [
                (number, _counterpart(verdict, other.verdicts))
                for number, other in enumerate(row.cells)
                if not any(
                    _same_matter(verdict, v) and _as_grave(verdict, v) for v in other.blocking
                )
            ]
            if others:
                others.sort(key=lambda o: (bool(row.cells[o[0]].blocking), o[1] is None))
                yield strict, verdict, *others[0]
                break


def explain_differences(reports: Sequence[Report], row: MatrixRow) -> list[PackDifference]:
    return [
        PackDifference(
            (reports[strict].pack.id, reports[lenient].pack.id),
            (verdict, other),
            tuple(_causes(reports[strict], verdict, reports[lenient], other)),
        )
        for strict, verdict, lenient, other in disputes(row)
    ]


def _same_matter(verdict: Verdict, other: Verdict) -> bool:
    return (other.rule, other.element) == (verdict.rule, verdict.element)


def _as_grave(verdict: Verdict, blocking: Verdict) -> bool:
    return blocking.status == "fail" or verdict.status != "fail"


def _counterpart(verdict: Verdict, among: Sequence[Verdict]) -> Verdict | None:
    """Under the same hypothesis if there is one, else the gravest of that rule."""
    same = [other for other in among if _same_matter(verdict, other)]
    return min(same, key=lambda other: other.hypothesis != verdict.hypothesis, default=None)


def _causes(
    strict: Report, verdict: Verdict, lenient: Report, other: Verdict | None
) -> Iterator[DifferenceCause]:
    name = verdict.rule
    rule, its_rule = strict.pack.definition.rules[name], lenient.pack.definition.rules.get(name)
    clauses = strict.pack.citations(rule), lenient.pack.citations(its_rule) if its_rule else ()

    def cause(
        kind: Literal["rule", "data", "check"], title: Text, one: Text, two: Text
    ) -> DifferenceCause:
        return DifferenceCause(
            kind, name, title, (PackSide(one, clauses[0]), PackSide(two, clauses[1]))
        )

    if not its_rule or not other or other.status == "not_applicable":
        yield cause(
            "rule", _RULE, _REQUIRES, Message("comparison.not_here") if its_rule else _LACKS_RULE
        )
    elif other.status == "warning" or (its_rule.advisory and other.status != "pass"):
        yield cause("rule", _RULE, _REQUIRES, Message("comparison.advises"))
    elif (verdict.status, other.status) != ("fail", "pass"):
        yield cause("data", _DATA, _wants(verdict), _wants(other))
    else:
        mine, theirs = pack_inputs_of(strict, verdict), pack_inputs_of(lenient, other)
        shared = verdict.hypothesis == other.hypothesis
        found = [
            *_cases(mine.case, theirs.case, shared=shared),
            *_figures(mine, theirs, _TELLING),
        ] or list(_figures(mine, theirs, _SAME))
        yield from found
        if not found or parse(rule.check) != parse(its_rule.check):
            yield cause("check", _CHECK, _required(verdict), _required(other))


def _wants(verdict: Verdict) -> Text:
    if verdict.missing:
        return _NEEDS.format(fields=", ".join(verdict.missing))
    return Message("comparison.unsolved") if verdict.status == "error" else _NO_NEED


def _required(verdict: Verdict) -> Text:
    if verdict.limit is None:
        return _REQUIRES
    return verbatim(format_amount(verdict.limit, verdict.unit))


def _cases(
    mine: LoadCaseSummary | None, theirs: LoadCaseSummary | None, *, shared: bool
) -> Iterator[DifferenceCause]:
    if mine and theirs and (mine.hypothesis, mine.details) != (theirs.hypothesis, theirs.details):
        told = _told(theirs)
        other = told if shared else told._replace(says=Message("comparison.instead") + told.says)
        yield DifferenceCause("hypothesis", mine.hypothesis, _HYPOTHESIS, (_told(mine), other))


def _told(case: LoadCaseSummary) -> PackSide:
    details = Text(*("; ".join(d(language) for d in case.details) for language in LANGUAGES))
    return PackSide(
        Message("comparison.qualified", title=case.title, details=details), case.source.citations
    )


def _figures(mine: PackInputs, theirs: PackInputs, tolerance: float) -> Iterator[DifferenceCause]:
    """The figures whose values differ, down to the outermost that the packs define otherwise."""
    pairs: dict[str, tuple[PackSetting, PackSetting, tuple[str, int] | None]] = {}
    for (name, row), one in mine.settings.items():
        if (other := theirs.settings.get((name, row))) and not _alike(one, other, tolerance):
            pairs.setdefault(name, (one, other, row))
    apart = {
        name
        for name, (one, other, _) in pairs.items()
        if one.definition != other.definition and (one.source.citations or other.source.citations)
    }
    for name, (one, other, row) in pairs.items():
        if (name in apart or one.asked) and apart.isdisjoint(one.within):
            about = mine.about([row]) if row else None
            title = (
                Message("comparison.qualified", title=one.title, details=about)
                if about
                else one.title
            )
            yield DifferenceCause("figure", name, title, (_set(one), _set(other)))


def _alike(one: PackSetting, other: PackSetting, tolerance: float) -> bool:
    if isinstance(one.value, float) and isinstance(other.value, float):
        return math.isclose(one.value, other.value, rel_tol=tolerance)
    return one.value == other.value


def _set(setting: PackSetting) -> PackSide:
    value = format_value(setting.value, setting.unit, engineering_format)
    says = Text(*(with_unit(value(language), setting.unit) for language in LANGUAGES))
    return PackSide(says, setting.source.citations)
