"""Turns the doubts that were gathered on each shape into the cells of the table's doubt columns."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Set

from checker.common.messages import Message
from checker.common.problems import join_names, quote
from checker.readers.defaults import means_the_default
from checker.readers.files.shapes import Shape
from checker.readers.maps.attributes import AttributeKeys
from checker.readers.maps.drawn_routes import DrawnRoute
from checker.readers.maps.loose_text import HEADERS, SOME_CODE, WIRES
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.vocabulary import EQUIPMENT
from checker.readers.remarks import Remarks
from checker.readers.tables.notation import catalog_name, is_pole

_LOADS = (WIRES, "equipment")
_LONGEST_TEXT = 200  # That of a name in a design.


def write_line_doubts(line: Shape, keys: AttributeKeys, settings: MapSettings) -> None:
    """Gives a line an attribute for each doubt, unless it states that value or an alias does.

    Its doubts about more wires stay on it, for `pass_wires_to_poles`.
    """
    for about, texts in _open_doubts(line, [line], keys, settings).items():
        if about != WIRES and not keys.is_stated(line, HEADERS[about]):
            line.attributes.setdefault(f"route.doubts.{about}", _joined(texts))
    line.doubts = {text: about for text, about in line.doubts.items() if about == WIRES}


def drop_dismissed_loads(shape: Shape, settings: MapSettings) -> None:
    """Drops the texts about wires or equipment that the user says add nothing to what is drawn."""
    for text, about in list(shape.doubts.items()):
        if about in _LOADS and means_the_default(settings.alias_of(text)):
            del shape.doubts[text]


def texts_about_loads(shapes: Iterable[Shape]) -> set[str]:
    """The texts of these shapes that tell of wires or equipment."""
    texts: set[str] = set()
    for shape in shapes:
        texts.update(text for text, about in shape.doubts.items() if about in _LOADS)
    return texts


def warn_of_loads(structures: list[Shape], texts: Set[str], remarks: Remarks) -> None:
    """Says how to settle each of these texts that has become the doubt of some structure."""
    structures_by_text: dict[str, list[Shape]] = defaultdict(list)
    for structure in structures:
        for text in filter(texts.__contains__, structure.doubts):
            structures_by_text[text].append(structure)
    for text, doubted in structures_by_text.items():
        names = join_names([structure.name for structure in doubted])
        key = json.dumps(text, ensure_ascii=False)
        words = Message("map.told_of_load", text=quote(text), names=names, key=key)
        remarks.warn(doubted[0].place, words)


def pass_wires_to_poles(route: DrawnRoute, settings: MapSettings) -> None:
    """Wires that are told of along a line may pull on every pole of that line."""
    for number, line in enumerate(route.lines):
        drop_dismissed_loads(line, settings)
        for stop in route.stops[number : number + 2]:
            stop.doubts |= line.doubts


def write_structure_doubts(
    structure: Shape, companions: list[Shape], keys: AttributeKeys, settings: MapSettings
) -> None:
    """Gives a structure an attribute for each doubt.

    Labels name the pole first. So the first of a structure's codes is taken for its pole, if that
    is not known, and the others for its assembly.
    """
    points = [structure, *companions]
    texts_by_subject = _open_doubts(structure, points, keys, settings)
    codes = texts_by_subject.pop(SOME_CODE, [])
    has_pole = any(keys.is_stated(point, HEADERS["pole"]) for point in points)
    if codes and not has_pole and "pole" not in texts_by_subject:
        texts_by_subject["pole"] = [codes.pop(0)]
    codes = [code for code in codes if not means_the_default(settings.alias_of(code))]
    if codes:
        texts_by_subject.setdefault("assembly", []).extend(codes)
    for about, texts in texts_by_subject.items():
        owner = "stop" if about == "assembly" else "structure"
        structure.attributes[f"{owner}.doubts.{about}"] = _joined(texts)


def _open_doubts(
    shape: Shape, on_its_spot: list[Shape], keys: AttributeKeys, settings: MapSettings
) -> dict[str, list[str]]:
    """The texts of a shape's doubts by subject, less those whose alias tells what they give.

    Such a text becomes the value, to which the table then applies the alias.
    """
    texts_by_subject: dict[str, list[str]] = {}
    for text, about in shape.doubts.items():
        header = None
        if about == SOME_CODE or about in HEADERS:
            header = _header_meant(settings.alias_of(text), shape.is_point)
        is_given = header and any(keys.is_stated(each, header) for each in on_its_spot)
        if header is None or (is_given and header == EQUIPMENT):
            texts_by_subject.setdefault(about, []).append(text)
        elif not is_given:
            shape.attributes[keys.of(header)] = text
    return texts_by_subject


def _header_meant(alias: object, is_point: bool) -> str | None:
    """The header of the value that an alias gives to a point or to a line, if that can be told."""
    subjects = ("pole", "assembly") if is_point else ("conductor", "assembly", "voltage_kv")
    if isinstance(alias, Mapping):
        return next((HEADERS[about] for about in subjects if about in alias), None)
    if not isinstance(alias, str):
        return None
    if is_point and is_pole(alias):
        return HEADERS["pole"]
    if is_point and catalog_name("equipment", alias):
        return EQUIPMENT
    if not is_point and catalog_name("conductors", alias):
        return HEADERS["conductor"]
    return HEADERS["assembly"] if catalog_name("assemblies", alias) else None


def _joined(texts: list[str]) -> str:
    return "; ".join(texts)[:_LONGEST_TEXT]
