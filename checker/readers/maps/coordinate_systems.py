"""Coordinate systems by the names that designers give them, or as a GIS defines them.

This is the only module that uses pyproj.
"""

import re
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from pyproj import CRS, Transformer, network
from pyproj.exceptions import ProjError

from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.common.schema import fold
from checker.design.site import MapOrigin

Array = NDArray[np.float64]

WGS84 = "EPSG:4326"
_MARGIN_DEG = 1.5  # Maps are used somewhat beyond their official area.
# An EPSG code, also as a URN or an address, with or without the register's version.
# No address is visited.
_EPSG = re.compile(
    r"(?:(?:\S*[:/.])?epsg(?:\.io|\.xml|\.org/crs)?[ :/#]*(?:[\d.]+[:/])?)?(\d{4,5})/?"
)
_UTM = re.compile(r"(?:wgs ?84[ /]*)?(?:utm)? ?(?:zon[ae]|huso)? ?(\d\d?) ?([c-x]|norte|sur)?")
_NAMED = {
    "wgs84": 4326,
    "geograficas": 4326,
    "origennacional": 9377,
    "magnasirgasorigennacional": 9377,
    "ctm12": 9377,
    "magnasirgasbogota": 3116,
}
_DEFINITION = re.compile(r'([A-Z_]+)\s*\[\s*"([^"]*)', re.IGNORECASE)
# A definition can name grid files for PROJ to open, in these nodes or in a PROJ string.
_ASIDES = re.compile(r',\s*(?:EXTENSION|REMARK)\[(?:"[^"]*"|[^]"])*]', re.IGNORECASE)
_NAMES_A_FILE = re.compile(r"=|FILE|EXTENSION|GEOID|GRIDS", re.IGNORECASE)
_LONGEST_DEFINITION = 10_000

# Otherwise the environment can have PROJ download the datum grids that a file calls for.
network.set_network_enabled(False)  # type: ignore[attr-defined]


class CoordinateSystem:
    """A map's system. Its coordinates are taken east first, whatever order its definition gives."""

    def __init__(self, crs: CRS, epsg: int | None) -> None:
        self._crs = crs
        self.code = f"EPSG:{epsg}" if epsg else None
        self.name = f"{self.code} ({crs.name})" if epsg else quote(crs.name)
        self.is_geographic = crs.is_geographic
        self.is_in_metres = crs.axis_info[0].unit_conversion_factor == 1 and crs.is_projected
        self.is_utm = crs.utm_zone is not None
        self._to_degrees = Transformer.from_crs(crs, WGS84, always_xy=True)

    def degrees(self, east: Array, north: Array) -> tuple[Array, Array]:
        """Longitude and latitude; NaN for a point far outside the system's area."""
        longitude, latitude = _transformed(self._to_degrees, east, north)
        area = self._crs.area_of_use
        west, south, east_edge, north_edge = area.bounds if area else (-180, -90, 180, 90)
        inside = (abs(latitude) <= 90) & (abs(longitude) <= 180)
        inside &= (south - _MARGIN_DEG <= latitude) & (latitude <= north_edge + _MARGIN_DEG)
        if west < east_edge:
            inside &= (west - _MARGIN_DEG <= longitude) & (longitude <= east_edge + _MARGIN_DEG)
        return np.where(inside, longitude, np.nan), np.where(inside, latitude, np.nan)

    def on_map(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        """East and north in this system."""
        return _transformed(self._to_degrees, longitude, latitude, "INVERSE")


@lru_cache(maxsize=64)
def system_named(written: str) -> CoordinateSystem:
    """The system that a name, a code or the text of a .prj file stands for. Raises CauseError."""
    definition = _DEFINITION.match(written)
    try:
        if definition:
            crs, epsg = _from_definition(written)
        else:
            crs, epsg = None, _epsg_code(written)
        if epsg:
            crs = CRS.from_epsg(epsg)
        if crs is not None and (crs.is_projected or crs.is_geographic):
            return CoordinateSystem(crs, epsg)
    except ProjError:
        pass
    name = quote(definition[2] if definition else written)
    raise CauseError(Message("coordinates.unknown_system", name=name))


def _from_definition(text: str) -> tuple[CRS | None, int | None]:
    """The system that well-known text defines, and its EPSG code if it has one."""
    text = _ASIDES.sub("", text[:_LONGEST_DEFINITION])
    if _NAMES_A_FILE.search(text):
        return None, None
    crs = CRS.from_wkt(text)
    return crs, crs.to_epsg()


def _epsg_code(written: str) -> int | None:
    name = " ".join(fold(written).split())
    match = _EPSG.fullmatch(name)
    if match:
        return int(match[1])
    match = _UTM.fullmatch(name)
    if match and 1 <= int(match[1]) <= 60:
        # The letter is a hemisphere or a band of latitude. Band S is taken for the south.
        letter = match[2] or "n"
        is_south = letter in ("s", "sur") or letter < "n"
        return (32700 if is_south else 32600) + int(match[1])
    letters = re.sub(r"[^a-z0-9]", "", name)
    return 4326 if letters.endswith(("crs84", "crs84h")) else _NAMED.get(letters)


def local_metres(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    """East and north of the first point, on a map that is true to scale and to north there."""
    return _transformed(_to_local(float(longitude[0]), float(latitude[0])), longitude, latitude)


def degrees_of(origin: MapOrigin, east_m: Array, north_m: Array) -> tuple[Array, Array]:
    """A design's own metres, back as longitude and latitude."""
    local = _to_local(origin.longitude_deg, origin.latitude_deg)
    return _transformed(local, east_m / origin.scale, north_m / origin.scale, "INVERSE")


def _to_local(longitude: float, latitude: float) -> Transformer:
    local = CRS(proj="aeqd", lon_0=longitude, lat_0=latitude, datum="WGS84")
    return Transformer.from_crs(WGS84, local, always_xy=True)


def _transformed(by: Transformer, x: Array, y: Array, way: str = "FORWARD") -> tuple[Array, Array]:
    first, second = by.transform(x.tolist(), y.tolist(), direction=way)
    return np.array(first), np.array(second)
