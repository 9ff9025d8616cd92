"""What each formula of a pack reads, and so what the whole pack does."""

from collections.abc import Iterable, Iterator
from functools import lru_cache, reduce
from typing import NamedTuple

from checker.packs.expression import Aggregate, Call, Lookup, Node, Operation, Reference, parse
from checker.packs.pack import Pack
from checker.packs.scope import SITE
from checker.packs.vocabulary import load_vocabulary

PARAMETERS, TABLES = "parameters", "tables"


class Name(NamedTuple):
    """A quantity, by its subject; or a parameter or a table, by its section."""

    owner: str
    name: str

    @property
    def path(self) -> tuple[str, ...]:
        """Where a pack's files speak of it."""
        return tuple(self) if self.owner in (PARAMETERS, TABLES) else ("quantities", *self)


def names_in(pack: Pack, subject: str, node: Node) -> Iterator[Name]:
    match node:
        case Reference():
            yield resolved(pack, subject, node)
        case Call("has", _):
            return
        case Aggregate(group, _, value, where):
            owner = pack.subjects[_followed(pack, subject, group.links)]
            for part in filter(None, (value, where)):
                yield from names_in(pack, owner.groups[group.name].partition(".")[0], part)
        case Operation(_, operands) | Call(_, operands) | Lookup(_, operands):
            if isinstance(node, Lookup):
                yield Name(TABLES, node.table)
            for operand in operands:
                yield from names_in(pack, subject, operand)


def resolved(pack: Pack, subject: str, node: Reference) -> Name:
    owner = _followed(pack, subject, node.links)
    if node.name in pack.subjects[owner].quantities:
        return Name(owner, node.name)
    return Name(PARAMETERS if node.name in pack.definition.parameters else SITE, node.name)


def read_by(pack: Pack, name: Name) -> list[Name]:
    """The names in a quantity's formula, in its default, or in what its solver uses."""
    if name.owner in (PARAMETERS, TABLES):
        return []
    term = pack.subjects[name.owner].quantities[name.name]
    formulas = [term.formula] if term.formula else [term.default, *term.uses]
    return _read(pack, ((name.owner, formula) for formula in formulas))


@lru_cache(maxsize=32)
def read_at_all(pack: Pack) -> frozenset[Name]:
    """By the pack's own conditions, or by the mechanics, any of which the engine may ask for."""
    mechanics = load_vocabulary().subjects
    terms = (Name(subject, name) for subject in mechanics for name in mechanics[subject].quantities)
    waiting = _read(pack, ((s, formula) for _, s, formula, _ in pack.definition.conditions()))
    waiting += (name for term in terms for name in read_by(pack, term))
    found: set[Name] = set()
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += read_by(pack, name)
    return frozenset(found)


def _read(pack: Pack, formulas: Iterable[tuple[str, str | None]]) -> list[Name]:
    names = (n for subject, f in formulas if f for n in names_in(pack, subject, parse(f)))
    return list(dict.fromkeys(names))


def _followed(pack: Pack, subject: str, links: tuple[str, ...]) -> str:
    return reduce(
        lambda at, link: SITE if link == SITE else pack.subjects[at].links[link].to, links, subject
    )
