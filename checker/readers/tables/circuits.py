"""From runs to routes. A route has one conductor and one voltage, and is cut where they change."""

from itertools import pairwise

from checker.common.language import Text
from checker.common.problems import quote
from checker.readers.remarks import Remarks
from checker.readers.tables.geometry import move_to_span_ahead
from checker.readers.tables.runs import Run, absorb, same
from checker.readers.tables.table import Record
from checker.readers.traced import Node

_NOT_OF_A_SPAN = ("id", "azimuth_deg")
_OF_THE_SPAN_AHEAD = ("span_m", "tensions_dan", "profile", "crossings", "splice", "reported")
_ONE_STOP = Text(
    "la ruta {route} solo tiene este apoyo; un ramal empieza con una fila del apoyo del que sale",
    "route {route} has only this structure; a branch starts with a row for the pole that it leaves",
)
_NOT_HELD = Text(
    "{key} pasa de {before} a {after} en un apoyo que no es de anclaje; si son lo mismo,"
    " escríbalos igual",
    "{key} goes from {before} to {after} at a structure that is not an anchor; if they are the"
    " same, write them alike",
)
_AT_THE_END = Text(
    "{key} pasa de {before} a {after} en el último apoyo, que no tiene vano adelante",
    "{key} goes from {before} to {after} at the last structure, which has no span ahead",
)
_CUT = Text(
    "{key} pasa de {before} a {after}: la ruta sigue desde aquí como {route}",
    "{key} goes from {before} to {after}: from here the route goes on as {route}",
)


def routes_of(run: Run, azimuths: list[float] | None, remarks: Remarks) -> list[Node]:
    """`azimuths` are those of the spans, where no coordinates give them."""
    if len(run.stops) == 1:
        place = run.stops[0]["structure"].place("id")
        remarks.refuse(place, _ONE_STOP.format(route=quote(run.route["id"])))
    rows = [record["route"].without(_NOT_OF_A_SPAN) for record in run.stops]
    move_to_span_ahead(rows, rows[0].keys() | rows[-1].keys())
    routes, starts = [run.route.without()], [0]
    settings = Node(run.route.home)
    for index, row in enumerate(rows):
        changed = next((k for k in row if k in settings and not same(k, settings[k], row[k])), None)
        if changed is not None:
            before, after = (_shown(node[changed]) for node in (settings, row))
            change = {"key": changed, "before": before, "after": after}
            if index == len(rows) - 1:
                remarks.refuse(row.place(changed), _AT_THE_END.format(**change))
            elif run.stops[index].value("stop", "function") in ("tangent", "angle"):
                remarks.refuse(row.place(changed), _NOT_HELD.format(**change))
            else:
                absorb(routes[-1], settings, remarks)
                name = f"{run.route['id']}.{len(routes) + 1}"
                remarks.note(row.place(changed), _CUT.format(route=quote(name), **change))
                routes.append(run.route.without([*row, "azimuth_deg"]))
                routes[-1]["id"] = name
                if azimuths is not None:
                    routes[-1]["azimuth_deg"] = azimuths[index]
                starts.append(index)
            settings = settings.without(row)
        settings.fill(row)
    absorb(routes[-1], settings, remarks)
    for route, (start, end) in zip(routes, pairwise([*starts, len(rows) - 1]), strict=True):
        route["stops"] = stops = [_stop(record) for record in run.stops[start : end + 1]]
        if start > 0:
            stops[0] = stops[0].without(("function", "deflection_deg"))
            # The designer's wind and weight spans here cover both routes, and so fit neither.
            if reported := stops[0].branch("reported"):
                stops[0]["reported"] = reported.without(("wind_span_m", "weight_span_m"))
        if end < len(rows) - 1:
            stops[-1] = stops[-1].without(("function", "deflection_deg", *_OF_THE_SPAN_AHEAD))
    return routes


def _stop(record: Record) -> Node:
    stop = record["stop"].without()
    stop.put("structure", record["structure"]["id"], record["structure"].origin("id"))
    return stop


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(map(_shown, value.values()))
    return quote(f"{value:g}" if isinstance(value, float) else value)
