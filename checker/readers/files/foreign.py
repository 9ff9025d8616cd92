"""Formats that are not read: each is named, with what to send instead."""

import re

from checker.common.language import Text
from checker.common.problems import InputError, Place
from checker.common.source import SourceFile

_OPENING_BYTES = 4096
_SEND_TABLE = Text(
    "en PLS-CADD, copie la tabla de replanteo de estructuras (Staking Table) a una hoja de cálculo"
    " y guárdela como .xlsx o .csv",
    "in PLS-CADD, copy the structures' Staking Table to a spreadsheet and save it as .xlsx or .csv",
)
_SAVE_DXF = Text("en el programa de CAD, guárdelo como .dxf", "in the CAD program, save it as .dxf")
_EXPORT_LAYERS = Text(
    "en el SIG, exporte las capas de apoyos y de líneas a un GeoPackage (.gpkg)",
    "in the GIS, export the layers of poles and lines to a GeoPackage (.gpkg)",
)
# Each format's first bytes or its suffix, what it is, and the remedy.
_FORMATS = (
    (rb"AC10\d\d\0", ".dwg", Text("un dibujo DWG", "a DWG drawing"), _SAVE_DXF),
    (None, ".dgn", Text("un dibujo DGN", "a DGN drawing"), _SAVE_DXF),
    (
        rb"\s*%PDF-",
        "",
        Text("un PDF", "a PDF"),
        Text(
            "exporte del programa de diseño la tabla de estructuras (.xlsx o .csv) o el plano"
            " (.dxf)",
            "from the design program, export the table of structures (.xlsx or .csv) or the"
            " drawing (.dxf)",
        ),
    ),
    (
        rb"\W*<(?!.*<(?:\w+:)?(?:kml|html|t[rd])\b).*(?:PLS-CADD|plsname=)",
        "",
        Text("el XML de PLS-CADD", "PLS-CADD's XML"),
        _SEND_TABLE,
    ),
    (rb"TYPE='\w+ FILE'", ".don", Text("un modelo de PLS-CADD", "a PLS-CADD model"), _SEND_TABLE),
    (
        rb"\0\0\x27\x0a",
        ".dbf .prj .cpg",
        Text("una parte suelta de un shapefile", "a lone part of a shapefile"),
        Text(
            "comprima en un .zip el .shp con su .dbf, su .shx y su .prj",
            "put the .shp in a .zip with its .dbf, .shx and .prj",
        ),
    ),
    (rb'\W*\{.*"esriGeometry', "", Text("el JSON de Esri", "Esri's JSON"), _EXPORT_LAYERS),
    (
        None,
        ".qgz .qgs .mxd .aprx .gpx .gml",
        Text("este formato de SIG", "this GIS format"),
        _EXPORT_LAYERS,
    ),
    (
        rb"Rar!\x1a|7z\xbc\xaf",
        "",
        Text("un archivo RAR o 7z", "a RAR or 7z archive"),
        Text("extráigalo, o comprímalo como .zip", "unpack it, or pack it as a .zip"),
    ),
)
_NOT_READ = Text("no se lee {what}: {remedy}", "{what} is not read: {remedy}")
UNKNOWN = Text(
    "este tipo de archivo no se lee: use una tabla (.xlsx, .xls, .xlsb, .ods, .csv), un mapa (.kml,"
    " .kmz, .geojson, .gpkg, .dxf, shapefiles en un .zip) o un diseño (.yaml, .json). Solo los"
    " shapefiles van comprimidos",
    "this kind of file is not read: use a table (.xlsx, .xls, .xlsb, .ods, .csv), a map (.kml,"
    " .kmz, .geojson, .gpkg, .dxf, shapefiles in a .zip) or a design (.yaml, .json). Only"
    " shapefiles go zipped",
)


def refuse_foreign(source: SourceFile) -> None:
    opening = source.content[:_OPENING_BYTES]
    for start, suffixes, what, remedy in _FORMATS:
        if source.suffix in suffixes.split() or (start and re.match(start, opening, re.DOTALL)):
            raise InputError.at(Place(source.name), _NOT_READ.format(what=what, remedy=remedy))
