"""Marks: the values of a design that the user has yet to settle, each with the reason."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.design.doubts import NOT_GIVEN
from checker.design.materials import Assembly
from checker.design.model import Design
from checker.design.routes import Route
from checker.network.doubts import SUBJECT_NAMES, Doubt, doubts_in

_DOUBTS_WITH_A_CELL = ("pole", "conductor", "assembly", "splice", "voltage_kv")
_USUAL_SITE_PATHS: tuple[KeyPath, ...] = (
    ("altitude_m",),
    ("area",),
    ("wind_region",),
    ("soil", "layers"),
    ("temperature_c", "minimum"),
    ("temperature_c", "coincident"),
    ("temperature_c", "mean"),
    ("temperature_c", "conductor_max"),
)


class MarkKind(Enum):
    """What a marked cell holds, and so what settles it."""

    DOUBTFUL = auto()
    """It is left empty, with the file's text beside it. No default fills it."""
    MISSING = auto()
    """It is left empty because the file says nothing of it. A default may fill it."""
    TO_REVIEW = auto()
    """It keeps what it holds, which the user corrects or deletes."""


@dataclass(frozen=True)
class Mark:
    """One value to settle. Unless it is to be reviewed, the design only has a stand-in for it."""

    path: KeyPath
    kind: MarkKind
    note: Message
    original: str = ""
    """The file's text, for a doubtful value."""


def doubt_marks(design: Design) -> list[Mark]:
    """A mark for each of a design's doubts, and for what it says was not read."""
    marks = []
    unvisited = _unvisited_rows(design)
    for doubt in doubts_in(design):
        if doubt.about in _DOUBTS_WITH_A_CELL:
            path = (*doubt.path[:-2], doubt.about)
            marks.append(Mark(path, MarkKind.DOUBTFUL, _cause_of(doubt), doubt.text))
        elif doubt.about == "wires" and doubt.row in unvisited:
            marks.append(Mark(doubt.path, MarkKind.TO_REVIEW, Message("unfinished.settle_stray")))
        else:
            marks.append(Mark(doubt.path, MarkKind.TO_REVIEW, _how_to_settle(doubt.about)))
    for row in sorted(unvisited):
        doubts = design.structures[row].doubts
        if doubts is None or doubts.wires is None:
            note = Message("unfinished.settle_stray")
            marks.append(Mark(("structures", row, "id"), MarkKind.TO_REVIEW, note))
    if design.unread:
        marks.append(Mark(("unread",), MarkKind.TO_REVIEW, Message("unfinished.settle_unread")))
    return marks


def _unvisited_rows(design: Design) -> set[int]:
    """The structures that no route visits and that bear nothing, and so may lack their wires."""
    visited: set[str] = set()
    for route in design.routes:
        visited.update(stop.structure for stop in route.stops)
    rows = set()
    for row, structure in enumerate(design.structures):
        is_loaded = structure.id in visited or structure.loads or structure.equipment
        if structure.review and not is_loaded:
            rows.add(row)
    return rows


def _cause_of(doubt: Doubt) -> Message:
    what = SUBJECT_NAMES[doubt.about]
    if doubt.text == NOT_GIVEN:
        return Message("unfinished.not_in_the_map", what=what)
    return Message("unfinished.not_understood", text=quote(doubt.text), what=what)


def _how_to_settle(about: str) -> Message:
    remedies = {
        "equipment": Message("unfinished.settle_equipment"),
        "guys": Message("unfinished.settle_guys"),
        "guy_cable": Message("unfinished.settle_guy_cable"),
        "wires": Message("unfinished.settle_wires"),
        "spans": Message("unfinished.settle_spans"),
    }
    return remedies.get(about, Message("unfinished.settle_text"))


def name_marks(design: Design, catalog: Catalog) -> list[Mark]:
    """A mark for each name that the catalog lacks, or that fits several of its items."""
    marks = []
    causes: dict[tuple[Kind, str, str | None], Message | None] = {}
    for path, kind, name, material in _names_in(design):
        if name is None:
            continue
        if (kind, name, material) not in causes:
            causes[kind, name, material] = _why_unresolved(catalog, kind, name, material)
        cause = causes[kind, name, material]
        if cause is not None:
            marks.append(Mark(path, MarkKind.DOUBTFUL, cause, name))
    return marks


def _why_unresolved(
    catalog: Catalog, kind: Kind, name: str, material: str | None
) -> Message | None:
    try:
        catalog.resolve(kind, name, material)
    except CauseError as error:
        return error.cause
    return None


def _names_in(design: Design) -> Iterator[tuple[KeyPath, Kind, str | None, str | None]]:
    """Each place for a name of the catalog: its path, its kind, the name and a pole's material."""
    for row, structure in enumerate(design.structures):
        path: KeyPath = ("structures", row)
        yield (*path, "pole"), "poles", structure.pole, structure.material
        for number, guy in enumerate(structure.guys):
            yield (*path, "guys", number, "cable"), "conductors", guy.cable, None
        for number, equipment in enumerate(structure.equipment):
            yield (*path, "equipment", number, "item"), "equipment", equipment.item, None
    for row, route in enumerate(design.routes):
        path = ("routes", row)
        yield (*path, "conductor"), "conductors", route.conductor, None
        yield (*path, "assembly"), "assemblies", route.assembly, None
        for number, stop in enumerate(route.stops):
            yield (*path, "stops", number, "assembly"), "assemblies", stop.assembly, None
            yield (*path, "stops", number, "splice"), "hardware", stop.splice, None


def missing_marks(design: Design, catalog: Catalog) -> list[Mark]:
    """A mark for each thing that no check can do without, and that the design does not give."""
    paths: list[KeyPath] = []
    # Each pack needs its own part of the site, so one that is partly given is left alone.
    if not design.site.model_fields_set and not design.site.for_packs:
        paths += [("site", *path) for path in _USUAL_SITE_PATHS]
    for row, route in enumerate(design.routes):
        paths += [("routes", row, key) for key in _keys_lacking(route, catalog)]
    return [Mark(path, MarkKind.MISSING, Message("unfinished.not_given")) for path in paths]


def _keys_lacking(route: Route, catalog: Catalog) -> list[str]:
    """An assembly may bring its own conductors and voltage, which the route then need not give."""
    assemblies = _known_assemblies(route, catalog)
    has_own_wires = bool(assemblies) and all(map(_names_its_conductors, assemblies))
    keys = []
    if route.conductor is None and not has_own_wires:
        keys.append("conductor")
    if route.voltage_kv is None and all(each.voltage_kv is None for each in assemblies):
        keys.append("voltage_kv")
    is_said_at_every_stop = all(
        stop.assembly or (stop.doubts and stop.doubts.assembly) for stop in route.stops
    )
    if route.assembly is None and not is_said_at_every_stop:
        keys.append("assembly")
    return keys


def _known_assemblies(route: Route, catalog: Catalog) -> list[Assembly]:
    assemblies = []
    for name in {stop.assembly or route.assembly for stop in route.stops}:
        if name and _why_unresolved(catalog, "assemblies", name, None) is None:
            assemblies.append(catalog.item("assemblies", catalog.resolve("assemblies", name)))
    return assemblies


def _names_its_conductors(assembly: Assembly) -> bool:
    return all(wire.conductor for wire in assembly.wires)
