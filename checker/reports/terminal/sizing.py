"""A sizing for the terminal, from its JSON: what to change, what that mends, and what is left."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.reports.terminal.style import Json, bold, wrapped
from checker.verdicts.number_format import format_percent
from checker.verdicts.wording import STATUS_NAMES


def sizing_lines(sizing: Json, language: Language) -> Iterator[str]:
    yield bold(sizing["design"]["name"])
    yield ""
    changes = sizing["changes"]
    yield bold(
        (Message("sizing.changes", n=len(changes)) if changes else Message("sizing.no_change"))(
            language
        )
    )
    for (structure, route), together in _grouped(changes, "structure", "route").items():
        yield ""
        yield bold(structure or Message("sizing.route", id=route)(language))
        for change in together:
            yield from wrapped(change["text"], "  + ")
        mends = _worst(verdict for change in together for verdict in change["mends"])
        for line in [_mended(verdict, language) for verdict in mends] or [
            Message("sizing.follows")(language)
        ]:
            yield from wrapped(line, "      ")
    if sizing["remaining"]:
        yield ""
        yield bold(Message("sizing.remaining")(language))
    for (reason,), verdicts in _grouped(sizing["remaining"], "reason").items():
        for verdict in _worst(verdicts):
            use = (
                ""
                if verdict["utilisation"] is None
                else f": {format_percent(verdict['utilisation'])}"
            )
            yield from wrapped(_named(verdict) + use, "  - ")
        yield from wrapped(reason, "  ")
    if sizing["missing"]:
        yield ""
        yield bold(Message("sizing.lacks")(language))
    for name, title in sizing["missing"].items():
        yield from wrapped(f"{name}: {title}", "  - ")
    if sizing["unread"]:
        yield ""
        yield bold(Message("sizing.unread")(language))
    for words in sizing["unread"]:
        yield from wrapped(words, "  - ")
    yield ""
    yield bold(Message("sizing.checked")(language))
    width = max(len(pack["id"]) for pack in sizing["packs"])
    for pack in sizing["packs"]:
        before, after = (STATUS_NAMES[pack[when]](language) for when in ("before", "after"))
        yield f"  {printable(pack['id']):{width}}  {before} → {bold(after.upper())}"


def _grouped(entries: Iterable[Json], *fields: str) -> dict[tuple[Any, ...], list[Json]]:
    groups = defaultdict(list)
    for entry in entries:
        groups[tuple(entry[name] for name in fields)].append(entry)
    return groups


def _worst(verdicts: Iterable[Json]) -> list[Json]:
    """One for each element and rule: that of the pack and hypothesis now nearest to failing."""
    return [
        max(alike, key=lambda v: (v["utilisation"] or 0, v["utilisation_before"] or 0))
        for alike in _grouped(verdicts, "element", "rule").values()
    ]


def _mended(verdict: Json, language: Language) -> str:
    before, after = (
        STATUS_NAMES[status](language).lower() if use is None else format_percent(use)
        for status, use in (
            ("fail", verdict["utilisation_before"]),
            (verdict["status"], verdict["utilisation"]),
        )
    )
    return f"{_named(verdict)}: {before} → {after}"


def _named(verdict: Json) -> str:
    return f"{verdict['element']}  {verdict['title']} [{verdict['rule']}, {verdict['pack']}]"
