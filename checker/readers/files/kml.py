"""Placemarks of KML, as Google Earth and GIS programs write them."""

import re

from checker.common.problems import Place
from checker.common.source_file import SourceFile
from checker.readers.files.archive import XmlWalk
from checker.readers.files.placemark_description import attributes_in
from checker.readers.files.shapes import MapLayer, OtherContent, Shape, Vertex, vertex_of
from checker.readers.files.worksheet import Cell

_AROUND_COMMA = re.compile(r" ?, ?")
_OTHERS: dict[str, OtherContent] = {"Polygon": "areas", "Track": "curves", "Model": "groups"}


class _Placemarks(XmlWalk):
    def __init__(self, file: str, name: str) -> None:
        super().__init__(file)
        self.layer = MapLayer(name, None)
        self.links: list[str] = []
        self._open: list[str] = []
        self._words: list[str] = []
        self._folders: list[str] = []
        self._begin(Place(file))

    def _begin(self, place: Place) -> None:
        self._place, self._name, self._key = place, "", ""
        self._description: list[str] | None = None
        self._markup = ""
        self._data: dict[str, Cell] = {}
        self._drawn: list[list[Vertex]] = []
        self._mode = "clampToGround"

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._open.append(tag)
        self._words = []
        if self._description is not None:
            self._description.append(f"<{tag}>")
        elif self._open[-2:] == ["Placemark", "description"]:
            self._description = []
        elif tag == "Placemark":
            self._begin(Place(self.file, self.parser.CurrentLineNumber))
        elif tag == "Folder":
            self._folders.append("")
        elif tag in ("Data", "SimpleData"):
            self._key = attributes.get("name", "")

    def text(self, words: str) -> None:
        (self._words if self._description is None else self._description).append(words)

    def end(self, tag: str) -> None:
        self._open.pop()
        parent = self._open[-1] if self._open else ""
        words, self._words = " ".join("".join(self._words).split()), []
        if self._description is not None:
            # Its HTML may be written as elements, with no CDATA around it.
            self._description.append(f"</{tag}>")
            if (parent, tag) == ("Placemark", "description"):
                self._markup, self._description = "".join(self._description), None
        elif (parent, tag) == ("Placemark", "name"):
            self._name = words
        elif (parent, tag) == ("Folder", "name"):
            self._folders[-1] = words
        elif tag == "Folder":
            self._folders.pop()
        elif tag == "SimpleData" or (parent, tag) == ("Data", "value"):
            self._data[self._key] = words
        elif tag == "altitudeMode" and parent in ("Point", "LineString"):
            self._mode = words
        elif tag == "coordinates" and parent in ("Point", "LineString") and words:
            tuples = _AROUND_COMMA.sub(",", words).split()
            self._drawn.append([vertex_of([*each.split(",")], self._place) for each in tuples])
        elif tag == "href" and "NetworkLink" in self._open[-2:-1]:
            self.links.append(words)
        elif tag in _OTHERS:
            self.layer.others[_OTHERS[tag]] += 1
        elif tag == "Placemark":
            self._end_placemark()

    def _end_placemark(self) -> None:
        described = attributes_in(self._markup, self._name) if self._markup else []
        for vertices in self._drawn:
            if self._mode.startswith("relative"):
                vertices = [(x, y, None) for x, y, _ in vertices]
            shape = Shape(self._name, vertices, self._place, self._data, described)
            shape.is_clamped = self._mode != "absolute"
            shape.folder = "; ".join(reversed(self._folders))
            self.layer.shapes.append(shape)


def read_kml(source: SourceFile, name: str) -> tuple[MapLayer, list[str]]:
    """What it draws, and the addresses of the other documents that it shows."""
    placemarks = _Placemarks(source.name, name)
    placemarks.walk(source.text().lstrip())
    return placemarks.layer, placemarks.links
