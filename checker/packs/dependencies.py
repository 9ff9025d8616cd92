"""What each formula of a pack reads, and so what the whole pack does."""

from collections.abc import Iterator
from functools import lru_cache, reduce
from typing import NamedTuple

from checker.common.document import KeyPath
from checker.packs.expression import Aggregate, Call, Lookup, Node, Operation, Reference, parse
from checker.packs.pack import Pack
from checker.packs.sections import PARAMETERS, TABLES, Name
from checker.packs.vocabulary import SITE, load_vocabulary

BILL_PREFIX = "bill_"
"""The guy schedule counts every quantity of a guy whose name starts so."""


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


class Formula(NamedTuple):
    path: KeyPath
    subject: str
    source: str
    of: Name | None
    """The quantity that it gives; None for a condition of a rule, a state or a hypothesis."""


@lru_cache(maxsize=32)
def formulas_in(pack: Pack) -> list[Formula]:
    found = [
        Formula(path, at, source, None) for path, at, source, _ in pack.definition.conditions()
    ]
    for subject, described in pack.subjects.items():
        for name in (Name(subject, quantity) for quantity in described.quantities):
            for key, source in _formulas_of(pack, name).items():
                found.append(Formula((*name.path, key), subject, source, name))
    return found


@lru_cache(maxsize=4096)
def is_read(pack: Pack, name: Name) -> bool:
    """By a condition of the pack's, or on the way to a quantity that the engine may ask for."""
    return any(
        name in names_in(pack, formula.subject, parse(formula.source))
        and (formula.of is None or is_needed(pack, formula.of))
        for formula in formulas_in(pack)
        if name.name in formula.source
    )


def is_needed(pack: Pack, name: Name) -> bool:
    engines = load_vocabulary().subjects.get(name.owner)
    billed = name.owner == "guy" and name.name.startswith(BILL_PREFIX)
    return billed or bool(engines and name.name in engines.quantities) or is_read(pack, name)


def parts_needed(pack: Pack, word: str) -> Iterator[tuple[str, Node, KeyPath]]:
    """Of each formula that holds the word and can be evaluated: subject, part and place."""
    for path, subject, source, of in formulas_in(pack):
        if word in source and (of is None or is_needed(pack, of)):
            yield from ((*part, path) for part in _parts(pack, subject, parse(source)))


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
            for part in (value, where) if where else (value,):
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
