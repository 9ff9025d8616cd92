"""Every cable, wire, attachment and circuit in each weather state."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.network.table import NO_ROW, Rows, Table, expand_counts

_OWNERS = {"tension": "cable", "catenary": "wire", "pull": "attachment", "audit": "circuit"}


def row_in_state(row: Rows, state: Rows | int, states: int) -> Rows:
    """The row of `tension`, `catenary` or `pull` for a cable, wire or attachment in a state."""
    return np.where(row == NO_ROW, NO_ROW, row * states + state)


def state_tables(tables: Mapping[str, Table], states: Sequence[str]) -> dict[str, Table]:
    """The tables that depend on which states there are. Those given are left as they were."""
    count = len(states)
    made = {"state": Table(count, columns={"name": states, "rank": np.arange(count)})}
    for name, owner in _OWNERS.items():
        row, state = expand_counts(np.full(tables[owner].size, count))
        made[name] = Table(len(row), {owner: row, "state": state})
        everyone = np.arange(tables[owner].size)
        links = {state: row_in_state(everyone, n, count) for n, state in enumerate(states)}
        made[owner] = replace(tables[owner], links=tables[owner].links | links)

    def link(subject: str, name: str, of_owner: Rows) -> None:
        links = made[subject].links
        links[name] = row_in_state(of_owner[links[_OWNERS[subject]]], links["state"], count)

    wire, attachment = tables["wire"].links, tables["attachment"].links
    circuit = tables["route"].links["circuit"][tables["stop"].links["route"]][attachment["stop"]]
    link("catenary", "tension", wire["cable"])
    link("catenary", "audit", circuit[wire["start"]])
    link("pull", "back", attachment["back"])
    link("pull", "ahead", attachment["ahead"])
    link("pull", "tension", wire["cable"][np.maximum(attachment["back"], attachment["ahead"])])
    link("pull", "audit", circuit)
    pull = made["pull"].links
    for name in ("stop", "structure", "position", "conductor", "insulator", *states):
        pull[name] = made["attachment"].links[name][pull["attachment"]]
    cable = tables["cable"]
    undeclared = np.full(cable.size, np.nan)
    declared = [np.asarray(cable.columns.get(f"declared_{s}_dan", undeclared)) for s in states]
    made["tension"].columns["declared_dan"] = np.column_stack(declared).ravel()
    return made | {"clearing": _clearings(tables, count)}


def _clearings(tables: Mapping[str, Table], states: int) -> Table:
    """Each wire over bare ground in each state, in the spans that report a distance to it."""
    span, gap, stretch = tables["span"], tables["gap"].links, tables["stretch"].links
    reported = (stop.reported and stop.reported.ground_clearance_m for stop in span.records)
    asked = np.array([distance_m is not None for distance_m in reported], dtype=bool)
    wanted = asked[stretch["span"]] & (stretch["crossing"] == NO_ROW)
    row, state = expand_counts(np.where(wanted[gap["stretch"]], states, 0))
    wire, over = gap["wire"][row], gap["stretch"][row]
    links = {
        "wire": wire,
        "stretch": over,
        "catenary": row_in_state(wire, state, states),
        "lead": row_in_state(span.links["lead"][stretch["span"][over]], state, states),
    }
    return Table(len(row), links)
