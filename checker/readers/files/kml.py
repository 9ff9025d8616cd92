"""Reads the placemarks of KML, as Google Earth and GIS programs write them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.common.problems import Place
from checker.common.source_file import SourceFile
from checker.readers.files.archive import XmlWalk
from checker.readers.files.placemark_description import Attribute, attributes_in, lines_in
from checker.readers.files.shapes import (
    Attributes,
    Heading,
    MapLayer,
    OtherContent,
    Shape,
    Vertex,
)

_SPACES_AROUND_COMMA = re.compile(r" ?, ?")
_READ_GEOMETRIES = ("Point", "LineString")
_CONTAINERS = ("Document", "Folder")
_DESCRIBED = ("Placemark", *_CONTAINERS)
_DESCRIPTIONS = ("description", "Snippet", "snippet")
_OTHER_GEOMETRIES: dict[str, OtherContent] = {
    "Polygon": "areas",
    "Track": "curves",
    "Model": "groups",
}


def read_kml(source: SourceFile, name: str) -> tuple[MapLayer, list[str]]:
    """What a document draws, as one layer, and the addresses of the others that it links to."""
    reader = _KmlReader(source.name, name)
    reader.walk(source.text().lstrip())
    return reader.layer, reader.links


@dataclass
class _Placemark:
    """What has been read so far of one placemark."""

    place: Place
    name: str = ""
    descriptions: list[str] = field(default_factory=list)
    """Its description and its snippet, which is the short text shown under its name."""
    attributes: Attributes = field(default_factory=dict)
    geometries: list[list[Vertex]] = field(default_factory=list)
    altitude_mode: str = "clampToGround"

    def shapes(self, folder: str, headings: tuple[Heading, ...]) -> Iterator[Shape]:
        """A shape for each of its points and lines."""
        described = self._described()
        for vertices in self.geometries:
            if self.altitude_mode.startswith("relative"):
                # A height above the ground says nothing of the ground's own elevation.
                vertices = [(x, y, None) for x, y, _ in vertices]
            shape = Shape(self.name, vertices, self.place, self.attributes, described)
            shape.is_clamped = self.altitude_mode != "absolute"
            shape.folder = folder
            shape.headings = headings
            yield shape

    def _described(self) -> list[Attribute]:
        """The labels and values of its descriptions. What one repeats of another counts once."""
        described: list[Attribute] = []
        for description in self.descriptions:
            found = attributes_in(description, self.name)
            described += [attribute for attribute in found if attribute not in described]
        return described


class _KmlReader(XmlWalk):
    def __init__(self, file: str, name: str) -> None:
        super().__init__(file)
        self.layer = MapLayer(name, None)
        self.links: list[str] = []
        self._open_tags: list[str] = []
        self._words: list[str] = []
        self._folders: list[str] = []
        self._headings: list[Heading] = []
        self._placemark = _Placemark(Place(file))
        self._attribute_name = ""
        self._description: list[str] | None = None
        """The pieces of a description while one is open. Its HTML may be written as elements."""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        parent = self._open_tags[-1] if self._open_tags else ""
        self._open_tags.append(tag)
        self._words = []
        if self._description is not None:
            self._description.append(f"<{tag}>")
        elif tag in _DESCRIPTIONS and parent in _DESCRIBED:
            self._description = []
        elif tag == "Placemark":
            self._placemark = _Placemark(Place(self.file, self.parser.CurrentLineNumber))
            self._attribute_name = ""
        elif tag in _CONTAINERS:
            self._headings.append(Heading())
            if tag == "Folder":
                self._folders.append("")
        elif tag in ("Data", "SimpleData"):
            self._attribute_name = attributes.get("name", "")

    def text(self, words: str) -> None:
        if self._description is None:
            self._words.append(words)
        else:
            self._description.append(words)

    def end(self, tag: str) -> None:
        self._open_tags.pop()
        parent = self._open_tags[-1] if self._open_tags else ""
        words = " ".join("".join(self._words).split())
        self._words = []
        if self._description is not None:
            self._description.append(f"</{tag}>")
            if tag in _DESCRIPTIONS and parent in _DESCRIBED:
                self._describe(parent, "".join(self._description))
                self._description = None
        elif tag in _CONTAINERS:
            self._headings.pop()
            if tag == "Folder":
                self._folders.pop()
        elif tag == "Placemark":
            folder = "; ".join(reversed(self._folders))
            self.layer.shapes += self._placemark.shapes(folder, tuple(reversed(self._headings)))
        elif tag in _OTHER_GEOMETRIES:
            self.layer.others[_OTHER_GEOMETRIES[tag]] += 1
        else:
            self._take_value(parent, tag, words)

    def _describe(self, owner: str, description: str) -> None:
        if owner == "Placemark":
            self._placemark.descriptions.append(description)
        elif self._headings:
            self._headings[-1].lines += lines_in(description)

    def _take_attribute(self, value: str) -> None:
        if "Placemark" in self._open_tags:
            self._placemark.attributes[self._attribute_name] = value
        elif self._headings:
            self._headings[-1].lines.append(f"{self._attribute_name}: {value}")

    def _take_value(self, parent: str, tag: str, words: str) -> None:
        """Keeps the text of an element, if it is one of those that matter."""
        placemark = self._placemark
        if (parent, tag) == ("Placemark", "name"):
            placemark.name = words
        elif (parent, tag) == ("Folder", "name"):
            self._folders[-1] = words
        elif (parent, tag) == ("Document", "name") and self._headings:
            self._headings[-1].title = words
        elif tag == "SimpleData" or (parent, tag) == ("Data", "value"):
            self._take_attribute(words)
        elif tag == "altitudeMode" and parent in _READ_GEOMETRIES:
            placemark.altitude_mode = words
        elif tag == "coordinates" and parent in _READ_GEOMETRIES:
            self._take_coordinates(words)
        elif tag == "href" and "NetworkLink" in self._open_tags[-2:-1]:
            self.links.append(words)

    def _take_coordinates(self, coordinates: str) -> None:
        """KML parts the vertices with spaces, and the numbers of each with commas."""
        written = _SPACES_AROUND_COMMA.sub(",", coordinates).split()
        place = self._placemark.place
        vertices = [self.layer.vertex(vertex.split(","), place) for vertex in written]
        if vertices:
            self._placemark.geometries.append(vertices)
        else:
            self.layer.add_placeless(Shape(self._placemark.name, [], place))
