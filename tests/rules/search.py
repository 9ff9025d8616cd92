"""Has Apoyo check sketches, and gives the oracle those that pass.

Of the product, the oracle gets only each pack's wind pressures, the speed that they stand for, and
the conductors' creep.
"""

import json
import re
from dataclasses import dataclass

from checker.common.source_file import SourceFile
from checker.readers.opening import open_project
from checker.verdicts.evaluation import evaluate
from tests.rules.draws import drawn
from tests.rules.oracle import AFINIA_SOILS, EPM_SOILS, greatest_uses
from tests.rules.sketches import Sketch, centre_id, design_of, route_id
from tests.rules.wires import Weather
from tests.support.lines import pack

OPERATORS = ("epm-gm12", "essa-ntr", "aire-iec60826", "ebsa", "afinia", "electrohuila")

FITTING_RULES = ("crossarm.", "insulator.", "hardware.", "pole.vertical", "span.length")
"""Failing these must not be what saves a pole, so a sketch that fails only them passes."""

FIXED_TEMPERATURES_C = {
    "afinia": {"minimum": 15, "coincident": 20, "mean": 28, "conductor_max": 75},
    "electrohuila": {"minimum": 0, "coincident": 0, "mean": 20, "conductor_max": 50},
}
"""These operators set the temperatures for their whole territory."""


@dataclass(frozen=True)
class Pass:
    """A sketch that an operator's pack lets through, with the oracle's uses."""

    seed: int
    pack_id: str
    number: int
    site: dict
    sketch: Sketch
    uses: dict[str, float]


class Check:
    """Sketches on one site, checked as one design under one pack."""

    def __init__(self, site, sketches, pack_id):
        self.sketches = sketches
        self.pack_id = pack_id
        design = design_of(site, sketches)
        # JSON is much quicker than YAML to write.
        source = SourceFile("design.json", json.dumps(design).encode())
        report = evaluate(open_project(source), pack(pack_id))
        self.stopped = _stopping_rules(report)
        self._weathers = _weathers(report, pack_id, design, sketches)

    def uses(self, number):
        """Returns the oracle's uses of one sketch, whether it passed or not."""
        soils = AFINIA_SOILS if self.pack_id == "afinia" else EPM_SOILS
        return greatest_uses(self.sketches[number], self._weathers[number], soils)


def search(seed, pack_id, count_of_each_kind):
    """Draws a site and its sketches, and returns those that pass."""
    site, sketches = drawn(seed, pack_id, count_of_each_kind)
    check = Check(site, sketches, pack_id)
    passes = []
    for number, sketch in enumerate(sketches):
        if number not in check.stopped:
            passes.append(Pass(seed, pack_id, number, site, sketch, check.uses(number)))
    return passes


def _stopping_rules(report):
    """Returns the rules that stop each sketch, by its number. One that passes is left out."""
    stopped = {}
    for verdict in report.every_verdict():
        is_stop = verdict.status in ("fail", "missing_data", "error")
        if is_stop and not verdict.rule.startswith(FITTING_RULES):
            number = int(re.match(r"\d+", verdict.element).group())
            stopped.setdefault(number, set()).add(verdict.rule)
    return stopped


def _weathers(report, pack_id, design, sketches):
    """Returns the weather of each sketch under a pack."""
    site = design["site"]
    temperature_c = FIXED_TEMPERATURES_C.get(pack_id, site["temperature_c"])
    pressures_dan_m2 = _pressures_dan_m2(report, design)
    route_ids = [route["id"] for route in design["routes"]]
    creeps_c = report.sheet.numbers("route", "spans.max(lead.cable.creep_c)")
    creep_c_by_route = dict(zip(route_ids, creeps_c, strict=True))
    found = []
    for number, sketch in enumerate(sketches):
        creep_c = {}
        for index, circuit in enumerate(sketch.circuits):
            if circuit.is_written:
                creep_c[circuit] = creep_c_by_route[route_id(number, index)]
        found.append(Weather(*pressures_dan_m2[centre_id(number)], temperature_c, creep_c))
    return found


def _pressures_dan_m2(report, design):
    """Returns each structure's pressures on wires, pole and equipment, as on flat ground.

    Where the site states a stronger wind than the pack's own, they are raised to that wind.
    """
    flat = "{0}.pressure_dan_m2"
    surface_quantities = report.pack.subjects["surface"].quantities
    if "topographic_factor" in surface_quantities:
        flat += " / {0}.topographic_factor"
    on_wires = flat.format("wire_surface")
    on_rest = flat.format("surface")
    on_pole = on_rest
    if "stated_drag_ratio" in surface_quantities:
        on_pole += " * surface.stated_drag_ratio"  # By IEC 60826 a pole's drag falls as wind grows.
    (pack_speed_ms,) = report.sheet.numbers("site", "wind_speed_ms")
    speed_ms = max(pack_speed_ms, design["site"].get("wind_speed_ms", 0))

    columns = []
    for formula in (f"stops.max({on_wires})", on_pole, f"equipment.sum({on_rest})"):
        columns.append(report.sheet.numbers("structure", formula) * (speed_ms / pack_speed_ms) ** 2)
    ids = [structure["id"] for structure in design["structures"]]
    return dict(zip(ids, zip(*columns, strict=True), strict=True))
