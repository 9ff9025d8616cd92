"""A sketch is one structure under review, with the spans that leave it.

The search for unsafe passes draws sketches (`draws.py`), has Apoyo check them (`search.py`), and
tries those that pass by statics of its own (`oracle.py`). This module writes them as a design.
"""

import math
from dataclasses import dataclass

APART_M = 2000


# A designer's own assemblies for three poles, with each phase dead-ended on a pole's axis.
_TRIPLE = {
    "frame": {"poles": 3, "spacing_m": 3},
    "insulator": "ANSI 57-1",
    "strain_insulator": "ANSI DS-15",
    "crossarm": "double-tube-150x6-6.0",
    "hardware": "bolts-3/4",
    "clamp": "dead-end-70kN",
}
_SHIELD = {
    "role": "shield",
    "below_top_m": 0.1,
    "conductor": "EHS 1/4",
    "stringing": {"daily_percent": 10},
    "insulator": "wire-clamp",
    "strain_insulator": "wire-clamp",
}


def _shielded_triple(phases_below_top_m):
    phases = [{"below_top_m": phases_below_top_m, "offset_m": side_m} for side_m in (-3, 0, 3)]
    shields = [_SHIELD | {"offset_m": side_m} for side_m in (-3, 3)]
    return _TRIPLE | {"wires": phases + shields}


OWN_ASSEMBLIES = {"triple-high": _shielded_triple(1.8), "triple-low": _shielded_triple(2.6)}


@dataclass(frozen=True)
class Leg:
    """A span from the structure to a neighbour, whose ground is `rise_m` higher."""

    azimuth_deg: float
    length_m: float
    rise_m: float = 0

    @property
    def chord_m(self):
        return math.hypot(self.length_m, self.rise_m)


@dataclass(frozen=True)
class Circuit:
    """One route over the structure."""

    legs: tuple[Leg, ...]
    """A terminal has one. Any other stop has the one behind and the one ahead."""
    conductor: str
    assembly: str
    far_assembly: str
    daily_percent: float
    voltage_kv: float = 13.2
    is_anchored: bool = False
    lowered_m: float = 0
    is_written: bool = True
    """It is false for a second circuit that the design gives only by its assembly's code."""

    @property
    def holds_pull(self):
        """Whether the wires are dead-ended on the structure."""
        return self.is_anchored or len(self.legs) == 1

    @property
    def rightward(self):
        """The direction of its crossarm in plan, toward the right of the route."""
        forward = heading(self.legs[-1].azimuth_deg)
        if len(self.legs) == 2:
            forward -= heading(self.legs[0].azimuth_deg)
        return forward / abs(forward) * -1j


@dataclass(frozen=True)
class Sketch:
    """A structure, as a design states it, and its circuits. The first circuit sets its axes."""

    kind: str
    structure: dict
    circuits: tuple[Circuit, ...]


def heading(azimuth_deg):
    """Returns a direction in plan, as east + i·north."""
    return complex(math.sin(math.radians(azimuth_deg)), math.cos(math.radians(azimuth_deg)))


def azimuth_deg_of(direction):
    """Returns the azimuth of a direction in plan."""
    return math.degrees(math.atan2(direction.real, direction.imag)) % 360


def design_of(site, sketches):
    """Returns one design with the sketches far apart. Every id starts with its sketch's number."""
    structures = []
    routes = []
    for number, sketch in enumerate(sketches):
        neighbours = _neighbour_ids(number, sketch)
        structures += _structures(number, sketch, neighbours, site["altitude_m"])
        for index, circuit in enumerate(sketch.circuits):
            if circuit.is_written:
                route = _route(circuit, centre_id(number), neighbours)
                routes.append({"id": route_id(number, index)} | route)
    return {
        "format": 1,
        "name": "Generated",
        "site": site,
        "structures": structures,
        "routes": routes,
        "catalog": {"assemblies": OWN_ASSEMBLIES},
    }


def centre_id(number):
    """Returns the id of a sketch's structure under review."""
    return f"{number}C"


def route_id(number, index):
    """Returns the id of one of a sketch's circuits."""
    return f"{number}R{index}"


def _neighbour_ids(number, sketch):
    ids = {}
    for circuit in sketch.circuits:
        for leg in circuit.legs:
            ids.setdefault(leg, f"{number}N{len(ids)}")
    return ids


def _structures(number, sketch, neighbours, ground_m):
    centre = {"id": centre_id(number), "x_m": APART_M * number, "y_m": 0, "ground_m": ground_m}
    structures = [centre | sketch.structure]
    for leg, name in neighbours.items():
        at = APART_M * number + leg.length_m * heading(leg.azimuth_deg)
        place = {"id": name, "x_m": at.real, "y_m": at.imag, "ground_m": ground_m + leg.rise_m}
        structures.append(place | {"pole": sketch.structure["pole"], "review": False})
    return structures


def _route(circuit, centre, neighbours):
    here = {"structure": centre}
    if circuit.is_anchored:
        here["function"] = "anchor"
    ends = []
    for leg in circuit.legs:
        ends.append({"structure": neighbours[leg], "assembly": circuit.far_assembly})
    *back, ahead = ends
    route = {
        "voltage_kv": circuit.voltage_kv,
        "conductor": circuit.conductor,
        "assembly": circuit.assembly,
        "stringing": {"daily_percent": circuit.daily_percent},
        "stops": [*back, here, ahead],
    }
    if circuit.lowered_m:
        route["lowered_m"] = circuit.lowered_m
    return route
