"""Reads where a design's structures stand, and leaves it in metres on the ground.

Coordinates may be local metres, degrees, or those of a map. `projection.py` converts the last two.
"""

from checker.common.messages import Message
from checker.common.problems import CauseError
from checker.common.units import Unit
from checker.common.written_numbers import to_number
from checker.design.site import MapOrigin
from checker.readers.defaults import Defaults, XAxis
from checker.readers.located_tree import Locator, Node
from checker.readers.maps.written_position import GEOGRAPHIC, PLANE, WrittenPosition
from checker.readers.remarks import Remarks

_FAR_FROM_ORIGIN_M = 100_000
_CLOSE_DEG = 0.5


def convert_positions(
    design: Node, x_axis: XAxis | None, defaults: Defaults, remarks: Remarks, *, bare: bool = False
) -> MapOrigin | None:
    """Leaves every position in `x_m` and `y_m`, and returns where on Earth they start, if known.

    `x_axis` is where X points, if that is known. A `bare` design is a table with no sheet of
    routes, which Apoyo cannot have written itself.
    """
    positions = _written_positions(design, defaults, remarks, bare)
    local = [position for position in positions if position.crs is None]
    if positions and not local:
        from checker.readers.maps.projection import project  # pyproj is slow to import.

        return project(positions, x_axis, design, remarks)
    if len(local) < len(positions):
        remarks.refuse(local[0].place, Message("coordinates.mixed_systems"))
    elif local:
        _take_as_local_metres(local, x_axis, remarks)
    remarks.stop_if_refused()
    return None


def _written_positions(
    design: Node, defaults: Defaults, remarks: Remarks, bare: bool
) -> list[WrittenPosition]:
    """Each placed structure's coordinates, in its own system, the design's or the defaults'."""
    holder = design if design.get("crs") is not None else defaults.written
    crs = holder.get("crs")
    crs_origin = holder.origin("crs")
    if crs is not None and holder is not design and not bare and _is_local(design):
        remarks.note(holder.place("crs"), Message("coordinates.already_local"))
        crs = None
    design.pop("crs", None)

    positions = []
    for structure in design.branches("structures"):
        own_crs = structure.pop("crs", None)
        if own_crs is None:
            position = _position(structure, crs, crs_origin, remarks)
        else:
            position = _position(structure, own_crs, structure.origin("crs"), remarks)
        if position:
            positions.append(position)
    remarks.stop_if_refused()
    return positions


def _is_local(design: Node) -> bool:
    """Whether it is in metres from one of its structures, as `convert` and `size` write it."""
    has_origin = False
    for structure in design.branches("structures"):
        if structure.get("x_m") is None:
            continue
        try:
            x_m, y_m = (to_number(structure.get(key), "m") for key in PLANE)
        except CauseError:
            return False
        if max(abs(x_m), abs(y_m)) >= _FAR_FROM_ORIGIN_M:
            return False
        if x_m == y_m == 0:
            has_origin = True
    return has_origin


def _position(
    structure: Node, crs: object, crs_origin: Locator, remarks: Remarks
) -> WrittenPosition | None:
    """A structure's coordinates, or None if it has no whole and readable pair."""
    angles = [structure.pop(key, None) for key in GEOGRAPHIC]
    plane = [structure.get(key) for key in PLANE]
    unit: Unit
    # Of both kinds, the plane ones are the more precise, and agree with the designer's spans.
    if None not in plane:
        keys, values, unit = PLANE, plane, "m"
    else:
        _refuse_half_pairs(structure, plane, angles, remarks)
        if None in angles:
            return None
        keys, values, unit = GEOGRAPHIC, angles, "deg"
        crs = "WGS84"

    numbers = []
    for key, value in zip(keys, values, strict=True):
        try:
            numbers.append(to_number(value, unit))
        except CauseError as error:
            # With no system the design's model reports this, along with every other fault.
            if crs is not None:
                remarks.refuse(structure.place(key), error.cause)
            return None
    system = None if crs is None else str(crs)
    return WrittenPosition(structure, numbers[0], numbers[1], system, crs_origin, keys)


def _refuse_half_pairs(
    structure: Node, plane: list[object], angles: list[object], remarks: Remarks
) -> None:
    # The design's model refuses half a pair too, but it names the row and not the empty cell.
    if any(isinstance(value, float) for value in plane):
        empty = PLANE[plane.index(None)]
        remarks.refuse(structure.place(empty), Message("coordinates.half_of_plane"))
    if angles.count(None) == 1:
        given = GEOGRAPHIC[1 - angles.index(None)]
        remarks.refuse(structure.place(given), Message("coordinates.half_of_degrees"))


def _take_as_local_metres(
    positions: list[WrittenPosition], x_axis: XAxis | None, remarks: Remarks
) -> None:
    """Takes coordinates with no system as metres on the ground, unless they look like degrees."""
    xs = [position.first for position in positions]
    ys = [position.second for position in positions]
    farthest = max(map(abs, xs + ys))
    extent = max(max(xs) - min(xs), max(ys) - min(ys))
    place = positions[0].place
    if 1 < farthest <= 180 and 0 < extent < _CLOSE_DEG:
        remarks.refuse(place, Message("coordinates.look_like_degrees"))
    if x_axis == "north":
        for position in positions:
            position.move_to(position.second, position.first)
        remarks.note(positions[0].place, Message("coordinates.taken_as_metres", x="Y"))
    elif farthest > _FAR_FROM_ORIGIN_M:
        remarks.note(
            place, Message("coordinates.taken_as_metres", x="X" if x_axis is None else "x_m")
        )
