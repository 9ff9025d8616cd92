"""How each pole answers its loads. A case that is not solved has NaN for an answer."""

from functools import partial
from typing import NamedTuple

import numpy as np

from checker.analysis.shafts import of_cases, on_rows, problems, whole_frames
from checker.network.table import Table
from checker.physics import pole
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

_LEVEL_COLUMNS = ("height_m", "moment_dan_m", "axial_dan", "shear_dan")
_DEFLECTED = ("tip_m", "peak_moment_dan_m")
_MOST_POLES = 3
_HUNG = ("attachment", "guy", "equipment", "stated_load")
_REACTIONS = (
    "base_moment_x_dan_m",
    "base_moment_y_dan_m",
    "base_shear_x_dan",
    "base_shear_y_dan",
    "link_down_dan",
)


class _Answers(NamedTuple):
    columns: dict[str, Column]
    """Of cases and of their guys."""
    levels: Table


def _solved(sheet: Sheet) -> _Answers:
    wanted = sheet.flags("case", "solved_deflected or solved_anyway")
    cases = whole_frames(sheet, wanted | sheet.flags("case", "structure.held or cut"))
    deflected = np.isin(cases, whole_frames(sheet, wanted))
    found = pole.solve(*problems(sheet, cases), deflected)
    linear, final = found.linear, found.final

    of_case = {name: getattr(linear, name) for name in _REACTIONS}
    of_case |= {n: np.where(deflected, getattr(final, n), np.nan) for n in _DEFLECTED}
    of_case["buckling_factor"] = found.buckling_factor
    shaft, guys = of_cases(sheet, "guy_load", cases)
    of_guy = {
        "linear_dan": linear.guy_tension_dan,
        "elastic_dan": np.where(deflected[shaft], final.guy_tension_dan, np.nan),
    }
    columns = {
        f"{subject}.{name}": on_rows(sheet, subject, rows, values)
        for subject, rows, answers in (("case", cases, of_case), ("guy_load", guys, of_guy))
        for name, values in answers.items()
    }

    kept = sheet.flags("case", "cut")[cases][final.station_shaft]
    case = cases[final.station_shaft[kept]]
    forces = {name: getattr(final, f"station_{name}")[kept] for name in _LEVEL_COLUMNS}
    forces["linear_moment_dan_m"] = linear.station_moment_dan_m[kept]
    links = {"case": case, "hypothesis": sheet.rows("case", "hypothesis")[case]}
    return _Answers(columns, Table(len(case), links, forces))


def _answers(sheet: Sheet) -> dict[str, Column]:
    return sheet.once(_solved).columns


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
    {"level": lambda sheet: sheet.once(_solved).levels},
    {
        "case.governs": _governing,
        "guy_load.linear_dan": _answers,
        "guy_load.elastic_dan": _answers,
        "level.diagram_dan_m": _diagram,
        **{f"{subject}.axial_share": partial(_axial_share, subject) for subject in _HUNG},
        **{f"case.{name}": _answers for name in (*_REACTIONS, *_DEFLECTED, "buckling_factor")},
        **{f"level.{name}": _level_forces for name in (*_LEVEL_COLUMNS, "linear_moment_dan_m")},
    },
)
