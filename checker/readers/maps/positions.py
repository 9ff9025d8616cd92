"""Where a design's structures stand, before anything is known of the map that says so."""

from checker.common.language import Text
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
_HALF = Text("la longitud y la latitud van juntas", "longitude and latitude go together")
_HALF_PLANE = Text("el este y el norte van juntos", "east and north go together")
_LIKE_DEGREES = Text(
    "las coordenadas parecen grados y no metros: diga «crs: WGS84» en --defaults",
    "the coordinates look like degrees and not metres: say «crs: WGS84» in --defaults",
)
_AS_PLANE = Text(
    "coordenadas tomadas como metros sobre el terreno, con {x} al este; si son de un mapa, diga su"
    " «crs» en --defaults",
    "coordinates taken as metres on the ground, with {x} to the east; if they are a map's, give"
    " its «crs» in --defaults",
)
_ALREADY_LOCAL = Text(
    "no se aplicó este «crs»: el diseño ya está en metros locales, con un apoyo en (0, 0)",
    "this «crs» was not applied: the design is in local metres already, with a structure at (0, 0)",
)
_MIXED = Text(
    "este apoyo tiene coordenadas locales, y otros las de un mapa: diga el «crs» de todas",
    "this structure has local coordinates, and others a map's: give the «crs» of them all",
)


def convert_positions(
    design: Node, x_axis: XAxis | None, defaults: Defaults, remarks: Remarks, *, bare: bool = False
) -> MapOrigin | None:
    """Leave every position in `x_m` and `y_m`. `x_axis` is where X points, if that is known."""
    whole = design if design.get("crs") is not None else defaults.written
    crs, crs_origin = whole.get("crs"), whole.origin("crs")
    if crs is not None and whole is not design and not bare and _is_local(design):
        remarks.note(whole.place("crs"), _ALREADY_LOCAL)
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
        remarks.refuse(local[0].place, _MIXED)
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
            remarks.refuse(structure.place(PLANE[plane.index(None)]), _HALF_PLANE)
        if angles.count(None) == 1:
            remarks.refuse(structure.place(GEOGRAPHIC[angles[0] is None]), _HALF)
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
        remarks.refuse(positions[0].place, _LIKE_DEGREES)
    if x_axis == "north":
        for position in positions:
            position.move_to(position.second, position.first)
    if x_axis == "north" or farthest > _FAR_FROM_ORIGIN_M:
        first = "Y" if x_axis == "north" else "X" if x_axis is None else "x_m"
        remarks.note(positions[0].place, _AS_PLANE.format(x=first))
