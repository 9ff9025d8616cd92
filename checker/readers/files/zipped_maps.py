"""The maps in a zip or a KMZ. Nothing outside the archive is ever opened."""

import posixpath
from collections import Counter
from pathlib import PurePosixPath
from urllib.parse import unquote

from checker.common.problems import quote
from checker.common.source_file import SourceFile
from checker.readers.files.archive import Archive
from checker.readers.files.kml import read_kml
from checker.readers.files.shapes import MapLayer

# Members that may hold part of the design. The others are pictures, styles and indexes.
_OF_DESIGNS = (
    *(".kml", ".kmz", ".shp", ".gpkg", ".dxf", ".dwg", ".geojson", ".json", ".dbf", ".zip"),
    *(".csv", ".xls", ".xlsx", ".xlsm", ".xlsb", ".ods", ".yaml", ".yml", ".pdf"),
)


def layers_in(archive: Archive) -> list[MapLayer]:
    """Empty if the archive holds no shapefile and no KML."""
    members = [
        name
        for name in archive.names
        if name.lower().endswith(_OF_DESIGNS) and not _path(name).name.startswith("._")
    ]
    shapefiles = [name for name in members if name.lower().endswith(".shp")]
    documents = [name for name in members if name.lower().endswith(".kml")]
    if shapefiles:
        from checker.readers.files.shapefiles import read_shapefile

        stems = Counter(_path(name).stem for name in shapefiles)
        names = [_path(n).stem if stems[_path(n).stem] == 1 else n[:-4] for n in shapefiles]
        layers = list(map(read_shapefile, [archive] * len(names), shapefiles, names))
        read = {archive.find(name[:-3] + part) for name in shapefiles for part in ("shp", "dbf")}
    elif documents:
        layers, opened = _linked_documents(archive, archive.find("doc.kml") or documents[0])
        read = set(opened)
    else:
        return []
    return layers + [MapLayer(n, None, others=Counter(["files"])) for n in members if n not in read]


def linked_document_layer(address: str) -> MapLayer:
    """Stands for a document that a KML shows from elsewhere."""
    return MapLayer(quote(address)[1:-1], None, others=Counter(["links"]))


def _linked_documents(archive: Archive, first: str) -> tuple[list[MapLayer], list[str]]:
    """As Google Earth shows a KMZ: its first document, and all that this leads to, as one."""
    whole, outside, opened = MapLayer(_path(archive.file).name, None), [], [first]
    for member in opened:
        file = archive.file if member == first else f"{archive.file}/{member}"
        layer, addresses = read_kml(SourceFile(file, archive.read(member)), member)
        whole.shapes += layer.shapes
        whole.others += layer.others
        for address in addresses:
            beside = posixpath.normpath(_path(member).parent / _path(unquote(address)))
            found = archive.find(beside) or archive.find(address)
            if found is None or not found.lower().endswith(".kml"):
                outside.append(linked_document_layer(found or address))
            elif found not in opened:
                opened.append(found)
    return [whole, *outside], opened + [layer.name for layer in outside]


def _path(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))
