"""Guys on their poles, stub poles, the soil that holds anchors, and each guy against each route."""

from typing import get_args

import numpy as np

from checker.common.messages import Message
from checker.design.site import SoilClass
from checker.design.structures import Guy
from checker.network.builder import NetworkBuilder
from checker.network.structures import require_on_pole
from checker.network.table import NO_ROW, Table, owned_rows, row_array

_SOFTEST_FIRST = get_args(get_args(SoilClass)[0])
_USUAL_CABLE = "EHS 3/8"
_OUTER_FIRST = {1: (1,), 2: (1, 2), 3: (1, 3, 2)}


def add_guying(draft: NetworkBuilder) -> None:
    tables = draft.tables
    guy, soil = _add_guys(draft), tables["soil"]
    soil.columns["softest"] = [
        min(record.layers, key=_SOFTEST_FIRST.index, default=None) for record in soil.records
    ]
    stop, held = owned_rows(
        guy.links["structure"], tables["structure"].size, tables["stop"].links["structure"]
    )
    tables["stay"] = Table(len(stop), {"stop": stop, "guy": held})


def _add_guys(draft: NetworkBuilder) -> Table:
    """One row for each guy that is built: an entry of the design may stand for several."""
    poles = np.asarray(draft.tables["structure"].columns["poles"]).tolist()
    stop, turns_left = draft.tables["stop"], np.zeros(len(poles), dtype=bool)
    carried, first = np.unique(stop.links["structure"], return_index=True)
    turns_left[carried] = np.asarray(stop.columns["deflection_deg"])[first] < 0
    records, places = [], []
    for row, structure in enumerate(draft.design.structures):
        number = dealt = 0
        for entry, guy in enumerate(structure.guys):
            _check(draft, row, entry, guy, poles[row])
            if guy.pole:
                on_poles = [guy.pole] * (guy.count or 1)
            elif guy.count:
                turns = range(dealt, dealt := dealt + guy.count)
                on_poles = [_OUTER_FIRST[poles[row]][turn % poles[row]] for turn in turns]
                if turns_left[row] and guy.azimuth_deg is None:  # the outside is then the right
                    on_poles = [poles[row] + 1 - pole for pole in on_poles]
            else:
                on_poles = list(range(1, poles[row] + 1))
            records += [guy] * len(on_poles)
            places += [(row, entry, number := number + 1, pole) for pole in sorted(on_poles)]
    owner, entries, numbers, pole_numbers = np.array(places, np.intp).reshape(-1, 4).T
    links = {
        "structure": owner,
        "conductor": row_array(draft.conductors.row(guy.cable or _USUAL_CABLE) for guy in records),
        "stub": row_array(
            draft.poles.row(guy.stub.pole) if guy.stub else NO_ROW for guy in records
        ),
    }
    columns = {"number": numbers, "entry": entries, "pole_number": pole_numbers}
    draft.tables["guy"] = Table(len(records), links, dict(columns), records)
    return draft.tables["guy"]


def _check(draft: NetworkBuilder, row: int, entry: int, guy: Guy, poles: int) -> None:
    path = ("structures", row, "guys", entry)
    require_on_pole(draft, row, guy.below_top_m, (*path, "below_top_m"))
    if (guy.pole or 1) > poles:
        draft.refuse(
            (*path, "pole"), Message("network.guy_on_missing_pole", pole=guy.pole, poles=poles)
        )
    if stub := guy.stub:
        length_m = draft.poles.items[draft.poles.row(stub.pole)].length_m
        if stub.below_top_m >= length_m:
            cause = Message(
                "network.does_not_fit_stub_pole", depth=stub.below_top_m, length=length_m
            )
            draft.refuse((*path, "stub"), cause)
