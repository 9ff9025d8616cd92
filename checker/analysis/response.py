"""How each pole responds to its loads: reactions, deflection, buckling and forces along it.

This file runs the pole solver once for a sheet, and puts its answers on the rows of the load
cases, of their guys, and of the `level` table, which has a row for each height at which a pole is
checked. A case that no rule needs is not solved, and has NaN for an answer.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.analysis.shafts import rows_of_cases, solved_column, solver_input, whole_frames
from checker.network.table import Flags, Rows, Table
from checker.physics import pole
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

# These are names both of the solver's answers and of the sheet's quantities.
_REACTIONS = (
    "base_moment_x_dan_m",
    "base_moment_y_dan_m",
    "base_shear_x_dan",
    "base_shear_y_dan",
    "link_down_dan",
)
_SECOND_ORDER_ANSWERS = ("tip_m", "peak_moment_dan_m")
_LEVEL_FORCES = ("height_m", "moment_dan_m", "axial_dan", "shear_dan")

_SUBJECTS_WITH_WEIGHT = ("attachment", "guy", "equipment", "stated_load")
_MOST_POLES_IN_A_FRAME = 3
_ROUNDING_M = 1e-9


class _Answers(NamedTuple):
    columns: dict[str, Column]
    """The quantities of cases and of guy loads, by `subject.quantity`."""
    levels: Table


def _solve(sheet: Sheet) -> _Answers:
    """Solves the cases that need it: all in first order, and some in second order too."""
    wants_second_order = sheet.flags("case", "solved_deflected or solved_anyway")
    cases = whole_frames(sheet, wants_second_order | sheet.flags("case", "structure.held or cut"))
    deflected = np.isin(cases, whole_frames(sheet, wants_second_order))
    solution = pole.solve(*solver_input(sheet, cases), deflected, sheet.flags("case", "cut")[cases])
    columns = _case_columns(sheet, cases, deflected, solution)
    columns |= _guy_columns(sheet, cases, deflected, solution)
    return _Answers(columns, _levels(sheet, cases, solution))


def _case_columns(
    sheet: Sheet, cases: Rows, deflected: Flags, solution: pole.Solution
) -> dict[str, Column]:
    answers = {"buckling_factor": solution.buckling_factor}
    for name in _REACTIONS:
        answers[name] = getattr(solution.linear, name)
    for name in _SECOND_ORDER_ANSWERS:
        answers[name] = np.where(deflected, getattr(solution.final, name), np.nan)
    return {
        f"case.{name}": solved_column(sheet, "case", cases, values)
        for name, values in answers.items()
    }


def _guy_columns(
    sheet: Sheet, cases: Rows, deflected: Flags, solution: pole.Solution
) -> dict[str, Column]:
    shaft, guy_loads = rows_of_cases(sheet, "guy_load", cases)
    linear_dan = solution.linear.guy_tension_dan
    elastic_dan = np.where(deflected[shaft], solution.final.guy_tension_dan, np.nan)
    return {
        "guy_load.linear_dan": solved_column(sheet, "guy_load", guy_loads, linear_dan),
        "guy_load.elastic_dan": solved_column(sheet, "guy_load", guy_loads, elastic_dan),
    }


def _levels(sheet: Sheet, cases: Rows, solution: pole.Solution) -> Table:
    """The forces at the solver's stations, for the cases that are checked along the pole."""
    final = solution.final
    case = cases[final.station_shaft]
    forces = {name: getattr(final, f"station_{name}") for name in _LEVEL_FORCES}
    forces["linear_moment_dan_m"] = solution.linear.station_moment_dan_m
    links = {"case": case, "hypothesis": sheet.rows("case", "hypothesis")[case]}
    return Table(len(case), links, forces)


def _solver_columns(sheet: Sheet) -> dict[str, Column]:
    return sheet.once(_solve).columns


def _level_table(sheet: Sheet) -> Table:
    return sheet.once(_solve).levels


def _level_forces(sheet: Sheet) -> dict[str, Column]:
    columns = sheet.table("level").columns
    return {f"level.{name}": Column(np.asarray(values, float)) for name, values in columns.items()}


def _governing_cases(sheet: Sheet) -> dict[str, Column]:
    """Marks each pole's case with the greatest moment in each hypothesis, or an unknown one."""
    hypothesis_count = sheet.table("hypothesis").size
    pole_index = sheet.rows("case") - sheet.rows("case", "first_pole")
    group = sheet.rows("case", "structure") * hypothesis_count + sheet.rows("case", "hypothesis")
    group = group * _MOST_POLES_IN_A_FRAME + pole_index

    moment_dan_m = np.nan_to_num(sheet.numbers("case", "free_moment_dan_m"), nan=np.inf)
    greatest_first = np.lexsort((-moment_dan_m, group))
    starts_a_group = np.diff(group[greatest_first], prepend=-1) != 0
    governs = np.zeros(len(group))
    governs[greatest_first[starts_a_group]] = 1
    return {"case.governs": Column(governs)}


def _rated_moments(sheet: Sheet) -> dict[str, Column]:
    """The moment that the maker's diagram allows at each level; NaN for a pole that has none.

    The diagram runs straight between its points, and from no moment at the top.
    """
    below_top_m = sheet.numbers("level", "below_top_m")
    pole_row = sheet.rows("level", "case", "structure", "pole")
    rated_dan_m = np.full(len(pole_row), np.nan)
    for row, item in enumerate(sheet.table("pole").records):
        if not item.moment_diagram:
            continue
        moment_at = {0.0: 0.0}
        for point in item.moment_diagram:
            moment_at[point.below_top_m] = point.moment_dan_m
        depths_m = sorted(moment_at)
        moments_dan_m = [moment_at[depth_m] for depth_m in depths_m]
        levels = pole_row == row
        rated_dan_m[levels] = np.interp(below_top_m[levels], depths_m, moments_dan_m)
    return {"level.diagram_dan_m": Column(rated_dan_m)}


def _axial_share(subject: str, sheet: Sheet) -> dict[str, Column]:
    """The share of a vertical load that counts against the rating at the pole's top.

    A pole is rated for more weight lower down, so a lower load counts for less.
    """
    depth_m = sheet.numbers(subject, "structure.free_height_m - height_m")
    pole_row = sheet.rows(subject, "structure", "pole")
    share = np.ones(len(pole_row))
    for row, item in enumerate(sheet.table("pole").records):
        ratings = sorted(item.vertical, key=lambda rating: rating.below_top_m)
        for rating in ratings:
            reached = (pole_row == row) & (depth_m >= rating.below_top_m - _ROUNDING_M)
            share[reached] = ratings[0].load_dan / rating.load_dan
    return {f"{subject}.axial_share": Column(share)}


def _methods() -> Methods:
    solvers: dict[str, Callable[[Sheet], dict[str, Column]]] = {
        "case.governs": _governing_cases,
        "guy_load.linear_dan": _solver_columns,
        "guy_load.elastic_dan": _solver_columns,
        "level.diagram_dan_m": _rated_moments,
    }
    for name in (*_REACTIONS, *_SECOND_ORDER_ANSWERS, "buckling_factor"):
        solvers[f"case.{name}"] = _solver_columns
    for name in (*_LEVEL_FORCES, "linear_moment_dan_m"):
        solvers[f"level.{name}"] = _level_forces
    for subject in _SUBJECTS_WITH_WEIGHT:
        solvers[f"{subject}.axial_share"] = partial(_axial_share, subject)
    return Methods(tables={"level": _level_table}, solvers=solvers)


RESPONSE = _methods()
