"""Makes a layer of each KML folder of guys, since a whole KML file is otherwise one layer.

The folder is then reported as unread, and settled under `layers`, like any other layer of guys.
"""

from checker.common.schema import fold
from checker.readers.files.shapes import MapLayer, Shape
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.vocabulary import mentions, use_named


def split_off_guy_folders(layers: list[MapLayer], settings: MapSettings) -> list[MapLayer]:
    """These layers, less the shapes in folders of guys, and then a layer for each such folder."""
    uses = settings.layer_uses
    said_to_be_guys = {fold(name) for name in uses if use_named(str(uses[name])) == "guys"}
    folders: dict[str, MapLayer] = {}
    for layer in layers:
        kept = []
        for shape in layer.shapes:
            name = _folder_of_guys(shape, said_to_be_guys)
            if name is None:
                kept.append(shape)
                continue
            if name not in folders:
                folders[name] = MapLayer(name, layer.crs, is_a_folder=True)
            folders[name].shapes.append(shape)
        layer.shapes = kept
    return [*layers, *folders.values()]


def _folder_of_guys(shape: Shape, said_to_be_guys: set[str]) -> str | None:
    for name in filter(None, shape.folder.split("; ")):
        if fold(name) in said_to_be_guys or mentions("folder_of_guys", name):
            return name
    return None
