"""Applies the `only` of the defaults, which picks one feeder or circuit out of a network.

The whole network is traced first, and only then cut. That is how a pole that two feeders share
keeps its attributes, and how we know that a line which was left out still pulls on it.
"""

from dataclasses import dataclass, field
from itertools import groupby, pairwise

from checker.common.messages import Message
from checker.common.problems import Place, join_names
from checker.readers.files.shapes import Shape, attribute_names
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.drawn_routes import DrawnRoute
from checker.readers.maps.layers import LayerChoice
from checker.readers.maps.settings import MapSettings
from checker.readers.remarks import Remarks


@dataclass
class ChosenShapes:
    """What `only` says of each shape. One on a layer that lacks its columns is in neither set."""

    wanted: set[Shape] = field(default_factory=set)
    unwanted: dict[Shape, str] = field(default_factory=dict)
    """Each with the values that leave it out, such as `ALIMENTADOR = A2`."""

    def split(self, pieces: list[DrawnRoute]) -> tuple[list[DrawnRoute], list[DrawnRoute]]:
        """The pieces of route that are kept, and the others, each named for why it is left out."""
        if not self.unwanted:
            return pieces, []
        on_wanted_lines: set[Shape] = set()
        for piece in pieces:
            if piece.lines and piece.lines[0] in self.wanted:
                on_wanted_lines.update(piece.stops)
        kept = []
        left_out = []
        for piece in pieces:
            unwanted = [each for each in piece.lines[:1] if each in self.unwanted]
            if unwanted:
                left_out.append(DrawnRoute(piece.stops, piece.lines, self.unwanted[unwanted[0]]))
                continue
            unwanted = [
                stop
                for stop in piece.stops
                if stop in self.unwanted and stop not in on_wanted_lines
            ]
            if not unwanted:
                kept.append(piece)
                continue
            for stretch in _cut_at(piece, set(unwanted)):
                if self._is_among_wanted_poles(stretch, unwanted):
                    kept.append(stretch)
                else:
                    stretch.name = self.unwanted[unwanted[0]]
                    left_out.append(stretch)
        return kept, left_out

    def _is_among_wanted_poles(self, stretch: DrawnRoute, unwanted: list[Shape]) -> bool:
        stops = set(stretch.stops)
        return stops.isdisjoint(unwanted) and not stops.isdisjoint(self.wanted)


def choose_shapes(
    choices: list[LayerChoice], settings: MapSettings, remarks: Remarks
) -> ChosenShapes:
    """Sorts the shapes by `only`. Call it while their attributes are still as they were written."""
    chosen = ChosenShapes()
    if not settings.selection:
        return chosen
    for choice in choices:
        # In a file of one layer, the lines may have a column that the points lack.
        if choice.is_read:
            _sort_shapes(choice.points, settings, chosen)
        if choice.reads_lines:
            _sort_shapes(choice.lines, settings, chosen)
    settings.selection.check(remarks)
    return chosen


def _sort_shapes(shapes: list[Shape], settings: MapSettings, chosen: ChosenShapes) -> None:
    header_by_attribute = {}
    for attribute in attribute_names(shapes):
        header = settings.selecting_header(attribute)
        if header:
            header_by_attribute[attribute] = header
    if not header_by_attribute:
        return
    for shape in shapes:
        texts = dict.fromkeys(header_by_attribute.values(), "")
        for attribute, value in shape.written_attributes():
            if attribute in header_by_attribute:
                texts[header_by_attribute[attribute]] = cell_text(value)
        if settings.selection.keeps(texts):
            chosen.wanted.add(shape)
        else:
            values = [f"{header} = {text or '—'}" for header, text in texts.items()]
            chosen.unwanted[shape] = ", ".join(values)


def _cut_at(piece: DrawnRoute, unwanted: set[Shape]) -> list[DrawnRoute]:
    """A piece as stretches whose spans all touch an unwanted pole, or none of which does."""
    stretches = []
    for _, group in groupby(pairwise(piece.stops), key=unwanted.isdisjoint):
        spans = list(group)
        stops = [spans[0][0], *(last for _, last in spans)]
        stretches.append(DrawnRoute(stops, piece.lines[: len(spans)], piece.name))
    return stretches


def doubt_shared_poles(
    structures: list[Shape], left_out: list[DrawnRoute], settings: MapSettings
) -> None:
    """Keeps a pole from passing as if the lines that were left out did not pull on it."""
    kept = set(structures)
    for route in left_out:
        for stop in kept.intersection(route.stops):
            stop.doubts[settings.selection.what_is_left_out] = "wires"


def report_left_out(
    file: str,
    settings: MapSettings,
    chosen: ChosenShapes,
    points: list[Shape],
    left_out: list[DrawnRoute],
    remarks: Remarks,
) -> None:
    """Says how much `only` left out, and names the points that it asks for and no line reaches."""
    words = Message(
        "map.left_out",
        choice=str(settings.selection),
        points=len(points),
        spans=sum(len(route.lines) for route in left_out),
    )
    wanted = [point.name or point.label for point in points if point in chosen.wanted]
    if wanted:
        words += Message("map.left_out_though_wanted", names=join_names(wanted))
    remarks.warn(Place(file), words)
