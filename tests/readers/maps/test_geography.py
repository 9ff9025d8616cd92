"""The peer is the geodesic: points are laid out by distance and true azimuth, then mapped."""

import json
import math

import pytest
from pyproj import Geod, Transformer

from tests.support.tables import design, notes, refusal, source, stops, zipped

POLE = "structure: {pole: 12x750}\n"
START = (-73.1, 7.1)  # far from the central meridians of EPSG:3116 and UTM 18N
LEGS = {"A": (0, 0), "B": (90, 500), "C": (30, 900)}  # azimuth and distance from A
POINTS = {name: Geod(ellps="WGS84").fwd(*START, *leg)[:2] for name, leg in LEGS.items()}


def mapped(code):
    transformer = Transformer.from_crs(4326, code, always_xy=True)
    return {name: transformer.transform(*point) for name, point in POINTS.items()}


def table(header, points):
    return f"Apoyo;{header}\n" + "".join(f"{n};{a!r};{b!r}\n" for n, (a, b) in points.items())


def swapped(points):
    return {name: point[::-1] for name, point in points.items()}


def assert_on_the_ground(read):
    for structure in read.structures[:3]:
        azimuth, distance = LEGS[structure.id]
        east, north = (distance * f(math.radians(azimuth)) for f in (math.sin, math.cos))
        assert (structure.x_m, structure.y_m) == pytest.approx((east, north), abs=0.002)


@pytest.mark.parametrize(
    ("header", "points", "settings"),
    [
        ("Este;Norte", mapped(3116), "crs: EPSG:3116"),
        ("Norte (X);Este (Y)", swapped(mapped(3116)), "crs: 3116"),
        ("X;Y", swapped(mapped(3116)), "crs: 3116\nx_axis: north"),
        ("X;Y", mapped(9377), "crs: Origen Nacional"),
        ("X;Y", swapped(mapped(9377)), "crs: epsg 9377"),
        ("X;Y", mapped(32618), "crs: UTM 18N"),
        ("E;N", mapped(32618), "crs: WGS 84 / UTM zone 18N"),
        ("Latitud;Longitud", swapped(POINTS), ""),
        ("X;Y", swapped(POINTS), "crs: WGS84"),
        ("Longitud;Latitud", swapped(POINTS), ""),
        ("Este;Norte", swapped(POINTS), "crs: WGS84"),
        ("Longitud;Latitud", {name: (-x, y) for name, (x, y) in POINTS.items()}, ""),
    ],
)
def test_coordinates_become_ground_metres_and_true_north(header, points, settings):
    assert_on_the_ground(design(table(header, points), POLE + settings))


@pytest.mark.parametrize(
    ("head", "keys", "points"),
    [("crs: 9377", ("x_m", "y_m"), mapped(9377)), ("", ("longitude_deg", "latitude_deg"), POINTS)],
)
def test_yaml_takes_them_too(head, keys, points):
    rows = [{"id": n, "pole": "x", **dict(zip(keys, p, strict=True))} for n, p in points.items()]
    assert_on_the_ground(
        design(source(f"format: 1\n{head}\nstructures: {json.dumps(rows)}", "a.yaml"))
    )


def test_degrees_minutes_and_hemispheres():
    text = "Apoyo;Latitud;Longitud\nA;0°0'0\"N;74°0'0\"W\nB;0°0'10\"S;74°0'10\"O"
    second = design(text, POLE).structures[1]
    # At the equator a second is 30.92 m of longitude and 30.72 m of latitude.
    assert (second.x_m, second.y_m) == pytest.approx((-309.2, -307.2), abs=0.1)


def test_spans_measured_on_the_map_keep_the_maps_scale_and_get_true_north():
    points = mapped(32618)
    span_m = math.dist(points["A"], points["B"])
    text = "Apoyo;X;Y;Zona;Vano\nA;{};{};18N;{}\nB;{};{};18N;".format(
        *points["A"], span_m, *points["B"]
    )
    second = design(text, POLE).structures[1]
    assert (second.x_m, second.y_m) == pytest.approx((span_m, 0), abs=0.002)
    assert "they are kept" in notes(text, POLE)


@pytest.mark.parametrize(
    ("header", "points", "settings", "told"),
    [
        ("X;Y", mapped(3116), "crs: 3116", "[B2]: in EPSG:3116 (MAGNA-SIRGAS / Colombia Bogota"),
        ("Este;Norte", swapped(mapped(9377)), "crs: 9377", "would fit with east and north swapped"),
        ("Este;Norte", mapped(3116), "crs: 9377", "lies outside the area of EPSG:9377"),
        ("X;Y", POINTS, "", "the coordinates look like degrees"),
        ("X;Y", POINTS, "crs: +proj=merc", "defaults.yaml:2: unknown coordinate system"),
        ("Lon;Lat", {"A": (-12.1, -77.1), "B": (-12.1, -77.101)}, "", "latitude seem swapped"),
        ("Lon;Lat", POINTS | {"C": (73.1, 7.1)}, "", "[B4]: the structure is 1"),
    ],
)
def test_doubtful_coordinates(header, points, settings, told):
    assert told in refusal(table(header, points), POLE + settings)


def test_angles_with_no_sign_take_their_side_from_the_coordinates():
    text = "Apoyo;X;Y;Ángulo\nA;0;0\nB;40;0;45\nC;80;40;45\nD;120;40"
    assert stops(design(text, POLE), "deflection_deg") == [None, -45, 45, None]


def kml(*placemarks):
    body = "\n".join(f"<Placemark>{placemark}</Placemark>" for placemark in placemarks)
    return f'<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2">\n{body}</kml>'


def drawn(kind, *points):
    tuples = " ".join(",".join(map(str, point)) for point in points)
    return f"<{kind}><coordinates>{tuples}</coordinates></{kind}>"


HALFWAY = Geod(ellps="WGS84").fwd(*START, 90, 250)[:2]
POLE_DATA = '<ExtendedData><Data name="Poste"><value>{}</value></Data></ExtendedData>'
DRAWING = kml(
    f"<name>A</name>{POLE_DATA.format('14x1050')}{drawn('Point', (*POINTS['A'], 950))}",
    f"<name>B</name>{drawn('Point', (*POINTS['B'], 0))}",
    f"<name>M</name>{drawn('Point', HALFWAY)}",
    f"<name>Casa</name>{drawn('Point', (-73.2, 7.2))}",
    f"<name>Troncal</name>{drawn('LineString', *POINTS.values())}",
)


@pytest.mark.parametrize("file", [source(DRAWING, "a.kml"), zipped("a.kmz", {"doc.kml": DRAWING})])
def test_a_drawn_route_stops_at_its_points_and_its_corners(file):
    read = design(file, POLE)
    assert (read.routes[0].id, stops(read, "structure")) == ("Troncal", ["A", "M", "B", "P1"])
    assert [(s.pole, s.ground_m) for s in read.structures[:2]] == [
        ("14x1050", 950),
        ("12x750", None),
    ]
    assert read.structures[2].x_m == pytest.approx(500, abs=0.002)
    assert "points ignored, over 2 m from every line: «Casa»" in notes(file, POLE)


def test_a_fault_in_a_placemark_names_its_line():
    assert "a.kml:4: M: Pole: this required" in refusal(source(DRAWING, "a.kml"))


@pytest.mark.parametrize(
    ("code", "name"),
    [
        (4326, "urn:ogc:def:crs:OGC:1.3:CRS84"),
        (4326, "http://www.opengis.net/def/crs/OGC/1.3/CRS84"),
        (4686, "http://www.opengis.net/def/crs/EPSG/0/4686"),
        (9377, "urn:ogc:def:crs:EPSG::9377"),
        (9377, "https://epsg.io/9377"),
        (3116, "urn:x-ogc:def:crs:EPSG:6.18.3:3116"),
        (3116, "http://www.opengis.net/gml/srs/epsg.xml#3116"),
    ],
)
def test_geojson(code, name):
    def feature(kind, coordinates, **properties):
        geometry = {"type": kind, "coordinates": coordinates}
        return {"type": "Feature", "geometry": geometry, "properties": properties}

    points = mapped(code)
    features = [feature("Point", p, id=1, name=n, poste="12x510") for n, p in points.items()]
    features += [
        feature("LineString", [points["A"], points["B"]], conductor="Raven"),
        feature("MultiLineString", [[points["A"], points["C"]]], conductor="Quail"),
    ]
    crs = {"type": "name", "properties": {"name": name}}
    text = json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})
    read = design(source(text, "a.json"))
    assert_on_the_ground(read)
    assert [(route.id, route.conductor) for route in read.routes] == [
        ("R1", "Raven"),
        ("R2", "Quail"),
    ]
