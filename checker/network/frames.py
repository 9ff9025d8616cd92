"""Adds to the `structure` table how many poles each structure has, and how far apart they are.

Most have one. A frame, such as an H, has two or three side by side. The structure may state its
frame, or its assembly may imply one. What the structure states goes first.
"""

import numpy as np

from checker.common.messages import Message
from checker.design.materials import AssemblyFrame
from checker.design.structures import Frame
from checker.network.builder import NetworkBuilder
from checker.network.positions import attachment_offsets_m
from checker.network.structures import pole_of, usual_height_m
from checker.network.table import Floats

_LEAST_ASSUMED_SPACING_M = 1.5


def add_frames(builder: NetworkBuilder) -> None:
    """Adds the columns `poles`, `frame_spacing_m` (NaN if not given) and `usual_spacing_m`."""
    table = builder.tables["structure"]
    poles = np.ones(table.size, np.intp)
    spacing_m = np.full(table.size, np.nan)
    implied = _implied_frames(builder)
    for row, frame in implied.items():
        poles[row] = frame.poles
        spacing_m[row] = frame.spacing_m

    for row, structure in enumerate(builder.design.structures):
        own = structure.frame
        if not own:
            continue
        if row not in implied:
            poles[row] = own.poles
        elif _states_other_poles(own, implied[row]):
            cause = Message(
                "network.frame_differs_from_assembly", own=own.poles, implied=implied[row].poles
            )
            builder.note(structure.id, cause)
            poles[row] = own.poles
            spacing_m[row] = np.nan  # The assembly's spacing is for another frame.
        if own.spacing_m:
            spacing_m[row] = own.spacing_m

    table.columns["poles"] = poles
    table.columns["frame_spacing_m"] = spacing_m
    table.columns["usual_spacing_m"] = _usual_spacings_m(builder)
    _note_buried_braces(builder)


def pole_spacings_m(builder: NetworkBuilder) -> Floats:
    """The distance between each structure's poles: as given, or else the usual one."""
    table = builder.tables["structure"]
    given_m = table.array("frame_spacing_m")
    return np.where(np.isnan(given_m), table.array("usual_spacing_m"), given_m)


def _implied_frames(builder: NetworkBuilder) -> dict[int, AssemblyFrame]:
    """By structure, the frame of the first of its assemblies that has one."""
    links = builder.tables["stop"].links
    frames: dict[int, AssemblyFrame] = {}
    for row, assembly in zip(links["structure"].tolist(), links["assembly"].tolist(), strict=True):
        frame = builder.assemblies.items[assembly].frame
        if frame:
            frames.setdefault(row, frame)
    return frames


def _states_other_poles(own: Frame, implied: AssemblyFrame) -> bool:
    """The two poles that a frame has by default do not contradict its assembly."""
    return "poles" in own.model_fields_set and own.poles != implied.poles


def _usual_spacings_m(builder: NetworkBuilder) -> Floats:
    """The offset of the outermost wire, which is then over an outer pole if there are three.

    With two poles, that wire is twice as far out as they are.
    """
    spacing_m = np.full(builder.tables["structure"].size, _LEAST_ASSUMED_SPACING_M)
    structure = builder.tables["attachment"].links["structure"]
    np.maximum.at(spacing_m, structure, np.abs(attachment_offsets_m(builder)))
    return spacing_m


def _note_buried_braces(builder: NetworkBuilder) -> None:
    """The verdicts of an X-brace that reaches the ground will be errors, and this note says why."""
    spacings_m = pole_spacings_m(builder)
    for row, structure in enumerate(builder.design.structures):
        if not structure.frame or structure.frame.brace_below_top_m is None:
            continue
        # The brace is as tall as the poles are apart.
        foot_m = float(structure.frame.brace_below_top_m + spacings_m[row])
        if foot_m >= usual_height_m(structure, pole_of(builder, row)):
            builder.note(structure.id, Message("network.buried_brace", depth=foot_m))
