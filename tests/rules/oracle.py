"""How near a sketch comes to each way of failing, under the real loads of its intact line.

A use is a load over the load at which the thing would happen, with no safety factor, so 1 is
failure. The oracle shares no code with the product.
"""

import math
from dataclasses import dataclass

import numpy as np

from tests.rules.materials import CONDUCTORS, DAN_PER_KG, buried_m_of, diameter_m_of
from tests.rules.sketches import heading
from tests.rules.statics import Structure, inertia_m4_of, material_of
from tests.rules.wires import (
    ground_use,
    hang_wires,
    least_gap_m,
    rising_winds,
    string_lift_use,
    string_swing_use,
    wire_use,
)

TOUCHING_M = 0.05
ONE_ANCHOR_WITHIN_M = 0.5

BLOCK_UPLIFT_KGF = {
    "hard": {1.5: 1104, 1.8: 1622, 2.0: 2043, 2.5: 3395},
    "medium": {1.5: 947, 1.8: 1392, 2.0: 1752, 2.5: 2912},
    "soft": {1.5: 791, 1.8: 1161, 2.0: 1462, 2.5: 2427},
}
"""What EPM's anchor block holds on each rod, from NC-RA6-001, Table 15."""

FRICTION_DAN_M2 = {"soft": 500, "medium": 1200, "hard": 2400}
"""The backfill's grip on a pole. No norm gives it, so these are the figures that Apoyo assumes."""


@dataclass(frozen=True)
class Soils:
    """An operator's figures for each class of soil."""

    coefficient_dan_m3: dict
    standard_anchor_dan: dict | None = None
    """What the operator's own anchor holds, if it does not use EPM's block."""


EPM_SOILS = Soils({"soft": 5e6 * DAN_PER_KG, "medium": 1e7 * DAN_PER_KG, "hard": 15e6 * DAN_PER_KG})
AFINIA_SOILS = Soils(
    {"soft": 8e6, "medium": 12e6, "hard": 16e6}, {"soft": 4770, "medium": 8975, "hard": 8975}
)


def greatest_uses(sketch, weather, soils=EPM_SOILS):
    """Returns the use of each way in which a sketch can fail, in its worst weather."""
    wires = hang_wires(sketch, weather)
    uses = _wire_uses(sketch, wires)
    gap_m = least_gap_m(sketch, hang_wires(sketch, weather, rising_winds(sketch)))
    uses["wires touch"] = TOUCHING_M / max(gap_m, 1e-3)
    structure = Structure(sketch)
    loads = structure.loads(wires, weather)
    response = structure.respond(loads)
    if response is None:
        return uses | {"buckling": math.inf}

    uses["torsion"] = _torsion_use(structure.pole, loads)
    uses["bending"] = (np.abs(response.moments_dan_m) / _breaking_dan_m(structure)).max()
    uses["overturning"] = _overturning_use(structure, response, soils)
    uses["pole lifted"] = _pole_lift_use(structure, response)
    if structure.guys:
        uses["guy"] = _guy_use(structure, response)
        uses["anchor"] = _anchor_use(structure, response, soils)
    if structure.braces:
        uses["brace"] = _brace_use(structure, response)
    return uses


def _wire_uses(sketch, wires):
    uses = {
        "wire": max(wire_use(wire) for wire in wires),
        "ground touched": max(ground_use(sketch, wire) for wire in wires),
    }
    strings = [wire for wire in wires if wire.near.string_m]
    if strings:
        uses["string lifted"] = max(string_lift_use(wire) for wire in strings)
        uses["pole touched"] = max(string_swing_use(sketch, wire) for wire in strings)
    return uses


def _torsion_use(pole, loads):
    """A pole with no rating in torsion is taken to hold its breaking load on half a metre."""
    breaking_dan_m = pole.get("torsion_dan_m", 0.5 * pole["breaking_dan"])
    return np.abs(loads.torque_dan_m.sum(axis=-1)).max() / breaking_dan_m


def _breaking_dan_m(structure):
    """Returns the moment that breaks the pole at each cut, never less than its test proves."""
    pole = structure.pole
    diameters_m = diameter_m_of(pole, structure.cuts_m)
    proved_dan_m = pole["breaking_dan"] * (structure.top_m - 0.2 - structure.cuts_m)
    taper = diameters_m / diameters_m[-1]
    if material_of(pole) == "steel":
        modulus_m3 = inertia_m4_of(pole, structure.cuts_m) / (diameters_m / 2)
        section_dan_m = 1e5 * pole["yield_mpa"] * modulus_m3
    elif material_of(pole) == "fibreglass":
        section_dan_m = proved_dan_m[-1] * taper**2
    else:
        section_dan_m = proved_dan_m[-1] * taper
    return np.maximum(proved_dan_m, section_dan_m)


def _overturning_use(structure, response, soils):
    """By Sulzberger's method, a pole turns about a point two thirds of the way down its hole."""
    buried_m = buried_m_of(structure.pole)
    coefficient_dan_m3 = soils.coefficient_dan_m3[structure.sketch.structure["soil"]]
    holding_dan_m = structure.pole["butt_cm"] / 100 * buried_m**3 / 52.8 * coefficient_dan_m3 / 100
    turning_dan_m = response.moments_dan_m[..., -1] + response.shear_dan * 2 * buried_m / 3
    return np.abs(turning_dan_m).max() / holding_dan_m


def _pole_lift_use(structure, response):
    """Returns the net lift on a pole, over its own weight and the soil's friction."""
    pole = structure.pole
    weight_dan = pole["mass_kg"] * DAN_PER_KG
    lift_dan = structure.shaft_weights_dan().sum() - response.compression_dan.min()
    skin_m2 = math.pi * pole["butt_cm"] / 100 * buried_m_of(pole)
    friction_dan = FRICTION_DAN_M2[structure.sketch.structure["soil"]] * skin_m2
    return lift_dan / (weight_dan + friction_dan)


def _guy_use(structure, response):
    strengths_dan = [CONDUCTORS[bar.guy["cable"]]["strength_dan"] for bar in structure.guys]
    return (response.tensions_dan[:, : len(structure.guys)] / strengths_dan).max()


def _anchor_use(structure, response, soils):
    """Guys that reach the ground together pull on one anchor."""
    feet_m = np.array([_foot_m(structure, bar) for bar in structure.guys])
    shares_anchor = np.abs(feet_m[:, None] - feet_m) < ONE_ANCHOR_WITHIN_M
    soil = structure.sketch.structure["soil"]
    holding_dan = [_holding_dan(bar.guy, soil, soils) for bar in structure.guys]
    pulls_dan = response.tensions_dan[:, : len(structure.guys)] @ shares_anchor
    return (pulls_dan / holding_dan).max()


def _foot_m(structure, bar):
    height_m = structure.top_m - bar.guy["below_top_m"]
    lead_m = height_m / math.tan(math.radians(bar.guy["angle_deg"]))
    pole_m = structure.offsets_m[bar.pole] * structure.rightward
    return pole_m + lead_m * heading(bar.guy["azimuth_deg"])


def _holding_dan(guy, soil, soils):
    """Returns the tension in a guy that pulls its anchor out."""
    if "anchor_capacity_dan" in guy:
        return guy["anchor_capacity_dan"]
    if soils.standard_anchor_dan:
        return soils.standard_anchor_dan[soil]
    uplift_dan = BLOCK_UPLIFT_KGF[soil][guy["rod_m"]] * DAN_PER_KG
    return uplift_dan / math.sin(math.radians(guy["angle_deg"]))


def _brace_use(structure, response):
    """A brace is rated by the vertical force that its two diagonals hand from pole to pole."""
    first = len(structure.guys)
    diagonals_dan = response.tensions_dan[:, first : first + len(structure.braces)]
    handed_dan = (diagonals_dan[:, ::2] - diagonals_dan[:, 1::2]) / math.sqrt(2)
    return np.abs(handed_dan).max() / structure.frame["brace_strength_dan"]
