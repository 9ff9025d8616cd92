"""Of ordinary designs drawn at random, none that passes breaks, overturns, pulls out or touches."""

import os
import re

from checker.verdicts.evaluation import evaluate
from tests.rules.sketches import generated
from tests.rules.statics import Weather, greatest_uses, least_gap_m
from tests.support.lines import OPERATORS, pack, project_from, report_of

# Failing these must not be what saves a pole, so the designs that fail only them are kept too.
FITTINGS = ("crossarm.", "insulator.", "hardware.", "pole.vertical", "span.length")


def passing(sketches, design, project, pack_id):
    """Each sketch that passes, with its number and the weather that the pack gives it."""
    report = evaluate(project, pack(pack_id))
    stopped = {
        int(re.match(r"\d+", verdict.element).group())
        for verdict in report.verdicts()
        if verdict.status in ("fail", "missing_data", "error")
        and not verdict.rule.startswith(FITTINGS)
    }
    flat = "{0}.pressure_dan_m2"
    if "topographic_factor" in report.pack.subjects["surface"].quantities:
        flat += " / {0}.topographic_factor"
    of_wires, of_rest = flat.format("wire_surface"), flat.format("surface")
    surfaces = (f"stops.max({of_wires})", of_rest, f"equipment.sum({of_rest})")
    pressures = [report.sheet.numbers("structure", formula) for formula in surfaces]
    rows = {structure["id"]: row for row, structure in enumerate(design["structures"])}
    circuits = [circuit for sketch in sketches for circuit in sketch.circuits]
    creep_c = report.sheet.numbers("route", "spans.max(lead.cable.creep_c)")
    creep_c = dict(zip(circuits, creep_c, strict=True))
    for number, sketch in enumerate(sketches):
        if number not in stopped:
            own = (pressure[rows[f"{number}C"]] for pressure in pressures)
            yield number, sketch, Weather(*own, creep_c, design["site"]["temperature_c"])


def test_no_design_that_passes_reaches_failure():
    """APOYO_SEEDS=0,1,2… searches further."""
    nearest = {}
    for seed in map(int, os.environ.get("APOYO_SEEDS", "0,2,5").split(",")):
        sketches, design = generated(seed, 30)
        project = project_from(design)
        for pack_id in OPERATORS:
            for number, sketch, weather in passing(sketches, design, project, pack_id):
                assert least_gap_m(sketch, weather) > 0.05, (seed, pack_id, number)
                for way, use in greatest_uses(sketch, weather).items():
                    nearest[way] = max(nearest.get(way, (0,)), (use, seed, pack_id, number))
    assert {way: found for way, found in nearest.items() if found[0] >= 1} == {}
    # The search is worth something only if it comes close.
    assert nearest["anchor"][0] > 0.6
    assert nearest["overturning"][0] > 0.5


def test_a_corner_that_a_skewed_wind_overturns_fails():
    """This guyed corner holds every hypothesis of EBSA's and RETIE's, and yet overturns."""
    sketches, design = generated(2, 112)
    temperature_c = {"minimum": 2, "coincident": 6, "mean": 12}
    weather = Weather(55.8, 55.8, 55.8, dict.fromkeys(sketches[111].circuits, 10), temperature_c)
    assert greatest_uses(sketches[111], weather)["overturning"] > 1
    for key in ("structures", "routes"):
        design[key] = [each for each in design[key] if each["id"].startswith("111")]
    failed = {v.rule for v in report_of(design, "ebsa").verdicts() if v.status == "fail"}
    assert {rule for rule in failed if not rule.startswith(FITTINGS)} == {"wind.skewed"}
