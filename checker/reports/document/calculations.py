"""The worked calculations of a report: its governing verdicts, step by step."""

from checker.answers.explanation import explanation_of
from checker.common.messages import Message
from checker.reports.calculation import worked
from checker.reports.document.builder import DocumentBuilder
from checker.verdicts.result import Report, Verdict
from checker.verdicts.severity import severity_key


def add_calculations(pages: DocumentBuilder, report: Report) -> None:
    verdicts = _governing(report)[: pages.room.calculations]
    if verdicts:
        pages.heading(2, Message("explanation.title"))
        pages.paragraph(Message("explanation.choice"), "muted")
    for verdict in verdicts:
        work = worked(explanation_of(report, verdict), pages.language)
        pages.heading(3, work.title, work.status)
        pages.paragraph(work.source, "muted")
        # On paper nothing opens, so the gravest verdict's other steps follow its outline.
        rest = work.left_out if verdict is verdicts[0] else []
        anchor = f"step{len(pages.blocks)}"
        pages.add(
            "working",
            work=work,
            anchor=anchor,
            rest=rest,
            rest_title=Message("explanation.rest")(pages.language),
        )


def _governing(report: Report) -> list[Verdict]:
    """Each binding rule's gravest verdict, led by the gravest of each part of a line."""
    worst = []
    for name, rule in report.pack.definition.rules.items():
        measured = (verdict for verdict in report.verdicts(name) if verdict.demand is not None)
        if not rule.advisory and (verdict := min(measured, key=severity_key, default=None)):
            worst.append(verdict)
    worst.sort(key=severity_key)
    leading = {
        (verdict.kind if verdict.route is None else "line"): verdict for verdict in worst[::-1]
    }
    return sorted(worst, key=lambda verdict: verdict not in leading.values())
