"""The plan and profile of what a reader understood, before a check and whatever it lacks."""

from contextlib import suppress
from dataclasses import dataclass
from itertools import cycle, pairwise
from typing import Any

import numpy as np
from pydantic import ValidationError

from checker.catalog.catalog import Catalog
from checker.common.document import Document, child
from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import CauseError, Place
from checker.design.model import Design
from checker.network.builder import NetworkBuilder
from checker.network.geometry import plan_positions, survey_routes
from checker.network.table import Floats
from checker.reports.display_units import DisplayUnit
from checker.reports.pictures.axes import LEFT, RIGHT, TOP, Axes, Axis
from checker.reports.pictures.canvas import EARTH, INK, MUTED, Canvas, Point, shortened
from checker.reports.pictures.marks import Legend

_METRES = DisplayUnit("m", 1)
_COLOURS = ("#1f5fa8", "#c2410c", "#23744a", "#6b3fa0", "#a86500", "#b0306a")
_PLAN, _PROFILE = Message("pictures.plan_title"), Message("pictures.profile_of")
_EAST, _NORTH = Message("pictures.east"), Message("pictures.north")
_STATION, _ELEVATION = Message("pictures.station"), Message("pictures.elevation")
_MARKS = {
    "guys": (Message("pictures.with_guys"), "M0-8l7 12h-14z"),
    "equipment": (Message("pictures.with_equipment"), "M-6-6h12v12h-12z"),
}
_MOST_MARKED, _MOST_IN_LEGEND, _MOST_PROFILES, _MOST_MEASURED = 600, 8, 6, 30
_UNKNOWN_POLE_M = 10.0


@dataclass(frozen=True)
class _Route:
    id: str
    about: str
    colour: str
    stops: list[int]
    lengths_m: list[float]


class Sketch:
    """Only the geometry has to be valid: names that the catalog lacks do not stop it."""

    def __init__(self, tree: Any, catalog: Catalog) -> None:
        design = Design.model_validate(_geometry_of(tree))
        draft = NetworkBuilder(design, catalog, Document(tree, lambda path: Place()))
        courses = survey_routes(draft)
        self._catalog, self._written, self._structures = (
            catalog,
            tree["structures"],
            design.structures,
        )
        self._at_m: Floats = np.array(plan_positions(draft, courses))
        self._routes = [
            _Route(route.id, _about(written), colour, stops, course.lengths_m)
            for route, written, course, colour in zip(
                design.routes, tree["routes"], courses, cycle(_COLOURS)
            )
            for stops in [[draft.structure_rows[stop.structure] for stop in route.stops]]
        ]

    @classmethod
    def of(cls, tree: Any, catalog: Catalog) -> "Sketch | None":
        """None if the structures and routes themselves are at fault; the reader then says how."""
        try:
            sketch = cls(tree, catalog)
        except (ValidationError, KeyError, TypeError):
            return None
        return sketch if sketch._routes else None

    def plan_svg(self, language: Language) -> str:
        at_m = self._at_m - self._at_m[self._routes[0].stops[0]]
        at_m[np.isnan(at_m).any(axis=1)] = np.nan
        low_m, high_m = np.fmin(np.nanmin(at_m, axis=0), 0), np.fmax(np.nanmax(at_m, axis=0), 0)
        width_m, height_m = np.maximum(high_m - low_m, 1)
        room = np.array([RIGHT - LEFT, np.clip((RIGHT - LEFT) * height_m / width_m + 90, 170, 440)])
        half_m = room / 2 * max(np.array([width_m, height_m]) / (room - 80))
        east, north = zip((low_m + high_m) / 2 - half_m, (low_m + high_m) / 2 + half_m, strict=True)
        axes = Axes(
            Axis(_EAST(language), _METRES, *east),
            Axis(_NORTH(language), _METRES, *north),
            TOP + room[1],
        )
        canvas = Canvas(_PLAN(language), 0 if len(at_m) <= _MOST_MEASURED else 10)
        axes.draw(canvas)
        places = [axes.at(*each) for each in at_m.tolist()]
        self._draw_spans(canvas, places)
        legend = Legend(canvas, axes.bottom + 54)
        for route in self._routes[:_MOST_IN_LEGEND]:
            words = shortened(f"{route.id}: {route.about}".rstrip(": "), 44)
            legend.line(words + " " * 4, route.colour, 2)  # capitals and figures run wide
        if len(places) <= _MOST_MARKED:
            self._draw_structures(canvas, places, legend, language)
        return canvas.svg(legend.bottom)

    def profiles_svg(self, language: Language) -> list[tuple[str, str]]:
        """The title and picture of the longest routes. One that runs along another has none."""
        drawn: set[int] = set()
        routes = []
        for route in sorted(self._routes, key=lambda route: -len(route.stops)):
            if not drawn.issuperset(route.stops) and np.isfinite(sum(route.lengths_m)):
                routes.append(route)
                drawn.update(route.stops)
        titled = ((_PROFILE.format(route=r.id)(language), r) for r in routes[:_MOST_PROFILES])
        return [(title, self._profile(title, route, language)) for title, route in titled]

    def _draw_spans(self, canvas: Canvas, places: list[Point]) -> None:
        """Circuits that share a span run side by side."""
        taken: dict[frozenset[int], int] = {}
        for route in self._routes:
            points: list[Point] = []
            for a, b in pairwise(route.stops):
                earlier = taken[frozenset((a, b))] = taken.get(frozenset((a, b)), -1) + 1
                start, end = complex(*places[a]), complex(*places[b])
                aside = 4j * earlier * np.sign(end - start) * np.sign(b - a)
                points += [(at.real, at.imag) for at in (start + aside, end + aside)]
                if len(places) <= _MOST_MEASURED and np.isfinite(end - start):
                    for at in np.linspace(start, end, 60):
                        canvas.keep_clear((at.real, at.imag), 0)
            with canvas.group(f"{route.id}: {route.about}"):
                canvas.line(points, route.colour, 2)

    def _draw_structures(
        self, canvas: Canvas, places: list[Point], legend: Legend, language: Language
    ) -> None:
        placed = [n for n, place in enumerate(places) if np.isfinite(place).all()]
        size = _mark_size(len(placed))
        for key, (title, outline) in _MARKS.items():
            if marked := [places[n] for n in placed if child(self._written[n], key)]:
                x, y = legend.entry(title(language), 14)
                for at, scale in (*((at, size) for at in marked), ((x + 7, y), 1)):
                    moved = f"translate({at[0]:.1f} {at[1]:.1f}) scale({scale:.2f})"
                    canvas.add("path", d=outline, transform=moved, fill="none", stroke=INK)
        for n in placed:
            with canvas.group(f"{self._structures[n].id}: {self._written[n].get('pole') or '?'}"):
                canvas.add("circle", cx=places[n][0], cy=places[n][1], r=2.8 * size, fill=INK)
            canvas.keep_clear(places[n], 3)
        for n in placed:
            x, y = places[n]
            canvas.label(
                [
                    (x, y - 13),
                    (x, y + 22),
                    *((x + dx, y + dy) for dy in (4, -9) for dx in (-28, 28)),
                ],
                self._structures[n].id,
            )

    def _profile(self, title: str, route: _Route, language: Language) -> str:
        at_m = np.append(0, np.cumsum(route.lengths_m))
        levels_m = np.array([self._structures[n].ground_m for n in route.stops], float)
        is_known = np.isfinite(levels_m)
        foot_m = np.interp(at_m, at_m[is_known], levels_m[is_known]) if is_known.any() else 0 * at_m
        lengths_m = [self._pole_length_m(n) for n in route.stops]
        top_m = foot_m + [length_m or _UNKNOWN_POLE_M for length_m in lengths_m]
        room_m, side_m = top_m.max() - foot_m.min(), 0.04 * at_m[-1] + 1
        upward = _ELEVATION if is_known.any() else Message("pictures.no_levels")
        axes = Axes(
            Axis(_STATION(language), _METRES, -side_m, at_m[-1] + side_m),
            Axis(upward(language), _METRES, foot_m.min() - room_m / 5, top_m.max() + room_m / 4),
            TOP + 200,
        )
        feet, tops = (list(map(axes.at, at_m, each)) for each in (foot_m, top_m))
        canvas = Canvas(title, 0 if len(feet) <= _MOST_MEASURED else 10)
        below = [(feet[-1][0], axes.bottom), (feet[0][0], axes.bottom)]
        canvas.line([*feet, *below], "none", fill=EARTH)
        axes.draw(canvas)
        canvas.line(feet, "#8a7a5c", 1.3)
        canvas.line(tops, route.colour, 1.2)
        for n, row in enumerate(route.stops if len(feet) <= _MOST_MARKED else ()):
            is_sure = lengths_m[n] and is_known[n] == is_known.any()
            canvas.line(
                [feet[n], tops[n]], INK, 2 * _mark_size(len(feet)), None if is_sure else "3 3"
            )
            x, y = tops[n]
            above = [(x, y - 6), (x, y - 19)] if len(feet) <= _MOST_MEASURED else [(x, TOP + 8)]
            canvas.label(above, self._structures[row].id)
        for n, length_m in enumerate(route.lengths_m if len(feet) <= _MOST_MEASURED else ()):
            middle = (feet[n][0] + feet[n + 1][0]) / 2
            canvas.label([(middle, axes.bottom - 5)], _METRES.text(length_m), MUTED)
        return canvas.svg(axes.bottom + 40)

    def _pole_length_m(self, row: int) -> float | None:
        pole, material = (self._written[row].get(key) for key in ("pole", "material"))
        with suppress(CauseError):
            name = self._catalog.resolve("poles", str(pole), material and str(material))
            return float(self._catalog.item("poles", name).length_m)
        return None


def _mark_size(count: int) -> float:
    return min(max(60 / max(count, 1), 0.3), 1)


def _geometry_of(tree: Any) -> dict[str, Any]:
    def only(node: Any, *keys: str) -> Any:
        return {key: node[key] for key in keys if key in node} if isinstance(node, dict) else node

    return {
        "format": 1,
        "structures": [
            only(structure, "id", "x_m", "y_m", "ground_m") | {"pole": "?"}
            for structure in tree["structures"]
        ],
        "routes": [
            only(route, "id", "azimuth_deg", "direction_unknown")
            | {"stops": [only(s, "structure", "span_m", "deflection_deg") for s in route["stops"]]}
            for route in tree["routes"]
        ],
    }


def _about(route: dict[str, Any]) -> str:
    voltage = route.get("voltage_kv")
    said = [route.get("conductor"), voltage and f"{voltage} kV".replace("kV kV", "kV")]
    return ", ".join(str(each) for each in said if each)
