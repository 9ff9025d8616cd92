"""Fills in what a route leaves to its assemblies: its voltage, and the function of each stop.

An operator's code for an assembly implies both. Where the design states something else, the user
gets a note. This is the first step of `build_network`, and it adds no table.
"""

from collections import Counter

from checker.catalog.assembly_codes import NamedAssembly
from checker.common.messages import Message
from checker.common.problems import quote
from checker.design.routes import Route, Stop
from checker.network.assemblies import usual_spacer_assembly
from checker.network.builder import NetworkBuilder

_SAME_VOLTAGE_RATIO = 1.25  # 11.4, 13.2 and 13.8 kV share their assemblies.
_LOW_VOLTAGE_MAX_KV = 1
_DEAD_ENDS = {"anchor", "terminal"}
_FUNCTION_NAMES = {
    "tangent": Message("network.function_tangent"),
    "angle": Message("network.function_angle"),
    "anchor": Message("network.function_anchor"),
    "terminal": Message("network.function_terminal"),
}


def complete_routes(builder: NetworkBuilder) -> None:
    """Replaces the builder's design by one whose routes state what their assemblies imply."""
    completer = _RouteCompleter(builder)
    routes = tuple(completer.complete(route) for route in builder.design.routes)
    builder.design = builder.design.model_copy(update={"routes": routes})


class _RouteCompleter:
    """Completes the routes of one design, and looks up each assembly only once."""

    def __init__(self, builder: NetworkBuilder) -> None:
        self._builder = builder
        self._assemblies: dict[tuple[str, float | None], NamedAssembly] = {}
        self._stops_by_structure: Counter[str] = Counter()
        for route in builder.design.routes:
            self._stops_by_structure.update(stop.structure for stop in route.stops)

    def complete(self, route: Route) -> Route:
        route = self._with_spacer_assembly(route)
        written_names = _assembly_names(route)
        if route.voltage_kv is None:
            route = route.model_copy(update={"voltage_kv": self._highest_kv(written_names)})
        for written in written_names:
            self._note_other_voltage(route, self._assembly(written, route.voltage_kv))
        stops = tuple(self._complete_stop(route, index) for index in range(len(route.stops)))
        return route.model_copy(update={"stops": stops})

    def _with_spacer_assembly(self, route: Route) -> Route:
        """A route of spacer cable that names no assembly gets the usual one."""
        if route.assembly is not None or not route.conductor:
            return route
        cable = self._builder.catalog.cables(route.conductor)[0]
        if not cable.messenger:
            return route
        return route.model_copy(update={"assembly": usual_spacer_assembly(cable.class_kv)})

    def _highest_kv(self, written_names: list[str]) -> float | None:
        voltages_kv = []
        for written in written_names:
            voltage_kv = self._assembly(written, None).assembly.voltage_kv
            if voltage_kv:
                voltages_kv.append(voltage_kv)
        return max(voltages_kv, default=None)

    def _note_other_voltage(self, route: Route, named: NamedAssembly) -> None:
        assembly_kv = named.assembly.voltage_kv
        route_kv = route.voltage_kv or 0
        if assembly_kv and not _is_same_voltage(assembly_kv, route_kv):
            cause = Message(
                "network.assembly_for_other_voltage",
                assembly=quote(named.name),
                meant=assembly_kv,
                taken=route_kv,
            )
            self._builder.note(route.id, cause)

    def _complete_stop(self, route: Route, index: int) -> Stop:
        stop = route.stops[index]
        written = stop.assembly or route.assembly
        if not written:
            return stop
        named = self._assembly(written, route.voltage_kv)
        meant = named.assembly.function
        if not meant:
            return stop
        if index in (0, len(route.stops) - 1):
            function = self._function_at_end(stop, named, meant)
        else:
            function = self._function_along(stop, named, meant)
        return stop.model_copy(update={"assembly": named.name, "function": function})

    def _function_at_end(self, stop: Stop, named: NamedAssembly, meant: str) -> str:
        """A route's end is a terminal, whatever function its assembly is meant for."""
        # Another route may carry the line on from here, and an unreviewed neighbour may too.
        is_only_stop = self._stops_by_structure[stop.structure] == 1
        line_ends = is_only_stop and self._builder.structure(stop.structure).review
        if line_ends and "terminal" not in _functions_served(named, meant):
            cause = Message(
                "network.assembly_not_for_route_end",
                assembly=quote(named.name),
                meant=_FUNCTION_NAMES[meant],
            )
            self._builder.note(stop.structure, cause)
        return "terminal"

    def _function_along(self, stop: Stop, named: NamedAssembly, meant: str) -> str:
        """The function that the assembly is meant for, unless it serves the stop's own too."""
        if stop.function is None:
            return meant
        if stop.function in _functions_served(named, meant):
            return stop.function
        cause = Message(
            "network.assembly_for_other_function",
            assembly=quote(named.name),
            meant=_FUNCTION_NAMES[meant],
            stated=_FUNCTION_NAMES[stop.function],
        )
        self._builder.note(stop.structure, cause)
        return meant

    def _assembly(self, written: str, voltage_kv: float | None) -> NamedAssembly:
        key = (written, voltage_kv)
        if key not in self._assemblies:
            name = self._builder.catalog.assembly_on(written, voltage_kv)
            self._assemblies[key] = NamedAssembly(name, self._builder.assemblies.item(name))
        return self._assemblies[key]


def _assembly_names(route: Route) -> list[str]:
    """The assemblies of a route's stops as they are written, each once."""
    names = dict.fromkeys(stop.assembly or route.assembly for stop in route.stops)
    return [name for name in names if name]


def _is_same_voltage(assembly_kv: float, route_kv: float) -> bool:
    if max(assembly_kv, route_kv) <= _LOW_VOLTAGE_MAX_KV:
        return True
    return assembly_kv / _SAME_VOLTAGE_RATIO <= route_kv <= assembly_kv * _SAME_VOLTAGE_RATIO


def _functions_served(named: NamedAssembly, meant: str) -> set[str]:
    """An assembly that dead-ends its wires serves both as an anchor and as a terminal."""
    served: set[str] = {meant, *named.assembly.other_functions}
    if served & _DEAD_ENDS:
        served |= _DEAD_ENDS
    return served
