"""Strings an assembly with a route's conductor: which wires it then holds, and where.

The catalog's assembly has places for wires, most of them with no conductor. The route names one
conductor, a spacer cable, or several cables joined by `+`. This module puts the two together, once
for each such pair. `wires` then repeats the result at every stop that uses it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import dist
from typing import NamedTuple, get_args

from checker.catalog.conductor_notation import Cable, conductor_count
from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.common.problems import quote
from checker.design.materials import Assembly, Role, Wire
from checker.design.routes import Route
from checker.network.builder import NetworkBuilder
from checker.network.table import NO_ROW

_ROLES_IN_ORDER = get_args(get_args(Role)[0])
_SPACER_REACH_M = 1.0  # A covered phase this near under a messenger hangs from it.

# Where wires are assumed to be when the assembly has no place for them.
_ABOVE_MESSENGER_M = 0.3
_BELOW_PHASES_M = 1.2
_WIRE_SPACING_M = 0.3

CarriedWires = tuple[tuple[int, int], ...]
"""For each wire that hangs from a messenger, the row of its conductor and its bundle count."""


class WireIdentity(NamedTuple):
    """What must match at both ends of a span for two positions to hold one wire.

    It is also the order of an assembly's wires, in which the one that a route is known by is first.
    """

    role_rank: int
    conductor: int
    stringing_percents: tuple[float, float]
    bundle: int
    carried: CarriedWires
    is_carried: bool


@dataclass(frozen=True)
class WirePosition:
    """One wire of a strung assembly, with its conductor and insulators as rows of their tables."""

    wire: Wire
    conductor: int
    insulator: int
    strain_insulator: int
    carrier: int = NO_ROW
    """The index, among the assembly's positions, of the messenger that it hangs from."""
    carried: CarriedWires = ()

    @property
    def identity(self) -> WireIdentity:
        """What tells this wire from the others along a route."""
        role_rank = _ROLES_IN_ORDER.index(self.wire.role)
        if self.carried:
            role_rank = -1  # A spacer cable is known by its messenger, and not by a phase.
        percents = (0.0, 0.0)
        stringing = self.wire.stringing
        if stringing:
            percents = (stringing.daily_percent or 0, stringing.initial_percent or 0)
        is_carried = self.carrier != NO_ROW
        return WireIdentity(
            role_rank, self.conductor, percents, self.wire.bundle, self.carried, is_carried
        )

    @property
    def tension_key(self) -> tuple[object, ...]:
        """Wires of one section that agree on this have the same tension."""
        return self.conductor, self.wire.stringing, self.carried

    @property
    def place_m(self) -> tuple[float, float]:
        """Its offset from the pole's axis, and its depth below the top."""
        return self.wire.offset_m, self.wire.below_top_m


@dataclass(frozen=True)
class StrungAssembly:
    """The row of an assembly, and its wires in the order of their identities."""

    assembly: int
    positions: tuple[WirePosition, ...]

    @property
    def balanced(self) -> bool:
        """Whether its weights mirror each other about the pole, and so bend nothing."""
        left = []
        right = []
        for position in self.positions:
            offset_m, depth_m = position.place_m
            weight = (position.identity, position.insulator, position.strain_insulator)
            if offset_m < 0:
                left.append((weight, depth_m, -offset_m))
            elif offset_m > 0:
                right.append((weight, depth_m, offset_m))
        return sorted(left) == sorted(right)


def usual_spacer_assembly(class_kv: float) -> str:
    """The name of the shipped assembly for a spacer cable of this insulation class."""
    return "compact-34.5" if class_kv > 15 else "compact"


def string_assembly(
    builder: NetworkBuilder, name: str, route: Route, path: KeyPath
) -> StrungAssembly:
    """The named assembly with a route's conductor. `path` is the route's, for its faults."""
    return _AssemblyStringer(builder, name, route, path).string()


class _AssemblyStringer:
    """Strings one assembly for one route."""

    def __init__(self, builder: NetworkBuilder, name: str, route: Route, path: KeyPath) -> None:
        self._builder = builder
        self._name = name
        self._route = route
        self._path = path

    def string(self) -> StrungAssembly:
        row = self._builder.assemblies.row(self._name)
        wires, cables = self._wires_and_cables(self._builder.assemblies.items[row])
        self._check_own_conductors(wires)
        is_spacer_cable = bool(cables and cables[0].messenger)
        if is_spacer_cable and not any(wire.role == "messenger" for wire in wires):
            row = self._substitute_spacer_assembly(cables[0])
            wires = _in_place_of_phases(wires, self._builder.assemblies.items[row].wires)
        assembly: Assembly = self._builder.assemblies.items[row]

        self._check_counts(wires, cables or [Cable("")])
        if cables:
            wires = self._with_cables(wires, cables)
        positions = [self._position(wire, assembly) for wire in wires]
        if any(position.conductor == NO_ROW for position in positions):
            self._builder.refuse((*self._path, "conductor"), Message("network.missing_conductor"))
            return StrungAssembly(row, tuple(positions))

        self._hang_from_messengers(positions, hang_all=assembly.compact or is_spacer_cable)
        self._note_own_stringing(positions)
        return StrungAssembly(row, _sorted_by_identity(positions))

    def _wires_and_cables(self, assembly: Assembly) -> tuple[list[Wire], list[Cable]]:
        """The assembly's wires and the route's cables, repeated where `phases` counts them."""
        wires = list(assembly.wires)
        cables = []
        if self._route.conductor:
            cables = self._builder.catalog.cables(self._route.conductor)
        count = self._route.phases
        if count and len(wires) == 1 and wires[0].role != "phase":
            # On a route of shield wires or telecom cables, it is how many there are.
            return _side_by_side(wires[0], count), cables
        if count == 2 and len(cables) == 1 and cables[0].phases == 3 and cables[0].messenger:
            # Two "phases" of a three-phase spacer cable are two whole spacer cables.
            return wires, [cables[0], cables[0]]
        return wires, cables

    def _check_own_conductors(self, wires: list[Wire]) -> None:
        """A conductor that the assembly gives to one wire must not stand for several."""
        for wire in wires:
            if not wire.conductor:
                continue
            if self._builder.catalog.cables(wire.conductor) != [Cable(wire.conductor)]:
                cause = Message(
                    "network.several_cables_on_one_wire",
                    assembly=quote(self._name),
                    name=quote(wire.conductor),
                )
                self._builder.refuse((*self._path, "assembly"), cause)

    def _substitute_spacer_assembly(self, cable: Cable) -> int:
        """The row of the usual assembly for a spacer cable. A note tells the user of it."""
        usual = usual_spacer_assembly(cable.class_kv)
        cause = Message(
            "network.assembly_without_messenger", assembly=quote(self._name), taken=quote(usual)
        )
        self._builder.note(self._route.id, cause)
        return self._builder.assemblies.row(usual)

    def _check_counts(self, wires: list[Wire], cables: list[Cable]) -> None:
        """The route's `phases`, and a count such as `3x` in its conductor, must fit the wires."""
        cable = cables[0]
        phases = sum(wire.role == "phase" for wire in wires)
        without_conductor = sum(wire.conductor is None for wire in wires)
        fitting = {phases, without_conductor}
        if cable.phases:
            # A spacer cable may count as one wire, and may leave some places of a spacer empty.
            fitting |= {1, len(cables), min(cable.phases, phases)}
        stated = {
            "conductor": cable.phases or conductor_count(cable.conductor),
            "phases": self._route.phases,
        }
        for key, count in stated.items():
            if count is not None and count not in fitting:
                cause = Message(
                    "network.conductor_count_differs",
                    count=count,
                    phases=phases,
                    assembly=quote(self._name),
                )
                self._builder.refuse((*self._path, key), cause)

    def _with_cables(self, wires: list[Wire], cables: list[Cable]) -> list[Wire]:
        """The wires with their conductors. A cable after a `+` takes a neutral or a new place."""
        first, *others = cables
        strung = _with_cable(wires, first)
        free_neutrals = [wire for wire in wires if wire.role == "neutral" and not wire.conductor]
        for cable in others:
            if cable.messenger:
                strung += self._at_assumed_place(cable, _mirrored_spacer_cable(wires, cable))
            elif free_neutrals:
                neutral = free_neutrals.pop(0)
                index = strung.index(_changed(neutral, conductor=first.conductor))
                strung[index] = _changed(neutral, conductor=cable.conductor)
            else:
                strung += self._at_assumed_place(cable, _extra_wires(strung, first, cable))
        return strung

    def _at_assumed_place(self, cable: Cable, wires: list[Wire]) -> list[Wire]:
        """Tells the user where a cable's wires were put, and returns them."""
        depth_m = round(wires[0].below_top_m, 2)
        cause = Message("network.wire_place_assumed", name=quote(cable.conductor), depth=depth_m)
        self._builder.note(self._route.id, cause)
        return wires

    def _position(self, wire: Wire, assembly: Assembly) -> WirePosition:
        insulator = wire.insulator or assembly.insulator
        strain_insulator = wire.strain_insulator or assembly.strain_insulator or insulator
        return WirePosition(
            wire,
            self._builder.conductors.row(wire.conductor),
            self._builder.insulators.row(insulator),
            self._builder.insulators.row(strain_insulator),
        )

    def _hang_from_messengers(self, positions: list[WirePosition], hang_all: bool) -> None:
        """Links each phase of a spacer cable with its nearest messenger, within `positions`."""
        messengers = _indices_with_role(positions, "messenger")
        if not messengers:
            return
        for index in _indices_with_role(positions, "phase"):
            phase = positions[index]
            distances_m = [dist(positions[other].place_m, phase.place_m) for other in messengers]
            nearest = messengers[distances_m.index(min(distances_m))]
            messenger = positions[nearest]
            if hang_all or self._hangs_from(phase, messenger):
                carried = sorted((*messenger.carried, (phase.conductor, phase.wire.bundle)))
                positions[nearest] = replace(messenger, carried=tuple(carried))
                positions[index] = replace(phase, carrier=nearest)

    def _hangs_from(self, phase: WirePosition, messenger: WirePosition) -> bool:
        is_near = dist(messenger.place_m, phase.place_m) <= _SPACER_REACH_M
        is_under = phase.wire.below_top_m > messenger.wire.below_top_m
        is_covered = self._builder.conductors.items[phase.conductor].covering != "bare"
        return bool(is_near and is_under and is_covered)

    def _note_own_stringing(self, positions: list[WirePosition]) -> None:
        if any(position.carried and position.wire.stringing for position in positions):
            cause = Message("network.messenger_has_own_stringing", assembly=quote(self._name))
            self._builder.note(self._route.id, cause)


def highest_phase_m(wires: Sequence[Wire]) -> float:
    """The depth below the top of the highest phase or, with no phases, of the highest wire."""
    phases = [wire for wire in wires if wire.role == "phase"]
    return min(wire.below_top_m for wire in phases or wires)


def _side_by_side(wire: Wire, count: int) -> list[Wire]:
    """So many copies of a wire in a row, centred on its place."""
    copies = []
    for index in range(count):
        shift_m = _WIRE_SPACING_M * (index - (count - 1) / 2)
        copies.append(_changed(wire, offset_m=wire.offset_m + shift_m))
    return copies


def _in_place_of_phases(wires: list[Wire], spacer_wires: Sequence[Wire]) -> list[Wire]:
    """The wires with a spacer's in place of the phases. Its top goes where the top phase was."""
    drop_m = highest_phase_m(wires) - min(wire.below_top_m for wire in spacer_wires)
    lowered = [_changed(wire, below_top_m=wire.below_top_m + drop_m) for wire in spacer_wires]
    return lowered + [wire for wire in wires if wire.role != "phase"]


def _with_cable(wires: list[Wire], cable: Cable) -> list[Wire]:
    """The wires with a cable's conductors, less the phases that a spacer cable leaves empty."""
    strung = []
    phases_seen = 0
    for wire in wires:
        if wire.role == "phase":
            phases_seen += 1
            if cable.phases and phases_seen > cable.phases:
                continue
        if cable.messenger and wire.role == "messenger":
            strung.append(_changed(wire, conductor=cable.messenger))
        else:
            strung.append(_changed(wire, conductor=wire.conductor or cable.conductor))
    return strung


def _mirrored_spacer_cable(wires: list[Wire], cable: Cable) -> list[Wire]:
    """The wires of a second spacer cable, on the other side of the pole from the first."""
    spacer_wires = [wire for wire in wires if wire.role in ("phase", "messenger")]
    return [_changed(wire, offset_m=-wire.offset_m) for wire in _with_cable(spacer_wires, cable)]


def _extra_wires(strung: list[Wire], first: Cable, cable: Cable) -> list[Wire]:
    """The wires of a cable that has no place: neutrals under the rest, or shield wires on top."""
    depths_m = [wire.below_top_m for wire in strung]
    if first.messenger:
        # A spacer cable sags far more than a bare wire, and would lie on one hung under it.
        wire = Wire(role="shield", below_top_m=0, conductor=cable.conductor)
        depth_m = min(depths_m) - _ABOVE_MESSENGER_M
        step_m = -_WIRE_SPACING_M
    else:
        wire = Wire(role="neutral", below_top_m=0, conductor=cable.conductor)
        depth_m = max(depths_m) + _BELOW_PHASES_M
        step_m = _WIRE_SPACING_M
    count = conductor_count(cable.conductor) or 1
    return [_changed(wire, below_top_m=depth_m + index * step_m) for index in range(count)]


def _indices_with_role(positions: list[WirePosition], role: str) -> list[int]:
    return [index for index, position in enumerate(positions) if position.wire.role == role]


def _sorted_by_identity(positions: list[WirePosition]) -> tuple[WirePosition, ...]:
    """The positions in order, with each `carrier` following its messenger to its new index."""
    order = sorted(range(len(positions)), key=lambda index: positions[index].identity)
    result = []
    for index in order:
        position = positions[index]
        if position.carrier != NO_ROW:
            position = replace(position, carrier=order.index(position.carrier))
        result.append(position)
    return tuple(result)


def _changed(wire: Wire, **fields: object) -> Wire:
    return wire.model_copy(update=fields)
