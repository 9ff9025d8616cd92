"""The edits that put one more pole in a span.

The pole is tried where the wires come nearest to the ground, and then around the middle of the
span. It is like the lighter of its neighbours, and keeps off whatever the span crosses.
"""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from checker.answers.edits import Edit
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.pole_options import pole_of
from checker.design.routes import Crossing, Stop
from checker.design.structures import Structure

SpanEnds = tuple[str, ...]
"""The ids of a span's two structures."""

_SHARES_OF_SPAN = (0.5, 0.4, 0.6, 0.3, 0.7)
"""Where along its span a new pole is tried, from the middle outward."""
_LEAST_SHARE_OF_SPAN = 0.1
"""No pole is put nearer than this to an end of its span."""
_CLEAR_OF_CROSSING_M = 2.0
"""How far a new pole stays from whatever the span crosses."""
_FIELDS_FROM_NEIGHBOUR = ("pole", "material", "soil", "exposure", "topography", "fast_road")
"""What a new structure takes from the lighter of its neighbours."""
_FIELDS_OF_BOTH_HALVES = ("stringing", "tensions_dan", "lowered_m", "height_m", "circuits")
"""What a new stop takes from the stop whose span it divides."""


class _Cut(NamedTuple):
    """Where a new pole divides one route's span."""

    span: int
    stop: Stop
    """The stop from which the span starts."""
    at_m: float
    """The distance from that stop."""
    length_m: float
    """The length of the whole span."""


def edits_with_added_pole(checked: CheckedDesign, ends: SpanEnds) -> Iterator[Edit]:
    """One more pole, at each of the places that has room. Every route of the span stops at it."""
    neighbourhoods = checked.neighbourhoods
    spans = neighbourhoods.spans_between(ends)
    length_m = float(checked.project.network.values("span", "length_m")[spans[0]])
    new_id = ends[0] + "A"
    while new_id in neighbourhoods.structures:
        new_id += "A"

    places_m = _places_of_least_clearance_m(checked, spans[0], ends[0], length_m)
    places_m += [share * length_m for share in _SHARES_OF_SPAN]
    margin_m = max(_LEAST_SHARE_OF_SPAN * length_m, 1)
    for distance_m in dict.fromkeys(map(round, places_m)):
        if not margin_m <= distance_m <= length_m - margin_m:
            continue
        cuts = [_cut_span(checked, span, ends[0], distance_m, length_m) for span in spans]
        if any(_is_on_a_crossing(cut) for cut in cuts):
            continue
        best_surveyed = max(cuts, key=lambda cut: len(cut.stop.profile))
        stops = {}
        for cut in cuts:
            new_stop = _new_stop(cut, new_id, _assembly_for_new_stop(checked, cut.span))
            stops[neighbourhoods.start_stop(cut.span)] = (_shortened_stop(cut), new_stop)
        yield Edit((_new_structure(checked, best_surveyed, new_id),), stops=stops)


def _places_of_least_clearance_m(
    checked: CheckedDesign, span: int, origin: str, length_m: float
) -> list[float]:
    """Where a span has the least clearance to spare, as distances from `origin`.

    If a crossing lies there, the places just clear of it on either side follow.
    """
    sheet = checked.sheets[0]
    gaps = np.flatnonzero(sheet.rows("gap", "wire", "span") == span)
    clearances_m = sheet.numbers("gap", "clearance_m")[gaps]
    if "clearance.ground" in sheet.pack.definition.rules:
        clearances_m = clearances_m - sheet.numbers("gap", "required_m")[gaps]
    if np.isnan(clearances_m).all():
        return []
    at_m = float(sheet.numbers("gap", "at_m")[gaps[np.nanargmin(clearances_m)]])

    stop = checked.neighbourhoods.stop(checked.neighbourhoods.start_stop(span))
    places_m = [at_m]
    for crossing in stop.crossings:
        if crossing.to_m and _is_on(crossing, at_m):
            from_m = (crossing.from_m or 0) - _CLEAR_OF_CROSSING_M
            places_m += [math.floor(from_m), math.ceil(crossing.to_m + _CLEAR_OF_CROSSING_M)]
    if stop.structure == origin:
        return places_m
    return [length_m - place_m for place_m in places_m]


def _cut_span(
    checked: CheckedDesign, span: int, origin: str, distance_m: float, length_m: float
) -> _Cut:
    """The cut at a distance from the structure `origin`. The route may run either way."""
    stop = checked.neighbourhoods.stop(checked.neighbourhoods.start_stop(span))
    if stop.structure == origin:
        return _Cut(span, stop, distance_m, length_m)
    return _Cut(span, stop, length_m - distance_m, length_m)


def _is_on_a_crossing(cut: _Cut) -> bool:
    return any(_is_on(crossing, cut.at_m) for crossing in cut.stop.crossings)


def _is_on(crossing: Crossing, at_m: float) -> bool:
    """A crossing that does not say where it lies takes up the whole span."""
    from_m = (crossing.from_m or 0) - _CLEAR_OF_CROSSING_M
    to_m = (crossing.to_m or math.inf) + _CLEAR_OF_CROSSING_M
    return from_m < at_m < to_m


def _new_structure(checked: CheckedDesign, cut: _Cut, new_id: str) -> Structure:
    """A bare pole like the lighter of its neighbours, on the ground that the design gives."""
    near_id, far_id = checked.neighbourhoods.span_ends[cut.span]
    near = checked.neighbourhoods.structures[near_id]
    far = checked.neighbourhoods.structures[far_id]
    lighter = min(near, far, key=lambda end: pole_of(end, checked.catalog).breaking_dan)

    fields = {name: getattr(lighter, name) for name in ("id", *_FIELDS_FROM_NEIGHBOUR)}
    fields["earthed"] = near.earthed or far.earthed or None
    for name in ("x_m", "y_m", "ground_m"):
        value_at_m = {0: getattr(near, name), cut.length_m: getattr(far, name)}
        if None in value_at_m.values():
            continue
        if name == "ground_m":
            value_at_m |= {point.at_m: point.ground_m for point in cut.stop.profile}
        distances_m, values = np.array(sorted(value_at_m.items())).T
        fields[name] = round(float(np.interp(cut.at_m, distances_m, values)), 2)
    # The new id is set after the validation, which limits the length of an id that a user types.
    return Structure.model_validate(fields).model_copy(update={"id": new_id})


def _assembly_for_new_stop(checked: CheckedDesign, span: int) -> str | None:
    """None, which means the route's own assembly, unless every stop names its own.

    It is then the assembly of the nearest stop that anchors no wire.
    """
    route_index, stop_index = checked.neighbourhoods.start_stop(span)
    stops = checked.design.routes[route_index].stops
    if any(stop.assembly is None for stop in stops):
        return None
    first_row = checked.neighbourhoods.stop_row((route_index, 0))
    is_dead_end = checked.project.network.values("stop", "dead_end")[first_row:]
    midspan = stop_index + 0.5
    nearest = min(range(len(stops)), key=lambda index: (is_dead_end[index], abs(index - midspan)))
    return stops[nearest].assembly


def _shortened_stop(cut: _Cut) -> Stop:
    """The stop before the new pole. It drops the designer's results for the old span."""
    stop = cut.stop
    crossings = [crossing for crossing in stop.crossings if (crossing.from_m or 0) < cut.at_m]
    update = {
        "span_m": round(cut.at_m, 2),
        "profile": tuple(point for point in stop.profile if point.at_m < cut.at_m),
        "crossings": tuple(crossings),
        "reported": None,
    }
    return stop.model_copy(update=update)


def _new_stop(cut: _Cut, structure_id: str, assembly: str | None) -> Stop:
    """The stop at the new pole, with the ground and the crossings beyond it measured from there."""
    profile = []
    for point in cut.stop.profile:
        if point.at_m > cut.at_m:
            profile.append(dict(point) | {"at_m": point.at_m - cut.at_m})

    crossings = []
    for crossing in cut.stop.crossings:
        from_m = crossing.from_m or 0
        if from_m >= cut.at_m:
            moved = dict(crossing) | {"from_m": from_m - cut.at_m}
            if crossing.to_m:
                moved["to_m"] = crossing.to_m - cut.at_m
            crossings.append(moved)

    fields: dict[str, Any] = {name: getattr(cut.stop, name) for name in _FIELDS_OF_BOTH_HALVES}
    fields |= {
        "structure": structure_id,
        "assembly": assembly,
        "deflection_deg": 0,
        "span_m": round(cut.length_m - cut.at_m, 2),
        "profile": profile,
        "crossings": crossings,
    }
    return Stop.model_validate(fields)
