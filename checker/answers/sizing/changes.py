"""The differences between a design and its mended self, as instructions."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from checker.common.language import Text
from checker.common.schema import Model
from checker.design.model import Design
from checker.design.structures import Foundation, Guy, Structure

Kind = Literal["pole", "embedment", "foundation", "earthing", "guy", "stringing"]

_POLE = Text("Cambiar el poste {old} por {new}", "Replace the {old} pole with {new}")
_EMBEDMENT = Text(
    "Empotrar a la profundidad reglamentaria, {new:.2f} m, en vez de {old:g} m",
    "Set the pole at the standard depth, {new:.2f} m, instead of {old:g} m",
)
_BLOCK = Text(
    "{diameter_m:g} m de diámetro y {depth_m:g} m de profundidad",
    "{diameter_m:g} m across and {depth_m:g} m deep",
)
_NEW_BLOCK = Text("Añadir una cimentación de {block}", "Add a foundation {block}")
_LARGER_BLOCK = Text("Ampliar la cimentación a {block}", "Enlarge the foundation to {block}")
_EARTHING = Text("Poner a tierra el apoyo", "Earth the structure")
_NEW_GUY = Text(
    "Añadir la retenida G{number}: cable {cable}, a {below_top_m:g} m de la cima, a {angle_deg:g}° "
    "del suelo, azimut {azimuth_deg:g}°, varilla de {rod_m:g} m y aislador a "
    "{insulator_height_m:g} m de altura",
    "Add guy G{number}: {cable} cable, {below_top_m:g} m below the top, {angle_deg:g}° from the "
    "ground, azimuth {azimuth_deg:g}°, a {rod_m:g} m rod and an insulator "
    "{insulator_height_m:g} m up",
)
_OWN_GUY = Text("Retenida G{number}: ", "Guy G{number}: ")
_GUY_FIELDS = {
    "cable": Text("cable {}", "{} cable"),
    "rod_m": Text("varilla de {:g} m", "a {:g} m rod"),
    "angle_deg": Text("a {:g}° del suelo", "{:g}° from the ground"),
    "insulator_height_m": Text("aislador a {:g} m de altura", "an insulator {:g} m up"),
}
_STRINGING = Text(
    "Tender con una tensión diaria del {new:g} % de la rotura",
    "String to a daily tension of {new:g} % of the rated strength",
)
_WAS = Text(" (antes {old})", " (was {old})")


class Change(NamedTuple):
    kind: Kind
    structure: str | None
    route: str | None
    before: object
    after: object
    """As the design's format has them; None where it says nothing."""
    text: Text


def changes_between(old: Design, new: Design, embedment_m: dict[str, float]) -> Iterator[Change]:
    for was, route in zip(old.routes, new.routes, strict=True):
        if route.stringing and route.stringing != was.stringing:
            text = _STRINGING.format(new=route.stringing.daily_percent)
            if was.stringing:
                text += _WAS.format(old=f"{was.stringing.daily_percent:g} %")
            before, after = _plain(was.stringing), _plain(route.stringing)
            yield Change("stringing", None, route.id, before, after, text)
    for designed, mended in zip(old.structures, new.structures, strict=True):
        for kind, before, after, text in _of_structure(designed, mended, embedment_m[mended.id]):
            yield Change(kind, mended.id, None, _plain(before), _plain(after), text)


def _of_structure(
    old: Structure, new: Structure, embedment_m: float
) -> Iterator[tuple[Kind, object, object, Text]]:
    if new.pole != old.pole:
        yield "pole", old.pole, new.pole, _POLE.format(old=old.pole, new=new.pole)
    if new.embedment_m != old.embedment_m:
        text = _EMBEDMENT.format(old=old.embedment_m, new=embedment_m)
        yield "embedment", old.embedment_m, new.embedment_m, text
    if new.foundation and new.foundation != old.foundation:
        yield "foundation", old.foundation, new.foundation, _block(old.foundation, new.foundation)
    if new.earthed != old.earthed:
        yield "earthing", old.earthed, new.earthed, _EARTHING
    for number, guy in enumerate(new.guys, start=1):
        if number > len(old.guys):
            yield "guy", None, guy, _NEW_GUY.format(number=number, **dict(guy))
        elif guy != (own := old.guys[number - 1]):
            yield "guy", own, guy, _OWN_GUY.format(number=number) + _altered(own, guy)


def _block(old: Foundation | None, new: Foundation) -> Text:
    return (_LARGER_BLOCK if old else _NEW_BLOCK).format(block=_BLOCK.format(**dict(new)))


def _altered(old: Guy, new: Guy) -> Text:
    parts = []
    for name, words in _GUY_FIELDS.items():
        before, after = getattr(old, name), getattr(new, name)
        if before != after:
            part = Text(words.es.format(after), words.en.format(after))
            was = f"{before:g}" if isinstance(before, float) else before
            parts.append(part + _WAS.format(old=was) if was else part)
    return Text(", ".join(part.es for part in parts), ", ".join(part.en for part in parts))


def _plain(value: object) -> object:
    return value.model_dump(exclude_defaults=True) if isinstance(value, Model) else value
