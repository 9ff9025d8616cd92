"""The oracle's wires: inclined parabolas, in the cold, in the heat and in many winds.

Every array here has one item for each of those weather states. A force or a wind in plan is a
complex number, east + i·north, and the full wind has a length of 1.
"""

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from tests.rules.materials import (
    POLES,
    Wire,
    diameter_m_of,
    far_wires,
    frame_of,
    free_height_m_of,
    near_wires,
)
from tests.rules.sketches import Circuit, Leg, heading

COLD = 0
HOT = 1
WINDS = np.array([0, 0, *(heading(22.5 * turn) for turn in range(16))])
"""The states that load a structure: the still cold and heat, and the full wind from all round."""

ALONG_SPAN = np.linspace(0, 1, 41)


@dataclass(frozen=True)
class Weather:
    """The wind's pressures on flat ground, the temperatures, and each circuit's creep."""

    wire_dan_m2: float
    pole_dan_m2: float
    equipment_dan_m2: float
    temperature_c: dict
    creep_c: dict


@dataclass(frozen=True)
class Pull:
    """A cable's horizontal tension in one span, and the wind on a metre of it, toward the left."""

    horizontal_dan: np.ndarray
    wind_dan_per_m: np.ndarray


@dataclass(frozen=True)
class HungWire:
    """One wire in every state, with what it puts on the structure."""

    circuit: Circuit
    near: Wire
    far: Wire
    pulls: dict[Leg, Pull]
    force_dan: np.ndarray
    down_dan: np.ndarray
    """The vertical load of the wire alone. It is negative where the wire lifts."""


def speed_up(sketch, height_m):
    """Returns ASCE 74's Kzt at the crest of the sketch's ridge, in exposure C."""
    ridge = sketch.structure.get("topography")
    if not ridge:
        return 1
    length_m = ridge["half_length_m"]
    return (1 + 1.45 * ridge["height_m"] / length_m * np.exp(-3 * height_m / length_m)) ** 2


def rising_winds(sketch):
    """Returns the still states, and winds across the line at every speed up to the full one.

    Two wires that are apart both in a calm and in a gale may meet on the way from one to the other.
    """
    return np.array([0, 0, *np.linspace(-1, 1, 41)]) * sketch.circuits[0].rightward


def hang_wires(sketch, weather, winds=WINDS):
    """Returns every wire of a sketch."""
    top_m = free_height_m_of(POLES[sketch.structure["pole"]])
    pressure_dan_m2 = weather.wire_dan_m2 * speed_up(sketch, top_m)
    wires = []
    for circuit in sketch.circuits:
        pulls = {}
        for near, far in zip(near_wires(circuit), far_wires(circuit), strict=True):
            if near.cable not in pulls:
                warming_c = _warming_c(sketch, circuit, near.cable, weather, len(winds))
                pulls[near.cable] = _pulls(circuit, near.cable, winds, pressure_dan_m2, warming_c)
            wires.append(_hang(circuit, near, far, pulls[near.cable]))
    return wires


def _warming_c(sketch, circuit, cable, weather, state_count):
    """Returns how much warmer than on a mean day a cable is. Only the top circuit runs hot."""
    degrees_c = weather.temperature_c
    temperature_c = np.full(state_count, float(degrees_c["coincident"]))
    temperature_c[COLD] = degrees_c["minimum"]
    if cable.creeps:
        temperature_c[COLD] -= weather.creep_c[circuit]  # It is tightest when it is new.
    temperature_c[HOT] = degrees_c["mean"]
    if cable.carries_current and circuit is sketch.circuits[0]:
        temperature_c[HOT] = degrees_c["conductor_max"]
    return temperature_c - degrees_c["mean"]


def _pulls(circuit, cable, winds, pressure_dan_m2, warming_c):
    winds_dan_per_m = {}
    for leg in circuit.legs:
        facing = (winds / _leftward(leg)).real
        winds_dan_per_m[leg] = pressure_dan_m2 * cable.width_m * facing * np.abs(facing)
    sections = [circuit.legs]
    if circuit.is_anchored:
        sections = [(leg,) for leg in circuit.legs]
    pulls = {}
    for legs in sections:
        horizontal_dan = _horizontal_dan(cable, legs, winds_dan_per_m, warming_c)
        for leg in legs:
            pulls[leg] = Pull(horizontal_dan, winds_dan_per_m[leg])
    return pulls


def _horizontal_dan(cable, legs, winds_dan_per_m, warming_c):
    """Returns the tension at which the cable of a section is as long as its parabolas."""
    # The parabolas are longer than their chords by a slack over the square of the tension.
    still_slack = 0
    wind_slack = 0
    stretch_m_per_dan = 0
    growth_m = 0
    for leg in legs:
        cosine = leg.length_m / leg.chord_m
        still_slack += cable.weight_dan_per_m**2 * leg.length_m**3 * cosine / 24
        wind_slack += winds_dan_per_m[leg] ** 2 * leg.length_m**3 / cosine / 24
        stretch_m_per_dan += leg.chord_m / cosine / cable.stiffness_dan
        growth_m += leg.chord_m * cable.expansion_per_c * warming_c
    slack = still_slack + wind_slack
    spare_m = still_slack / cable.daily_dan**2 - stretch_m_per_dan * cable.daily_dan + growth_m

    # Newton's method climbs to the root from below without overshooting it.
    tension_dan = np.full(len(warming_c), cable.daily_dan / 20)
    for _ in range(50):
        excess_m = slack / tension_dan**2 - stretch_m_per_dan * tension_dan - spare_m
        step_dan = excess_m / (2 * slack / tension_dan**3 + stretch_m_per_dan)
        tension_dan = tension_dan + step_dan
        if np.abs(step_dan).max() < 0.01:
            return tension_dan
    raise AssertionError("The change of state did not converge.")


def _hang(circuit, near, far, pulls):
    force_dan = 0
    down_dan = 0
    for leg, pull in pulls.items():
        rise_m = leg.rise_m + near.below_top_m + near.string_m - far.below_top_m
        force_dan += pull.horizontal_dan * heading(leg.azimuth_deg)
        force_dan += pull.wind_dan_per_m * leg.chord_m / 2 * _leftward(leg)
        down_dan += near.cable.weight_dan_per_m * leg.chord_m / 2
        down_dan -= pull.horizontal_dan * rise_m / leg.length_m
    return HungWire(circuit, near, far, pulls, force_dan, down_dan)


def _leftward(leg):
    return heading(leg.azimuth_deg) * 1j


def wire_use(wire):
    """Returns a wire's greatest tension over its strength."""
    greatest_dan = 0
    for leg, pull in wire.pulls.items():
        along_chord_dan = pull.horizontal_dan.max() * leg.chord_m / leg.length_m
        greatest_dan = max(greatest_dan, along_chord_dan)
    return greatest_dan / wire.near.cable.strength_dan


def string_lift_use(wire):
    """Returns how hard still air lifts a suspension string, over the weight that holds it down."""
    spans_dan = sum(wire.near.cable.weight_dan_per_m * leg.chord_m / 2 for leg in wire.pulls)
    lift_dan = spans_dan - wire.down_dan[[COLD, HOT]].min()
    return lift_dan / (spans_dan + wire.near.insulators_dan / 2)


def string_swing_use(sketch, wire):
    """Returns how far a string swings toward a pole, over the room that it has."""
    pole = POLES[sketch.structure["pole"]]
    radius_m = diameter_m_of(pole, free_height_m_of(pole) - wire.near.below_top_m) / 2
    swing_m = _swing_m(wire).real
    use = 0
    for pole_m in pole_offsets_m(sketch):
        toward_m = pole_m - wire.near.offset_m
        reach_m = (swing_m * np.sign(toward_m)).max()
        use = max(use, reach_m / (abs(toward_m) - radius_m))
    return use


def pole_offsets_m(sketch):
    """Returns how far right of the structure's middle each of its poles stands."""
    frame = frame_of(sketch.structure, sketch.circuits[0])
    return (np.arange(frame["poles"]) - (frame["poles"] - 1) / 2) * frame["spacing_m"]


def _swing_m(wire):
    """Returns where a wire is from the upper end of its string, as rightward + i·upward."""
    across_dan = (wire.force_dan / wire.circuit.rightward).real
    load_dan = across_dan - 1j * (wire.down_dan + wire.near.insulators_dan / 2)
    return wire.near.string_m * load_dan / np.abs(load_dan)


def _curve_m(wire, leg):
    """Returns a wire's path along a span, as leftward + i·upward from the line of the tops."""
    pull = wire.pulls[leg]
    squareness = (wire.circuit.rightward / _leftward(leg)).real
    held_m = wire.near.offset_m - 1j * wire.near.below_top_m + _swing_m(wire)
    near_m = held_m.real * squareness + 1j * held_m.imag
    far_m = math.copysign(1, squareness) * wire.far.offset_m - 1j * wire.far.below_top_m
    load_dan_per_m = pull.wind_dan_per_m - 1j * wire.near.cable.weight_dan_per_m
    sag_m = load_dan_per_m * leg.length_m * leg.chord_m / (8 * pull.horizontal_dan)
    chord_m = np.outer(near_m, 1 - ALONG_SPAN) + far_m * ALONG_SPAN
    return chord_m + np.outer(sag_m, 4 * ALONG_SPAN * (1 - ALONG_SPAN))


def ground_use(sketch, wire):
    """Returns how far a wire hangs under the poles' tops, over their height."""
    depth_m = max(-_curve_m(wire, leg).imag.min() for leg in wire.pulls)
    return depth_m / free_height_m_of(POLES[sketch.structure["pole"]])


def least_gap_m(sketch, wires):
    """Returns the least distance between two bare wires of the main line, in any state."""
    least_m = math.inf
    for leg in sketch.circuits[0].legs:
        curves_m = []
        for wire in wires:
            if wire.near.is_bare and leg in wire.pulls:
                curves_m.append(_curve_m(wire, leg))
        for one_m, other_m in combinations(curves_m, 2):
            least_m = min(least_m, np.abs(one_m - other_m).min())
    return least_m
