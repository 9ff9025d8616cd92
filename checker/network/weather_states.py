"""The tables that have a row for something in each weather state.

| Table      | A row is, in one state                              |
|------------|-----------------------------------------------------|
| `tension`  | a cable                                             |
| `catenary` | a wire                                              |
| `pull`     | an attachment                                       |
| `audit`    | a circuit                                           |
| `clearing` | a gap whose distance to the ground a design reports |

A pack may add states, so these tables are made apart from the rest, and made again for such a pack.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.design.routes import Stop
from checker.network.table import NO_ROW, Floats, Rows, Table, expand_counts, flag_array

# The table whose rows each of these repeats for every state.
_OWNERS = {"tension": "cable", "catenary": "wire", "pull": "attachment", "audit": "circuit"}


def row_in_state(row: Rows, state: Rows | int, states: int) -> Rows:
    """The row of `tension`, `catenary` or `pull` for a cable, wire or attachment in a state.

    `states` is how many states there are.
    """
    # A row of NO_ROW gives a negative sum in every state.
    return np.asarray(np.maximum(row * states + state, NO_ROW))


def state_tables(tables: Mapping[str, Table], states: Sequence[str]) -> dict[str, Table]:
    """The tables that depend on which states there are. The given ones are not changed.

    The result also has a copy of each owner, with a link for each state, such as `wire.daily`.
    """
    count = len(states)
    result = {"state": Table(count, columns={"name": states, "rank": np.arange(count)})}
    for name, owner in _OWNERS.items():
        owner_row = np.repeat(np.arange(tables[owner].size), count)
        state = np.tile(np.arange(count), tables[owner].size)
        result[name] = Table(len(owner_row), links={owner: owner_row, "state": state})
        result[owner] = _with_state_links(tables[owner], states)
    _link_within_each_state(tables, result)

    # A pull has its attachment's links, so that formulas need not go through the attachment.
    pull = result["pull"].links
    for name in ("stop", "structure", "position", "conductor", "insulator", *states):
        pull[name] = result["attachment"].links[name][pull["attachment"]]

    result["tension"].columns["declared_dan"] = _declared_tensions_dan(tables["cable"], states)
    result["clearing"] = _clearing_table(tables, count)
    return result


def _with_state_links(owner: Table, states: Sequence[str]) -> Table:
    every_row = np.arange(owner.size)
    links = dict(owner.links)
    for index, state in enumerate(states):
        links[state] = row_in_state(every_row, index, len(states))
    return replace(owner, links=links)


def _link_within_each_state(tables: Mapping[str, Table], result: dict[str, Table]) -> None:
    """Where a wire links to a cable, its catenary links to that cable's tension, and so on."""

    def link(table: str, name: str, owners_link: Rows) -> None:
        links = result[table].links
        target = owners_link[links[_OWNERS[table]]]
        links[name] = row_in_state(target, links["state"], result["state"].size)

    wire = tables["wire"].links
    attachment = tables["attachment"].links
    stop_circuit = tables["route"].links["circuit"][tables["stop"].links["route"]]
    attachment_circuit = stop_circuit[attachment["stop"]]
    # The wire ahead is the later row. At a route's end, NO_ROW loses to the wire behind.
    wire_ahead_or_back = np.maximum(attachment["back"], attachment["ahead"])

    link("catenary", "tension", wire["cable"])
    link("catenary", "audit", attachment_circuit[wire["start"]])
    link("pull", "back", attachment["back"])
    link("pull", "ahead", attachment["ahead"])
    link("pull", "tension", wire["cable"][wire_ahead_or_back])
    link("pull", "audit", attachment_circuit)


def _declared_tensions_dan(cable: Table, states: Sequence[str]) -> Floats:
    """The tension that the design declares for each row of `tension`, or NaN."""
    undeclared = np.full(cable.size, np.nan)
    by_state = []
    for state in states:
        by_state.append(np.asarray(cable.columns.get(f"declared_{state}_dan", undeclared)))
    return np.column_stack(by_state).ravel()


def _clearing_table(tables: Mapping[str, Table], states: int) -> Table:
    """Each wire over bare ground in each state, in the spans that report a distance to it."""
    span = tables["span"]
    gap = tables["gap"].links
    stretch = tables["stretch"].links
    span_reports = flag_array(map(_reports_ground_clearance, span.records))
    stretch_is_audited = span_reports[stretch["span"]] & (stretch["crossing"] == NO_ROW)
    gap_row, state = expand_counts(np.where(stretch_is_audited[gap["stretch"]], states, 0))
    wire_row = gap["wire"][gap_row]
    stretch_row = gap["stretch"][gap_row]
    lead_wire = span.links["lead"][stretch["span"][stretch_row]]
    return Table(
        len(gap_row),
        links={
            "wire": wire_row,
            "stretch": stretch_row,
            "catenary": row_in_state(wire_row, state, states),
            "lead": row_in_state(lead_wire, state, states),
        },
    )


def _reports_ground_clearance(stop: Stop) -> bool:
    return stop.reported is not None and stop.reported.ground_clearance_m is not None
