"""Load cases as problems for the pole solver. A frame's poles are consecutive cases."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.network.table import Flags, Floats, Rows, owned_rows
from checker.physics import pole
from checker.sheet.column import Column
from checker.sheet.sheet import Sheet

# What a load puts on the axis: a height, two forces, a weight and its two moments.
_ON_THE_AXIS = (
    "height_m",
    "landed_x_dan if by_pole else x_dan",
    "pole_y_dan if by_pole else y_dan",
    "pole_vertical_dan if by_pole else vertical_dan",
    "0 if by_pole else moment_x_dan_m",
    "pole_moment_y_dan_m if by_pole else moment_y_dan_m",
)
_AT_THE_TOP = (
    "structure.free_height_m",
    "0",
    "0",
    "head_weight_dan",
    "unplaced_moment_x_dan_m",
    "unplaced_moment_y_dan_m",
)


class Problems(NamedTuple):
    shafts: pole.Shafts
    loads: pole.PointLoads
    guys: pole.Guys
    links: pole.Links


def problems(sheet: Sheet, cases: Rows) -> Problems:
    """`cases` must hold whole frames."""
    return Problems(
        _shafts(sheet, cases), _loads(sheet, cases), guys_of(sheet, cases), links_of(sheet, cases)
    )


def whole_frames(sheet: Sheet, wanted: Flags) -> Rows:
    """The wanted cases, with those of the other poles of their frames."""
    first = sheet.rows("case", "first_pole")
    return np.flatnonzero(np.bincount(first[wanted], minlength=len(first))[first])


def of_cases(sheet: Sheet, subject: str, cases: Rows) -> tuple[Rows, Rows]:
    """The rows that belong to each case: (place among the cases, row of the subject)."""
    return owned_rows(sheet.rows(subject, "case"), sheet.table("case").size, cases)


def on_rows(sheet: Sheet, subject: str, rows: Rows, values: Floats) -> Column:
    """A solver's answers on the rows that it solved, and NaN on the others."""
    spread = np.full(sheet.table(subject).size, np.nan)
    spread[rows] = values
    return Column(spread)


def guys_of(sheet: Sheet, cases: Rows) -> pole.Guys:
    shaft, guy_load = of_cases(sheet, "guy_load", cases)
    guy = sheet.rows("guy_load", "guy")[guy_load]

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


def links_of(sheet: Sheet, cases: Rows) -> pole.Links:
    """The crossarms and the brace between each pole of a frame and the next."""
    left = np.flatnonzero(np.diff(sheet.rows("case", "first_pole")[cases]) == 0)
    if not len(left):
        return pole.NO_LINKS
    owner, near_m, far_m = sheet.once(_links_of_a_bay)
    structure = sheet.rows("case", "structure")[cases[left]]
    bay, link = owned_rows(owner, sheet.table("structure").size, structure)
    spacing_m, rigidity_dan = (
        sheet.numbers("structure", name)[structure[bay]]
        for name in ("frame_spacing_m", "link_rigidity_dan")
    )
    return pole.Links(left[bay], near_m[link], far_m[link], spacing_m, rigidity_dan)


def _links_of_a_bay(sheet: Sheet) -> tuple[Rows, Floats, Floats]:
    """Each link's structure, and the heights of its ends. A frame has at least one crossarm."""
    framed = np.flatnonzero(sheet.flags("structure", "by_pole"))
    on_arm = sheet.flags("attachment", "structure.by_pole and has(arm)")
    arm_m = sheet.numbers("attachment", "min(height_m, structure.free_height_m)")
    levels = np.vstack(
        [
            np.column_stack([sheet.rows("attachment", "structure"), arm_m])[on_arm],
            np.column_stack([framed, sheet.numbers("structure", "top_crossarm_m")[framed]]),
        ]
    )
    armed, level_m = np.unique(levels, axis=0).T
    braced = framed[sheet.flags("structure", "braced")[framed]]
    top_m, foot_m = (
        sheet.numbers("structure", f"brace_{end}_m")[braced] for end in ("top", "foot")
    )
    return (
        np.concatenate([armed.astype(np.intp), braced, braced]),
        np.concatenate([level_m, top_m, foot_m]),
        np.concatenate([level_m, foot_m, top_m]),
    )


def _shafts(sheet: Sheet, cases: Rows) -> pole.Shafts:
    def of_case(formula: str) -> Floats:
        return sheet.numbers("case", formula)[cases]

    def of_structure(formula: str) -> Floats:
        return sheet.numbers("structure", formula)[structure]

    structure = sheet.rows("case", "structure")[cases]
    return pole.Shafts(
        height_m=of_structure("free_height_m"),
        ground_diameter_m=of_structure("ground_diameter_cm / 100"),
        top_diameter_m=of_structure("pole.top_cm / 100"),
        wall_m=of_structure("pole.wall_m"),
        modulus_dan_m2=of_structure("pole.modulus_gpa * 1e8"),
        weight_dan=of_case("hypothesis.vertical_factor") * of_structure("shaft_weight_dan"),
        wind_x_dan=of_case("pole_wind_dan * wind_x if windy else 0"),
        wind_y_dan=of_case("pole_wind_dan * wind_y if windy else 0"),
        wind_height_m=of_structure("centroid_m"),
    )


def _loads(sheet: Sheet, cases: Rows) -> pole.PointLoads:
    sources: list[list[NDArray[Any]]] = [
        [np.arange(len(cases)), *(sheet.numbers("case", f)[cases] for f in _AT_THE_TOP)]
    ]
    for subject in "load", "fitting_load":
        shaft, row = of_cases(sheet, subject, cases)
        if len(row):
            sources.append([shaft, *(sheet.numbers(subject, f)[row] for f in _ON_THE_AXIS)])
    shaft, *columns = map(np.concatenate, zip(*sources, strict=True))
    order = np.argsort(shaft, kind="stable")
    return pole.PointLoads(shaft[order], *(column[order] for column in columns))
