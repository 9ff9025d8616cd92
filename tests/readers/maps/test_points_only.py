"""Poles with no lines. The peer is Prim's algorithm, worked here."""

import json
import math
import random
from itertools import pairwise
from pathlib import Path

import pytest

from checker.common.source_file import SourceFile
from tests.support.tables import design, notes, source

CASES = Path(__file__).parents[2] / "cases" / "files"
POLE = "structure: {pole: 12x750}"


def points(places):
    features = [
        {"type": "Feature", "id": name, "geometry": {"type": "Point", "coordinates": at}}
        for name, (x, y) in places.items()
        for at in [(x + 1000, y + 1000)]
    ]
    return source(json.dumps({"type": "FeatureCollection", "features": features}), "a.geojson")


def spans(read):
    stops = ([stop.structure for stop in route.stops] for route in read.routes)
    return {frozenset(span) for each in stops for span in pairwise(each)}


def test_two_streets_are_not_joined_in_the_files_order():
    file = SourceFile.read(CASES / "points-only.geojson")
    read = design(file, POLE)
    at = {s.id: (s.x_m, s.y_m) for s in read.structures}
    assert sorted(at) == [f"PT-0{n}" for n in range(1, 7)]
    assert sorted(round(math.dist(*map(at.get, span))) for span in spans(read)) == [50] * 4 + [90]
    assert "WARNING: the file has no lines: the spans are inferred" in notes(file, POLE)


@pytest.mark.parametrize("seed", range(4))
def test_the_spans_are_the_shortest_network(seed):
    chance = random.Random(seed)
    grid = chance.sample([(x, y) for x in range(0, 600, 50) for y in range(0, 600, 50)], 40)
    at = {f"N{n}": tuple(v + chance.uniform(0, 30) for v in xy) for n, xy in enumerate(grid)}
    reached, expected = {"N0"}, set()
    while left := at.keys() - reached:
        _, *span = min((math.dist(at[a], at[b]), a, b) for a in reached for b in left)
        reached.update(span)
        expected.add(frozenset(span))
    assert spans(design(points(at), POLE)) == expected


def test_a_straight_line_in_any_order_is_one_route():
    (route,) = design(points({f"N{n}": (40 * n, 0) for n in (2, 0, 4, 1, 3)}), POLE).routes
    assert "".join(stop.structure[1] for stop in route.stops) in ("01234", "43210")
