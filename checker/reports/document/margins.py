"""The margins in the HTML and PDF report: the verdicts that could flip, and what to ask for.

The functions take one report's entry in the JSON of `Margins.to_json`. That entry is None for a
design that is too large to have its margins found.
"""

from checker.answers.margins import find_margins
from checker.common.language import Language
from checker.reports import summary
from checker.reports.document.builder import DocumentBuilder
from checker.reports.summary import Json
from checker.reports.tables.verdicts import verdict_details
from checker.verdicts.result import Report, Result


def margins_by_report(result: Result, language: Language) -> list[Json | None]:
    """The margins of each report, or None for each if the design is too large."""
    if len(result.project.design.structures) > summary.MAX_STRUCTURES_FOR_MARGINS:
        return [None] * len(result.reports)
    return list(find_margins(result).to_json(language)["reports"])


def add_sensitive_verdicts(document: DocumentBuilder, report: Report, margins: Json | None) -> None:
    """Adds a table of the verdicts that do not fail, but would with other assumptions.

    A failure that could flip is not in it, as that is marked under its finding.
    """
    if margins is None:
        document.paragraph(summary.MARGINS_SKIPPED, "muted")
        return
    if not margins["sensitive"]:
        document.paragraph(summary.NONE_SENSITIVE, "muted")
        return
    not_failing = [entry for entry in margins["sensitive"] if entry["status"] != "fail"]
    if not not_failing:
        return
    not_failing.sort(key=_most_utilised_first)
    verdicts = list(report.verdicts())
    with_remarks = [(verdicts[entry["verdict"]], entry["text"]) for entry in not_failing]
    document.heading(2, summary.SENSITIVE)
    document.table(verdict_details(report, with_remarks), document.limits.observations)


def add_data_worth_asking(document: DocumentBuilder, margins: Json | None) -> None:
    """Adds the assumed figures that flip the most verdicts, if there are any."""
    if margins and margins["ask"]:
        document.heading(2, summary.WORTH_ASKING)
        for figure in margins["ask"]:
            document.paragraph(figure["text"])


def _most_utilised_first(entry: Json) -> tuple[bool, float]:
    """The verdicts that flip only with several figures together go last."""
    return entry["together"], -(entry["utilisation"] or 0)
