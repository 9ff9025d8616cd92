"""The page that maps each clause of each source to what is done with it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from checker.packs.entries import PackEntry, entries_of
from checker.packs.manual.markdown import code, table, text
from checker.packs.pack import Pack
from checker.packs.schema import Source

_INTRODUCTION = """\
Every clause that a pack cites, under its document's own label: the rules that check it, the figures
and formulas that come from it, or the reason why it is not checked. A pack named in brackets stands
also for those that inherit the entry. A clause that is not here is not checked."""

Uses = dict[str, dict[str, None]]
"""For each way of using a clause, as Markdown, the packs that state it."""


def clauses_page(packs: Sequence[Pack]) -> Iterator[str]:
    sources: dict[str, Source] = {}
    columns: dict[tuple[str, str], list[Uses]] = defaultdict(lambda: [{}, {}, {}])
    for pack in packs:
        sources |= pack.definition.sources
        for entry in entries_of(pack):
            if "cite" not in entry.fields:
                continue
            column, use = _use(entry)
            for citation in pack.citations(entry.record):
                owners = columns[citation.source, citation.clause][column].setdefault(use, {})
                owners[entry.origin("cite").owner] = None
    yield from ("# Clauses", _INTRODUCTION)
    for name, source in sources.items():
        clauses = sorted((clause for cited, clause in columns if cited == name), key=_in_order)
        if clauses:
            yield from (f"## {text(source.short or name)}", describe_source(source))
            yield table(
                ("Clause", "Rules", "Figures and formulas", "Not checked"),
                ([text(clause), *map(_cell, columns[name, clause])] for clause in clauses),
            )


def describe_source(source: Source) -> str:
    imprint = ", ".join(str(part) for part in (source.publisher, source.year) if part)
    return " ".join(
        filter(
            None, (f"*{text(source.title)}*.", imprint and f"{text(imprint)}.", text(source.note))
        )
    )


def _use(entry: PackEntry) -> tuple[int, str]:
    if entry.section == "not_checked":
        return 2, f"{text(entry.record.title)}: {text(entry.record.reason)}"
    if entry.section == "rules":
        return 0, code(entry.name) + ", advisory" * entry.record.advisory
    return 1, code(entry.name)


def _cell(uses: Uses) -> str:
    return "<br>".join(f"{use} ({text(', '.join(owners))})" for use, owners in uses.items())


def _in_order(clause: str) -> tuple[bool, list[str]]:
    """Numbered clauses before equations and tables, and 3.9 before 3.10."""
    parts = [part.zfill(8) if part.isdigit() else part for part in re.split(r"(\d+)", clause)]
    return clause[0].islower(), parts
