"""The differences between a design and its mended version, as instructions for the designer.

They are found by comparing the two designs, so they do not depend on how the searches got there.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.costs import Built, Costs, guys_built
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.schema import Model
from checker.design.change_kinds import ChangeKind
from checker.design.materials import Stringing
from checker.design.routes import Route
from checker.design.structures import Foundation, Guy, Structure

_ALTERED_GUY_FIELDS = {
    "cable": Message("sizing.guy_cable"),
    "rod_m": Message("sizing.guy_rod"),
    "angle_deg": Message("sizing.guy_angle"),
    "insulator_height_m": Message("sizing.guy_insulator"),
}


class Change(NamedTuple):
    """One instruction. It has the id of its structure or of its route, or both for an assembly."""

    kind: ChangeKind
    structure: str | None
    route: str | None
    before: object
    """The old value, as a design file would have it. It is None where the design gave none."""
    after: object
    text: Text
    cost: float


def changes_between(before: CheckedDesign, after: CheckedDesign) -> Iterator[Change]:
    """The changes of tension, and then those of each structure."""
    for old_route, new_route in zip(before.design.routes, after.design.routes, strict=True):
        yield from _changes_of_route(old_route, new_route, before.neighbourhoods.structures)

    costs = Costs(after.catalog)
    for structure_id, new in after.built.items():
        old = before.built.get(structure_id)
        if old is None:
            # A pole is added bare. Whatever else it needs follows as changes of their own.
            bare = new.structure.model_copy(update={"guys": (), "foundation": None, "frame": None})
            old = Built(bare, 1 if new.structure.frame else new.poles, new.embedment_m)
            yield _added_pole(old, after, costs)
        else:
            yield from _changes_of_assemblies(new.structure, before, after, costs)
        if new.structure != old.structure:
            yield from _changes_of_pole(old, new, costs)
            yield from _changes_of_guys(old, new, costs)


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
    return Change(
        ChangeKind.STRINGING, None, route.id, _as_in_file(old), _as_in_file(new), text, cost=0
    )


def _describe_tension(new: Stringing, section_after: str | None) -> Message:
    percent = new.daily_percent or new.initial_percent
    if section_after is None:
        if new.daily_percent:
            return Message("sizing.route_daily_tension", percent=percent)
        return Message("sizing.route_initial_tension", percent=percent)
    if new.daily_percent:
        return Message("sizing.section_daily_tension", structure=section_after, percent=percent)
    return Message("sizing.section_initial_tension", structure=section_after, percent=percent)


def _added_pole(added: Built, after: CheckedDesign, costs: Costs) -> Change:
    """Says where the pole goes, along the first route that stops at it, and what it carries."""
    structure = added.structure
    stops = after.neighbourhoods.stops_at(structure.id)
    route_index, stop_index = stops[0]
    near, _, far = after.design.routes[route_index].stops[stop_index - 1 : stop_index + 2]
    assemblies = [after.assembly_at(stop) for stop in stops]
    text = Message(
        "sizing.add_pole",
        pole=structure.pole,
        assemblies=" + ".join(assemblies),
        embedment_m=added.embedment_m,
        span_m=near.span_m,
        near=near.structure,
        far=far.structure,
    )
    cost = costs.of_added_pole(added) + sum(map(costs.assembly_price, assemblies))
    return _change_at(structure, ChangeKind.STRUCTURE, None, structure, text, cost)


def _changes_of_assemblies(
    structure: Structure, before: CheckedDesign, after: CheckedDesign, costs: Costs
) -> Iterator[Change]:
    old_stops = before.neighbourhoods.stops_at(structure.id)
    new_stops = after.neighbourhoods.stops_at(structure.id)
    for old_stop, new_stop in zip(old_stops, new_stops, strict=True):
        old = before.assembly_at(old_stop)
        new = after.assembly_at(new_stop)
        if new != old:
            route = after.design.routes[new_stop[0]].id
            text = Message("sizing.replace_assembly", old=old, new=new, route=route)
            cost = costs.of_assembly(old, new, structure)
            yield Change(ChangeKind.ASSEMBLY, structure.id, route, old, new, text, cost)


def _changes_of_pole(was: Built, now: Built, costs: Costs) -> Iterator[Change]:
    old = was.structure
    new = now.structure
    is_set_anew = new.embedment_m != old.embedment_m
    if new.pole != old.pole:
        text = Message("sizing.replace_pole", old=old.pole, new=new.pole)
        cost = costs.of_pole(was, now)
        if not is_set_anew:
            cost += costs.of_digging(was, now)
        yield _change_at(new, ChangeKind.POLE, old.pole, new.pole, text, cost)
    if is_set_anew:
        text = _describe_embedment(was, now)
        cost = costs.of_digging(was, now)
        yield _change_at(new, ChangeKind.EMBEDMENT, old.embedment_m, new.embedment_m, text, cost)
    if new.foundation and new.foundation != old.foundation:
        text = _describe_foundation(old.foundation, new.foundation)
        cost = costs.of_foundation(was, now)
        yield _change_at(new, ChangeKind.FOUNDATION, old.foundation, new.foundation, text, cost)
    if new.frame and new.frame != old.frame:
        text = Message("sizing.make_frame", spacing_m=new.frame.spacing_m)
        cost = costs.of_frame(was, now)
        yield _change_at(new, ChangeKind.FRAME, old.frame, new.frame, text, cost)
    if new.earthed != old.earthed:
        text = Message("sizing.earth")
        cost = costs.of_earthing(was, now)
        yield _change_at(new, ChangeKind.EARTHING, old.earthed, new.earthed, text, cost)


def _describe_embedment(old: Built, new: Built) -> Message:
    if new.structure.embedment_m is None:
        return Message("sizing.standard_embedment", old=old.embedment_m, new=new.embedment_m)
    return Message("sizing.deeper_embedment", old=old.embedment_m, new=new.embedment_m)


def _describe_foundation(old: Foundation | None, new: Foundation) -> Message:
    width_m = new.side_m or new.diameter_m
    if old:
        return Message("sizing.enlarge_foundation", width_m=width_m, depth_m=new.depth_m)
    return Message("sizing.add_foundation", width_m=width_m, depth_m=new.depth_m)


def _changes_of_guys(old: Built, new: Built, costs: Costs) -> Iterator[Change]:
    """Sizing never removes a guy, and adds new ones at the end."""
    own = old.structure.guys
    number = 1
    for index, guy in enumerate(new.structure.guys):
        cost = costs.of_guy(old, new, index)
        count = guys_built(guy, new.poles)
        names = ", ".join(f"G{one}" for one in range(number, number + count))
        number += count
        if index >= len(own):
            text = _describe_new_guy(guy, names)
            if count > 1:
                text += Message("sizing.on_each_pole")
            yield _change_at(new.structure, ChangeKind.GUY, None, guy, text, cost)
        elif guy != own[index]:
            text = _describe_altered_guy(own[index], guy, names)
            yield _change_at(new.structure, ChangeKind.GUY, own[index], guy, text, cost)


def _describe_new_guy(guy: Guy, names: str) -> Message:
    return Message(
        "sizing.add_guy",
        names=names,
        cable=guy.cable,
        below_top_m=guy.below_top_m,
        angle_deg=guy.angle_deg,
        azimuth_deg=guy.azimuth_deg,
        rod_m=guy.rod_m,
        insulator_height_m=guy.insulator_height_m,
    )


def _describe_altered_guy(old: Guy, new: Guy, names: str) -> Message:
    """Lists each field that changes, with its old value where the design gave one."""
    text = Message("sizing.alter_guy", names=names)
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
    structure: Structure, kind: ChangeKind, before: object, after: object, text: Text, cost: float
) -> Change:
    return Change(kind, structure.id, None, _as_in_file(before), _as_in_file(after), text, cost)


def _as_in_file(value: object) -> object:
    if isinstance(value, Model):
        return value.model_dump(exclude_defaults=True)
    return value
