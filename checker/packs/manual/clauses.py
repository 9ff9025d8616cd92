"""The manual's page that lists each clause of each source, and what the packs do with it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from checker.packs.entries import PackEntry, entries_of
from checker.packs.manual.markdown import code, table, text
from checker.packs.pack import Pack
from checker.packs.schema import Source

_INTRODUCTION = """\
Every clause that a pack cites, under its document's own label: the rules that check it, the figures
and formulas that come from it, or the reason why it is not checked. A pack named in brackets stands
also for those that inherit the entry. A clause that is not here is not checked."""


class _UseColumn(Enum):
    """The ways of using a clause, each with the heading of its column."""

    RULES = "Rules"
    FIGURES = "Figures and formulas"
    NOT_CHECKED = "Not checked"


class _Use(NamedTuple):
    """One entry's citation of a clause."""

    column: _UseColumn
    label: str
    """The entry, in Markdown."""
    owner: str
    """The pack or model whose file cites the clause."""


def clauses_page(packs: Sequence[Pack]) -> Iterator[str]:
    """The blocks of the page, with a table for each source that is cited."""
    yield "# Clauses"
    yield _INTRODUCTION
    sources: dict[str, Source] = {}
    for pack in packs:
        sources |= pack.definition.sources
    uses = _uses_by_source_and_clause(packs)
    for source_id, source in sources.items():
        if source_id in uses:
            yield f"## {text(source.short or source_id)}"
            yield describe_source(source)
            yield _clauses_table(uses[source_id])


def describe_source(source: Source) -> str:
    """A source's title, publisher, year and note, in Markdown."""
    sentences = [f"*{text(source.title)}*."]
    imprint = ", ".join(str(part) for part in (source.publisher, source.year) if part)
    if imprint:
        sentences.append(f"{text(imprint)}.")
    note = text(source.note)
    if note:
        sentences.append(note)
    return " ".join(sentences)


def _uses_by_source_and_clause(packs: Sequence[Pack]) -> dict[str, dict[str, list[_Use]]]:
    uses: dict[str, dict[str, list[_Use]]] = defaultdict(lambda: defaultdict(list))
    for pack in packs:
        for entry in entries_of(pack):
            if "cite" not in entry.fields:
                continue
            use = _use_of(entry)
            for citation in pack.citations(entry.record):
                uses[citation.source][citation.clause].append(use)
    return uses


def _use_of(entry: PackEntry) -> _Use:
    owner = entry.origin("cite").owner
    if entry.section == "not_checked":
        label = f"{text(entry.record.title)}: {text(entry.record.reason)}"
        return _Use(_UseColumn.NOT_CHECKED, label, owner)
    if entry.section != "rules":
        return _Use(_UseColumn.FIGURES, code(entry.name), owner)
    if entry.record.advisory:
        return _Use(_UseColumn.RULES, f"{code(entry.name)}, advisory", owner)
    return _Use(_UseColumn.RULES, code(entry.name), owner)


def _clauses_table(uses_by_clause: dict[str, list[_Use]]) -> str:
    rows = []
    for clause in sorted(uses_by_clause, key=_clause_order):
        cells = [_cell(uses_by_clause[clause], column) for column in _UseColumn]
        rows.append([text(clause), *cells])
    return table(["Clause", *(column.value for column in _UseColumn)], rows)


def _cell(uses: list[_Use], column: _UseColumn) -> str:
    """A line for each entry in this column, with the packs that state it."""
    owners_by_label: dict[str, list[str]] = defaultdict(list)
    for use in uses:
        if use.column is column and use.owner not in owners_by_label[use.label]:
            owners_by_label[use.label].append(use.owner)
    lines = [f"{label} ({text(', '.join(owners))})" for label, owners in owners_by_label.items()]
    return "<br>".join(lines)


def _clause_order(clause: str) -> tuple[bool, list[str]]:
    """Puts numbered clauses before equations and tables, and 3.9 before 3.10."""
    parts = re.split(r"(\d+)", clause)
    padded = [part.zfill(8) if part.isdigit() else part for part in parts]
    # Equations and tables start with a word in lower case, as "eq. 3.6" and "tabla 15" do.
    sorts_last = clause[0].islower()
    return sorts_last, padded
