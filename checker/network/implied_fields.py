"""What a route leaves to its assemblies: each stop's function, and the voltage."""

from collections import Counter
from collections.abc import Callable
from functools import cache, partial

from checker.common.messages import Message
from checker.common.problems import quote
from checker.design.materials import Assembly
from checker.design.routes import Route, Stop
from checker.network.builder import NetworkBuilder

_Finder = Callable[[str, float | None], tuple[str, Assembly]]

_SAME_VOLTAGE = 1.25  # 11.4, 13.2 and 13.8 kV share their assemblies
_FUNCTIONS = {
    "tangent": Message("network.function_tangent"),
    "angle": Message("network.function_angle"),
    "anchor": Message("network.function_anchor"),
    "terminal": Message("network.function_terminal"),
}
_DEAD_ENDS = {"anchor", "terminal"}


def complete_routes(draft: NetworkBuilder) -> None:
    visits = Counter(stop.structure for route in draft.design.routes for stop in route.stops)
    find = cache(partial(_assembly, draft))
    routes = tuple(_completed(draft, route, visits, find) for route in draft.design.routes)
    draft.design = draft.design.model_copy(update={"routes": routes})


def _completed(draft: NetworkBuilder, route: Route, visits: Counter[str], find: _Finder) -> Route:
    if route.assembly is None and route.conductor:
        cable = draft.catalog.cables(route.conductor)[0]
        if cable.messenger:
            route = route.model_copy(update={"assembly": spacer_assembly(cable.class_kv)})
    written = dict.fromkeys(filter(None, (stop.assembly or route.assembly for stop in route.stops)))
    if route.voltage_kv is None:
        voltages_kv = (find(name, None)[1].voltage_kv for name in written)
        voltage_kv = max(filter(None, voltages_kv), default=None)
        route = route.model_copy(update={"voltage_kv": voltage_kv})
    assemblies = {name: find(name, route.voltage_kv) for name in written}
    for name, assembly in assemblies.values():
        meant_kv, taken_kv = assembly.voltage_kv, route.voltage_kv or 0
        if (
            meant_kv
            and max(meant_kv, taken_kv) > 1
            and not meant_kv / _SAME_VOLTAGE <= taken_kv <= meant_kv * _SAME_VOLTAGE
        ):
            cause = Message(
                "network.assembly_for_other_voltage",
                assembly=quote(name),
                meant=meant_kv,
                taken=taken_kv,
            )
            draft.note(route.id, cause)
    stops = list(route.stops)
    for place, stop in enumerate(stops):
        if not (written_name := stop.assembly or route.assembly):
            continue
        name, assembly = assemblies[written_name]
        if assembly.function:
            at_end = place in (0, len(stops) - 1)
            alone = visits[stop.structure] == 1
            function = _function(draft, stop, name, assembly, at_end, alone)
            stops[place] = stop.model_copy(update={"assembly": name, "function": function})
    return route.model_copy(update={"stops": tuple(stops)})


def spacer_assembly(class_kv: float) -> str:
    return "compact-34.5" if class_kv > 15 else "compact"


def _assembly(
    draft: NetworkBuilder, written: str, voltage_kv: float | None
) -> tuple[str, Assembly]:
    name = draft.catalog.assembly_on(written, voltage_kv)
    return name, draft.assemblies.items[draft.assemblies.row(name)]


def _function(
    draft: NetworkBuilder, stop: Stop, name: str, assembly: Assembly, at_end: bool, alone: bool
) -> str | None:
    """The assembly's, unless the route ends here or the stop states another that it serves."""
    meant = assembly.function or ""
    served: set[str] = {meant, *assembly.other_functions}
    if served & _DEAD_ENDS:
        served |= _DEAD_ENDS
    if at_end:
        reviewed = draft.design.structures[draft.structure_rows[stop.structure]].review
        if "terminal" not in served and reviewed and alone:
            cause = Message(
                "network.assembly_not_for_route_end", assembly=quote(name), meant=_FUNCTIONS[meant]
            )
            draft.note(stop.structure, cause)
        return "terminal"
    if stop.function is None or stop.function in served:
        return stop.function or meant
    words = {"meant": _FUNCTIONS[meant], "stated": _FUNCTIONS[stop.function]}
    draft.note(
        stop.structure,
        Message("network.assembly_for_other_function", assembly=quote(name), **words),
    )
    return meant
