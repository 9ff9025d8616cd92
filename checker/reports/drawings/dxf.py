"""The plan, the findings and each route's profile as one DXF drawing in metres, by layers."""

import io
import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from ezdxf import options  # type: ignore[attr-defined]
from ezdxf.filemanagement import new

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.network.table import Floats
from checker.reports.drawings.layout import Figure, Layout, layout_of, standings
from checker.reports.pictures.axes import round_step
from checker.reports.pictures.marks import LOOKS
from checker.reports.pictures.profile import side_view
from checker.reports.pictures.windows import RouteWindow
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report, Result

# Each layer's name, and its colour by AutoCAD's index.
_LAYERS = {
    "structure": (Message("drawings.structures"), 7),
    "span": (Message("drawings.spans"), 7),
    "guy": (Message("drawings.guys"), 8),
    "found": (Message("drawings.findings"), 1),
    "notes": (Message("drawings.title_block"), 7),
    "ground": (Message("drawings.profile_ground"), 34),
    "poles": (Message("drawings.profile_structures"), 7),
    "hot": (Message("drawings.profile_wires_hot"), 30),
    "cold": (Message("drawings.profile_wire_cold"), 150),
    "clearance": (Message("drawings.profile_clearance"), 6),
    "crossings": (Message("drawings.profile_crossings"), 4),
    "axes": (Message("drawings.profile_axes"), 8),
}
_BLOCK, _POLE = Message("drawings.structure"), Message("drawings.pole")
_LEGEND = {
    "hot": Message("drawings.legend_hot"),
    "cold": Message("drawings.legend_cold"),
    "clearance": Message("drawings.legend_clearance"),
}
_OPENS_A_CODE = re.compile(r"%(?=[%<])|\^|\\(?=[UM]\+)")
_EXAGGERATION = 4
_LETTER_M = 2.0
_LINE_M = 1.8 * _LETTER_M
_LETTERS_IN_A_LINE = 150


# No dates and no random ids, so that one result gives one file.
options.write_fixed_meta_data_for_testing = True


class _Sheet:
    """A drawing that leaves out what has no known place."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.document: Any = new("R2010")
        self.space = self.document.modelspace()
        for name, colour in _LAYERS.values():
            self.document.layers.add(name(language), color=colour)
        block = self.document.blocks.new(_BLOCK(language))
        block.add_circle((0, 0), _LETTER_M / 2, {"color": 0})  # in the colour of each reference
        for tag in (_BLOCK, _POLE):
            block.add_attdef(tag(language), height=_LETTER_M)

    def pen(self, layer: str, status: int | None = None, **more: object) -> dict[str, object]:
        colour = {} if status is None else {"true_color": int(LOOKS[status].colour[1:], 16)}
        return {"layer": _LAYERS[layer][0](self.language), **colour, **more}

    def line(self, layer: str, vertices: Floats | Sequence[Any], status: int | None = None) -> None:
        if np.isfinite(at := np.round(vertices, 3)).all():
            self.space.add_lwpolyline(at.tolist(), "xy", dxfattribs=self.pen(layer, status))

    def text(self, layer: str, at: Iterable[float], words: str, status: int | None = None) -> None:
        if math.isfinite(sum(at := tuple(at))):
            pen = self.pen(layer, status, insert=at)
            self.space.add_text(_plain(words), height=_LETTER_M, dxfattribs=pen)


def result_dxf(result: Result, language: Language) -> bytes:
    """The plan is in the design's own map system, if it came in one, so that it can be overlaid."""
    sheet, layout = _Sheet(language), layout_of(result, language)
    origin, where = result.project.origin, Message("drawings.local")
    if origin and origin.system:
        from checker.readers.maps.coordinate_systems import degrees_of, system_named

        system = system_named(origin.system)
        if system.is_in_metres:
            layout = layout.moved(lambda x, y: system.on_map(*degrees_of(origin, x, y)))
            where = Message("drawings.in_system", system=system.name)
    for figure in layout.figures:
        _draw(sheet, figure)
    vertices = np.vstack([figure.vertices for figure in layout.figures])
    (left, bottom), (right, top) = vertices.min(axis=0), vertices.max(axis=0)
    heading = [result.project.name, where(language), *standings(result, language)]
    below = min(bottom, _list(sheet, heading, layout, right + 30 * _LETTER_M, top)) - 10 * _LINE_M
    for report in result.reports:
        for route in result.project.design.routes:
            below = _profile(sheet, report, route.id, left, below)
    view_m = max(top - bottom, (right - left) / 2) + 40 * _LINE_M
    sheet.document.set_modelspace_vport(view_m, ((left + right) / 2, (bottom + top) / 2))
    for kind in sorted(sheet.document.entitydb.dxf_types_in_use()):  # else in a set's order
        sheet.document.classes.add_class(kind)
    output = io.StringIO()
    sheet.document.write(output)
    return output.getvalue().encode()


def _draw(sheet: _Sheet, figure: Figure) -> None:
    x, y = figure.vertices.mean(axis=0).round(3).tolist()
    if figure.kind == "structure":
        pen = sheet.pen("structure", figure.status)
        symbol = sheet.space.add_blockref(_BLOCK(sheet.language), (x, y), pen)
        for lines, tag, words in ((1.6, _BLOCK, figure.label), (0.6, _POLE, figure.material)):
            at, pen = (x + _LETTER_M, y + lines * _LINE_M), sheet.pen("structure", height=_LETTER_M)
            symbol.add_attrib(tag(sheet.language), _plain(words), at, pen)
    else:
        sheet.line(figure.kind, figure.vertices, None if figure.kind == "guy" else figure.status)
    if figure.found:
        pen = sheet.pen("found", figure.status)
        sheet.space.add_circle((x, y), 1.2 * _LETTER_M, pen)
        numbers = ", ".join(str(found.number) for found in figure.found)
        sheet.text("found", (x + _LETTER_M, y - 1.3 * _LINE_M), numbers, figure.status)


def _list(sheet: _Sheet, heading: list[str], layout: Layout, x: float, top: float) -> float:
    """The findings by their numbers on the plan. Gives the level at which the list ends."""
    lines = [("notes", words) for words in heading] + [("notes", "")]
    for found in layout.found:
        wrapped = textwrap.wrap(
            found.words(sheet.language), _LETTERS_IN_A_LINE, subsequent_indent="    "
        )
        lines += [("found", words) for words in wrapped]
    for number, (layer, words) in enumerate(lines):
        if words:
            sheet.text(layer, (x, top - number * _LINE_M), words)
    return top - len(lines) * _LINE_M


def _profile(sheet: _Sheet, report: Report, route: str, left: float, top: float) -> float:
    """Gives the level under it at which the next may start."""
    view = side_view(report, RouteWindow(route))
    curves = [line[1] for s in view.spans for line in (s.ground, s.cold, *s.hot, *s.clearances)]
    levels_m = np.concatenate([view.foot_m, view.foot_m + 5, view.top_m, *curves])
    step_m = round_step(max(np.nanmax(levels_m) - np.nanmin(levels_m), 25) / 10)
    low_m, high_m = (np.floor(f(levels_m) / step_m) * step_m for f in (np.nanmin, np.nanmax))
    high_m += step_m

    def placed(along_m: Any, level_m: Any) -> Floats:
        up = top - 3 * _LINE_M - _EXAGGERATION * (high_m - np.asarray(level_m))
        return np.stack(np.broadcast_arrays(left + np.asarray(along_m), up), axis=-1)

    title = Message("drawings.profile", route=route, pack=report.pack.id, times=_EXAGGERATION)
    structures = [report.project.design.structures[row] for row in view.structures]
    is_level = all(structure.ground_m is None for structure in structures)
    sheet.text(
        "axes",
        (left, top),
        (title + Message("drawings.level") if is_level else title)(sheet.language),
    )
    for number, (layer, words) in enumerate(_LEGEND.items()):
        sheet.text(layer, (left + 30 * _LETTER_M * number, top - _LINE_M), words(sheet.language))
    for level_m in np.arange(low_m, high_m + step_m / 2, step_m):
        sheet.line("axes", placed(view.at_m[[0, -1]], level_m))
        sheet.text("axes", placed(-7 * _LETTER_M, level_m), f"{level_m:g}")
    sheet.line("ground", placed(*np.hstack([span.ground for span in view.spans])))
    for span in view.spans:
        for layer, lines in (
            ("hot", span.hot),
            ("cold", [span.cold]),
            ("clearance", span.clearances),
        ):
            for line in lines:
                sheet.line(layer, placed(*line))
        for kind, (along_m, ground_m), height_m in span.crossings:
            outline = placed(along_m, ground_m), placed(along_m, ground_m + np.nan_to_num(height_m))
            sheet.line("crossings", np.vstack([outline[0], outline[1][::-1], outline[0][:1]]))
            sheet.text(
                "crossings", outline[0][0] - (0, _LINE_M), keyword_name(kind)(sheet.language)
            )
    for structure, at_m, *ends_m in zip(
        structures, view.at_m, view.foot_m, view.top_m, strict=True
    ):
        sheet.line("poles", placed(at_m, ends_m))
        sheet.text(
            "poles", placed(at_m, np.nanmax(ends_m)) + np.array([0, _LETTER_M]), structure.id
        )
        sheet.text("axes", placed(at_m, low_m) - (0, _LINE_M), f"{at_m:.1f}")
    return float(placed(0, low_m)[1] - 6 * _LINE_M)


def _plain(words: str) -> str:
    """A space breaks up what CAD programs would run: `%%`, `%<`, `^` and `\\U+` open codes."""
    return _OPENS_A_CODE.sub(r"\g<0> ", printable(words))
