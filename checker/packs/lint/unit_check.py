"""Finds where a formula adds, compares or names values whose units differ.

A name's unit is the one that it ends in, or the one stated for it. The check works out the unit
of each node of each formula, with the algebra of `formula_units.py`.

Three things here may look like "no unit":

    None           The unit cannot be inferred, as for `length_m ** factor`. It raises no warning.
    a bare unit    That of a plain number, which agrees with any unit: the 2 in `length_m + 2` is
                   in metres. It has `is_bare` set. `_BARE` is the one for what is not a written
                   number, such as a condition or a quantity whose name has no unit.
    ""             Text, and not a `FormulaUnit`: `unit_of` gives it for a name that ends in no
                   unit. As the `wanted` unit, it asks for nothing.

A ratio such as `sag_m / span_m` is none of these. It is known to have no dimension, so adding a
length to it is a mismatch.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.common.document import KeyPath
from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import quote
from checker.common.units import unit_of
from checker.packs.consistency import Fault
from checker.packs.definition import CONDITION_SECTIONS
from checker.packs.dependencies import members_of, resolve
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
from checker.packs.lint.formula_units import FormulaUnit, is_polynomial, parse_unit, unit_of_number
from checker.packs.pack import Pack
from checker.packs.sections import EntryName, PackFormula
from checker.packs.vocabulary import load_vocabulary

# Operators and functions whose operands must all be in one unit, which is also the result's.
# fmt: off
_KEEP_THE_UNIT = (
    "+", "-", "neg", "abs", "floor", "ceil", "positive", "min", "max", "clip", "hypot",
    "first", "if",
)
# fmt: on
# An empirical formula such as `0.5 * height_m ** 2 - 3 * height_m` seems to subtract m from m²,
# but its coefficients carry the missing units. These may join such terms with no warning.
_MAY_JOIN_A_POLYNOMIAL = ("+", "-", "if", "min", "max", "clip")
_LOGIC = ("and", "or", "not", "known")
_BARE = unit_of_number()


class _Operand(NamedTuple):
    node: Node
    unit: FormulaUnit | None


def unit_mismatches(pack: Pack) -> list[Fault]:
    """The first mismatch of units in each formula of a pack."""
    check = _UnitCheck(pack)
    for subject, described in pack.subjects.items():
        for name in described.quantities:
            check.quantity_unit(EntryName(subject, name))
    for formula in pack.definition.formulas(*CONDITION_SECTIONS):
        # A key such as `temperature_c` asks for a unit just as a quantity's name does.
        check.formula_unit(formula, wanted=unit_of(str(formula.path[-1])))
    return list(check.mismatches.items())


class _UnitCheck:
    """Works out units in one pack, and records each mismatch that it meets on the way."""

    def __init__(self, pack: Pack) -> None:
        self.mismatches: dict[KeyPath, Message] = {}
        self._pack = pack
        self._quantity_units: dict[EntryName, FormulaUnit | None] = {}
        self._current_path: KeyPath = ()

    def quantity_unit(self, name: EntryName) -> FormulaUnit | None:
        """The unit that a quantity is named for or, if there is none, that of its formula."""
        if name not in self._quantity_units:
            term = self._pack.term(name.owner, name.name)
            named_unit = unit_of(name.name, term.unit)
            source = term.formula or term.default
            unit: FormulaUnit | None = _BARE
            if source:
                path = term.written_at or (*name.path, "formula" if term.formula else "default")
                unit = self.formula_unit(PackFormula(path, name.owner, source), named_unit)
            self._quantity_units[name] = parse_unit(named_unit) if named_unit else unit
        return self._quantity_units[name]

    def formula_unit(self, formula: PackFormula, wanted: str) -> FormulaUnit | None:
        """The unit of a formula, which must agree with the one wanted, if any is."""
        outer_path = self._current_path
        self._current_path = formula.path
        unit = self._node_unit(formula.subject, parse(formula.source))
        self._require(unit, wanted)
        self._current_path = outer_path
        return unit

    def _node_unit(self, subject: str, node: Node) -> FormulaUnit | None:
        match node:
            case Constant(float(number)):
                return unit_of_number(number)
            case Reference():
                name = resolve(self._pack, subject, node)
                return self.quantity_unit(name) if name.is_quantity else self._parameter_unit(name)
            case Aggregate():
                members = members_of(self._pack, subject, node)
                if node.where is not None:
                    self._node_unit(members, node.where)
                return self._node_unit(members, node.value)
            case Lookup():
                return self._cell_unit(subject, node)
            case Constant() | Call("has" | "given"):
                return _BARE
            case Operation(function, nodes) | Call(function, nodes):
                operands = [_Operand(part, self._node_unit(subject, part)) for part in nodes]
                return self._result_unit(function, operands)

    def _parameter_unit(self, name: EntryName) -> FormulaUnit | None:
        parameter = self._pack.definition.parameters[name.name]
        named_unit = unit_of(name.name, parameter.unit)
        if named_unit:
            return parse_unit(named_unit)
        return unit_of_number(parameter.value)

    def _cell_unit(self, subject: str, node: Lookup) -> FormulaUnit | None:
        """The table's unit or, if it has none, the one that the column's name ends in."""
        for key in node.operands:
            self._node_unit(subject, key)
        named_unit = unit_of(node.table, self._pack.definition.tables[node.table].unit)
        column = node.operands[-1]
        if not named_unit and isinstance(column, Constant):
            named_unit = unit_of(str(column.value))
        return parse_unit(named_unit) if named_unit else _BARE

    def _result_unit(self, function: str, operands: list[_Operand]) -> FormulaUnit | None:
        """The unit that an operator or a function gives."""
        if function in _LOGIC:
            return _BARE
        if function == "if":
            operands = operands[1:]
        known = [operand.unit for operand in operands if operand.unit is not None]
        if function in _MAY_JOIN_A_POLYNOMIAL and is_polynomial(known):
            # The result takes the unit of the first term that has one: m in `2 + 3 * height_m`.
            first_with_unit = min(known, key=lambda unit: unit.is_bare)
            return replace(first_with_unit, has_polynomial=True)
        if function in _KEEP_THE_UNIT:
            return self._shared_unit(operands)
        if function in COMPARISONS or function == "atan2":
            self._shared_unit(operands)
            return parse_unit("°") if function == "atan2" else _BARE
        if function in ("*", "/", "**", "sqrt"):
            return _product_unit(function, operands)
        return self._declared_unit(function, operands)

    def _declared_unit(self, function: str, operands: list[_Operand]) -> FormulaUnit | None:
        """The unit that `functions.yaml` gives a function. Its arguments' names give theirs."""
        declared = load_vocabulary().functions[function]
        for argument, operand in zip(declared.arguments, operands, strict=False):
            self._require(operand.unit, unit_of(argument))
        if declared.unit is None:
            return None
        return parse_unit(declared.unit) if declared.unit else _BARE

    def _shared_unit(self, operands: Sequence[_Operand]) -> FormulaUnit | None:
        """The one unit that all the operands must be in."""
        with_units = [(node, unit) for node, unit in operands if unit and not unit.is_bare]
        if not with_units:
            return _shared_bare_unit(operands)
        first_node, shared = with_units[0]
        for node, unit in with_units[1:]:
            both = shared.shared_with(unit)
            if both is None:
                one = _describe(first_node, shared)
                self._report(Message("lint.units_differ", one=one, other=_describe(node, unit)))
                return None
            shared = both
        return shared

    def _require(self, unit: FormulaUnit | None, wanted: str) -> None:
        if unit is None or not wanted:
            return
        wanted_unit = parse_unit(wanted)
        if wanted_unit is not None and unit.shared_with(wanted_unit) is None:
            found = unit.written or Message("lint.no_unit")
            self._report(Message("lint.wrong_unit", found=found, wanted=wanted))

    def _report(self, cause: Message) -> None:
        self.mismatches.setdefault(self._current_path, cause)


def _product_unit(function: str, operands: Sequence[_Operand]) -> FormulaUnit | None:
    """The unit of a product, a quotient, a power or a square root."""
    first = operands[0].unit
    last = operands[-1]
    if first is None:
        return None
    if function == "sqrt":
        return first**0.5
    if function == "**":
        if isinstance(last.node, Constant):
            return first ** float(last.node.value)
        # With an exponent that varies, only a plain number has a unit that can be inferred.
        return None if first.powers else _BARE
    if last.unit is None:
        return None
    if function == "/":
        return first * last.unit**-1
    return first * last.unit


def _shared_bare_unit(operands: Sequence[_Operand]) -> FormulaUnit | None:
    if any(operand.unit is None for operand in operands):
        return None
    if len(operands) == 1:
        return operands[0].unit  # `-100` may be a conversion just as `100` may.
    return _BARE


def _describe(node: Node, unit: FormulaUnit) -> Text:
    """An operand as a message names it, such as «length_m» (m)."""
    if isinstance(node, Reference):
        written = unit.written or Message("lint.no_unit")
        return Message("lint.name_with_unit", name=quote(node), unit=written)
    if unit.written:
        return Message("lint.term_in_unit", unit=unit.written)
    return Message("lint.no_unit")
