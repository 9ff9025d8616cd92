"""Gives a run its spans and its turns, from the several ways in which tables state them.

The design wants each span on the stop that it leaves, and each deflection with a sign. A table may
instead give the span that arrives, a chainage, a side in a column apart, or an azimuth. Where there
are no coordinates, `Compass` also works out which way a branch leaves its trunk.
"""

from itertools import accumulate, pairwise, zip_longest

from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.fields import ANGLE_FIELDS
from checker.readers.tables.notation import side_of, with_sign
from checker.readers.tables.routes.merging import merge_values, structure_key
from checker.readers.tables.routes.runs import Run

_CHAINAGE_TOLERANCE_M = 1.0
_CHAINAGE_TOLERANCE = 0.02  # as a share of the span, on top of that


def move_up(rows: list[Node], key: str) -> None:
    """Give each row the value of the next, which moves it from a span's end to its start."""
    for row, following in zip_longest(rows, rows[1:]):
        row.pop(key, None)
        if following and key in following:
            row.take(key, following)


def states_a_length(record: Record) -> bool:
    """Whether a row gives a span, ahead or behind, or a chainage."""
    lengths = [record.shorthand.get(key) for key in ("span_m", "span_behind_m", "chainage_m")]
    return bool(record.stop.get("span_m") or any(lengths))


def place_spans(run: Run, has_coordinates: bool, remarks: Remarks) -> None:
    """Leave each span's length, and its azimuth, in the row of the stop that it starts from."""
    first = run.stops[0]
    last = run.stops[-1]
    _drop_zero_spans(first, last)
    # A plain «Vano» is the span ahead if the last row is blank, and the one behind if the first is.
    spans_arrive = "span_m" in last.shorthand
    if spans_arrive and "span_m" in first.shorthand:
        remarks.refuse(last.shorthand.place("span_m"), Message("geometry.span_ahead_or_behind"))
    elif spans_arrive:
        remarks.note(last.shorthand.place("span_m"), Message("geometry.spans_read_as_arriving"))
    elif not has_coordinates and _has_plain_spans_only_within(run):
        remarks.refuse(first.shorthand.place("span_m"), Message("geometry.span_blank_at_both_ends"))
    for start, end in pairwise(run.stops):
        _give_span(start, end if spans_arrive else start, "span_m", remarks)
        _give_span(start, end, "span_behind_m", remarks)
    if has_coordinates:
        return
    _use_chainages(run, remarks)
    has_spans_ahead = first.table.filled & {"stop.span_m", "table.span_m"}
    has_only_spans_behind = "span_behind_m" in last.shorthand and not has_spans_ahead
    _place_azimuths(run, spans_arrive or has_only_spans_behind, remarks)


def _has_plain_spans_only_within(run: Run) -> bool:
    """With both ends blank, one span is lacking, and nothing tells which way the others go."""
    rows = [index for index, record in enumerate(run.stops) if "span_m" in record.shorthand]
    has_its_first_span = "span_m" in run.stops[0].stop or "span_behind_m" in run.stops[1].shorthand
    return bool(rows) and rows[0] > 0 and not has_its_first_span


def _drop_zero_spans(first: Record, last: Record) -> None:
    """Exports write a zero for the span that the end of a route does not have."""
    for end in (first, last):
        for key in ("span_m", "span_behind_m"):
            if end.shorthand.get(key) == 0:
                del end.shorthand[key]
    if last.stop.get("span_m") == 0:
        del last.stop["span_m"]


def _give_span(start: Record, source: Record, key: str, remarks: Remarks) -> None:
    """Make a length in the shorthand of `source` the span ahead of `start`."""
    shorthand = source.shorthand
    if key in shorthand:
        span = Node(lambda path: shorthand.place(key), {"span_m": shorthand[key]})
        merge_values(start.stop, span, remarks)


def _use_chainages(run: Run, remarks: Remarks) -> None:
    """Check the spans against the chainages or, if there are no spans, work them out of those."""
    if any("span_m" in record.stop for record in run.stops):
        _compare_with_chainages(run, remarks)
    elif all("chainage_m" in record.shorthand for record in run.stops):
        place = run.stops[0].shorthand.place("chainage_m")
        remarks.note(place, Message("geometry.spans_from_chainages"))
        for start, end in pairwise(run.stops):
            length_m = round(_chained_length_m(start, end), 6)
            start.stop.put("span_m", length_m, end.shorthand.origin("chainage_m"))


def _chained_length_m(start: Record, end: Record) -> float:
    return float(abs(end.shorthand["chainage_m"] - start.shorthand["chainage_m"]))


def _compare_with_chainages(run: Run, remarks: Remarks) -> None:
    chainages_m = [record.shorthand.get("chainage_m") for record in run.stops]
    spans_m = [record.stop.get("span_m") for record in run.stops[:-1]]
    disagreeing = _disagreeing_spans(chainages_m, spans_m)
    # Some tables add each row's span ahead to its running total, which shifts it by one row.
    if not disagreeing or not _disagreeing_spans([0.0, *chainages_m], spans_m):
        return
    index = disagreeing[0]
    start, end = run.stops[index : index + 2]
    place = end.shorthand.place("chainage_m")
    disagreement = Message(
        "geometry.chainage_disagrees",
        chained=round(_chained_length_m(start, end), 2),
        span=spans_m[index],
        start=quote(start.name),
        end=quote(end.name),
    )
    # A column that never agrees is something else, and a branch may open with its trunk's figure.
    if len(disagreeing) == len(spans_m) or (disagreeing == [0] and chainages_m[0]):
        remarks.warn(place, Message("geometry.chainage_ignored", disagreement=disagreement))
    else:
        remarks.refuse(place, disagreement)


def _disagreeing_spans(chainages_m: list[float | None], spans_m: list[float | None]) -> list[int]:
    """The indices of the spans that their chainages do not account for."""
    disagreeing = []
    for index, span_m in enumerate(spans_m):
        start_m, end_m = chainages_m[index : index + 2]
        if start_m is None or end_m is None or not span_m:
            continue
        as_a_step_m = abs(abs(end_m - start_m) - span_m)
        # The count may also start again, at the start of this span or just before its end.
        as_a_new_count_m = min(abs(end_m - span_m), end_m or span_m)
        if (
            min(as_a_step_m, as_a_new_count_m)
            > _CHAINAGE_TOLERANCE_M + _CHAINAGE_TOLERANCE * span_m
        ):
            disagreeing.append(index)
    return disagreeing


def _place_azimuths(run: Run, spans_arrive: bool, remarks: Remarks) -> None:
    rows = [record.route for record in run.stops]
    given = [row for row in rows if "azimuth_deg" in row]
    if given and _azimuths_arrive(rows, spans_arrive):
        remarks.note(given[-1].place("azimuth_deg"), Message("geometry.azimuths_read_as_arriving"))
        move_up(rows, "azimuth_deg")


def _azimuths_arrive(rows: list[Node], spans_arrive: bool) -> bool:
    """Whether each row's azimuth is that of the span that arrives at its structure."""
    first_deg = rows[0].get("azimuth_deg")
    last_deg = rows[-1].get("azimuth_deg")
    if first_deg is None:
        return last_deg is not None or spans_arrive
    if last_deg is None or not spans_arrive:
        return False
    # A 0 may be north, or an export's way to say that the last stop has no span ahead.
    return bool(last_deg != 0 or first_deg == 0)


def apply_sides(run: Run, remarks: Remarks) -> None:
    """Give each deflection the sign of the side that a column apart gives for it."""
    for record in run.stops:
        side = record.shorthand.get("side")
        angle_deg = _deflection_deg(record)
        if isinstance(side, str) and angle_deg:
            try:
                record.stop["deflection_deg"] = with_sign(angle_deg, _sign_of(side), side)
            except CauseError as error:
                remarks.refuse(record.shorthand.place("side"), error.cause)


def _sign_of(side: str) -> int:
    sign = side_of(side)
    if sign is None:
        raise CauseError(Message("geometry.not_a_side", side=quote(side)))
    return sign


def has_no_angles(run: Run) -> bool:
    """Whether nothing tells where a run turns. A blank means straight only in a filled column."""
    inner = run.stops[1:-1]
    if not inner or any("deflection_deg" in record.stop for record in inner):
        return False
    return not ANGLE_FIELDS & inner[0].table.filled


class Compass:
    """Works out which way each span goes, for routes with no coordinates that share structures.

    It is given the runs in order, and orients each by those that came before it.
    """

    def __init__(self, default_azimuth_deg: float, remarks: Remarks) -> None:
        self._default_azimuth_deg = default_azimuth_deg
        self._remarks = remarks
        self._azimuth_by_span: dict[tuple[str, str], float] = {}
        self._arrival_by_structure: dict[str, float | None] = {}
        """The azimuth of the first span to reach each structure. It is None at a first stop."""

    def follow(self, run: Run) -> list[float]:
        """The azimuth of each span of a run. A run whose first one can be deduced is given it."""
        _turns_from_azimuths(run)
        if not run.declared:
            _straight_where_blank(run)
        names = [structure_key(record) for record in run.stops]
        turned_deg = list(accumulate(map(_deflection_deg, run.stops[1:-1]), initial=0.0))
        start_deg = self._first_azimuth_deg(run, names, turned_deg)
        azimuths_deg = [(start_deg + turn_deg) % 360 for turn_deg in turned_deg]
        self._remember(names, azimuths_deg)
        return azimuths_deg

    def _first_azimuth_deg(self, run: Run, names: list[str], turned_deg: list[float]) -> float:
        stated_deg = run.route.get("azimuth_deg")
        if isinstance(stated_deg, float):
            return stated_deg
        deduced_deg = self._from_a_shared_span(names, turned_deg)
        if deduced_deg is None:
            deduced_deg = self._from_a_shared_structure(run)
        if deduced_deg is None:
            return self._default_azimuth_deg
        if not run.declared:
            run.route["azimuth_deg"] = deduced_deg % 360
        return deduced_deg

    def _from_a_shared_span(self, names: list[str], turned_deg: list[float]) -> float | None:
        for span, turn_deg in zip(pairwise(names), turned_deg, strict=False):
            if span in self._azimuth_by_span:
                return self._azimuth_by_span[span] - turn_deg
        return None

    def _from_a_shared_structure(self, run: Run) -> float | None:
        """A branch's angle at the pole that it leaves is measured from the span that arrives."""
        shared = [each for each in run.stops if structure_key(each) in self._arrival_by_structure]
        if not shared:
            return None
        record = shared[0]
        name = quote(record.name)
        arrival_deg = self._arrival_by_structure[structure_key(record)]
        if record is not run.stops[0] or arrival_deg is None or not _deflection_deg(record):
            route = quote(run.route["id"])
            warning = Message("geometry.branch_direction_unknown", route=route, name=name)
            self._remarks.warn(record.structure.place("id"), warning)
            if not run.declared:  # else it is as in YAML, from which such a workbook may have come
                run.route["direction_unknown"] = True
            return None
        azimuth_deg = (arrival_deg + _deflection_deg(record)) % 360
        note = Message("geometry.branch_angle_from_arrival", name=name, azimuth=azimuth_deg)
        self._remarks.note(record.stop.place("deflection_deg"), note)
        run.route["azimuth_deg"] = azimuth_deg
        del record.stop["deflection_deg"]
        return azimuth_deg

    def _remember(self, names: list[str], azimuths_deg: list[float]) -> None:
        self._arrival_by_structure.setdefault(names[0], None)
        for (start, end), azimuth_deg in zip(pairwise(names), azimuths_deg, strict=False):
            self._azimuth_by_span.setdefault((start, end), azimuth_deg)
            self._azimuth_by_span.setdefault((end, start), azimuth_deg + 180)
            self._arrival_by_structure.setdefault(end, azimuth_deg)


def _turns_from_azimuths(run: Run) -> None:
    """A column of azimuths gives the route's first one, and the turns that no column states."""
    first_row = run.stops[0].route
    if "azimuth_deg" in first_row and "azimuth_deg" not in run.route:
        run.route.take("azimuth_deg", first_row)
    behind_deg = run.route.get("azimuth_deg")
    for record in run.stops[1:-1]:
        ahead_deg = record.route.get("azimuth_deg")
        if isinstance(ahead_deg, float):
            if isinstance(behind_deg, float) and "deflection_deg" not in record.stop:
                turn_deg = (ahead_deg - behind_deg + 180) % 360 - 180
                record.stop.put("deflection_deg", turn_deg, record.route.origin("azimuth_deg"))
            behind_deg = ahead_deg
        elif isinstance(behind_deg, float):
            behind_deg += _deflection_deg(record)


def _straight_where_blank(run: Run) -> None:
    """A table that gives a route's angles leaves the cell empty where the line goes straight on."""
    inner = [record.stop for record in run.stops[1:-1]]
    if any("deflection_deg" in stop for stop in inner):
        for stop in inner:
            if stop.get("function") != "angle":
                stop.setdefault("deflection_deg", 0.0)


def _deflection_deg(record: Record) -> float:
    angle_deg = record.stop.get("deflection_deg")
    return angle_deg if isinstance(angle_deg, float) else 0.0
