"""Turns the doubts that were gathered on each shape into the cells of the table's doubt columns."""

from collections.abc import Mapping

from checker.readers.defaults import means_the_default
from checker.readers.files.shapes import Shape
from checker.readers.maps.attributes import AttributeKeys
from checker.readers.maps.loose_text import HEADERS, SOME_CODE
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.vocabulary import EQUIPMENT
from checker.readers.tables.notation import catalog_name, is_pole

_LONGEST_TEXT = 200  # That of a name in a design.


def write_line_doubts(line: Shape, keys: AttributeKeys, settings: MapSettings) -> None:
    """Gives a line an attribute for each doubt, unless it states that value or an alias does."""
    for about, texts in _open_doubts(line, [line], keys, settings).items():
        if not keys.is_stated(line, HEADERS[about]):
            line.attributes.setdefault(f"route.doubts.{about}", _joined(texts))
    line.doubts = {}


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
