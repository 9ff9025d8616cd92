"""Evaluates a pack's rules on a project: one verdict for each rule, element and hypothesis.

A rule is checked on every row of its subject, such as every load case or every wire of a span.
Each row gets a status, and the worst row of each element and hypothesis becomes its verdict. All of
this is done on whole arrays. The rules themselves are YAML, in the packs under `rules/`.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.analysis.analyse import analyse
from checker.design.doubts import QUESTION_DOUBTS
from checker.network.doubts import doubts_in
from checker.network.project import Project
from checker.network.table import Flags, Floats, Rows
from checker.packs.expression import Constant, parse
from checker.packs.pack import Pack
from checker.packs.schema import Rule
from checker.sheet.column import Column, spread
from checker.sheet.marks import Marks
from checker.sheet.sheet import Sheet
from checker.verdicts.doubts import DoubtedElements
from checker.verdicts.elements import Elements, element_kind_of, links_to_element
from checker.verdicts.measurement import Measurement, measure_check
from checker.verdicts.questions import question_marks, rests_on_a_question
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
    by_rule = {name: doubted.withheld(_evaluate_rule(sheet, elements, name)) for name in rules}
    return Report(project, sheet.pack, sheet, elements, by_rule, doubts)


@dataclass(frozen=True)
class _Scope:
    """The rows of its subject that a rule is checked on."""

    rows: Rows
    element_kind: str
    element_of_row: Rows
    applies: Column
    """The value of the rule's `when`. A row for which it is unknown is among `rows`."""
    undeclared: int
    """How many elements were left out because the design does not declare what is checked."""


@dataclass(frozen=True)
class _CheckedRows:
    """What a rule's check gave, for every row of its subject."""

    size: int
    flags_by_status: dict[Status, Flags | np.bool_]
    """A row has the first status that flags it. If none does, it passes."""
    measurement: Measurement
    marks: Marks
    """The assumptions and the missing data that each row rests on."""
    is_question: Flags | np.bool_
    """Whether a row would fail, but only on something that the design may yet answer."""
    is_in_doubt: Flags | np.bool_
    """Whether a warning on a row would be about the norm, or about an assumption of ours."""

    def at(self, values: Floats | Flags | Rows | np.bool_, rows: Rows) -> NDArray[Any]:
        """The values at some rows. A single value stands for every row."""
        return spread(values, self.size)[rows]

    def statuses(self, rows: Rows) -> Rows:
        """The status of each of these rows, as an index in WORST_FIRST."""
        statuses = np.full(len(rows), WORST_FIRST.index("pass"))
        # Backwards, so that an earlier status overwrites a later one.
        for status, flags in reversed(self.flags_by_status.items()):
            statuses[self.at(flags, rows)] = WORST_FIRST.index(status)
        return statuses


def _evaluate_rule(sheet: Sheet, elements: Elements, name: str) -> RuleVerdicts:
    scope = _scope_of(sheet, elements, name)
    if not len(scope.rows):
        return RuleVerdicts.none(name, scope.element_kind, scope.undeclared)

    checked = _check_rows(sheet, name, scope.applies)
    measurement = checked.measurement
    statuses = checked.statuses(scope.rows)
    hypothesis_of_row, hypothesis_names = _hypotheses_of(sheet, sheet.pack.definition.rules[name])

    # The rows of one element under one hypothesis form a group, which gives one verdict.
    groups = scope.element_of_row[scope.rows] * len(hypothesis_names)
    groups = groups + hypothesis_of_row[scope.rows]
    worst = _worst_of_each_group(groups, statuses, checked.at(measurement.severity, scope.rows))
    rows = scope.rows[worst]
    is_question = checked.at(checked.is_question, rows)
    is_judged = IS_JUDGED[statuses[worst]] | is_question
    return RuleVerdicts(
        rule=name,
        kind=scope.element_kind,
        row=rows,
        element=scope.element_of_row[rows],
        hypothesis=[hypothesis_names[index] for index in hypothesis_of_row[rows].tolist()],
        status=statuses[worst],
        demand=np.where(is_judged, checked.at(measurement.demand, rows), np.nan),
        limit=np.where(is_judged, checked.at(measurement.limit, rows), np.nan),
        utilisation=np.where(is_judged, checked.at(measurement.utilisation, rows), np.nan),
        comparison=checked.at(measurement.comparison, rows).astype(np.intp),
        limit_from=_limits_that_decide(sheet, name, rows),
        is_question=is_question,
        is_general=(statuses[worst] == _WARNING) & checked.at(checked.is_in_doubt, rows),
        assumption_bits=checked.marks.take(rows).as_sets(len(rows)),
        undeclared=scope.undeclared,
    )


def _scope_of(sheet: Sheet, elements: Elements, name: str) -> _Scope:
    rule = sheet.pack.definition.rules[name]
    kind = element_kind_of(sheet.pack, rule.each)
    element_of_row = sheet.rows(rule.each, *links_to_element(sheet.pack, rule.each))
    applies = _condition(sheet, rule.each, rule.when, default=True)
    reviewed = elements.reviewed(kind)[element_of_row]
    concerned = reviewed & _in_hypotheses_of_rule(sheet, name) & (applies.values != 0)
    declared = _condition(sheet, rule.each, rule.declared, default=True).values != 0
    undeclared_rows_by_element = np.bincount(element_of_row[concerned & ~declared])
    return _Scope(
        rows=np.flatnonzero(concerned & declared),
        element_kind=kind,
        element_of_row=element_of_row,
        applies=applies,
        undeclared=int(np.count_nonzero(undeclared_rows_by_element)),
    )


def _check_rows(sheet: Sheet, name: str, applies: Column) -> _CheckedRows:
    rule = sheet.pack.definition.rules[name]
    size = sheet.table(rule.each).size
    exempt = _condition(sheet, rule.each, rule.exempt, default=False)
    holds = sheet.evaluate(rule.each, parse(rule.check))
    measurement = measure_check(sheet, rule.each, parse(rule.check))

    is_exempt = spread(exempt.values == 1, size)
    marks = holds.marks.only(~is_exempt) | applies.marks | exempt.marks
    marks |= sheet.provenance.of_rule(name)

    is_broken = holds.values == 0
    only_advises = np.bool_(rule.advisory)
    if is_broken.any() and not rule.advisory:
        advisory_when = _condition(sheet, rule.each, rule.advisory_when, default=False)
        only_advises = advisory_when.values == 1
        decides = is_broken & ~is_exempt & ~np.isnan(advisory_when.values)
        marks |= advisory_when.marks.only(spread(decides, size))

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
    return _CheckedRows(size, flags_by_status, measurement, marks, is_question, is_in_doubt)


def _limits_that_decide(sheet: Sheet, name: str, rows: Rows) -> Rows:
    """For each of these rows, the place of its limit's origin in `Report.limits_of(name)`."""
    rule = sheet.pack.definition.rules[name]
    places = np.zeros(len(rows), np.intp)
    for place, condition in enumerate(rule.limit_from.values(), start=1):
        places[sheet.numbers(rule.each, condition)[rows] == 1] = place
    return places


def _worst_of_each_group(groups: Rows, statuses: Rows, severities: Floats) -> Rows:
    """The index of each group's worst member: the worst status, and then the most severe."""
    order = np.lexsort((-np.round(severities, _SEVERITY_DECIMALS), statuses, groups))
    starts_a_group = np.diff(groups[order], prepend=-1) != 0
    worst: Rows = order[starts_a_group]
    return worst


def _condition(sheet: Sheet, subject: str, formula: str | None, *, default: bool) -> Column:
    """The value of one of a rule's optional conditions, such as `when` or `exempt`."""
    if formula:
        return sheet.evaluate(subject, parse(formula))
    return sheet.evaluate(subject, Constant(default))


def _in_hypotheses_of_rule(sheet: Sheet, name: str) -> Flags | bool:
    """For each row, whether its hypothesis is one that the rule is checked under."""
    pack = sheet.pack
    subject = pack.definition.rules[name].each
    if "hypothesis" not in pack.subjects[subject].links:
        return True
    of_rule = pack.hypotheses_of(name)
    is_of_rule = [hypothesis in of_rule for hypothesis in pack.definition.hypotheses]
    return np.array(is_of_rule, dtype=bool)[sheet.rows(subject, "hypothesis")]


def _hypotheses_of(sheet: Sheet, rule: Rule) -> tuple[Rows, list[str | None]]:
    """Each row's hypothesis as an index in a list of names, and that list.

    The names stand in the order in which the subject's table first has them.
    """
    formula = sheet.pack.subjects[rule.each].hypothesis
    if rule.reported_as or not formula:
        return np.zeros(sheet.table(rule.each).size, np.intp), [rule.reported_as]
    codes, first_rows, code_of_row = np.unique(
        sheet.numbers(rule.each, formula), return_index=True, return_inverse=True
    )
    by_appearance = np.argsort(first_rows)
    index_of_code = np.argsort(by_appearance)
    return index_of_code[code_of_row], [sheet.words.word(code) for code in codes[by_appearance]]
