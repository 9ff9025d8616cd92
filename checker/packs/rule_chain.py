"""A rule whole: each formula under its check, down to the inputs, and where each is written."""

from functools import reduce
from typing import Literal, NamedTuple

from checker.common.document import KeyPath, child
from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import Place
from checker.packs.dependencies import names_in, read_by
from checker.packs.entries import Origin, in_one_line, origin_of
from checker.packs.expression import parse
from checker.packs.pack import Pack
from checker.packs.schema import Cited
from checker.packs.sections import PARAMETERS, TABLES, Name
from checker.packs.vocabulary import MECHANICS, mechanics_documents

Role = Literal["formula", "solver", "figure", "input"]

ROLE_TITLES: dict[Role, Text] = {
    "formula": Message("pack_listing.role_formula"),
    "solver": Message("pack_listing.role_solver"),
    "figure": Message("pack_listing.role_figure"),
    "input": Message("pack_listing.role_input"),
}


class ChainLink(NamedTuple):
    name: Name
    role: Role
    record: Cited
    written: str
    """Its formula, its value or rows, or its default; empty for a plain input."""
    origin: Origin
    uses: list[Name]


def chain_of(pack: Pack, rule_id: str) -> dict[Role, list[ChainLink]]:
    """Every branch counts, whether or not a design takes it."""
    links: dict[Role, list[ChainLink]] = {role: [] for role in ROLE_TITLES}
    found = names_read_by_rule(pack, rule_id)
    for name in found:
        link = _link(pack, name)
        links[link.role].append(link)
        found += [used for used in link.uses if used not in found]
    return {role: some for role, some in links.items() if some}


def names_read_by_rule(pack: Pack, rule_id: str) -> list[Name]:
    own = [c for c in pack.definition.conditions() if c[0][:2] == ("rules", rule_id)]
    own.sort(key=lambda condition: condition[0][-1] != "check")
    return list(dict.fromkeys(n for _, at, f, _ in own for n in names_in(pack, at, parse(f))))


def _link(pack: Pack, name: Name) -> ChainLink:
    if name.owner in (PARAMETERS, TABLES):
        key = "value" if name.owner == PARAMETERS else "rows"
        record = getattr(pack.definition, name.owner)[name.name]
        written = in_one_line(pack.tree[name.owner][name.name][key])
        return ChainLink(name, "figure", record, written, origin_of(pack, (*name, key)), [])
    term = pack.subjects[name.owner].quantities[name.name]
    role: Role = "formula" if term.formula else "solver" if term.origin == "solver" else "input"
    key = "formula" if term.formula else "default" if term.default else "title"
    if term.written_at or key in _stated(pack, name):
        origin = origin_of(pack, term.written_at or (*name.path, key))
    else:
        origin = Origin(
            MECHANICS, _in_mechanics(("subjects", name.owner, "quantities", name.name), key)
        )
    written = in_one_line(term.formula or term.default or ", ".join(term.uses))
    return ChainLink(name, role, term, written, origin, read_by(pack, name))


def _stated(pack: Pack, name: Name) -> set[str]:
    entry = pack.definition.quantities.get(name.owner, {}).get(name.name)
    return entry.model_fields_set if entry else set()


def _in_mechanics(path: KeyPath, key: str) -> Place:
    for whole in ((*path, key), path):
        for document in reversed(mechanics_documents()):
            if reduce(child, whole, document.tree) is not None:
                return document.locate(whole)
    return Place()
