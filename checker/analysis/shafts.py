"""Turns the sheet's load cases into the input of the pole solver, `checker.physics.pole`.

The solver calls one pole under one load case a shaft. Shaft number n is the nth of the cases that
are passed in, and the poles of a frame are consecutive cases.
"""

from typing import NamedTuple

import numpy as np

from checker.network.table import Flags, Floats, Rows, owned_rows
from checker.physics import pole
from checker.sheet.column import Column
from checker.sheet.sheet import Sheet

# For each column of the solver's point loads, its formula on the sheet.
_LOAD_ON_THE_AXIS = {
    "height_m": "height_m",
    "x_dan": "landed_x_dan if by_pole else x_dan",
    "y_dan": "pole_y_dan if by_pole else y_dan",
    "down_dan": "pole_vertical_dan if by_pole else vertical_dan",
    "moment_x_dan_m": "pole_weight_moment_x_dan_m if by_pole else moment_x_dan_m",
    "moment_y_dan_m": "pole_moment_y_dan_m if by_pole else moment_y_dan_m",
}
# The same for what is taken at the top: crossarms, a worker, and equipment with no azimuth.
_LOAD_AT_THE_TOP = {
    "height_m": "structure.free_height_m",
    "x_dan": "0",
    "y_dan": "0",
    "down_dan": "head_weight_dan",
    "moment_x_dan_m": "unplaced_moment_x_dan_m",
    "moment_y_dan_m": "unplaced_moment_y_dan_m",
}


class SolverInput(NamedTuple):
    """The first four arguments of `pole.solve`."""

    shafts: pole.Shafts
    loads: pole.PointLoads
    guys: pole.Guys
    links: pole.Links


class _BayLinks(NamedTuple):
    """The crossarms and braces between two neighbouring poles, for every frame."""

    structure: Rows
    near_height_m: Floats
    far_height_m: Floats


def solver_input(sheet: Sheet, cases: Rows) -> SolverInput:
    """The solver's input for these cases, which must hold whole frames."""
    return SolverInput(
        _shafts(sheet, cases), _loads(sheet, cases), guys_of(sheet, cases), links_of(sheet, cases)
    )


def whole_frames(sheet: Sheet, wanted: Flags) -> Rows:
    """The wanted cases, with those of the other poles of their frames."""
    first_pole = sheet.rows("case", "first_pole")
    wanted_in_frame = np.bincount(first_pole[wanted], minlength=len(first_pole))
    return np.flatnonzero(wanted_in_frame[first_pole])


def rows_of_cases(sheet: Sheet, subject: str, cases: Rows) -> tuple[Rows, Rows]:
    """The subject's rows that belong to these cases: (place among the cases, subject's row)."""
    return owned_rows(sheet.rows(subject, "case"), sheet.table("case").size, cases)


def solved_column(sheet: Sheet, subject: str, rows: Rows, values: Floats) -> Column:
    """A column with a solver's answers on the rows that it solved, and NaN on the others."""
    every_row = np.full(sheet.table(subject).size, np.nan)
    every_row[rows] = values
    return Column(every_row)


def guys_of(sheet: Sheet, cases: Rows) -> pole.Guys:
    """The guys that hold the pole in each of these cases."""
    shaft, guy_load = rows_of_cases(sheet, "guy_load", cases)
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
    left_pole = np.flatnonzero(np.diff(sheet.rows("case", "first_pole")[cases]) == 0)
    if not len(left_pole):
        return pole.NO_LINKS
    links = sheet.once(_bay_links)
    structure = sheet.rows("case", "structure")[cases[left_pole]]
    bay, link = owned_rows(links.structure, sheet.table("structure").size, structure)
    return pole.Links(
        shaft=left_pole[bay],
        height_m=links.near_height_m[link],
        far_height_m=links.far_height_m[link],
        spacing_m=sheet.numbers("structure", "frame_spacing_m")[structure[bay]],
        rigidity_dan=sheet.numbers("structure", "link_rigidity_dan")[structure[bay]],
    )


def _bay_links(sheet: Sheet) -> _BayLinks:
    """A level link at each crossarm that joins the poles, and two links for an X brace."""
    is_on_arm = sheet.flags("attachment", "structure.by_pole and on_joining_crossarm")
    wire_height_m = sheet.numbers("attachment", "min(height_m, structure.free_height_m)")
    under_wires = np.column_stack([sheet.rows("attachment", "structure"), wire_height_m])[is_on_arm]
    joined = np.flatnonzero(sheet.flags("structure", "by_pole and joined"))
    top_arms = np.column_stack([joined, sheet.numbers("structure", "top_crossarm_m")[joined]])
    arm_structure, arm_m = np.unique(np.vstack([under_wires, top_arms]), axis=0).T

    braced = np.flatnonzero(sheet.flags("structure", "by_pole and braced"))
    top_m = sheet.numbers("structure", "brace_top_m")[braced]
    foot_m = sheet.numbers("structure", "brace_foot_m")[braced]
    return _BayLinks(
        structure=np.concatenate([arm_structure.astype(np.intp), braced, braced]),
        near_height_m=np.concatenate([arm_m, top_m, foot_m]),
        far_height_m=np.concatenate([arm_m, foot_m, top_m]),
    )


def _shafts(sheet: Sheet, cases: Rows) -> pole.Shafts:
    """Each case's pole, with its own weight and the wind on it."""
    structure = sheet.rows("case", "structure")[cases]

    def of_case(formula: str) -> Floats:
        return sheet.numbers("case", formula)[cases]

    def of_structure(formula: str) -> Floats:
        return sheet.numbers("structure", formula)[structure]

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
    """The loads at the top, of the wires and of the fittings, sorted by shaft."""
    shafts = [np.arange(len(cases))]
    parts = {
        name: [sheet.numbers("case", at_top)[cases]] for name, at_top in _LOAD_AT_THE_TOP.items()
    }
    for subject in ("load", "fitting_load"):
        shaft, rows = rows_of_cases(sheet, subject, cases)
        if not len(rows):
            continue
        shafts.append(shaft)
        for name, formula in _LOAD_ON_THE_AXIS.items():
            parts[name].append(sheet.numbers(subject, formula)[rows])

    shaft = np.concatenate(shafts)
    order = np.argsort(shaft, kind="stable")
    columns = {name: np.concatenate(values)[order] for name, values in parts.items()}
    return pole.PointLoads(shaft=shaft[order], **columns)
