"""Chooses which of a map's layers are the design, and what each is used as.

As with a table's columns, the user's word comes first, then the layer's name, then its content.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from statistics import fmean
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import InputError, Place, join_names, quote
from checker.common.schema import fold
from checker.readers.files.shapes import (
    MapLayer,
    Shape,
    Vertex,
    attribute_names,
    lines_among,
    points_among,
    vertices_of,
)
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.vocabulary import fields_meant, kind_named, mentions, use_named
from checker.readers.remarks import Remarks

USES = {
    "structures": Message("map.use_structures"),
    "routes": Message("map.use_routes"),
    "equipment": Message("map.use_equipment"),
    "guys": Message("map.use_guys"),
    "ignore": Message("map.use_ignore"),
}
"""What a layer can be used as, with the word shown for each."""
THE_REST = "*"
"""Under `layers` in the defaults, this stands for every layer that is not named there."""
LOOSE_POINTS = "loose_points"
"""Under `layers` in the defaults, this stands for the structures that no line reaches."""

# A layer lies on the poles, or on the lines, if this share of its vertices does.
_MOSTLY = 0.8


@dataclass(eq=False)
class LayerChoice:
    """What is made of one layer."""

    layer: MapLayer
    use: str = ""
    """One of USES, or empty while nothing has been chosen."""
    is_users: bool = False
    """Whether the user chose its use, in the defaults."""
    fields: Mapping[str, object] = field(default_factory=dict)
    """The attributes that the user gives to all that is on it."""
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
        """What its name suggests: a kind of layer in `vocabulary.yaml`, or empty."""
        return kind_named(self.layer.name)

    @cached_property
    def points(self) -> list[Shape]:
        return points_among(self.layer.shapes)

    @cached_property
    def lines(self) -> list[Shape]:
        return lines_among(self.layer.shapes)

    @property
    def shapes_read(self) -> list[Shape]:
        if self.reads_lines:
            return self.layer.shapes
        return self.points if self.is_read else []

    def has_attribute_for(self, field_name: str) -> bool:
        """Whether one of its attributes surely gives this field, such as `structure.pole`."""
        names = attribute_names(self.layer.shapes)
        return any(field_name in fields_meant(name, surely=True) for name in names)


def shapes_read(choices: Iterable[LayerChoice]) -> list[Shape]:
    """The shapes that are read from all these layers."""
    shapes = []
    for choice in choices:
        shapes += choice.shapes_read
    return shapes


def mark_structures(choices: Iterable[LayerChoice]) -> None:
    """Marks the points of the layers that were taken for structures."""
    for choice in choices:
        if choice.use == "structures":
            for point in choice.points:
                point.is_structure = True


class _Setting(NamedTuple):
    """What the defaults say of one layer."""

    written_name: str
    use: str
    fields: Mapping[str, object]


def choices_from_defaults(
    file: str, layers: list[MapLayer], settings: Mapping[str, object], remarks: Remarks
) -> list[LayerChoice]:
    """A choice for each layer that holds anything. It is left open unless the user names it."""
    by_name = {fold(name): _setting(file, name, value) for name, value in settings.items()}
    unmatched = dict(by_name)
    choices = []
    for layer in layers:
        choice = LayerChoice(layer)
        for name in _names_that_apply(layer, by_name):
            setting = by_name[name]
            reads_lines = setting.use in ("routes", "guys")
            choice = LayerChoice(layer, setting.use, True, setting.fields, reads_lines)
            unmatched.pop(name, None)
        if layer.shapes or layer.labels or layer.others.total():
            choices.append(choice)

    written = [setting.written_name for setting in unmatched.values()]
    absent = [quote(name) for name in written if name not in (THE_REST, LOOSE_POINTS)]
    if absent:
        remarks.note(Place(file), Message("map.unknown_layer", names=join_names(absent)))
    return choices


def _setting(file: str, name: str, value: object) -> _Setting:
    if isinstance(value, Mapping):
        return _Setting(name, "routes", value)
    use = use_named(str(value))
    if use is None:
        cause = Message("map.unknown_layer_use", name=quote(name), use=quote(value))
        raise InputError.at(Place(file), cause)
    return _Setting(name, use, {})


def _names_that_apply(layer: MapLayer, settings: Mapping[str, _Setting]) -> Iterator[str]:
    """The settings that speak of a layer, the more general first.

    A drawing's layer also stands for the blocks on it, which are named `LAYER/BLOCK`. But to say
    that a layer holds the line is not to say that its guys and transformers are poles.
    """
    whole, _, block = layer.name.partition("/")
    is_not_a_pole = kind_named(block) in ("buried", "withheld", "guys", "equipment")
    for name in (fold(whole), fold(layer.name)):
        if name not in settings:
            continue
        is_taken_for_the_line = settings[name].use in ("structures", "routes")
        if not (name == fold(whole) and is_not_a_pole and is_taken_for_the_line):
            yield name


def choose_open_layers(choices: list[LayerChoice], plane: Plane) -> None:
    """Gives a use to the layers that the user left open. A doubtful one is left unread."""
    drawn = [choice for choice in choices if choice.layer.shapes]
    whole = [choice for choice in drawn if not choice.layer.is_a_folder]
    if len(whole) == 1 and not whole[0].is_users and not _is_buried(whole[0]):
        only = whole[0]
        only.use = "routes" if only.lines else "structures"
        only.reads_lines = True
    with_points = []
    with_lines = []
    for choice in drawn:
        if choice.use or choice.kind in ("buried", "withheld", "guys", "harmless"):
            continue
        if choice.points:
            with_points.append(choice)
        if choice.lines and choice.kind != "equipment":
            with_lines.append(choice)
    _choose_point_layers(with_points, drawn, plane)
    _choose_line_layers(with_lines, drawn, plane)


def _is_buried(choice: LayerChoice) -> bool:
    """A file that is named for both an overhead and a buried network holds some overhead line."""
    return choice.kind == "buried" and not mentions("overhead", choice.layer.name)


def _choose_point_layers(
    undecided: list[LayerChoice], drawn: list[LayerChoice], plane: Plane
) -> None:
    """Chooses by name and attributes. Failing that, it takes the one layer that is on the lines."""
    for choice in undecided:
        if choice.kind in ("structures", "equipment"):
            choice.use = choice.kind
        elif choice.has_attribute_for("structure.pole"):
            choice.use = "structures"
    if any(choice.use == "structures" for choice in drawn):
        return
    unknown = [choice for choice in undecided if choice.kind in ("", "routes", "other_wires")]
    corners = []
    for choice in drawn:
        corners += vertices_of(choice.lines)
    on_lines = [choice for choice in unknown if _share_on(choice.points, corners, plane) >= _MOSTLY]
    likely = on_lines or unknown
    if len(likely) == 1:
        likely[0].use = "structures"


def _choose_line_layers(
    undecided: list[LayerChoice], drawn: list[LayerChoice], plane: Plane
) -> None:
    """Chooses by name and attributes. Failing that, it takes the one layer that is on the poles."""
    poles = []
    for choice in drawn:
        if choice.use == "structures":
            poles += vertices_of(choice.points)
    share_on_poles = {}
    if poles:
        share_on_poles = {choice: _share_on(choice.lines, poles, plane) for choice in undecided}
        undecided = [choice for choice in undecided if share_on_poles[choice] > 0]

    chosen = list(filter(_is_surely_a_route, undecided))
    if not (chosen or any(map(_gives_routes, drawn))):
        chosen = _only_likely_route(undecided, share_on_poles)
    for choice in chosen:
        choice.use = choice.use or "routes"
        choice.reads_lines = True


def _is_surely_a_route(choice: LayerChoice) -> bool:
    if choice.kind == "routes":
        return True
    if not choice.has_attribute_for("route.conductor"):
        return False
    # The defaults describe the main circuit, so another network must state its own voltage too.
    return choice.kind != "other_wires" or choice.has_attribute_for("route.voltage_kv")


def _gives_routes(choice: LayerChoice) -> bool:
    return choice.reads_lines and bool(choice.lines) and choice.use != "guys"


def _only_likely_route(
    choices: list[LayerChoice], share_on_poles: dict[LayerChoice, float]
) -> list[LayerChoice]:
    """The layer that is likely to be the line, or none if there are several."""
    likely = [choice for choice in choices if share_on_poles.get(choice, 0) >= _MOSTLY]
    if not likely:
        likely = [choice for choice in choices if choice.kind in ("", "other_wires")]
    return likely if len(likely) == 1 else []


def _share_on(shapes: list[Shape], targets: list[Vertex], plane: Plane) -> float:
    """The share of the shapes' vertices that lie on any of the targets."""
    return fmean(plane.are_on(vertices_of(shapes), targets))
