"""The differences between a design and its mended version, as instructions for the designer.

They are found by comparing the two designs, so they do not depend on how the searches got there.
"""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.schema import Model
from checker.design.materials import Stringing
from checker.design.model import Design
from checker.design.routes import Route
from checker.design.structures import Foundation, Guy, Structure

ChangeKind = Literal[
    "pole", "embedment", "foundation", "earthing", "guy", "stringing", "frame", "structure"
]
"""A change of the kind `structure` adds a structure."""

_ALTERED_GUY_FIELDS = {
    "cable": Message("sizing.guy_cable"),
    "rod_m": Message("sizing.guy_rod"),
    "angle_deg": Message("sizing.guy_angle"),
    "insulator_height_m": Message("sizing.guy_insulator"),
    "count": Message("sizing.guy_count"),
}


class Change(NamedTuple):
    """One instruction. It is about either a structure or a route, and has the id of that one."""

    kind: ChangeKind
    structure: str | None
    route: str | None
    before: object
    """The old value, as a design file would have it. It is None where the design gave none."""
    after: object
    text: Text


def changes_between(old: Design, new: Design, embedment_m: Mapping[str, float]) -> Iterator[Change]:
    """The changes of tension, and then those of each structure.

    `embedment_m` has the depth of each structure of the new design, which may not state it.
    """
    old_structures = {structure.id: structure for structure in old.structures}
    for old_route, new_route in zip(old.routes, new.routes, strict=True):
        yield from _changes_of_route(old_route, new_route, old_structures)

    for structure in new.structures:
        before = old_structures.get(structure.id)
        if before is None:
            # A pole is added bare. Whatever else it needs follows as changes of their own.
            before = structure.model_copy(update={"guys": (), "foundation": None, "frame": None})
            yield _change_at(before, "structure", None, before, _describe_added_pole(before, new))
        yield from _changes_of_pole(before, structure, embedment_m[structure.id])
        yield from _changes_of_guys(before, structure)


def _changes_of_route(
    old: Route, new: Route, old_structures: Mapping[str, Structure]
) -> Iterator[Change]:
    if new.stringing and new.stringing != old.stringing:
        yield _change_of_tension(new, old.stringing, new.stringing, section_after=None)
    kept_stops = [stop for stop in new.stops if stop.structure in old_structures]
    for before, after in zip(old.stops, kept_stops, strict=True):
        if after.stringing and after.stringing != before.stringing:
            yield _change_of_tension(new, before.stringing, after.stringing, before.structure)


def _change_of_tension(
    route: Route, old: Stringing | None, new: Stringing, section_after: str | None
) -> Change:
    text = _describe_tension(new, section_after)
    if old:
        text += Message("sizing.was", old=f"{old.daily_percent or old.initial_percent:g} %")
    return Change("stringing", None, route.id, _as_in_file(old), _as_in_file(new), text)


def _describe_tension(new: Stringing, section_after: str | None) -> Message:
    percent = new.daily_percent or new.initial_percent
    if section_after is None:
        if new.daily_percent:
            return Message("sizing.route_daily_tension", percent=percent)
        return Message("sizing.route_initial_tension", percent=percent)
    if new.daily_percent:
        return Message("sizing.section_daily_tension", structure=section_after, percent=percent)
    return Message("sizing.section_initial_tension", structure=section_after, percent=percent)


def _describe_added_pole(structure: Structure, design: Design) -> Message:
    """Says where the pole goes, along the first route that stops at it."""
    for route in design.routes:
        for index, stop in enumerate(route.stops):
            if stop.structure == structure.id:
                return Message(
                    "sizing.add_pole",
                    pole=structure.pole,
                    span_m=route.stops[index - 1].span_m,
                    near=route.stops[index - 1].structure,
                    far=route.stops[index + 1].structure,
                )
    raise ValueError(f"no route stops at the added structure {structure.id}")


def _changes_of_pole(old: Structure, new: Structure, embedment_m: float) -> Iterator[Change]:
    if new.pole != old.pole:
        text = Message("sizing.replace_pole", old=old.pole, new=new.pole)
        yield _change_at(new, "pole", old.pole, new.pole, text)
    if new.embedment_m != old.embedment_m:
        text = Message("sizing.standard_embedment", old=old.embedment_m, new=embedment_m)
        yield _change_at(new, "embedment", old.embedment_m, new.embedment_m, text)
    if new.foundation and new.foundation != old.foundation:
        text = _describe_foundation(old.foundation, new.foundation)
        yield _change_at(new, "foundation", old.foundation, new.foundation, text)
    if new.frame and new.frame != old.frame:
        text = Message("sizing.make_frame", spacing_m=new.frame.spacing_m)
        yield _change_at(new, "frame", old.frame, new.frame, text)
    if new.earthed != old.earthed:
        yield _change_at(new, "earthing", old.earthed, new.earthed, Message("sizing.earth"))


def _describe_foundation(old: Foundation | None, new: Foundation) -> Message:
    width_m = new.side_m or new.diameter_m
    if old:
        return Message("sizing.enlarge_foundation", width_m=width_m, depth_m=new.depth_m)
    return Message("sizing.add_foundation", width_m=width_m, depth_m=new.depth_m)


def _changes_of_guys(old: Structure, new: Structure) -> Iterator[Change]:
    """Sizing never removes a guy, and adds new ones at the end."""
    for index, guy in enumerate(new.guys):
        if index >= len(old.guys):
            yield _change_at(new, "guy", None, guy, _describe_new_guy(guy, index + 1))
        elif guy != old.guys[index]:
            text = _describe_altered_guy(old.guys[index], guy, index + 1)
            yield _change_at(new, "guy", old.guys[index], guy, text)


def _describe_new_guy(guy: Guy, number: int) -> Message:
    return Message(
        "sizing.add_guy",
        number=number,
        cable=guy.cable,
        below_top_m=guy.below_top_m,
        angle_deg=guy.angle_deg,
        azimuth_deg=guy.azimuth_deg,
        rod_m=guy.rod_m,
        insulator_height_m=guy.insulator_height_m,
    )


def _describe_altered_guy(old: Guy, new: Guy, number: int) -> Message:
    """Lists each field that changes, with its old value where the design gave one."""
    text = Message("sizing.alter_guy", number=number)
    separator = ""
    for name, message in _ALTERED_GUY_FIELDS.items():
        before = getattr(old, name)
        after = getattr(new, name)
        if before == after:
            continue
        text = text + verbatim(separator) + message.format(value=after)
        written = f"{before:g}" if isinstance(before, float) else before
        if written:
            text += Message("sizing.was", old=written)
        separator = ", "
    return text


def _change_at(
    structure: Structure, kind: ChangeKind, before: object, after: object, text: Text
) -> Change:
    return Change(kind, structure.id, None, _as_in_file(before), _as_in_file(after), text)


def _as_in_file(value: object) -> object:
    if isinstance(value, Model):
        return value.model_dump(exclude_defaults=True)
    return value
