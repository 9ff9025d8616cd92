"""What changed between two revisions, for the terminal."""

from collections.abc import Iterator

from checker.common.language import Language, Text
from checker.common.problems import printable
from checker.reports.summary import scope_sentences
from checker.reports.terminal.comparison import outcome
from checker.reports.terminal.style import Json, bold, wrapped
from checker.verdicts.wording import STATUS_NAMES, hypothesis_name

_MOST_ROWS = 20
_TRENDS = {
    "broke": Text("Dejó de cumplir", "Broke"),
    "added": Text("Nuevo, y no cumple o le faltan datos", "Added, and fails or lacks data"),
    "still_failing": Text("Sigue pendiente", "Still failing"),
    "removed": Text("No cumplía, y ya no figura", "Did not pass, and is no longer there"),
    "mended": Text("Corregido", "Mended"),
}
_ELEMENTS = {
    "elements_added": Text("Elementos nuevos", "Elements added"),
    "elements_removed": Text("Elementos retirados", "Elements removed"),
}
_AGAINST = Text("{new}, frente a {old}", "{new}, against {old}")
_NOTHING = Text("Nada pendiente en ninguna de las dos.", "Nothing stands against either revision.")
_MORE = Text("… y {n} más (--all los muestra)", "… and {n} more (--all shows them)")


def revision_lines(document: Json, language: Language, *, everything: bool) -> Iterator[str]:
    names = _AGAINST.format(new=document["design"]["name"], old=document["against"]["name"])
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
            yield _NOTHING(language)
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
        yield "  " + _MORE.format(n=len(changes) - len(rows))(language)
