"""A first draft of a line, of any size: no guys, poles picked by chance, and so many failures."""

import math
import random

POLES = ["12x510", "12x750", "12x1050", "12x1350", "14x750", "14x1050", "14x1350"]


def rough_line(pole_count):
    chance = random.Random(pole_count)
    east_m, north_m, ground_m, bearing_deg = 0.0, 0.0, 1200.0, 90.0
    structures, stops = [], []
    for number in range(pole_count):
        name = f"P{number}"
        pole = chance.choice(POLES)
        structures.append(
            {"id": name, "pole": pole, "x_m": east_m, "y_m": north_m, "ground_m": ground_m}
        )
        is_anchor = 0 < number < pole_count - 1 and chance.random() < 0.3
        stops.append({"structure": name, "function": "anchor"} if is_anchor else name)
        turn_deg = chance.choice([0, 3, 15, 30] if is_anchor else [0, 0, 4, 8])
        bearing_deg += turn_deg if bearing_deg < 90 else -turn_deg
        span_m = chance.uniform(40, 125)
        east_m += span_m * math.sin(math.radians(bearing_deg))
        north_m += span_m * math.cos(math.radians(bearing_deg))
        ground_m += chance.uniform(-3, 3)
    temperatures = {"minimum": 9, "coincident": 14, "mean": 20, "conductor_max": 75}
    return {
        "format": 1,
        "name": "Rough line",
        "site": {
            "altitude_m": 1200,
            "area": "rural",
            "wind_region": 5,
            "soil": "soft",
            "temperature_c": temperatures,
        },
        "structures": structures,
        "routes": [
            {
                "id": "R1",
                "voltage_kv": 13.2,
                "conductor": "Linnet",
                "assembly": "flat",
                "stringing": {"daily_percent": 8},
                "stops": stops,
            }
        ],
    }
