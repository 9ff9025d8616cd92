"""One structure under review, described by lengths that can each be moved by a centimetre.

The line runs north. The structure stands between two neighbours, or ends the line.
"""

import math
from dataclasses import dataclass
from typing import Literal

from tests.support.lines import worked_line

SPAN_M = 60
GUY_LEAD_M = 8
_APART_M = 2000


@dataclass(frozen=True)
class Scene:
    function: Literal["terminal", "anchor"] | None = None
    """With none, the line runs through, and its angle decides."""
    aside_m: float = 0
    """How far east of its neighbours the structure stands."""
    ground_m: float = 0
    """How far above its neighbours it stands."""
    poles: int = 1
    spacing_m: float = 2
    brace_depth_m: float | None = None

    conductor: str = "Raven"
    code: str | None = None
    """A shipped assembly or an operator's code, in place of the three wires below."""
    insulator: str = "ANSI 57-1"
    outer_offset_m: float = 1.1
    outer_depth_m: float = 1
    """The outer two wires mirror each other."""
    wire_offset_m: float = 0.4
    wire_depth_m: float = 0.2
    """The place of the third wire."""
    under_depth_m: float | None = None
    """The depth of a low-voltage cable on the same structures."""
    tap_north_m: float | None = None
    """How far north a tap to the east ends."""

    counted_guys: int = 0
    stated_guys: int = 0
    guy_azimuth_deg: float = 0
    guy_depth_m: float = 1.2
    """The last stated guy's. Any other is 1.2 m under the top."""
    anchor_aside_m: float = 0
    anchor_beyond_m: float = 0
    """How far the last stated guy's anchor is from the others', across and along the guy."""
    guy_form: str = "single"


def design_of(scenes):
    """The scenes far apart on one site. Each id starts with its scene's number and a colon."""
    site = worked_line(wind_speed_ms=28, wind_zone="B", soil="medium")["site"]
    design = {"format": 1, "name": "Scenes", "site": site, "structures": [], "routes": []}
    assemblies = {}
    for number, scene in enumerate(scenes):
        assembly = scene.code
        if assembly is None:
            assembly = f"own-{number}"
            assemblies[assembly] = _own_assembly(scene)
        design["structures"] += _structures(scene, number)
        design["routes"] += _routes(scene, number, assembly)
    return design | {"catalog": {"assemblies": assemblies}}


def _own_assembly(scene):
    return {
        "insulator": scene.insulator,
        "strain_insulator": "ANSI DS-15",
        "crossarm": "double-angle-127x13-3.0",
        "wires": [
            {"below_top_m": scene.outer_depth_m, "offset_m": -scene.outer_offset_m},
            {"below_top_m": scene.wire_depth_m, "offset_m": scene.wire_offset_m},
            {"below_top_m": scene.outer_depth_m, "offset_m": scene.outer_offset_m},
        ],
    }


def _structures(scene, number):
    def standing(name, east_m, north_m, **more):
        place = {"x_m": _APART_M * number + east_m, "y_m": north_m, "ground_m": 0}
        return {"id": f"{number}:{name}", "pole": "12x1050", **place, **more}

    centre = standing("C", scene.aside_m, 0, ground_m=scene.ground_m, guys=_guys(scene))
    if scene.poles > 1:
        centre["frame"] = {"poles": scene.poles, "spacing_m": scene.spacing_m}
    if scene.brace_depth_m is not None:
        centre["frame"] |= {"brace_below_top_m": scene.brace_depth_m, "brace_strength_dan": 5000}

    structures = [standing("S", 0, -SPAN_M, review=False), centre]
    if scene.function != "terminal":
        structures.append(standing("N", 0, SPAN_M, review=False))
    if scene.tap_north_m is not None:
        structures.append(standing("T", SPAN_M / 2, scene.tap_north_m, review=False))
    return structures


def _guys(scene):
    if scene.counted_guys:
        return [{"count": scene.counted_guys}]
    if not scene.stated_guys:
        return []
    others = [_guy(scene, 1.2, 0, 0)] * (scene.stated_guys - 1)
    return [*others, _guy(scene, scene.guy_depth_m, scene.anchor_aside_m, scene.anchor_beyond_m)]


def _guy(scene, depth_m, aside_m, beyond_m):
    height_m = 10.2 - depth_m
    along_m = GUY_LEAD_M + beyond_m
    return {
        "cable": "EHS 3/8",
        "rod_m": 2,
        "form": scene.guy_form,
        "earthed": True,
        "below_top_m": depth_m,
        "angle_deg": math.degrees(math.atan2(height_m, math.hypot(along_m, aside_m))),
        "azimuth_deg": (scene.guy_azimuth_deg + math.degrees(math.atan2(aside_m, along_m))) % 360,
    }


def _routes(scene, number, assembly):
    def route(name, stops, **more):
        strung = {"voltage_kv": 13.2, "conductor": scene.conductor, "assembly": assembly}
        stringing = {"daily_percent": 8}
        return {"id": f"{number}:{name}", **strung, "stringing": stringing, "stops": stops, **more}

    centre = {"structure": f"{number}:C"}
    if scene.function:
        centre["function"] = scene.function
    stops = [f"{number}:S", centre]
    if scene.function != "terminal":
        stops.append(f"{number}:N")

    routes = [route("R", stops)]
    if scene.under_depth_m is not None:
        low = {"voltage_kv": 0.208, "conductor": "Quadruplex 1/0", "assembly": "twisted"}
        routes.append(route("U", stops, **low, lowered_m=scene.under_depth_m - 0.2))
    if scene.tap_north_m is not None:
        tap = {"conductor": "Sparrow", "assembly": "flat-tap", "lowered_m": 1}
        routes.append(route("B", [f"{number}:C", f"{number}:T"], **tap))
    return routes
