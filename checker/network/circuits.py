"""Tells whether each stop carries all the circuits that its assembly is for.

Some assemblies hold the places of one circuit and are built for two, as Afinia's MTF732 is. The
design must then describe the second circuit, or say by `circuits: 1` that it is not there. If it
does neither, the loads on that structure are not known.
"""

import numpy as np

from checker.network.builder import NetworkBuilder
from checker.network.spans import span_structures, stops_with_paths
from checker.network.table import NO_ROW, Floats, Rows, flag_array, row_array

_PHASES_IN_A_CIRCUIT = 3
_LOW_VOLTAGE_MAX_KV = 1


def add_circuit_counts(builder: NetworkBuilder) -> None:
    """Adds the stop's column `all_circuits`: 1, or NaN where a circuit is not described."""
    stop = builder.tables["stop"]
    expected = _expected_circuits(builder)
    described = np.ones(stop.size)
    if (expected > 1).any():
        # NO_ROW picks the 0 at the end.
        of_span = np.append(_circuits_beside_each_span(builder), 0)
        described = np.maximum(of_span[stop.links["back"]], of_span[stop.links["ahead"]])
        described = np.maximum(described, 1)  # A lone shield wire or telecom cable has no phases.
    stop.columns["all_circuits"] = np.where(described >= expected, 1.0, np.nan)


def _expected_circuits(builder: NetworkBuilder) -> Rows:
    """For each stop, the circuits that it states, or else its route, or else its assembly."""
    assembly_rows = builder.tables["stop"].links["assembly"].tolist()
    expected = []
    for (route, stop, _), row in zip(
        stops_with_paths(builder.design.routes), assembly_rows, strict=True
    ):
        expected.append(stop.circuits or route.circuits or builder.assemblies.items[row].circuits)
    return row_array(expected)


def _circuits_beside_each_span(builder: NetworkBuilder) -> Floats:
    """For each span, the circuits that run between its two structures, its own among them.

    A tap is not among them, since it runs to another structure. Low voltage is counted apart, so
    that it is never taken for the second circuit of a medium-voltage assembly.
    """
    start, end = span_structures(builder)
    route_is_low = flag_array(
        (route.voltage_kv or 0) <= _LOW_VOLTAGE_MAX_KV for route in builder.design.routes
    )
    is_low = route_is_low[builder.tables["span"].links["route"]]
    alike = np.column_stack([np.minimum(start, end), np.maximum(start, end), is_low])
    _, group = np.unique(alike, axis=0, return_inverse=True)
    return np.asarray(np.bincount(group, weights=_circuits_of_each_span(builder))[group], float)


def _circuits_of_each_span(builder: NetworkBuilder) -> Floats:
    """For each span, its spacer cables, plus one circuit for every three open phases or fewer."""
    positions = builder.tables["position"]
    carrier = positions.links["carrier"]
    is_phase = flag_array(wire.role == "phase" for wire in positions.records)
    is_open_phase = is_phase & (carrier == NO_ROW)
    carries_phases = np.isin(np.arange(positions.size), carrier)

    wire = builder.tables["wire"].links
    position = builder.tables["attachment"].links["position"][wire["start"]]
    spacer_cables = np.bincount(wire["span"], weights=carries_phases[position])
    open_phases = np.bincount(wire["span"], weights=is_open_phase[position])
    return np.asarray(spacer_cables + np.ceil(open_phases / _PHASES_IN_A_CIRCUIT))
