"""Seeded random frames, from the design to each pole's forces, within 2 % of PyNiteFEA."""

import random
from itertools import product
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from tests.support.lines import report_of, worked_line
from tests.support.pynite_frame import Frame, analyse, buckling_factor

FREE_M, MODULUS_GPA, STRAND_DAN, LINEMAN_DAN = 12.0, 22, 51.1 * 172 * 100, 150
KINDS = list(product(("tangent", "angle", "anchor", "terminal"), (False, True), (False, True)))


def random_frame(chance, name, function, guyed, braced):
    """A structure between two neighbours, its route and its assembly."""
    poles, spacing_m = chance.choice((2, 3)), chance.choice((1.9, 2.5, 3.0))
    edge_m = spacing_m * (poles - 1) / 2
    wires = [{"role": "shield", "below_top_m": 0.1, "offset_m": side * edge_m} for side in (-1, 1)]
    wires *= chance.random() < 0.5
    for depth_m in (0.6, 1.8)[: chance.choice((1, 2))]:
        offsets_m = -edge_m - chance.uniform(0.4, 1.2), chance.uniform(0.3, 0.6), edge_m + 1
        wires += [{"below_top_m": depth_m, "offset_m": round(x_m, 2)} for x_m in offsets_m]
    frame = {"poles": poles, "spacing_m": spacing_m} | (
        {"brace_below_top_m": 2.4} if braced else {}
    )

    turn_deg = {"angle": chance.uniform(10, 30), "anchor": chance.uniform(-15, 15)}.get(function, 0)
    ways = {"tangent": (90, 270), "angle": (280,), "anchor": (0, 180), "terminal": (0,)}[function]
    guys = [
        {
            "cable": "EHS 3/8",
            "below_top_m": chance.choice((0.9, 1.4, 2.1)),
            "angle_deg": chance.uniform(45, 60),
            "azimuth_deg": azimuth_deg + chance.uniform(-8, 8),
            "pretension_dan": chance.choice((0, 150)),
            "pole": None if azimuth_deg in (0, 180) else 1 if azimuth_deg > 180 else poles,
        }
        for azimuth_deg in ways * guyed
    ]
    stops = [
        {"structure": f"{name}a", "span_m": chance.uniform(80, 200)},
        {"structure": name, "function": function},
    ]
    if function != "terminal":
        stops[1] |= {"span_m": chance.uniform(80, 200), "deflection_deg": turn_deg}
        stops.append({"structure": f"{name}b"})
    structures = [{"id": stop["structure"], "pole": "stout", "review": False} for stop in stops]
    structures[1] |= {"review": True, "frame": frame, "guys": guys}
    route = {"id": name, "voltage_kv": 13.2, "conductor": "round", "assembly": name, "stops": stops}
    route |= {"azimuth_deg": 0, "stringing": {"daily_percent": 10}}
    return structures, route, {"insulator": "post", "wires": wires}


@pytest.fixture(scope="module")
def report():
    chance, tree = random.Random(16), worked_line(wind_speed_ms=28)
    pole = {"length_m": 14, "breaking_dan": 2000, "top_cm": 20, "butt_cm": 41, "mass_kg": 1800}
    tree["catalog"]["poles"] = {"stout": pole | {"modulus_gpa": MODULUS_GPA}}
    tree["structures"], tree["routes"] = [], []
    for number, kind in enumerate(KINDS):
        structures, route, assembly = random_frame(chance, f"F{number}", *kind)
        tree["structures"] += structures
        tree["routes"].append(route)
        tree["catalog"]["assemblies"][f"F{number}"] = assembly
    return report_of(tree, "epm-gm12")


def peer_of(sheet, structure, case):
    """The design's geometry, under the wires' whole loads in one case."""
    poles, spacing_m = structure.frame.poles, structure.frame.spacing_m
    poles_m = [spacing_m * (pole - (poles - 1) / 2) for pole in range(poles)]
    of_wire = (
        "attachment.position.offset_m",
        "attachment.height_m",
        "x_dan",
        "y_dan",
        "vertical_dan",
    )
    loads = np.column_stack([sheet.numbers("load", name) for name in of_wire])
    loads = loads[sheet.rows("load", "case") == case].round(6).tolist()
    loads += [[x_m, FREE_M, 0, 0, LINEMAN_DAN] for x_m in poles_m]
    of_pole = {
        "weight_dan": "structure.shaft_weight_dan",
        "wind_x_dan": "pole_wind_dan * wind_x if windy else 0",
        "wind_y_dan": "pole_wind_dan * wind_y if windy else 0",
        "wind_height_m": "structure.centroid_m",
    }
    shaft = {name: sheet.numbers("case", formula)[[case]] for name, formula in of_pole.items()}
    shaft |= {"height_m": [FREE_M], "ground_diameter_m": [0.38], "top_diameter_m": [0.2]}
    shaft |= {"wall_m": [np.inf], "modulus_dan_m2": [MODULUS_GPA * 1e8]}
    x_axis_deg = sheet.numbers("case", "structure.frame_deg")[case] + 90
    guys = [
        (
            pole - 1,
            FREE_M - guy.below_top_m,
            x_axis_deg - guy.azimuth_deg,
            guy.angle_deg,
            STRAND_DAN,
            guy.pretension_dan,
        )
        for guy in structure.guys
        for pole in ([guy.pole] if guy.pole else range(1, poles + 1))
    ]
    brace_m = structure.frame.brace_below_top_m
    return Frame(SimpleNamespace(**shaft), poles_m, loads, guys, brace_m and FREE_M - brace_m)


def close(theirs, floor=0.0):
    """Each pole or guy, against the greatest of its frame."""
    return approx(theirs, abs=max(0.02 * np.abs(theirs).max(initial=0), floor))


@pytest.mark.parametrize("number", range(len(KINDS)), ids=lambda n: "-".join(map(str, KINDS[n])))
def test_each_pole_agrees_with_a_model_of_the_whole_frame(report, number):
    sheet, structures = report.sheet, report.project.design.structures
    row = [structure.id for structure in structures].index(f"F{number}")
    hypothesis = ("normal", "broken_wire")[(number + number // 4) % 2]
    wanted = sheet.flags("case", f"hypothesis.name == '{hypothesis}' and solved_deflected")
    worst = (sheet.numbers("case", "ground_moment_dan_m") * wanted) * (
        sheet.rows("case", "structure") == row
    )
    first_pole = sheet.rows("case", "first_pole")
    cases = np.flatnonzero(first_pole == first_pole[worst.argmax()])
    frame = peer_of(sheet, structures[row], cases[0])
    linear, bent = (analyse(frame, second_order=order) for order in (False, True))

    def ours(formula):
        return sheet.numbers("case", formula)[cases]

    assert ours("ground_moment_dan_m") == close(linear.base_moment_dan_m)
    axial = "hung_weight_dan + structure.shaft_weight_dan + brace_push_dan"
    axial += " + guy_loads.sum(linear_dan * sin(guy.slope_deg))"
    assert ours(axial) == close(linear.base_axial_dan)
    assert ours("peak_moment_dan_m") == close(bent.peak_moment_dan_m)
    assert ours("tip_m") == close(bent.tip_m)
    if number % 3 == 0:  # It takes a third analysis. A few shapes are a little stiff under a brace.
        assert ours("buckling_factor") == approx(buckling_factor(frame), rel=0.03)
    guys = np.isin(sheet.rows("guy_load", "case"), cases)
    assert sheet.numbers("guy_load", "linear_dan")[guys] == close(linear.guy_tension_dan, 2)
    assert sheet.numbers("guy_load", "elastic_dan")[guys] == close(bent.guy_tension_dan, 2)
