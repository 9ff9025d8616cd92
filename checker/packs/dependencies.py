"""What each formula of a pack reads, and so which of its entries can ever affect a result.

Every branch of a formula counts, whether or not some design takes it. The lint, the notes on
unused inputs and the view of a whole rule are built on this.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from checker.common.document import KeyPath
from checker.packs.definition import CONDITION_SECTIONS
from checker.packs.expression import Aggregate, Call, Lookup, Node, Operation, Reference, parse
from checker.packs.pack import Pack
from checker.packs.sections import PARAMETERS, QUANTITIES, TABLES, EntryName, PackFormula
from checker.packs.vocabulary import SITE, load_vocabulary

BILL_PREFIX = "bill_"
"""The guy schedule counts every quantity of a guy whose name starts so."""


class FormulaPart(NamedTuple):
    """A node of a formula, the subject that it runs over, and where the formula stands."""

    node: Node
    subject: str
    path: KeyPath


def resolve(pack: Pack, subject: str, node: Reference) -> EntryName:
    """The quantity or the parameter that a name in a formula stands for."""
    owner = pack.subject_at(subject, node.links)
    if node.name in pack.subjects[owner].quantities:
        return EntryName(owner, node.name)
    if node.name in pack.definition.parameters:
        return EntryName(PARAMETERS, node.name)
    return EntryName(SITE, node.name)


def members_of(pack: Pack, subject: str, node: Aggregate) -> str:
    """The subject that an aggregate's value and condition run over."""
    owner = pack.subject_at(subject, node.group.links)
    return pack.subjects[owner].members_of(node.group.name)


def names_in(pack: Pack, formulas: Iterable[PackFormula]) -> list[EntryName]:
    """The quantities, parameters and tables that these formulas name, each once."""
    names = []
    for formula in formulas:
        for part in _parts_of(pack, formula):
            if isinstance(part.node, Reference):
                names.append(resolve(pack, part.subject, part.node))
            elif isinstance(part.node, Lookup):
                names.append(EntryName(TABLES, part.node.table))
    return list(dict.fromkeys(names))


def read_by(pack: Pack, name: EntryName) -> list[EntryName]:
    """The names in a quantity's formula, in its default, or in what its solver uses."""
    return names_in(pack, _formulas_of(pack, name))


def with_all_they_read(pack: Pack, names: Iterable[EntryName]) -> list[EntryName]:
    """These names and all that they read, down to the inputs. The nearest come first."""
    found = list(names)
    seen = set(found)
    for name in found:  # The list grows as it is walked.
        for used in read_by(pack, name):
            if used not in seen:
                seen.add(used)
                found.append(used)
    return found


@lru_cache(maxsize=4096)
def is_read(pack: Pack, name: EntryName) -> bool:
    """Whether a formula that can be evaluated reads this name."""
    for formula in _all_formulas(pack):
        # Searching the text first spares most formulas the walk.
        reads_it = name.name in formula.source and name in names_in(pack, [formula])
        if reads_it and _can_be_evaluated(pack, formula):
            return True
    return False


def is_needed(pack: Pack, name: EntryName) -> bool:
    """Whether a formula reads this name, or the engine itself may ask for it."""
    if name.owner == "guy" and name.name.startswith(BILL_PREFIX):
        return True
    return load_vocabulary().has_term(name.owner, name.name) or is_read(pack, name)


def parts_of_formulas_with(pack: Pack, text: str) -> Iterator[FormulaPart]:
    """Every part of each formula that holds this text and can be evaluated."""
    for formula in _all_formulas(pack):
        if text in formula.source and _can_be_evaluated(pack, formula):
            yield from _parts_of(pack, formula)


def _can_be_evaluated(pack: Pack, formula: PackFormula) -> bool:
    """A condition always can. A quantity's formula can only if the quantity is needed."""
    return formula.path[0] != QUANTITIES or is_needed(pack, formula.entry)


@lru_cache(maxsize=32)
def _all_formulas(pack: Pack) -> list[PackFormula]:
    """The pack's conditions, and the formulas of all its quantities, the shared ones included."""
    formulas = list(pack.definition.formulas(*CONDITION_SECTIONS))
    for subject, described in pack.subjects.items():
        for quantity in described.quantities:
            formulas += _formulas_of(pack, EntryName(subject, quantity))
    return formulas


def _formulas_of(pack: Pack, name: EntryName) -> list[PackFormula]:
    """The formulas that give a quantity its value. A parameter or a table has none."""
    if not name.is_quantity:
        return []
    term = pack.term(name.owner, name.name)
    sources: dict[str | int, str]
    if term.formula:
        sources = {"formula": term.formula}
    elif term.default:
        sources = {"default": term.default}
    else:
        sources = dict(enumerate(term.uses))
    return [PackFormula((*name.path, key), name.owner, source) for key, source in sources.items()]


def _parts_of(pack: Pack, formula: PackFormula) -> Iterator[FormulaPart]:
    return _parts_below(pack, FormulaPart(parse(formula.source), formula.subject, formula.path))


def _parts_below(pack: Pack, part: FormulaPart) -> Iterator[FormulaPart]:
    yield part
    node, subject, path = part
    if isinstance(node, Call) and node.function == "has":
        return  # Its operand is a link, and not a quantity.
    if isinstance(node, Aggregate):
        members = members_of(pack, subject, node)
        yield from _parts_below(pack, FormulaPart(node.value, members, path))
        if node.where is not None:
            yield from _parts_below(pack, FormulaPart(node.where, members, path))
    elif isinstance(node, Operation | Call | Lookup):
        for operand in node.operands:
            yield from _parts_below(pack, FormulaPart(operand, subject, path))
