"""Utilisation curves: the longest wind span that a pole and its assembly bear at each line angle.

The engine itself checks a grid of trial structures, one for each angle and span, so a curve and a
verdict cannot disagree. This module computes the curves, and `pictures/curves.py` draws them.
"""

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.analysis.analyse import analyse
from checker.common.document import Document
from checker.common.problems import Place
from checker.design.model import Design
from checker.design.routes import Route, Stop
from checker.design.structures import Structure
from checker.network.project import build_project
from checker.network.table import Floats, Rows
from checker.reports.worst_status import load_case_rules
from checker.verdicts.evaluation import evaluate_rules
from checker.verdicts.result import Report, RuleVerdicts

_TRIAL_ANGLE_COUNT = 13
_TRIAL_SPAN_COUNT = 7
_DRAWN_ANGLE_COUNT = 241
_SHORTEST_SPAN_M = 2.0
_JUST_PAST_TANGENT_DEG = 0.5
_TURNS = (1.0, -1.0)
"""Each angle is tried to both sides, since an assembly need not be symmetric."""
_STRUCTURES_PER_TRIAL = 3
_FAR_PAST_LIMIT = 1e6
"""The utilisation that stands for a failure which has none."""

_POLE_FIELDS = (
    "pole",
    "material",
    "embedment_m",
    "foundation",
    "frame",
    "exposure",
    "topography",
    "soil",
)
"""The fields of a structure that describe its bare pole and how that is set."""


@dataclass(frozen=True)
class PoleFamily:
    """Stops that one set of curves serves.

    They share a pole and its setting, an assembly, a conductor, and whether they anchor it.
    """

    pole: str
    assembly: str
    conductor: str
    anchor: bool
    stops: Rows


@dataclass(frozen=True)
class UtilisationCurves:
    """The curves of one family."""

    angles_deg: Floats
    longest_m: float
    """The longest span that was tried, at which every curve is cut off."""
    limits_m: dict[tuple[str, str | None], Floats]
    """By rule and hypothesis, the longest wind span at each angle. It is 0 where none holds."""
    unknown: list[str]
    """The rules that could not be computed, and that the curves therefore leave out."""


class _FamilyKey(NamedTuple):
    pole: str
    assembly: str
    conductor: str
    anchor: bool
    setting: str


class _Grid(NamedTuple):
    """The angles and the spans that are tried, each with each."""

    angles_deg: Floats
    spans_m: Floats

    @property
    def shape(self) -> tuple[int, int, int]:
        return len(_TURNS), len(self.angles_deg), len(self.spans_m)


def pole_families(report: Report) -> list[PoleFamily]:
    """The families under review, the largest first. A terminal has no line angle, and no family."""
    sheet = report.sheet
    design = report.project.design
    structure_of_stop = sheet.rows("stop", "structure")
    route_of_stop = sheet.rows("stop", "route")
    is_anchor = sheet.flags("stop", "dead_end")
    has_curves = sheet.flags("stop", "has(back) and has(ahead) and structure.review")
    has_curves = has_curves & ~report.shown.has_unknown_loads[structure_of_stop]

    stops_by_family = defaultdict(list)
    for row in np.flatnonzero(has_curves).tolist():
        structure = design.structures[structure_of_stop[row]]
        route = design.routes[route_of_stop[row]]
        key = _FamilyKey(
            pole=structure.pole,
            assembly=sheet.table("stop").records[row].assembly or route.assembly or "",
            conductor=route.conductor or "",
            anchor=bool(is_anchor[row]),
            setting=repr([getattr(structure, name) for name in _POLE_FIELDS]),
        )
        stops_by_family[key].append(row)

    families = [
        PoleFamily(key.pole, key.assembly, key.conductor, key.anchor, np.array(stops))
        for key, stops in stops_by_family.items()
    ]
    return sorted(families, key=lambda family: -len(family.stops))


def family_tensions_dan(report: Report, family: PoleFamily) -> dict[str, float]:
    """For each weather state, the highest tension of the sections that meet the family's stops."""
    sheet = report.sheet
    sections = [sheet.rows("stop", side, "section")[family.stops] for side in ("back", "ahead")]
    tensions_dan: dict[str, float] = {}
    for state in report.pack.states:
        highest_dan = sheet.numbers("section", f"lead.{state}.horizontal_dan")[sections].max()
        if highest_dan > 0:
            tensions_dan[state] = float(highest_dan)
    return tensions_dan


def utilisation_curves(report: Report, family: PoleFamily) -> UtilisationCurves:
    """A family's curves, over angles and spans that go well beyond those of the design."""
    sheet = report.sheet
    sharpest_deg = np.abs(sheet.numbers("stop", "deflection_deg")[family.stops]).max()
    longest_used_m = sheet.numbers("stop", "wind_span_m")[family.stops].max()
    # The axes end at round figures: 15 % past the sharpest angle, and at twice the longest span.
    widest_deg = min(max(30, 10 * math.ceil(0.115 * sharpest_deg)), 179)
    longest_m = min(max(150, 50 * math.ceil(longest_used_m / 25)), max(longest_used_m, 2000))

    curves = _curves_up_to(report, family, widest_deg, longest_m)
    limits_m = curves.limits_m.values()
    if limits_m and all((limit_m == longest_m).all() for limit_m in limits_m):
        # A pole with so much to spare shows its curve only further out.
        return _curves_up_to(report, family, max(widest_deg, 90), 2 * longest_m)
    return curves


def _curves_up_to(
    report: Report, family: PoleFamily, widest_deg: float, longest_m: float
) -> UtilisationCurves:
    angles_deg = np.linspace(0, widest_deg, _TRIAL_ANGLE_COUNT)
    # Some norms treat a tangent structure apart, so the first angle past it is tried too.
    angles_deg = np.insert(angles_deg, 1, _JUST_PAST_TANGENT_DEG)
    grid = _Grid(angles_deg, np.linspace(_SHORTEST_SPAN_M, longest_m, _TRIAL_SPAN_COUNT))
    trial = _check_grid(report, family, grid)

    drawn_deg = np.linspace(0, widest_deg, _DRAWN_ANGLE_COUNT)
    limits_m = {}
    unknown = []
    for rule in load_case_rules(trial):
        verdicts = trial.by_rule[rule]
        # A question has its figures, so it can be drawn.
        lacking = verdicts.counts["missing_data"] - np.count_nonzero(verdicts.is_question)
        if lacking or verdicts.counts["error"]:
            unknown.append(rule)
            continue
        for hypothesis in dict.fromkeys(verdicts.hypothesis):
            utilisation = _utilisation_on_grid(verdicts, hypothesis, grid)
            limits_m[rule, hypothesis] = _longest_spans_m(utilisation, grid, drawn_deg)
    return UtilisationCurves(drawn_deg, longest_m, limits_m, unknown)


def _utilisation_on_grid(verdicts: RuleVerdicts, hypothesis: str | None, grid: _Grid) -> Floats:
    """A row for each angle and a column for each span, with the worse of the two turns."""
    # A check that has no utilisation either holds or is far past its limit.
    stand_in = np.where(verdicts.is_over_limit, _FAR_PAST_LIMIT, 0.0)
    of_verdict = np.where(np.isnan(verdicts.utilisation), stand_in, verdicts.utilisation)
    chosen = np.array(verdicts.hypothesis) == hypothesis
    of_trial = np.zeros(math.prod(grid.shape))
    of_trial[verdicts.element[chosen] // _STRUCTURES_PER_TRIAL] = of_verdict[chosen]
    worse_turn: Floats = of_trial.reshape(grid.shape).max(axis=0)
    return worse_turn


def _longest_spans_m(utilisation: Floats, grid: _Grid, drawn_deg: Floats) -> Floats:
    """At each drawn angle, the span at which the utilisation first reaches 1."""
    by_span = [np.interp(drawn_deg, grid.angles_deg, column) for column in utilisation.T]
    never_falling = np.maximum.accumulate(np.column_stack(by_span), axis=1)
    longest_m = np.full(len(drawn_deg), grid.spans_m[-1])
    always_holds = never_falling[:, -1] < 1
    for angle in np.flatnonzero(~always_holds):
        longest_m[angle] = np.interp(1, never_falling[angle], grid.spans_m, left=0)
    return longest_m


def _check_grid(report: Report, family: PoleFamily, grid: _Grid) -> Report:
    """Checks the trial design of a grid, under the rules that have curves."""
    # Its names all come from a design that was checked, so it needs no check of its references.
    project = build_project(
        _trial_design(report, family, grid),
        report.project.catalog,
        Document({}, lambda _: Place()),
        reading_notes=(),
        name="trials",
        sha256="",
        defaults_sha256=None,
    )
    return evaluate_rules(project, analyse(project, report.pack), load_case_rules(report))


def _trial_design(report: Report, family: PoleFamily, grid: _Grid) -> Design:
    """A design that has a short route for each point of the grid.

    Each route is the family's bare pole between two equal, level spans. Only that middle pole is
    under review.
    """
    design = report.project.design
    sample_structure = design.structures[report.sheet.rows("stop", "structure")[family.stops[0]]]
    sample_route = design.routes[report.sheet.rows("stop", "route")[family.stops[0]]]
    setting = {name: getattr(sample_structure, name) for name in (*_POLE_FIELDS, "ground_m")}
    pole = Structure(id="pole", review=False, **setting)
    line = {
        "voltage_kv": sample_route.voltage_kv,
        "stringing": sample_route.stringing,
        "conductor": sample_route.conductor,
        "assembly": family.assembly or None,
    }
    tensions_dan = family_tensions_dan(report, family) or None
    strung = Stop.model_validate({"structure": pole.id, "tensions_dan": tensions_dan})
    function = "anchor" if family.anchor else None

    structures = []
    routes = []
    points = product(_TURNS, grid.angles_deg.tolist(), grid.spans_m.tolist())
    for number, (turn, angle_deg, span_m) in enumerate(points):
        first = pole.model_copy(update={"id": f"a{number}"})
        middle = pole.model_copy(update={"id": f"b{number}", "review": True})
        last = pole.model_copy(update={"id": f"c{number}"})
        structures += [first, middle, last]

        corner = {"deflection_deg": turn * angle_deg, "function": function}
        stops = [
            strung.model_copy(update={"structure": first.id, "span_m": span_m}),
            strung.model_copy(update={"structure": middle.id, "span_m": span_m, **corner}),
            Stop(structure=last.id),
        ]
        routes.append(Route.model_validate({"id": middle.id, "stops": stops, **line}))
    return design.model_copy(update={"structures": tuple(structures), "routes": tuple(routes)})
