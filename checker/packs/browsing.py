"""The text and the JSON that `apoyo packs list` and `apoyo packs show` print."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from checker.common.basis import BASIS_NAMES
from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote, suggest
from checker.common.terminal_table import table_lines
from checker.packs.entries import PackEntry, entries_of, field_text, pairs_in_one_line
from checker.packs.pack import Pack
from checker.packs.rule_chain import ROLE_TITLES, ChainLink, chain_of
from checker.packs.schema import Cited, NotChecked
from checker.packs.sections import FIGURE_KEYS

_LONGEST_FIGURE = 110
_SEPARATOR = " · "

_SECTION_TITLES = {
    "models": Message("pack_listing.section_models"),
    "sources": Message("pack_listing.section_sources"),
    "site": Message("pack_listing.section_site"),
    "parameters": Message("pack_listing.section_parameters"),
    "tables": Message("pack_listing.section_tables"),
    "quantities": Message("pack_listing.section_quantities"),
    "states": Message("pack_listing.section_states"),
    "hypotheses": Message("pack_listing.section_hypotheses"),
    "rules": Message("pack_listing.section_rules"),
    "not_checked": Message("pack_listing.section_not_checked"),
    "findings": Message("pack_listing.section_findings"),
    "questions": Message("pack_listing.section_questions"),
}
# The columns of the list of packs, by their key in a pack's summary.
_LIST_COLUMNS = {
    "id": Message("pack_listing.column_pack"),
    "version": Message("pack_listing.column_version"),
    "rules": Message("pack_listing.column_rules"),
    "extends": Message("pack_listing.column_extends"),
    "title": Message("pack_listing.column_title"),
}
# The keys that an overview shows of each entry. In the other sections, it shows the figure.
_OVERVIEW_KEYS = {
    "models": ("model",),
    "sources": ("title",),
    "site": ("choices", "flag", "range", "required", "default"),
    "not_checked": ("reason",),
    "findings": ("says",),
    "questions": ("asks",),
    "hypotheses": ("state", "wind", "breakage", "unbalance", "factors"),
}
# The keys whose value would be misread if it stood alone.
_KEYS_ALWAYS_NAMED = ("default", "state")


# `apoyo packs list`


def summary(pack: Pack, language: Language) -> dict[str, Any]:
    """The few facts that identify a pack, as JSON."""
    return {
        "id": pack.id,
        "version": pack.version,
        "sha256": pack.sha256,
        "title": pack.title(language),
        "extends": pack.definition.extends,
        "operator": pack.operator,
        "units": pack.definition.units,
        "rules": len(pack.definition.rules),
    }


def listing(packs: Sequence[Pack], language: Language) -> list[str]:
    """The lines of a table with a row for each pack."""
    rows = [[heading(language) for heading in _LIST_COLUMNS.values()]]
    for pack in packs:
        facts = summary(pack, language)
        rows.append([str(facts[key] or "") for key in _LIST_COLUMNS])
    return table_lines(rows)


# `apoyo packs show`: choosing the entries.


def select(pack: Pack, name: str | None) -> list[PackEntry]:
    """All the entries, or those whose id holds `name` as whole parts: `rules`, `pole.bending`."""
    entries = entries_of(pack)
    if name is None:
        return entries
    found = [entry for entry in entries if f".{name}." in f".{entry.id}."]
    if not found:
        cause = Message("pack.entry_not_found", name=quote(name))
        names = [entry.name for entry in entries]
        raise InputError.at(Place(pack.id), cause + suggest(name, names))
    return found


def rule_among(entries: Sequence[PackEntry], name: str | None) -> str | None:
    """The id of the rule that was asked for by its whole name, if one was."""
    for entry in entries:
        if entry.section == "rules" and name in (entry.name, entry.id):
            return entry.name
    return None


# `apoyo packs show`, as JSON.


def as_json(pack: Pack, entries: Sequence[PackEntry], language: Language) -> dict[str, Any]:
    """A pack's summary and these of its entries, with the origin of each field."""
    described = {}
    for entry in entries:
        described[entry.id] = {
            "fields": entry.fields,
            "basis": pack.basis_of(entry.cited) if entry.cited else None,
            "origins": {field: entry.origin(field).to_json() for field in entry.fields},
        }
    return summary(pack, language) | {"lineage": pack.lineage, "entries": described}


def chain_json(pack: Pack, rule_id: str) -> list[dict[str, Any]]:
    """All that a rule depends on."""
    described: list[dict[str, Any]] = []
    for links in chain_of(pack, rule_id).values():
        described += map(_link_json, links)
    return described


def _link_json(link: ChainLink) -> dict[str, Any]:
    return {
        "id": str(link.name),
        "role": link.role,
        "written": link.written or None,
        "uses": [str(name) for name in link.uses],
        "cite": link.record.cite,
        "origin": link.origin.to_json(),
    }


# `apoyo packs show`, as text.


def overview(pack: Pack, entries: Sequence[PackEntry], language: Language) -> Iterator[str]:
    """The lines for a whole pack: a heading, and then two lines for each entry."""
    yield f"{pack.id} {pack.version}: {pack.title(language)}"
    if pack.definition.note:
        yield pack.definition.note(language)
    yield Message("pack_listing.layers", ids=", ".join(pack.lineage))(language)
    yield f"sha256 {pack.sha256}"
    yield from _section_lines(entries, language)


def details(entries: Sequence[PackEntry], language: Language) -> Iterator[str]:
    """The lines for entries that were asked for by name: every field, with its origin."""
    for entry in entries:
        yield _SEPARATOR.join([entry.id, *_source_labels(entry, language)])
        for field, value in entry.fields.items():
            yield f"  {field}: {field_text(value, language)}  ← {entry.origin(field)}"


def whole_rule(pack: Pack, rule_id: str, language: Language) -> Iterator[str]:
    """The lines that follow a rule's details: its hypotheses, and all that it depends on."""
    taken = pack.hypotheses_of(rule_id)
    hypotheses = [entry for entry in entries_of(pack) if entry.section == "hypotheses"]
    yield from _section_lines([entry for entry in hypotheses if entry.name in taken], language)
    for role, links in chain_of(pack, rule_id).items():
        yield ""
        yield ROLE_TITLES[role](language)
        for link in links:
            yield from _link_lines(pack, link, language)


def _link_lines(pack: Pack, link: ChainLink, language: Language) -> Iterator[str]:
    labels = [str(link.name)]
    if link.record.title and link.record.title(language):
        labels.append(link.record.title(language))
    labels += _citation_labels(pack, link.record, language)
    yield f"  {_SEPARATOR.join(labels)}  ← {link.origin}"
    if not link.written:
        return
    if link.role == "input":
        yield "      " + Message("pack_listing.by_default", formula=link.written)(language)
    else:
        yield f"      = {link.written}"


def _section_lines(entries: Sequence[PackEntry], language: Language) -> Iterator[str]:
    for section, members in groupby(entries, key=lambda entry: entry.section):
        yield ""
        yield _SECTION_TITLES[section](language)
        for entry in members:
            yield "  " + _headline(entry, language)
            yield "      " + _SEPARATOR.join(
                [*_source_labels(entry, language), str(entry.origin())]
            )


def _headline(entry: PackEntry, language: Language) -> str:
    """An entry's name and its figure, which is cut short if it is long."""
    figure = _figure_text(entry, language)
    if not figure:
        return entry.name
    if len(figure) > _LONGEST_FIGURE:
        figure = figure[:_LONGEST_FIGURE] + "…"
    return f"{entry.name}: {figure}"


def _figure_text(entry: PackEntry, language: Language) -> str:
    shown_keys = _OVERVIEW_KEYS.get(entry.section, FIGURE_KEYS)
    fields = {key: value for key, value in entry.fields.items() if key in shown_keys}
    if len(fields) == 1:
        (key,) = fields
        if key not in _KEYS_ALWAYS_NAMED:
            return field_text(fields[key], language)
    return pairs_in_one_line(fields)


def _source_labels(entry: PackEntry, language: Language) -> list[str]:
    """An entry's clauses and basis, and whether a design may replace it."""
    if isinstance(entry.record, NotChecked):
        return [_clauses(entry.pack, entry.record)]
    if entry.cited is None:
        return []
    labels = _citation_labels(entry.pack, entry.cited, language)
    if entry.section == "parameters" and entry.pack.is_open(entry.name):
        labels.append(Message("pack_listing.open_to_design")(language))
    return labels


def _citation_labels(pack: Pack, record: Cited, language: Language) -> list[str]:
    labels = []
    if record.cite:
        labels.append(_clauses(pack, record))
    if record.cite or record.basis:
        labels.append(BASIS_NAMES[pack.basis_of(record)](language))
    return labels


def _clauses(pack: Pack, record: Cited | NotChecked) -> str:
    return ", ".join(map(str, pack.citations(record)))
