"""Finds where a formula adds, compares or names values whose units differ."""

from collections.abc import Iterator
from dataclasses import replace

from checker.common.document import KeyPath
from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import quote
from checker.common.units import unit_of
from checker.packs.dependencies import members_of, resolved
from checker.packs.expression import (
    COMPARISONS,
    Aggregate,
    Call,
    Constant,
    Lookup,
    Node,
    Operation,
    Reference,
    parse,
)
from checker.packs.lint.formula_units import Measure, is_polynomial, of_number, of_unit
from checker.packs.pack import Pack
from checker.packs.sections import PARAMETERS, Name
from checker.packs.vocabulary import load_vocabulary

_ALIKE = (
    "+",
    "-",
    "neg",
    "abs",
    "floor",
    "ceil",
    "positive",
    "min",
    "max",
    "clip",
    "hypot",
    "first",
)
_CONDITIONS = ("and", "or", "not", "known", "given", "has")
_BARE = of_number()


def unit_slips(pack: Pack) -> Iterator[tuple[KeyPath, Message]]:
    units = _Units(pack)
    for subject, described in pack.subjects.items():
        for name in described.quantities:
            units.of_quantity(Name(subject, name))
    for path, subject, formula, _ in pack.definition.conditions():
        units.of_formula(path, subject, formula, unit_of(str(path[-1])))
    return iter(units.slips.items())


class _Units:
    """None stands for a unit that cannot be told, about which nothing is said."""

    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self._known: dict[Name, Measure | None] = {}
        self._path: KeyPath = ()
        self.slips: dict[KeyPath, Message] = {}

    def of_quantity(self, name: Name) -> Measure | None:
        if name not in self._known:
            term = self._pack.subjects[name.owner].quantities[name.name]
            unit, formula = unit_of(name.name, term.unit), term.formula or term.default
            key = "formula" if term.formula else "default"
            path = term.written_at or (*name.path, key)
            found = self.of_formula(path, name.owner, formula, unit) if formula else _BARE
            self._known[name] = of_unit(unit) if unit else found
        return self._known[name]

    def of_formula(self, path: KeyPath, subject: str, formula: str, unit: str) -> Measure | None:
        outer, self._path = self._path, path
        found = self._measure(subject, parse(formula))
        self._require(found, unit)
        self._path = outer
        return found

    def _require(self, found: Measure | None, unit: str) -> None:
        if unit and found and (wanted := of_unit(unit)) and not found.shared_with(wanted):
            self._slip(
                Message(
                    "lint.misnamed", found=found.written or Message("lint.no_unit"), wanted=unit
                )
            )

    def _slip(self, cause: Message) -> None:
        self.slips.setdefault(self._path, cause + Message("lint.remedy"))

    def _measure(self, subject: str, node: Node) -> Measure | None:
        match node:
            case Constant(value):
                return of_number(value) if isinstance(value, float) else _BARE
            case Reference():
                name = resolved(self._pack, subject, node)
                if name.owner != PARAMETERS:
                    return self.of_quantity(name)
                parameter = self._pack.definition.parameters[name.name]
                unit = unit_of(name.name, parameter.unit)
                return of_unit(unit) if unit else of_number(parameter.value)
            case Aggregate(_, _, value, where):
                members = members_of(self._pack, subject, node)
                _ = where and self._measure(members, where)
                return self._measure(members, value)
            case Lookup(name, keys):
                _ = [self._measure(subject, key) for key in keys]
                column = keys[-1].value if isinstance(keys[-1], Constant) else ""
                unit = unit_of(name, self._pack.definition.tables[name].unit) or unit_of(
                    str(column)
                )
                return of_unit(unit) if unit else _BARE
            case Call("has" | "given"):
                return _BARE
            case Operation(function, operands) | Call(function, operands):
                return self._applied(
                    function, operands, [self._measure(subject, o) for o in operands]
                )

    def _applied(
        self, function: str, operands: tuple[Node, ...], found: list[Measure | None]
    ) -> Measure | None:
        if function in _CONDITIONS:
            return _BARE
        terms = list(filter(None, found[function == "if" :]))
        if function in ("+", "-", "if", "min", "max", "clip") and is_polynomial(terms):
            return replace(min(terms, key=lambda term: term.bare), fitted=True)
        if function == "if":
            return self._alike(operands[1:], found[1:])
        if function in (*_ALIKE, *COMPARISONS, "atan2"):
            shared = self._alike(operands, found)
            return shared if function in _ALIKE else of_unit("°") if function == "atan2" else _BARE
        match function, found:
            case "*" | "/", [Measure() as left, Measure() as right]:
                return left * (right if function == "*" else right**-1)
            case "sqrt", [Measure() as base]:
                return base**0.5
            case "**", [Measure() as base, _] if isinstance(operands[1], Constant):
                return base ** float(operands[1].value)
            case "**", [Measure(powers=powers), _] if not powers:
                return _BARE
        described = load_vocabulary().functions.get(function)
        if described is None:
            return None
        for argument, measure in zip(described.arguments, found, strict=False):
            self._require(measure, unit_of(argument))
        return (
            None if described.unit is None else of_unit(described.unit) if described.unit else _BARE
        )

    def _alike(self, operands: tuple[Node, ...], found: list[Measure | None]) -> Measure | None:
        told = [
            (node, one) for node, one in zip(operands, found, strict=True) if one and not one.bare
        ]
        if not told:
            return None if None in found else found[0] if len(found) == 1 else _BARE
        (first, shared), *others = told
        for node, measure in others:
            if (both := shared.shared_with(measure)) is None:
                self._slip(
                    Message("lint.mixed", one=_named(first, shared), other=_named(node, measure))
                )
                return None
            shared = both
        return shared


def _named(node: Node, measure: Measure) -> Text:
    unit = Text(measure.written, measure.written) if measure.written else Message("lint.no_unit")
    if isinstance(node, Reference):
        return Message("lint.name_unit", name=quote(node), unit=unit)
    return Message("lint.term_in", unit=unit) if measure.written else unit
