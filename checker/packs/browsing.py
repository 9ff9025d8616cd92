"""Packs as `apoyo packs list` and `show` present them."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from checker.common.basis import BASIS_NAMES
from checker.common.language import LANGUAGES, Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote, suggest
from checker.packs.entries import PackEntry, entries_of, in_one_line
from checker.packs.layers import FIGURES
from checker.packs.pack import Pack
from checker.packs.rule_chain import ROLE_TITLES, chain_of
from checker.packs.schema import Cited, NotChecked

_LONGEST_FIGURE = 110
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
}
_LAYERS = Message("pack_listing.layers")
_DEFAULT = Message("pack_listing.default")


def summary(pack: Pack, language: Language) -> dict[str, Any]:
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


def listing(packs: Sequence[Pack], language: Language) -> Iterator[str]:
    rows = [Message("pack_listing.headings")(language).split("|")]
    for facts in (summary(pack, language) for pack in packs):
        rows.append(
            [str(facts[key] or "") for key in ("id", "version", "rules", "extends", "title")]
        )
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def select(pack: Pack, name: str | None) -> list[PackEntry]:
    """All the entries, or those whose id holds `name` as whole parts: `rules`, `pole.bending`."""
    entries = entries_of(pack)
    found = [entry for entry in entries if name is None or f".{name}." in f".{entry.id}."]
    if name is not None and not found:
        cause = Message("pack_listing.no_entry", name=quote(name)) + suggest(
            name, (e.name for e in entries)
        )
        raise InputError.at(Place(pack.id), cause)
    return found


def as_json(pack: Pack, entries: Sequence[PackEntry], language: Language) -> dict[str, Any]:
    described = {
        entry.id: {
            "fields": entry.fields,
            "basis": entry.cited and pack.basis_of(entry.cited),
            "origins": {field: entry.origin(field).to_json() for field in entry.fields},
        }
        for entry in entries
    }
    return summary(pack, language) | {"lineage": pack.lineage, "entries": described}


def overview(pack: Pack, entries: Sequence[PackEntry], language: Language) -> Iterator[str]:
    yield f"{pack.id} {pack.version}: {pack.title(language)}"
    if pack.definition.note:
        yield pack.definition.note(language)
    yield f"{_LAYERS(language)}: {', '.join(pack.lineage)}"
    yield f"sha256 {pack.sha256}"
    yield from _sections(entries, language)


def _sections(entries: Sequence[PackEntry], language: Language) -> Iterator[str]:
    for section, members in groupby(entries, key=lambda entry: entry.section):
        yield from ("", _SECTION_TITLES[section](language))
        for entry in members:
            figure = _figure(entry, language)
            cut = figure[:_LONGEST_FIGURE] + "…" * (len(figure) > _LONGEST_FIGURE)
            yield f"  {entry.name}{cut and ': '}{cut}"
            yield f"      {' · '.join([*_grounds(entry, language), str(entry.origin())])}"


def details(entries: Sequence[PackEntry], language: Language) -> Iterator[str]:
    for entry in entries:
        yield " · ".join([entry.id, *_grounds(entry, language)])
        for field, value in entry.fields.items():
            yield f"  {field}: {worded(value, language)}  ← {entry.origin(field)}"


def rule_among(entries: Sequence[PackEntry], name: str | None) -> str | None:
    """The rule that was asked for by its whole name."""
    return next((e.name for e in entries if e.section == "rules" and name in (e.name, e.id)), None)


def whole_rule(pack: Pack, rule_id: str, language: Language) -> Iterator[str]:
    taken = [
        e
        for e in entries_of(pack)
        if e.section == "hypotheses" and e.name in pack.hypotheses_of(rule_id)
    ]
    yield from _sections(taken, language)
    for role, links in chain_of(pack, rule_id).items():
        yield from ("", ROLE_TITLES[role](language))
        for link in links:
            title = link.record.title(language) if link.record.title else None
            said = ".".join(link.name), title, *_cited(pack, link.record, language)
            yield f"  {' · '.join(filter(None, said))}  ← {link.origin}"
            if link.written:
                yield f"      {_DEFAULT(language) if role == 'input' else '='} {link.written}"


def chain_json(pack: Pack, rule_id: str) -> list[dict[str, Any]]:
    return [
        {
            "id": ".".join(link.name),
            "role": role,
            "written": link.written or None,
            "uses": [".".join(name) for name in link.uses],
            "cite": link.record.cite,
            "origin": link.origin.to_json(),
        }
        for role, links in chain_of(pack, rule_id).items()
        for link in links
    ]


def worded(value: Any, language: Language) -> str:
    is_text = isinstance(value, dict) and value.keys() == set(LANGUAGES)
    return in_one_line(value[language] if is_text else value)


def _figure(entry: PackEntry, language: Language) -> str:
    shown = {
        "models": ("model",),
        "sources": ("title",),
        "site": ("choices", "flag", "range", "required", "default"),
        "not_checked": ("reason",),
        "findings": ("says",),
        "hypotheses": ("state", "wind", "breakage", "unbalance", "factors"),
    }.get(entry.section, FIGURES)
    fields = {key: value for key, value in entry.fields.items() if key in shown}
    if len(fields) == 1 and not fields.keys() & {"default", "state"}:
        return worded(next(iter(fields.values())), language)
    return in_one_line(fields)[1:-1]


def _grounds(entry: PackEntry, language: Language) -> list[str]:
    if isinstance(entry.record, NotChecked):
        return [", ".join(map(str, entry.pack.citations(entry.record)))]
    if entry.cited is None:
        return []
    is_open = entry.section == "parameters" and entry.pack.is_open(entry.name)
    return (
        _cited(entry.pack, entry.cited, language)
        + [Message("pack_listing.open")(language)] * is_open
    )


def _cited(pack: Pack, record: Cited, language: Language) -> list[str]:
    if not (record.cite or record.basis):
        return []
    citations = ", ".join(map(str, pack.citations(record)))
    return list(filter(None, (citations, BASIS_NAMES[pack.basis_of(record)](language))))
