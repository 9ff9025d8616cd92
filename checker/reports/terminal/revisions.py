"""Prints what changed between two revisions of a design, for `apoyo compare`.

It takes the JSON of `compare_revisions`. For each pack, it lists what broke, what still fails and
what was mended.
"""

from collections.abc import Iterator

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.terminal_table import table_lines
from checker.reports.summary import scope_sentences
from checker.reports.terminal.comparison import describe_outcome
from checker.reports.terminal.style import Json, bold, wrapped
from checker.verdicts.status import ReportStatus
from checker.verdicts.wording import STATUS_NAMES, hypothesis_name

_MAX_ROWS_PER_TREND = 20
_HEADING_OF_TREND = {
    "broke": Message("comparison.trend_broke"),
    "added": Message("comparison.trend_added"),
    "still_failing": Message("comparison.trend_still_failing"),
    "removed": Message("comparison.trend_removed"),
    "mended": Message("comparison.trend_mended"),
}
_HEADING_OF_ELEMENT_LIST = {
    "elements_added": Message("comparison.elements_added"),
    "elements_removed": Message("comparison.elements_removed"),
}


def revision_lines(comparison: Json, language: Language, *, everything: bool) -> Iterator[str]:
    """The lines of the whole comparison. Long lists are cut short, unless `everything` is set."""
    design = comparison["design"]
    old_name = comparison["against"]["name"]
    yield bold(Message("comparison.revisions_title", new=design["name"], old=old_name)(language))
    if comparison["reports"]:
        # What was left out of the check is the same under every pack.
        for sentence in scope_sentences(design, comparison["reports"][0], language):
            yield from wrapped(sentence, "")
    max_rows = None if everything else _MAX_ROWS_PER_TREND
    for report in comparison["reports"]:
        yield from _report_lines(report, language, max_rows)


def _report_lines(report: Json, language: Language, max_rows: int | None) -> Iterator[str]:
    yield ""
    yield bold(f"══ {report['pack']['title']} ({report['pack']['id']})")
    yield f"{_status(report['status_before'], language)} → {_status(report['status'], language)}"
    if not report["changes"]:
        yield Message("comparison.nothing_pending")(language)

    for trend, heading in _HEADING_OF_TREND.items():
        changes = [change for change in report["changes"] if change["trend"] == trend]
        if not changes:
            continue
        yield ""
        yield bold(f"{heading(language)} ({len(changes)})")
        listed = changes[:max_rows]
        for line in table_lines(_change_rows(listed, report["hypotheses"], language)):
            yield "  " + line
        if len(changes) > len(listed):
            more = Message("comparison.more_changes", count=len(changes) - len(listed))
            yield "  " + more(language)

    for key, heading in _HEADING_OF_ELEMENT_LIST.items():
        if report[key]:
            yield ""
            yield from wrapped(f"{heading(language)}: {', '.join(report[key])}", "")


def _status(status: ReportStatus, language: Language) -> str:
    return bold(STATUS_NAMES[status](language).upper(), status)


def _change_rows(
    changes: list[Json], hypothesis_titles: Json, language: Language
) -> list[list[str]]:
    """A row for each change. The column of hypotheses is left out if it would be empty."""
    hypotheses = [
        hypothesis_name(change["hypothesis"], language, hypothesis_titles) for change in changes
    ]
    has_hypotheses = any(hypotheses)
    rows = []
    for change, hypothesis in zip(changes, hypotheses, strict=True):
        row = [printable(change["element"]), change["rule"]]
        if has_hypotheses:
            row.append(hypothesis)
        before = describe_outcome(change["before"], language)
        after = describe_outcome(change["after"], language)
        rows.append([*row, f"{before} → {after}"])
    return rows
