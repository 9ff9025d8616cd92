"""Verdicts, kept as columns until someone asks for rows."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np

from checker.common.basis import BASES_STRONGEST_FIRST, Basis, weakest_basis
from checker.common.language import Text, verbatim
from checker.common.units import shown_unit, unit_of
from checker.common.unread import Unread
from checker.network.project import Project
from checker.network.table import Floats, Rows
from checker.packs.expression import Operation, Reference, parse, walk
from checker.packs.pack import Pack
from checker.sheet.assumptions import Assumption
from checker.sheet.sheet import Sheet
from checker.verdicts.elements import Elements, VerdictKind
from checker.verdicts.measurement import comparisons_in
from checker.verdicts.status import WORST_FIRST, ReportStatus, Status, overall_status
from checker.verdicts.wording import hypothesis_title

T = TypeVar("T")
UNREAD_RULE = "input.unread"
"""The one rule that stands under every pack, and in none."""


@dataclass(frozen=True)
class RuleVerdicts:
    """One rule's verdicts."""

    rule: str
    kind: str
    row: Rows
    """The governing row of the rule's subject: the worst case, wire or point."""
    element: Rows
    hypothesis: list[str | None]
    status: Rows
    """Places in GRAVEST_FIRST."""
    demand: Floats
    limit: Floats
    utilisation: Floats
    comparison: Rows
    """Which of the check's comparisons decided."""
    grounds: list[int]
    undeclared: int
    """Elements left unchecked because the design does not declare what the rule is about."""

    @classmethod
    def none(cls, rule: str, kind: str, undeclared: int) -> "RuleVerdicts":
        rows, numbers = np.empty(0, np.intp), np.empty(0)
        return cls(
            rule, kind, rows, rows, [], rows, numbers, numbers, numbers, rows, [], undeclared
        )

    def take(self, chosen: Rows) -> "RuleVerdicts":
        places = chosen.tolist()
        arrays = "row", "element", "status", "demand", "limit", "utilisation", "comparison"
        return replace(
            self,
            hypothesis=[self.hypothesis[place] for place in places],
            grounds=[self.grounds[place] for place in places],
            **{name: getattr(self, name)[chosen] for name in arrays},
        )

    @cached_property
    def counts(self) -> Counter[Status]:
        counts = np.bincount(self.status, minlength=len(WORST_FIRST)).tolist()
        return Counter(dict(zip(WORST_FIRST, counts, strict=True)))


class Verdict(NamedTuple):
    rule: str
    element: str
    kind: VerdictKind
    route: str | None
    structures: tuple[str, ...]
    hypothesis: str | None
    status: Status
    demand: float | None
    limit: float | None
    unit: str | None
    utilisation: float | None
    basis: Basis
    assumptions: tuple[int, ...]
    """The figures that set its basis, as places in the report's `assumptions`."""
    missing: tuple[str, ...]
    """The design's fields that it lacks."""


VerdictBasis = tuple[Basis, tuple[int, ...], tuple[str, ...]]


@dataclass(frozen=True)
class Report:
    """One design under one pack."""

    project: Project
    pack: Pack
    sheet: Sheet
    elements: Elements
    by_rule: Mapping[str, RuleVerdicts]

    @cached_property
    def counts(self) -> dict[Status, int]:
        counts = Counter(verdict.status for verdict in self.unread)
        for ruled in self.by_rule.values():
            counts += ruled.counts
        return {status: counts[status] for status in WORST_FIRST}

    @cached_property
    def status(self) -> ReportStatus:
        if self.counts["fail"]:
            return "fail"
        binding = Counter(verdict.status for verdict in self.unread)
        for name, ruled in self.by_rule.items():
            if not self.only_advises(name):
                binding += ruled.counts
        unchecked = binding["missing_data"] or self.counts["error"] or not binding["pass"]
        return "incomplete" if unchecked else "pass"

    def only_advises(self, rule: str) -> bool:
        return rule != UNREAD_RULE and self.pack.definition.rules[rule].advisory

    @cached_property
    def unheeded(self) -> list[Unread]:
        """What was not read, and that the user has not chosen to ignore."""
        return [unread for unread in self.project.unread if not unread.ignored]

    @cached_property
    def unread(self) -> list[Verdict]:
        """A verdict for each of `unheeded`. They follow the pack's in the report's list."""
        return [
            Verdict(
                rule=UNREAD_RULE,
                element=one.name,
                kind="input",
                route=None,
                structures=(),
                hypothesis=None,
                status="missing_data" if one.may_bear else "warning",
                demand=None,
                limit=None,
                unit=None,
                utilisation=None,
                basis="primary",
                assumptions=(),
                missing=(),
            )
            for one in self.unheeded
        ]

    @cached_property
    def not_reviewed(self) -> list[str]:
        return [s.id for s in self.project.design.structures if not s.review]

    @cached_property
    def existing(self) -> list[str]:
        return [s.id for s in self.project.design.structures if s.existing]

    @cached_property
    def abnormal(self) -> frozenset[str]:
        """The abnormal hypotheses, by the names that verdicts give them."""
        hypotheses = self.pack.definition.hypotheses.items()
        return frozenset(
            h.reported_as or name
            for name, h in hypotheses
            if h.abnormal or h.breakage or h.unbalance
        )

    @cached_property
    def only_abnormal(self) -> list[str]:
        """The hypotheses that fail, where nothing else does."""
        failed = WORST_FIRST.index("fail")
        names = {
            ruled.hypothesis[place] or ""
            for ruled in self.by_rule.values()
            for place in np.flatnonzero(ruled.status == failed).tolist()
        }
        return sorted(names) if names <= self.abnormal else []

    def name_of(self, hypothesis: str | None) -> Text:
        """Of a load hypothesis or a weather state. A pack's own go by their titles."""
        definition = self.pack.definition
        own = definition.hypotheses.get(hypothesis or "") or definition.states.get(hypothesis or "")
        return hypothesis_title(hypothesis, own.title if own else None)

    @cached_property
    def assumptions(self) -> list[Assumption]:
        """Every default, and every figure short of primary, that some verdict rests on."""
        found = [ground for ground in self._grounds if ground.kind != "missing"]
        # What a design replaces in the pack is the first thing that a reviewer must see.
        found.sort(key=lambda g: (g.basis != "assumed", g.kind != "design", g.kind, g.id))
        return [*self.leading, *(ground for ground in found if ground not in self.leading)]

    @cached_property
    def leading(self) -> list[Assumption]:
        """The parameters that decide so much, such as which cases are tried, that they head all."""
        parameters = self.pack.definition.parameters
        return [self._ground_of(name) for name, stated in parameters.items() if stated.leading]

    def _ground_of(self, name: str) -> Assumption:
        """A parameter that was read in the norm is in no ledger."""
        stated, sheet = self.pack.definition.parameters[name], self.sheet
        for ground in sheet.ledger.grounds(sheet.provenance.of_parameter(name).everywhere):
            return ground
        is_switch = stated.bounds == (0, 1) and stated.value in (0, 1)
        value = str(bool(stated.value)).lower() if is_switch else f"{stated.value:g}"
        title, cited = stated.title or verbatim(name), self.pack.citations(stated)
        return Assumption(
            f"parameters.{name}", "figure", title, "primary", value, cited, stated.note
        )

    @cached_property
    def missing(self) -> list[Assumption]:
        return sorted((g for g in self._grounds if g.kind == "missing"), key=lambda g: g.id)

    def verdicts(self, rule: str | None = None, chosen: Rows | None = None) -> Iterator[Verdict]:
        """Those of the pack's rules; or of one, and then maybe only at the `chosen` places."""
        for name in [rule] if rule else self.by_rule:
            yield from map(Verdict._make, self.rows(name, chosen))

    def every_verdict(self) -> Iterator[Verdict]:
        yield from self.verdicts()
        yield from self.unread

    def units(self, rule: str) -> list[str | None]:
        """The unit of each comparison in a rule's check: as stated, else of its first quantity."""
        stated = self.pack.definition.rules[rule]
        units: list[str | None] = []
        for comparison in comparisons_in(parse(stated.check)):
            ordered = isinstance(comparison, Operation) and comparison.operator[0] in "<>"
            named = (unit_of(n.name) for n in walk(comparison) if isinstance(n, Reference))
            units.append((stated.unit or next(filter(None, named), None)) if ordered else None)
        return units

    def shown(self, ruled: RuleVerdicts) -> tuple[list[str | None], Floats, Floats]:
        """Each comparison's unit in the pack's system, and the demands and limits in those."""
        system = self.pack.definition.units
        units = [shown_unit(unit or "", system) for unit in self.units(ruled.rule)]
        scale = np.array([size for _, size in units])[ruled.comparison]
        return [unit or None for unit, _ in units], ruled.demand / scale, ruled.limit / scale

    def rows(self, rule: str, chosen: Rows | None = None) -> Iterator[tuple[Any, ...]]:
        """A rule's verdicts as plain tuples, in the order of Verdict's fields."""
        ruled = self.by_rule[rule] if chosen is None else self.by_rule[rule].take(chosen)
        if not len(ruled.row):
            return iter(())
        units, demand, limit = self.shown(ruled)
        return zip(
            [rule] * len(ruled.row),
            *zip(*_at(self.elements.of(ruled.kind), ruled.element), strict=True),
            ruled.hypothesis,
            _at(WORST_FIRST, ruled.status),
            _finite(demand),
            _finite(limit),
            _at(units, ruled.comparison),
            _finite(ruled.utilisation),
            *zip(*map(self.footings.__getitem__, ruled.grounds), strict=True),
            strict=True,
        )

    @cached_property
    def _ground_sets(self) -> set[int]:
        return {grounds for ruled in self.by_rule.values() for grounds in ruled.grounds}

    @cached_property
    def _grounds(self) -> list[Assumption]:
        every = 0
        for grounds in self._ground_sets:
            every |= grounds
        return self.sheet.ledger.grounds(every)

    @cached_property
    def footings(self) -> dict[int, VerdictBasis]:
        """For each set of grounds: a verdict's basis, assumptions and missing fields."""
        places = {id(ground): place for place, ground in enumerate(self.assumptions)}
        ledger, of_basis = self.sheet.ledger, dict.fromkeys(BASES_STRONGEST_FIRST, 0)
        for ground in self._grounds:
            of_basis[ground.basis] |= ledger.bit(ground)
        footings: dict[int, VerdictBasis] = {}
        for bits in self._ground_sets:
            basis = weakest_basis(basis for basis, those in of_basis.items() if bits & those)
            setting = ledger.grounds(bits & of_basis[basis] & ~ledger.missing)
            lacking = sorted(ground.id for ground in ledger.grounds(bits & ledger.missing))
            footings[bits] = basis, tuple(sorted(places[id(g)] for g in setting)), tuple(lacking)
        return footings


@dataclass(frozen=True)
class Result:
    """One design under each of the packs asked, in that order."""

    project: Project
    reports: tuple[Report, ...]

    @property
    def status(self) -> ReportStatus:
        return overall_status(report.status for report in self.reports)


def _at(values: Sequence[T], places: Rows) -> Iterator[T]:
    return map(values.__getitem__, places.tolist())


def _finite(values: Floats) -> list[float | None]:
    numbers = values.astype(object)
    numbers[~np.isfinite(values)] = None
    listed: list[float | None] = numbers.tolist()
    return listed
