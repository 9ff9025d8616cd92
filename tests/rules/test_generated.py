"""Of designs drawn at random, none that passes breaks, overturns, pulls out, lifts out or touches.

`APOYO_SEEDS=1,2,3` searches further. Each seed draws one site for each operator.
"""

import os
from collections import Counter

import pytest

from tests.rules.draws import KINDS
from tests.rules.search import OPERATORS, search

USUAL_SEEDS = {5, 10}
"""These are always searched. They draw designs that overturn or lift out for each of five reasons:
a guy above a crossarm, a frame with no crossarm, a ravine, a lifted string and a stated wind."""
COUNT_OF_EACH_KIND = 3


@pytest.fixture(scope="module")
def passes():
    seeds = set(USUAL_SEEDS)
    if os.environ.get("APOYO_SEEDS"):
        seeds |= {int(seed) for seed in os.environ["APOYO_SEEDS"].split(",")}
    found = []
    for seed in sorted(seeds):
        for pack_id in OPERATORS:
            found += search(seed, pack_id, COUNT_OF_EACH_KIND)
    return found


def test_no_design_that_passes_reaches_failure(passes):
    unsafe = []
    for each in passes:
        for way, use in each.uses.items():
            if not use < 1:
                place = f"seed {each.seed}, {each.pack_id}, sketch {each.number}"
                unsafe.append(f"{way} at {use:.0%} ({place}): {each.sketch} on {each.site}")
    assert not unsafe, "\n".join(unsafe)


@pytest.mark.parametrize("kind", KINDS)
def test_designs_of_every_kind_pass(passes, kind):
    """A search in which everything fails shows nothing."""
    assert sum(each.sketch.kind == kind for each in passes) >= 3


def test_designs_pass_under_every_operator_in_its_own_wind_and_in_a_stated_one(passes):
    counts = Counter((each.pack_id, "wind_speed_ms" in each.site) for each in passes)
    assert len(counts) == 2 * len(OPERATORS)
    assert min(counts.values()) >= 2


@pytest.mark.parametrize(
    ("way", "least_use"),
    [
        ("bending", 0.4),
        ("overturning", 0.6),
        ("anchor", 0.6),
        ("pole lifted", 0.5),
        ("string lifted", 0.25),
        ("pole touched", 0.5),
    ],
)
def test_some_design_that_passes_comes_near_failure(passes, way, least_use):
    """Nor does a search show anything if all its designs are far from failing."""
    assert max(each.uses.get(way, 0) for each in passes) > least_use
