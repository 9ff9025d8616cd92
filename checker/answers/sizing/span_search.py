"""The search for a failing span's remedy: longer poles at its ends, or one more pole within it.

Only the span's own failures are mended here. What the poles then fail by themselves is left for
`structure_search.py`.
"""

from collections.abc import Iterator, Set
from itertools import chain, product
from typing import Any, NamedTuple

import numpy as np

from checker.answers.edits import Edit
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failures, count_rules, outright
from checker.answers.sizing.pole_options import pole_of, with_longer_poles
from checker.answers.sizing.trial_queue import TrialQueue
from checker.catalog.catalog import Catalog
from checker.design.routes import Stop
from checker.design.structures import Structure

SpanEnds = tuple[str, ...]
"""The ids of a span's two structures."""

_SHARES_OF_SPAN = (0.5, 0.4, 0.6, 0.3, 0.7)
"""Where along its span a new pole is tried, from the middle outward."""
_CLEAR_OF_CROSSING_M = 2.0
"""How far a new pole stays from whatever the span crosses."""
_FIELDS_FROM_NEIGHBOUR = ("pole", "material", "soil", "exposure", "topography", "fast_road")
"""What a new structure takes from the lighter of its neighbours."""
_FIELDS_OF_BOTH_HALVES = ("stringing", "tensions_dan", "lowered_m", "height_m", "circuits")
"""What a new stop takes from the stop whose span it divides."""


def search_span(
    queue: TrialQueue, ends: SpanEnds, keep_length: Set[str], *, may_add_pole: bool
) -> Edit:
    """The first edit that mends the most of a span's failures, and breaks no span or section.

    The structures whose ids are in `keep_length` get no longer pole.
    """
    checked = queue.checked
    longer_ends = _edits_with_longer_ends(checked, ends, keep_length)
    added_poles = list(_edits_with_added_pole(checked, ends)) if may_add_pole else []
    options: Iterator[Edit] = chain(longer_ends, added_poles)
    if added_poles:
        options = chain(options, _edits_with_both(checked.catalog, added_poles[0], longer_ends))

    best = Edit()
    fewest = _count_failing_rules(checked.failures, ends)
    for edit in options:
        failures = queue.failures_with(edit)
        if failures is not None:
            failing = _count_failing_rules(failures, ends)
            if failing < fewest and not _breaks_wires(checked.failures, failures):
                best = edit
                fewest = failing
        if fewest == 0:
            break
    return best


def _count_failing_rules(failures: Failures, ends: SpanEnds) -> int:
    """How many rules fail on the spans between two structures, whichever route they are of."""
    on_span = []
    for failure in outright(failures.touching(ends[:1])):
        if failure.element.kind == "span" and set(failure.element.structures) == set(ends):
            on_span.append(failure)
    return count_rules(on_span)


def _breaks_wires(before: Failures, after: Failures) -> bool:
    return any(failure.is_on_wires for failure in after.new_since(before, among=after))


def _edits_with_longer_ends(
    checked: CheckedDesign, ends: SpanEnds, keep_length: Set[str]
) -> list[Edit]:
    """Longer poles at one end or at both, from the least total length up."""
    catalog = checked.catalog
    present = [checked.neighbourhoods.structures[end] for end in ends]
    options_by_end = []
    for structure in present:
        options = [structure]
        if structure.review and structure.id not in keep_length:
            options += with_longer_poles(structure, catalog)
        options_by_end.append(options)

    def total_length_m(pair: tuple[Structure, ...]) -> float:
        return sum(pole_of(end, catalog).length_m for end in pair)

    edits = []
    for pair in sorted(product(*options_by_end), key=total_length_m):
        changed = tuple(end for end in pair if end not in present)
        if changed:
            edits.append(Edit(changed))
    return edits


def _edits_with_both(catalog: Catalog, added: Edit, longer_ends: list[Edit]) -> Iterator[Edit]:
    """The added pole made longer: by itself, and then with poles just as long at the ends."""
    for middle in with_longer_poles(added.structures[0], catalog):
        length_m = pole_of(middle, catalog).length_m
        for ends in (Edit(), *longer_ends):
            if all(pole_of(end, catalog).length_m == length_m for end in ends.structures):
                yield Edit((middle, *ends.structures), stops=added.stops)


class _Cut(NamedTuple):
    """Where a new pole divides one route's span."""

    span: int
    stop: Stop
    """The stop from which the span starts."""
    at_m: float
    """The distance from that stop."""
    length_m: float
    """The length of the whole span."""


def _edits_with_added_pole(checked: CheckedDesign, ends: SpanEnds) -> Iterator[Edit]:
    """One more pole, at each of the places that has room. Every route of the span stops at it."""
    neighbourhoods = checked.neighbourhoods
    spans = [
        span
        for span in neighbourhoods.spans_at[ends[0]]
        if set(neighbourhoods.span_ends[span]) == set(ends)
    ]
    length_m = float(checked.project.network.values("span", "length_m")[spans[0]])
    new_id = ends[0] + "A"
    while new_id in neighbourhoods.structures:
        new_id += "A"

    for share in _SHARES_OF_SPAN:
        distance_m = round(share * length_m)
        if not 1 <= distance_m <= length_m - 1:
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


def _cut_span(
    checked: CheckedDesign, span: int, origin: str, distance_m: float, length_m: float
) -> _Cut:
    """The cut at a distance from the structure `origin`. The route may run either way."""
    route_index, stop_index = checked.neighbourhoods.start_stop(span)
    stop = checked.design.routes[route_index].stops[stop_index]
    if stop.structure == origin:
        return _Cut(span, stop, distance_m, length_m)
    return _Cut(span, stop, length_m - distance_m, length_m)


def _is_on_a_crossing(cut: _Cut) -> bool:
    """A crossing that does not say where it lies takes up the whole span."""
    for crossing in cut.stop.crossings:
        from_m = (crossing.from_m or 0) - _CLEAR_OF_CROSSING_M
        to_m = (crossing.to_m or np.inf) + _CLEAR_OF_CROSSING_M
        if from_m < cut.at_m < to_m:
            return True
    return False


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
    first_row = checked.neighbourhoods.start_stop_row(span) - stop_index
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
