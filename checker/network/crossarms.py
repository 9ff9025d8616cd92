"""Crossarms in parts: at each level that holds a wire, one beyond each outer pole and one a bay."""

import numpy as np

from checker.network.builder import NetworkBuilder
from checker.network.frames import spacings_m
from checker.network.table import NO_ROW, Table

ON_A_POLE_M = 0.16  # A wire this near the axis of a frame's pole is bolted to that pole.
_ACROSS = np.cos(np.radians(30))
_MOST_PARTS = 4


def add_arms(draft: NetworkBuilder) -> None:
    tables = draft.tables
    attachment, wires = tables["attachment"], tables["position"].records
    position, stop, structure = (attachment.links[n] for n in ("position", "stop", "structure"))
    # The crossarm of a tap that leaves a frame sideways does not reach from pole to pole.
    across = np.abs(np.cos(np.radians(np.asarray(tables["stop"].columns["turn_deg"])))) > _ACROSS
    poles = np.asarray(tables["structure"].columns["poles"])[tables["stop"].links["structure"]]
    tables["stop"].columns["spans_poles"] = across & (poles > 1)
    poles = np.where(across, poles, 1)[stop]
    spacing_m = np.where(poles > 1, spacings_m(draft)[structure], 1)
    offset_m = np.array([wire.offset_m for wire in wires])[position]
    bays = offset_m / spacing_m + (poles - 1) / 2  # from the left pole
    gap_m = np.abs(bays - np.clip(np.round(bays), 0, poles - 1)) * spacing_m
    on_arm = np.flatnonzero(gap_m > np.where(poles > 1, ON_A_POLE_M, 0))

    part = np.clip(np.ceil(bays), 0, poles).astype(np.intp)
    level = np.unique([wire.below_top_m for wire in wires], return_inverse=True)[1]
    place = (stop * len(wires) + level[position]) * _MOST_PARTS + part
    _, first, arm = np.unique(place[on_arm], return_index=True, return_inverse=True)
    attachment.links["arm"] = np.full(attachment.size, NO_ROW)
    attachment.links["arm"][on_arm] = arm
    attachment.columns["pole_gap_m"] = gap_m
    attachment.columns["between_poles"] = (part > 0) & (part < poles)
    tables["arm"] = Table(len(first), {"stop": stop[on_arm[first]]})
