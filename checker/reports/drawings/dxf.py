"""A result as one DXF drawing in metres, for a CAD program.

The plan stands at the top left with the list of findings to its right. Under them comes the
profile of each route under each pack. Each kind of thing has its own layer.
"""

import io
import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from ezdxf import options  # type: ignore[attr-defined]
from ezdxf.filemanagement import new

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.network.table import Floats
from checker.reports.drawings.features import (
    FeaturePlan,
    NumberedFinding,
    PlanFeature,
    plan_in_metres,
    status_lines,
)
from checker.reports.pictures.axes import round_step
from checker.reports.pictures.side_view import CrossingView, SpanView, side_view
from checker.reports.pictures.status_marks import STATUS_STYLES
from checker.reports.pictures.windows import RouteWindow
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report, Result

# With this ezdxf writes no dates and no random ids, so one result always gives the same bytes.
options.write_fixed_meta_data_for_testing = True


class _CadLayer(NamedTuple):
    name: Message
    colour: int
    """A number in AutoCAD's index of colours."""


_STRUCTURES = _CadLayer(Message("drawings.layer_structures"), 7)
_SPANS = _CadLayer(Message("drawings.layer_spans"), 7)
_GUYS = _CadLayer(Message("drawings.layer_guys"), 8)
_FINDINGS = _CadLayer(Message("drawings.layer_findings"), 1)
_TITLE_BLOCK = _CadLayer(Message("drawings.layer_title_block"), 7)
_GROUND = _CadLayer(Message("drawings.layer_profile_ground"), 34)
_POLES = _CadLayer(Message("drawings.layer_profile_structures"), 7)
_HOT_WIRES = _CadLayer(Message("drawings.layer_profile_hot_wires"), 30)
_COLD_WIRE = _CadLayer(Message("drawings.layer_profile_cold_wire"), 150)
_CLEARANCE = _CadLayer(Message("drawings.layer_profile_clearance"), 6)
_CROSSINGS = _CadLayer(Message("drawings.layer_profile_crossings"), 4)
_AXES = _CadLayer(Message("drawings.layer_profile_axes"), 8)
_PLAN_LAYERS = (_STRUCTURES, _SPANS, _GUYS, _FINDINGS, _TITLE_BLOCK)
_PROFILE_LAYERS = (_GROUND, _POLES, _HOT_WIRES, _COLD_WIRE, _CLEARANCE, _CROSSINGS, _AXES)

_PROFILE_LEGEND = (
    (_HOT_WIRES, Message("drawings.hot_wires")),
    (_COLD_WIRE, Message("drawings.cold_wire")),
    (_CLEARANCE, Message("drawings.required_clearance")),
)

_VERTICAL_EXAGGERATION = 4
_LETTER_M = 2.0
_LINE_M = 1.8 * _LETTER_M
_LETTERS_IN_A_LINE = 150
_START_OF_A_CONTROL_CODE = re.compile(r"%(?=[%<])|\^|\\(?=[UM]\+)")


def result_dxf(result: Result, language: Language) -> bytes:
    """The drawing. Its plan is in the design's own map system, if any, so it can be overlaid."""
    drawing = _CadDrawing(language)
    plan, coordinates = _plan_to_overlay(result, language)
    for feature in plan.features:
        _draw_feature(drawing, feature)

    vertices = plan.all_vertices()
    left, bottom = vertices.min(axis=0)
    right, top = vertices.max(axis=0)
    heading = [result.project.name, coordinates(language), *status_lines(result, language)]
    list_bottom = _list_findings(drawing, heading, plan.findings, right + 30 * _LETTER_M, top)

    next_top = min(bottom, list_bottom) - 10 * _LINE_M
    for report in result.reports:
        for route in result.project.design.routes:
            profile = _CadProfile(drawing, report, route.id, left, next_top)
            profile.draw()
            next_top = profile.bottom

    view_height_m = max(top - bottom, (right - left) / 2) + 40 * _LINE_M
    drawing.open_at(((left + right) / 2, (bottom + top) / 2), view_height_m)
    return drawing.to_bytes()


class _CadDrawing:
    """A DXF document with our layers. It leaves out whatever has no known place.

    What is drawn with a `status` takes that status's colour, and the rest takes its layer's.
    """

    def __init__(self, language: Language) -> None:
        self.language = language
        self._document: Any = new("R2010")
        self._space = self._document.modelspace()
        for layer in (*_PLAN_LAYERS, *_PROFILE_LAYERS):
            self._document.layers.add(layer.name(language), color=layer.colour)

        # A structure is a block with two attributes. The one for its id is named as the block is.
        self._structure_tag = Message("drawings.block_structure")(language)
        self._pole_tag = Message("drawings.attribute_pole")(language)
        block = self._document.blocks.new(self._structure_tag)
        block.add_circle((0, 0), _LETTER_M / 2, {"color": 0})  # 0 is the colour of each insert.
        block.add_attdef(self._structure_tag, height=_LETTER_M)
        block.add_attdef(self._pole_tag, height=_LETTER_M)

    def line(
        self, layer: _CadLayer, vertices: Floats | Sequence[Any], status: int | None = None
    ) -> None:
        rounded = np.round(vertices, 3)
        if np.isfinite(rounded).all():
            attributes = self._attributes(layer, status)
            self._space.add_lwpolyline(rounded.tolist(), "xy", dxfattribs=attributes)

    def text(
        self, layer: _CadLayer, at: Iterable[float], words: str, status: int | None = None
    ) -> None:
        x, y = at
        if math.isfinite(x + y):
            attributes = self._attributes(layer, status) | {"insert": (x, y)}
            self._space.add_text(_inert(words), height=_LETTER_M, dxfattribs=attributes)

    def circle(self, layer: _CadLayer, x: float, y: float, radius_m: float, status: int) -> None:
        self._space.add_circle((x, y), radius_m, self._attributes(layer, status))

    def structure(self, x: float, y: float, feature: PlanFeature) -> None:
        attributes = self._attributes(_STRUCTURES, feature.status)
        insert = self._space.add_blockref(self._structure_tag, (x, y), attributes)
        lettering = self._attributes(_STRUCTURES, None) | {"height": _LETTER_M}
        upper_line = x + _LETTER_M, y + 1.6 * _LINE_M
        lower_line = x + _LETTER_M, y + 0.6 * _LINE_M
        insert.add_attrib(self._structure_tag, _inert(feature.label), upper_line, lettering)
        insert.add_attrib(self._pole_tag, _inert(feature.material), lower_line, lettering)

    def open_at(self, centre: tuple[float, float], height_m: float) -> None:
        """Set what a CAD program shows when it opens the file."""
        self._document.set_modelspace_vport(height_m, centre)

    def to_bytes(self) -> bytes:
        # Left to itself, ezdxf adds these in the order of a set, which changes from run to run.
        for kind in sorted(self._document.entitydb.dxf_types_in_use()):
            self._document.classes.add_class(kind)
        output = io.StringIO()
        self._document.write(output)
        return output.getvalue().encode()

    def _attributes(self, layer: _CadLayer, status: int | None) -> dict[str, object]:
        attributes: dict[str, object] = {"layer": layer.name(self.language)}
        if status is not None:
            attributes["true_color"] = int(STATUS_STYLES[status].colour.removeprefix("#"), 16)
        return attributes


def _inert(words: str) -> str:
    """Users' text, with a space inside each code that CAD programs run: `%%`, `%<`, `^`, `\\U+`."""
    return _START_OF_A_CONTROL_CODE.sub(r"\g<0> ", printable(words))


def _plan_to_overlay(result: Result, language: Language) -> tuple[FeaturePlan, Message]:
    """The plan, and the line that says which coordinates it is in."""
    plan = plan_in_metres(result, language)
    origin = result.project.origin
    if origin and origin.system:
        # Imported here because it loads pyproj.
        from checker.readers.maps.coordinate_systems import degrees_of, system_named

        system = system_named(origin.system)
        if system.is_in_metres:
            on_map = plan.reprojected(lambda x, y: system.on_map(*degrees_of(origin, x, y)))
            return on_map, Message("drawings.plan_in_system", system=system.name)
    return plan, Message("drawings.plan_in_local_metres")


def _draw_feature(drawing: _CadDrawing, feature: PlanFeature) -> None:
    """Draw a feature and, if it has findings, a ring with their numbers."""
    x, y = feature.vertices.mean(axis=0).round(3).tolist()
    if feature.kind == "structure":
        drawing.structure(x, y, feature)
    elif feature.kind == "span":
        drawing.line(_SPANS, feature.vertices, feature.status)
    else:
        drawing.line(_GUYS, feature.vertices)
    if feature.findings:
        drawing.circle(_FINDINGS, x, y, 1.2 * _LETTER_M, feature.status)
        numbers = ", ".join(str(finding.number) for finding in feature.findings)
        drawing.text(_FINDINGS, (x + _LETTER_M, y - 1.3 * _LINE_M), numbers, feature.status)


def _list_findings(
    drawing: _CadDrawing,
    heading: list[str],
    findings: list[NumberedFinding],
    left: float,
    top: float,
) -> float:
    """Write the heading and the numbered findings, and give the y at which they end."""
    lines = [(_TITLE_BLOCK, words) for words in (*heading, "")]
    for finding in findings:
        paragraph = finding.describe(drawing.language)
        for words in textwrap.wrap(paragraph, _LETTERS_IN_A_LINE, subsequent_indent="    "):
            lines.append((_FINDINGS, words))
    for number, (layer, words) in enumerate(lines):
        if words:
            drawing.text(layer, (left, top - number * _LINE_M), words)
    return top - len(lines) * _LINE_M


class _CadProfile:
    """The profile of one route under one pack, with its top left corner at a given place."""

    def __init__(
        self, drawing: _CadDrawing, report: Report, route: str, left: float, top: float
    ) -> None:
        self._drawing = drawing
        self._report = report
        self._route = route
        self._left = left
        self._top = top
        self._view = side_view(report, RouteWindow(route))
        structures = report.project.design.structures
        self._structures = [structures[row] for row in self._view.structure_rows]

        # The grid runs between round elevations, a step apart.
        elevations_m = self._view.elevations_m()
        lowest_m, highest_m = np.nanmin(elevations_m), np.nanmax(elevations_m)
        self._step_m = round_step(max(highest_m - lowest_m, 25) / 10)
        self._low_m = np.floor(lowest_m / self._step_m) * self._step_m
        self._high_m = np.floor(highest_m / self._step_m) * self._step_m + self._step_m

    @property
    def bottom(self) -> float:
        """The y at which the next profile may start."""
        _, y = self._at(0, self._low_m)
        return float(y - 6 * _LINE_M)

    def draw(self) -> None:
        self._draw_heading()
        self._draw_grid()
        ground = np.hstack([span.ground for span in self._view.spans])
        self._draw_line(_GROUND, ground)
        for span in self._view.spans:
            self._draw_span(span)
        self._draw_structures()

    def _at(self, station_m: Any, elevation_m: Any) -> Floats:
        """The point of the drawing for a station and an elevation, or the points for arrays."""
        x = self._left + np.asarray(station_m)
        depth = _VERTICAL_EXAGGERATION * (self._high_m - np.asarray(elevation_m))
        y = self._top - 3 * _LINE_M - depth
        return np.stack(np.broadcast_arrays(x, y), axis=-1)

    def _draw_line(self, layer: _CadLayer, line: Floats) -> None:
        stations_m, elevations_m = line
        self._drawing.line(layer, self._at(stations_m, elevations_m))

    def _draw_heading(self) -> None:
        language = self._drawing.language
        title = Message(
            "drawings.profile_title",
            route=self._route,
            pack=self._report.pack.id,
            times=_VERTICAL_EXAGGERATION,
        )
        if all(structure.ground_m is None for structure in self._structures):
            title += Message("drawings.ground_assumed_level")
        self._drawing.text(_AXES, (self._left, self._top), title(language))
        for number, (layer, words) in enumerate(_PROFILE_LEGEND):
            at = self._left + 30 * _LETTER_M * number, self._top - _LINE_M
            self._drawing.text(layer, at, words(language))

    def _draw_grid(self) -> None:
        ends_m = self._view.station_m[[0, -1]]
        for elevation_m in np.arange(self._low_m, self._high_m + self._step_m / 2, self._step_m):
            self._drawing.line(_AXES, self._at(ends_m, elevation_m))
            self._drawing.text(_AXES, self._at(-7 * _LETTER_M, elevation_m), f"{elevation_m:g}")

    def _draw_span(self, span: SpanView) -> None:
        for wire in span.hot_wires:
            self._draw_line(_HOT_WIRES, wire)
        self._draw_line(_COLD_WIRE, span.cold_wire)
        for clearance in span.clearances:
            self._draw_line(_CLEARANCE, clearance)
        for crossing in span.crossings:
            self._draw_crossing(crossing)

    def _draw_crossing(self, crossing: CrossingView) -> None:
        stations_m, ground_m = crossing.ground
        base = self._at(stations_m, ground_m)
        top = self._at(stations_m, ground_m + np.nan_to_num(crossing.height_m))
        self._drawing.line(_CROSSINGS, np.vstack([base, top[::-1], base[:1]]))
        name = keyword_name(crossing.kind)(self._drawing.language)
        self._drawing.text(_CROSSINGS, base[0] - (0, _LINE_M), name)

    def _draw_structures(self) -> None:
        """Draw each pole, with its id above it and its station under the grid."""
        view = self._view
        for index, structure in enumerate(self._structures):
            station_m = view.station_m[index]
            ends_m = [view.foot_m[index], view.top_m[index]]
            self._drawing.line(_POLES, self._at(station_m, ends_m))
            above = self._at(station_m, np.nanmax(ends_m)) + np.array([0, _LETTER_M])
            self._drawing.text(_POLES, above, structure.id)
            below = self._at(station_m, self._low_m) - (0, _LINE_M)
            self._drawing.text(_AXES, below, f"{station_m:.1f}")
