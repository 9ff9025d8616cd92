"""Moving a wire, a guy or a pole by a centimetre moves no utilisation by more than a few percent.

Each move is tried at the places where Apoyo's own code decides something, and at places drawn at
random. APOYO_SEEDS=0,1,2… searches further. The places where a jump is meant are named beside the
moves that keep clear of them, and in docs/methods.md.
"""

import os
import random
from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

import pytest

from checker.design.model import Design
from checker.network.project import project_of
from checker.verdicts.evaluation import evaluate
from tests.rules.scenes import Scene, design_of
from tests.support.lines import pack

STEP_M = 0.01
MOST_CHANGE = 0.04
# A change is taken as a share of the utilisation, or of this where the utilisation is less.
LEAST_SCALE = 0.5
# A short distance may change by a large share. This much is the move itself and its effect on sag.
MOST_CHANGE_M = 0.03

# These rules take only the levels that work harder than the ground line, so each is read together
# with the rule for the ground line.
AT_THE_GROUND_LINE = {
    "pole.bending_along": "pole.bending",
    "pole.section": "pole.strength",
    "wind.stated_section": "wind.stated",
}
# A pole buckles otherwise once a guy goes slack, and the maker's vertical ratings come in steps.
STEPPED = ("pole.buckling", "pole.intact_buckling", "pole.vertical")


class Move(NamedTuple):
    scene: Scene
    length: str
    """The field of the scene that moves."""
    aimed_m: tuple[float, ...]
    """Each of these is tried against a centimetre less and a centimetre more."""
    range_m: tuple[float, float] | None = None
    """One more place is drawn from this range."""


TANGENT = Scene()
STORM_GUYED = Scene(counted_guys=2)
CORNER = Scene(aside_m=8, stated_guys=1, guy_azimuth_deg=90)
COUNTED_CORNER = Scene(aside_m=8, counted_guys=1)
TERMINAL = Scene("terminal", stated_guys=1)
TWO_GUYS = Scene("terminal", stated_guys=2, guy_depth_m=0.4)
COUNTED_TERMINAL = Scene("terminal", counted_guys=2)
H_FRAME = {"poles": 2, "outer_offset_m": 2}
BRACED = H_FRAME | {"brace_depth_m": 2}
TRIPLE = {"poles": 3, "outer_offset_m": 2, "wire_offset_m": 0}
SPACER_CABLE = {"code": "MTF632-1", "conductor": "SM13.2-3x1/0ACSR / Al7N8"}

# At 2.62 m aside the line turns by 5°, and counted guys take other places.
NEARLY_STRAIGHT_M = (-2.5, 2.5)
NEAR_ZERO_ANGLES = [
    Move(scene, "aside_m", (0, 0.02), NEARLY_STRAIGHT_M)
    for scene in (
        TANGENT,
        STORM_GUYED,
        replace(STORM_GUYED, **SPACER_CABLE),
        replace(STORM_GUYED, code="EH-523"),
        replace(TANGENT, insulator="string-13.2", wire_offset_m=1.6),
        Scene("anchor", counted_guys=1),
        Scene("anchor", counted_guys=3),
        Scene("anchor", counted_guys=4, code="RH231"),
        replace(TANGENT, **BRACED),
        TERMINAL,
    )
]
WIRES = [
    Move(CORNER, "wire_offset_m", (0,), (-1.4, 1.4)),
    Move(COUNTED_TERMINAL, "wire_offset_m", (0,), (-1.4, 1.4)),
    # At the pole's top, level with the other wires, and at the guy. A wire that is 0.435 m above
    # or below the others is on another crossarm.
    Move(replace(TANGENT, wire_offset_m=0), "wire_depth_m", (0,)),
    Move(TERMINAL, "wire_depth_m", (1, 1.2), (0.6, 1.4)),
    Move(COUNTED_CORNER, "wire_depth_m", (1,), (0.6, 1.4)),
    Move(replace(CORNER, under_depth_m=3), "under_depth_m", (), (2, 4)),
    Move(replace(TANGENT, **SPACER_CABLE), "ground_m", (0,), (-1, 5)),
    Move(replace(STORM_GUYED, tap_north_m=0), "tap_north_m", (0,), (-5, 5)),
]
# The anchors' table ends at 45°, and guys share an anchor only within 0.5 m. Two guys that are more
# than 10° from one plane also take the load across it.
GUYS = [
    Move(TERMINAL, "guy_depth_m", (1,), (0.8, 1.4)),
    Move(replace(TERMINAL, guy_form="y"), "guy_depth_m", (1,), (0.8, 1.4)),
    Move(CORNER, "anchor_aside_m", (0,), (-2, 2)),
    Move(TWO_GUYS, "anchor_aside_m", (0,), (-0.45, 0.45)),
    Move(TWO_GUYS, "anchor_beyond_m", (0,), (-0.45, 0.45)),
    Move(TWO_GUYS, "guy_depth_m", (1.2,), (0.8, 1.6)),
]
FRAMES = [
    # Between the poles, on a pole's axis, and where a wire starts to bend a crossarm. A wire more
    # than 0.425 m from its pole needs a crossarm of its own, which joins the poles there.
    Move(replace(CORNER, **H_FRAME), "wire_offset_m", (0, 1, 1.16), (0.6, 1.4)),
    Move(replace(COUNTED_TERMINAL, **BRACED), "wire_offset_m", (0, 1)),
    Move(replace(CORNER, **TRIPLE), "wire_offset_m", (0, 0.16, 1)),
    Move(replace(TANGENT, **TRIPLE), "outer_offset_m", (2, 2.16), (1.6, 2.4)),
    Move(replace(TERMINAL, **TRIPLE), "spacing_m", (2,), (1.6, 2.4)),
    # Guys that lie in the frame's own plane.
    Move(replace(CORNER, **H_FRAME), "anchor_aside_m", (0,), (-0.6, 0.6)),
    Move(replace(STORM_GUYED, tap_north_m=0, **H_FRAME), "tap_north_m", (0,)),
    # The brace at the wires and at the guy, and a guy at the brace.
    Move(replace(CORNER, **BRACED), "brace_depth_m", (1, 1.2), (0.8, 3)),
    Move(replace(TERMINAL, **BRACED), "guy_depth_m", (2,), (1, 2)),
]
MOVES = NEAR_ZERO_ANGLES + WIRES + GUYS + FRAMES


def moved_pairs(seeds):
    """Pairs of scenes that are a centimetre apart."""
    draws = [random.Random(seed) for seed in seeds]
    for move in MOVES:
        starts_m = [*move.aimed_m, *(aimed_m - STEP_M for aimed_m in move.aimed_m)]
        if move.range_m:
            starts_m += [draw.uniform(*move.range_m) for draw in draws]
        for start_m in starts_m:
            before = replace(move.scene, **{move.length: round(start_m, 3)})
            after = replace(move.scene, **{move.length: round(start_m + STEP_M, 3)})
            yield move.length, before, after


def worst_verdicts(report, scenes):
    """By scene, and then by rule and hypothesis, the verdict with the greatest utilisation.

    Elements are taken together, since a mirrored scene numbers its guys the other way.
    """
    worst = defaultdict(dict)
    for found in report.verdicts():
        if found.utilisation is None or found.rule in STEPPED:
            continue
        of_scene = worst[scenes[int(found.element.split(":")[0])]]
        key = (AT_THE_GROUND_LINE.get(found.rule, found.rule), found.hypothesis)
        if key not in of_scene or found.utilisation > of_scene[key].utilisation:
            of_scene[key] = found
    return worst


def is_a_jump(before, after):
    if before is None or after is None:
        # A rule may start to apply, but not to an element that is already over its limit.
        return (before or after).utilisation > 1 + MOST_CHANGE
    if before.unit == after.unit == "m":
        change_m = abs(before.demand - after.demand) + abs(before.limit - after.limit)
        if change_m <= MOST_CHANGE_M:
            return False
    scale = max(LEAST_SCALE, before.utilisation, after.utilisation)
    return abs(before.utilisation - after.utilisation) > MOST_CHANGE * scale


@pytest.fixture(scope="module")
def moved():
    """The pairs, every scene that is in one, and the project that holds those scenes."""
    seeds = map(int, os.environ.get("APOYO_SEEDS", "0").split(","))
    pairs = list(moved_pairs(seeds))
    scenes = []
    for _, before, after in pairs:
        scenes += [before, after]
    scenes = list(dict.fromkeys(scenes))
    return pairs, scenes, project_of(Design.model_validate(design_of(scenes)))


@pytest.mark.parametrize("pack_id", ["epm-gm12", "afinia"])
def test_a_centimetre_moves_no_utilisation_far(moved, pack_id):
    pairs, scenes, project = moved
    worst = worst_verdicts(evaluate(project, pack(pack_id)), scenes)
    jumps = []
    for length, before, after in pairs:
        assert len(worst[before]) > 15
        for key in worst[before].keys() | worst[after].keys():
            verdicts = worst[before].get(key), worst[after].get(key)
            if is_a_jump(*verdicts):
                uses = [found and round(found.utilisation, 3) for found in verdicts]
                jumps.append(f"{key} goes {uses} as {length} grows in {before}")
    assert not jumps, "\n".join(jumps)
