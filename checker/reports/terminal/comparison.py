"""Prints one design under several packs, for `apoyo compare`.

It takes the JSON of `json_comparison.py`, and gives a table of elements by packs, followed by the
reasons why the packs differ.
"""

from collections import defaultdict
from collections.abc import Iterator

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.terminal_table import table_lines
from checker.reports.summary import scope_sentences
from checker.reports.terminal.style import Json, bold, wrapped
from checker.verdicts.number_format import format_percent
from checker.verdicts.wording import STATUS_NAMES, format_clauses, hypothesis_name

MOST_EXPLAINED = 10
"""For how many elements the reasons are printed, unless `--all` is given."""

_STATUS_MARKS = {"pass": "✓", "fail": "✗", "incomplete": "?"}
_NO_VERDICT_MARK = "—"
_HEADING_OF_KIND = {
    "structure": Message("comparison.structures_heading"),
    "span": Message("comparison.spans_heading"),
    "section": Message("comparison.sections_heading"),
}


def comparison_lines(comparison: Json, language: Language) -> Iterator[str]:
    """The lines of the whole comparison."""
    yield bold(comparison["design"]["name"])
    if comparison["packs"]:
        # What was left out of the check is the same under every pack.
        pack = comparison["packs"][0]
        for sentence in (*scope_sentences(comparison["design"], pack, language), *pack["unread"]):
            yield from wrapped(sentence, "")
    yield from table_lines(_matrix_rows(comparison, language))
    yield ""
    yield Message("comparison.legend")(language)
    yield from _differences_section(comparison, language)


def describe_outcome(
    verdict: Json | None, language: Language, hypothesis_titles: Json | None = None
) -> str:
    """Such as "fails (130 %)". Given its pack's titles, it names the verdict's hypothesis too."""
    if verdict is None:
        return Message("comparison.no_verdict")(language)
    details = []
    if verdict["utilisation"] is not None:
        details.append(format_percent(verdict["utilisation"]))
    if hypothesis_titles is not None:
        hypothesis = hypothesis_name(verdict["hypothesis"], language, hypothesis_titles)
        if hypothesis:
            details.append(hypothesis)
    status = STATUS_NAMES[verdict["status"]](language).lower()
    if details:
        return f"{status} ({', '.join(details)})"
    return status


def _matrix_rows(comparison: Json, language: Language) -> list[list[str]]:
    ids = [""]
    statuses = [""]
    for pack in comparison["packs"]:
        ids.append(pack["id"])
        statuses.append(bold(STATUS_NAMES[pack["status"]](language).upper(), pack["status"]))

    table = [ids, statuses]
    for kind, heading in _HEADING_OF_KIND.items():
        rows = [row for row in comparison["rows"] if row["kind"] == kind]
        if rows:
            table.append([bold(heading(language))])
        for row in rows:
            mark = "≠" if row["differs"] else " "
            table.append([f"{mark} {printable(row['element'])}", *map(_cell_text, row["cells"])])
    return table


def _cell_text(cell: Json) -> str:
    """The governing verdict, and how many more rules block the element."""
    verdict = cell["governing"]
    if not verdict:
        return _NO_VERDICT_MARK
    percent = ""
    if verdict["utilisation"] is not None:
        percent = format_percent(verdict["utilisation"])
    text = f"{_STATUS_MARKS[cell['status']]} {percent:>7} {verdict['rule']}"
    if len(cell["blocking"]) > 1:
        text += f" +{len(cell['blocking']) - 1}"
    return bold(text, cell["status"])


def _differences_section(comparison: Json, language: Language) -> Iterator[str]:
    disputed = [row for row in comparison["rows"] if row["differs"]]
    if not disputed:
        return
    yield ""
    yield bold(Message("comparison.differences_heading")(language))
    hypotheses_by_pack = {pack["id"]: pack["hypotheses"] for pack in comparison["packs"]}
    unexplained = 0
    for row in disputed:
        if not row["differences"]:
            unexplained += 1
        for difference in row["differences"]:
            yield from _difference_lines(difference, hypotheses_by_pack, language)
    if unexplained:
        yield ""
        yield Message("comparison.more_differences", count=unexplained)(language)


def _difference_lines(
    difference: Json, hypotheses_by_pack: Json, language: Language
) -> Iterator[str]:
    """The disputed rule, what each of the two packs made of it, and the causes."""
    # The first verdict is that of the pack which blocks the element.
    blocking_verdict = difference["verdicts"][0]
    element = blocking_verdict["element"]
    rule = blocking_verdict["rule"]
    outcomes = []
    for pack_id, verdict in zip(difference["packs"], difference["verdicts"], strict=True):
        outcome = describe_outcome(verdict, language, hypotheses_by_pack[pack_id])
        outcomes.append(f"{pack_id}: {outcome}")
    yield ""
    yield bold(f"{element} · {difference['titles'][0]} [{rule}]")
    yield from wrapped("; ".join(outcomes), "  ")
    for causes in _grouped_by_clauses(difference["causes"]):
        yield from _cause_lines(causes, difference["packs"])


def _grouped_by_clauses(causes: list[Json]) -> list[list[Json]]:
    """Causes of one kind that cite the same clauses are printed together, to cite those once."""
    groups = defaultdict(list)
    for cause in causes:
        clauses = tuple(format_clauses(side["citations"]) for side in cause["sides"])
        groups[cause["kind"], clauses].append(cause)
    return list(groups.values())


def _cause_lines(causes: list[Json], pack_ids: list[str]) -> Iterator[str]:
    yield from wrapped(" / ".join(cause["title"] for cause in causes), "  - ")
    id_width = max(map(len, pack_ids))
    for index, pack_id in enumerate(pack_ids):
        sides = [cause["sides"][index] for cause in causes]
        text = " / ".join(side["says"] for side in sides)
        if sides[0]["citations"]:
            text += f" [{format_clauses(sides[0]['citations'])}]"
        yield from wrapped(text, f"      {pack_id.ljust(id_width)}  ")
