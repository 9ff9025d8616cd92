"""The catalog: the materials that a design may name, and how a written name finds one.

A name is tried in this order:

1. An item's own name, or an alias of it, in any case and spacing.
2. The notation of its kind, such as `ACSR 1/0` for Raven.
3. An item that is derived on demand and not listed: a covered conductor, or an operator's code.
"""

import json
import re
from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Any

from pydantic.json_schema import SkipJsonSchema

from checker.catalog import name_errors
from checker.catalog.assembly_codes import coded_assembly, listed_codes
from checker.catalog.conductor_notation import (
    Cable,
    is_bare_gauge,
    matching_conductors,
    read_cables,
    without_count,
)
from checker.catalog.derived_conductors import derive_conductor
from checker.catalog.kinds import KINDS, Kind
from checker.catalog.pole_notation import matching_poles, read_pole
from checker.catalog.prices import PriceList
from checker.catalog.transformer_notation import matching_transformers
from checker.common.document import Document
from checker.common.problems import Place
from checker.common.schema import FormatOne, Name, Within, fold
from checker.common.validation import validate
from checker.design.materials import KEEP_MESSAGE_KEYS, Item, Materials, Pole, WindRegion

_SEPARATORS = re.compile(r"[\s_-]+")
_MAX_CACHED_NAMES = 10_000  # The shipped catalog lives as long as a server does.


def normalised_name(name: str) -> str:
    """What is left of a name without its case, accents and choice of separators."""
    return _SEPARATORS.sub(" ", fold(name)).replace(",", ".")


# The items of every kind, with their aliases and the wind regions.
# `apoyo packs schema catalog` publishes the docstring.
class Catalog(Materials):
    """Also the schema of a catalog file, and of a snapshot."""

    format: FormatOne
    wind_regions: dict[Annotated[int, Within(1, 5)], WindRegion] = {}
    aliases: dict[Kind, dict[Name, Name]] = {}
    prices: SkipJsonSchema[PriceList | None] = None
    """The libraries' prices over the shipped ones. It is None where no library has any."""

    def items(self, kind: Kind) -> Mapping[str, Item]:
        """The listed items of one kind, by name."""
        items: Mapping[str, Item] = getattr(self, kind)
        return items

    def groups(self) -> dict[str, Mapping[str, Item]]:
        """Every kind's items, and the wind regions, under the keys of a catalog file."""
        groups: dict[str, Mapping[str, Item]] = {kind: self.items(kind) for kind in KINDS}
        groups["wind_regions"] = {str(number): item for number, item in self.wind_regions.items()}
        return groups

    def resolve(self, kind: Kind, written: str, material: str | None = None) -> str:
        """The catalog's name for the one item that `written` means. Raises CauseError otherwise.

        `material` is the one that a structure states for its pole.
        """
        key = (kind, written, material)
        name = self._resolved.get(key)
        if name is not None:
            return name
        if kind == "poles":
            name = self._resolve_pole(written, material)
        elif kind == "conductors":
            name = self._resolve_conductor(written)
        else:
            name = self._resolve_one(kind, written)
        if len(self._resolved) < _MAX_CACHED_NAMES:
            self._resolved[key] = name
        return name

    def item(self, kind: Kind, name: str) -> Any:
        """The item for a name that `resolve` gave, whether it is listed or derived."""
        return self.items(kind).get(name) or self._derived(kind, name)[name]

    def assembly_on(self, written: str, voltage_kv: float | None) -> str:
        """Like `resolve`, for a route of this voltage: a code may have a geometry for each."""
        if not self._by_name_or_alias("assemblies", written):
            coded = coded_assembly(written, self.assemblies, voltage_kv)
            if coded:
                return coded.name
        return self.resolve("assemblies", written)

    def cables(self, written: str) -> list[Cable]:
        """What a route's conductor stands for: itself, a spacer cable, or several cables."""
        cables = read_cables(written)
        # A name such as `Twisted 3x70+50` has a `+`, and is still one conductor.
        if cables == [Cable(written)] or self._candidates("conductors", written):
            return [Cable(written)]
        return cables

    def with_own(self, materials: Materials) -> "Catalog":
        """This catalog and more items, which replace those of the same name in any spelling."""
        fields: dict[str, Any] = {name: getattr(self, name) for name in Catalog.model_fields}
        for kind in KINDS:
            fields[kind] = _overlaid(self.items(kind), getattr(materials, kind))
        # `ACSR 1/0` still means Raven when a design brings its own Raven and leaves out the size.
        for name, conductor in materials.conductors.items():
            for replaced_name in self._by_name("conductors", name):
                replaced = self.conductors[replaced_name]
                if conductor.size is None and conductor.family == replaced.family:
                    sized = conductor.model_copy(update={"size": replaced.size})
                    fields["conductors"][name] = sized
        return Catalog.model_construct(**fields)

    def snapshot(self) -> str:
        """JSON that gives this catalog back, whatever becomes of the files it was read from."""
        return self.model_dump_json(exclude_none=True, context=KEEP_MESSAGE_KEYS)

    @classmethod
    def from_snapshot(cls, snapshot: str) -> "Catalog":
        """The catalog that `snapshot` wrote, in this release or an earlier one."""
        return validate(cls, Document(json.loads(snapshot), lambda _: Place("catalog")))

    def _resolve_pole(self, written: str, material: str | None) -> str:
        names = self._by_name_or_alias("poles", written)
        notation = read_pole(written)
        if notation and notation.material and material not in (None, notation.material):
            raise name_errors.other_material(written, notation.material, material)
        if notation and all(_gives_way_to(material, self.poles[name]) for name in names):
            wanted_material = notation.material or material or "concrete"
            names = matching_poles(notation, wanted_material, self.poles)
            if not names:
                raise name_errors.unknown_pole_class(written, notation, wanted_material, self.poles)
        name = self._only_one("poles", written, names)
        if material not in (None, self.poles[name].material):
            raise name_errors.other_material(written, self.poles[name].material, material)
        return name

    def _resolve_conductor(self, written: str) -> str:
        """Where a name stands for several wires, all must be known, and the first is returned."""
        names = []
        for cable in self.cables(written):
            names.append(self._resolve_one("conductors", cable.conductor))
            if cable.messenger is not None:
                names.append(self._resolve_one("conductors", cable.messenger))
        return names[0]

    def _resolve_one(self, kind: Kind, written: str) -> str:
        return self._only_one(kind, written, self._candidates(kind, written))

    def _only_one(self, kind: Kind, written: str, names: list[str]) -> str:
        """The single name in the list. Raises CauseError if there is none, or more than one."""
        items = self.items(kind)
        if not names:
            codes = listed_codes() if kind == "assemblies" else []
            raise name_errors.unknown_item(kind, written, items, codes)
        if len(names) > 1:
            raise name_errors.ambiguous(written, {name: items[name] for name in names})
        return names[0]

    def _candidates(self, kind: Kind, written: str) -> list[str]:
        """The names of all the items that `written` may mean."""
        return (
            self._by_name_or_alias(kind, written)
            or self._by_notation(kind, written)
            or list(self._derived(kind, written))
        )

    def _by_name(self, kind: Kind, written: str) -> list[str]:
        if written in self.items(kind):
            return [written]
        return self._names_by_normalised_name.get((kind, normalised_name(written)), [])

    def _by_name_or_alias(self, kind: Kind, written: str) -> list[str]:
        names = self._by_name(kind, written)
        if names:
            return names
        # In reverse, so that the last library's alias wins.
        for alias, meant in reversed(self.aliases.get(kind, {}).items()):
            if normalised_name(alias) == normalised_name(written):
                return self._by_name(kind, meant)
        return []

    def _by_notation(self, kind: Kind, written: str) -> list[str]:
        if kind == "conductors":
            return self._by_conductor_notation(written)
        if kind == "equipment":
            return matching_transformers(written, self.equipment)
        return []

    def _by_conductor_notation(self, written: str) -> list[str]:
        names = self._by_name_or_alias("conductors", without_count(written))
        if names:
            return names
        names = matching_conductors(written, self.conductors, self.aliases.get("conductors", {}))
        if len(names) == 1 and is_bare_gauge(written):
            raise name_errors.no_family(written, names[0], self.conductors[names[0]])
        return names

    def _derived(self, kind: Kind, written: str) -> dict[str, Item]:
        """The item that can be derived from `written`, under its name. Empty if there is none."""
        if kind == "conductors":
            derived = derive_conductor(written, self.conductors)
            if derived:
                return {derived.name: derived.conductor}
        if kind == "assemblies":
            coded = coded_assembly(written, self.assemblies)
            if coded:
                return {coded.name: coded.assembly}
        return {}

    @cached_property
    def _resolved(self) -> dict[tuple[Kind, str, str | None], str]:
        """What `resolve` has returned, by its arguments."""
        return {}

    @cached_property
    def _names_by_normalised_name(self) -> dict[tuple[Kind, str], list[str]]:
        index: dict[tuple[Kind, str], list[str]] = {}
        for kind in KINDS:
            for name in self.items(kind):
                index.setdefault((kind, normalised_name(name)), []).append(name)
        return index


def _overlaid(items: Mapping[str, Item], own: dict[str, Item]) -> dict[str, Item]:
    replaced = {normalised_name(name) for name in own}
    kept = {name: item for name, item in items.items() if normalised_name(name) not in replaced}
    return kept | own


def _gives_way_to(material: str | None, pole: Pole) -> bool:
    """Whether a pole that was found by its name is set aside for one of the stated material.

    A catalog's `12x1050` gives way to `12x1050 steel`. A design's own pole, which needs no source,
    does not: its author would lose their figures unawares.
    """
    return bool(pole.source) and material not in (None, pole.material)
