"""Keeps a fault in a table or a map local: what was not understood becomes a doubt of its element.

This is the one mechanism for tables and maps, since a map is read as a table. It has two parts.

- **No default over unread text.** A reader puts text that it did not understand in a `doubts` field
  of the structure, stop or route. If the file also states that value, `drop_settled_doubts` drops
  the doubt. If not, the doubt stays, and `Defaults` gives no default in its place.
- **An unknown name costs only its own element.** `doubt_unknown_names` moves a name that the
  catalog lacks into a doubt, so that the rest of the file can be checked. `stand_ins.py`
  then chooses what is laid out in its place.

A design in YAML or JSON gets neither: its author can write exactly what is meant.
"""

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.catalog.references import as_material
from checker.common.messages import Message
from checker.common.problems import CauseError, Problem
from checker.common.schema import yes_or_no
from checker.design.doubts import BETWEEN_TEXTS, ON_NO_ROUTE
from checker.readers.defaults import Defaults, parts_of
from checker.readers.located_tree import Node
from checker.readers.stand_ins import give_stand_ins

_VALUES_BY_SECTION = {
    "structure": ("pole",),
    "stop": ("assembly", "splice"),
    "route": ("conductor", "assembly", "voltage_kv"),
}
"""The doubts that are about one value, and that are settled by stating it."""

_UNKNOWN_NAME_CODES = frozenset(
    {Message("catalog.unknown_item").key, Message("catalog.unknown_pole_class").key}
)
"""A name that could mean several things is still refused, as is one that contradicts its row."""

UNKNOWN_LENGTH = "(? m)"
"""How the text of a doubt ends if it is about a span whose length, or far end, is unknown."""

_LONGEST_TEXT = 200  # of a doubt, as of any name


def add_doubt(part: Node, about: str, text: str, source: Node, source_key: str) -> None:
    """Records a doubt on a structure, stop or route. `source[source_key]` held the text."""
    doubts = part.branch("doubts")
    if doubts is None:
        doubts = Node(source.origin(source_key))
        part.put("doubts", doubts, source.origin(source_key))
    if doubts.get(about) is None:
        doubts.put(about, text, source.origin(source_key))


def copy_for_doubts(part: Node) -> Node:
    """A copy of a structure, stop or route, to which doubts can be added without changing it."""
    duplicate = part.copy()
    doubts = part.branch("doubts")
    if doubts is not None:
        duplicate["doubts"] = doubts.copy()
    return duplicate


def drop_settled_doubts(design: Node, defaults: Defaults) -> None:
    """Drops each doubt whose value the file states, or whose text has an alias."""
    for section, part in parts_of(design):
        doubts = part.branch("doubts")
        if doubts is None:
            continue
        for key in _VALUES_BY_SECTION[section]:
            if part.get(key) is not None:
                doubts.pop(key, None)
            elif defaults.has_alias(doubts.get(key)):
                part.take(key, doubts)
                defaults.apply_aliases({section: part})
                del doubts[key]
        if not doubts:
            del part["doubts"]


def doubt_unknown_names(design: Node, catalog: Catalog) -> list[Problem]:
    """Moves the names that the catalog lacks into doubts, and returns a warning for each name."""
    names = _UnknownNames(catalog)
    structures = design.branches("structures")
    for structure in structures:
        names.set_aside(structure, "pole", "poles", structure, "pole")
        for guy in structure.branches("guys"):
            names.set_aside(guy, "cable", "conductors", structure, "guy_cable")
        _set_aside_equipment(structure, names)
    for route in design.branches("routes"):
        names.set_aside(route, "conductor", "conductors", route, "conductor")
        names.set_aside(route, "assembly", "assemblies", route, "assembly")
        for stop in route.branches("stops"):
            names.set_aside(stop, "assembly", "assemblies", stop, "assembly")
            names.set_aside(stop, "splice", "hardware", stop, "splice")
    give_stand_ins(design, catalog)
    _doubt_unvisited_structures(design)
    return list(names.warnings.values())


class _UnknownNames:
    """Looks names up in the catalog, and keeps one warning for each that it does not find."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._causes: dict[tuple[Kind, str, str | None], Message | None] = {}
        self.warnings: dict[tuple[Kind, str], Problem] = {}

    def set_aside(self, part: Node, key: str, kind: Kind, owner: Node, about: str) -> bool:
        """Moves `part[key]` into a doubt of `owner` if it is unknown, and says if it did."""
        name = part.get(key)
        if not isinstance(name, str):
            return False
        material = as_material(part["material"]) if part.get("material") else None
        cause = self._why_unknown(kind, name, material)
        if cause is None:
            return False
        source_key = key
        is_a_default = part.place(key).is_in_a_document
        if material and is_a_default and not self._why_unknown(kind, name, None):
            source_key = "material"  # The default pole is not made in the material of this row.
        # A wrong name in the defaults is the user's own slip, which they can mend there.
        if part.place(source_key).is_in_a_document:
            return False
        self.warnings.setdefault((kind, name), Problem(part.place(source_key), cause, "warning"))
        add_doubt(owner, about, part[source_key], part, source_key)
        del part[key]
        return True

    def _why_unknown(self, kind: Kind, name: str, material: str | None) -> Message | None:
        if (kind, name, material) not in self._causes:
            cause = None
            try:
                self._catalog.resolve(kind, name, material)
            except CauseError as error:
                if error.cause.key in _UNKNOWN_NAME_CODES:
                    cause = error.cause
            self._causes[kind, name, material] = cause
        return self._causes[kind, name, material]


def _set_aside_equipment(structure: Node, names: _UnknownNames) -> None:
    items = structure.branches("equipment")
    known = []
    unknown_names: list[str] = []
    for item in items:
        name = item.get("item")
        if names.set_aside(item, "item", "equipment", structure, "equipment"):
            unknown_names.append(str(name))
        else:
            known.append(item)
    if unknown_names:
        structure["equipment"] = known
        # A design that is written from this one must still name them all.
        doubts = structure["doubts"]
        texts = dict.fromkeys([doubts["equipment"], *unknown_names])
        doubts["equipment"] = BETWEEN_TEXTS.join(texts)[:_LONGEST_TEXT]


def _doubt_unvisited_structures(design: Node) -> None:
    """A structure that no route visits, and that bears nothing, may have lost its wires."""
    visited: set[str] = set()
    for route in design.branches("routes"):
        visited.update(stop["structure"] for stop in route.branches("stops"))
    for structure in design.branches("structures"):
        is_loaded = (
            structure["id"] in visited or structure.get("loads") or structure.get("equipment")
        )
        if not is_loaded and yes_or_no(structure.get("review")) is not False:
            add_doubt(structure, "wires", ON_NO_ROUTE, structure, "id")
