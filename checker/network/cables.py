"""Adds the `cable` table, with what the design states about each cable's tension.

A cable is the wires of one section that share a tension, such as its three phases in all its spans.
The change of state is solved once for each. The phases of a spacer cable belong to the cable of
their messenger.
"""

from typing import NamedTuple

import numpy as np

from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.design.materials import Stringing
from checker.design.routes import STATES, DeclaredTensions, Stop
from checker.network.builder import NetworkBuilder
from checker.network.spans import stops_with_paths
from checker.network.table import (
    NO_ROW,
    Flags,
    Floats,
    Rows,
    Table,
    first_rows,
    flag_array,
    follow_link,
)

_SAME_TENSION_SHARE = 1e-6


class _SectionTensions(NamedTuple):
    """What the design states about the tension of each section."""

    stringings: list[Stringing | None]
    declared_dan: list[DeclaredTensions]


def add_cables(builder: NetworkBuilder) -> None:
    """Groups the wires into cables, and links each wire and each section to its cable."""
    wire = builder.tables["wire"]
    span = builder.tables["span"]
    section = builder.tables["section"]
    position = builder.tables["position"]

    wire_position = _tensioned_positions(builder)
    kind = position.array("kind")[wire_position]
    first_wire, wire.links["cable"] = _runs(kind, wire.links["span"], span.links["section"])
    cable_position = wire_position[first_wire]
    cable_section = span.links["section"][wire.links["span"][first_wire]]
    section.links["lead"] = first_rows(np.bincount(cable_section, minlength=section.size))

    builder.tables["cable"] = Table(
        len(first_wire),
        links={
            "section": cable_section,
            "position": cable_position,
            "conductor": position.links["conductor"][cable_position],
        },
        columns={"whole": _runs_whole_section(builder, cable_section)},
    )
    _add_tension_columns(builder)


def _tensioned_positions(builder: NetworkBuilder) -> Rows:
    """For each wire, the position that bears its tension: its own, or its messenger's."""
    own = builder.tables["attachment"].links["position"][builder.tables["wire"].links["start"]]
    carrier = builder.tables["position"].links["carrier"][own]
    return np.where(carrier == NO_ROW, own, carrier)


def _runs(kind: Rows, span: Rows, section_of_span: Rows) -> tuple[Rows, Rows]:
    """Groups the wires of one kind, in spans that follow each other within a section.

    Returns the first wire of each run, in order, and each wire's run.
    """
    order = np.lexsort((span, kind))

    def change(values: Rows) -> Rows:
        # The first wire must open a run, so it is compared with a value far from every row.
        return np.abs(np.diff(values[order], prepend=-2))

    opens_run = (change(kind) > 0) | (change(section_of_span[span]) > 0) | (change(span) > 1)
    first_of_run = np.empty_like(order)
    first_of_run[order] = order[opens_run][np.cumsum(opens_run) - 1]
    return np.unique(first_of_run, return_inverse=True)


def _runs_whole_section(builder: NetworkBuilder, cable_section: Rows) -> Flags:
    """Whether each cable runs in every span of its section. A shield wire may stop short."""
    wire = builder.tables["wire"]
    span = builder.tables["span"]
    # One number for each distinct pair of a cable and a span that it runs in.
    cable_spans = np.unique(wire.links["cable"] * span.size + wire.links["span"])
    spans_of_cable = np.bincount(cable_spans // max(span.size, 1))
    spans_of_section = np.bincount(span.links["section"])
    return np.asarray(spans_of_cable == spans_of_section[cable_section])


def _add_tension_columns(builder: NetworkBuilder) -> None:
    """Gives each cable its stringing, and the tensions that the design declares for it."""
    cable = builder.tables["cable"]
    position = builder.tables["position"]
    cable_section = cable.links["section"]
    cable_position = cable.links["position"]
    stated = _section_tensions(builder)

    # A stringing that the assembly gives to a wire goes before the section's.
    own_percents = _percents([wire.stringing for wire in position.records])[cable_position]
    has_own = _has_any(own_percents)
    section_percents = _percents(stated.stringings)[cable_section]
    percents = np.where(has_own[:, np.newaxis], own_percents, section_percents)
    cable.columns["daily_percent"] = percents[:, 0]
    cable.columns["initial_percent"] = percents[:, 1]

    # Declared tensions are those of the first wire, and of any wire strung just like it.
    is_lead = builder.tables["section"].links["lead"][cable_section] == np.arange(cable.size)
    is_messenger_with_own = has_own & position.array("carries")[cable_position]
    takes_declared = is_lead & ~is_messenger_with_own
    section_declares = flag_array(map(bool, stated.declared_dan))
    cable.columns["declares"] = takes_declared & section_declares[cable_section]
    for state in set(STATES).union(*stated.declared_dan):
        section_dan = np.array([declared.get(state) for declared in stated.declared_dan], float)
        declared_dan = np.where(takes_declared, section_dan[cable_section], np.nan)
        cable.columns[f"declared_{state}_dan"] = declared_dan


def _percents(stringings: list[Stringing | None]) -> Floats:
    """A row for each stringing, with its daily and its initial percent. NaN where not given."""
    percents: list[tuple[float | None, float | None]] = []
    for stringing in stringings:
        if stringing:
            percents.append((stringing.daily_percent, stringing.initial_percent))
        else:
            percents.append((None, None))
    return np.array(percents, float).reshape(-1, 2)


def _has_any(values: Floats) -> Flags:
    """Whether each row has a value that is not NaN."""
    return np.asarray(~np.isnan(values).all(axis=1))


def _section_tensions(builder: NetworkBuilder) -> _SectionTensions:
    """Gathers what the stops of each section state, and refuses those that disagree."""
    tables = builder.tables
    section_ahead = follow_link(tables["stop"].links["ahead"], tables["span"].links["section"])
    stop_stringings: dict[int, Stringing] = {}
    declared_dan: list[DeclaredTensions] = [{} for _ in range(tables["section"].size)]
    stops = stops_with_paths(builder.design.routes)
    for section, (_, stop, path) in zip(section_ahead.tolist(), stops, strict=True):
        if section == NO_ROW:
            continue
        if stop.stringing:
            first_stringing = stop_stringings.setdefault(section, stop.stringing)
            if first_stringing != stop.stringing:
                builder.refuse((*path, "stringing"), Message("network.conflicting_stringings"))
        if stop.tensions_dan:
            _declare_tensions(builder, stop, path, declared_dan[section])

    stringings = []
    for section, route_row in enumerate(tables["section"].links["route"].tolist()):
        route = builder.design.routes[route_row]
        stringings.append(stop_stringings.get(section, route.stringing))
        if section not in stop_stringings and not declared_dan[section]:
            declared_dan[section] = route.tensions_dan or {}
    return _SectionTensions(stringings, declared_dan)


def _declare_tensions(
    builder: NetworkBuilder, stop: Stop, path: KeyPath, section_dan: DeclaredTensions
) -> None:
    """Adds a stop's tensions to its section's, and refuses one that differs from those."""
    for state, tension_dan in (stop.tensions_dan or {}).items():
        earlier_dan = section_dan.get(state, tension_dan)
        if abs(earlier_dan - tension_dan) > _SAME_TENSION_SHARE * tension_dan:
            cause = Message("network.conflicting_tensions", first=earlier_dan, state=state)
            builder.refuse((*path, "tensions_dan", state), cause)
        section_dan[state] = tension_dan
