"""Coordinate systems by the names that designers give them."""

import re
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from checker.common.problems import CauseError, quote
from checker.common.schema import fold

Array = NDArray[np.float64]

WGS84 = "EPSG:4326"
_MARGIN_DEG = 1.5  # maps are used somewhat beyond their official area
_EPSG = re.compile(r"(?:urn:ogc:def:crs:)?(?:epsg[ :]*)?(\d{4,5})")
_UTM = re.compile(r"(?:wgs ?84[ /]*)?(?:utm)? ?(?:zon[ae]|huso)? ?(\d\d?) ?([c-x]|norte|sur)?")
_NAMED = {
    "wgs84": 4326,
    "crs84": 4326,
    "urnogcdefcrsogc13crs84": 4326,
    "geograficas": 4326,
    "origennacional": 9377,
    "magnasirgasorigennacional": 9377,
    "ctm12": 9377,
    "magnasirgasbogota": 3116,
}


class System:
    """Its coordinates are taken east first, whatever order its definition gives."""

    def __init__(self, code: int) -> None:
        self._crs = CRS.from_epsg(code)
        self.name = f"EPSG:{code} ({self._crs.name})"
        self.is_geographic = self._crs.is_geographic
        self.is_utm = self._crs.utm_zone is not None
        self._to_degrees = Transformer.from_crs(self._crs, WGS84, always_xy=True)

    def degrees(self, east: Array, north: Array) -> tuple[Array, Array]:
        """Longitude and latitude; NaN for a point far outside the system's area."""
        longitude, latitude = (
            np.array(v) for v in self._to_degrees.transform(list(east), list(north))
        )
        area = self._crs.area_of_use
        west, south, east_edge, north_edge = area.bounds if area else (-180, -90, 180, 90)
        inside = (abs(latitude) <= 90) & (abs(longitude) <= 180)
        inside &= (south - _MARGIN_DEG <= latitude) & (latitude <= north_edge + _MARGIN_DEG)
        if west < east_edge:
            inside &= (west - _MARGIN_DEG <= longitude) & (longitude <= east_edge + _MARGIN_DEG)
        return np.where(inside, longitude, np.nan), np.where(inside, latitude, np.nan)


@lru_cache(maxsize=64)
def system_named(written: str) -> System:
    try:
        if (code := _code_of(" ".join(fold(written).split()))) is not None:
            crs = CRS.from_epsg(code)
            if crs.is_projected or crs.is_geographic:
                return System(code)
    except ProjError:
        pass
    raise CauseError(
        f"no se conoce el sistema de coordenadas {quote(written)}: use uno como EPSG:9377,"
        " EPSG:3116, UTM 18N o WGS84",
        f"unknown coordinate system {quote(written)}: use one such as EPSG:9377, EPSG:3116,"
        " UTM 18N or WGS84",
    )


def _code_of(name: str) -> int | None:
    if match := _EPSG.fullmatch(name):
        return int(match[1])
    if (match := _UTM.fullmatch(name)) and 1 <= int(match[1]) <= 60:
        # The letter is a hemisphere or a band of latitude. Band S is taken for the south.
        letter = match[2] or "n"
        is_south = letter in ("s", "sur") or letter < "n"
        return (32700 if is_south else 32600) + int(match[1])
    return _NAMED.get(re.sub(r"[^a-z0-9]", "", name))


def local_metres(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    """East and north of the first point, on a map that is true to scale and to north there."""
    local = CRS(proj="aeqd", lon_0=float(longitude[0]), lat_0=float(latitude[0]), datum="WGS84")
    transformer = Transformer.from_crs(WGS84, local, always_xy=True)
    east, north = transformer.transform(list(longitude), list(latitude))
    return np.array(east), np.array(north)
