"""Gives shapes what is written around them: in descriptions, in names, and in texts nearby.

An *attribute* is a value that a shape holds under a *key*, which is spelled as the map spells it. A
*header* is our own way of naming the same thing, such as `structure.pole`. `AttributeKeys` gives
the map's key for a header.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise

from checker.common.schema import fold
from checker.readers.files.placemark_description import FREE_TEXT, attributes_in
from checker.readers.files.shapes import (
    MapLayer,
    Shape,
    Vertex,
    cell_of,
    lines_among,
    points_among,
    vertices_of,
)
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.attributes import AttributeKeys
from checker.readers.maps.headings import said_by_headings
from checker.readers.maps.layers import LayerChoice, shapes_read
from checker.readers.maps.line_attributes import add_family_to_size
from checker.readers.maps.loose_text import HEADERS, SOME_CODE, WIRES, Said, Source, said_in
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.vocabulary import (
    EQUIPMENT,
    kind_named,
    mentions,
    name_stem,
    only_names_a_place,
    stated_in,
)
from checker.readers.tables.notation import catalog_name, looks_like

_LABEL_REACH_M = 20.0
# What a shape's own texts may say of it. Its layer's name may say anything.
_OF_A_POINT = (HEADERS["pole"], HEADERS["assembly"])
_OF_A_LINE = (HEADERS["conductor"], HEADERS["voltage_kv"])
_FEWEST_OF_A_TYPE = 3
"""A name that this many points share is that of their type."""
# Such as P1, 12A, AP-07 or «Poste 3», at the start of a text.
_STRUCTURE_NAME = re.compile(r"(?:[^\W\d]{1,10}[ .°º#-]{0,2})?\d{1,6}[A-Z]?(?=\s|$)")
_FILE_NAME = re.compile(r".*\.(?:km[lz]|(?:geo)?json)", re.IGNORECASE)

LineLabels = dict[Shape, list[Shape]]
"""For each line, the texts beside it that speak of wires."""


def inherit_from_layers(
    choices: list[LayerChoice], keys: AttributeKeys, settings: MapSettings
) -> None:
    """Gives each shape what the texts around it say of it, and doubts what they may say.

    The shape's own attributes come first, then the user's settings for its layer, and then its
    description, its name, its folders, its document and its layer's name.
    """
    name_counts = Counter(point.name for point in points_among(shapes_read(choices)))
    # A point takes nothing from its layer's name that the lines supply, as the voltage in
    # «POSTES_13.2KV». So the lines are done first.
    keys_of_lines: set[str] = set()
    by_headings = said_by_headings(shapes_read(choices), settings)
    for choice in sorted(choices, key=lambda choice: not choice.reads_lines):
        from_user = {keys.of(key): cell_of(value) for key, value in choice.fields.items()}
        layer_source = Source.NAME if _FILE_NAME.fullmatch(choice.layer.name) else Source.GROUP
        for shape in sorted(choice.shapes_read, key=lambda shape: shape.is_point):
            shape.attributes = from_user | shape.attributes
            by_layer = said_in(choice.layer.name, layer_source, shape.is_point)
            _read_symbol(shape, choice, keys)
            if choice.is_on_poles:
                by_layer = Said(stated_in(choice.layer.name), {})
            else:
                read_descriptions(shape, keys, settings)
                for text, source in _own_names(shape, name_counts[shape.name]):
                    _take(shape, _of_its_own(shape, said_in(text, source, shape.is_point)), keys)
                for said in by_headings.get(shape, ()):
                    _take(shape, _of_its_own(shape, said), keys)
            if shape.is_point:
                values = {
                    h: v for h, v in by_layer.values.items() if keys.of(h) not in keys_of_lines
                }
                by_layer = Said(values, by_layer.doubts)
            _complete_size(shape, by_layer, keys, settings)
            _take(shape, by_layer, keys)
            if not shape.is_point:
                keys_of_lines.update(shape.attributes)


def _read_symbol(point: Shape, choice: LayerChoice, keys: AttributeKeys) -> None:
    """The text inside a point's block is read as its label would be, but never names it."""
    described = []
    for line in point.symbol_lines:
        is_an_item = _states_only_equipment(line)
        if is_an_item and catalog_name("equipment", line) and not keys.is_stated(point, EQUIPMENT):
            point.attributes[keys.of(EQUIPMENT)] = line
        elif is_an_item or not choice.is_on_poles:
            described.append(line)
    if described:
        own = cell_text(point.attributes.get(FREE_TEXT, ""))
        point.attributes[FREE_TEXT] = "; ".join(filter(None, (own, *described)))


def _states_only_equipment(text: str) -> bool:
    return stated_in(text).keys() & {HEADERS["pole"], EQUIPMENT} == {EQUIPMENT}


def _complete_size(line: Shape, said: Said, keys: AttributeKeys, settings: MapSettings) -> None:
    """On a layer «Red ACSR», a line whose own attribute says `1/0` is of 1/0 ACSR."""
    key = keys.of(HEADERS["conductor"])
    conductor = said.values.get(HEADERS["conductor"])
    if conductor and not settings.explains(key, cell_text(line.attributes.get(key, ""))):
        add_family_to_size(line.attributes, key, conductor)


def doubt_other_networks(lines: list[Shape]) -> None:
    """Keeps a line such as «Red BT» from taking the defaults, which are the main circuit's."""
    others: dict[Shape, str] = {}
    for line in lines:
        for name in (line.name, *line.folder.split("; ")):
            if kind_named(name) == "other_wires":
                others.setdefault(line, name)
    if len(others) == len(lines):
        return  # They are the whole map, so they are what the defaults describe.
    for line, name in others.items():
        if "conductor" not in line.doubts.values():
            line.doubts[name] = "conductor"


def _own_names(shape: Shape, namesakes: int) -> Iterator[tuple[str, Source]]:
    """A shape's name and those of its folders."""
    opening = _opening_word(shape.name)
    if not shape.is_point:
        yield shape.name, Source.NAME
    elif namesakes >= _FEWEST_OF_A_TYPE:
        yield shape.name, Source.GROUP
    elif opening:
        yield shape.name.removeprefix(opening).strip(" -"), Source.GROUP
    else:
        yield shape.name, Source.NAME
    if shape.folder:
        for folder in shape.folder.split("; "):
            yield folder, Source.GROUP


def _of_its_own(shape: Shape, said: Said) -> Said:
    headers = _OF_A_POINT if shape.is_point else _OF_A_LINE
    return Said({each: said.values[each] for each in headers if each in said.values}, said.doubts)


def _take(shape: Shape, said: Said, keys: AttributeKeys) -> None:
    """Gives a shape the values and the doubts about what no nearer text has spoken of."""
    in_doubt = {HEADERS.get(about) for about in shape.doubts.values()}
    for header, value in said.values.items():
        if header not in in_doubt and not keys.is_stated(shape, header):
            shape.attributes[keys.of(header)] = value
    for about, text in said.doubts.items():
        if about not in HEADERS or HEADERS[about] not in in_doubt:
            shape.doubts.setdefault(text, about)


def read_descriptions(shape: Shape, keys: AttributeKeys, settings: MapSettings) -> None:
    """Reads each line of a shape's descriptions and remarks. What is used of them is taken out."""
    for key in list(shape.attributes):
        is_description = mentions("description", key)
        if settings.column_use(key) or not (is_description or mentions("remark", key)):
            continue
        source = Source.DESCRIPTION if is_description else Source.REMARK
        lines = re.split(r"\s*[;\n]\s*", cell_text(shape.attributes[key]))
        unused = _read_lines(shape, lines, source, keys)
        if not unused:
            del shape.attributes[key]
        elif unused != lines:
            shape.attributes[key] = "; ".join(unused)


def _read_lines(shape: Shape, lines: list[str], source: Source, keys: AttributeKeys) -> list[str]:
    """Takes what the lines of one description say, and returns those that the table must see."""
    said_by_line = {line: _said_in_line(shape, line, source) for line in lines}
    open_headers = {header for header in HEADERS.values() if not keys.is_stated(shape, header)}
    for about, header in HEADERS.items():
        rivals = [line for line, said in said_by_line.items() if header in said.values]
        if len(rivals) > 1 and header in open_headers:
            shape.doubts["; ".join(rivals)] = about
    unused = []
    for line, said in said_by_line.items():
        _take(shape, said, keys)
        headers = {*said.values, *(HEADERS.get(about) for about in said.doubts)}
        if SOME_CODE in said.doubts:
            headers.update(_OF_A_POINT)
        tells_of_a_load = looks_like("names_guy|names_equipment", line)
        is_accounted_for = WIRES in said.doubts or only_names_a_place(line)
        if tells_of_a_load or (headers.isdisjoint(open_headers) and not is_accounted_for):
            unused.append(line)
    return unused


def _said_in_line(shape: Shape, line: str, source: Source) -> Said:
    said = said_in(line, source, shape.is_point)
    if shape.name in line.split() and not said.values:
        # Its own name, as in «Poste K2», is no code.
        said = said_in(line.replace(shape.name, ""), source, shape.is_point)
    return _of_its_own(shape, said)


def take_line_labels(choices: list[LayerChoice], keys: AttributeKeys, plane: Plane) -> LineLabels:
    """The texts that speak of wires, by each line that they stand beside and that states none.

    They are taken off their layers, so that only the other texts are reported as unread.
    """
    layers = _layers_with_labels(choices)
    labels: list[Shape] = []
    for layer in layers:
        labels += filter(_speaks_of_wires, layer.labels)
    lines = lines_among(shapes_read(choice for choice in choices if not choice.is_on_poles))
    line_labels: LineLabels = defaultdict(list)
    taken = set()
    for label, near in _lines_beside(labels, lines, plane).items():
        doubts = line_doubts_in(label)
        headers = [HEADERS[about] for about in doubts if about in HEADERS]
        for line in near:
            if WIRES in doubts or not any(keys.is_stated(line, header) for header in headers):
                line_labels[line].append(label)
                taken.add(label)
    for layer in layers:
        layer.labels = [label for label in layer.labels if label not in taken]
    return line_labels


def line_doubts_in(label: Shape) -> dict[str, str]:
    """What a text beside a line may give. It is never read, as it does not say how far it holds."""
    return said_in(" ".join(label.name.split()), Source.REMARK, is_point=False).doubts


def _speaks_of_wires(label: Shape) -> bool:
    is_a_poles = _opening_word(label.name).strip("0123456789") or HEADERS["pole"] in stated_in(
        label.name
    )
    is_of_a_fitting = looks_like("names_guy|names_equipment", label.name)
    return bool(line_doubts_in(label)) and not (is_a_poles or is_of_a_fitting)


def _lines_beside(
    labels: list[Shape], lines: list[Shape], plane: Plane
) -> dict[Shape, list[Shape]]:
    """For each text, the nearest line and any other that is less than twice as far."""
    if not labels:
        return {}
    owners = []
    stretches: list[tuple[Vertex, Vertex]] = []
    for line in lines:
        stretches += pairwise(line.vertices)
        owners += [line] * (len(line.vertices) - 1)
    gaps_by_label: dict[Shape, dict[Shape, float]] = defaultdict(dict)
    spots = [label.position for label in labels]
    for approach in plane.approaches(stretches, spots, _LABEL_REACH_M):
        gaps_m = gaps_by_label[labels[approach.spot]]
        line = owners[approach.stretch]
        gaps_m[line] = min(approach.gap_m, gaps_m.get(line, _LABEL_REACH_M))
    beside = {}
    for label, gaps_m in gaps_by_label.items():
        least_m = min(gaps_m.values())
        beside[label] = [line for line, gap_m in gaps_m.items() if gap_m <= 2 * least_m]
    return beside


def take_labels(choices: list[LayerChoice], keys: AttributeKeys, plane: Plane) -> list[Shape]:
    """The texts that clearly belong to one structure, each turned into a point on it.

    They are taken off their layers, so that only the other texts are reported as unread.
    """
    layers = _layers_with_labels(choices)
    labels = []
    for layer in layers:
        labels += [label for label in layer.labels if not _is_of_the_base_map(label)]
    if not labels:
        return []
    spots = structure_spots(choices, plane)
    nearest = plane.clearly_nearest([label.position for label in labels], spots, _LABEL_REACH_M)
    taken = []
    for label, spot in zip(labels, nearest, strict=True):
        if spot is not None:
            label.vertices = [(*spots[spot][:2], None)]
            label.is_label = True
            taken.append(label)
    is_taken = set(taken)
    for layer in layers:
        layer.labels = [label for label in layer.labels if label not in is_taken]
    _read_labels(taken, keys)
    return taken


def _is_of_the_base_map(label: Shape) -> bool:
    return all(map(only_names_a_place, label.name.splitlines()))


def structure_spots(choices: list[LayerChoice], plane: Plane) -> list[Vertex]:
    """Where structures stand: at the points, and at the lines' vertices that have no point."""
    shapes = shapes_read(choice for choice in choices if not choice.is_on_poles)
    points = vertices_of(points_among(shapes))
    corners = vertices_of(lines_among(shapes))
    has_point = plane.are_on(corners, points)
    return points + [corner for corner, has in zip(corners, has_point, strict=True) if not has]


def _layers_with_labels(choices: list[LayerChoice]) -> list[MapLayer]:
    return [choice.layer for choice in choices if _may_label_the_line(choice)]


def _may_label_the_line(choice: LayerChoice) -> bool:
    return choice.is_read or (not choice.use and choice.kind in ("", "structures", "routes"))


def _read_labels(labels: list[Shape], keys: AttributeKeys) -> None:
    """Parts each label's text into the structure's name, if it opens with one, and attributes."""
    for label, name in zip(labels, _structure_names(labels), strict=True):
        rest = label.name[len(name) :]
        label.name = name
        for line in rest.splitlines():
            for key, value in attributes_in(line, ""):
                if key == FREE_TEXT and _states_only_equipment(value):
                    key = keys.of(EQUIPMENT)
                label.description_attributes.append((key, value))


def _structure_names(labels: list[Shape]) -> list[str]:
    """The name with which each label opens, or empty.

    The names are the longest series of words such as P1, P2, in which none repeats.
    """
    openings = [_opening_word(label.name) for label in labels]
    counts = Counter(fold(opening) for opening in openings if opening)
    series = Counter(name_stem(name) for name, count in counts.items() if count == 1)
    # Words that mostly repeat are types, such as PM-25, though one of them be used only once.
    repeated = Counter(name_stem(opening) for opening in openings if counts[fold(opening)] > 1)
    series = Counter({stem: count for stem, count in series.items() if count > repeated[stem]})
    # A series with letters is preferred to bare numbers, however long.
    stem = max(series, key=lambda stem: (bool(stem), series[stem]), default=None)
    names = []
    for opening in openings:
        is_name = counts[fold(opening)] == 1 and name_stem(opening) == stem
        names.append(opening if is_name else "")
    return names


def _opening_word(text: str) -> str:
    """The start of a text, if it looks like a name and does not state a pole or a conductor."""
    match = _STRUCTURE_NAME.match(text)
    if match and not stated_in(match[0]):
        return match[0]
    return ""
