"""What a check returns: a `Result`, with a `Report` for each pack and the verdicts in it.

A large design has hundreds of thousands of verdicts. So a report keeps them as arrays, in one
`RuleVerdicts` for each rule, and makes a `Verdict` only when someone asks for rows.
`evaluation.py` builds these types, and everything in `checker.reports` reads them.
"""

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
from checker.network.doubts import Doubt
from checker.network.project import Project
from checker.network.table import Flags, Floats, Rows
from checker.packs.expression import Node, Operation, Reference, parse, walk
from checker.packs.pack import Pack
from checker.packs.schema import Authority
from checker.sheet.assumptions import Assumption
from checker.sheet.sheet import Sheet
from checker.verdicts.elements import Elements, VerdictKind
from checker.verdicts.measurement import comparisons_in
from checker.verdicts.stand_ins import ShownDesign
from checker.verdicts.status import WORST_FIRST, ReportStatus, Status, overall_status
from checker.verdicts.wording import hypothesis_title

T = TypeVar("T")

UNREAD_RULE = "input.unread"
"""The rule that all the input was read. It holds under every pack, and no pack defines it."""

IS_JUDGED = np.array([status in ("pass", "fail", "warning") for status in WORST_FIRST])
"""Indexed by an array of statuses: whether the check itself was decided, and so has figures."""


class Verdict(NamedTuple):
    """How one element fares under one rule and one hypothesis."""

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
    """The figures that set its basis, as indexes in the report's `assumptions`."""
    missing: tuple[str, ...]
    """The design's fields that it lacks."""
    authority: Authority | None
    """Who sets the limit that decided it. Results stored before 0.3 do not say."""
    limit_from: str | None
    """The pack's parameter or table that set that limit, if it is cited in place of the rule."""

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Verdict":
        """A verdict of a stored result, which may be older than its last fields."""
        return cls._make(stored.get(name) for name in cls._fields)


class VerdictBasis(NamedTuple):
    """What a verdict rests on. These are three consecutive fields of a `Verdict`."""

    basis: Basis
    assumptions: tuple[int, ...]
    missing: tuple[str, ...]


@dataclass(frozen=True)
class RuleVerdicts:
    """One rule's verdicts as parallel arrays, with the figures in the engine's own units."""

    rule: str
    kind: str
    """The kind of element that they fall on."""
    row: Rows
    """The governing row of the rule's subject: the worst load case, wire or point."""
    element: Rows
    """Indexes in the report's `elements.of(kind)`."""
    hypothesis: list[str | None]
    status: Rows
    """Indexes in WORST_FIRST."""
    demand: Floats
    limit: Floats
    utilisation: Floats
    comparison: Rows
    """Which of the check's comparisons decided."""
    limit_from: Rows
    """Indexes in the report's `limits_of(rule)`."""
    is_question: Flags
    """Whether it is missing data because it is over its limit on something not yet answered."""
    is_general: Flags
    """Whether it is a warning about the norm or about our own assumption, and not the element."""
    assumption_bits: list[int]
    """What each verdict rests on, as a set of bits of the sheet's registry of assumptions."""
    undeclared: int
    """Elements left unchecked because the design does not declare what the rule is about."""

    @classmethod
    def none(cls, rule: str, kind: str, undeclared: int) -> "RuleVerdicts":
        """The verdicts of a rule that applies to nothing in the design."""
        no_rows = np.empty(0, np.intp)
        no_numbers = np.empty(0)
        return cls(
            rule=rule,
            kind=kind,
            row=no_rows,
            element=no_rows,
            hypothesis=[],
            status=no_rows,
            demand=no_numbers,
            limit=no_numbers,
            utilisation=no_numbers,
            comparison=no_rows,
            limit_from=no_rows,
            is_question=np.empty(0, bool),
            is_general=np.empty(0, bool),
            assumption_bits=[],
            undeclared=undeclared,
        )

    def take(self, chosen: Rows) -> "RuleVerdicts":
        """Only the verdicts at these indexes."""
        return replace(
            self,
            row=self.row[chosen],
            element=self.element[chosen],
            hypothesis=list(_items_at(self.hypothesis, chosen)),
            status=self.status[chosen],
            demand=self.demand[chosen],
            limit=self.limit[chosen],
            utilisation=self.utilisation[chosen],
            comparison=self.comparison[chosen],
            limit_from=self.limit_from[chosen],
            is_question=self.is_question[chosen],
            is_general=self.is_general[chosen],
            assumption_bits=list(_items_at(self.assumption_bits, chosen)),
        )

    @property
    def is_over_limit(self) -> Flags:
        """Whether each is a failure, or a question that would be one."""
        return np.asarray(self.is_question | (self.status == WORST_FIRST.index("fail")))

    @cached_property
    def counts(self) -> Counter[Status]:
        """How many verdicts have each status."""
        counts = np.bincount(self.status, minlength=len(WORST_FIRST)).tolist()
        return Counter(dict(zip(WORST_FIRST, counts, strict=True)))


@dataclass(frozen=True, eq=False)
class Report:
    """One design checked under one pack."""

    project: Project
    pack: Pack
    sheet: Sheet
    elements: Elements
    by_rule: Mapping[str, RuleVerdicts]
    doubts: list[Doubt]

    # The report as a whole

    @cached_property
    def shown(self) -> ShownDesign:
        """The sheet's names and figures without the stand-ins. Whatever prints them reads this."""
        return ShownDesign(self.project.design, self.sheet, self.doubts)

    @cached_property
    def counts(self) -> dict[Status, int]:
        """How many verdicts have each status, the worst status first."""
        counts = Counter(verdict.status for verdict in self.unread)
        for rule_verdicts in self.by_rule.values():
            counts += rule_verdicts.counts
        return {status: counts[status] for status in WORST_FIRST}

    @cached_property
    def status(self) -> ReportStatus:
        """A report passes only if some binding rule was checked, and none was left undecided."""
        if self.counts["fail"]:
            return "fail"
        binding = Counter(verdict.status for verdict in self.unread)
        for rule, rule_verdicts in self.by_rule.items():
            if not self.only_advises(rule):
                binding += rule_verdicts.counts
        if binding["missing_data"] or self.counts["error"] or not binding["pass"]:
            return "incomplete"
        return "pass"

    def only_advises(self, rule: str) -> bool:
        """Whether a rule is a recommendation, and not binding."""
        return rule != UNREAD_RULE and self.pack.definition.rules[rule].advisory

    @cached_property
    def not_reviewed(self) -> list[str]:
        """The ids of the structures that are in the design only as neighbours."""
        structures = self.project.design.structures
        return [structure.id for structure in structures if not structure.review]

    @cached_property
    def existing(self) -> list[str]:
        """The ids of the structures that are already built."""
        structures = self.project.design.structures
        return [structure.id for structure in structures if structure.existing]

    # Verdicts as rows

    def verdicts(self, rule: str | None = None, chosen: Rows | None = None) -> Iterator[Verdict]:
        """The verdicts of the pack's rules, or of one rule, or of one rule at `chosen` indexes."""
        rules = [rule] if rule else self.by_rule
        for name in rules:
            yield from map(Verdict._make, self.rows(name, chosen))

    def every_verdict(self) -> Iterator[Verdict]:
        """The verdicts of the pack's rules, followed by those on unread input."""
        yield from self.verdicts()
        yield from self.unread

    def rows(self, rule: str, chosen: Rows | None = None) -> Iterator[tuple[Any, ...]]:
        """A rule's verdicts as plain tuples, in the order of Verdict's fields."""
        verdicts = self.by_rule[rule]
        if chosen is not None:
            verdicts = verdicts.take(chosen)
        if not len(verdicts.row):
            return iter(())
        # Each field is a whole column, so that no Python code runs for each verdict.
        elements = _items_at(self.elements.of(verdicts.kind), verdicts.element)
        element_columns = zip(*elements, strict=True)
        bases = map(self.verdict_bases.__getitem__, verdicts.assumption_bits)
        basis_columns = zip(*bases, strict=True)
        units, demand, limit = self.in_display_units(verdicts)
        limits = self.limits_of(rule)
        authorities = [self.pack.authority_of(rule, limit) for limit in limits]
        return zip(
            [rule] * len(verdicts.row),
            *element_columns,
            verdicts.hypothesis,
            _items_at(WORST_FIRST, verdicts.status),
            finite_or_none(demand),
            finite_or_none(limit),
            _items_at(units, verdicts.comparison),
            finite_or_none(verdicts.utilisation),
            *basis_columns,
            _items_at(authorities, verdicts.limit_from),
            _items_at(limits, verdicts.limit_from),
            strict=True,
        )

    def limits_of(self, rule: str) -> list[str | None]:
        """Where a rule's limit may come from: None for the rule itself, and then its figures."""
        return [None, *self.pack.definition.rules[rule].limit_from]

    def units(self, rule: str) -> list[str | None]:
        """The engine's unit for each comparison in a rule's check."""
        definition = self.pack.definition.rules[rule]
        comparisons = comparisons_in(parse(definition.check))
        return [_unit_of_comparison(comparison, definition.unit) for comparison in comparisons]

    def in_display_units(self, verdicts: RuleVerdicts) -> tuple[list[str | None], Floats, Floats]:
        """Each comparison's unit in the pack's system, and the demands and limits in that unit."""
        units: list[str | None] = []
        sizes = []
        for engine_unit in self.units(verdicts.rule):
            unit, size = shown_unit(engine_unit or "", self.pack.definition.units)
            units.append(unit or None)
            sizes.append(size)
        scale = np.array(sizes)[verdicts.comparison]
        return units, verdicts.demand / scale, verdicts.limit / scale

    # Input that was not read

    @cached_property
    def unread_inputs(self) -> list[Unread]:
        """The parts of the input that were not read, except those that the user chose to ignore."""
        return [unread for unread in self.project.unread if not unread.ignored]

    @cached_property
    def unread(self) -> list[Verdict]:
        """A verdict for each of those parts. They follow the pack's in the report's list."""
        return [_unread_verdict(unread) for unread in self.unread_inputs]

    # Hypotheses

    def hypothesis_title_of(self, hypothesis: str | None) -> Text:
        """The name of a load hypothesis or a weather state. A pack's own go by their titles."""
        definition = self.pack.definition
        key = hypothesis or ""
        defined = definition.hypotheses.get(key) or definition.states.get(key)
        return hypothesis_title(hypothesis, defined.title if defined else None)

    @cached_property
    def named_hypotheses(self) -> list[str]:
        """The hypotheses that some verdict names, in the order of their ids."""
        named: set[str | None] = set()
        for verdicts in self.by_rule.values():
            named.update(verdicts.hypothesis)
        return sorted(filter(None, named))

    @cached_property
    def abnormal_hypotheses(self) -> frozenset[str]:
        """The abnormal hypotheses, by the names that verdicts give them."""
        names = set()
        for name, hypothesis in self.pack.definition.hypotheses.items():
            if hypothesis.abnormal or hypothesis.breakage or hypothesis.unbalance:
                names.add(hypothesis.reported_as or name)
        return frozenset(names)

    @cached_property
    def only_abnormal(self) -> list[str]:
        """The hypotheses that fail, if all of them are abnormal. Otherwise the list is empty."""
        failing = set()
        for verdicts in self.by_rule.values():
            failures = np.flatnonzero(verdicts.status == WORST_FIRST.index("fail"))
            for hypothesis in _items_at(verdicts.hypothesis, failures):
                failing.add(hypothesis or "")
        if failing <= self.abnormal_hypotheses:
            return sorted(failing)
        return []

    # What the verdicts rest on

    @cached_property
    def assumptions(self) -> list[Assumption]:
        """Every default, and every figure short of primary, that some verdict rests on."""
        used = [assumption for assumption in self._used if assumption.kind != "missing"]
        used.sort(key=_listing_order)
        others = [assumption for assumption in used if assumption not in self.leading_assumptions]
        return self.leading_assumptions + list(map(self.shown.assumption, others))

    @cached_property
    def leading_assumptions(self) -> list[Assumption]:
        """The parameters that head the assumptions, as they decide much: which cases are tried."""
        return [
            self._assumption_of_parameter(name)
            for name, parameter in self.pack.definition.parameters.items()
            if parameter.leading
        ]

    @cached_property
    def missing(self) -> list[Assumption]:
        """The design's fields that some verdict lacks, in the order of their ids."""
        missing = [assumption for assumption in self._used if assumption.kind == "missing"]
        return sorted(missing, key=lambda assumption: assumption.id)

    @cached_property
    def verdict_bases(self) -> dict[int, VerdictBasis]:
        """What each set of assumption bits means. Many verdicts share one set."""
        registry = self.sheet.assumptions
        # By kind and id, since an assumption's own hash would put its title into words.
        index_of = {(one.kind, one.id): index for index, one in enumerate(self.assumptions)}
        bits_of_basis = dict.fromkeys(BASES_STRONGEST_FIRST, 0)
        for assumption in self._used:
            bits_of_basis[assumption.basis] |= registry.bit(assumption)

        bases = {}
        for bits in self._bit_sets:
            basis = weakest_basis(basis for basis, own in bits_of_basis.items() if bits & own)
            deciding = registry.decode(bits & bits_of_basis[basis] & ~registry.missing)
            indexes = sorted(index_of[assumption.kind, assumption.id] for assumption in deciding)
            fields = sorted(field.id for field in registry.decode(bits & registry.missing))
            bases[bits] = VerdictBasis(basis, tuple(indexes), tuple(fields))
        return bases

    @cached_property
    def _bit_sets(self) -> set[int]:
        """The distinct sets of assumption bits among the verdicts."""
        bit_sets: set[int] = set()
        for verdicts in self.by_rule.values():
            bit_sets.update(verdicts.assumption_bits)
        return bit_sets

    @cached_property
    def _used(self) -> list[Assumption]:
        """Everything that some verdict rests on, including missing data."""
        all_bits = 0
        for bits in self._bit_sets:
            all_bits |= bits
        return self.sheet.assumptions.decode(all_bits)

    def _assumption_of_parameter(self, name: str) -> Assumption:
        marks = self.sheet.provenance.of_parameter(name)
        registered = self.sheet.assumptions.decode(marks.everywhere)
        if registered:
            return registered[0]

        # A parameter that was read in the norm is no assumption, so the registry lacks it.
        parameter = self.pack.definition.parameters[name]
        if parameter.bounds == (0, 1) and parameter.value in (0, 1):
            value = "true" if parameter.value else "false"
        else:
            value = f"{parameter.value:g}"
        title = parameter.title or verbatim(name)
        citations = self.pack.citations(parameter)
        return Assumption(
            f"parameters.{name}", "figure", title, "primary", value, citations, parameter.note
        )


@dataclass(frozen=True)
class Result:
    """One design checked under each of the packs asked, in that order."""

    project: Project
    reports: tuple[Report, ...]

    @property
    def status(self) -> ReportStatus:
        """The worst status of its reports."""
        return overall_status(report.status for report in self.reports)


def _unread_verdict(unread: Unread) -> Verdict:
    return Verdict(
        rule=UNREAD_RULE,
        element=unread.name,
        kind="input",
        route=None,
        structures=(),
        hypothesis=None,
        status="missing_data" if unread.may_bear else "warning",
        demand=None,
        limit=None,
        unit=None,
        utilisation=None,
        basis="primary",
        assumptions=(),
        missing=(),
        authority="apoyo",
        limit_from=None,
    )


def _listing_order(assumption: Assumption) -> tuple[bool, bool, str, str]:
    """What a design replaces in the pack is the first thing that a reviewer must see."""
    is_assumed = assumption.basis == "assumed"
    is_from_design = assumption.kind == "design"
    return not is_assumed, not is_from_design, assumption.kind, assumption.id


def _unit_of_comparison(comparison: Node, stated_unit: str | None) -> str | None:
    """The unit that the rule states, or else that of the first quantity which has one.

    A plain yes or no has no figures, and so no unit.
    """
    if not isinstance(comparison, Operation) or comparison.operator[0] not in "<>":
        return None
    if stated_unit:
        return stated_unit
    for node in walk(comparison):
        if isinstance(node, Reference) and unit_of(node.name):
            return unit_of(node.name)
    return None


def _items_at(values: Sequence[T], indexes: Rows) -> Iterator[T]:
    return map(values.__getitem__, indexes.tolist())


def finite_or_none(values: Floats) -> list[float | None]:
    """Figures as a verdict's row has them."""
    numbers = values.astype(object)
    numbers[~np.isfinite(values)] = None
    listed: list[float | None] = numbers.tolist()
    return listed
