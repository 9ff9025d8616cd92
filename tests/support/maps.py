"""Maps written as GIS and CAD programs write them. Positions are metres from a corner."""

import io
import sqlite3
import struct

import ezdxf
import shapefile
from pyproj import CRS

from checker.catalog.loading import load_catalog
from checker.common.validation import validate
from checker.design.model import Design
from checker.readers.opening import with_unknown_names_in_doubt
from tests.support.tables import reading, source, zipped

CORNER = (4_900_000.0, 2_100_000.0)  # in EPSG:9377, in Cundinamarca
PRJ = CRS.from_epsg(9377).to_wkt("WKT1_ESRI")


def laid_out(file, defaults=None):
    """A map's design, with a stand-in for each pole or conductor that is in doubt."""
    read = with_unknown_names_in_doubt(reading(file, defaults), load_catalog())
    return validate(Design, read.document)


def on_map(at):
    return (CORNER[0] + at[0], CORNER[1] + at[1], *at[2:])


def shapefile_parts(name, features, prj=PRJ, encoding="utf-8", place=on_map):
    """A feature is its vertices and its attributes."""
    streams = {suffix: io.BytesIO() for suffix in ("shp", "shx", "dbf")}
    keys = list(dict.fromkeys(key for _, data in features for key in data)) or ["FID"]
    with shapefile.Writer(**streams, encoding=encoding) as writer:
        for key in keys:
            is_number = all(isinstance(data.get(key, 0), int | float) for _, data in features)
            writer.field(key, *(("N", 12, 3) if is_number else ("C", 40)))
        for vertices, data in features:
            placed, z = list(map(place, vertices)), "z" * (len(vertices[0]) == 3)
            if len(placed) == 1:
                getattr(writer, f"point{z}")(*placed[0])
            else:
                getattr(writer, f"line{z}")([placed])
            writer.record(*map(data.get, keys))
    parts = {f"{name}.{suffix}": stream.getvalue() for suffix, stream in streams.items()}
    return parts | ({f"{name}.prj": prj} if prj else {})


def shapefiles(**layers):
    parts = [shapefile_parts(name, features) for name, features in layers.items()]
    return zipped("a.zip", {name: content for each in parts for name, content in each.items()})


def geopackage(script="", **layers):
    database = sqlite3.connect(":memory:")
    database.executescript(
        "CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id);"
        "INSERT INTO gpkg_spatial_ref_sys VALUES (9377, 'EPSG', 9377);"
        "CREATE TABLE gpkg_contents (table_name, data_type);"
        "CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);"
    )
    for name, features in layers.items():
        keys = list(dict.fromkeys(key for _, data in features for key in data))
        columns = "".join(f', "{key}"' for key in keys)
        database.execute(f'CREATE TABLE "{name}" (fid INTEGER PRIMARY KEY, geom{columns})')
        database.execute("INSERT INTO gpkg_contents VALUES (?, 'features')", (name,))
        database.execute("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 9377)", (name,))
        rows = [(_blob(vertices), *map(data.get, keys)) for vertices, data in features]
        database.executemany(f'INSERT INTO "{name}" VALUES (NULL, ?{", ?" * len(keys)})', rows)
    database.executescript(script)
    return source(database.serialize(), "a.gpkg")


def _blob(vertices):
    kind = min(len(vertices), 2) + 1000 * (len(vertices[0]) == 3)
    numbers = [number for vertex in vertices for number in on_map(vertex)]
    count = struct.pack("<I", len(vertices)) if len(vertices) > 1 else b""
    head = struct.pack("<2sBBiBI", b"GP", 0, 1, 9377, 1, kind)
    return head + count + struct.pack(f"<{len(numbers)}d", *numbers)


def drawing(version="R2010", place=on_map, **layers):
    """Points with attributes become blocks; a feature whose attributes are a string is a text."""
    document = ezdxf.new(version)
    document.blocks.new("SIMBOLO").add_circle((0, 0), 0.5)
    space = document.modelspace()
    for name, features in layers.items():
        for vertices, data in features:
            placed, on = list(map(place, vertices)), {"layer": name}
            if isinstance(data, str):
                space.add_text(data, dxfattribs=on).set_placement(placed[0])
            elif len(placed) > 1:
                add = space.add_polyline2d if version == "R12" else space.add_lwpolyline
                add([vertex[:2] for vertex in placed], dxfattribs=on)
            elif data:
                block = space.add_blockref("SIMBOLO", placed[0], on)
                for tag, value in data.items():
                    block.add_attrib(tag, str(value), placed[0])
            else:
                space.add_point(placed[0], on)
    return document


def dxf(document=None, form="asc", **layers):
    document = document or drawing(**layers)
    output = io.StringIO() if form == "asc" else io.BytesIO()
    document.write(output, form)
    written = output.getvalue()
    return source(document.encode(written) if form == "asc" else written, "a.dxf")
