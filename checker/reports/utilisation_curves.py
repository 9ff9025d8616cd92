"""Utilisation curves: the longest wind span that a pole and its assembly bear at each angle.

The engine itself checks a grid of trial structures, so a curve and a verdict cannot disagree.
"""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from checker.design.routes import STATES, Route, Stop
from checker.design.structures import Structure
from checker.network.project import project_of
from checker.network.table import Floats, Rows
from checker.reports.worst_status import load_case_rules
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Report
from checker.verdicts.status import WORST_FIRST

_ANGLES, _SPANS, _DRAWN_ANGLES = 13, 7, 241
_SHORTEST_M = 2.0
_FAIL, _FAR_PAST = WORST_FIRST.index("fail"), 1e6
_OF_THE_POLE = (
    *("pole", "material", "embedment_m", "foundation", "frame"),
    *("exposure", "topography", "soil"),
)


@dataclass(frozen=True)
class PoleFamily:
    """Stops that share a pole, its setting, an assembly, a conductor and the way it is held."""

    pole: str
    assembly: str
    conductor: str
    anchor: bool
    stops: Rows


@dataclass(frozen=True)
class UtilisationCurves:
    angles_deg: Floats
    longest_m: float
    """Where the trials end."""
    limits_m: dict[tuple[str, str | None], Floats]
    """By rule and hypothesis, the longest wind span at each angle; 0 where none holds."""
    unknown: list[str]
    """The rules that could not be computed, and that the curves therefore leave out."""


def pole_families(report: Report) -> list[PoleFamily]:
    """The most used first. A terminal has no line angle, so it is in none."""
    sheet, design = report.sheet, report.project.design
    structure, route = sheet.rows("stop", "structure"), sheet.rows("stop", "route")
    anchor = sheet.flags("stop", "dead_end")
    found: dict[tuple[str, str, str, bool, str], list[int]] = {}
    through = sheet.flags("stop", "has(back) and has(ahead) and structure.review")
    for row in np.flatnonzero(through).tolist():
        pole, line = design.structures[structure[row]], design.routes[route[row]]
        assembly = sheet.table("stop").records[row].assembly or line.assembly or ""
        setting = repr([getattr(pole, name) for name in _OF_THE_POLE])
        key = pole.pole, assembly, line.conductor or "", bool(anchor[row]), setting
        found.setdefault(key, []).append(row)
    listed = [PoleFamily(*key[:4], np.array(stops)) for key, stops in found.items()]
    return sorted(listed, key=lambda family: -len(family.stops))


def family_tensions_dan(report: Report, family: PoleFamily) -> dict[str, float]:
    """In each state, the highest tension of the sections that meet the family's stops."""
    sheet = report.sheet
    sections = [sheet.rows("stop", side, "section")[family.stops] for side in ("back", "ahead")]
    highest = {
        state: float(sheet.numbers("section", f"lead.{state}.horizontal_dan")[sections].max())
        for state in STATES
    }
    return {state: tension for state, tension in highest.items() if tension > 0}


def utilisation_curves(report: Report, family: PoleFamily) -> UtilisationCurves:
    sheet = report.sheet
    sharpest_deg = np.abs(sheet.numbers("stop", "deflection_deg")[family.stops]).max()
    widest_deg = min(max(30, 10 * math.ceil(0.115 * sharpest_deg)), 179)
    used_m = sheet.numbers("stop", "wind_span_m")[family.stops].max()
    longest_m = min(max(150, 50 * math.ceil(used_m / 25)), max(used_m, 2000))
    found = _within(report, family, widest_deg, longest_m)
    if found.limits_m and all((limit == longest_m).all() for limit in found.limits_m.values()):
        # A pole with so much to spare shows its curve only further out.
        return _within(report, family, max(widest_deg, 90), 2 * longest_m)
    return found


def _within(
    report: Report, family: PoleFamily, widest_deg: float, longest_m: float
) -> UtilisationCurves:
    angles_deg = np.linspace(0, widest_deg, _ANGLES)
    # Some norms treat a tangent structure apart, so the first angle past it is tried too.
    angles_deg = np.insert(angles_deg, 1, 0.5)
    spans_m = np.linspace(_SHORTEST_M, longest_m, _SPANS)
    grid = list(product((1.0, -1.0), angles_deg.tolist(), spans_m.tolist()))
    trial = _trial(report, family, grid)

    drawn_deg = np.linspace(0, widest_deg, _DRAWN_ANGLES)
    limits_m, unknown = {}, []
    for rule in load_case_rules(trial):
        found = trial.by_rule[rule]
        if found.counts["missing_data"] or found.counts["error"]:
            unknown.append(rule)
            continue
        # A check with no ratio either holds or is far past its limit.
        verdict_use = np.where(found.status == _FAIL, _FAR_PAST, 0.0)
        verdict_use = np.where(np.isnan(found.utilisation), verdict_use, found.utilisation)
        for hypothesis in dict.fromkeys(found.hypothesis):
            chosen = np.array(found.hypothesis) == hypothesis
            use = np.zeros(len(grid))
            use[found.element[chosen] // 3] = verdict_use[chosen]
            worse_side = use.reshape(2, len(angles_deg), _SPANS).max(axis=0)
            fine = np.column_stack([np.interp(drawn_deg, angles_deg, u) for u in worse_side.T])
            limits_m[rule, hypothesis] = np.array([_longest_m(row, spans_m) for row in fine])
    return UtilisationCurves(drawn_deg, longest_m, limits_m, unknown)


def _longest_m(use: Floats, spans_m: Floats) -> float:
    return float(np.interp(1, np.maximum.accumulate(use), spans_m, left=0))


def _trial(report: Report, family: PoleFamily, grid: list[tuple[float, float, float]]) -> Report:
    """For each point, the bare pole between two equal, level spans."""
    sheet, design = report.sheet, report.project.design
    sample = design.structures[sheet.rows("stop", "structure")[family.stops[0]]]
    line = design.routes[sheet.rows("stop", "route")[family.stops[0]]]
    bare = {name: getattr(sample, name) for name in (*_OF_THE_POLE, "ground_m")}
    settings = {"voltage_kv": line.voltage_kv, "stringing": line.stringing}
    settings |= {"conductor": line.conductor, "assembly": family.assembly or None}
    tensions_dan = family_tensions_dan(report, family) or None
    structures, routes = [], []
    for number, (side, angle_deg, span_m) in enumerate(grid):
        a, b, c = (f"{letter}{number}" for letter in "abc")
        structures += [Structure(id=name, review=name == b, **bare) for name in (a, b, c)]
        ahead = {"span_m": span_m, "tensions_dan": tensions_dan}
        turn = {"deflection_deg": side * angle_deg, "function": "anchor" if family.anchor else None}
        stops = [{"structure": a, **ahead}, {"structure": b, **ahead, **turn}, {"structure": c}]
        routes.append(
            Route.model_validate({"id": b, "stops": [*map(Stop.model_validate, stops)], **settings})
        )
    grid_design = design.model_copy(update={"structures": (*structures,), "routes": (*routes,)})
    return evaluate(project_of(grid_design, report.project.catalog), report.pack)
