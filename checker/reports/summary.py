"""The sentences that every summary of a result gives beside its outline of findings.

They say how the count stands, what the check left out, and what a reader might take amiss. The
terminal, the first page of a report, the letter and the desk all take them from here.
"""

from collections.abc import Sequence
from typing import Any

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.outline import join_names
from checker.reports.view import AssumptionView, CheckScope, ReportView
from checker.reports.view_loading import read_scope
from checker.verdicts.wording import assumed_value

Json = dict[str, Any]

MAX_STRUCTURES_FOR_MARGINS = 1000
"""The largest design whose margins are worked out unasked. They cost some twenty checks."""

# What the documents, the terminal and the desk say of those margins.
SENSITIVE = Message("summary.sensitive_heading")
NONE_SENSITIVE = Message("summary.none_sensitive")
WORTH_ASKING = Message("summary.worth_asking_heading")
MARGINS_SKIPPED = Message("summary.margins_skipped")

_MAX_STRUCTURES_NAMED = 30


def tally(report: ReportView) -> str:
    """The counts in one line: "2 findings · 1 warning · 80 of 85 verdicts pass"."""
    parts = []
    if len(report.findings) == 1:
        parts.append(Message("summary.one_finding"))
    elif report.findings:
        parts.append(Message("summary.many_findings", n=len(report.findings)))
    if len(report.advice) == 1:
        parts.append(Message("summary.one_warning"))
    elif report.advice:
        parts.append(Message("summary.many_warnings", n=len(report.advice)))

    applicable = sum(report.counts.values()) - report.counts["not_applicable"]
    parts.append(Message("summary.verdicts_passed", passed=report.counts["pass"], n=applicable))
    return " · ".join(part(report.language) for part in parts)


def describe_scope(scope: CheckScope, language: Language) -> list[str]:
    """One sentence for each kind of thing that the check left out or filled in."""
    sentences = []
    if scope.not_reviewed:
        names = join_names(scope.not_reviewed, language, _MAX_STRUCTURES_NAMED)
        sentences.append(Message("summary.scope_not_reviewed", names=names))
    if any(scope.ignored):
        sentences.append(Message("summary.scope_ignored", names=", ".join(scope.ignored)))
    if any(scope.defaulted):
        sentences.append(Message("summary.scope_defaulted", names="; ".join(scope.defaulted)))
    if scope.existing:
        names = join_names(scope.existing, language, _MAX_STRUCTURES_NAMED)
        sentences.append(Message("summary.scope_existing", names=names))
    return [sentence(language) for sentence in sentences]


def scope_sentences(design: Json, report: Json, language: Language) -> list[str]:
    """The same sentences for the JSON of a comparison, which is not a result and has no view."""
    return describe_scope(read_scope(design, report), language)


def caveats(report: ReportView, earlier: Sequence[ReportView] = ()) -> list[str]:
    """What a reader of this pack's outcome should know, unless an `earlier` report gave it."""
    sentences = []
    if report.only_abnormal:
        sentences.append(_only_abnormal_cases_fail(report, earlier))

    replaced = [one for one in report.assumptions if one.kind == "design"]
    if replaced:
        names = "; ".join(_name_and_value(one, report.language) for one in replaced)
        sentences.append(Message("summary.figures_replaced", names=names)(report.language))
    return sentences


def not_checked_titles(report: ReportView) -> list[str]:
    """The rules that the design gave nothing to check, then what the pack never checks."""
    undeclared = [rule.title for rule in report.undeclared_rules]
    return undeclared + [entry.title for entry in report.not_checked]


def _only_abnormal_cases_fail(report: ReportView, earlier: Sequence[ReportView]) -> str:
    """A sentence that only abnormal cases fail, with the assumptions that bring those cases."""
    already_named: list[AssumptionView] = []
    for other in earlier:
        if other.only_abnormal:
            already_named += other.assumptions

    names = ", ".join(map(report.hypothesis_name, report.only_abnormal))
    sentence = Message("summary.only_abnormal", names=names)
    for assumption in report.assumptions:
        if assumption.leading and assumption.kind != "design" and assumption not in already_named:
            figure = _name_and_value(assumption, report.language)
            sentence += Message("summary.rests_on", figure=figure, note=assumption.note or "")
    return sentence(report.language).strip()


def _name_and_value(assumption: AssumptionView, language: Language) -> str:
    name = assumption.id.removeprefix("parameters.")
    return f"«{assumption.title}» ({name} = {assumed_value(assumption.value)(language)})"
