"""The oracle's own reading of the catalog files: which wires a circuit has, and where they hang."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import yaml

from tests.rules.sketches import OWN_ASSEMBLIES
from tests.support.lines import ROOT

DAN_PER_KG = 0.980665
SPACER_KG_PER_M = 1 / 9

SPACER_CABLES = {
    "SM13.2-3x1/0ACSR / Al7N8": ("Covered 1/0 15 kV", "Alumoweld 7 No. 8"),
    "SM34.5-3x63AAAC / Al7N8": ("Covered Azusa 35 kV", "Alumoweld 7 No. 8"),
    "Covered 2 15 kV": ("Covered 2 15 kV", "EHS 3/8"),
    "Covered 4/0 15 kV": ("Covered 4/0 15 kV", "EHS 3/8"),
}
"""The phase and the messenger that each name stands for, on a compact assembly."""


def _read(section, *files):
    items = {}
    for file in files:
        text = (ROOT / f"catalogs/{file}.yaml").read_bytes()
        items |= yaml.load(text, yaml.CSafeLoader)[section]
    return items


POLES = _read("poles", "concrete-poles", "steel-poles", "fibreglass-poles")
CONDUCTORS = _read("conductors", "conductors", "cables", "strands")
INSULATORS = _read("insulators", "insulators")
CROSSARMS = _read("crossarms", "crossarms")
EQUIPMENT = _read("equipment", "equipment")
ASSEMBLIES = _read("assemblies", "assemblies") | OWN_ASSEMBLIES
ELECTROHUILA_CODES = _read("codes", "codes/electrohuila")


@dataclass(frozen=True)
class Cable:
    """A conductor as strung. A spacer cable is its messenger, with all that hangs from it."""

    weight_dan_per_m: float
    width_m: float
    stiffness_dan: float
    expansion_per_c: float
    strength_dan: float
    daily_dan: float
    creeps: bool
    carries_current: bool


@dataclass(frozen=True)
class Wire:
    """One cable at one end of a span. A suspension string is placed by its upper end."""

    cable: Cable
    offset_m: float
    below_top_m: float
    string_m: float
    insulators_dan: float
    is_phase: bool
    is_bare: bool


@cache
def assembly_named(name, voltage_kv):
    """Returns an assembly's fields. A code that gives only a function has the usual geometry."""
    if name in ASSEMBLIES:
        return ASSEMBLIES[name]
    for drawing in ELECTROHUILA_CODES.get(name, ()):
        if drawing["voltage_kv"] == voltage_kv:
            return ASSEMBLIES[drawing["like"]] | drawing
    usual = "compact" if name.startswith(("MTF6", "MTF7")) else "flat"
    if voltage_kv == 34.5:
        usual += "-34.5"
    return ASSEMBLIES[usual]


def frame_of(structure, line):
    """Returns the frame that a structure states, or else the one that its assembly implies."""
    implied = assembly_named(line.assembly, line.voltage_kv).get("frame", {})
    return {"poles": 1, "spacing_m": 0} | implied | structure.get("frame", {})


def crossarm_of(circuit):
    """Returns the crossarm that holds a circuit's phases, or None if they are on the poles."""
    assembly = assembly_named(circuit.assembly, circuit.voltage_kv)
    name = assembly.get("crossarm")
    if circuit.holds_pull:
        name = assembly.get("strain_crossarm", name)
    return CROSSARMS.get(name)


def near_wires(circuit):
    """Returns a circuit's wires on the structure under review."""
    return _wires(circuit, circuit.assembly, circuit.holds_pull)


def far_wires(circuit):
    """Returns the same wires, in the same order, where a neighbour dead-ends them."""
    return _wires(circuit, circuit.far_assembly, is_dead_end=True)


@cache
def _wires(circuit, assembly_name, is_dead_end):
    assembly = assembly_named(assembly_name, circuit.voltage_kv)
    places = assembly["wires"]
    if assembly.get("compact"):
        places = places[:1]  # The messenger comes first, and it bears the phases.
    return tuple(_wire(circuit, assembly, place, is_dead_end) for place in places)


def _wire(circuit, assembly, place, is_dead_end):
    key = "strain_insulator" if is_dead_end else "insulator"
    insulator = INSULATORS[place.get(key, assembly[key])]
    count = len(circuit.legs) if is_dead_end else 1
    below_top_m = place["below_top_m"] + circuit.lowered_m
    string_m = 0
    if insulator["kind"] == "suspension":
        string_m = insulator["length_mm"] / 1000
    if not assembly.get("crossarm"):
        # With no crossarm, the line's angle holds the string out level from the pole.
        below_top_m += string_m
        string_m = 0

    is_phase = place.get("role", "phase") == "phase"
    if assembly.get("compact"):
        cable = _spacer_cable(circuit)
        is_bare = False
    else:
        conductor = CONDUCTORS[place.get("conductor", circuit.conductor)]
        percent = place.get("stringing", {}).get("daily_percent", circuit.daily_percent)
        cable = _cable(conductor, percent, carries_current=is_phase)
        is_bare = "covering" not in conductor
    insulators_dan = count * insulator["mass_kg"] * DAN_PER_KG
    offset_m = place.get("offset_m", 0)
    return Wire(cable, offset_m, below_top_m, string_m, insulators_dan, is_phase, is_bare)


def _spacer_cable(circuit):
    phase, messenger = (CONDUCTORS[name] for name in SPACER_CABLES[circuit.conductor])
    whole = {
        "mass_kg_km": messenger["mass_kg_km"] + 3 * phase["mass_kg_km"] + 1000 * SPACER_KG_PER_M,
        "diameter_mm": messenger["diameter_mm"] + 3 * phase["diameter_mm"],
    }
    return _cable(messenger | whole, circuit.daily_percent, carries_current=False)


def _cable(conductor, daily_percent, carries_current):
    return Cable(
        weight_dan_per_m=conductor["mass_kg_km"] * DAN_PER_KG / 1000,
        width_m=conductor["diameter_mm"] / 1000,
        stiffness_dan=stiffness_dan_of(conductor),
        expansion_per_c=float(conductor["expansion_per_c"]),
        strength_dan=conductor["strength_dan"],
        daily_dan=daily_percent / 100 * conductor["strength_dan"],
        creeps=conductor["family"] != "steel",
        carries_current=carries_current,
    )


def stiffness_dan_of(conductor):
    """Returns a conductor's modulus times its area."""
    return 100 * conductor["modulus_gpa"] * conductor["area_mm2"]


def buried_m_of(pole):
    """Returns the usual embedment of a pole."""
    return 0.1 * pole["length_m"] + 0.6


def free_height_m_of(pole):
    """Returns the height of a pole's top over the ground."""
    return pole["length_m"] - buried_m_of(pole)


def diameter_m_of(pole, height_m):
    """Returns a pole's diameter at a height over the ground. Above the top it is the top's."""
    below_top_m = np.maximum(free_height_m_of(pole) - height_m, 0)
    taper_cm_per_m = (pole["butt_cm"] - pole["top_cm"]) / pole["length_m"]
    return (pole["top_cm"] + taper_cm_per_m * below_top_m) / 100
