"""Seeded ordinary designs: one pole under review, with the spans that leave it."""

import math
import random
from dataclasses import dataclass, field

POLES = ["12x510", "12x750", "12x750", "12x1050", "12x1050", "12x1350", "14x750", "14x1050"]
CONDUCTORS = ["Sparrow", "Sparrow", "Raven", "Raven", "Quail", "Penguin", "Azusa", "Alliance"]
ASSEMBLIES = ["flat", "flat", "flat", "triangle", "vertical", "flag"]
UNDERBUILDS = {"rack-underbuild": "Sparrow", "twisted-underbuild": "Quadruplex 1/0"}
APART_M = 2000


@dataclass(frozen=True)
class Leg:
    """A span from the pole to a neighbour."""

    azimuth_deg: float
    length_m: float
    rise_m: float


@dataclass(frozen=True)
class Circuit:
    legs: tuple[Leg, ...]
    """One at a terminal; else the one behind and the one ahead."""
    voltage_kv: float
    conductor: str
    assembly: str
    far_assembly: str
    daily_percent: float
    anchored: bool = False


@dataclass
class Sketch:
    structure: dict
    circuits: list[Circuit] = field(default_factory=list)


def site(draw):
    minimum = draw.choice([2, 8, 14, 20])
    return {
        "altitude_m": draw.choice([100, 1500, 2600]),
        "area": draw.choice(["urban", "rural"]),
        "wind_region": draw.randint(1, 4),
        "temperature_c": {
            "minimum": minimum,
            "coincident": minimum + 4,
            "mean": minimum + 10,
            "conductor_max": draw.choice([50, 60, 75]),
        },
    }


def sketch(draw, area):
    def leg(azimuth_deg):
        length_m = draw.uniform(25, 60) if area == "urban" else draw.uniform(40, 140)
        return Leg(azimuth_deg % 360, length_m, length_m * draw.uniform(-0.03, 0.03))

    def circuit(legs, assembly, **more):
        far = (
            draw.choice(ASSEMBLIES) if assembly in ASSEMBLIES and draw.random() < 0.3 else assembly
        )
        strung = {"conductor": draw.choice(CONDUCTORS), "voltage_kv": 13.2} | more
        return Circuit(
            legs, assembly=assembly, far_assembly=far, daily_percent=draw.uniform(2.5, 11), **strung
        )

    turn_deg = draw.choice([0, 0, draw.uniform(-15, 15), draw.uniform(-60, 60), None, None])
    legs = (leg(0),) if turn_deg is None else (leg(180), leg(turn_deg))
    anchored = len(legs) == 2 and (abs(turn_deg) > 30 or draw.random() < 0.25)
    circuits = [circuit(legs, draw.choice(ASSEMBLIES), anchored=anchored)]
    if draw.random() < 0.4:
        assembly, conductor = draw.choice(list(UNDERBUILDS.items()))
        low = {"conductor": conductor, "voltage_kv": 0.208, "anchored": anchored}
        circuits.append(circuit(legs, assembly, **low))
    if circuits[0].assembly == "flat" and draw.random() < 0.3:
        circuits.append(circuit((leg(draw.choice([-1, 1]) * draw.uniform(70, 120)),), "flat-tap"))

    structure = {
        "pole": draw.choice(POLES),
        "soil": draw.choice(["soft", "medium", "hard", "hard"]),
    }
    pull = sum(heading(leg.azimuth_deg) for c in circuits for leg in c.legs)
    if abs(pull) > 0.05 and draw.random() < 0.85:
        against_deg = math.degrees(math.atan2(-pull.real, -pull.imag))
        structure["guys"] = [_guy(draw, against_deg) for _ in range(draw.choice([1, 1, 2, 2, 3]))]
    if draw.random() < 0.2:
        item = draw.choice(["transformer-1ph-25", "transformer-3ph-45", "transformer-3ph-75"])
        place = {"below_top_m": 2.0, "offset_m": 0.6, "azimuth_deg": draw.uniform(0, 360)}
        structure["equipment"] = [{"item": item} | place]
    if area == "rural" and draw.random() < 0.3:
        ridge = {"shape": "ridge", "height_m": draw.uniform(20, 100), "half_length_m": 200}
        structure["topography"] = ridge
    return Sketch(structure, circuits)


def _guy(draw, against_deg):
    return {
        "cable": draw.choice(["EHS 1/4", "EHS 3/8", "EHS 3/8"]),
        "below_top_m": draw.choice([0.2, 0.4, 0.4, 0.8, 1.5, 2.8]),
        "angle_deg": draw.choice([45, 50, 60]),
        "azimuth_deg": (against_deg + draw.gauss(0, 8)) % 360,
        "rod_m": draw.choice([1.5, 1.8, 2.0, 2.5]),
        "pretension_dan": draw.choice([0, 0, 200, 600]),
        "earthed": True,
    }


def heading(azimuth_deg):
    """A direction in plan, as east + i·north."""
    return complex(math.sin(math.radians(azimuth_deg)), math.cos(math.radians(azimuth_deg)))


def generated(seed, count):
    """Sketches far apart on one site, and their design. Ids start with the sketch's number."""
    draw = random.Random(seed)
    place = site(draw)
    sketches = [sketch(draw, place["area"]) for _ in range(count)]
    structures, routes = [], []
    for number, each in enumerate(sketches):
        centre = {"id": f"{number}C", "x_m": APART_M * number, "y_m": 0, "ground_m": 100}
        legs = dict.fromkeys(leg for circuit in each.circuits for leg in circuit.legs)
        ends = {leg: f"{number}N{index}" for index, leg in enumerate(legs)}
        structures.append(centre | each.structure)
        for leg, name in ends.items():
            at = APART_M * number + leg.length_m * heading(leg.azimuth_deg)
            end = {"id": name, "x_m": at.real, "y_m": at.imag, "ground_m": 100 + leg.rise_m}
            structures.append(end | {"pole": each.structure["pole"], "review": False})
        for index, circuit in enumerate(each.circuits):
            *back, ahead = (
                {"structure": ends[leg], "assembly": circuit.far_assembly} for leg in circuit.legs
            )
            here = {"structure": centre["id"]} | (
                {"function": "anchor"} if circuit.anchored else {}
            )
            routes.append(
                {
                    "id": f"{number}R{index}",
                    "voltage_kv": circuit.voltage_kv,
                    "conductor": circuit.conductor,
                    "assembly": circuit.assembly,
                    "stringing": {"daily_percent": circuit.daily_percent},
                    "stops": [*back, here, ahead],
                }
            )
    design = {"format": 1, "name": "Generated", "site": place}
    return sketches, design | {"structures": structures, "routes": routes}
