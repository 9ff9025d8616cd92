"""Many tables give the size of each turn and not its side. Their coordinates tell the side."""

import cmath
import math

from checker.common.language import Text
from checker.readers.remarks import Remarks
from checker.readers.traced import Node

_SIGNED = Text(
    "los ángulos no traen signo: el lado de cada giro se tomó de las coordenadas",
    "the angles carry no sign: the side of each turn was taken from the coordinates",
)


def sign_deflections(design: Node, remarks: Remarks) -> None:
    routes = [route.branches("stops") for route in design.branches("routes")]
    if any(_deflection_deg(stop) < 0 for stops in routes for stop in stops):
        return
    points = {
        structure["id"]: complex(structure["x_m"], structure["y_m"])
        for structure in design.branches("structures")
        if all(isinstance(structure.get(key), float) for key in ("x_m", "y_m"))
    }
    turned = []
    for stops in routes:
        path = [points.get(stop["structure"], complex(math.nan)) for stop in stops]
        for stop, behind, here, ahead in zip(stops[1:], path, path[1:], path[2:], strict=False):
            is_left = cmath.phase((ahead - here) * (here - behind).conjugate()) > 0
            if is_left and _deflection_deg(stop):
                stop["deflection_deg"] *= -1
                turned.append(stop)
    if turned:
        remarks.note(turned[0].place("deflection_deg"), _SIGNED)


def _deflection_deg(stop: Node) -> float:
    angle = stop.get("deflection_deg")
    return angle if isinstance(angle, float) else 0.0
