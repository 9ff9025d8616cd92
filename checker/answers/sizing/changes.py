"""The differences between a design and its mended self, as instructions."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from checker.common.language import Text
from checker.common.schema import Model
from checker.design.materials import Stringing
from checker.design.model import Design
from checker.design.structures import Foundation, Guy, Structure

Kind = Literal[
    "pole", "embedment", "foundation", "earthing", "guy", "stringing", "frame", "structure"
]

_POLE = Text("Cambiar el poste {old} por {new}", "Replace the {old} pole with {new}")
_EMBEDMENT = Text(
    "Empotrar a la profundidad reglamentaria, {new:.2f} m, en vez de {old:g} m",
    "Set the pole at the standard depth, {new:.2f} m, instead of {old:g} m",
)
_BLOCK = Text(
    "{width_m:g} m de ancho y {depth_m:g} m de profundidad",
    "{width_m:g} m across and {depth_m:g} m deep",
)
_NEW_BLOCK = Text("Añadir una cimentación de {block}", "Add a foundation {block}")
_LARGER_BLOCK = Text("Ampliar la cimentación a {block}", "Enlarge the foundation to {block}")
_EARTHING = Text("Poner a tierra el apoyo", "Earth the structure")
_FRAME = Text(
    "Convertirlo en una H: dos postes a {spacing_m:g} m",
    "Make it an H-frame: two poles {spacing_m:g} m apart",
)
_NEW_STRUCTURE = Text(
    "Añadir un apoyo {pole} a {span_m:g} m de {near}, en el vano hacia {far}",
    "Add a {pole} pole {span_m:g} m from {near}, in the span to {far}",
)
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
    "count": Text("{} en total", "{} in all"),
}
_DAILY = Text(
    "Tender{where} con una tensión diaria del {new:g} % de la rotura",
    "String{where} to a daily tension of {new:g} % of the rated strength",
)
_INITIAL = Text(
    "Tender{where} con una tensión inicial del {new:g} % de la rotura",
    "String{where} to an initial tension of {new:g} % of the rated strength",
)
_FROM = Text(" el cantón que sigue a {name}", " the section after {name}")
_WAS = Text(" (antes {old})", " (was {old})")


class Change(NamedTuple):
    kind: Kind
    structure: str | None
    route: str | None
    before: object
    after: object
    """As the design's format has them; None where it says nothing."""
    text: Text


def changes_between(old: Design, new: Design, embedment_m: Mapping[str, float]) -> Iterator[Change]:
    designed = {structure.id: structure for structure in old.structures}
    for was, route in zip(old.routes, new.routes, strict=True):
        kept = (stop for stop in route.stops if stop.structure in designed)
        pairs = [(was.stringing, route.stringing, Text("", ""))] + [
            (a.stringing, b.stringing, _FROM.format(name=a.structure))
            for a, b in zip(was.stops, kept, strict=True)
        ]
        for then, now, where in pairs:
            if now and now != then:
                text = _stringing(then, now, where)
                yield Change("stringing", None, route.id, _plain(then), _plain(now), text)
    for mended in new.structures:
        if (own := designed.get(mended.id)) is None:
            own = mended.model_copy(update={"guys": (), "foundation": None, "frame": None})
            yield Change("structure", own.id, None, None, _plain(own), _added(own, new))
        for kind, before, after, text in _of_structure(own, mended, embedment_m[mended.id]):
            yield Change(kind, mended.id, None, _plain(before), _plain(after), text)


def _stringing(old: Stringing | None, new: Stringing, where: Text) -> Text:
    words = _DAILY if new.daily_percent else _INITIAL
    text = words.format(where=where, new=new.daily_percent or new.initial_percent)
    if old:
        text += _WAS.format(old=f"{old.daily_percent or old.initial_percent:g} %")
    return text


def _added(structure: Structure, design: Design) -> Text:
    near, _, far = next(
        route.stops[place - 1 : place + 2]
        for route in design.routes
        for place, stop in enumerate(route.stops)
        if stop.structure == structure.id
    )
    ends = {"near": near.structure, "far": far.structure}
    return _NEW_STRUCTURE.format(pole=structure.pole, span_m=near.span_m, **ends)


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
    if new.frame and new.frame != old.frame:
        yield "frame", old.frame, new.frame, _FRAME.format(spacing_m=new.frame.spacing_m)
    if new.earthed != old.earthed:
        yield "earthing", old.earthed, new.earthed, _EARTHING
    for number, guy in enumerate(new.guys, start=1):
        if number > len(old.guys):
            yield "guy", None, guy, _NEW_GUY.format(number=number, **dict(guy))
        elif guy != (own := old.guys[number - 1]):
            yield "guy", own, guy, _OWN_GUY.format(number=number) + _altered(own, guy)


def _block(old: Foundation | None, new: Foundation) -> Text:
    block = _BLOCK.format(width_m=new.side_m or new.diameter_m, depth_m=new.depth_m)
    return (_LARGER_BLOCK if old else _NEW_BLOCK).format(block=block)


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
