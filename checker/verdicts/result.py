"""Verdicts, kept as columns until someone asks for rows."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np

from checker.common.basis import FIRMEST_FIRST, Basis, weakest
from checker.network.project import Project
from checker.network.table import Floats, Rows
from checker.packs.expression import Operation, Reference, parse, walk
from checker.packs.pack import Pack
from checker.packs.units import shown_unit, unit_of
from checker.sheet.grounds import Ground
from checker.sheet.sheet import Sheet
from checker.verdicts.elements import ElementKind, Elements
from checker.verdicts.outcome import comparisons
from checker.verdicts.status import GRAVEST_FIRST, ReportStatus, Status, overall

T = TypeVar("T")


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

    @cached_property
    def counts(self) -> Counter[Status]:
        counts = np.bincount(self.status, minlength=len(GRAVEST_FIRST)).tolist()
        return Counter(dict(zip(GRAVEST_FIRST, counts, strict=True)))


class Verdict(NamedTuple):
    rule: str
    element: str
    kind: ElementKind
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


Footing = tuple[Basis, tuple[int, ...], tuple[str, ...]]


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
        return {s: sum(f.counts[s] for f in self.by_rule.values()) for s in GRAVEST_FIRST}

    @cached_property
    def status(self) -> ReportStatus:
        rules = self.pack.definition.rules
        binding = sum(
            (f.counts for n, f in self.by_rule.items() if not rules[n].advisory), Counter[Status]()
        )
        if binding["fail"]:
            return "fail"
        unchecked = binding["missing_data"] or self.counts["error"] or not binding["pass"]
        return "incomplete" if unchecked else "pass"

    @cached_property
    def assumptions(self) -> list[Ground]:
        """Every default, and every figure short of primary, that some verdict rests on."""
        found = [ground for ground in self._grounds if ground.kind != "missing"]
        # What a design replaces in the pack is the first thing that a reviewer must see.
        return sorted(found, key=lambda g: (g.basis != "assumed", g.kind != "design", g.kind, g.id))

    @cached_property
    def missing(self) -> list[Ground]:
        return sorted((g for g in self._grounds if g.kind == "missing"), key=lambda g: g.id)

    def verdicts(self, rule: str | None = None) -> Iterator[Verdict]:
        for name in [rule] if rule else self.by_rule:
            yield from map(Verdict._make, self.rows(name))

    def units(self, rule: str) -> list[str | None]:
        """The unit of each comparison in a rule's check: as stated, else of its first quantity."""
        stated = self.pack.definition.rules[rule]
        units: list[str | None] = []
        for comparison in comparisons(parse(stated.check)):
            ordered = isinstance(comparison, Operation) and comparison.operator[0] in "<>"
            named = (unit_of(n.name) for n in walk(comparison) if isinstance(n, Reference))
            units.append((stated.unit or next(filter(None, named), None)) if ordered else None)
        return units

    def shown(self, rule: str) -> tuple[list[str | None], Floats, Floats]:
        """Each comparison's unit in the pack's system, and the demands and limits in those."""
        ruled = self.by_rule[rule]
        units = [shown_unit(unit or "", self.pack.definition.units) for unit in self.units(rule)]
        scale = np.array([size for _, size in units])[ruled.comparison]
        return [unit or None for unit, _ in units], ruled.demand / scale, ruled.limit / scale

    def rows(self, rule: str) -> Iterator[tuple[Any, ...]]:
        """A rule's verdicts as plain tuples, in the order of Verdict's fields."""
        ruled = self.by_rule[rule]
        if not len(ruled.row):
            return iter(())
        units, demand, limit = self.shown(rule)
        return zip(
            [rule] * len(ruled.row),
            *zip(*_at(self.elements.of(ruled.kind), ruled.element), strict=True),
            ruled.hypothesis,
            _at(GRAVEST_FIRST, ruled.status),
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
    def _grounds(self) -> list[Ground]:
        every = 0
        for grounds in self._ground_sets:
            every |= grounds
        return self.sheet.ledger.grounds(every)

    @cached_property
    def footings(self) -> dict[int, Footing]:
        """For each set of grounds: a verdict's basis, assumptions and missing fields."""
        places = {id(ground): place for place, ground in enumerate(self.assumptions)}
        ledger, of_basis = self.sheet.ledger, dict.fromkeys(FIRMEST_FIRST, 0)
        for ground in self._grounds:
            of_basis[ground.basis] |= ledger.bit(ground)
        footings: dict[int, Footing] = {}
        for bits in self._ground_sets:
            basis = weakest(basis for basis, those in of_basis.items() if bits & those)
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
        return overall(report.status for report in self.reports)


def _at(values: Sequence[T], places: Rows) -> Iterator[T]:
    return map(values.__getitem__, places.tolist())


def _finite(values: Floats) -> list[float | None]:
    numbers = values.astype(object)
    numbers[~np.isfinite(values)] = None
    listed: list[float | None] = numbers.tolist()
    return listed
