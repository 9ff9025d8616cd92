"""Prints a design's margins, for `apoyo margins`.

It takes the JSON of `Margins.to_json`. For each pack, it lists the verdicts that are nearest to
flipping, one for each element, and then the data that are worth asking for.
"""

from collections.abc import Iterator

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.summary import WORTH_ASKING
from checker.reports.terminal.style import Json, bold, wrapped
from checker.verdicts.number_format import format_percent
from checker.verdicts.wording import STATUS_NAMES

_MAX_ELEMENTS_LISTED = 8


def margin_lines(margins: Json, language: Language) -> Iterator[str]:
    """The lines for all the packs."""
    yield bold(margins["design"]["name"])
    for report in margins["reports"]:
        status = STATUS_NAMES[report["status"]](language).upper()
        yield ""
        yield f"{bold(report['pack']['id'])}  {bold(status, report['status'])}"
        yield from _sensitive_lines(report["sensitive"], language)
        yield from _figure_lines(report, language)


def _sensitive_lines(sensitive: list[Json], language: Language) -> Iterator[str]:
    nearest_by_element: dict[str, Json] = {}
    for verdict in sorted(sensitive, key=_nearest_to_flipping):
        nearest_by_element.setdefault(verdict["element"], verdict)
    listed = list(nearest_by_element.values())[:_MAX_ELEMENTS_LISTED]

    for verdict in listed:
        subject = f"{verdict['element']}, {verdict['title']}"
        if verdict["utilisation"]:
            subject += f" ({format_percent(verdict['utilisation'])})"
        yield from wrapped(f"{subject}: {verdict['text']}", "  - ")
    if len(sensitive) > len(listed):
        more = Message("margins.more_verdicts", count=len(sensitive) - len(listed))
        yield from wrapped(more(language), "  ")


def _nearest_to_flipping(verdict: Json) -> tuple[bool, float]:
    """Sorts first the verdicts that one figure flips alone, and then those nearest to 100 %."""
    return verdict["together"], abs((verdict["utilisation"] or 1) - 1)


def _figure_lines(report: Json, language: Language) -> Iterator[str]:
    """The figures that are worth asking for, and those that could not be varied."""
    if report["ask"]:
        yield "  " + bold(WORTH_ASKING(language))
    else:
        yield "  " + Message("margins.nothing_flips")(language)
    for figure in report["ask"]:
        yield from wrapped(figure["text"], "    - ")
    if report["without_range"]:
        titles = "; ".join(report["without_range"].values())
        yield from wrapped(Message("margins.not_varied", names=titles)(language), "  ")
