"""A rough plan and profile of what a reader understood of an upload, for the desk's draft page.

`plan.py` and `profile.py` show verdicts and sags, so they need a design that has been checked. A
sketch is drawn before that, from the unvalidated tree, whatever it still lacks. It shows what the
user needs to confirm the reading: coordinates, the course of each route, guys and equipment. It
also marks the structures and routes of which some text was not understood, and the points of a
map that no line reaches.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle, pairwise
from typing import Any, NamedTuple

import numpy as np
from pydantic import ValidationError

from checker.catalog.catalog import Catalog
from checker.common.document import Document, child
from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import CauseError, Place, quote
from checker.design.model import Design
from checker.network.builder import NetworkBuilder
from checker.network.geometry import plan_positions, survey_routes
from checker.network.table import Floats
from checker.readers.remarks import LoosePoint
from checker.reports.display_units import DisplayUnit
from checker.reports.pictures.axes import LEFT, RIGHT, TOP, Axes, ChartAxis
from checker.reports.pictures.canvas import INK, MUTED, Canvas, Point, Stroke, shortened
from checker.reports.pictures.legend import Legend
from checker.reports.pictures.profile import draw_terrain

_METRES = DisplayUnit("m", 1)
_ROUTE_COLOURS = ("#1f5fa8", "#c2410c", "#23744a", "#6b3fa0", "#a86500", "#b0306a")
_DOUBT_COLOUR = "#e11d48"
_DOUBTFUL_ROUTE = Stroke("#fbcfd8", 8)
_DOUBT_OUTLINE = "M0-9l9 9-9 9-9-9z"
_LOOSE_COLOUR = "#7f1d1d"
_CROSS = "M-4-4l8 8m0-8l-8 8"
_MOST_DOUBTS_MARKED = 5000
_FARTHEST_SHOWN = 3
"""How far from the origin the plan reaches for a loose point, in extents of the line."""
_UNKNOWN_POLE_M = 10.0
_MOST_ROUTES_IN_LEGEND = 8
_MOST_PROFILES = 6
_MOST_STRUCTURES_MARKED = 600
_CROWD_OF_STRUCTURES = 30
"""With more structures than this, names are thinned out and span lengths are left out."""


class _FeatureMark(NamedTuple):
    """The outline drawn around the structures that have something under a key of the design."""

    key: str
    title: Message
    outline: str


_FEATURE_MARKS = (
    _FeatureMark("guys", Message("pictures.with_guys"), "M0-8l7 12h-14z"),
    _FeatureMark("equipment", Message("pictures.with_equipment"), "M-6-6h12v12h-12z"),
)


@dataclass(frozen=True)
class _SketchedStructure:
    id: str
    ground_m: float | None
    written: dict[str, Any]
    """Its entry in the tree, which may hold anything."""
    doubts: list[str]
    """The texts that were not understood, of the structure and of the stops at it."""

    @property
    def pole(self) -> str | None:
        """Its pole's name. The stand-in for a doubtful one is never shown."""
        if child(self.written.get("doubts"), "pole"):
            return None
        return self.written.get("pole")


@dataclass(frozen=True)
class _SketchedRoute:
    id: str
    description: str
    colour: str
    structure_rows: list[int]
    span_lengths_m: list[float]
    doubts: list[str]


class Sketch:
    """The geometry of a design's tree. Names that the catalog lacks do not stop it."""

    def __init__(self, tree: Any, catalog: Catalog, loose_points: Sequence[LoosePoint]) -> None:
        design = Design.model_validate(_geometry_of(tree))
        builder = NetworkBuilder(design, catalog, Document(tree, lambda path: Place()))
        courses = survey_routes(builder)
        self._catalog = catalog
        self._positions_m: Floats = np.array(plan_positions(builder, courses))
        self._structures = []
        for structure, written in zip(design.structures, tree["structures"], strict=True):
            sketched = _SketchedStructure(
                structure.id, structure.ground_m, written, _doubts_of(written)
            )
            self._structures.append(sketched)
        self._loose_m: list[tuple[str, Floats]] = []
        for name, beside, offset_m in loose_points[:_MOST_DOUBTS_MARKED]:
            if beside in builder.structure_rows:
                beside_m = self._positions_m[builder.structure_rows[beside]]
                self._loose_m.append((name, beside_m + _as_point(offset_m)))
        self._routes = []
        colours = cycle(_ROUTE_COLOURS)
        for route, written, course in zip(design.routes, tree["routes"], courses, strict=False):
            rows = [builder.structure_rows[stop.structure] for stop in route.stops]
            for row, stop in zip(rows, written["stops"], strict=True):
                self._structures[row].doubts.extend(_doubts_of(stop))
            self._routes.append(
                _SketchedRoute(
                    route.id,
                    _describe(written),
                    next(colours),
                    rows,
                    course.lengths_m,
                    _doubts_of(written),
                )
            )

    @classmethod
    def of(
        cls, tree: Any, catalog: Catalog, loose_points: Sequence[LoosePoint] = ()
    ) -> "Sketch | None":
        """A sketch, or None if the structures and routes themselves are at fault.

        The reader then says what is wrong with them.
        """
        try:
            sketch = cls(tree, catalog, loose_points)
        except (ValidationError, KeyError, TypeError):
            return None
        if not sketch._routes:
            return None
        return sketch

    def plan_svg(self, language: Language) -> str:
        """The routes from above, each in its own colour, on a grid of metres."""
        origin_m = self._positions_m[self._routes[0].structure_rows[0]]
        positions_m = self._positions_m - origin_m
        positions_m[np.isnan(positions_m).any(axis=1)] = np.nan
        loose_m = [(name, position_m - origin_m) for name, position_m in self._loose_m]
        axes = _plan_axes(_with_those_nearby(positions_m, [at for _, at in loose_m]), language)
        points = [axes.at(east_m, north_m) for east_m, north_m in positions_m.tolist()]
        canvas = _canvas_for(len(points), Message("pictures.plan")(language))
        axes.draw(canvas)
        legend = Legend(canvas, axes.bottom + 54)
        self._draw_doubtful_routes(canvas, points, legend, language)
        self._draw_routes(canvas, points)
        placed = {row: point for row, point in enumerate(points) if np.isfinite(point).all()}
        self._draw_doubtful_structures(canvas, placed, legend, language)
        _draw_loose_points(canvas, axes, loose_m, legend, _mark_size(len(points)), language)
        for route in self._routes[:_MOST_ROUTES_IN_LEGEND]:
            words = shortened(f"{route.id}: {route.description}".rstrip(": "), 44)
            # Capitals and figures run wider than the legend expects, hence the spaces.
            legend.add_line(f"{words}    ", Stroke(route.colour, 2))
        if len(points) <= _MOST_STRUCTURES_MARKED:
            self._draw_feature_marks(canvas, placed, legend, language)
            self._draw_structures(canvas, placed)
        return canvas.svg(legend.bottom)

    def profiles_svg(self, language: Language) -> list[tuple[str, str]]:
        """The title and profile of the longest routes. One that runs along others has none."""
        covered: set[int] = set()
        routes = []
        for route in sorted(self._routes, key=lambda route: -len(route.structure_rows)):
            is_measured = np.isfinite(sum(route.span_lengths_m))
            if is_measured and not covered.issuperset(route.structure_rows):
                routes.append(route)
                covered.update(route.structure_rows)
        profiles = []
        for route in routes[:_MOST_PROFILES]:
            title = Message("pictures.route_profile", route=route.id)(language)
            structures = [self._structures[row] for row in route.structure_rows]
            profile = _SketchedProfile(route, structures, self._catalog)
            profiles.append((title, profile.svg(title, language)))
        return profiles

    def _draw_doubtful_routes(
        self, canvas: Canvas, points: list[Point], legend: Legend, language: Language
    ) -> None:
        """Draw a broad band under each route of which something was not understood."""
        doubtful = [route for route in self._routes if route.doubts]
        if not doubtful:
            return
        words = Message("pictures.routes_in_doubt", n=len(doubtful))(language)
        legend.add_line(words, _DOUBTFUL_ROUTE)
        width = _DOUBTFUL_ROUTE.width * max(_mark_size(len(points)), 0.6)
        for route in doubtful[:_MOST_DOUBTS_MARKED]:
            with canvas.group(_doubt_title(route.id, route.doubts), data_doubt=route.id):
                line = [points[row] for row in route.structure_rows]
                canvas.line(line, _DOUBTFUL_ROUTE.colour, width)

    def _draw_doubtful_structures(
        self, canvas: Canvas, placed: dict[int, Point], legend: Legend, language: Language
    ) -> None:
        """Mark them even in a network that is too large for its other structures to be marked."""
        rows = [row for row in placed if self._structures[row].doubts]
        if not rows:
            return
        x, y = legend.add_entry(Message("pictures.structures_in_doubt", n=len(rows))(language), 18)
        style = {"fill": _DOUBTFUL_ROUTE.colour, "stroke": _DOUBT_COLOUR}
        canvas.symbol(_DOUBT_OUTLINE, (x + 9, y), 0.8, **style)
        size = _mark_size(len(placed))
        for row in rows[:_MOST_DOUBTS_MARKED]:
            structure = self._structures[row]
            title = _doubt_title(structure.id, structure.doubts)
            with canvas.group(title, data_doubt=structure.id):
                canvas.symbol(_DOUBT_OUTLINE, placed[row], size, **style)

    def _draw_routes(self, canvas: Canvas, points: list[Point]) -> None:
        """Draw the routes. Circuits that share a span run side by side."""
        circuits_drawn: Counter[frozenset[int]] = Counter()
        for route in self._routes:
            line: list[Point] = []
            for start_row, end_row in pairwise(route.structure_rows):
                span = frozenset((start_row, end_row))
                # As complex numbers, so that multiplying by j turns a direction square to itself.
                start, end = complex(*points[start_row]), complex(*points[end_row])
                direction = np.sign(end - start) * np.sign(end_row - start_row)
                aside = 4j * circuits_drawn[span] * direction
                circuits_drawn[span] += 1
                line += [_as_point(start + aside), _as_point(end + aside)]
                if len(points) <= _CROWD_OF_STRUCTURES and np.isfinite(end - start):
                    for along in np.linspace(start, end, 60):
                        canvas.keep_clear(_as_point(along), 0)
            with canvas.group(f"{route.id}: {route.description}"):
                canvas.line(line, route.colour, 2)

    def _draw_feature_marks(
        self, canvas: Canvas, placed: dict[int, Point], legend: Legend, language: Language
    ) -> None:
        size = _mark_size(len(placed))
        for mark in _FEATURE_MARKS:
            rows = [row for row in placed if child(self._structures[row].written, mark.key)]
            if rows:
                x, y = legend.add_entry(mark.title(language), 14)
                for row in rows:
                    canvas.symbol(mark.outline, placed[row], size, fill="none", stroke=INK)
                canvas.symbol(mark.outline, (x + 7, y), 1, fill="none", stroke=INK)

    def _draw_structures(self, canvas: Canvas, placed: dict[int, Point]) -> None:
        size = _mark_size(len(placed))
        for row, point in placed.items():
            structure = self._structures[row]
            title = f"{structure.id}: {structure.pole or '?'}"
            if structure.doubts:
                title = _doubt_title(structure.id, structure.doubts)
            with canvas.group(title):
                canvas.circle(point, 2.8 * size, fill=INK)
            canvas.keep_clear(point, 3)
        for row, (x, y) in placed.items():
            places = [(x, y - 13), (x, y + 22)]
            for dy in (4, -9):
                places += [(x - 28, y + dy), (x + 28, y + dy)]
            canvas.label(places, self._structures[row].id)


def _with_those_nearby(positions_m: Floats, others_m: list[Floats]) -> Floats:
    """What the plan must show. A point that is lost far away would shrink the line to a dot."""
    extent_m = np.nanmax(np.abs(positions_m))
    nearby_m = [at for at in others_m if np.abs(at).max() <= _FARTHEST_SHOWN * extent_m]
    return np.vstack([positions_m, *nearby_m])


def _draw_loose_points(
    canvas: Canvas,
    axes: Axes,
    loose_m: list[tuple[str, Floats]],
    legend: Legend,
    size: float,
    language: Language,
) -> None:
    """Cross each point that no line reaches, and that falls within the plan."""
    if not loose_m:
        return
    x, y = legend.add_entry(Message("pictures.loose_points", n=len(loose_m))(language), 14)
    canvas.symbol(_CROSS, (x + 7, y), 1, stroke=_LOOSE_COLOUR, stroke_width=2)
    for name, (east_m, north_m) in loose_m:
        x, y = axes.at(east_m, north_m)
        if LEFT <= x <= RIGHT and TOP <= y <= axes.bottom:
            with canvas.group(name, data_doubt=name):
                canvas.symbol(_CROSS, (x, y), max(size, 0.5), stroke=_LOOSE_COLOUR, stroke_width=2)
            if len(loose_m) <= _CROWD_OF_STRUCTURES:
                canvas.label([(x, y - 10), (x, y + 18)], name)


def _plan_axes(positions_m: Floats, language: Language) -> Axes:
    """Axes at one scale in both directions, centred on the positions and the origin."""
    low_m = np.fmin(np.nanmin(positions_m, axis=0), 0)
    high_m = np.fmax(np.nanmax(positions_m, axis=0), 0)
    extent_m = np.maximum(high_m - low_m, 1)
    width_m, height_m = extent_m
    frame_width = RIGHT - LEFT
    frame_height = np.clip(frame_width * height_m / width_m + 90, 170, 440)
    frame = np.array([frame_width, frame_height])
    metres_per_pixel = max(extent_m / (frame - 80))
    half_frame_m = frame / 2 * metres_per_pixel
    centre_m = (low_m + high_m) / 2
    west_m, south_m = centre_m - half_frame_m
    east_m, north_m = centre_m + half_frame_m
    return Axes(
        ChartAxis(Message("pictures.east")(language), _METRES, west_m, east_m),
        ChartAxis(Message("pictures.north")(language), _METRES, south_m, north_m),
        TOP + frame_height,
    )


class _SketchedProfile:
    """One route from the side, with each pole's whole length and no sags."""

    def __init__(
        self, route: _SketchedRoute, structures: list[_SketchedStructure], catalog: Catalog
    ) -> None:
        self._route = route
        self._structures = structures
        self._station_m = np.append(0, np.cumsum(route.span_lengths_m))
        ground_m = np.array([structure.ground_m for structure in structures], float)
        known = np.isfinite(ground_m)
        self._has_elevation = known
        if known.any():
            self._foot_m = np.interp(self._station_m, self._station_m[known], ground_m[known])
        else:
            self._foot_m = np.zeros(len(structures))
        self._poles_m = [_pole_length_m(structure, catalog) for structure in structures]
        self._top_m = self._foot_m + [length_m or _UNKNOWN_POLE_M for length_m in self._poles_m]

    def svg(self, title: str, language: Language) -> str:
        axes = self._axes(language)
        feet = list(map(axes.at, self._station_m, self._foot_m))
        tops = list(map(axes.at, self._station_m, self._top_m))
        canvas = _canvas_for(len(feet), title)
        earth = [*feet, (feet[-1][0], axes.bottom), (feet[0][0], axes.bottom)]
        draw_terrain(canvas, axes, feet, earth)
        canvas.line(tops, self._route.colour, 1.2)
        if len(feet) <= _MOST_STRUCTURES_MARKED:
            self._draw_poles(canvas, feet, tops)
        if len(feet) <= _CROWD_OF_STRUCTURES:
            for index, length_m in enumerate(self._route.span_lengths_m):
                middle = (feet[index][0] + feet[index + 1][0]) / 2
                canvas.label([(middle, axes.bottom - 5)], _METRES.text(length_m), MUTED)
        return canvas.svg(axes.bottom + 40)

    def _axes(self, language: Language) -> Axes:
        low_m, high_m = self._foot_m.min(), self._top_m.max()
        range_m = high_m - low_m
        length_m = self._station_m[-1]
        side_m = 0.04 * length_m + 1
        upward = Message("pictures.height_with_no_elevations")
        if self._has_elevation.any():
            upward = Message("pictures.elevation")
        return Axes(
            ChartAxis(Message("pictures.station")(language), _METRES, -side_m, length_m + side_m),
            ChartAxis(upward(language), _METRES, low_m - range_m / 5, high_m + range_m / 4),
            TOP + 200,
        )

    def _draw_poles(self, canvas: Canvas, feet: list[Point], tops: list[Point]) -> None:
        """Draw and name the poles. One is dashed if its length or its elevation is a guess."""
        width = 2 * _mark_size(len(feet))
        for index, structure in enumerate(self._structures):
            is_interpolated = self._has_elevation.any() and not self._has_elevation[index]
            is_guess = is_interpolated or not self._poles_m[index]
            canvas.line([feet[index], tops[index]], INK, width, "3 3" if is_guess else None)
            x, y = tops[index]
            if len(feet) <= _CROWD_OF_STRUCTURES:
                canvas.label([(x, y - 6), (x, y - 19)], structure.id)
            else:
                canvas.label([(x, TOP + 8)], structure.id)


def _pole_length_m(structure: _SketchedStructure, catalog: Catalog) -> float | None:
    """The length of a structure's pole, or None if the catalog does not know the pole."""
    pole = str(structure.pole)
    material = structure.written.get("material")
    try:
        name = catalog.resolve("poles", pole, material and str(material))
        return float(catalog.item("poles", name).length_m)
    except CauseError:
        return None


def _canvas_for(structure_count: int, title: str) -> Canvas:
    return Canvas(title, label_gap=0 if structure_count <= _CROWD_OF_STRUCTURES else 10)


def _mark_size(structure_count: int) -> float:
    return min(max(60 / max(structure_count, 1), 0.3), 1)


def _as_point(number: complex) -> Point:
    return number.real, number.imag


def _geometry_of(tree: Any) -> dict[str, Any]:
    """A design with only what places the structures, so that no other fault can stop it."""
    structures = []
    for structure in tree["structures"]:
        structures.append(_only(structure, "id", "x_m", "y_m", "ground_m") | {"pole": "?"})
    routes = []
    for route in tree["routes"]:
        stops = [_only(stop, "structure", "span_m", "deflection_deg") for stop in route["stops"]]
        routes.append(_only(route, "id", "azimuth_deg", "direction_unknown") | {"stops": stops})
    return {"format": 1, "structures": structures, "routes": routes}


def _only(node: Any, *keys: str) -> Any:
    """A mapping with only these keys. Anything else, such as a stop's bare id, is kept whole."""
    if not isinstance(node, dict):
        return node
    return {key: node[key] for key in keys if key in node}


def _doubts_of(part: Any) -> list[str]:
    """The texts that were not understood of a structure, a stop or a route."""
    doubts = child(part, "doubts")
    if not isinstance(doubts, dict):
        return []
    return [text for text in doubts.values() if isinstance(text, str)]


def _doubt_title(element: str, texts: list[str]) -> str:
    return f"{element}: {', '.join(map(quote, dict.fromkeys(texts)))}"


def _describe(route: dict[str, Any]) -> str:
    """A route's conductor and voltage, as far as they were read."""
    parts = []
    doubtful_conductor = child(route.get("doubts"), "conductor")
    if doubtful_conductor:
        parts.append(quote(doubtful_conductor))
    elif route.get("conductor"):
        parts.append(str(route["conductor"]))
    if route.get("voltage_kv"):
        # The voltage may have been written with its unit.
        parts.append(f"{route['voltage_kv']} kV".replace("kV kV", "kV"))
    return ", ".join(parts)
