"""Load cases as problems for the pole solver."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.network.table import Floats, Rows, members
from checker.physics import pole
from checker.sheet.sheet import Sheet

_WEIGHT = "hypothesis.vertical_factor"
# What each source puts on the axis: a height, two forces, a weight and its two moments.
_OF_WIRES = (
    "attachment.height_m",
    "x_dan",
    "y_dan",
    "vertical_dan",
    "moment_x_dan_m",
    "moment_y_dan_m",
)
_AT_THE_TOP = (
    "structure.free_height_m",
    "0",
    "0",
    "head_weight_dan",
    "unplaced_moment_x_dan_m",
    "unplaced_moment_y_dan_m",
)
# Of a fitting, each is a quantity of its own times a factor of the case.
_OF_FITTINGS = {
    "stated_load": (
        ("height_m", "1"),
        ("across_dan", "hypothesis.across_factor if stated else 0"),
        ("along_dan", "hypothesis.along_factor if stated else 0"),
        ("vertical_dan", _WEIGHT),
        ("vertical_dan * offset_m", _WEIGHT),
        ("0", "0"),
    ),
    "equipment": (
        ("height_m", "1"),
        ("wind_dan", "other_wind_scale * wind_x if windy else 0"),
        ("wind_dan", "other_wind_scale * wind_y if windy else 0"),
        ("weight_dan", _WEIGHT),
        ("moment_x_dan_m", _WEIGHT),
        ("moment_y_dan_m", _WEIGHT),
    ),
}


def problems(sheet: Sheet, cases: Rows) -> tuple[pole.Shafts, pole.PointLoads, pole.Guys]:
    return _shafts(sheet, cases), _loads(sheet, cases), guys_of(sheet, cases)


def guys_of(sheet: Sheet, cases: Rows) -> pole.Guys:
    shaft, guy = in_each_case(sheet, "guy", cases)

    def of_guys(formula: str) -> Floats:
        return sheet.numbers("guy", formula)[guy]

    return pole.Guys(
        shaft=shaft,
        height_m=of_guys("height_m"),
        bearing_rad=np.radians(of_guys("bearing_deg")),
        slope_rad=np.radians(of_guys("slope_deg")),
        length_m=of_guys("pole_leg_m"),
        stiffness_dan_m=of_guys("stiffness_dan_per_m"),
        pretension_dan=of_guys("pretension_dan"),
    )


def in_each_case(sheet: Sheet, subject: str, cases: Rows) -> tuple[Rows, Rows]:
    """What hangs on each case's structure: (place among the cases, row of the subject)."""
    structure = sheet.rows("case", "structure")[cases]
    return members(sheet.rows(subject, "structure"), sheet.table("structure").size, structure)


def _shafts(sheet: Sheet, cases: Rows) -> pole.Shafts:
    def of_cases(formula: str) -> Floats:
        return sheet.numbers("case", formula)[cases]

    return pole.Shafts(
        height_m=of_cases("structure.free_height_m"),
        ground_diameter_m=of_cases("structure.ground_diameter_cm") / 100,
        top_diameter_m=of_cases("structure.pole.top_cm") / 100,
        wall_m=of_cases("structure.pole.wall_m"),
        modulus_dan_m2=of_cases("structure.pole.modulus_gpa") * 1e8,
        weight_dan=of_cases(f"{_WEIGHT} * structure.shaft_weight_dan"),
        wind_x_dan=of_cases("pole_wind_dan * wind_x if windy else 0"),
        wind_y_dan=of_cases("pole_wind_dan * wind_y if windy else 0"),
        wind_height_m=of_cases("structure.centroid_m"),
    )


def _loads(sheet: Sheet, cases: Rows) -> pole.PointLoads:
    shaft, load = members(sheet.rows("load", "case"), sheet.table("case").size, cases)
    sources: list[list[NDArray[Any]]] = [
        [shaft, *(sheet.numbers("load", formula)[load] for formula in _OF_WIRES)],
        [np.arange(len(cases)), *(sheet.numbers("case", f)[cases] for f in _AT_THE_TOP)],
    ]
    for subject, pairs in _OF_FITTINGS.items():
        shaft, row = in_each_case(sheet, subject, cases)
        if len(row):
            case = cases[shaft]
            parts = (
                (sheet.numbers(subject, a)[row], sheet.numbers("case", b)[case]) for a, b in pairs
            )
            # A case with no wind does not need the wind that the design lacks.
            sources.append(
                [shaft, *(np.where(factor == 0, 0, own * factor) for own, factor in parts)]
            )
    shaft, *columns = map(np.concatenate, zip(*sources, strict=True))
    order = np.argsort(shaft, kind="stable")
    return pole.PointLoads(shaft[order], *(column[order] for column in columns))
