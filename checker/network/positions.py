"""Adds the `position` table: where on its pole each wire of an assembly is held.

A stop may hang its assembly lower than it is drawn, by `lowered_m`, or state the height of its
highest phase. Stops that mount one assembly in the same way share their rows of this table.
"""

from typing import NamedTuple

import numpy as np

from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.common.problems import quote
from checker.design.materials import Wire
from checker.design.routes import Route, Stop
from checker.network.assemblies import StrungAssembly, WirePosition, highest_phase_m
from checker.network.builder import NetworkBuilder
from checker.network.spans import stops_with_paths
from checker.network.structures import usual_height_m
from checker.network.table import (
    NO_ROW,
    Floats,
    Rows,
    Table,
    expand_counts,
    first_rows,
    flag_array,
    number_distinct,
    row_array,
)

_MAX_ABOVE_TOP_M = 1.0  # a pole-top pin and its insulator


class _Extent(NamedTuple):
    """How far below the top an assembly has its highest phase and its lowest wire, as drawn."""

    top_m: float
    bottom_m: float


class _Mounting(NamedTuple):
    """A strung assembly, by its index, hung at some distance below where it is drawn."""

    assembly: int
    drop_m: float
    has_stated_height: bool


def add_positions(
    builder: NetworkBuilder, assemblies: list[StrungAssembly], assembly_at_stop: Rows
) -> tuple[Rows, Floats]:
    """Adds the table. Returns, for each wire of each stop's assembly, its position and its height.

    The height is NaN unless it follows from one that the stop states.
    """
    extents = [_extent(strung) for strung in assemblies]
    mountings: dict[_Mounting, int] = {}
    mounting_at_stop = []
    stated_heights_m = []
    lowerings_m = []
    stops = stops_with_paths(builder.design.routes)
    for index, (route, stop, path) in zip(assembly_at_stop.tolist(), stops, strict=True):
        if stop.height_m is None:
            drop_m = _stated_drop_m(builder, route, stop, path, extents[index])
            lowerings_m.append(drop_m)
        else:
            drop_m = _drop_to_height_m(builder, stop, stop.height_m, path, extents[index])
            lowerings_m.append(0)
        mounting = _Mounting(index, drop_m, stop.height_m is not None)
        mounting_at_stop.append(mountings.setdefault(mounting, len(mountings)))
        stated_heights_m.append(stop.height_m)
    _add_lowering_columns(builder, np.array(lowerings_m))
    below_stated_m = _add_table(builder, assemblies, extents, list(mountings))

    wire_counts = row_array(len(assemblies[each.assembly].positions) for each in mountings)
    stop_mounting = row_array(mounting_at_stop)
    stop_row, place = expand_counts(wire_counts[stop_mounting])
    position = first_rows(wire_counts)[stop_mounting][stop_row] + place
    return position, np.array(stated_heights_m, float)[stop_row] - below_stated_m[position]


def _extent(assembly: StrungAssembly) -> _Extent:
    wires = [position.wire for position in assembly.positions]
    return _Extent(highest_phase_m(wires), max(wire.below_top_m for wire in wires))


def _stated_drop_m(
    builder: NetworkBuilder, route: Route, stop: Stop, path: KeyPath, extent: _Extent
) -> float:
    """The stop's `lowered_m`, or else its route's. It is refused if the wires leave the pole."""
    drop_m = stop.lowered_m
    if drop_m is None:
        drop_m = route.lowered_m or 0.0
    structure = builder.structure(stop.structure)
    length_m = builder.poles.item(structure.pole, structure.material).length_m
    lowest_m = extent.bottom_m + drop_m
    if lowest_m >= length_m - (structure.embedment_m or 0):
        name = quote(stop.assembly or route.assembly)
        cause = Message("network.assembly_too_low", assembly=name, depth=lowest_m, length=length_m)
        builder.refuse(path, cause)
    return drop_m


def _drop_to_height_m(
    builder: NetworkBuilder, stop: Stop, height_m: float, path: KeyPath, extent: _Extent
) -> float:
    """The drop that brings the highest phase to a height. It is refused if the wires do not fit."""
    structure = builder.structure(stop.structure)
    pole = builder.poles.item(structure.pole, structure.material)
    # The usual embedment only ranks the wires on the pole: their heights stay as stated.
    pole_height_m = usual_height_m(structure, pole)
    least_m = extent.bottom_m - extent.top_m
    most_m = pole_height_m + max(_MAX_ABOVE_TOP_M, -extent.top_m)
    if not least_m < height_m <= most_m:
        cause = Message("network.height_off_pole", height=height_m, free=pole_height_m)
        builder.refuse((*path, "height_m"), cause)
    return round(pole_height_m - height_m - extent.top_m, 2)


def _add_lowering_columns(builder: NetworkBuilder, lowered_m: Floats) -> None:
    """A guessed lowering is left out of `lowered_m`, so that reports list it as assumed."""
    stop = builder.tables["stop"]
    route_is_guessed = flag_array(route.lowered_assumed for route in builder.design.routes)
    is_guessed = route_is_guessed[stop.links["route"]] & (lowered_m > 0)
    stop.columns["lowered_m"] = np.where(is_guessed, np.nan, lowered_m)
    stop.columns["guessed_lowering_m"] = lowered_m


def _add_table(
    builder: NetworkBuilder,
    assemblies: list[StrungAssembly],
    extents: list[_Extent],
    mountings: list[_Mounting],
) -> Floats:
    """Returns how far each position is below a stated height. NaN if it does not follow one."""
    drawn: list[WirePosition] = []
    mounted: list[Wire] = []
    assembly_rows = []
    carriers = []
    below_stated_m = []
    for mounting in mountings:
        strung = assemblies[mounting.assembly]
        top_m = extents[mounting.assembly].top_m
        first_row = len(drawn)
        for position in strung.positions:
            drawn.append(position)
            assembly_rows.append(strung.assembly)
            carriers.append(NO_ROW if position.carrier == NO_ROW else first_row + position.carrier)
            if _stays_at_top(position.wire, mounting, top_m):
                mounted.append(position.wire)
                below_stated_m.append(np.nan)
            else:
                mounted.append(_lowered(position.wire, mounting.drop_m))
                below_stated_m.append(position.wire.below_top_m - top_m)

    builder.tables["position"] = Table(
        len(mounted),
        links={
            "assembly": row_array(assembly_rows),
            "carrier": row_array(carriers),
            "conductor": row_array(position.conductor for position in drawn),
            "insulator": row_array(position.insulator for position in drawn),
            "strain_insulator": row_array(position.strain_insulator for position in drawn),
        },
        columns={
            "drawn_m": np.array([position.wire.below_top_m for position in drawn]),
            "carries": flag_array(bool(position.carried) for position in drawn),
            "kind": number_distinct(position.tension_key for position in drawn),
        },
        records=mounted,
    )
    return np.array(below_stated_m)


def _stays_at_top(wire: Wire, mounting: _Mounting, top_phase_m: float) -> bool:
    """A shield wire above the phases stays where it is when a stated height takes them down."""
    phases_go_down = mounting.has_stated_height and mounting.drop_m > 0
    return phases_go_down and wire.role == "shield" and wire.below_top_m < top_phase_m


def _lowered(wire: Wire, drop_m: float) -> Wire:
    if not drop_m:
        return wire
    return wire.model_copy(update={"below_top_m": round(wire.below_top_m + drop_m, 6)})


def attachment_depths_m(builder: NetworkBuilder) -> Floats:
    """How far each attachment is below the top of its pole."""
    depths_m = np.array([wire.below_top_m for wire in builder.tables["position"].records])
    return depths_m[builder.tables["attachment"].links["position"]]


def attachment_offsets_m(builder: NetworkBuilder) -> Floats:
    """How far each attachment is to the right of its structure's axis."""
    offsets_m = np.array([wire.offset_m for wire in builder.tables["position"].records])
    return offsets_m[builder.tables["attachment"].links["position"]]
