"""The differences between a design and its mended self, as instructions."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.schema import Model
from checker.design.materials import Stringing
from checker.design.model import Design
from checker.design.structures import Foundation, Guy, Structure

Kind = Literal[
    "pole", "embedment", "foundation", "earthing", "guy", "stringing", "frame", "structure"
]

_GUY_FIELDS = {
    "cable": Message("sizing.guy_field_cable"),
    "rod_m": Message("sizing.guy_field_rod_m"),
    "angle_deg": Message("sizing.guy_field_angle_deg"),
    "insulator_height_m": Message("sizing.guy_field_insulator_height_m"),
    "count": Message("sizing.guy_field_count"),
}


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
        pairs = [(was.stringing, route.stringing, verbatim(""))] + [
            (a.stringing, b.stringing, Message("sizing.from", name=a.structure))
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
    words = Message("sizing.daily") if new.daily_percent else Message("sizing.initial")
    text = words.format(where=where, new=new.daily_percent or new.initial_percent)
    if old:
        text += Message("sizing.was", old=f"{old.daily_percent or old.initial_percent:g} %")
    return text


def _added(structure: Structure, design: Design) -> Text:
    near, _, far = next(
        route.stops[place - 1 : place + 2]
        for route in design.routes
        for place, stop in enumerate(route.stops)
        if stop.structure == structure.id
    )
    ends = {"near": near.structure, "far": far.structure}
    return Message("sizing.new_structure", pole=structure.pole, span_m=near.span_m, **ends)


def _of_structure(
    old: Structure, new: Structure, embedment_m: float
) -> Iterator[tuple[Kind, object, object, Text]]:
    if new.pole != old.pole:
        yield "pole", old.pole, new.pole, Message("sizing.pole", old=old.pole, new=new.pole)
    if new.embedment_m != old.embedment_m:
        text = Message("sizing.embedment", old=old.embedment_m, new=embedment_m)
        yield "embedment", old.embedment_m, new.embedment_m, text
    if new.foundation and new.foundation != old.foundation:
        yield "foundation", old.foundation, new.foundation, _block(old.foundation, new.foundation)
    if new.frame and new.frame != old.frame:
        yield "frame", old.frame, new.frame, Message("sizing.frame", spacing_m=new.frame.spacing_m)
    if new.earthed != old.earthed:
        yield "earthing", old.earthed, new.earthed, Message("sizing.earthing")
    for number, guy in enumerate(new.guys, start=1):
        if number > len(old.guys):
            yield "guy", None, guy, Message("sizing.new_guy", number=number, **dict(guy))
        elif guy != (own := old.guys[number - 1]):
            yield "guy", own, guy, Message("sizing.own_guy", number=number) + _altered(own, guy)


def _block(old: Foundation | None, new: Foundation) -> Text:
    block = Message("sizing.block", width_m=new.side_m or new.diameter_m, depth_m=new.depth_m)
    return (Message("sizing.larger_block") if old else Message("sizing.new_block")).format(
        block=block
    )


def _altered(old: Guy, new: Guy) -> Text:
    parts = []
    for name, words in _GUY_FIELDS.items():
        before, after = getattr(old, name), getattr(new, name)
        if before != after:
            part = Text(words.es.format(after), words.en.format(after))
            was = f"{before:g}" if isinstance(before, float) else before
            parts.append(part + Message("sizing.was", old=was) if was else part)
    return Text(", ".join(part.es for part in parts), ", ".join(part.en for part in parts))


def _plain(value: object) -> object:
    return value.model_dump(exclude_defaults=True) if isinstance(value, Model) else value
