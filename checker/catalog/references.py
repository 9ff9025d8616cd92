"""Names that lead nowhere, found before validation so that one run tells every problem."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain, islice
from typing import Any

from pydantic import TypeAdapter, ValidationError

from checker.catalog.catalog import Catalog, normalised_name
from checker.catalog.conductor_notation import without_count
from checker.catalog.kinds import KINDS, Kind
from checker.common.document import Document, KeyPath, child
from checker.common.language import Text, verbatim
from checker.common.limits import MAX_PROBLEMS
from checker.common.messages import Message
from checker.common.problems import CauseError, Problem, quote, suggest
from checker.design.materials import Material, Materials

Mention = tuple[tuple[Kind, str, str | None], KeyPath]
"""The arguments of `Catalog.resolve`, and where they were written."""

_IN_ROUTE: dict[str, Kind] = {"conductor": "conductors", "assembly": "assemblies"}
_IN_STOP: dict[str, Kind] = {"assembly": "assemblies", "splice": "hardware"}
_INSULATORS: dict[str, Kind] = {"insulator": "insulators", "strain_insulator": "insulators"}
_IN_WIRE: dict[str, Kind] = {"conductor": "conductors", **_INSULATORS}
_IN_ASSEMBLY: dict[str, Kind] = {
    **_INSULATORS,
    "crossarm": "crossarms",
    "strain_crossarm": "crossarms",
    "hardware": "hardware",
    "clamp": "hardware",
}
# Each suggestion scans every id, so a large design with many wrong stops gets only a few.
_MOST_IDS_SCANNED = 50_000


def check_references(document: Document, catalog: Catalog) -> list[Problem]:
    """Whatever is not even shaped like a name is left for the schema to report."""
    tree = document.tree
    own, invalid = _own_items(child(tree, "catalog"))
    mentions = chain(
        assembly_mentions(child(child(tree, "catalog"), "assemblies"), ("catalog", "assemblies")),
        _structure_mentions(tree),
        _route_mentions(tree),
    )
    if invalid:
        mentions = chain(m for m in mentions if not _names_one_of(m, invalid))
    return [
        *unresolved(mentions, document, catalog.with_own(own)),
        *_capped(_repeated_ids(document, "structures"), document),
        *_capped(_repeated_ids(document, "routes"), document),
        *_capped(_stray_stops(document), document),
    ]


def unresolved(mentions: Iterable[Mention], document: Document, catalog: Catalog) -> list[Problem]:
    """Each name that finds no single item, once, where it first stands."""
    places: dict[tuple[Kind, str, str | None], list[KeyPath]] = {}
    for question, path in mentions:
        places.setdefault(question, []).append(path)

    def problems() -> Iterator[Problem]:
        for question, paths in places.items():
            try:
                catalog.resolve(*question)
            except CauseError as error:
                yield document.problem(paths[0], error.cause + _recurrence(paths))

    return _capped(problems(), document)


def assembly_mentions(assemblies: object, path: KeyPath) -> Iterator[Mention]:
    for name, assembly in assemblies.items() if isinstance(assemblies, dict) else ():
        yield from _mentions(assembly, _IN_ASSEMBLY, (*path, name))
        for at, wire in _listed(assembly, "wires", (*path, name)):
            yield from _mentions(wire, _IN_WIRE, at)


def _structure_mentions(tree: object) -> Iterator[Mention]:
    for path, structure in _listed(tree, "structures", ()):
        if not isinstance(structure, dict):
            continue
        stated = _name(structure.get("material"))
        material = _material(stated) if stated else None
        # With a material that means nothing, there is no telling which pole was meant.
        if (pole := _name(structure.get("pole"))) and (material or not stated):
            yield ("poles", pole, material), (*path, "pole")
        for at, guy in _listed(structure, "guys", path):
            yield from _mentions(guy, {"cable": "conductors"}, at)
            yield from _mentions(child(guy, "stub"), {"pole": "poles"}, (*at, "stub"))
        for at, equipment in _listed(structure, "equipment", path):
            yield from _mentions(equipment, {"item": "equipment"}, at)


def _route_mentions(tree: object) -> Iterator[Mention]:
    for path, route in _listed(tree, "routes", ()):
        yield from _mentions(route, _IN_ROUTE, path)
        for at, stop in _listed(route, "stops", path):
            yield from _mentions(stop, _IN_STOP, at)


def _mentions(node: object, kinds: dict[str, Kind], path: KeyPath) -> Iterator[Mention]:
    if isinstance(node, dict):
        for key, kind in kinds.items():
            if key in node and (name := _name(node[key])):
                yield (kind, name, None), (*path, key)


def _repeated_ids(document: Document, key: str) -> Iterator[Problem]:
    seen: set[str] = set()
    repeats: dict[str, list[KeyPath]] = {}
    for path, node in _listed(document.tree, key, ()):
        if name := _name(child(node, "id")):
            if name in seen:
                repeats.setdefault(name, []).append((*path, "id"))
            seen.add(name)
    for name, paths in repeats.items():
        yield document.problem(
            paths[0], Message("design.repeated_id", name=quote(name)) + _recurrence(paths)
        )


def _stray_stops(document: Document) -> Iterator[Problem]:
    structures = _listed(document.tree, "structures", ())
    ids = {name: None for _, node in structures if (name := _name(child(node, "id")))}
    strays: dict[str, list[KeyPath]] = {}
    for path, route in _listed(document.tree, "routes", ()) if ids else ():
        for at, stop in _listed(route, "stops", path):
            name = _name(stop.get("structure") if isinstance(stop, dict) else stop)
            if name and name not in ids:
                strays.setdefault(name, []).append(
                    (*at, "structure") if isinstance(stop, dict) else at
                )
    for told, (name, paths) in enumerate(strays.items(), start=1):
        hint = suggest(name, ids if told * len(ids) <= _MOST_IDS_SCANNED else ())
        cause = Message("design.unknown_structure", name=quote(name)) + _recurrence(paths) + hint
        yield document.problem(paths[0], cause)


def _own_items(node: object) -> tuple[Materials, set[tuple[Kind, str]]]:
    """The design's valid items, and the spellings of the others' names."""
    valid: dict[str, Any] = {kind: {} for kind in KINDS}
    invalid: set[tuple[Kind, str]] = set()
    for kind in KINDS:
        items = child(node, kind)
        for name, item in items.items() if isinstance(items, dict) else ():
            try:
                valid[kind] |= getattr(Materials.model_validate({kind: {name: item}}), kind)
            except ValidationError:
                invalid.add((kind, normalised_name(str(name))))
    return Materials.model_construct(**valid), invalid


def _names_one_of(mention: Mention, items: set[tuple[Kind, str]]) -> bool:
    kind, name, _ = mention[0]
    return (kind, normalised_name(name)) in items or (
        kind,
        normalised_name(without_count(name)),
    ) in items


@cache
def _materials() -> TypeAdapter[str]:
    return TypeAdapter(Material)


def _material(stated: str) -> str | None:
    try:
        return _materials().validate_python(stated)
    except ValidationError:
        return None


def _listed(node: object, key: str, path: KeyPath) -> Iterable[tuple[KeyPath, object]]:
    items = node.get(key) if isinstance(node, dict) else None
    if not isinstance(items, list):
        return ()
    return (((*path, key, index), item) for index, item in enumerate(items))


def _name(value: object) -> str:
    """A name as the schema will read it, or nothing."""
    if isinstance(value, str):
        return value.strip()
    return str(value) if type(value) in (int, float) else ""


def _recurrence(paths: list[KeyPath]) -> Text:
    if len(paths) == 1:
        return verbatim("")
    return (
        Message("design.occurs_once_more")
        if len(paths) == 2
        else Message("design.occurs_more_times", n=len(paths) - 1)
    )


def _capped(problems: Iterator[Problem], document: Document) -> list[Problem]:
    told = list(islice(problems, MAX_PROBLEMS))
    return (
        [*told, document.problem((), Message("design.more_bad_names"))]
        if next(problems, None)
        else told
    )
