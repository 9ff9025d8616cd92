"""How sure a report's verdicts are: those that an assumption could flip, and what to ask for."""

from checker.answers.margins import find_margins
from checker.common.language import Language
from checker.reports import summary
from checker.reports.document.builder import DocumentBuilder
from checker.reports.summary import Json
from checker.reports.tables import verdicts
from checker.verdicts.result import Report, Result


def margins_by_report(result: Result, language: Language) -> list[Json | None]:
    if len(result.project.design.structures) > summary.MAX_STRUCTURES_FOR_MARGINS:
        return [None] * len(result.reports)
    return list(find_margins(result).to_json(language)["reports"])


def add_sensitive_verdicts(pages: DocumentBuilder, report: Report, doubt: Json | None) -> None:
    """Those that pass today; one that fails is marked under its finding."""
    if doubt is None or not doubt["sensitive"]:
        pages.paragraph(summary.NONE_SENSITIVE if doubt else summary.MARGINS_SKIPPED, "muted")
    elif holding := [one for one in doubt["sensitive"] if one["status"] != "fail"]:
        holding.sort(key=lambda one: (one["together"], -(one["utilisation"] or 0)))
        every = list(report.verdicts())
        marked = [(every[one["verdict"]], one["text"]) for one in holding]
        pages.heading(2, summary.SENSITIVE)
        pages.table(verdicts.verdict_details(report, marked), pages.room.observations)


def add_data_worth_asking(pages: DocumentBuilder, doubt: Json | None) -> None:
    if doubt and doubt["ask"]:
        pages.heading(2, summary.WORTH_ASKING)
        for entry in doubt["ask"]:
            pages.paragraph(entry["text"])
