"""Where each stop holds its wires, once its assembly is lowered or set at a stated height."""

import numpy as np

from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.common.problems import quote
from checker.design.materials import Pole, Wire
from checker.design.routes import Route, Stop
from checker.network.assemblies import StrungAssembly
from checker.network.builder import NetworkBuilder
from checker.network.spans import stops_with_paths
from checker.network.table import NO_ROW, Floats, Rows, Table, expand_counts, first_rows, row_array

_MOST_OVER_TOP_M = 1.0  # a pole-top pin and its insulator


def add_positions(
    draft: NetworkBuilder, layouts: list[StrungAssembly], at_stop: Rows
) -> tuple[Rows, Floats]:
    """For each wire of each stop's layout: its position, and its height where that is stated."""
    settings: dict[tuple[int, float, bool], int] = {}
    of_stop, stated_m, lowered_m = [], [], []
    reaches = [_reach_m(layout) for layout in layouts]
    stops = stops_with_paths(draft.design.routes)
    for number, (route, stop, path) in zip(at_stop.tolist(), stops, strict=True):
        drop_m, stated = _drop_m(draft, route, stop, path, *reaches[number]), stop.height_m
        of_stop.append(settings.setdefault((number, drop_m, stated is not None), len(settings)))
        stated_m.append(stated)
        lowered_m.append(drop_m if stated is None else 0)
    assumed = np.array([route.lowered_assumed for route in draft.design.routes], dtype=bool)
    guessed = assumed[draft.tables["stop"].links["route"]] & (np.array(lowered_m) > 0)
    draft.tables["stop"].columns.update(
        lowered_m=np.where(guessed, np.nan, lowered_m), guessed_lowering_m=np.array(lowered_m)
    )

    under_m = _add_table(draft, layouts, list(settings))
    counts = row_array(len(layouts[number].positions) for number, _, _ in settings)
    row, place = expand_counts(counts[row_array(of_stop)])
    position = first_rows(counts)[row_array(of_stop)][row] + place
    return position, np.array(stated_m, float)[row] - under_m[position]


def _add_table(
    draft: NetworkBuilder, layouts: list[StrungAssembly], settings: list[tuple[int, float, bool]]
) -> Floats:
    """Returns how far each position lies under a stated height; NaN if it does not follow one."""
    wires: list[Wire] = []
    positions, assembly, carrier, under_m = [], [], [], []
    for number, drop_m, stated in settings:
        layout, first = layouts[number], len(wires)
        top_m = _reach_m(layout)[0]
        for position in layout.positions:
            wire = position.wire
            # A shield wire stays at the top when the phases go down.
            stays = stated and drop_m > 0 and wire.role == "shield" and wire.below_top_m < top_m
            under_m.append(np.nan if stays else wire.below_top_m - top_m)
            if drop_m and not stays:
                wire = wire.model_copy(update={"below_top_m": round(wire.below_top_m + drop_m, 6)})
            wires.append(wire)
            positions.append(position)
            assembly.append(layout.assembly)
            carrier.append(NO_ROW if position.carrier == NO_ROW else first + position.carrier)
    kinds: dict[object, int] = {}
    draft.tables["position"] = Table(
        len(wires),
        {
            "assembly": row_array(assembly),
            "carrier": row_array(carrier),
            "conductor": row_array(p.conductor for p in positions),
            "insulator": row_array(p.insulator for p in positions),
            "strain_insulator": row_array(p.strain_insulator for p in positions),
        },
        {
            "drawn_m": np.array([p.wire.below_top_m for p in positions]),
            "carries": np.array([bool(p.load) for p in positions], dtype=bool),
            "kind": row_array(kinds.setdefault(p.cable, len(kinds)) for p in positions),
        },
        wires,
    )
    return np.array(under_m)


def _reach_m(layout: StrungAssembly) -> tuple[float, float]:
    """The depths of its highest phase, or else its highest wire, and of its lowest wire."""
    wires = [position.wire for position in layout.positions]
    phases = [wire for wire in wires if wire.role == "phase"] or wires
    return min(wire.below_top_m for wire in phases), max(wire.below_top_m for wire in wires)


def _drop_m(
    draft: NetworkBuilder, route: Route, stop: Stop, path: KeyPath, top_m: float, bottom_m: float
) -> float:
    structure = draft.design.structures[draft.structure_rows[stop.structure]]
    pole: Pole = draft.poles.items[draft.poles.row(structure.pole, structure.material)]
    length_m = pole.length_m
    if stop.height_m is None:
        drop_m = (route.lowered_m or 0.0) if stop.lowered_m is None else stop.lowered_m
        if bottom_m + drop_m >= length_m - (structure.embedment_m or 0):
            sizes = {"depth": bottom_m + drop_m, "length": length_m}
            name = quote(stop.assembly or route.assembly)
            draft.refuse(path, Message("network.assembly_too_low", assembly=name, **sizes))
        return drop_m
    # The usual embedment only ranks the wires on the pole: their heights stay as stated.
    free_m = length_m - (structure.embedment_m or 0.1 * length_m + 0.6)
    if not bottom_m - top_m < stop.height_m <= free_m + max(_MOST_OVER_TOP_M, -top_m):
        draft.refuse(
            (*path, "height_m"),
            Message("network.height_off_pole", height=stop.height_m, free=free_m),
        )
    return round(free_m - stop.height_m - top_m, 2)
