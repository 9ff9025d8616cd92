"""How much a doubtful pole, assembly or end could change the tension of its section.

All the spans of a section share one tension, so a doubt is felt beyond its own two spans. It is
usually felt too little to matter, and `doubt_reach.py` decides that from the bounds found here.
Each function gives a share for each span, such as 0.02 for 2 %.
"""

from collections import defaultdict

import numpy as np

from checker.design.doubts import gap_in
from checker.network.table import Flags, Floats
from checker.sheet.sheet import Sheet

_TALLER_BY_M = 8
"""How much taller than its stand-in a doubtful pole is taken to be, at the most."""
_MOST_PIECES = 300
"""A stretch with more doubtful assemblies than this is not worked out, and counts as unknown."""


def change_by_heights(sheet: Sheet, doubted_structures: Flags) -> Floats:
    """The change in the wind's pressure on the wires, if the doubtful poles were much taller.

    It is nothing under a norm whose pressure does not grow with the wires' mean height.
    """
    section_of_span = sheet.rows("span", "section")
    section_of_cable = sheet.rows("cable", "section")
    doubted_ends = np.zeros(len(section_of_span))
    for end in ("start", "end"):
        doubted_ends += doubted_structures[sheet.rows("span", end, "structure")]
    doubted_share = np.bincount(section_of_span, doubted_ends / 2) / np.bincount(section_of_span)
    rise_m = _TALLER_BY_M * doubted_share[section_of_cable]

    taller = sheet.varied({}, {("cable", "mean_height_m"): lambda height_m: height_m + rise_m})
    pressure = sheet.numbers("cable", "pressure_dan_m2")
    with np.errstate(all="ignore"):
        of_cable = np.abs(taller.numbers("cable", "pressure_dan_m2") / pressure - 1)
    of_section = np.zeros(sheet.table("section").size)
    np.fmax.at(of_section, section_of_cable, of_cable)
    return of_section[section_of_span]


def change_by_anchors(sheet: Sheet, doubted_stops: Flags) -> Floats:
    """The change in the ruling span, whichever of the doubtful assemblies anchor their wires.

    A stretch runs between two stops that surely hold the pull. The stops within it that may hold
    the pull cut it into pieces, and any run of consecutive pieces may be a section.
    """
    start = sheet.rows("span", "start")
    may_hold = _stops_that_may_hold(sheet, doubted_stops)
    surely_holds = sheet.flags("stop", "holds_pull") & ~may_hold
    stretch_of_span = np.cumsum(surely_holds[start]) - 1
    opens_piece = (surely_holds | may_hold)[start]
    piece_of_span = np.cumsum(opens_piece) - 1
    stretch_of_piece = stretch_of_span[opens_piece]

    length_m = sheet.numbers("span", "length_m")
    lengths_m = np.bincount(piece_of_span, length_m).astype(float)
    cubes_m3 = np.bincount(piece_of_span, length_m**3).astype(float)
    of_piece = np.zeros(len(stretch_of_piece))
    for stretch in np.flatnonzero(np.bincount(stretch_of_piece) > 1):
        pieces = slice(*np.searchsorted(stretch_of_piece, [stretch, stretch + 1]))
        of_piece[pieces] = _spread_of_ruling_spans(lengths_m[pieces], cubes_m3[pieces])
    return of_piece.take(piece_of_span)


def change_by_joining(sheet: Sheet, texts_by_end: dict[int, str]) -> Floats:
    """The change in the ruling span, if some ends of routes were joined to what they just miss.

    `texts_by_end` has the text of each such stop's doubt. Its span may change by the gap, and
    its section may run on into that of another end which has the same text.
    """
    section_of_span = sheet.rows("span", "section")
    length_m = sheet.numbers("span", "length_m")
    lengths_m = np.bincount(section_of_span, length_m)
    cubes_m3 = np.bincount(section_of_span, length_m**3)
    ruling_m = np.sqrt(cubes_m3 / lengths_m)
    span_at_end = np.maximum(sheet.rows("stop", "back"), sheet.rows("stop", "ahead"))
    spans_by_text = defaultdict(list)
    for stop, text in texts_by_end.items():
        spans_by_text[text].append(span_at_end[stop])

    of_section = np.zeros(len(ruling_m))
    for text, spans in spans_by_text.items():
        sections, old_m = section_of_span[spans], length_m[spans]
        possible_m = [ruling_m[sections].min(), ruling_m[sections].max()]
        for new_m in (old_m + gap_in(text), np.maximum(old_m - gap_in(text), 1)):
            new_cubes_m3 = cubes_m3[sections] + new_m**3 - old_m**3
            possible_m.append(np.sqrt(new_cubes_m3 / (lengths_m[sections] + new_m - old_m)))
        for other_m in possible_m:
            np.maximum.at(of_section, sections, np.abs(other_m / ruling_m[sections] - 1))
    return of_section[section_of_span]


def _stops_that_may_hold(sheet: Sheet, doubted_stops: Flags) -> Flags:
    """The stops of which it is unknown whether they hold the pull.

    A neutral or a shield wire ends at the stop next to a doubtful one, if that has no place for it.
    """
    start, end = sheet.rows("span", "start"), sheet.rows("span", "end")
    is_neighbour = np.zeros(len(doubted_stops), bool)
    is_neighbour[start[doubted_stops[end]]] = True
    is_neighbour[end[doubted_stops[start]]] = True
    may_end_a_wire = 'not dead_end and (holds_pull or attachments.any(position.role != "phase"))'
    is_unsure = doubted_stops | (is_neighbour & sheet.flags("stop", may_end_a_wire))
    return is_unsure & sheet.flags("stop", "has(back) and has(ahead) and not route.clamped")


def _spread_of_ruling_spans(lengths_m: Floats, cubes_m3: Floats) -> Floats:
    """For each piece, how far apart the ruling spans are of all the runs that include it."""
    if len(lengths_m) > _MOST_PIECES:
        return np.ones(len(lengths_m))
    with np.errstate(all="ignore"):
        ruling_m = np.sqrt(_sums_of_runs(cubes_m3) / _sums_of_runs(lengths_m))

    def extreme_m(extreme: np.ufunc) -> Floats:
        """Over the runs that start at a piece or before it, and end at it or after it."""
        starting_before = extreme.accumulate(ruling_m, axis=0)
        ending_after = extreme.accumulate(starting_before[:, ::-1], axis=1)[:, ::-1]
        return np.diagonal(ending_after)

    return extreme_m(np.fmax) / extreme_m(np.fmin) - 1


def _sums_of_runs(values: Floats) -> Floats:
    """A matrix with the sum from each value (row) to each later one (column), and 0 elsewhere."""
    return np.triu(np.broadcast_to(values, (len(values), len(values)))).cumsum(axis=1)
