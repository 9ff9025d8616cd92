"""The spans of a run, from the ways in which tables give them."""

from collections.abc import Iterable
from itertools import pairwise

from checker.common.language import Text
from checker.common.problems import quote
from checker.readers.remarks import Remarks
from checker.readers.tables.cautions import caution
from checker.readers.tables.directions import settle_azimuths
from checker.readers.tables.runs import Run, absorb
from checker.readers.tables.table import Record
from checker.readers.traced import Node

_OF_A_SPAN = ("ruling_span_m", "sag_m", "tension_dan", "catenary_m")
_CHAINAGE_SLACK_M = 1.0
_CHAINAGE_SLACK = 0.02
_WHICH_SPAN = Text(
    "el primer y el último apoyo de la ruta tienen vano, y no se sabe si es el de adelante o el de"
    " atrás: deje uno en blanco",
    "the route's first and last structures both have a span, which may be the one ahead or the"
    " one behind: leave one blank",
)
_BEHIND = Text(
    "el vano de cada fila se leyó como el que llega al apoyo",
    "each row's span was read as the one that arrives at the structure",
)
_FROM_CHAINAGE = Text("vanos calculados de las abscisas", "spans worked out from the chainages")
_OTHER_CHAINAGE = Text(
    "las abscisas dan {chained:g} m entre {start} y {end}, y el vano dice {span:g} m",
    "the chainages give {chained:g} m between {start} and {end}, and the span says {span:g} m",
)
_SPANS_KEPT = Text("; se usaron los vanos", "; the spans were used")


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
        remarks.refuse(last["table"].place("span_m"), _WHICH_SPAN)
    elif closes:
        remarks.note(last["table"].place("span_m"), _BEHIND)
    for start, end in pairwise(run.stops):
        _give_span(start, (end if closes else start)["table"], "span_m", remarks)
        _give_span(start, end["table"], "span_behind_m", remarks)
    if not has_coordinates and not any("span_m" in record["stop"] for record in run.stops):
        _spans_from_chainage(run, remarks)
    elif not has_coordinates:
        _compare_with_chainage(run, remarks)
    if not has_coordinates:
        ahead = any(name in first.table.filled for name in ("stop.span_m", "table.span_m"))
        arrive = closes or (not ahead and "span_behind_m" in last["table"])
        settle_azimuths(run, arrive, remarks)
    if not run.declared and any("reported" in record["stop"] for record in run.stops):
        _settle_results(run)


def _settle_results(run: Run) -> None:
    rows = []
    for record in run.stops:
        record["stop"].setdefault("reported", {})
        rows.append(record["stop"].branch("reported") or Node(record["stop"].origin("reported")))
    move_to_span_ahead(rows, _OF_A_SPAN)
    for record, row in zip(run.stops, rows, strict=True):
        record["stop"]["reported"] = row or None


def move_to_span_ahead(rows: list[Node], keys: Iterable[str]) -> None:
    """What the first row leaves out and the last one gives is said of the span that arrives."""
    for key in list(keys):
        for end in (rows[0], rows[-1]):
            # Exports put a zero where there is no span. A telecom cable's 0 kV is in every row.
            if end.get(key) == 0 and any(row.get(key) for row in rows):
                del end[key]
        if key in rows[-1] and key not in rows[0]:
            for row, following in pairwise(rows):
                row.pop(key, None)
                if key in following:
                    row.take(key, following)
            del rows[-1][key]


def _give_span(start: Record, aids: Node, key: str, remarks: Remarks) -> None:
    if key in aids:
        span = Node(aids.home)
        span.put("span_m", aids[key], aids.origin(key))
        absorb(start["stop"], span, remarks)


def _spans_from_chainage(run: Run, remarks: Remarks) -> None:
    if all("chainage_m" in record["table"] for record in run.stops):
        remarks.note(run.stops[0]["table"].place("chainage_m"), _FROM_CHAINAGE)
        for start, end in pairwise(run.stops):
            length_m = abs(end["table"]["chainage_m"] - start["table"]["chainage_m"])
            start["stop"].put("span_m", round(length_m, 6), end["table"].origin("chainage_m"))


def _compare_with_chainage(run: Run, remarks: Remarks) -> None:
    chainages = [record["table"].get("chainage_m") for record in run.stops]
    spans = [record["stop"].get("span_m") for record in run.stops[:-1]]
    # Some tables add each row's span ahead to its running total.
    if not (odd := _odd_spans(chainages, spans)) or not _odd_spans([0.0, *chainages], spans):
        return
    start, end = run.stops[odd[0]], run.stops[odd[0] + 1]
    words = _OTHER_CHAINAGE.format(
        chained=round(abs(end["table"]["chainage_m"] - start["table"]["chainage_m"]), 2),
        span=spans[odd[0]],
        start=quote(start["structure"]["id"]),
        end=quote(end["structure"]["id"]),
    )
    # A column that never agrees is something else, and a branch may open with its trunk's figure.
    if len(odd) == len(spans) or (odd == [0] and chainages[0]):
        caution(remarks, end["table"].place("chainage_m"), words + _SPANS_KEPT)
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
