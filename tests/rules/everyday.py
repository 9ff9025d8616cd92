"""What operators build every day, drawn with a seed."""

import random

from tests.rules.sketches import heading

GUY = {"cable": "EHS 3/8", "angle_deg": 50, "rod_m": 2.0, "insulator_height_m": 2.6, "guard": True}
WEATHER = {"minimum": 12, "coincident": 16, "mean": 21, "conductor_max": 50}


def _design(area, draw, poles, spans_m, turns_deg, circuits, guys_m):
    """A line between two guyed terminals, with a guy on the bisector of each angle."""
    structures, at, bearing_deg = [], 0j, 0.0
    for number, pole in enumerate(poles):
        turn_deg = turns_deg.get(number, 0)
        outward_deg = (
            180 if number == 0
            else bearing_deg if number == len(spans_m)
            else bearing_deg + turn_deg / 2 - 90 if turn_deg
            else None
        )  # fmt: skip
        structure = {"id": f"P{number}", "pole": pole, "x_m": at.real, "y_m": at.imag}
        structure["earthed"] = True
        if outward_deg is not None:
            aim = GUY | {"azimuth_deg": outward_deg % 360}
            structure["guys"] = [aim | {"below_top_m": depth_m} for depth_m in guys_m]
        structures.append(structure)
        bearing_deg += turn_deg
        at += [*spans_m, 0][number] * heading(bearing_deg)
    stops = [structure["id"] for structure in structures]
    routes = [
        {"id": f"R{number}", "voltage_kv": kv, "conductor": conductor, "assembly": assembly}
        | {"stringing": {"daily_percent": percent}, "stops": stops}
        for number, (kv, conductor, assembly, percent) in enumerate(circuits)
    ]
    site = {
        "altitude_m": draw.choice([300, 1500, 2600]),
        "area": area,
        "wind_region": draw.randint(1, 3),
        "soil": draw.choice(["medium", "hard"]),
        "temperature_c": WEATHER,
    }
    design = {"format": 1, "name": "Everyday", "site": site}
    return design | {"structures": structures, "routes": routes}


def street(seed):
    """13.2 kV on 12x510 and 12x750, over a twisted underbuild, with a transformer."""
    draw = random.Random(seed)
    poles = ["12x750", "12x510", "12x750", "12x510", "12x750", "12x510", "12x750"]
    circuits = [
        (13.2, draw.choice(["Sparrow", "Raven"]), "flat", draw.uniform(4, 6)),
        (0.208, draw.choice(["Quadruplex 2", "Triplex 1/0"]), "twisted-underbuild", 7),
    ]
    spans_m = [draw.uniform(28, 42) for _ in poles[1:]]
    design = _design("urban", draw, poles, spans_m, {4: draw.uniform(8, 25)}, circuits, [0.4, 2.8])
    item = draw.choice(["transformer-1ph-25", "transformer-1ph-50", "transformer-3ph-45"])
    design["structures"][2]["equipment"] = [{"item": item, "below_top_m": 2.0, "azimuth_deg": 0}]
    return design


def low_voltage(seed):
    """An open rack or a twisted cable on 8 m poles."""
    draw = random.Random(seed)
    poles = ["8x750", "8x510", "8x510", "8x750", "8x510", "8x750"]
    conductor, assembly = draw.choice([("Sparrow", "rack-3-wire"), ("Quadruplex 2", "twisted")])
    spans_m = [draw.uniform(22, 32) for _ in poles[1:]]
    circuits = [(0.208, conductor, assembly, draw.uniform(6, 8))]
    return _design("urban", draw, poles, spans_m, {3: draw.uniform(8, 25)}, circuits, [0.4])


def rural(seed):
    """Two phases over hollows, on spans of 100 to 300 m."""
    draw = random.Random(seed)
    poles = ["12x1050", "12x750", "12x1050", "12x750", "12x1050"]
    spans_m = [draw.uniform(100, 300) for _ in poles[1:]]
    circuits = [(13.2, draw.choice(["Sparrow", "Raven"]), "two-phase", draw.uniform(11, 13.5))]
    design = _design("rural", draw, poles, spans_m, {2: draw.uniform(8, 25)}, circuits, [0.3, 0.6])
    for structure in design["structures"]:
        structure["ground_m"] = design["site"]["altitude_m"]
        for guy, angle_deg in zip(structure.get("guys", ()), (50, 56), strict=False):
            guy["angle_deg"] = angle_deg
    (route,) = design["routes"]
    floor_m = design["site"]["altitude_m"]
    route["stops"] = [
        {"structure": f"P{number}", "profile": [{"at_m": m / 2, "ground_m": floor_m - m / 12}]}
        for number, m in enumerate(spans_m)
    ] + route["stops"][-1:]
    return design
