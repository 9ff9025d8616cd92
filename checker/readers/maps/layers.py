"""Which layers are the design. As with columns: the user's word, the name, then the content."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from statistics import fmean

from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote
from checker.common.schema import fold
from checker.readers.files.shapes import MapLayer, Shape, Vertex
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.vocabulary import fields_meant, kind_named
from checker.readers.remarks import Remarks, join_names

USES = {
    "structures": Message("map.use_structures"),
    "routes": Message("map.use_routes"),
    "equipment": Message("map.use_equipment"),
    "guys": Message("map.use_guys"),
    "ignore": Message("map.use_ignore"),
}
THE_REST = "*"
LOOSE_POINTS = "loose_points"
"""Goes under `layers` as if it were one: the structures that no line reaches."""

_SPELLINGS = {fold(word): use for use, words in USES.items() for word in (words.es, words.en)}
_OF_THE_LINE = ("structures", "routes")
_MOSTLY = 0.8


@dataclass(eq=False)
class LayerChoice:
    """What is made of one layer."""

    layer: MapLayer
    use: str = ""
    """One of USES, or empty while it is not read."""
    is_users: bool = False
    fields: Mapping[str, object] = field(default_factory=dict)
    """What the user says of all that is on it."""
    reads_lines: bool = False

    @property
    def is_read(self) -> bool:
        return self.use not in ("", "ignore")

    @property
    def is_on_poles(self) -> bool:
        """Whether it holds what hangs on the structures or holds them."""
        return self.use in ("equipment", "guys")

    @cached_property
    def kind(self) -> str:
        return kind_named(self.layer.name)

    @cached_property
    def points(self) -> list[Shape]:
        return [shape for shape in self.layer.shapes if shape.is_point]

    @cached_property
    def lines(self) -> list[Shape]:
        return [shape for shape in self.layer.shapes if not shape.is_point]

    @property
    def shapes_read(self) -> list[Shape]:
        return self.layer.shapes if self.reads_lines else self.points if self.is_read else []

    def states(self, *fields: str) -> bool:
        """Whether its attributes surely give all of these."""
        keys = {key for s in self.layer.shapes for key, _ in (*s.data.items(), *s.described)}
        return set(fields) <= {meant for key in keys for meant in fields_meant(key, surely=True)}


def choices_from_defaults(
    file: str, layers: list[MapLayer], told: Mapping[str, object], remarks: Remarks
) -> list[LayerChoice]:
    """A choice for each layer that holds anything, settled where the user speaks of it."""
    uses = {fold(name): _use(file, name, use) for name, use in told.items()}
    names = {fold(name): name for name in told}
    choices, unused = [], dict(names)
    for layer in layers:
        choice = LayerChoice(layer)
        whole, _, block = layer.name.partition("/")
        # A layer's name also stands for the blocks on it, but for those that are not its poles.
        is_apart = kind_named(block) in ("withheld", "guys", "equipment")
        for name in (fold(whole), fold(layer.name)):
            if name in uses and not (
                is_apart and name == fold(whole) and uses[name] in _OF_THE_LINE
            ):
                said = told[names[name]]
                choice = LayerChoice(
                    layer, uses[name], True, said if isinstance(said, Mapping) else {}
                )
                choice.reads_lines = choice.use in ("routes", "guys")
                unused.pop(name, None)
        if layer.shapes or layer.labels or +layer.others:
            choices.append(choice)
    if absent := [quote(name) for name in unused.values() if name not in (THE_REST, LOOSE_POINTS)]:
        remarks.note(Place(file), Message("map.no_such_layer", names=join_names(absent)))
    return choices


def is_ignored(told: Mapping[str, object], name: str) -> bool:
    return _SPELLINGS.get(fold(str(told.get(name)))) == "ignore"


def _use(file: str, name: str, said: object) -> str:
    if isinstance(said, Mapping):
        return "routes"
    if (use := _SPELLINGS.get(fold(str(said)))) is None:
        raise InputError.at(
            Place(file), Message("map.no_such_use", name=quote(name), use=quote(said))
        )
    return use


def choose_open_layers(choices: list[LayerChoice], plane: Plane) -> None:
    """Settle the layers that the user left open. A doubtful one is left unread."""
    drawn = [choice for choice in choices if choice.layer.shapes]
    if len(drawn) == 1 and not drawn[0].is_users:
        drawn[0].use, drawn[0].reads_lines = "routes" if drawn[0].lines else "structures", True
    free = [c for c in drawn if not c.use and c.kind not in ("withheld", "guys", "harmless")]
    _choose_points([c for c in free if c.points], drawn, plane)
    _choose_lines([c for c in free if c.lines and c.kind != "equipment"], drawn, plane)


def _choose_points(free: list[LayerChoice], drawn: list[LayerChoice], plane: Plane) -> None:
    for choice in free:
        if choice.kind in ("structures", "equipment"):
            choice.use = choice.kind
        elif choice.states("structure.pole"):
            choice.use = "structures"
    if not any(choice.use == "structures" for choice in drawn):
        unknown = [choice for choice in free if choice.kind in ("", "routes", "other_wires")]
        corners = _vertices(line for choice in drawn for line in choice.lines)
        on_lines = [c for c in unknown if _share_on(c.points, corners, plane) >= _MOSTLY]
        if len(likely := on_lines or unknown) == 1:
            likely[0].use = "structures"


def _choose_lines(free: list[LayerChoice], drawn: list[LayerChoice], plane: Plane) -> None:
    poles = _vertices(p for choice in drawn if choice.use == "structures" for p in choice.points)
    on_poles = {c: _share_on(c.lines, poles, plane) if poles else None for c in free}
    touching = [choice for choice in free if on_poles[choice] != 0]
    chosen = [
        choice
        for choice in touching
        if choice.kind == "routes"
        or choice.states("route.conductor", *["route.voltage_kv"] * (choice.kind == "other_wires"))
    ]
    if not (chosen or any(c.reads_lines and c.lines and c.use != "guys" for c in drawn)):
        likely = [choice for choice in touching if (on_poles[choice] or 0) >= _MOSTLY]
        likely = likely or [choice for choice in touching if choice.kind in ("", "other_wires")]
        chosen = likely if len(likely) == 1 else []
    for choice in chosen:
        choice.use, choice.reads_lines = choice.use or "routes", True


def _share_on(shapes: list[Shape], targets: list[Vertex], plane: Plane) -> float:
    return fmean(plane.are_on(_vertices(shapes), targets))


def _vertices(shapes: Iterable[Shape]) -> list[Vertex]:
    return [vertex for shape in shapes for vertex in shape.vertices]
