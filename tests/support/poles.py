"""Inputs for the pole solver: single poles written by hand, and seeded random ones."""

from dataclasses import fields

import numpy as np

from checker.physics import pole
from checker.physics.pole import NO_LINKS, Guys, PointLoads, Shafts

_SHAFT = {
    "height_m": 10.0,
    "ground_diameter_m": 0.25,
    "top_diameter_m": 0.25,
    "wall_m": np.inf,
    "modulus_dan_m2": 1.2e9,
    "wind_height_m": 5.0,
}


def solve(shafts, loads, guys, links=NO_LINKS, *, second_order):
    deflected = np.full(len(shafts.height_m), second_order)
    return pole.solve(shafts, loads, guys, links, deflected, np.ones_like(deflected)).final


def buckling_factor(shafts, loads, guys):
    deflected = np.ones(len(shafts.height_m), dtype=bool)
    return pole.solve(shafts, loads, guys, NO_LINKS, deflected, ~deflected).buckling_factor


def table(kind, rows):
    """Columns from rows given as dicts; what a row leaves out is zero."""
    return kind(
        *(
            np.array(
                [row.get(f.name, 0) for row in rows], dtype=int if f.name == "shaft" else float
            )
            for f in fields(kind)
        )
    )


def one_pole(loads=(), guys=(), **shaft):
    """By default a solid prism of 10 m and 0.25 m, with no weight or wind."""
    return table(Shafts, [_SHAFT | shaft]), table(PointLoads, loads), table(Guys, guys)


def ground_guy(height_m, lead_m, bearing_deg, axial_dan=8e5, **rest):
    length_m = np.hypot(height_m, lead_m)
    return {
        "height_m": height_m,
        "bearing_rad": np.radians(bearing_deg),
        "slope_rad": np.arctan2(height_m, lead_m),
        "length_m": length_m,
        "stiffness_dan_m": axial_dan / length_m,
    } | rest


def reference_pole():
    """The guyed pole that PyNiteFEA and OpenSees were both given."""
    return one_pole(
        [{"height_m": 10.2, "x_dan": 1200, "down_dan": 300}],
        [ground_guy(9.18, 5.0, 180, axial_dan=51.1e-6 * 172.4e8)],
        height_m=10.2,
        ground_diameter_m=0.30,
        top_diameter_m=0.15,
    )


def random_poles(guy_counts, seed, loads_each=4):
    """Solid and hollow poles under working loads, some above the top, with ground and span guys."""
    rng = np.random.default_rng(seed)
    uniform, count = rng.uniform, len(guy_counts)
    height_m, top_m = uniform(7, 14, count), uniform(0.15, 0.22, count)
    hollow = rng.random(count) < 0.5
    shafts = Shafts(
        height_m,
        top_m + height_m * uniform(0.008, 0.018, count),
        top_m,
        np.where(hollow, uniform(0.03, 0.07, count), np.inf),
        uniform(1.5e9, 3e9, count),
        uniform(200, 1200, count),
        *uniform(-100, 100, (2, count)),
        height_m * uniform(0.42, 0.55, count),
    )
    on = np.repeat(np.arange(count), loads_each)
    loads = PointLoads(
        on,
        height_m[on] * uniform(0.55, 1.05, len(on)),
        *uniform(-250, 250, (2, len(on))),
        uniform(-30, 250, len(on)),
        *uniform(-80, 80, (2, len(on))),
    )
    on = np.repeat(np.arange(count), guy_counts)
    guy_m = height_m[on] * uniform(0.6, 1, len(on))
    to_ground = rng.random(len(on)) < 0.8
    slope_rad = np.where(to_ground, uniform(0.75, 1.1, len(on)), uniform(-0.05, 0.2, len(on)))
    length_m = np.where(to_ground, guy_m / np.sin(slope_rad), uniform(10, 25, len(on)))
    guys = Guys(
        on,
        guy_m,
        uniform(0, 2 * np.pi, len(on)),
        slope_rad,
        length_m,
        uniform(4e5, 1.2e6, len(on)) / length_m,
        uniform(0, 200, len(on)) * (rng.random(len(on)) < 0.5),
    )
    return shafts, loads, guys


def one_of(problems, index):
    """One problem out of many, as a problem set of its own."""
    shafts, *ragged = problems
    parts = [Shafts(*(column[[index]] for column in vars(shafts).values()))]
    for part in ragged:
        shaft, *columns = (column[part.shaft == index] for column in vars(part).values())
        parts.append(type(part)(shaft - index, *columns))
    return tuple(parts)
