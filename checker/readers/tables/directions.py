"""Which way a run goes, from the ways in which tables give its turns."""

from itertools import accumulate, pairwise

from checker.common.language import Text
from checker.common.problems import CauseError, quote
from checker.readers.remarks import Remarks
from checker.readers.tables.cautions import caution
from checker.readers.tables.notation import side_of, signed
from checker.readers.tables.runs import Run, name_of
from checker.readers.tables.table import Record

_AZIMUTH_BEHIND = Text(
    "el azimut de cada fila se leyó como el del vano que llega al apoyo",
    "each row's azimuth was read as that of the span that arrives at the structure",
)
_UNDIRECTED = Text(
    "la ruta {route} comparte el apoyo {name} con otra y nada dice hacia dónde va: dé su «Azimut"
    " inicial» en la hoja Rutas",
    "route {route} shares structure {name} with another and nothing says which way it goes: give"
    " its «First azimuth» in the sheet of routes",
)
_NO_SIDE = Text("{side} no es derecha ni izquierda", "{side} is neither right nor left")
_NO_HEADING = Text(
    "la ruta {route} comparte el apoyo {name} con otra y nada dice hacia dónde va: dé coordenadas,"
    " o su azimut en una columna «Azimut»",
    "route {route} shares structure {name} with another and nothing says which way it goes: give"
    " coordinates, or its azimuth in an «Azimuth» column",
)
_BRANCH_ANGLE = Text(
    "ángulo del ramal medido desde el vano que llega a {name}: azimut {azimuth:.2f}°",
    "branch angle measured from the span that arrives at {name}: azimuth {azimuth:.2f}°",
)


def settle_azimuths(run: Run, spans_arrive: bool, remarks: Remarks) -> None:
    """Leave each azimuth in the row that its span starts from. 0 is north, or an export's none."""
    rows = [record["route"] for record in run.stops]
    first, last = (row.get("azimuth_deg") for row in (rows[0], rows[-1]))
    if first is None:
        arrive = last is not None or spans_arrive
    else:
        arrive = spans_arrive and last is not None and (last != 0 or first == 0)
    if arrive and (given := [row for row in rows if "azimuth_deg" in row]):
        remarks.note(given[-1].place("azimuth_deg"), _AZIMUTH_BEHIND)
        for row, following in pairwise(rows):
            row.pop("azimuth_deg", None)
            if "azimuth_deg" in following:
                row.take("azimuth_deg", following)
        rows[-1].pop("azimuth_deg", None)


def settle_sides(run: Run, remarks: Remarks) -> None:
    for record in run.stops:
        side, angle = record.value("table", "side"), record.value("stop", "deflection_deg")
        if isinstance(side, str) and isinstance(angle, float) and angle:
            try:
                if (sign := side_of(side)) is None:
                    raise CauseError.of(_NO_SIDE.format(side=quote(side)))
                record["stop"]["deflection_deg"] = signed(angle, sign, side)
            except CauseError as error:
                remarks.refuse(record["table"].place("side"), error.cause)


class Compass:
    """Which way each span goes, for routes with no coordinates that meet at a structure."""

    def __init__(self, first_azimuth_deg: float, remarks: Remarks) -> None:
        self._first_deg, self._remarks = first_azimuth_deg, remarks
        self._spans: dict[tuple[str, str], float] = {}
        self._arrivals: dict[str, float | None] = {}

    def follow(self, run: Run) -> list[float]:
        """The azimuth of each span. A route that needs its first azimuth gets it."""
        _turns_from_azimuths(run)
        if not run.declared:
            _straight_where_blank(run)
        names = [name_of(record) for record in run.stops]
        turns = list(accumulate((_deflection(record) for record in run.stops[1:-1]), initial=0.0))
        start = run.route.get("azimuth_deg")
        if not isinstance(start, float):
            start = self._start(run, names, turns)
            if start is not None and not run.declared:
                run.route["azimuth_deg"] = start % 360
        azimuths = [((self._first_deg if start is None else start) + turn) % 360 for turn in turns]
        self._arrivals.setdefault(names[0], None)
        for (behind, ahead), azimuth in zip(pairwise(names), azimuths, strict=False):
            self._spans.setdefault((behind, ahead), azimuth)
            self._spans.setdefault((ahead, behind), azimuth + 180)
            self._arrivals.setdefault(ahead, azimuth)
        return azimuths

    def _start(self, run: Run, names: list[str], turns: list[float]) -> float | None:
        for span, turn in zip(pairwise(names), turns, strict=False):
            if span in self._spans:
                return self._spans[span] - turn
        shared = next((r for r in run.stops if name_of(r) in self._arrivals), None)
        if shared is None:
            return None
        name, arrival = quote(shared["structure"]["id"]), self._arrivals[name_of(shared)]
        if shared is run.stops[0] and arrival is not None and _deflection(shared):
            azimuth = (arrival + _deflection(shared)) % 360
            words = _BRANCH_ANGLE.format(name=name, azimuth=azimuth)
            self._remarks.note(shared["stop"].place("deflection_deg"), words)
            run.route["azimuth_deg"] = azimuth
            del shared["stop"]["deflection_deg"]
            return azimuth
        place, route = shared["structure"].place("id"), quote(run.route["id"])
        if run.declared:  # as in YAML, from which such a workbook may have come
            caution(self._remarks, place, _UNDIRECTED.format(route=route, name=name))
        else:
            self._remarks.refuse(place, _NO_HEADING.format(route=route, name=name))
        return None


def _turns_from_azimuths(run: Run) -> None:
    """A column of azimuths gives the route's first one, and the turns that no column states."""
    first = run.stops[0]["route"]
    if "azimuth_deg" in first and "azimuth_deg" not in run.route:
        run.route.take("azimuth_deg", first)
    before = run.route.get("azimuth_deg")
    for record in run.stops[1:-1]:
        after = record.value("route", "azimuth_deg")
        is_stated = "deflection_deg" in record["stop"]
        if isinstance(before, float) and isinstance(after, float) and not is_stated:
            turn = (after - before + 180) % 360 - 180
            record["stop"].put("deflection_deg", turn, record["route"].origin("azimuth_deg"))
        if isinstance(after, float):
            before = after
        elif isinstance(before, float):
            before += _deflection(record)


def _straight_where_blank(run: Run) -> None:
    """A table that gives a route's angles leaves the cell empty where the line goes straight on."""
    inner = [record["stop"] for record in run.stops[1:-1]]
    if any("deflection_deg" in stop for stop in inner):
        for stop in inner:
            if stop.get("function") != "angle":
                stop.setdefault("deflection_deg", 0.0)


def _deflection(record: Record) -> float:
    angle = record.value("stop", "deflection_deg")
    return angle if isinstance(angle, float) else 0.0
