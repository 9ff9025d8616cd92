"""Evaluates a pack's rules: one verdict for each rule, element and hypothesis."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.analysis.analyse import analyse
from checker.network.project import Project
from checker.network.table import Flags, Floats, Rows
from checker.packs.expression import Constant, parse
from checker.packs.pack import Pack
from checker.packs.schema import Rule
from checker.sheet.column import Column, spread
from checker.sheet.sheet import Sheet
from checker.verdicts.elements import Elements
from checker.verdicts.measurement import measure_check
from checker.verdicts.result import Report, RuleVerdicts
from checker.verdicts.status import WORST_FIRST, Status

_JUDGED = np.array([status in ("pass", "fail", "warning") for status in WORST_FIRST])


def evaluate(project: Project, pack: Pack) -> Report:
    return evaluate_rules(project, analyse(project, pack), pack.definition.rules)


def evaluate_rules(project: Project, sheet: Sheet, rules: Iterable[str]) -> Report:
    """These rules alone. The sheet computes only what they read."""
    elements = Elements(project)
    verdicts = {name: _verdicts_of(sheet, elements, name) for name in rules}
    return Report(project, sheet.pack, sheet, elements, verdicts)


def _verdicts_of(sheet: Sheet, elements: Elements, name: str) -> RuleVerdicts:
    rule = sheet.pack.definition.rules[name]
    size = sheet.table(rule.each).size
    kind, element = _elements_of(sheet, rule.each)
    applies = _condition(sheet, rule.each, rule.when, True)
    concerned = (
        elements.reviewed(kind)[element] & _in_hypotheses(sheet, name) & (applies.values != 0)
    )
    declared = _condition(sheet, rule.each, rule.declared, True).values != 0
    undeclared = int(np.count_nonzero(np.bincount(element[concerned & ~declared])))
    rows = np.flatnonzero(concerned & declared)
    if not len(rows):
        return RuleVerdicts.none(name, kind, undeclared)

    exempt = _condition(sheet, rule.each, rule.exempt, False)
    holds = sheet.evaluate(rule.each, parse(rule.check))
    measured = measure_check(sheet, rule.each, parse(rule.check))
    excused = spread(exempt.values == 1, size)
    marks = (
        holds.marks.only(~excused) | applies.marks | exempt.marks | sheet.provenance.of_rule(name)
    )

    broken, advises = holds.values == 0, np.bool_(rule.advisory)
    if broken.any() and not rule.advisory:
        mild = _condition(sheet, rule.each, rule.advisory_when, False)
        advises = mild.values == 1
        marks |= mild.marks.only(spread(broken & ~excused & ~np.isnan(mild.values), size))

    def of_rows(values: Floats | Flags | Rows | np.bool_, chosen: Rows) -> NDArray[Any]:
        return spread(values, size)[chosen]

    # A rule that may not apply can neither pass nor fail.
    unsure = np.isnan(applies.values) | np.isnan(holds.values) | np.isnan(exempt.values)
    lacks_data = marks.any_of(sheet.ledger.missing)
    outcomes: dict[Status, Flags | np.bool_] = {
        "not_applicable": excused,
        "missing_data": lacks_data,
        "error": unsure,
        "warning": broken & advises,
        "fail": broken,
    }
    status = np.full(len(rows), WORST_FIRST.index("pass"))
    for outcome, flags in reversed(outcomes.items()):  # the first that applies stands
        status[of_rows(flags, rows)] = WORST_FIRST.index(outcome)

    hypothesis, labels = _hypotheses_of(sheet, rule)
    group = element[rows] * len(labels) + hypothesis[rows]
    order = np.lexsort((-np.round(of_rows(measured.severity, rows), 12), status, group))
    worst = order[np.diff(group[order], prepend=-1) != 0]
    row, status = rows[worst], status[worst]
    judged = _JUDGED[status]
    demand, limit, utilisation = (
        np.where(judged, of_rows(values, row), np.nan)
        for values in (measured.demand, measured.limit, measured.utilisation)
    )
    return RuleVerdicts(
        rule=name,
        kind=kind,
        row=row,
        element=element[row],
        hypothesis=[labels[number] for number in hypothesis[row].tolist()],
        status=status,
        demand=demand,
        limit=limit,
        utilisation=utilisation,
        comparison=of_rows(measured.comparison, row).astype(np.intp),
        grounds=marks.take(row).as_sets(len(row)),
        undeclared=undeclared,
    )


def _condition(sheet: Sheet, subject: str, formula: str | None, otherwise: bool) -> Column:
    return sheet.evaluate(subject, parse(formula) if formula else Constant(otherwise))


def _elements_of(sheet: Sheet, subject: str) -> tuple[str, Rows]:
    links = [link for link in (sheet.pack.subjects[subject].element or "").split(".") if link]
    kind = subject
    for link in links:
        kind = sheet.pack.subjects[kind].links[link].to
    return kind, sheet.rows(subject, *links)


def _in_hypotheses(sheet: Sheet, name: str) -> Flags | bool:
    rule, taken = sheet.pack.definition.rules[name], sheet.pack.hypotheses_of(name)
    if "hypothesis" not in sheet.pack.subjects[rule.each].links:
        return True
    wanted = [hypothesis in taken for hypothesis in sheet.pack.definition.hypotheses]
    return np.array(wanted, dtype=bool)[sheet.rows(rule.each, "hypothesis")]


def _hypotheses_of(sheet: Sheet, rule: Rule) -> tuple[Rows, list[str | None]]:
    """Each row's place in a list of hypothesis names, which follows the table's own order."""
    formula = sheet.pack.subjects[rule.each].hypothesis
    if rule.reported_as or not formula:
        return np.zeros(sheet.table(rule.each).size, np.intp), [rule.reported_as]
    codes, first, number = np.unique(
        sheet.numbers(rule.each, formula), return_index=True, return_inverse=True
    )
    order = np.argsort(first)
    return np.argsort(order)[number], [sheet.words.word(code) for code in codes[order]]
