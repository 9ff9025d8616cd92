"""The search for a span's remedy: longer poles at its ends, or one more pole within it."""

from collections.abc import Iterator, Set
from itertools import chain, count, product

import numpy as np

from checker.answers.edits import Edit
from checker.answers.sizing import pole_options
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failures, count_of_rules
from checker.design.routes import Stop
from checker.design.structures import Structure

Ends = tuple[str, ...]

_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7)
_ASIDE_M = 2.0
"""How far a new pole stays from whatever the span crosses."""


def mend_span(bench: CheckedDesign, ends: Ends, held: Set[str], *, may_divide: bool) -> Edit:
    """What the poles then fail by themselves is left for their own searches."""
    start = bench.standing

    def failing(standing: Failures) -> int:
        spans = (t for t in standing.touching(ends[:1]) if t.element.kind == "span")
        return count_of_rules(
            t for t in spans if t.status == "fail" and set(t.element.structures) == set(ends)
        )

    best, least = Edit(), failing(start)
    raised = _raised(bench, ends, held)
    divided = list(_divided(bench, ends)) if may_divide else []
    for option in chain(raised, divided, _raised_too(bench, divided[:1], raised)):
        standing = bench.tried(option)
        if standing and failing(standing) < least:
            broken = standing.broken_since(start, standing.troubles)
            if not any(trouble.on_line for trouble in broken):
                best, least = option, failing(standing)
        if not least:
            break
    return best


def _raised(bench: CheckedDesign, ends: Ends, held: Set[str]) -> list[Edit]:
    designed = [bench.around.structures[name] for name in ends]
    ladders = [
        [
            end,
            *(pole_options.longer(end, bench.catalog) if end.review and end.id not in held else ()),
        ]
        for end in designed
    ]
    pairs = sorted(
        product(*ladders),
        key=lambda pair: sum(pole_options.pole_of(end, bench.catalog).length_m for end in pair),
    )
    return [Edit(tuple(end for end in pair if end not in designed)) for pair in pairs[1:]]


def _raised_too(bench: CheckedDesign, divided: list[Edit], raised: list[Edit]) -> Iterator[Edit]:
    """A longer pole in the middle, alone and then with longer ones at the ends."""
    for division in divided:
        for middle in pole_options.longer(division.structures[0], bench.catalog):
            length_m = pole_options.pole_of(middle, bench.catalog).length_m
            for ends in (Edit(), *raised):
                lengths_m = {
                    pole_options.pole_of(end, bench.catalog).length_m for end in ends.structures
                }
                if lengths_m <= {length_m}:
                    yield Edit((middle, *ends.structures), stops=division.stops)


def _divided(bench: CheckedDesign, ends: Ends) -> Iterator[Edit]:
    """Every route between the two structures stops at the new pole."""
    around = bench.around
    spans = [span for span in around.spans_at[ends[0]] if set(around.ends[span]) == set(ends)]
    places = [(around.route[span], span - around.first_span[around.route[span]]) for span in spans]
    stops = [bench.design.routes[route].stops[place] for route, place in places]
    length_m = float(bench.project.network.values("span", "length_m")[spans[0]])
    name = next(n for n in (ends[0] + "A" * k for k in count(1)) if n not in around.structures)
    for share in _SHARES:
        first_m = round(share * length_m)
        at_m = [first_m if stop.structure == ends[0] else length_m - first_m for stop in stops]
        if not 1 <= first_m <= length_m - 1 or any(map(_is_taken, stops, at_m)):
            continue
        surveyed = max(range(len(stops)), key=lambda n: len(stops[n].profile))
        near, far = (around.structures[end] for end in around.ends[spans[surveyed]])
        new = _between(bench, near, far, stops[surveyed], at_m[surveyed], length_m)
        halves = {
            place: _halves(stop, name, at, length_m, _tangent_assembly(bench, span))
            for place, stop, at, span in zip(places, stops, at_m, spans, strict=True)
        }
        yield Edit((new.model_copy(update={"id": name}),), stops=halves)


def _is_taken(stop: Stop, at_m: float) -> bool:
    return any(
        (crossing.from_m or 0) - _ASIDE_M < at_m < (crossing.to_m or np.inf) + _ASIDE_M
        for crossing in stop.crossings
    )


def _between(
    bench: CheckedDesign, near: Structure, far: Structure, stop: Stop, at_m: float, length_m: float
) -> Structure:
    """A bare pole like the lighter of its neighbours, on the ground that the design gives."""
    like = min(near, far, key=lambda end: pole_options.pole_of(end, bench.catalog).breaking_dan)
    kept = {"id", "pole", "material", "soil", "exposure", "topography", "fast_road"}
    fields = {key: getattr(like, key) for key in kept}
    fields["earthed"] = near.earthed or far.earthed or None
    for key in ("x_m", "y_m", "ground_m"):
        points = {0: getattr(near, key), length_m: getattr(far, key)}
        if None not in points.values():
            if key == "ground_m":
                points |= {point.at_m: point.ground_m for point in stop.profile}
            along_m, values = np.array(sorted(points.items())).T
            fields[key] = round(float(np.interp(at_m, along_m, values)), 2)
    return Structure.model_validate(fields)


def _tangent_assembly(bench: CheckedDesign, span: int) -> str | None:
    """The route's own; where each stop names one, that of the nearest which anchors no wire."""
    number = bench.around.route[span]
    route, place = bench.design.routes[number], span - bench.around.first_span[number]
    if any(stop.assembly is None for stop in route.stops):
        return None
    anchors = bench.project.network.values("stop", "dead_end")[span + number - place :]
    nearest = min(range(len(route.stops)), key=lambda n: (anchors[n], abs(n - place - 0.5)))
    return route.stops[nearest].assembly


def _halves(
    stop: Stop, name: str, at_m: float, length_m: float, assembly: str | None
) -> tuple[Stop, Stop]:
    """The designer's own results for the span go, as they are of a span that is no more."""
    before = [c for c in stop.crossings if (c.from_m or 0) < at_m]
    near = {
        "span_m": round(at_m, 2),
        "profile": tuple(point for point in stop.profile if point.at_m < at_m),
        "crossings": tuple(before),
        "reported": None,
    }
    far = Stop.model_validate(
        {key: getattr(stop, key) for key in ("stringing", "tensions_dan", "lowered_m", "height_m")}
        | {"structure": name, "assembly": assembly, "deflection_deg": 0}
        | {"span_m": round(length_m - at_m, 2)}
        | {"profile": [dict(p) | {"at_m": p.at_m - at_m} for p in stop.profile if p.at_m > at_m]}
        | {
            "crossings": [
                dict(c) | {"from_m": (c.from_m or 0) - at_m, "to_m": c.to_m and c.to_m - at_m}
                for c in stop.crossings
                if c not in before
            ]
        }
    )
    return stop.model_copy(update=near), far
