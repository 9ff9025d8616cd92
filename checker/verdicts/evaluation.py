"""Evaluates a pack's rules on a project: one verdict for each rule, element and hypothesis.

A rule is checked on every row of its subject, such as every load case or every wire of a span.
Each row gets a status, and the worst row of each element and hypothesis becomes its verdict. All of
this is done on whole arrays. The rules themselves are YAML, in the packs under `rules/`.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.analysis.analyse import analyse
from checker.design.doubts import QUESTION_DOUBTS
from checker.network.doubts import doubts_in
from checker.network.project import Project
from checker.network.table import Flags, Floats, Rows
from checker.packs.expression import Constant, Node, parse
from checker.packs.pack import Pack
from checker.packs.schema import Rule
from checker.sheet.column import Column, spread
from checker.sheet.marks import Marks, all_true, any_true, marks_where
from checker.sheet.sheet import Sheet
from checker.verdicts.doubts import DoubtedElements
from checker.verdicts.elements import Elements, element_kind_of, links_to_element
from checker.verdicts.measurement import Measurement, measure_check
from checker.verdicts.questions import (
    question_marks,
    rests_on_a_question,
    with_questions_of_deciding_part,
)
from checker.verdicts.result import IS_JUDGED, Report, RuleVerdicts
from checker.verdicts.status import WORST_FIRST, Status

_WARNING = WORST_FIRST.index("warning")
_SEVERITY_DECIMALS = 12
"""Rows whose severities agree this far are a tie, which the first of them wins."""


def evaluate(project: Project, pack: Pack) -> Report:
    """Checks a project under every rule of a pack."""
    return evaluate_rules(project, analyse(project, pack), pack.definition.rules)


def evaluate_rules(project: Project, sheet: Sheet, rules: Iterable[str]) -> Report:
    """Checks a project under these rules alone. The sheet computes only what they read."""
    elements = Elements(project)
    doubts = [doubt for doubt in doubts_in(project.design) if doubt.about not in QUESTION_DOUBTS]
    doubted = DoubtedElements(project.design, sheet, doubts)
    subject_named = cache(partial(_Subject, sheet, elements))
    by_rule = {}
    for name in rules:
        subject = subject_named(sheet.pack.definition.rules[name].each)
        by_rule[name] = doubted.withheld(_evaluate_rule(sheet, subject, name))
    return Report(project, sheet.pack, sheet, elements, by_rule, doubts)


@dataclass(frozen=True)
class _Scope:
    """The rows of its subject that a rule is checked on."""

    rows: Rows
    applies: Column
    """The value of the rule's `when` on those rows. A row for which it is unknown is among them."""
    undeclared: int
    """How many elements were left out because the design does not declare what is checked."""


@dataclass(frozen=True)
class _CheckedRows:
    """What a rule's check gave on the rows of its scope. A single value stands for all of them."""

    statuses: Rows
    """Indexes in WORST_FIRST."""
    measurement: Measurement
    marks: Marks
    """The assumptions and the missing data that each row rests on."""
    is_question: Flags | np.bool_
    """Whether a row would fail, but only on something that the design may yet answer."""
    is_in_doubt: Flags | np.bool_
    """Whether a warning on a row would be about the norm, or about an assumption of ours."""

    def at(self, values: Floats | Flags | Rows | np.bool_, places: Rows) -> NDArray[Any]:
        """The values at some places among these rows."""
        if values.ndim:
            return np.asarray(values)[places]
        return np.full(len(places), values)


class _Hypotheses(NamedTuple):
    """The hypotheses by which the rows of a subject are reported."""

    names: list[str | None]
    """In the order in which the subject's table first has them."""
    of_row: Rows
    """Indexes in `names`."""


class _Subject:
    """What all the rules about one subject need to know of its rows."""

    def __init__(self, sheet: Sheet, elements: Elements, name: str) -> None:
        self._sheet = sheet
        self._name = name
        self.element_kind = element_kind_of(sheet.pack, name)
        self.element_of_row = sheet.rows(name, *links_to_element(sheet.pack, name))
        self.is_reviewed = elements.reviewed(self.element_kind)[self.element_of_row]

    def hypotheses(self, rule: Rule) -> _Hypotheses:
        """Those of the rows themselves, unless the rule names a single one for all."""
        if rule.reported_as or not self._sheet.pack.subjects[self._name].hypothesis:
            return _Hypotheses([rule.reported_as], np.zeros(len(self.element_of_row), np.intp))
        return self._own_hypotheses

    @cached_property
    def _own_hypotheses(self) -> _Hypotheses:
        sheet = self._sheet
        formula = str(sheet.pack.subjects[self._name].hypothesis)
        codes, first_rows, code_of_row = np.unique(
            sheet.numbers(self._name, formula), return_index=True, return_inverse=True
        )
        by_appearance = np.argsort(first_rows)
        index_of_code = np.argsort(by_appearance)
        names: list[str | None] = [sheet.words.word(code) for code in codes[by_appearance]]
        return _Hypotheses(names, index_of_code[code_of_row])


def _evaluate_rule(sheet: Sheet, subject: _Subject, name: str) -> RuleVerdicts:
    scope = _scope_of(sheet, subject, name)
    if not len(scope.rows):
        return RuleVerdicts.none(name, subject.element_kind, scope.undeclared)

    checked = _check_rows(sheet, name, scope)
    measurement = checked.measurement
    hypotheses = subject.hypotheses(sheet.pack.definition.rules[name])

    # The rows of one element under one hypothesis form a group, which gives one verdict.
    groups = subject.element_of_row[scope.rows] * len(hypotheses.names)
    groups += hypotheses.of_row[scope.rows]
    severities = spread(measurement.severity, len(groups))
    worst = _worst_of_each_group(groups, checked.statuses, severities)
    rows = scope.rows[worst]
    statuses = checked.statuses[worst]
    is_question = checked.at(checked.is_question, worst)
    is_judged = IS_JUDGED[statuses] | is_question
    return RuleVerdicts(
        rule=name,
        kind=subject.element_kind,
        row=rows,
        element=subject.element_of_row[rows],
        hypothesis=np.array(hypotheses.names, object)[hypotheses.of_row[rows]].tolist(),
        status=statuses,
        demand=np.where(is_judged, checked.at(measurement.demand, worst), np.nan),
        limit=np.where(is_judged, checked.at(measurement.limit, worst), np.nan),
        utilisation=np.where(is_judged, checked.at(measurement.utilisation, worst), np.nan),
        comparison=checked.at(measurement.comparison, worst).astype(np.intp),
        limit_from=_limits_that_decide(sheet, name, rows),
        is_question=is_question,
        is_general=(statuses == _WARNING) & checked.at(checked.is_in_doubt, worst),
        assumption_bits=checked.marks.take(worst).compacted().as_sets(len(rows)),
        undeclared=scope.undeclared,
    )


def _scope_of(sheet: Sheet, subject: _Subject, name: str) -> _Scope:
    rule = sheet.pack.definition.rules[name]
    applies = sheet.evaluate(rule.each, _condition(rule.when, default=True))
    concerned = subject.is_reviewed & _in_hypotheses_of_rule(sheet, name) & (applies.values != 0)
    undeclared = 0
    if rule.declared:
        is_declared = sheet.flags(rule.each, rule.declared)
        undeclared_rows_by_element = np.bincount(subject.element_of_row[concerned & ~is_declared])
        undeclared = int(np.count_nonzero(undeclared_rows_by_element))
        concerned &= is_declared
    rows = np.flatnonzero(concerned)
    return _Scope(rows, applies.take(rows), undeclared)


def _check_rows(sheet: Sheet, name: str, scope: _Scope) -> _CheckedRows:
    rule = sheet.pack.definition.rules[name]
    size = len(scope.rows)
    applies = scope.applies
    evaluate_in_scope = sheet.on_rows(rule.each, scope.rows)
    exempt = evaluate_in_scope(_condition(rule.exempt, default=False))
    check = parse(rule.check)
    holds = evaluate_in_scope(check)
    measurement = measure_check(lambda node: evaluate_in_scope(node).values, check)
    deciding = spread(measurement.comparison, size)
    check_marks = with_questions_of_deciding_part(sheet, holds, check, evaluate_in_scope, deciding)

    is_exempt = spread(exempt.values == 1, size)
    marks = marks_where(~is_exempt, check_marks) | applies.marks | exempt.marks
    marks |= sheet.provenance.of_rule(name)

    is_broken = holds.values == 0
    only_advises = np.bool_(rule.advisory)
    if rule.advisory_when and not rule.advisory and any_true(is_broken):
        advisory_when = evaluate_in_scope(parse(rule.advisory_when))
        only_advises = advisory_when.values == 1
        decides = is_broken & ~is_exempt & ~np.isnan(advisory_when.values)
        marks |= advisory_when.marks.only(decides)

    # A rule that may not apply can neither pass nor fail.
    is_unknown = np.isnan(applies.values) | np.isnan(holds.values) | np.isnan(exempt.values)
    lacks_data = marks.any_of(sheet.assumptions.missing)
    would_fail = is_broken & ~(is_exempt | lacks_data | is_unknown | only_advises)
    is_in_doubt = rests_on_a_question(sheet, name, marks) | rule.doubt
    marks = question_marks(sheet, name, marks, would_fail)
    is_question = marks.any_of(sheet.assumptions.questions)
    flags_by_status: dict[Status, Flags | np.bool_] = {
        "not_applicable": is_exempt,
        "missing_data": lacks_data | is_question,
        "error": is_unknown,
        "warning": is_broken & only_advises,
        "fail": is_broken,
    }
    statuses = _statuses(flags_by_status, size)
    return _CheckedRows(statuses, measurement, marks, is_question, is_in_doubt)


def _statuses(flags_by_status: dict[Status, Flags | np.bool_], size: int) -> Rows:
    """Each row has the first status that flags it. If none does, it passes."""
    statuses = np.full(size, WORST_FIRST.index("pass"))
    # Backwards, so that an earlier status overwrites a later one.
    for status, flags in reversed(flags_by_status.items()):
        statuses[flags] = WORST_FIRST.index(status)
    return statuses


def _limits_that_decide(sheet: Sheet, name: str, rows: Rows) -> Rows:
    """For each of these rows, the place of its limit's origin in `Report.limits_of(name)`."""
    rule = sheet.pack.definition.rules[name]
    places = np.zeros(len(rows), np.intp)
    for place, condition in enumerate(rule.limit_from.values(), start=1):
        places[sheet.numbers(rule.each, condition)[rows] == 1] = place
    return places


def _worst_of_each_group(groups: Rows, statuses: Rows, severities: Floats) -> Rows:
    """The index of each group's worst member: the worst status, and then the most severe."""
    members = np.argsort(groups, kind="stable")
    for key in (statuses, -np.round(severities, _SEVERITY_DECIMALS), np.arange(len(groups))):
        members = _least_of_each_group(members, groups, key)
    return members


def _least_of_each_group(members: Rows, groups: Rows, key: Floats | Rows) -> Rows:
    """Of some members that are sorted by group, those that have the least key of their group."""
    sorted_groups = groups[members]
    starts_a_group = np.concatenate([[True], sorted_groups[1:] != sorted_groups[:-1]])
    if all_true(starts_a_group):
        return members
    keys = key[members]
    least_keys = np.minimum.reduceat(keys, np.flatnonzero(starts_a_group))
    least: Rows = members[keys == least_keys[np.cumsum(starts_a_group) - 1]]
    return least


def _condition(formula: str | None, *, default: bool) -> Node:
    """One of a rule's optional conditions, such as `when` or `exempt`."""
    return parse(formula) if formula else Constant(default)


def _in_hypotheses_of_rule(sheet: Sheet, name: str) -> Flags | bool:
    """For each row, whether its hypothesis is one that the rule is checked under."""
    pack = sheet.pack
    subject = pack.definition.rules[name].each
    if "hypothesis" not in pack.subjects[subject].links:
        return True
    of_rule = pack.hypotheses_of(name)
    is_of_rule = [hypothesis in of_rule for hypothesis in pack.definition.hypotheses]
    return np.array(is_of_rule, dtype=bool)[sheet.rows(subject, "hypothesis")]
