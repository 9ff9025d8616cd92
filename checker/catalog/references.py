"""Finds the names in a design that lead nowhere: unknown materials, and unknown or repeated ids.

This runs on the document before it is validated, so that one run reports these problems together
with the schema's. So any part of the tree may have the wrong shape. Such a part is passed over
here, and left for the schema to report.
"""

from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from pydantic import TypeAdapter, ValidationError

from checker.catalog.catalog import Catalog, normalised_name
from checker.catalog.conductor_notation import without_count
from checker.catalog.kinds import KINDS, Kind
from checker.common.document import Document, KeyPath, child
from checker.common.limits import MAX_PROBLEMS
from checker.common.messages import Message
from checker.common.problems import CauseError, Problem, quote, suggest
from checker.design.materials import Material, Materials

# For each part of a design: the keys that name an item of the catalog, and the item's kind.
_ROUTE_KEYS: dict[str, Kind] = {"conductor": "conductors", "assembly": "assemblies"}
_STOP_KEYS: dict[str, Kind] = {"assembly": "assemblies", "splice": "hardware"}
_GUY_KEYS: dict[str, Kind] = {"cable": "conductors"}
_STUB_KEYS: dict[str, Kind] = {"pole": "poles"}
_EQUIPMENT_KEYS: dict[str, Kind] = {"item": "equipment"}
_WIRE_KEYS: dict[str, Kind] = {
    "conductor": "conductors",
    "insulator": "insulators",
    "strain_insulator": "insulators",
}
_ASSEMBLY_KEYS: dict[str, Kind] = {
    "insulator": "insulators",
    "strain_insulator": "insulators",
    "crossarm": "crossarms",
    "strain_crossarm": "crossarms",
    "hardware": "hardware",
    "clamp": "hardware",
}

# Each suggestion scans every id, so a large design with many wrong stops gets only a few.
_MAX_IDS_SCANNED = 50_000


def check_references(document: Document, catalog: Catalog) -> list[Problem]:
    """A problem for each name or id in a design that does not lead to exactly one thing."""
    return [
        *_unknown_items(document, catalog),
        *_capped(_repeated_ids(document, "structures"), document),
        *_capped(_repeated_ids(document, "routes"), document),
        *_capped(_unknown_structures(document), document),
    ]


def with_own_items(catalog: Catalog, design: object) -> Catalog:
    """The catalog with the valid items that a design's tree defines for itself."""
    own_items, _ = _own_items(child(design, "catalog"))
    return catalog.with_own(own_items)


class ItemName(NamedTuple):
    """A name of a catalog item, as it was written. A pole's comes with its stated material."""

    kind: Kind
    written: str
    material: str | None = None


class Mentions:
    """Collects the names of catalog items in a document, each with the paths where it stands."""

    def __init__(self) -> None:
        self._paths: dict[ItemName, list[KeyPath]] = {}

    def add(self, name: ItemName, path: KeyPath) -> None:
        """Adds one name."""
        self._paths.setdefault(name, []).append(path)

    def add_assemblies(self, assemblies: object, path: KeyPath) -> None:
        """Adds the fittings and conductors of a mapping of assemblies that stands at `path`."""
        if not isinstance(assemblies, dict):
            return
        for name, assembly in assemblies.items():
            self._add_keys(assembly, _ASSEMBLY_KEYS, (*path, name))
            for wire_path, wire in _items_under(assembly, "wires", (*path, name)):
                self._add_keys(wire, _WIRE_KEYS, wire_path)

    def add_structures(self, design: object) -> None:
        """Adds the poles, guy cables and equipment of a design's tree."""
        for path, structure in _items_under(design, "structures"):
            if not isinstance(structure, dict):
                continue
            self._add_pole(structure, path)
            for guy_path, guy in _items_under(structure, "guys", path):
                self._add_keys(guy, _GUY_KEYS, guy_path)
                self._add_keys(child(guy, "stub"), _STUB_KEYS, (*guy_path, "stub"))
            for equipment_path, equipment in _items_under(structure, "equipment", path):
                self._add_keys(equipment, _EQUIPMENT_KEYS, equipment_path)

    def add_routes(self, design: object) -> None:
        """Adds the conductors, assemblies and splices of a design's tree."""
        for path, route in _items_under(design, "routes"):
            self._add_keys(route, _ROUTE_KEYS, path)
            for stop_path, stop in _items_under(route, "stops", path):
                self._add_keys(stop, _STOP_KEYS, stop_path)

    def discard(self, items: set[ItemName]) -> None:
        """Forgets the mentions of these items, whose names are normalised."""
        for name in list(self._paths):
            as_written = ItemName(name.kind, normalised_name(name.written))
            uncounted = ItemName(name.kind, normalised_name(without_count(name.written)))
            if as_written in items or uncounted in items:
                del self._paths[name]

    def problems(self, document: Document, catalog: Catalog) -> list[Problem]:
        """One problem for each name that finds no single item, where it first stands."""
        return _capped(self._unresolved(document, catalog), document)

    def _unresolved(self, document: Document, catalog: Catalog) -> Iterator[Problem]:
        for name, paths in self._paths.items():
            try:
                catalog.resolve(name.kind, name.written, name.material)
            except CauseError as error:
                yield document.problem(paths[0], _with_count(error.cause, paths))

    def _add_keys(self, node: object, kinds: dict[str, Kind], path: KeyPath) -> None:
        if not isinstance(node, dict):
            return
        for key, kind in kinds.items():
            if key not in node:
                continue
            written = _as_name(node[key])
            if written:
                self.add(ItemName(kind, written), (*path, key))

    def _add_pole(self, structure: dict[str, Any], path: KeyPath) -> None:
        material = None
        written_material = _as_name(structure.get("material"))
        if written_material:
            material = as_material(written_material)
            if material is None:
                return  # With a material that means nothing, nobody knows which pole was meant.
        pole = _as_name(structure.get("pole"))
        if pole:
            self.add(ItemName("poles", pole, material), (*path, "pole"))


def _unknown_items(document: Document, catalog: Catalog) -> list[Problem]:
    own_catalog = child(document.tree, "catalog")
    mentions = Mentions()
    mentions.add_assemblies(child(own_catalog, "assemblies"), ("catalog", "assemblies"))
    mentions.add_structures(document.tree)
    mentions.add_routes(document.tree)
    own_items, invalid = _own_items(own_catalog)
    if invalid:
        # The schema reports a faulty item of the design's own, so its name is not also unknown.
        mentions.discard(invalid)
    return mentions.problems(document, catalog.with_own(own_items))


def _own_items(own_catalog: object) -> tuple[Materials, set[ItemName]]:
    """The design's valid items, and the normalised names of its invalid ones."""
    valid: dict[str, Any] = {kind: {} for kind in KINDS}
    invalid = set()
    for kind in KINDS:
        items = child(own_catalog, kind)
        if not isinstance(items, dict):
            continue
        for name, item in items.items():
            try:
                valid[kind] |= getattr(Materials.model_validate({kind: {name: item}}), kind)
            except ValidationError:
                invalid.add(ItemName(kind, normalised_name(str(name))))
    return Materials.model_construct(**valid), invalid


def _repeated_ids(document: Document, key: str) -> Iterator[Problem]:
    """The ids that stand more than once in the list of structures, or in that of routes."""
    seen = set()
    repeats: dict[str, list[KeyPath]] = {}
    for path, node in _items_under(document.tree, key):
        name = _as_name(child(node, "id"))
        if name and name in seen:
            repeats.setdefault(name, []).append((*path, "id"))
        seen.add(name)
    for name, paths in repeats.items():
        cause = Message("design.repeated_id", name=quote(name))
        yield document.problem(paths[0], _with_count(cause, paths))


def _unknown_structures(document: Document) -> Iterator[Problem]:
    """The ids that stops name and no structure has."""
    ids = _structure_ids(document.tree)
    if not ids:
        return
    unknown = _stops_not_among(set(ids), document.tree)
    for count, (name, paths) in enumerate(unknown.items(), start=1):
        cause = _with_count(Message("design.unknown_structure", name=quote(name)), paths)
        if count * len(ids) <= _MAX_IDS_SCANNED:
            cause += suggest(name, ids)
        yield document.problem(paths[0], cause)


def _structure_ids(design: object) -> list[str]:
    """Each id once, in the order of the file."""
    ids = []
    for _, structure in _items_under(design, "structures"):
        name = _as_name(child(structure, "id"))
        if name:
            ids.append(name)
    return list(dict.fromkeys(ids))


def _stops_not_among(ids: set[str], design: object) -> dict[str, list[KeyPath]]:
    """Each other id that a stop names, with the paths where it stands."""
    unknown: dict[str, list[KeyPath]] = {}
    for route_path, route in _items_under(design, "routes"):
        for path, stop in _items_under(route, "stops", route_path):
            if isinstance(stop, dict):
                name = _as_name(stop.get("structure"))
                path = (*path, "structure")
            else:
                name = _as_name(stop)
            if name and name not in ids:
                unknown.setdefault(name, []).append(path)
    return unknown


def _items_under(node: object, key: str, path: KeyPath = ()) -> list[tuple[KeyPath, object]]:
    """The items of the list under a key of the node at `path`, each with its own path."""
    if not isinstance(node, dict):
        return []
    items = node.get(key)
    if not isinstance(items, list):
        return []
    return [((*path, key, index), item) for index, item in enumerate(items)]


def _as_name(value: object) -> str:
    """A name as the schema will read it. Empty if the value cannot be a name."""
    if isinstance(value, str):
        return value.strip()
    if type(value) in (int, float):
        return str(value)
    return ""


def as_material(written: str) -> str | None:
    """A material as the schema will read it. None if the schema will refuse it."""
    try:
        return _material_validator().validate_python(written)
    except ValidationError:
        return None


@cache
def _material_validator() -> TypeAdapter[str]:
    return TypeAdapter(Material)


def _with_count(cause: Message, paths: list[KeyPath]) -> Message:
    """The cause of a problem at the first of these paths, which says how many more there are."""
    others = len(paths) - 1
    if others == 0:
        return cause
    if others == 1:
        return cause + Message("design.occurs_once_more")
    return cause + Message("design.occurs_more_times", n=others)


def _capped(problems: Iterator[Problem], document: Document) -> list[Problem]:
    """As many problems as one run reports, and a last one that says so if there are more."""
    first = list(islice(problems, MAX_PROBLEMS + 1))
    if len(first) > MAX_PROBLEMS:
        first[-1] = document.problem((), Message("design.more_bad_names"))
    return first
