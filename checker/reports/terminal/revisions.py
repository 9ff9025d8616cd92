"""What changed between two revisions, for the terminal."""

from collections.abc import Iterator

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.reports.summary import scope_sentences
from checker.reports.terminal.comparison import outcome
from checker.reports.terminal.style import Json, bold, wrapped
from checker.verdicts.wording import STATUS_NAMES, hypothesis_name

_MOST_ROWS = 20
_TRENDS = {
    "broke": Message("comparison.trend_broke"),
    "added": Message("comparison.trend_added"),
    "still_failing": Message("comparison.trend_still_failing"),
    "removed": Message("comparison.trend_removed"),
    "mended": Message("comparison.trend_mended"),
}
_ELEMENTS = {
    "elements_added": Message("comparison.element_elements_added"),
    "elements_removed": Message("comparison.element_elements_removed"),
}


def revision_lines(document: Json, language: Language, *, everything: bool) -> Iterator[str]:
    names = Message(
        "comparison.against", new=document["design"]["name"], old=document["against"]["name"]
    )
    yield bold(names(language))
    for report in document["reports"][:1]:
        for words in scope_sentences(document["design"], report, language):
            yield from wrapped(words, "")
    for report in document["reports"]:
        before, now = (
            bold(STATUS_NAMES[report[key]](language).upper(), report[key])
            for key in ("status_before", "status")
        )
        yield ""
        yield bold(f"══ {report['pack']['title']} ({report['pack']['id']})")
        yield f"{before} → {now}"
        if not report["changes"]:
            yield Message("comparison.nothing")(language)
        for trend, heading in _TRENDS.items():
            if changes := [change for change in report["changes"] if change["trend"] == trend]:
                yield from ("", bold(f"{heading(language)} ({len(changes)})"))
                yield from _changes(
                    changes, report["hypotheses"], language, None if everything else _MOST_ROWS
                )
        for key, heading in _ELEMENTS.items():
            if report[key]:
                yield from ("", *wrapped(f"{heading(language)}: {', '.join(report[key])}", ""))


def _changes(
    changes: list[Json], names: Json, language: Language, most: int | None
) -> Iterator[str]:
    rows = [
        (
            printable(change["element"]),
            change["rule"],
            hypothesis_name(change["hypothesis"], language, names),
            " → ".join(outcome(change[k], language) for k in ("before", "after")),
        )
        for change in changes[:most]
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  " + "  ".join(f"{c:{n}}" for c, n in zip(row, widths, strict=True) if n).rstrip()
    if len(changes) > len(rows):
        yield "  " + Message("comparison.revisions_more", n=len(changes) - len(rows))(language)
