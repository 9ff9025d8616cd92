"""Margins for the terminal, from their JSON: for each element, the verdict nearest to flipping."""

from collections.abc import Iterator

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.summary import WORTH_ASKING
from checker.reports.terminal.style import Json, bold, wrapped
from checker.verdicts.number_format import format_percent
from checker.verdicts.wording import STATUS_NAMES

_MOST_LISTED = 8


def margin_lines(margins: Json, language: Language) -> Iterator[str]:
    yield bold(margins["design"]["name"])
    for report in margins["reports"]:
        status = STATUS_NAMES[report["status"]](language).upper()
        yield ""
        yield f"{bold(report['pack']['id'])}  {bold(status, report['status'])}"
        nearest: dict[str, Json] = {}
        for verdict in sorted(report["sensitive"], key=_nearest_first):
            nearest.setdefault(verdict["element"], verdict)
        listed = list(nearest.values())[:_MOST_LISTED]
        for verdict in listed:
            use = f" ({format_percent(verdict['utilisation'])})" * bool(verdict["utilisation"])
            said = f"{verdict['element']}, {verdict['title']}{use}: {verdict['text']}"
            yield from wrapped(said, "  - ")
        if more := len(report["sensitive"]) - len(listed):
            yield from wrapped(Message("margins.more", n=more)(language), "  ")
        yield "  " + (
            bold(WORTH_ASKING(language)) if report["ask"] else Message("margins.firm")(language)
        )
        for datum in report["ask"]:
            yield from wrapped(datum["text"], "    - ")
        if titles := report["without_range"].values():
            yield from wrapped(
                Message("margins.not_varied", names="; ".join(titles))(language), "  "
            )


def _nearest_first(verdict: Json) -> tuple[bool, float]:
    return verdict["together"], abs((verdict["utilisation"] or 1) - 1)
