"""Sizing against an exhaustive search on small seeded designs: it is at most 10 % dearer.

The search is written here, with its own list of changes and its own sums from the price list. It
checks every combination that would be cheaper by more than that, and none of them may pass.
"""

import math
import random
from itertools import product

import pytest

from checker.answers.sizing import size
from checker.design.change_kinds import ChangeKind
from checker.design.model import Design
from checker.network.project import project_of
from checker.verdicts.evaluation import evaluate
from tests.support.lines import OPERATORS, ROOT, pack, project_from, tree_of

PRICES = tree_of(ROOT / "checker/catalog/prices.yaml")
POLES = tree_of(ROOT / "catalogs/concrete-poles.yaml")["poles"]
CABLES_KG_KM = {"EHS 1/4": 180.1, "EHS 5/16": 305.1, "EHS 3/8": 406.3}
RODS_M = (1.5, 1.8, 2.0, 2.5)
NOT_SEARCHED = [ChangeKind.STRINGING, ChangeKind.ASSEMBLY, ChangeKind.STRUCTURE]


def small_design(seed):
    """One pole to mend between two neighbours. Every third design has a hump in its first span."""
    chance = random.Random(seed)
    turn_deg = chance.choice([0, 0, 6, 14])
    spans_m = [chance.randrange(45, 60) for _ in range(2)]
    site = {"altitude_m": 500, "area": "rural", "wind_region": chance.randint(2, 5)}
    site["soil"] = chance.choice(["soft", "medium", "hard"])
    site["temperature_c"] = {"minimum": 12, "coincident": 16, "mean": 22, "conductor_max": 60}
    stops = [
        {"structure": "A", "span_m": spans_m[0]},
        {"structure": "P", "span_m": spans_m[1], "deflection_deg": turn_deg},
        {"structure": "B"},
    ]
    if seed % 3 == 2:
        stops[0]["profile"] = [{"at_m": 35, "ground_m": chance.uniform(4.0, 4.6)}]
    route = {"id": "R", "voltage_kv": 13.2, "assembly": "flat-double", "azimuth_deg": 0}
    route["conductor"] = chance.choice(["Sparrow", "Raven", "Penguin"])
    route["stringing"] = {"daily_percent": chance.randint(6, 9)}
    neighbour = {"pole": "12x1050", "review": False, "ground_m": 0}
    middle = {"id": "P", "pole": chance.choice(["12x510", "12x750"]), "ground_m": 0}
    structures = [neighbour | {"id": "A"}, middle, neighbour | {"id": "B"}]
    routes = [route | {"stops": stops}]
    return {"format": 1, "site": site, "structures": structures, "routes": routes}


def poles_for(own):
    """Each real pole that is no shorter and no weaker, with what it and its hole add."""
    for name, price in PRICES["poles"].items():
        longer_m = POLES[name]["length_m"] - POLES[own]["length_m"]
        if longer_m >= 0 and POLES[name]["class_kgf"] >= POLES[own]["class_kgf"]:
            yield name, price - PRICES["poles"][own] + 0.1 * longer_m * PRICES["embedment_per_m"]


def footings_for(pole):
    """The standard hole, each deeper one, and each block."""
    depth_dm = POLES[pole]["length_m"] + 6
    yield {}, 0
    for more_dm in range(1, 7):
        yield {"embedment_m": (depth_dm + more_dm) / 10}, more_dm / 10 * PRICES["embedment_per_m"]
    widths_dm = range(math.ceil(POLES[pole]["butt_cm"] / 10) + 2, 16)
    for width_dm, deep_dm in product(widths_dm, range(depth_dm, depth_dm + 7)):
        block = {"diameter_m": width_dm / 10, "depth_m": deep_dm / 10}
        volume_m3 = math.pi * block["diameter_m"] ** 2 / 4 * block["depth_m"]
        yield {"foundation": block}, PRICES["foundation"] + PRICES["concrete_per_m3"] * volume_m3


def guys_for(pole, turn_deg):
    """No guys, and each layout with each cable and rod. The line runs north, and turns right."""
    yield [], 0
    outside, inside = 270 + turn_deg / 2, 90 + turn_deg / 2
    in_line = [0, 180 + turn_deg]
    layouts = [[outside, inside], in_line, [*in_line, outside, inside]]
    if turn_deg:
        layouts += [[outside], [*in_line, outside]]
    for azimuths_deg, cable, rod_m in product(layouts, CABLES_KG_KM, RODS_M):
        guy = {"cable": cable, "below_top_m": 0.4, "angle_deg": 45, "rod_m": rod_m}
        guy["insulator_height_m"] = 2.7
        mass_kg = CABLES_KG_KM[cable] * POLES[pole]["length_m"] / 1000
        price = PRICES["guy"] + PRICES["guy_insulator"] + PRICES["guy_rod_per_m"] * rod_m
        price += PRICES["guy_cable_per_kg"] * mass_kg
        yield [guy | {"azimuth_deg": one} for one in azimuths_deg], price * len(azimuths_deg)


def versions_cheaper_than(tree, most):
    """Every version of the pole that costs less than `most`. No frame is that cheap here."""
    own = tree["structures"][1]
    turn_deg = tree["routes"][0]["stops"][1]["deflection_deg"]
    assert most < PRICES["frame"] + PRICES["poles"][own["pole"]] + 1.8 * PRICES["embedment_per_m"]
    for pole, for_pole in poles_for(own["pole"]):
        choices = product(footings_for(pole), guys_for(pole, turn_deg))
        for (footing, for_footing), (guys, for_guys) in choices:
            if for_pole + for_footing + for_guys < most:
                yield own | footing | {"pole": pole, "guys": guys}


def those_that_pass(tree, versions, pack_id):
    """Checks the versions in one design, each in a copy of the line that stands apart."""
    near, _, far = tree["structures"]
    (route,) = tree["routes"]
    structures, routes = [], []
    for number, version in enumerate(versions):
        placed = near | {"x_m": 1000 * number, "y_m": 0}
        structures += [one | {"id": f"{one['id']}{number}"} for one in (placed, version, far)]
        stops = [stop | {"structure": f"{stop['structure']}{number}"} for stop in route["stops"]]
        routes.append(route | {"id": f"R{number}", "stops": stops})
    design = Design.model_validate(tree | {"structures": structures, "routes": routes})
    report = evaluate(project_of(design), pack(pack_id))
    stopped = set()
    for verdict in report.verdicts():
        is_open = verdict.status == "missing_data" and not report.only_advises(verdict.rule)
        if is_open or verdict.status in ("fail", "error"):
            stopped.add(int(verdict.structures[0][1:]))
    return [version for number, version in enumerate(versions) if number not in stopped]


# The seeds are ones whose search is short. Between them they call for poles, holes and guys.
@pytest.mark.parametrize("seed", [2, 7, 45, 78])
def test_no_combination_of_the_same_changes_is_much_cheaper(seed):
    tree = small_design(seed)
    pack_id = OPERATORS[seed % len(OPERATORS)]
    sizing = size(project_from(tree), [pack(pack_id)], without=NOT_SEARCHED)
    assert sizing.status == "pass"

    # The proposal goes along, to show that this way of checking lets a good version pass.
    proposed = sizing.design.structures[1].model_dump(mode="json", exclude_defaults=True)
    cheaper = list(versions_cheaper_than(tree, sizing.cost / 1.1))
    assert those_that_pass(tree, [*cheaper, proposed], pack_id) == [proposed]
