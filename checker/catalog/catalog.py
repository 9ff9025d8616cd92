"""The materials that a design may name, and how a written name finds one."""

import json
import re
from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Any

from checker.catalog import name_errors
from checker.catalog.assembly_codes import coded_assembly, listed_codes
from checker.catalog.conductor_notation import (
    Cable,
    is_bare_gauge,
    matching_conductors,
    read_cables,
    without_count,
)
from checker.catalog.derived_conductors import build_conductor
from checker.catalog.kinds import KINDS, Kind
from checker.catalog.pole_notation import matching_poles, read_pole
from checker.catalog.transformer_notation import matching_transformers
from checker.common.document import Document
from checker.common.problems import Place
from checker.common.schema import FormatOne, Name, Within, fold
from checker.common.validation import validate
from checker.design.materials import Item, Materials, WindRegion

_SEPARATORS = re.compile(r"[\s_-]+")
_MOST_REMEMBERED = 10_000  # the shipped catalog lives as long as a server does


def normalised_name(name: str) -> str:
    """What is left of a name without its case, accents and choice of separators."""
    return _SEPARATORS.sub(" ", fold(name)).replace(",", ".")


class Catalog(Materials):
    """Also the schema of a catalog file, and of a snapshot."""

    format: FormatOne
    wind_regions: dict[Annotated[int, Within(1, 5)], WindRegion] = {}
    aliases: dict[Kind, dict[Name, Name]] = {}

    def items(self, kind: Kind) -> Mapping[str, Item]:
        items: Mapping[str, Item] = getattr(self, kind)
        return items

    def groups(self) -> dict[str, Mapping[str, Item]]:
        """Every kind's items, and the wind regions, under the keys of a catalog file."""
        regions = {str(number): region for number, region in self.wind_regions.items()}
        return {**{kind: self.items(kind) for kind in KINDS}, "wind_regions": regions}

    def with_own(self, materials: Materials) -> "Catalog":
        """This catalog and more items, which replace those of the same name in any spelling."""
        fields: dict[str, Any] = {name: getattr(self, name) for name in Catalog.model_fields}
        for kind in KINDS:
            own = getattr(materials, kind)
            taken = {normalised_name(name) for name in own}
            fields[kind] = {
                n: i for n, i in fields[kind].items() if normalised_name(n) not in taken
            } | own
        # `ACSR 1/0` still means Raven when a design brings its own Raven and leaves out the size.
        for name, conductor in materials.conductors.items():
            for old in (self.conductors[n] for n in self._spelled("conductors", name)):
                if conductor.size is None and conductor.family == old.family:
                    fields["conductors"][name] = conductor.model_copy(update={"size": old.size})
        return Catalog.model_construct(**fields)

    def resolve(self, kind: Kind, written: str, material: str | None = None) -> str:
        """The key of the one item that `written` names, or a CauseError. `material` is a pole's."""
        question = kind, written, material
        if (name := self._answers.get(question)) is None:
            name = self._pole(written, material) if kind == "poles" else self._item(kind, written)
            if len(self._answers) < _MOST_REMEMBERED:
                self._answers[question] = name
        return name

    def item(self, kind: Kind, name: str) -> Any:
        """By a key that `resolve` gave. Codes and some conductors are built, and not listed."""
        return self.items(kind).get(name) or dict(self._built(kind, name))[name]

    def assembly_on(self, written: str, voltage_kv: float | None) -> str:
        """Like `resolve`, on a route of this voltage: a code may have a geometry for each."""
        if not self._named("assemblies", written):
            for name, _ in self._built("assemblies", written, voltage_kv):
                return name
        return self.resolve("assemblies", written)

    def cables(self, written: str) -> list[Cable]:
        """What a route's conductor stands for: itself, a spacer cable, or several cables."""
        cables = read_cables(written)
        single = cables == [Cable(written)] or self._names("conductors", written)
        return [Cable(written)] if single else cables

    def snapshot(self) -> str:
        """JSON that gives this catalog back, whatever becomes of the files it was read from."""
        return self.model_dump_json(exclude_none=True)

    @classmethod
    def from_snapshot(cls, snapshot: str) -> "Catalog":
        return validate(cls, Document(json.loads(snapshot), lambda _: Place("catalog")))

    @cached_property
    def _answers(self) -> dict[tuple[Kind, str, str | None], str]:
        return {}

    @cached_property
    def _by_spelling(self) -> dict[tuple[Kind, str], list[str]]:
        index: dict[tuple[Kind, str], list[str]] = {}
        for kind in KINDS:
            for name in self.items(kind):
                index.setdefault((kind, normalised_name(name)), []).append(name)
        return index

    def _spelled(self, kind: Kind, written: str) -> list[str]:
        if written in self.items(kind):
            return [written]
        return self._by_spelling.get((kind, normalised_name(written)), [])

    def _named(self, kind: Kind, written: str) -> list[str]:
        if names := self._spelled(kind, written):
            return names
        for alias, meant in reversed(self.aliases.get(kind, {}).items()):  # the last library first
            if normalised_name(alias) == normalised_name(written):
                return self._spelled(kind, meant)
        return []

    def _item(self, kind: Kind, written: str) -> str:
        if kind == "conductors" and (cables := self.cables(written)) != [Cable(written)]:
            parts = (part for cable in cables for part in (cable.conductor, cable.messenger))
            first, *_ = [self._only(kind, p, self._names(kind, p)) for p in parts if p is not None]
            return first
        return self._only(kind, written, self._names(kind, written))

    def _names(self, kind: Kind, written: str) -> list[str]:
        names = self._named(kind, written)
        if not names and kind == "conductors":
            names = self._named(kind, without_count(written)) or self._conductors(written)
        if not names and kind == "equipment":
            names = matching_transformers(written, self.equipment)
        return names or [name for name, _ in self._built(kind, written)]

    def _built(
        self, kind: Kind, written: str, voltage_kv: float | None = None
    ) -> list[tuple[str, Item]]:
        built: tuple[str, Item] | None = None
        if kind == "conductors":
            built = build_conductor(written, self.conductors)
        elif kind == "assemblies":
            built = coded_assembly(written, self.assemblies, voltage_kv)
        return [built] if built else []

    def _conductors(self, written: str) -> list[str]:
        names = matching_conductors(written, self.conductors, self.aliases.get("conductors", {}))
        if len(names) == 1 and is_bare_gauge(written):
            raise name_errors.no_family(written, names[0], self.conductors[names[0]])
        return names

    def _pole(self, written: str, material: str | None) -> str:
        names, notation = self._named("poles", written), read_pole(written)
        if notation and notation.material and material not in (None, notation.material):
            raise name_errors.other_material(written, notation.material, material)
        # A catalog's `12x1050` gives way to `12x1050 steel` when the material says so. A design's
        # own pole, which needs no source, does not: its author would lose their figures unawares.
        named = [self.poles[name] for name in names]
        if notation and all(p.source and material not in (None, p.material) for p in named):
            wanted = notation.material or material or "concrete"
            names = matching_poles(notation, wanted, self.poles)
            if not names:
                raise name_errors.no_such_class(written, notation, wanted, self.poles)
        name = self._only("poles", written, names)
        if material not in (None, self.poles[name].material):
            raise name_errors.other_material(written, self.poles[name].material, material)
        return name

    def _only(self, kind: Kind, written: str, names: list[str]) -> str:
        if not names:
            codes = listed_codes() if kind == "assemblies" else ()
            raise name_errors.unknown(kind, written, self.items(kind), codes)
        if len(names) > 1:
            raise name_errors.ambiguous(written, {name: self.items(kind)[name] for name in names})
        return names[0]
