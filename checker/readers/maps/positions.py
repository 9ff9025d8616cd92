"""Where a design's structures stand, before anything is known of the map that says so."""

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
    """Leave every position in `x_m` and `y_m`. `x_axis` is where X points, if that is known."""
    whole = design if design.get("crs") is not None else defaults.written
    crs, crs_origin = whole.get("crs"), whole.origin("crs")
    if crs is not None and whole is not design and not bare and _is_local(design):
        remarks.note(whole.place("crs"), Message("coordinates.already_local"))
        crs = None
    design.pop("crs", None)
    positions = []
    for structure in design.branches("structures"):
        own = structure.pop("crs", None)
        system = (own, structure.origin("crs")) if own is not None else (crs, crs_origin)
        if position := _position(structure, *system, remarks):
            positions.append(position)
    remarks.stop_if_refused()
    local = [position for position in positions if position.crs is None]
    if local and len(local) < len(positions):
        remarks.refuse(local[0].place, Message("coordinates.mixed"))
    elif local:
        _settle_local(local, x_axis, remarks)
    elif positions:
        from checker.readers.maps.projection import project  # pyproj is slow to import

        return project(positions, x_axis, design, remarks)
    remarks.stop_if_refused()
    return None


def _is_local(design: Node) -> bool:
    """As `convert` and `size` write a map's design: in metres from one of its structures."""
    placed = (one for one in design.branches("structures") if one.get("x_m") is not None)
    try:
        points = [[to_number(one.get(key), "m") for key in PLANE] for one in placed]
    except CauseError:
        return False
    return [0, 0] in points and all(max(map(abs, point)) < _FAR_FROM_ORIGIN_M for point in points)


def _position(
    structure: Node, crs: object, origin: Locator, remarks: Remarks
) -> WrittenPosition | None:
    angles = [structure.pop(key, None) for key in GEOGRAPHIC]
    plane = [structure.get(key) for key in PLANE]
    unit: Unit = "m"
    keys, values = PLANE, plane
    # Of both kinds, the plane ones are the more precise, and agree with the designer's spans.
    if None in plane:
        # The model says so too, but it names the row and not the empty cell.
        if any(isinstance(value, float) for value in plane):
            remarks.refuse(
                structure.place(PLANE[plane.index(None)]), Message("coordinates.half_plane")
            )
        if angles.count(None) == 1:
            remarks.refuse(
                structure.place(GEOGRAPHIC[angles[0] is None]), Message("coordinates.half")
            )
        if None in angles:
            return None
        keys, values, unit, crs = GEOGRAPHIC, angles, "deg", "WGS84"
    numbers = []
    for key, value in zip(keys, values, strict=True):
        try:
            numbers.append(to_number(value, unit))
        except CauseError as error:
            if crs is not None:  # else the model says so, along with every other fault
                remarks.refuse(structure.place(key), error.cause)
            return None
    return WrittenPosition(
        structure, numbers[0], numbers[1], None if crs is None else str(crs), origin, keys
    )


def _settle_local(positions: list[WrittenPosition], x_axis: XAxis | None, remarks: Remarks) -> None:
    xs, ys = [p.first for p in positions], [p.second for p in positions]
    farthest, extent = max(map(abs, xs + ys)), max(max(xs) - min(xs), max(ys) - min(ys))
    if 1 < farthest <= 180 and 0 < extent < _CLOSE_DEG:
        remarks.refuse(positions[0].place, Message("coordinates.like_degrees"))
    if x_axis == "north":
        for position in positions:
            position.move_to(position.second, position.first)
    if x_axis == "north" or farthest > _FAR_FROM_ORIGIN_M:
        first = "Y" if x_axis == "north" else "X" if x_axis is None else "x_m"
        remarks.note(positions[0].place, Message("coordinates.as_plane", x=first))
