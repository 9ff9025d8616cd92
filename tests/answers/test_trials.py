"""A neighbourhood gives what the whole design gives, and nothing changes outside it."""

import math
import random

import pytest

from checker.answers.edits import Edit
from checker.answers.neighbourhood import Neighbourhoods
from checker.answers.trials import try_edits, try_one_edit
from checker.common.problems import InputError
from checker.design.materials import Stringing
from checker.design.structures import Foundation, Frame, Guy
from checker.network.project import project_of
from checker.verdicts.evaluation import evaluate
from tests.support.lines import OPERATORS, pack, project_from, worked_line


def feeder(chance, surveyed):
    """A trunk of several sections on a ridge, with an underbuild, a tap and a route across it."""
    at, heading, structures, stops = 0j, 0.0, [], []
    for n in range(14):
        structure = {"id": f"P{n}", "pole": chance.choice(["12x750", "12x1050"])}
        structure |= {"ground_m": 900 + chance.uniform(0, 6), "earthed": n % 3 == 0}
        turn_deg, span_m = chance.uniform(-20, 20) * (0 < n < 13), chance.uniform(40, 90)
        stop = {"structure": f"P{n}", "function": "anchor" if n % 3 == 0 else None}
        if surveyed or n == 0:
            structure |= {"x_m": at.real, "y_m": at.imag}
        if not surveyed and n < 13:
            stop |= {"span_m": span_m, "deflection_deg": turn_deg}
        heading += math.radians(turn_deg)
        at += span_m * complex(math.sin(heading), math.cos(heading))
        structures.append(structure)
        stops.append(stop)
    structures += [
        {"id": "T1", "pole": "12x750", "ground_m": 903},
        {"id": "Q1", "pole": "10x510", "ground_m": 901, "x_m": -30, "y_m": 20},
        {"id": "Q2", "pole": "10x510", "ground_m": 901, "x_m": 30, "y_m": 20},
    ]
    line = {"voltage_kv": 13.2, "conductor": "Raven", "stringing": {"daily_percent": 9}}
    low = {"voltage_kv": 0.208, "conductor": "Sparrow", "stringing": {"daily_percent": 7}}
    tap = [{"structure": "P10", "span_m": 50}, "T1"]
    site = {"altitude_m": 900, "area": "rural", "wind_region": 3, "soil": "medium"}
    site["topography"] = {"shape": "ridge", "height_m": 60, "half_length_m": 200}
    site["topography"]["crest_distance_m"] = 50
    site["temperature_c"] = {"minimum": 10, "coincident": 15, "mean": 21, "conductor_max": 60}
    routes = [
        line | {"id": "R", "assembly": "flat-shield", "azimuth_deg": 0, "stops": stops},
        low | {"id": "B", "assembly": "rack-underbuild", "stops": ["P7", "P6", "P5", "P4"]},
        line | {"id": "T", "assembly": "flat-tap", "azimuth_deg": 100, "stops": tap},
        low | {"id": "Q", "assembly": "rack", "stops": ["Q1", "Q2"]},
    ]
    routes[1]["clamped"] = chance.random() < 0.5
    return project_from({"format": 1, "site": site, "structures": structures, "routes": routes})


def edits_of(design, chance):
    guy = Guy(cable="EHS 3/8", below_top_m=1, angle_deg=50, azimuth_deg=chance.uniform(0, 360))
    updates = [
        {"pole": "14x1350"},
        {"embedment_m": 2.3},
        {"guys": (guy,), "pole": "12x1350"},
        {"earthed": True, "foundation": Foundation(diameter_m=0.8, depth_m=2)},
        {"frame": Frame(spacing_m=2)},
    ]
    yield from (Edit((chance.choice(design.structures).model_copy(update=u),)) for u in updates)
    yield Edit(stringing={chance.choice([1, 2, 3]): Stringing(daily_percent=4)})
    place = chance.randrange(13)
    stop = (
        design.routes[0]
        .stops[place]
        .model_copy(update={"stringing": Stringing(initial_percent=15)})
    )
    yield Edit(stops={(0, place): (stop,)})
    place = chance.randrange(14)
    stop = design.routes[0].stops[place].model_copy(update={"assembly": "flat-shield-34.5"})
    yield Edit(stops={(0, place): (stop,)})


def figures(verdicts):
    """`data.span` shows the longest span of a route, which an excerpt may lack."""
    return {
        (v.rule, v.element, v.hypothesis, v.status): (v.rule != "data.span" and v.demand) or 0
        for v in verdicts
    }


@pytest.mark.parametrize(("seed", "pack_id"), list(enumerate(OPERATORS)))
def test_trials_side_by_side_equal_whole_checks(seed, pack_id):
    chance = random.Random(seed)
    project, rules = feeder(chance, surveyed=seed % 2), pack(pack_id)
    before = list(evaluate(project, rules).verdicts())
    edits = list(edits_of(project.design, chance))
    for trial in try_edits(Neighbourhoods(project), [rules], edits):
        whole = evaluate(project_of(trial.edit.applied_to(project.design)), rules).verdicts()
        untouched = [v for v in before if not trial.reach.issuperset(v.structures)]
        assert len(trial.reach) < 12
        assert figures(untouched + trial.verdicts[0]) == pytest.approx(
            figures(whole), rel=1e-6, abs=1e-6
        )


def test_a_change_that_names_no_pole_is_refused():
    project = project_from(worked_line())
    edit = Edit((project.design.structures[0].model_copy(update={"pole": "12x9999"}),))
    with pytest.raises(InputError, match="12x9999"):
        try_one_edit(project, [pack("retie")], edit)
