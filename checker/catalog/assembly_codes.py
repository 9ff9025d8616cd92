"""Operators' codes for assemblies, however they are spaced: `MTF732-1`, `NC RA2 101`, `RH231`.

Each operator has a file in `catalogs/codes`. A code is not a listed item of the catalog. Its
assembly is derived on demand from a usual one, such as `flat`, and the fields that the code sets.
"""

import re
from collections.abc import Mapping
from functools import cache, cached_property
from typing import Any, NamedTuple

from checker.common.schema import Model, fold
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.design.materials import Assembly

Fields = dict[str, Any]
"""Fields of an `Assembly`, and two more: the usual assembly that it is `like`, and its `phases`."""

_LOWER_CLASS_MAX_KV = 15
_CODE_WITH_VOLTAGE = re.compile(r"(?P<code>.+) \((?P<kv>\d+(?:\.\d+)?) kV\)")


class NamedAssembly(NamedTuple):
    """An assembly, and the name under which the catalog finds it."""

    name: str
    assembly: Assembly


class Code(NamedTuple):
    """A code in its standard spelling, with its fields for each voltage, the lowest first."""

    name: str
    variants: tuple[Fields, ...]


class OperatorCodes(Model):
    """The file of one operator, who either lists its codes or builds them by a grammar."""

    shared: Fields
    """The fields that all its codes have."""
    prefix: str = ""
    """A start that a listed code may leave out, unless only a number would remain."""
    codes: dict[str, tuple[Fields, ...]] = {}
    pattern: str | None = None
    """The form of a code of the grammar. Its groups, joined by hyphens, spell the code's name."""
    grammar: dict[str, Fields] = {}
    """Patterns, each with the fields that it gives to the codes that fit it."""

    def find(self, written: str) -> Code | None:
        """This operator's code that `written` spells, if any."""
        compact = _compact(written)
        name = self._listed_names.get(compact)
        if name:
            return Code(name, self.codes[name])
        return self._find_by_grammar(compact)

    def _find_by_grammar(self, compact: str) -> Code | None:
        if not self.pattern:
            return None
        parts = re.fullmatch(self.pattern, compact)
        if not parts:
            return None
        fields: Fields = {}
        for pattern, given in self.grammar.items():
            if re.fullmatch(pattern, compact):
                fields |= given
        name = "-".join(part for part in parts.groups() if part)
        return Code(name, (fields,))

    @cached_property
    def _listed_names(self) -> dict[str, str]:
        """Each listed code by its compact spelling, with and without the prefix."""
        whole = {_compact(name): name for name in self.codes}
        short = {}
        for compact, name in whole.items():
            without_prefix = compact.removeprefix(self.prefix)
            if not without_prefix.isdigit():
                short[without_prefix] = name
        return short | whole


def coded_assembly(
    written: str, usual: Mapping[str, Assembly], voltage_kv: float | None = None
) -> NamedAssembly | None:
    """The assembly that a code stands for on a route of this voltage. None if it is no code.

    Where the voltage chose the geometry, the name carries it, as in `EH-523 (34.5 kV)`. That name
    gives the same assembly again.
    """
    with_voltage = _CODE_WITH_VOLTAGE.fullmatch(written)
    if with_voltage:
        written = with_voltage["code"]
        voltage_kv = float(with_voltage["kv"])
    for operator in _operators():
        code = operator.find(written)
        if code:
            fields = operator.shared | _variant_for(code, voltage_kv)
            return _for_voltage(code, fields, usual, voltage_kv)
    return None


def listed_codes() -> list[str]:
    """The name of every listed code, once for each of its voltages."""
    names = []
    for operator in _operators():
        for name, variants in operator.codes.items():
            if len(variants) == 1:
                names.append(name)
            else:
                names += [f"{name} ({fields['voltage_kv']} kV)" for fields in variants]
    return names


def _variant_for(code: Code, voltage_kv: float | None) -> Fields:
    if _is_higher_class(voltage_kv):
        return code.variants[-1]
    return code.variants[0]


def _for_voltage(
    code: Code, fields: Fields, usual: Mapping[str, Assembly], route_kv: float | None
) -> NamedAssembly:
    """Chooses between a usual assembly and its twin for 34.5 kV, and names the result."""
    has_variants = len(code.variants) > 1
    if has_variants and route_kv is None:
        del fields["voltage_kv"]  # The code alone does not tell which.
    code_kv = float(fields.get("voltage_kv", 0))
    name = code.name
    like = fields.pop("like")
    twin = f"{like}-34.5"
    if _is_higher_class(code_kv or route_kv) and twin in usual:
        like = twin
        if not code_kv:
            name += " (34.5 kV)"
    elif has_variants and code_kv:
        name += f" ({code_kv:g} kV)"
    return NamedAssembly(name, _modified(usual[like], fields))


def _modified(usual: Assembly, fields: Fields) -> Assembly:
    """A usual assembly with a code's fields. With fewer `phases`, it keeps the outermost ones."""
    phases = [wire for wire in usual.wires if wire.role == "phase"]
    phase_count = int(fields.pop("phases", len(phases)))
    outermost_first = sorted(phases, key=lambda wire: -abs(wire.offset_m))
    dropped = outermost_first[phase_count:]
    wires = [wire for wire in usual.wires if wire not in dropped]
    stated = {key: value for key, value in usual if value is not None}
    return Assembly.model_validate(stated | {"wires": wires, "note": None} | fields)


def _is_higher_class(voltage_kv: float | None) -> bool:
    return voltage_kv is not None and voltage_kv > _LOWER_CLASS_MAX_KV


def _compact(written: str) -> str:
    """A code in capitals, without its separators."""
    return re.sub(r"[\s_./‐‑–—-]", "", fold(written)).upper()


@cache
def _operators() -> list[OperatorCodes]:
    files = sorted((shipped_folder("catalogs") / "codes").glob("*.yaml"))
    return [validate(OperatorCodes, read_document(SourceFile.read(path))) for path in files]
