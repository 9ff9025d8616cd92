"""The spans and the turns of a run, from the ways in which tables give them."""

from itertools import accumulate, pairwise, zip_longest

from checker.common.problems import CauseError, quote
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.fields import say
from checker.readers.tables.notation import side_of, signed
from checker.readers.tables.routes.runs import Run, absorb, name_of

_CHAINAGE_SLACK_M = 1.0
_CHAINAGE_SLACK = 0.02


def settle_spans(run: Run, has_coordinates: bool, remarks: Remarks) -> None:
    """Leave each span in `span_m` of the stop that it starts from."""
    first, last = run.stops[0], run.stops[-1]
    for record, scope, key in (
        *((end, "table", key) for end in (first, last) for key in ("span_m", "span_behind_m")),
        (last, "stop", "span_m"),
    ):
        if record.value(scope, key) == 0:
            del record[scope][key]
    opens, closes = ("span_m" in end["table"] for end in (first, last))
    if opens and closes:
        remarks.refuse(last["table"].place("span_m"), say("geometry.which_span"))
    elif closes:
        remarks.note(last["table"].place("span_m"), say("geometry.behind"))
    for start, end in pairwise(run.stops):
        _give_span(start, (end if closes else start)["table"], "span_m", remarks)
        _give_span(start, end["table"], "span_behind_m", remarks)
    if has_coordinates:
        return
    if any("span_m" in record["stop"] for record in run.stops):
        _compare_with_chainage(run, remarks)
    elif all("chainage_m" in record["table"] for record in run.stops):
        remarks.note(first["table"].place("chainage_m"), say("geometry.from_chainage"))
        for start, end in pairwise(run.stops):
            length_m = abs(end["table"]["chainage_m"] - start["table"]["chainage_m"])
            start["stop"].put("span_m", round(length_m, 6), end["table"].origin("chainage_m"))
    ahead = first.table.filled & {"stop.span_m", "table.span_m"}
    _settle_azimuths(run, closes or (not ahead and "span_behind_m" in last["table"]), remarks)


def move_up(rows: list[Node], key: str) -> None:
    """Give each row the value of the next: what was said of a span's end goes to its start."""
    for row, following in zip_longest(rows, rows[1:]):
        row.pop(key, None)
        if following and key in following:
            row.take(key, following)


def _give_span(start: Record, aids: Node, key: str, remarks: Remarks) -> None:
    if key in aids:
        absorb(start["stop"], Node(lambda _: aids.place(key), {"span_m": aids[key]}), remarks)


def _compare_with_chainage(run: Run, remarks: Remarks) -> None:
    chainages = [record["table"].get("chainage_m") for record in run.stops]
    spans = [record["stop"].get("span_m") for record in run.stops[:-1]]
    # Some tables add each row's span ahead to its running total.
    if not (odd := _odd_spans(chainages, spans)) or not _odd_spans([0.0, *chainages], spans):
        return
    start, end = run.stops[odd[0]], run.stops[odd[0] + 1]
    chained_m = round(abs(end["table"]["chainage_m"] - start["table"]["chainage_m"]), 2)
    words = say(
        "geometry.other_chainage", chained=chained_m, span=spans[odd[0]], a=start.name, b=end.name
    )
    # A column that never agrees is something else, and a branch may open with its trunk's figure.
    if len(odd) == len(spans) or (odd == [0] and chainages[0]):
        remarks.caution(end["table"].place("chainage_m"), words + say("geometry.spans_kept"))
    else:
        remarks.refuse(end["table"].place("chainage_m"), words)


def _odd_spans(chainages: list[float | None], spans: list[float | None]) -> list[int]:
    """Those that are neither the step between two chainages nor a new count's first."""
    return [
        index
        for index, ((start, end), span) in enumerate(zip(pairwise(chainages), spans, strict=False))
        if start is not None and end is not None and span
        if min(abs(abs(end - start) - span), abs(end - span), end or span)
        > _CHAINAGE_SLACK_M + _CHAINAGE_SLACK * span
    ]


def _settle_azimuths(run: Run, spans_arrive: bool, remarks: Remarks) -> None:
    """Leave each azimuth in the row that its span starts from. 0 is north, or an export's none."""
    rows = [record["route"] for record in run.stops]
    first, last = (row.get("azimuth_deg") for row in (rows[0], rows[-1]))
    if first is None:
        arrive = last is not None or spans_arrive
    else:
        arrive = spans_arrive and last is not None and (last != 0 or first == 0)
    if arrive and (given := [row for row in rows if "azimuth_deg" in row]):
        remarks.note(given[-1].place("azimuth_deg"), say("geometry.azimuth_behind"))
        move_up(rows, "azimuth_deg")


def settle_sides(run: Run, remarks: Remarks) -> None:
    for record in run.stops:
        side, angle = record.value("table", "side"), record.value("stop", "deflection_deg")
        if isinstance(side, str) and isinstance(angle, float) and angle:
            try:
                if (sign := side_of(side)) is None:
                    raise CauseError(say("geometry.no_side", side=side))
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
        name, arrival = quote(shared.name), self._arrivals[name_of(shared)]
        if shared is run.stops[0] and arrival is not None and _deflection(shared):
            azimuth = (arrival + _deflection(shared)) % 360
            words = say("geometry.branch_angle", name=name, azimuth=azimuth)
            self._remarks.note(shared["stop"].place("deflection_deg"), words)
            run.route["azimuth_deg"] = azimuth
            del shared["stop"]["deflection_deg"]
            return azimuth
        place, route = shared["structure"].place("id"), quote(run.route["id"])
        self._remarks.caution(place, say("geometry.no_heading", route=route, name=name))
        if not run.declared:  # else as in YAML, from which such a workbook may have come
            run.route["direction_unknown"] = True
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
