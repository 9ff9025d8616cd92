"""Finds the maps in a zip or a KMZ. Nothing outside the archive is ever opened."""

import posixpath
from collections import Counter
from pathlib import PurePosixPath
from urllib.parse import unquote

from checker.common.problems import Place, quote
from checker.common.source_file import SourceFile
from checker.readers.files.archive import Archive
from checker.readers.files.kml import read_kml
from checker.readers.files.shapes import MapLayer, Shape

# Members that may hold part of the design. The others are pictures, styles and indexes.
_DESIGN_SUFFIXES = (
    *(".kml", ".kmz", ".shp", ".gpkg", ".dxf", ".dwg", ".geojson", ".json", ".dbf", ".zip"),
    *(".csv", ".xls", ".xlsx", ".xlsm", ".xlsb", ".ods", ".yaml", ".yml", ".pdf"),
)
_LONGEST_TEXT = 20_000


def layers_in(archive: Archive) -> list[MapLayer]:
    """The archive's shapefiles or, if it has none, its KML. The list is empty if it has neither.

    Any other member that may hold part of the design comes back as a layer with nothing read, so
    that the user is told of it.
    """
    members = list(filter(_may_hold_a_design, archive.names))
    shapefiles = [name for name in members if name.lower().endswith(".shp")]
    documents = [name for name in members if name.lower().endswith(".kml")]
    if shapefiles:
        layers, accounted_for = _read_shapefiles(archive, shapefiles)
    elif documents:
        layers, accounted_for = _read_documents(archive, archive.find("doc.kml") or documents[0])
    else:
        return []
    for name in members:
        if name not in accounted_for:
            layers.append(MapLayer(name, None, others=Counter(["files"])))
    layers += [_text_layer(archive, name) for name in archive.names if _is_plain_text(name)]
    return layers


def _is_plain_text(member: str) -> bool:
    return member.lower().endswith((".txt", ".md")) and not _path(member).name.startswith("._")


def _text_layer(archive: Archive, member: str) -> MapLayer:
    """A layer with only the start of a text file, such as a LEAME.txt, as its note."""
    words = SourceFile(archive.file, archive.read(member)).text()[:_LONGEST_TEXT]
    return MapLayer(member, None, notes=[Shape(words, [], Place(archive.file, sheet=member))])


def linked_document_layer(address: str) -> MapLayer:
    """A layer with nothing read, which stands for a document that a KML shows from elsewhere."""
    return MapLayer(quote(address)[1:-1], None, others=Counter(["links"]))


def _may_hold_a_design(member: str) -> bool:
    is_macos_metadata = _path(member).name.startswith("._")
    return member.lower().endswith(_DESIGN_SUFFIXES) and not is_macos_metadata


def _read_shapefiles(archive: Archive, members: list[str]) -> tuple[list[MapLayer], set[str]]:
    """A layer for each shapefile, and the members that were read."""
    from checker.readers.files.shapefiles import read_shapefile

    stem_counts = Counter(_path(member).stem for member in members)
    layers = []
    read = set()
    for member in members:
        name = _path(member).stem
        whole_name = member[: -len(".shp")]
        if stem_counts[name] > 1:  # Only their folders tell these apart.
            name = whole_name
        layers.append(read_shapefile(archive, member, name))
        read.add(member)
        read.add(archive.find(f"{whole_name}.dbf") or member)
    return layers, read


def _read_documents(archive: Archive, first: str) -> tuple[list[MapLayer], set[str]]:
    """The layers of a KMZ, and the members that they account for.

    As in Google Earth, the first document and all that it leads to are one layer.
    """
    whole = MapLayer(_path(archive.file).name, None)
    outside = []
    opened = [first]
    for member in opened:  # The list grows as links are found.
        file = archive.file if member == first else f"{archive.file}/{member}"
        layer, addresses = read_kml(SourceFile(file, archive.read(member)), member)
        whole.shapes += layer.shapes
        whole.others += layer.others
        whole.bad_vertices += layer.bad_vertices
        whole.placeless += layer.placeless
        for address in addresses:
            beside = posixpath.normpath(_path(member).parent / _path(unquote(address)))
            found = archive.find(beside) or archive.find(address)
            if found is None or not found.lower().endswith(".kml"):
                outside.append(linked_document_layer(found or address))
            elif found not in opened:
                opened.append(found)
    return [whole, *outside], set(opened) | {layer.name for layer in outside}


def _path(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))
