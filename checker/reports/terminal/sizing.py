"""Prints what sizing proposes, for `apoyo size`.

It takes the JSON of `Sizing.to_json`, and says what to change, what that mends and what is left.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.terminal_table import table_lines
from checker.reports.terminal.style import Json, bold, missing_lines, section, wrapped
from checker.verdicts.number_format import format_cost, format_percent
from checker.verdicts.status import Status
from checker.verdicts.wording import STATUS_NAMES


def sizing_lines(sizing: Json, language: Language) -> Iterator[str]:
    """The lines of the whole proposal."""
    yield bold(sizing["design"]["name"])
    yield from _changes_section(sizing, language)
    yield from _remaining_section(sizing["remaining"], language)
    missing = missing_lines(sizing["missing"])
    yield from section(Message("sizing.missing_heading")(language), missing)
    yield from section(Message("sizing.unread_heading")(language), sizing["unread"])
    yield from _statuses_section(sizing["packs"], language)


def _changes_section(sizing: Json, language: Language) -> Iterator[str]:
    changes = sizing["changes"]
    yield ""
    if not changes:
        yield bold(Message("sizing.no_changes")(language))
        return
    yield bold(Message("sizing.changes_heading", count=len(changes))(language))
    by_heading = defaultdict(list)
    for change in changes:
        route = Message("sizing.route_heading", id=change["route"])
        by_heading[change["structure"] or route(language)].append(change)
    for heading, together in by_heading.items():
        yield ""
        yield bold(heading)
        yield from _change_lines(together, language)
    yield ""
    yield bold(Message("sizing.total_cost", cost=format_cost(sizing["cost"]))(language))
    yield from wrapped(sizing["prices"]["note"], "  ")


def _change_lines(changes: list[Json], language: Language) -> Iterator[str]:
    """The changes to one structure or route, followed by what they mend together."""
    mended = []
    for change in changes:
        cost = Message("sizing.cost", cost=format_cost(change["cost"]))(language)
        yield from wrapped(f"{change['text']} ({cost})", "  + ")
        mended += change["mends"]

    if not mended:
        yield from wrapped(Message("sizing.needed_by_other_changes")(language), "      ")
    for verdict in _worst_of_each_rule(mended):
        yield from wrapped(f"{_name_of(verdict)}: {_outcome_of(verdict, language)}", "      ")


def _outcome_of(verdict: Json, language: Language) -> str:
    """What a mended verdict was and is. One that has ceased to exist has no figures to compare."""
    if verdict["status"] == "not_applicable":
        return Message("sizing.mended")(language)
    before = _percent_or_status(verdict["utilisation_before"], "fail", language)
    after = _percent_or_status(verdict["utilisation"], verdict["status"], language)
    return f"{before} → {after}"


def _remaining_section(remaining: list[Json], language: Language) -> Iterator[str]:
    """What still fails, with each reason after the verdicts that share it."""
    if not remaining:
        return
    yield ""
    yield bold(Message("sizing.remaining_heading")(language))
    for verdicts in _grouped_by(remaining, "reason"):
        for verdict in _worst_of_each_rule(verdicts):
            text = _name_of(verdict)
            if verdict["utilisation"] is not None:
                text += f": {format_percent(verdict['utilisation'])}"
            yield from wrapped(text, "  - ")
        yield from wrapped(verdicts[0]["reason"], "  ")


def _statuses_section(packs: list[Json], language: Language) -> Iterator[str]:
    yield ""
    yield bold(Message("sizing.statuses_heading")(language))
    rows = []
    for pack in packs:
        before = STATUS_NAMES[pack["before"]](language)
        after = STATUS_NAMES[pack["after"]](language)
        rows.append([printable(pack["id"]), f"{before} → {bold(after.upper())}"])
    for line in table_lines(rows):
        yield "  " + line


def _grouped_by(entries: Iterable[Json], *fields: str) -> list[list[Json]]:
    """Groups of the entries that agree in these fields, in the order of their first entries."""
    groups = defaultdict(list)
    for entry in entries:
        groups[tuple(entry[name] for name in fields)].append(entry)
    return list(groups.values())


def _worst_of_each_rule(verdicts: Iterable[Json]) -> list[Json]:
    """One verdict for each element and rule: that of the pack and hypothesis now most utilised."""

    def utilisations(verdict: Json) -> tuple[float, float]:
        return verdict["utilisation"] or 0, verdict["utilisation_before"] or 0

    return [max(group, key=utilisations) for group in _grouped_by(verdicts, "element", "rule")]


def _percent_or_status(utilisation: float | None, status: Status, language: Language) -> str:
    if utilisation is None:
        return STATUS_NAMES[status](language).lower()
    return format_percent(utilisation)


def _name_of(verdict: Json) -> str:
    return f"{verdict['element']}  {verdict['title']} [{verdict['rule']}, {verdict['pack']}]"
