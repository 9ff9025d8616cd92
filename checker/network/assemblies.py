"""An assembly strung with a route's conductor: which wires it holds, and where."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from math import dist
from typing import get_args

from checker.catalog.conductor_notation import Cable, conductor_count
from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.common.problems import quote
from checker.design.materials import Assembly, Role, Wire
from checker.design.routes import Route
from checker.network.builder import NetworkBuilder
from checker.network.implied_fields import spacer_assembly
from checker.network.table import NO_ROW

_ROLES = get_args(get_args(Role)[0])
_SPACER_REACH_M = 1.0
_OVER_MESSENGER_M, _UNDER_PHASES_M, _APART_M = 0.3, 1.2, 0.3


@dataclass(frozen=True)
class WirePosition:
    """One wire of an assembly, with its names resolved to rows."""

    wire: Wire
    conductor: int
    insulator: int
    strain_insulator: int
    carrier: int = NO_ROW
    """The place in the layout of the messenger that it hangs from."""
    load: tuple[tuple[int, int], ...] = ()
    """The conductor and the bundle of each wire that hangs from it."""

    @property
    def cable(self) -> tuple[object, ...]:
        """Wires of one section that agree on this share their tension."""
        return self.conductor, self.wire.stringing, self.load

    @property
    def identity(self) -> tuple[object, ...]:
        """What must match at both ends of a span. The wire that a route is known by sorts first."""
        own = self.wire.stringing
        percents = (own.daily_percent or 0, own.initial_percent or 0) if own else (0, 0)
        role = -1 if self.load else _ROLES.index(self.wire.role)
        return role, self.conductor, percents, self.wire.bundle, self.load, self.carrier != NO_ROW

    @property
    def place_m(self) -> tuple[float, float]:
        return self.wire.offset_m, self.wire.below_top_m


@dataclass(frozen=True)
class StrungAssembly:
    assembly: int
    positions: tuple[WirePosition, ...]

    @property
    def balanced(self) -> bool:
        """Whether its weights mirror each other about the pole, and so bend nothing."""

        def seen_from(side: int) -> list[tuple[object, ...]]:
            return sorted(
                (p.identity, p.insulator, p.strain_insulator, p.wire.below_top_m, offset_m)
                for p in self.positions
                if (offset_m := side * p.wire.offset_m)
            )

        return seen_from(1) == seen_from(-1)


def lay_out(draft: NetworkBuilder, name: str, route: Route, path: KeyPath) -> StrungAssembly:
    cables = draft.catalog.cables(route.conductor) if route.conductor else []
    row = draft.assemblies.row(name)
    wires = list(draft.assemblies.items[row].wires)
    if route.phases and len(wires) == 1 and wires[0].role != "phase":  # it counts like wires
        offsets_m = (_APART_M * (n - (route.phases - 1) / 2) for n in range(route.phases))
        wires = [_changed(wires[0], offset_m=wires[0].offset_m + more_m) for more_m in offsets_m]
    elif route.phases == 2 and [cable.phases for cable in cables] == [3] and cables[0].messenger:
        cables *= 2  # each spacer cable counts as one
    for wire in wires:
        if wire.conductor and draft.catalog.cables(wire.conductor) != [Cable(wire.conductor)]:
            cause = Message(
                "network.several_cables_on_one_wire",
                assembly=quote(name),
                name=quote(wire.conductor),
            )
            draft.refuse((*path, "assembly"), cause)
    if cables and cables[0].messenger and not any(w.role == "messenger" for w in wires):
        taken = spacer_assembly(cables[0].class_kv)
        draft.note(
            route.id,
            Message("network.assembly_without_messenger", assembly=quote(name), taken=quote(taken)),
        )
        row = draft.assemblies.row(taken)
        wires = _in_place_of_phases(wires, draft.assemblies.items[row].wires)
    assembly: Assembly = draft.assemblies.items[row]
    _check_counts(draft, name, route, cables or [Cable("")], wires, path)
    if cables:
        wires = _strung(draft, route, wires, cables)
    positions = [_position(draft, wire, assembly) for wire in wires]
    if any(position.conductor == NO_ROW for position in positions):
        draft.refuse((*path, "conductor"), Message("network.missing_conductor"))
        return StrungAssembly(row, tuple(positions))
    positions = _hung(draft, positions, assembly.compact or bool(cables and cables[0].messenger))
    if any(position.load and position.wire.stringing for position in positions):
        draft.note(route.id, Message("network.messenger_has_own_stringing", assembly=quote(name)))
    return StrungAssembly(row, tuple(positions))


def paired(near: StrungAssembly, far: StrungAssembly) -> list[tuple[int, int]] | None:
    """The places of each wire of a span at its two ends; None if these cannot share a span.

    A shield, a neutral or a telecom cable that only one end holds does not run in the span.
    """
    pairs: list[tuple[int, int]] = []
    spare_roles: tuple[set[str], set[str]] = set(), set()
    for identity in dict.fromkeys(p.identity for p in (*near.positions, *far.positions)):
        here, there = (
            [place for place, p in enumerate(end.positions) if p.identity == identity]
            for end in (near, far)
        )
        if len(here) != len(there):
            end, places = (near, here) if len(here) > len(there) else (far, there)
            spare_roles[end is far].add(end.positions[places[0]].wire.role)
        pairs += _uncrossed(near.positions, here, far.positions, there)
    # Spare wires of one role at both ends are one wire that the two describe differently.
    if set.intersection(*spare_roles) or "phase" in set.union(*spare_roles):
        return None
    return sorted(pairs) or None


def _uncrossed(
    near: Sequence[WirePosition], here: list[int], far: Sequence[WirePosition], there: list[int]
) -> list[tuple[int, int]]:
    """Swaps two wires' far ends while that shortens them, which leaves no two crossing."""

    def cost(one: int, other: int) -> float:
        return 0 if NO_ROW in (one, other) else dist(near[one].place_m, far[other].place_m) ** 2

    size = max(len(here), len(there))
    here, there = ((places + [NO_ROW] * size)[:size] for places in (here, there))
    swapped = True
    while swapped:
        swapped = False
        for i, j in combinations(range(size), 2):
            kept = cost(here[i], there[i]) + cost(here[j], there[j])
            if cost(here[i], there[j]) + cost(here[j], there[i]) < kept - 1e-9:
                there[i], there[j], swapped = there[j], there[i], True
    return [pair for pair in zip(here, there, strict=True) if NO_ROW not in pair]


def _check_counts(
    draft: NetworkBuilder,
    name: str,
    route: Route,
    cables: list[Cable],
    wires: list[Wire],
    path: KeyPath,
) -> None:
    cable, phases = cables[0], sum(wire.role == "phase" for wire in wires)
    fitting = {None, phases, sum(wire.conductor is None for wire in wires)}
    if cable.phases:  # it counts as one, and may leave a spacer's places empty
        fitting |= {1, len(cables), min(cable.phases, phases)}
    stated = {"conductor": cable.phases or conductor_count(cable.conductor), "phases": route.phases}
    for key, count in stated.items():
        if count not in fitting:
            cause = Message(
                "network.conductor_count_differs", count=count, phases=phases, assembly=quote(name)
            )
            draft.refuse((*path, key), cause)


def _in_place_of_phases(wires: list[Wire], others: Sequence[Wire]) -> list[Wire]:
    kept = [wire for wire in wires if wire.role != "phase"]
    top_m = min(wire.below_top_m for wire in [w for w in wires if w.role == "phase"] or wires)
    drop_m = top_m - min(wire.below_top_m for wire in others)
    return [*(_changed(w, below_top_m=w.below_top_m + drop_m) for w in others), *kept]


def _strung(
    draft: NetworkBuilder, route: Route, wires: list[Wire], cables: list[Cable]
) -> list[Wire]:
    """The wires, each with its conductor. Cables after a `+` take the places that are left."""
    first, *others = cables
    strung = _with_cable(wires, first)
    for cable in others:
        if cable.messenger:
            spacer = [wire for wire in wires if wire.role in ("phase", "messenger")]
            added = [_changed(w, offset_m=-w.offset_m) for w in _with_cable(spacer, cable)]
        elif vacant := [w for w in wires if w.role == "neutral" and w.conductor is None]:
            old, new = (_changed(vacant[0], conductor=c.conductor) for c in (first, cable))
            strung[strung.index(old)] = new
            wires = [wire for wire in wires if wire is not vacant[0]]
            continue
        else:
            depths_m = [wire.below_top_m for wire in strung]
            # A spacer cable sags far more than a bare wire, and would lie on one hung under it.
            role, depth_m, step_m = (
                ("shield", min(depths_m) - _OVER_MESSENGER_M, -_APART_M)
                if first.messenger
                else ("neutral", max(depths_m) + _UNDER_PHASES_M, _APART_M)
            )
            added_wire = Wire(role=role, below_top_m=0, conductor=cable.conductor)
            added = [
                _changed(added_wire, below_top_m=depth_m + n * step_m)
                for n in range(conductor_count(cable.conductor) or 1)
            ]
        depth_m = round(added[0].below_top_m, 2)
        draft.note(
            route.id,
            Message("network.wire_place_assumed", name=quote(cable.conductor), depth=depth_m),
        )
        strung += added
    return strung


def _with_cable(wires: list[Wire], cable: Cable) -> list[Wire]:
    phases = [wire for wire in wires if wire.role == "phase"]
    empty = phases[cable.phases :] if cable.phases else []
    return [
        _changed(wire, conductor=cable.messenger)
        if cable.messenger and wire.role == "messenger"
        else _changed(wire, conductor=wire.conductor or cable.conductor)
        for wire in wires
        if not any(wire is other for other in empty)
    ]


def _hung(
    draft: NetworkBuilder, positions: list[WirePosition], compact: bool
) -> list[WirePosition]:
    """In order, with each phase of a spacer cable on its nearest messenger."""
    messengers = [n for n, position in enumerate(positions) if position.wire.role == "messenger"]
    for number, phase in enumerate(positions if messengers else ()):
        if phase.wire.role != "phase":
            continue
        apart_m, nearest = min((dist(positions[n].place_m, phase.place_m), n) for n in messengers)
        messenger = positions[nearest]
        under = apart_m <= _SPACER_REACH_M and phase.wire.below_top_m > messenger.wire.below_top_m
        if compact or (under and draft.conductors.items[phase.conductor].covering != "bare"):
            load = sorted((*messenger.load, (phase.conductor, phase.wire.bundle)))
            positions[nearest] = replace(messenger, load=tuple(load))
            positions[number] = replace(phase, carrier=nearest)
    order = sorted(range(len(positions)), key=lambda number: positions[number].identity)
    places = {number: place for place, number in enumerate(order)}
    return [replace(positions[n], carrier=places.get(positions[n].carrier, NO_ROW)) for n in order]


def _position(draft: NetworkBuilder, wire: Wire, assembly: Assembly) -> WirePosition:
    insulator = wire.insulator or assembly.insulator
    strain = wire.strain_insulator or assembly.strain_insulator or insulator
    return WirePosition(
        wire,
        draft.conductors.row(wire.conductor),
        draft.insulators.row(insulator),
        draft.insulators.row(strain),
    )


def _changed(wire: Wire, **fields: object) -> Wire:
    return wire.model_copy(update=fields)
