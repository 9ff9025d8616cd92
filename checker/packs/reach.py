"""What each formula of a pack reads, and so what the whole pack does."""

from collections.abc import Iterator
from functools import lru_cache, reduce
from typing import NamedTuple

from checker.common.document import KeyPath
from checker.packs.expression import Aggregate, Call, Lookup, Node, Operation, Reference, parse
from checker.packs.pack import Pack
from checker.packs.scope import SITE
from checker.packs.vocabulary import load_vocabulary

PARAMETERS, TABLES = "parameters", "tables"
BILL = "bill_"
"""The guy schedule counts every quantity of a guy whose name starts so."""


class Name(NamedTuple):
    """A quantity, by its subject; or a parameter or a table, by its section."""

    owner: str
    name: str

    @property
    def path(self) -> tuple[str, ...]:
        """Where a pack's files speak of it."""
        return tuple(self) if self.owner in (PARAMETERS, TABLES) else ("quantities", *self)


def resolved(pack: Pack, subject: str, node: Reference) -> Name:
    owner = _followed(pack, subject, node.links)
    if node.name in pack.subjects[owner].quantities:
        return Name(owner, node.name)
    return Name(PARAMETERS if node.name in pack.definition.parameters else SITE, node.name)


def members_of(pack: Pack, subject: str, node: Aggregate) -> str:
    owner = pack.subjects[_followed(pack, subject, node.group.links)]
    return owner.groups[node.group.name].partition(".")[0]


def names_in(pack: Pack, subject: str, node: Node) -> Iterator[Name]:
    for at, part in _parts(pack, subject, node):
        if isinstance(part, Reference):
            yield resolved(pack, at, part)
        elif isinstance(part, Lookup):
            yield Name(TABLES, part.table)


def read_by(pack: Pack, name: Name) -> list[Name]:
    """The names in a quantity's formula, in its default, or in what its solver uses."""
    formulas = _formulas_of(pack, name).values()
    return list(dict.fromkeys(n for f in formulas for n in names_in(pack, name.owner, parse(f))))


@lru_cache(maxsize=32)
def read_at_all(pack: Pack) -> frozenset[Name]:
    """By the pack's own conditions, or by the mechanics, any of which the engine may ask for."""
    conditions = pack.definition.conditions()
    waiting = [n for _, subject, f, _ in conditions for n in names_in(pack, subject, parse(f))]
    waiting += (name for term in engines_terms(pack) for name in read_by(pack, term))
    found: set[Name] = set()
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += read_by(pack, name)
    return frozenset(found)


@lru_cache(maxsize=1)
def nodes_read(pack: Pack) -> list[tuple[str, Node, KeyPath]]:
    """Every part of every formula that can be evaluated, after its subject; and its place."""
    formulas = [(path, subject, f) for path, subject, f, _ in pack.definition.conditions()]
    for name in sorted({*read_at_all(pack), *engines_terms(pack)}):
        formulas += (((*name.path, k), name.owner, f) for k, f in _formulas_of(pack, name).items())
    return [(*part, path) for path, s, f in formulas for part in _parts(pack, s, parse(f))]


def engines_terms(pack: Pack) -> Iterator[Name]:
    for subject, described in load_vocabulary().subjects.items():
        yield from (Name(subject, name) for name in described.quantities)
    yield from (Name("guy", n) for n in pack.subjects["guy"].quantities if n.startswith(BILL))


def _formulas_of(pack: Pack, name: Name) -> dict[str | int, str]:
    if name.owner in (PARAMETERS, TABLES):
        return {}
    term = pack.subjects[name.owner].quantities[name.name]
    if term.formula:
        return {"formula": term.formula}
    return {"default": term.default} if term.default else dict(enumerate(term.uses))


def _parts(pack: Pack, subject: str, node: Node) -> Iterator[tuple[str, Node]]:
    yield subject, node
    match node:
        case Aggregate(_, _, value, where):
            for part in filter(None, (value, where)):
                yield from _parts(pack, members_of(pack, subject, node), part)
        case Call("has", _):
            return
        case Operation(_, operands) | Call(_, operands) | Lookup(_, operands):
            for operand in operands:
                yield from _parts(pack, subject, operand)


def _followed(pack: Pack, subject: str, links: tuple[str, ...]) -> str:
    return reduce(
        lambda at, link: SITE if link == SITE else pack.subjects[at].links[link].to, links, subject
    )
