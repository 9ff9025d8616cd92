"""A rule's *chain*: each formula under its check, down to the inputs, and where each is written.

`apoyo packs show PACK RULE` and the desk's page for a rule print it. It needs no design, unlike
an explanation, which follows the branches that one verdict took.
"""

from typing import Literal, NamedTuple

from checker.common.document import KeyPath, node_at
from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import Place
from checker.packs.dependencies import names_in, read_by, with_all_they_read
from checker.packs.entries import Origin, in_one_line, origin_of
from checker.packs.pack import Pack
from checker.packs.schema import Cited
from checker.packs.sections import PARAMETERS, EntryName
from checker.packs.vocabulary import MECHANICS, Term, mechanics_documents

Role = Literal["formula", "solver", "figure", "input"]
"""Where a link of the chain gets its value."""

ROLE_TITLES: dict[Role, Text] = {
    "formula": Message("pack_listing.role_formula"),
    "solver": Message("pack_listing.role_solver"),
    "figure": Message("pack_listing.role_figure"),
    "input": Message("pack_listing.role_input"),
}


class ChainLink(NamedTuple):
    """One quantity, parameter or table that a rule depends on."""

    name: EntryName
    role: Role
    record: Cited
    written: str
    """Its formula, its value or rows, or its default; empty for a plain input."""
    origin: Origin
    uses: list[EntryName]


def chain_of(pack: Pack, rule_id: str) -> dict[Role, list[ChainLink]]:
    """All that a rule depends on, by role, with the links nearest to its check first."""
    by_role: dict[Role, list[ChainLink]] = {role: [] for role in ROLE_TITLES}
    for name in with_all_they_read(pack, names_read_by_rule(pack, rule_id)):
        link = _quantity_link(pack, name) if name.is_quantity else _figure_link(pack, name)
        by_role[link.role].append(link)
    return {role: links for role, links in by_role.items() if links}


def names_read_by_rule(pack: Pack, rule_id: str) -> list[EntryName]:
    """The names in a rule's own formulas, with those of its check first."""
    checks = []
    conditions = []
    for formula in pack.definition.formulas("rules"):
        if formula.entry.name != rule_id:
            continue
        if formula.path[-1] == "check":
            checks.append(formula)
        else:
            conditions.append(formula)
    return names_in(pack, checks + conditions)


def _figure_link(pack: Pack, name: EntryName) -> ChainLink:
    path = (*name.path, "value" if name.owner == PARAMETERS else "rows")
    record = getattr(pack.definition, name.owner)[name.name]
    written = in_one_line(node_at(pack.tree, path))
    return ChainLink(name, "figure", record, written, origin_of(pack, path), uses=[])


def _quantity_link(pack: Pack, name: EntryName) -> ChainLink:
    term = pack.term(name.owner, name.name)
    written = in_one_line(term.formula or term.default or ", ".join(term.uses))
    origin = _quantity_origin(pack, name, term)
    return ChainLink(name, _role_of(term), term, written, origin, read_by(pack, name))


def _role_of(term: Term) -> Role:
    if term.formula:
        return "formula"
    if term.origin == "solver":
        return "solver"
    return "input"


def _quantity_origin(pack: Pack, name: EntryName, term: Term) -> Origin:
    """Where a quantity's defining key is written: in one of the pack's files, or the mechanics."""
    if term.written_at:
        return origin_of(pack, term.written_at)
    key = _defining_key(term)
    stated = pack.definition.quantities.get(name.owner, {}).get(name.name)
    if stated is not None and key in stated.model_fields_set:
        return origin_of(pack, (*name.path, key))
    path = "subjects", name.owner, "quantities", name.name
    place = _place_in_mechanics((*path, key)) or _place_in_mechanics(path) or Place()
    return Origin(MECHANICS, place)


def _defining_key(term: Term) -> str:
    if term.formula:
        return "formula"
    if term.default:
        return "default"
    return "title"


def _place_in_mechanics(path: KeyPath) -> Place | None:
    for document in reversed(mechanics_documents()):
        if node_at(document.tree, path) is not None:
            return document.locate(path)
    return None
