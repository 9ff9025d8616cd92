"""Adds the tables `guy` and `stay`, and the softest layer of each soil, which holds the anchors.

`guy` has a row for each guy that is built. One entry of a design may stand for several, by its
`count` or because it is on each pole of a frame. A stay is a guy paired with a stop of its
structure, by which a guy is compared with each route.
"""

from collections.abc import Iterator
from typing import NamedTuple, get_args

import numpy as np

from checker.common.messages import Message
from checker.design.site import SoilClass
from checker.design.structures import Guy, Structure
from checker.network.builder import NetworkBuilder
from checker.network.structures import require_on_pole
from checker.network.table import NO_ROW, Flags, Table, owned_rows, row_array

_SOILS_SOFTEST_FIRST = get_args(get_args(SoilClass)[0])
_USUAL_CABLE = "EHS 3/8"
# By a structure's number of poles, the order in which counted guys are shared out among them.
_OUTER_POLES_FIRST = {1: (1,), 2: (1, 2), 3: (1, 3, 2)}


class _BuiltGuy(NamedTuple):
    """One guy: its structure's row, its entry in the design, its number there and its pole."""

    structure: int
    entry: int
    number: int
    pole: int


def add_guys(builder: NetworkBuilder) -> None:
    """Adds the tables, and refuses a guy that does not fit its pole."""
    tables = builder.tables
    tables["guy"] = _guy_table(builder)
    stop, guy = owned_rows(
        tables["guy"].links["structure"],
        tables["structure"].size,
        tables["stop"].links["structure"],
    )
    tables["stay"] = Table(len(stop), links={"stop": stop, "guy": guy})

    softest = []
    for soil in tables["soil"].records:
        softest.append(min(soil.layers, key=_SOILS_SOFTEST_FIRST.index, default=None))
    tables["soil"].columns["softest"] = softest


def _guy_table(builder: NetworkBuilder) -> Table:
    pole_counts = builder.tables["structure"].array("poles").tolist()
    turns_left = _turns_left(builder).tolist()
    built = []
    records = []
    for row, structure in enumerate(builder.design.structures):
        if not structure.guys:
            continue
        for entry, guy in enumerate(structure.guys):
            _check_guy(builder, row, entry, guy, pole_counts[row])
        placed = _entries_and_poles(structure, pole_counts[row], turns_left[row])
        for number, (entry, pole) in enumerate(placed, start=1):
            built.append(_BuiltGuy(row, entry, number, pole))
            records.append(structure.guys[entry])

    structure_row, entries, numbers, poles = np.array(built, np.intp).reshape(-1, 4).T
    cables = [guy.cable or _USUAL_CABLE for guy in records]
    return Table(
        len(records),
        links={
            "structure": structure_row,
            "conductor": row_array(map(builder.conductors.row, cables)),
            "stub": row_array(_stub_pole_row(builder, guy) for guy in records),
        },
        columns={"number": numbers, "entry": entries, "pole_number": poles},
        records=records,
    )


def _turns_left(builder: NetworkBuilder) -> Flags:
    """Whether the first route on each structure turns left there."""
    stop = builder.tables["stop"]
    turns_left = np.zeros(builder.tables["structure"].size, dtype=bool)
    on_a_route, first_stop = np.unique(stop.links["structure"], return_index=True)
    turns_left[on_a_route] = stop.array("deflection_deg")[first_stop] < 0
    return turns_left


def _entries_and_poles(
    structure: Structure, pole_count: int, turns_left: bool
) -> Iterator[tuple[int, int]]:
    """For each guy that is built, the index of its entry and its pole, counted from the left."""
    pole_order = _OUTER_POLES_FIRST[pole_count]
    shared_out = 0
    for entry, guy in enumerate(structure.guys):
        if guy.pole:
            poles = [guy.pole] * (guy.count or 1)
        elif guy.count:
            poles = [pole_order[(shared_out + turn) % pole_count] for turn in range(guy.count)]
            shared_out += guy.count
            if turns_left and guy.azimuth_deg is None:
                # The first guy belongs on the outside of the turn, which is then the right.
                poles = [pole_count + 1 - pole for pole in poles]
        else:
            poles = list(range(1, pole_count + 1))
        for pole in sorted(poles):
            yield entry, pole


def _stub_pole_row(builder: NetworkBuilder, guy: Guy) -> int:
    if guy.stub is None:
        return NO_ROW
    return builder.poles.row(guy.stub.pole)


def _check_guy(builder: NetworkBuilder, row: int, entry: int, guy: Guy, pole_count: int) -> None:
    path = ("structures", row, "guys", entry)
    require_on_pole(builder, row, guy.below_top_m, (*path, "below_top_m"))
    if guy.pole and guy.pole > pole_count:
        cause = Message("network.guy_on_missing_pole", pole=guy.pole, poles=pole_count)
        builder.refuse((*path, "pole"), cause)
    if guy.stub:
        depth_m = guy.stub.below_top_m
        length_m = builder.poles.item(guy.stub.pole).length_m
        if depth_m >= length_m:
            cause = Message("network.does_not_fit_stub_pole", depth=depth_m, length=length_m)
            builder.refuse((*path, "stub"), cause)
