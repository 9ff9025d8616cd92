"""How sure a report's verdicts are: those that an assumption could flip, and what to ask for."""

from checker.answers.margins import margins
from checker.common.language import Language
from checker.reports import summary
from checker.reports.document.blocks import Pages
from checker.reports.listings import verdicts
from checker.reports.summary import Json
from checker.verdicts.result import Report, Result


def margins_of(result: Result, language: Language) -> list[Json | None]:
    if len(result.project.design.structures) > summary.MOST_WEIGHED:
        return [None] * len(result.reports)
    return list(margins(result).to_json(language)["reports"])


def sensitive_verdicts(pages: Pages, report: Report, doubt: Json | None) -> None:
    """Those that pass today; one that fails is marked under its finding."""
    if doubt is None or not doubt["sensitive"]:
        pages.paragraph(summary.NONE_SENSITIVE if doubt else summary.NOT_WEIGHED, "muted")
    elif holding := [one for one in doubt["sensitive"] if one["status"] != "fail"]:
        holding.sort(key=lambda one: (one["together"], -(one["utilisation"] or 0)))
        every = list(report.verdicts())
        marked = [(every[one["verdict"]], one["text"]) for one in holding]
        pages.heading(2, summary.SENSITIVE)
        pages.table(verdicts.beneath(report, marked), pages.room.observations)


def worth_asking(pages: Pages, doubt: Json | None) -> None:
    if doubt and doubt["ask"]:
        pages.heading(2, summary.WORTH_ASKING)
        for entry in doubt["ask"]:
            pages.paragraph(entry["text"])
