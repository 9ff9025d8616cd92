"""Takes the open verdicts out of an evaluated report, and works out their traits.

They are picked on arrays, since most verdicts pass. The rest have few distinct traits, and each of
those is worked out once.
"""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from checker.network.table import NO_ROW, Floats, Rows, number_distinct, row_array
from checker.verdicts.doubts import WaitingVerdicts
from checker.verdicts.elements import Element
from checker.verdicts.findings.causes import PackCauses
from checker.verdicts.findings.open_verdicts import OpenVerdicts, Traits, is_open
from checker.verdicts.findings.unread import Waiting
from checker.verdicts.questions import questions_among
from checker.verdicts.result import Report, RuleVerdicts
from checker.verdicts.status import WORST_FIRST

_IS_OPEN_IF_BINDING = np.array([is_open(status, advisory=False) for status in WORST_FIRST])
_IS_OPEN_IF_ADVISORY = np.array([is_open(status, advisory=True) for status in WORST_FIRST])


class PickedVerdicts(NamedTuple):
    """The verdicts that belong in a finding."""

    of_elements: OpenVerdicts
    waiting: dict[int, Waiting]
    """Those that belong with an unread text, by its place among the unread inputs."""


class _PickedOfRule(NamedTuple):
    """The open verdicts of one rule, and their places in the report's list of verdicts."""

    verdicts: RuleVerdicts
    numbers: Rows


def pick_open_verdicts(report: Report, causes: PackCauses) -> PickedVerdicts:
    """The open verdicts of all the pack's rules."""
    picked = []
    waiting: dict[int, Waiting] = defaultdict(Waiting)
    waiting_verdicts = WaitingVerdicts(report)
    first_number = 0
    for rule, verdicts in report.by_rule.items():
        is_open_status = _IS_OPEN_IF_ADVISORY if report.only_advises(rule) else _IS_OPEN_IF_BINDING
        chosen = np.flatnonzero(is_open_status[verdicts.status])
        if report.doubts and len(chosen):
            awaited = waiting_verdicts.inputs_awaited(verdicts)
            elements = report.elements.of(verdicts.kind)
            for place in chosen[awaited[chosen] != NO_ROW].tolist():
                element = elements[verdicts.element[place]]
                waiting[int(awaited[place])].add(first_number + place, element)
            chosen = chosen[awaited[chosen] == NO_ROW]
        if len(chosen):
            picked.append(_PickedOfRule(verdicts.take(chosen), first_number + chosen))
        first_number += len(verdicts.row)
    return PickedVerdicts(_joined(report, causes, picked), waiting)


def _joined(report: Report, causes: PackCauses, picked: list[_PickedOfRule]) -> OpenVerdicts:
    """The open verdicts of several rules in one set of arrays."""
    traits = _TraitsTable(report, causes)
    traits_indexes = []
    elements: list[Element] = []
    demands = []
    limits = []
    for verdicts, _ in picked:
        units, demand, limit = report.in_display_units(verdicts)
        demands.append(demand)
        limits.append(limit)
        elements += map(report.elements.of(verdicts.kind).__getitem__, verdicts.element.tolist())
        traits_indexes.append(traits.add(verdicts, units))

    return OpenVerdicts(
        distinct_traits=list(traits.index_of),
        traits_index=_joined_rows(traits_indexes),
        number=_joined_rows([one.numbers for one in picked]),
        element=elements,
        element_row=_joined_rows([one.verdicts.element for one in picked]),
        subject_row=_joined_rows([one.verdicts.row for one in picked]),
        demand=_joined_figures(demands),
        limit=_joined_figures(limits),
        utilisation=_joined_figures([one.verdicts.utilisation for one in picked]),
        existing=frozenset(report.existing),
    )


class _TraitsTable:
    """Collects the distinct traits of a report's open verdicts."""

    def __init__(self, report: Report, causes: PackCauses) -> None:
        self._report = report
        self._causes = causes
        self.index_of: dict[Traits, int] = {}

    def add(self, verdicts: RuleVerdicts, units: list[str | None]) -> Rows:
        """Adds the traits of one rule's verdicts, and returns the index of each verdict's."""
        fitting = self._causes.fitting(verdicts)
        # Verdicts that agree in all these columns have the same traits.
        keys = zip(
            verdicts.status.tolist(),
            verdicts.hypothesis,
            verdicts.comparison.tolist(),
            verdicts.limit_from.tolist(),
            verdicts.is_general.tolist(),
            verdicts.assumption_bits,
            *(fits.tolist() for fits in fitting.values()),
            strict=True,
        )
        key_numbers = number_distinct(keys)
        indexes = []
        for first in np.unique(key_numbers, return_index=True)[1].tolist():
            names = [name for name, fits in fitting.items() if fits[first]]
            traits = self._traits(verdicts, first, units, names)
            indexes.append(self.index_of.setdefault(traits, len(self.index_of)))
        return row_array(indexes)[key_numbers]

    def _traits(
        self, verdicts: RuleVerdicts, index: int, units: list[str | None], fitting: list[str]
    ) -> Traits:
        """The traits of one verdict, given the names of the causes that fit it."""
        report = self._report
        rule = verdicts.rule
        bits = verdicts.assumption_bits[index]
        limit_from = report.limits_of(rule)[verdicts.limit_from[index]]
        cause = self._causes.raised(rule, fitting)
        failures = report.sheet.assumptions.failures(bits)
        return Traits(
            rule=rule,
            kind=verdicts.kind,
            status=WORST_FIRST[verdicts.status[index]],
            hypothesis=verdicts.hypothesis[index],
            unit=units[verdicts.comparison[index]],
            authority=report.pack.authority_of(rule, limit_from),
            limit_from=limit_from,
            missing=report.verdict_bases[bits].missing,
            cause=cause,
            possible_roots=self._causes.possible_roots(cause, fitting),
            is_general=bool(verdicts.is_general[index]),
            questions=questions_among(report.sheet, bits),
            failed_step=failures[0].title if failures else None,
        )


def _joined_rows(parts: list[Rows]) -> Rows:
    return np.concatenate([np.empty(0, np.intp), *parts])


def _joined_figures(parts: list[Floats]) -> Floats:
    """An infinite figure is not printed, so it counts as none."""
    figures = np.concatenate([np.empty(0), *parts])
    return np.where(np.isfinite(figures), figures, np.nan)
