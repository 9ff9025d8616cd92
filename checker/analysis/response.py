"""How each pole answers its loads. A case that is not solved has NaN for an answer."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from checker.analysis.shafts import problems, whole_frames
from checker.network.table import Floats, Rows, Table
from checker.physics import pole
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

_LEVEL_COLUMNS = ("height_m", "moment_dan_m", "axial_dan", "shear_dan")
_MOST_POLES = 3
_HUNG = ("attachment", "guy", "equipment", "stated_load")
_REACTIONS = (
    "base_moment_x_dan_m",
    "base_moment_y_dan_m",
    "base_shear_x_dan",
    "base_shear_y_dan",
    "link_down_dan",
)


@dataclass(frozen=True)
class Run:
    cases: Rows
    found: pole.Response


def first_order(sheet: Sheet) -> Run:
    cases = whole_frames(sheet, sheet.flags("case", "structure.held or cut"))
    return Run(cases, pole.solve(*problems(sheet, cases), second_order=False))


def second_order(sheet: Sheet) -> Run:
    cases = whole_frames(sheet, sheet.flags("case", "solved_deflected"))
    return Run(cases, pole.solve(*problems(sheet, cases), second_order=True))


def _by_case(sheet: Sheet, cases: Rows, values: Floats) -> Column:
    spread = np.full(sheet.table("case").size, np.nan)
    spread[cases] = values
    return Column(spread)


def _governing(sheet: Sheet) -> dict[str, Column]:
    """In each hypothesis, each pole's case with the greatest moment, or with an unknown one."""
    hypotheses = sheet.table("hypothesis").size
    group = sheet.rows("case", "structure") * hypotheses + sheet.rows("case", "hypothesis")
    group = group * _MOST_POLES + sheet.rows("case") - sheet.rows("case", "first_pole")
    moment_dan_m = np.nan_to_num(sheet.numbers("case", "free_moment_dan_m"), nan=np.inf)
    order = np.lexsort((-moment_dan_m, group))
    governs = np.zeros(len(group))
    governs[order[np.diff(group[order], prepend=-1) != 0]] = 1
    return {"case.governs": Column(governs)}


def _reactions(sheet: Sheet) -> dict[str, Column]:
    run = sheet.once(first_order)
    return {f"case.{n}": _by_case(sheet, run.cases, getattr(run.found, n)) for n in _REACTIONS}


def _deflected(sheet: Sheet) -> dict[str, Column]:
    run = sheet.once(second_order)
    return {
        "case.tip_m": _by_case(sheet, run.cases, run.found.tip_m),
        "case.peak_moment_dan_m": _by_case(sheet, run.cases, run.found.peak_moment_dan_m),
    }


def _buckling(sheet: Sheet) -> dict[str, Column]:
    wanted = sheet.flags("case", "(structure.guyed or by_pole) and solved_deflected")
    cases = whole_frames(sheet, wanted)
    factor = pole.buckling_factor(*problems(sheet, cases))
    return {"case.buckling_factor": _by_case(sheet, cases, factor)}


def _level_table(sheet: Sheet) -> Table:
    cut, deflected = sheet.flags("case", "cut"), sheet.flags("case", "solved_deflected")
    linear, bent = sheet.once(first_order), sheet.once(second_order)
    kept = cut[linear.cases[linear.found.station_shaft]]
    kept_bent = (cut & deflected)[bent.cases[bent.found.station_shaft]]
    case = linear.cases[linear.found.station_shaft[kept]]
    columns = {name: getattr(linear.found, f"station_{name}")[kept] for name in _LEVEL_COLUMNS}
    columns["linear_moment_dan_m"] = columns["moment_dan_m"].copy()
    for name in _LEVEL_COLUMNS:
        columns[name][deflected[case]] = getattr(bent.found, f"station_{name}")[kept_bent]
    links = {"case": case, "hypothesis": sheet.rows("case", "hypothesis")[case]}
    return Table(len(case), links, columns)


def _level_forces(sheet: Sheet) -> dict[str, Column]:
    columns = sheet.table("level").columns
    return {f"level.{name}": Column(np.asarray(values, float)) for name, values in columns.items()}


def _diagram(sheet: Sheet) -> dict[str, Column]:
    """The maker's moments, straight between its points and from none at the top."""
    below_top_m = sheet.numbers("level", "below_top_m")
    of_pole = sheet.rows("level", "case", "structure", "pole")
    rated_dan_m = np.full(len(of_pole), np.nan)
    for row, item in enumerate(sheet.table("pole").records):
        if points := {point.below_top_m: point.moment_dan_m for point in item.moment_diagram}:
            depths_m, moments = zip(*sorted(({0.0: 0.0} | points).items()), strict=True)
            rated_dan_m[of_pole == row] = np.interp(below_top_m[of_pole == row], depths_m, moments)
    return {"level.diagram_dan_m": Column(rated_dan_m)}


def _axial_share(subject: str, sheet: Sheet) -> dict[str, Column]:
    """How much a vertical load counts against the pole's rating at its top: less, lower down."""
    depth_m = sheet.numbers(subject, "structure.free_height_m - height_m")
    of_pole = sheet.rows(subject, "structure", "pole")
    share = np.ones(len(of_pole))
    for row, item in enumerate(sheet.table("pole").records):
        ratings = sorted(item.vertical, key=lambda rating: rating.below_top_m)
        for rating in ratings:
            reached = (of_pole == row) & (depth_m >= rating.below_top_m - 1e-9)
            share[reached] = ratings[0].load_dan / rating.load_dan
    return {f"{subject}.axial_share": Column(share)}


RESPONSE = Methods(
    {"level": _level_table},
    {
        "case.governs": _governing,
        "case.tip_m": _deflected,
        "case.peak_moment_dan_m": _deflected,
        "case.buckling_factor": _buckling,
        "level.diagram_dan_m": _diagram,
        **{f"{subject}.axial_share": partial(_axial_share, subject) for subject in _HUNG},
        **{f"case.{name}": _reactions for name in _REACTIONS},
        **{f"level.{name}": _level_forces for name in (*_LEVEL_COLUMNS, "linear_moment_dan_m")},
    },
)
