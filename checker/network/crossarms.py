"""Adds the `arm` table: the parts of crossarms that are checked in bending.

A stop has a crossarm at each level that holds a wire off the pole. On a single pole its parts are
the two sides. On a frame they are the overhang beyond each outer pole, and each bay between two
poles. A part that holds no wire has no row.
"""

import numpy as np

from checker.network.builder import NetworkBuilder
from checker.network.frames import pole_spacings_m
from checker.network.positions import attachment_offsets_m
from checker.network.table import NO_ROW, Flags, Rows, Table

ON_A_POLE_M = 0.16
"""A wire this near the axis of a frame's pole is bolted to that pole."""

_MAX_SKEW_DEG = 30
_MAX_PARTS = 4  # Three poles make two bays and two overhangs.


def add_arms(builder: NetworkBuilder) -> None:
    """Adds the `arm` table, and gives each attachment its arm and its distance from a pole."""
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


def _poles_under_crossarm(builder: NetworkBuilder) -> Rows:
    """For each stop, how many poles its crossarms rest on."""
    stop = builder.tables["stop"]
    poles = builder.tables["structure"].array("poles")[stop.links["structure"]]
    # The crossarm of a tap that leaves a frame sideways does not reach from pole to pole.
    alignment = np.abs(np.cos(np.radians(stop.array("turn_deg"))))
    lies_along_frame = alignment > np.cos(np.radians(_MAX_SKEW_DEG))
    return np.where(lies_along_frame, poles, 1)


def _group_into_arms(builder: NetworkBuilder, part: Rows, on_arm: Flags) -> None:
    """Makes one arm of the attachments that share a stop, a level and a part."""
    attachment = builder.tables["attachment"]
    positions = builder.tables["position"]
    stop = attachment.links["stop"]
    depths_m = [wire.below_top_m for wire in positions.records]
    _, level_of_position = np.unique(depths_m, return_inverse=True)
    level = level_of_position[attachment.links["position"]]

    # One number that stands for all three.
    key = (stop * positions.size + level) * _MAX_PARTS + part
    _, first_attachment, arm = np.unique(key[on_arm], return_index=True, return_inverse=True)
    attachment.links["arm"] = np.full(attachment.size, NO_ROW)
    attachment.links["arm"][on_arm] = arm
    arm_stop = stop[on_arm][first_attachment]
    builder.tables["arm"] = Table(len(arm_stop), links={"stop": arm_stop})
