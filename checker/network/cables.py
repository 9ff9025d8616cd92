"""Cables: the wires that share a tension over a section, and how the design fixes that tension."""

import numpy as np

from checker.common.messages import Message
from checker.design.materials import Stringing
from checker.design.routes import STATES
from checker.network.builder import NetworkBuilder
from checker.network.spans import stops_with_paths
from checker.network.table import NO_ROW, Floats, Rows, Table, first_rows, follow_link


def add_cables(draft: NetworkBuilder) -> None:
    tables = draft.tables
    wire, span, section, positions = (tables[n] for n in ("wire", "span", "section", "position"))
    position = tables["attachment"].links["position"][wire.links["start"]]
    carrier = positions.links["carrier"][position]
    position = np.where(carrier == NO_ROW, position, carrier)
    kind = np.asarray(positions.columns["kind"])[position]
    first, wire.links["cable"] = _runs(kind, wire.links["span"], span.links["section"])
    position, in_section = position[first], span.links["section"][wire.links["span"][first]]
    section.links["lead"] = first_rows(np.bincount(in_section, minlength=section.size))

    stringings, declared_dan = _stated(draft)
    own = _percents([record.stringing for record in positions.records])[position]
    has_own = np.asarray(~np.isnan(own).all(axis=1))
    daily, initial = np.where(has_own[:, np.newaxis], own, _percents(stringings)[in_section]).T
    # Declared tensions are those of the first wire, and of any wire strung just like it.
    declares = section.links["lead"][in_section] == np.arange(len(first))
    declares &= ~(has_own & np.asarray(positions.columns["carries"])[position])
    declared_dan = np.where(declares[:, np.newaxis], declared_dan[in_section], np.nan)
    reached = np.unique(wire.links["cable"] * span.size + wire.links["span"]) // max(span.size, 1)
    tables["cable"] = Table(
        len(first),
        {
            "section": in_section,
            "position": position,
            "conductor": positions.links["conductor"][position],
        },
        {
            "daily_percent": daily,
            "initial_percent": initial,
            "declares": np.asarray(~np.isnan(declared_dan).all(axis=1)),
            "whole": np.bincount(reached) == np.bincount(span.links["section"])[in_section],
            **{f"declared_{state}_dan": declared_dan[:, n] for n, state in enumerate(STATES)},
        },
    )


def _runs(kind: Rows, span: Rows, section: Rows) -> tuple[Rows, Rows]:
    """Wires of one kind, in spans that follow each other within a section.

    Returns the first wire of each run, in order, and each wire's run.
    """
    order = np.lexsort((span, kind))
    opens = np.zeros(len(order), dtype=bool)
    for values, step in ((kind, 0), (section[span], 0), (span, 1)):
        opens |= np.abs(np.diff(values[order], prepend=-2)) > step
    first = np.empty_like(order)
    first[order] = order[opens][np.cumsum(opens) - 1]
    return np.unique(first, return_inverse=True)


def _percents(stringings: list[Stringing | None]) -> Floats:
    pairs = [(s.daily_percent, s.initial_percent) if s else (None, None) for s in stringings]
    return np.array(pairs, float).reshape(-1, 2)


def _stated(draft: NetworkBuilder) -> tuple[list[Stringing | None], Floats]:
    """By section: its stringing, and its declared tension in each state or NaN."""
    sections = draft.tables["section"]
    section = follow_link(
        draft.tables["stop"].links["ahead"], draft.tables["span"].links["section"]
    )
    own: dict[int, Stringing] = {}
    declared_dan = np.full((sections.size, len(STATES)), np.nan)
    stops = stops_with_paths(draft.design.routes)
    for row, (_, stop, path) in zip(section.tolist(), stops, strict=True):
        if row == NO_ROW:
            continue
        if stop.stringing and own.setdefault(row, stop.stringing) != stop.stringing:
            draft.refuse((*path, "stringing"), Message("network.conflicting_stringings"))
        for state, tension_dan in (stop.tensions_dan or {}).items():
            first_dan = declared_dan[row, STATES.index(state)]
            if abs(first_dan - tension_dan) > 1e-6 * tension_dan:
                cause = Message("network.conflicting_tensions", first=first_dan, state=state)
                draft.refuse((*path, "tensions_dan", state), cause)
            declared_dan[row, STATES.index(state)] = tension_dan
    routes = (draft.design.routes[route] for route in sections.links["route"].tolist())
    return [own.get(row, route.stringing) for row, route in enumerate(routes)], declared_dan
