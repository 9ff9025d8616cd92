"""Operators' codes for assemblies, however they are spaced: `MTF732-1`, `NC RA2 101`, `RH231`."""

import re
from collections.abc import Mapping
from functools import cache, cached_property
from typing import Any

from checker.common.schema import Model, fold
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.design.materials import Assembly

Fields = dict[str, Any]
"""An assembly's own, over those of the usual one that it is `like`; and how many `phases`."""

_HIGHEST_OF_CLASS_KV = 15
_OF_HIGHER_CLASS = "{like}-34.5"
_WITH_VOLTAGE = re.compile(r"(?P<code>.+) \((?P<kv>\d+(?:\.\d+)?) kV\)")


class Codes(Model):
    """One operator's: listed, each with a variant for each voltage, or given by a grammar."""

    shared: Fields
    prefix: str = ""
    """A code may leave it out, unless only a number would remain."""
    codes: dict[str, tuple[Fields, ...]] = {}
    pattern: str | None = None
    grammar: dict[str, Fields] = {}

    def read(self, written: str) -> tuple[str, tuple[Fields, ...]] | None:
        letters = _letters(written)
        if name := self._names.get(letters):
            return name, self.codes[name]
        if self.pattern and (parts := re.fullmatch(self.pattern, letters)):
            fitting = (said for part, said in self.grammar.items() if re.fullmatch(part, letters))
            fields = {key: value for said in fitting for key, value in said.items()}
            return "-".join(filter(None, parts.groups())), (fields,)
        return None

    @cached_property
    def _names(self) -> dict[str, str]:
        whole = {_letters(name): name for name in self.codes}
        short = {letters.removeprefix(self.prefix): name for letters, name in whole.items()}
        return {letters: name for letters, name in short.items() if not letters.isdigit()} | whole


def coded_assembly(
    written: str, usual: Mapping[str, Assembly], voltage_kv: float | None = None
) -> tuple[str, Assembly] | None:
    """The assembly that a code stands for on a route of this voltage, and its name."""
    if named := _WITH_VOLTAGE.fullmatch(written):
        written, voltage_kv = named["code"], float(named["kv"])
    for operator in _operators():
        if found := operator.read(written):
            name, variants = found
            fields = operator.shared | variants[-1 if _is_higher_class(voltage_kv) else 0]
            if len(variants) > 1 and voltage_kv is None:
                del fields["voltage_kv"]  # the code does not tell which
            stated_kv = float(fields.get("voltage_kv", 0))
            higher = _OF_HIGHER_CLASS.format(like=fields["like"])
            if _is_higher_class(stated_kv or voltage_kv) and higher in usual:
                fields["like"] = higher
                name += "" if stated_kv else " (34.5 kV)"
            elif len(variants) > 1 and stated_kv:
                name += f" ({stated_kv:g} kV)"
            return name, _assembly(usual[fields.pop("like")], fields)
    return None


def listed_codes() -> list[str]:
    """Every listed code, in each of its voltages."""
    return [
        name if len(variants) == 1 else f"{name} ({fields['voltage_kv']} kV)"
        for operator in _operators()
        for name, variants in operator.codes.items()
        for fields in variants
    ]


def _assembly(like: Assembly, fields: Fields) -> Assembly:
    phases = [wire for wire in like.wires if wire.role == "phase"]
    outermost_first = sorted(phases, key=lambda wire: -abs(wire.offset_m))
    dropped = outermost_first[int(fields.pop("phases", len(phases))) :]
    wires = [wire for wire in like.wires if wire not in dropped]
    return Assembly.model_validate(dict(like) | {"wires": wires, "note": None} | fields)


def _is_higher_class(voltage_kv: float | None) -> bool:
    return voltage_kv is not None and voltage_kv > _HIGHEST_OF_CLASS_KV


def _letters(written: str) -> str:
    return re.sub(r"[\s_./‐‑–—-]", "", fold(written)).upper()


@cache
def _operators() -> list[Codes]:
    files = sorted((shipped_folder("catalogs") / "codes").glob("*.yaml"))
    return [validate(Codes, read_document(SourceFile.read(path))) for path in files]
