"""Adds the `arm` table, and finds the crossarms that join the poles of each frame.

An arm is a part of a crossarm that is checked in bending. A stop has a crossarm at each level that
holds a wire off the pole. On a single pole its parts are the two sides. On a frame they are the
overhang beyond each outer pole, and each bay between two poles. A part that holds no wire has no
row.

A design does not say where a frame's poles are joined, so that is told from where its wires are.
"""

import numpy as np

from checker.network.builder import NetworkBuilder
from checker.network.frames import pole_spacings_m
from checker.network.positions import attachment_depths_m, attachment_offsets_m
from checker.network.table import NO_ROW, Flags, Floats, Rows, Table, flag_array, owned_rows

ON_A_POLE_M = 0.16
"""A wire this near the axis of a frame's pole is bolted to that pole."""

# These three lie between the round figures of a drawing, so that no usual place is on the edge.
_FITTING_REACH_M = 0.425  # A bolt, a bracket or a bayonet holds a wire this far from its pole.
_SAME_LEVEL_M = 0.125
_ONE_CROSSARM_M = 0.435  # Wires that are nearer than this in height are on one crossarm.

_MAX_SKEW_DEG = 30
_MAX_PARTS = 4  # Three poles make two bays and two overhangs.


def add_arms(builder: NetworkBuilder) -> None:
    """Adds the `arm` table, and says of each attachment what holds it and how far from a pole."""
    attachment = builder.tables["attachment"]
    stop = builder.tables["stop"]
    stop_poles = _poles_under_crossarm(builder)
    stop.columns["spans_poles"] = stop_poles > 1

    poles = stop_poles[attachment.links["stop"]]
    on_frame = poles > 1
    spacing_m = np.where(on_frame, pole_spacings_m(builder)[attachment.links["structure"]], 1)
    # Measured in spacings from the left pole, the poles stand at 0, 1 and 2.
    from_left_pole = attachment_offsets_m(builder) / spacing_m + (poles - 1) / 2
    nearest_pole = np.clip(np.round(from_left_pole), 0, poles - 1)
    pole_gap_m = np.abs(from_left_pole - nearest_pole) * spacing_m
    # Part 0 is the left overhang, and the last part is the right one.
    part = np.clip(np.ceil(from_left_pole), 0, poles).astype(np.intp)

    attachment.columns["pole_gap_m"] = pole_gap_m
    attachment.columns["between_poles"] = (part > 0) & (part < poles)
    _group_into_arms(builder, part, on_arm=pole_gap_m > np.where(on_frame, ON_A_POLE_M, 0))

    joins_poles = _stops_that_join_poles(builder)
    stop.columns["joins_poles"] = joins_poles
    needs_crossarm = (pole_gap_m > _FITTING_REACH_M) | _phases_in_a_row(builder, nearest_pole)
    attachment.columns["on_joining_crossarm"] = (
        joins_poles[attachment.links["stop"]] & needs_crossarm
    )


def _stops_that_join_poles(builder: NetworkBuilder) -> Flags:
    """For each stop, whether it is taken to have a crossarm from pole to pole.

    An assembly that names no crossarm is taken to have one, unless the frame carries an assembly
    that says it has none. A telecom cable under such an assembly must not join the poles.
    """
    stop = builder.tables["stop"]
    structure = stop.links["structure"]
    spans_poles = stop.array("spans_poles")
    names_crossarm = stop.links["crossarm"] != NO_ROW
    says_none = flag_array(bool(item.without_crossarm) for item in builder.assemblies.items)
    has_none = spans_poles & says_none[stop.links["assembly"]] & ~names_crossarm
    on_frame_with_none = np.isin(structure, structure[has_none])
    return np.asarray(spans_poles & (names_crossarm | ~on_frame_with_none))


def _phases_in_a_row(builder: NetworkBuilder, nearest_pole: Floats) -> Flags:
    """For each attachment, whether it is a phase that is level with a phase at another pole.

    Such phases are on one crossarm even where each is in line with a pole. Shield wires are not,
    since each pole carries its own.
    """
    attachment = builder.tables["attachment"]
    stop = builder.tables["stop"]
    is_phase = flag_array(wire.role == "phase" for wire in builder.tables["position"].records)
    on_frame = stop.array("spans_poles")[attachment.links["stop"]]
    phases = np.flatnonzero(on_frame & is_phase[attachment.links["position"]])

    # Every pair of phases of one stop.
    their_stop = attachment.links["stop"][phases]
    first, second = owned_rows(their_stop, stop.size, their_stop)
    one, other = phases[first], phases[second]
    depths_m = attachment_depths_m(builder)
    are_level = np.abs(depths_m[one] - depths_m[other]) < _SAME_LEVEL_M
    in_a_row = np.zeros(attachment.size, dtype=bool)
    in_a_row[one[are_level & (nearest_pole[one] != nearest_pole[other])]] = True
    return in_a_row


def _poles_under_crossarm(builder: NetworkBuilder) -> Rows:
    """For each stop, how many poles its crossarms rest on."""
    stop = builder.tables["stop"]
    poles = builder.tables["structure"].array("poles")[stop.links["structure"]]
    # The crossarm of a tap that leaves a frame sideways does not reach from pole to pole.
    alignment = np.abs(np.cos(np.radians(stop.array("turn_deg"))))
    lies_along_frame = alignment > np.cos(np.radians(_MAX_SKEW_DEG))
    return np.where(lies_along_frame, poles, 1)


def _group_into_arms(builder: NetworkBuilder, part: Rows, on_arm: Flags) -> None:
    """Makes one arm of the attachments that share a crossarm and a part."""
    attachment = builder.tables["attachment"]
    stop = attachment.links["stop"][on_arm]
    # The phases of a spacer cable hang from their messenger, so they do not share its bracket.
    carrier = builder.tables["position"].links["carrier"][attachment.links["position"]]
    group = 2 * stop + (carrier[on_arm] != NO_ROW)
    crossarm = _number_crossarms(group, attachment_depths_m(builder)[on_arm])
    key = crossarm * _MAX_PARTS + part[on_arm]
    _, first_attachment, arm = np.unique(key, return_index=True, return_inverse=True)
    attachment.links["arm"] = np.full(attachment.size, NO_ROW)
    attachment.links["arm"][on_arm] = arm
    arm_stop = stop[first_attachment]
    builder.tables["arm"] = Table(len(arm_stop), links={"stop": arm_stop})


def _number_crossarms(group: Rows, depths_m: Floats) -> Rows:
    """For each wire, a number that it shares with the wires of its group on the same crossarm.

    They need not be level: a pin stands over its crossarm, and a string hangs from under it.
    """
    top_down = np.lexsort((depths_m, group))
    starts_a_group = np.diff(group[top_down], prepend=NO_ROW) != 0
    is_well_below = np.diff(depths_m[top_down], prepend=0) > _ONE_CROSSARM_M
    numbers = np.empty(len(group), np.intp)
    numbers[top_down] = np.cumsum(starts_a_group | is_well_below)
    return numbers
