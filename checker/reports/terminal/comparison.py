"""One design under several packs, for the terminal."""

from collections.abc import Iterator

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.reports.summary import scope_sentences
from checker.reports.terminal.style import Json, bold, wrapped
from checker.verdicts.number_format import format_percent
from checker.verdicts.wording import STATUS_NAMES, format_clauses, hypothesis_name

MOST_EXPLAINED = 10
_MARKS = {"pass": "✓", "fail": "✗", "incomplete": "?", None: "—"}
_KINDS = {
    "structure": Message("comparison.kind_structure"),
    "span": Message("comparison.kind_span"),
    "section": Message("comparison.kind_section"),
}


def comparison_lines(document: Json, language: Language) -> Iterator[str]:
    yield bold(document["design"]["name"])
    for pack in document["packs"][:1]:
        for words in (*scope_sentences(document["design"], pack, language), *pack["unread"]):
            yield from wrapped(words, "")
    yield from _matrix(document, language)
    yield ""
    yield Message("comparison.legend")(language)
    if any(row["differs"] for row in document["rows"]):
        yield from ("", bold(Message("comparison.why")(language)))
    names = {pack["id"]: pack["hypotheses"] for pack in document["packs"]}
    for row in document["rows"]:
        for difference in row["differences"]:
            yield from _reasons(difference, names, language)
    if left := sum(row["differs"] and not row["differences"] for row in document["rows"]):
        yield from ("", Message("comparison.more", n=left)(language))


def _matrix(document: Json, language: Language) -> Iterator[str]:
    packs = document["packs"]
    table: list[list[tuple[str, str | None]]] = [
        [("", None), *((pack["id"], None) for pack in packs)],
        [("", None), *((STATUS_NAMES[p["status"]](language).upper(), p["status"]) for p in packs)],
    ]
    for kind, heading in _KINDS.items():
        rows = [row for row in document["rows"] if row["kind"] == kind]
        table += [[(heading(language), None)]] * bool(rows)
        for row in rows:
            label = f"{'≠' if row['differs'] else ' '} {printable(row['element'])}"
            table.append([(label, None), *((_entry(c), c["status"]) for c in row["cells"])])
    widths = [max(len(r[n][0]) for r in table if n < len(r)) for n in range(len(packs) + 1)]
    for line in table:
        cells = (
            (bold(words, status) if status or len(line) == 1 else words) + " " * (n - len(words))
            for (words, status), n in zip(line, widths, strict=False)
        )
        yield "  ".join(cells).rstrip()


def _entry(cell: Json) -> str:
    if not (verdict := cell["governing"]):
        return _MARKS[None]
    more = f" +{len(cell['blocking']) - 1}" if len(cell["blocking"]) > 1 else ""
    use = "" if verdict["utilisation"] is None else format_percent(verdict["utilisation"])
    return f"{_MARKS[cell['status']]} {use:>7} {verdict['rule']}{more}"


def _reasons(difference: Json, names: Json, language: Language) -> Iterator[str]:
    packs, (verdict, _) = difference["packs"], difference["verdicts"]
    outcomes = (
        f"{pack}: {outcome(one, language, names[pack])}"
        for pack, one in zip(packs, difference["verdicts"], strict=True)
    )
    yield ""
    yield bold(f"{verdict['element']} · {difference['titles'][0]} [{verdict['rule']}]")
    yield from wrapped("; ".join(outcomes), "  ")
    by_clauses: dict[object, list[Json]] = {}
    for cause in difference["causes"]:
        cited = tuple(format_clauses(side["citations"]) for side in cause["sides"])
        by_clauses.setdefault((cause["kind"], cited), []).append(cause)
    for causes in by_clauses.values():
        yield from wrapped(" / ".join(cause["title"] for cause in causes), "  - ")
        for number, pack in enumerate(packs):
            sides = [cause["sides"][number] for cause in causes]
            says, citations = " / ".join(side["says"] for side in sides), sides[0]["citations"]
            says += f" [{format_clauses(citations)}]" if citations else ""
            yield from wrapped(says, f"      {pack:{max(map(len, packs))}}  ")


def outcome(verdict: Json | None, language: Language, names: Json | None = None) -> str:
    """With its hypothesis, where `names` has its pack's."""
    if verdict is None:
        return Message("comparison.no_verdict")(language)
    use = None if verdict["utilisation"] is None else format_percent(verdict["utilisation"])
    under = None if names is None else hypothesis_name(verdict["hypothesis"], language, names)
    details = ", ".join(filter(None, (use, under)))
    return STATUS_NAMES[verdict["status"]](language).lower() + (f" ({details})" if details else "")
