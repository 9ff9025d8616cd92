"""The chapter of a report that works out its governing verdicts, step by step."""

from checker.answers.explanation import explanation_of
from checker.common.messages import Message
from checker.reports.calculation.wording import CalculationWording
from checker.reports.document.builder import DocumentBuilder
from checker.reports.document.calculation_typst import calculation_data
from checker.verdicts.result import Report, Verdict
from checker.verdicts.severity import severity_key


def add_calculations(document: DocumentBuilder, report: Report) -> None:
    """Add the chapter, with as many calculations as the format has room for."""
    verdicts = _governing_verdicts(report)[: document.limits.calculations]
    if verdicts:
        document.heading(2, Message("explanation.chapter_title"))
        document.paragraph(Message("explanation.chapter_introduction"), "muted")
    for verdict in verdicts:
        explanation = explanation_of(report, verdict)
        wording = CalculationWording(explanation, document.language)
        document.heading(3, wording.heading(), verdict.status)
        document.paragraph(wording.rule_source(), "muted")
        if document.for_print:
            # On paper nothing opens, so the first calculation has its other steps after it.
            is_first = verdict is verdicts[0]
            data = calculation_data(explanation, document.language, every_step=is_first)
            document.add("calculation", work=data)
        else:
            document.add("calculation", work=explanation, anchor=f"step{len(document.blocks)}")


def _governing_verdicts(report: Report) -> list[Verdict]:
    """The worst verdict of each binding rule.

    The worst on a structure, the worst on a guy and the worst on a span or section come first, so
    that a short report shows one of each.
    """
    leading: dict[str, Verdict] = {}
    others = []
    for verdict in sorted(_worst_of_each_rule(report), key=severity_key):
        part_of_line = verdict.kind if verdict.route is None else "wires"
        if part_of_line in leading:
            others.append(verdict)
        else:
            leading[part_of_line] = verdict
    return [*leading.values(), *others]


def _worst_of_each_rule(report: Report) -> list[Verdict]:
    """Advisory rules are left out, and so are verdicts that have no figure to work out."""
    worst = []
    for name, rule in report.pack.definition.rules.items():
        if rule.advisory:
            continue
        measured = [verdict for verdict in report.verdicts(name) if verdict.demand is not None]
        if measured:
            worst.append(min(measured, key=severity_key))
    return worst
