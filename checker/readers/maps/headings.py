"""Finds what the name of a KML document, and its description or a folder's, say of each shape.

A document's name is read as a file's is. A description is prose about many shapes, and may hold
for only some of them, so what it seems to give is always a doubt.
"""

import math
import re
import textwrap
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from checker.readers.files.shapes import Heading, Shape, lines_among, points_among
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.loose_text import HEADERS, WIRES, Said, Source, said_in
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.structure_points import has_equipment
from checker.readers.maps.vocabulary import EQUIPMENT, hints_in, split_stated
from checker.readers.tables.notation import looks_like
from checker.readers.tables.routes.titles import SAME_VOLTAGE_CLASS, voltages_kv

_BETWEEN_SENTENCES = re.compile(r"(?<=\w{3})\.\s+(?=[^\W\d])")
_RATING = re.compile(r"(\d+(?:\.\d+)?) ?kva", re.IGNORECASE)
_LONGEST_QUOTED = 190
_PLAINLY_OF_POLES = "sure_pole|describes_pole"
_PLAINLY_OF_WIRES = "names_conductor|describes_conductor|names_voltage"


def said_by_headings(shapes: list[Shape], settings: MapSettings) -> dict[Shape, list[Said]]:
    """For each shape, what its folders and documents say of it, the innermost first."""
    held: dict[Heading, list[Shape]] = defaultdict(list)
    depths = {}
    for shape in shapes:
        for depth, heading in enumerate(reversed(shape.headings)):
            held[heading].append(shape)
            depths[heading] = depth
    whole_map = _Reach(shapes)
    said_by_shape: dict[Shape, list[Said]] = defaultdict(list)
    for heading in sorted(held, key=lambda heading: -depths[heading]):
        own = _Reach(held[heading])
        for text, source in _texts_of(heading):
            for reached, said in _sayings(text, source, own, whole_map, settings):
                if said.values or said.doubts:
                    for shape in reached:
                        said_by_shape[shape].append(said)
    return said_by_shape


def descriptions_around(shapes: list[Shape]) -> list[str]:
    """Each sentence of the descriptions of the folders and documents that hold these shapes."""
    headings: dict[Heading, None] = {}
    for shape in shapes:
        headings |= dict.fromkeys(shape.headings)
    sentences = []
    for heading in headings:
        sentences += [text for text, source in _texts_of(heading) if source is Source.REMARK]
    return sentences


class _Reach:
    """The shapes of which a text may speak."""

    def __init__(self, shapes: list[Shape]) -> None:
        self.points = points_among(shapes)
        self.lines = lines_among(shapes)

    def shows_equipment_in(self, text: str) -> bool:
        """Whether some points have equipment, and have every rating that a text names."""
        return bool(self._equipment) and all(
            re.search(rf"(?<![\d.,]){re.escape(kva)}(?!\d)", self._equipment)
            for kva in _RATING.findall(text.replace(",", "."))
        )

    @cached_property
    def _equipment(self) -> str:
        """All that is written of the points that have equipment."""
        texts = []
        for point in self.points:
            own = " ".join([point.name, *map(cell_text, point.attributes.values())])
            if has_equipment(point) or looks_like("names_equipment", own):
                texts.append(own.replace(",", "."))
        return " ".join(texts)


def _texts_of(heading: Heading) -> Iterator[tuple[str, Source]]:
    for line in dict.fromkeys(heading.lines):
        for sentence in _BETWEEN_SENTENCES.split(line):
            for part in textwrap.wrap(sentence, _LONGEST_QUOTED):
                yield part, Source.REMARK
    if heading.title:
        yield heading.title, Source.NAME


def _sayings(
    text: str, source: Source, own: _Reach, whole_map: _Reach, settings: MapSettings
) -> Iterator[tuple[list[Shape], Said]]:
    """What one text says, with the shapes of which it says it.

    A folder of poles may plainly speak of the wires, which are in another folder, and the reverse.
    """
    of_points = said_in(text, source, is_point=True)
    of_lines = said_in(text, source, is_point=False)
    line_doubts = dict(of_lines.doubts)
    if _repeats_default_voltage(text, settings):
        line_doubts.pop("voltage_kv", None)
    is_quoted = of_points.doubts.keys() - {WIRES}
    if is_quoted:
        line_doubts = _by_their_own_words(text, line_doubts)
    points = own.points
    if not points and looks_like(_PLAINLY_OF_POLES, text):
        points = whole_map.points
    lines = own.lines
    if not lines and looks_like(_PLAINLY_OF_WIRES, text):
        lines = whole_map.lines
    yield points, of_points
    yield lines, Said(of_lines.values, line_doubts)
    if looks_like("names_equipment", text) and not whole_map.shows_equipment_in(text):
        # No point says where it is, so it may be on any of them.
        words = _words_for_equipment(text) if is_quoted or line_doubts else text
        yield own.points or whole_map.points, Said({}, {"equipment": words})


def _by_their_own_words(text: str, doubts: dict[str, str]) -> dict[str, str]:
    """Quotes a line's doubts apart from the poles', since one alias could not answer both."""
    stated, rest = split_stated(text)
    hints = hints_in(rest, is_point=False)
    quoted = dict(doubts)
    for about, header in HEADERS.items():
        if about in doubts:
            quoted[about] = stated.get(header) or hints.get(about) or doubts[about]
    if WIRES in quoted:
        quoted[WIRES] = said_in(text, Source.REMARK, is_point=True).doubts.get(WIRES, text)
    return quoted


def _words_for_equipment(text: str) -> str:
    stated, _ = split_stated(text)
    return stated.get(EQUIPMENT) or f"+ {text}"


def _repeats_default_voltage(text: str, settings: MapSettings) -> bool:
    default_kv = settings.default_voltage_kv
    named_kv = voltages_kv(text)
    if default_kv is None or not named_kv:
        return False
    return all(math.isclose(kv, default_kv, rel_tol=SAME_VOLTAGE_CLASS) for kv in named_kv)
