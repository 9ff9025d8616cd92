"""Lists a design's doubts, each as a piece of unread input that the user is asked about."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from checker.common.document import Document, KeyPath
from checker.common.messages import Message
from checker.common.problems import quote
from checker.common.unread import Unread
from checker.design.doubts import NOT_GIVEN
from checker.design.model import Design

SUBJECT_NAMES = {
    "pole": Message("doubts.of_pole"),
    "equipment": Message("doubts.of_equipment"),
    "guys": Message("doubts.of_guys"),
    "guy_cable": Message("doubts.of_guy_cable"),
    "wires": Message("doubts.of_wires"),
    "assembly": Message("doubts.of_assembly"),
    "splice": Message("doubts.of_splice"),
    "conductor": Message("doubts.of_conductor"),
    "voltage_kv": Message("doubts.of_voltage"),
    "spans": Message("doubts.of_spans"),
}
"""What a doubt can be about, in words."""

_MOST_NAMED = 12
_SECTIONS = {"pole": "structure", "conductor": "route", "assembly": "route"}
"""The section of the defaults that gives each value which a map may lack."""


class Doubt(NamedTuple):
    """One doubt of a design."""

    owner: Literal["structure", "stop", "route"]
    row: int
    """The owner's row in the network's table of that name."""
    about: str
    """A key of SUBJECT_NAMES."""
    text: str
    element: str
    """The id of the structure, or of the route."""
    path: KeyPath


def doubts_in(design: Design) -> list[Doubt]:
    """Every doubt of a design: those of its structures, and then of its routes and their stops."""
    doubts = []
    for row, structure in enumerate(design.structures):
        for about, text in _filled(structure.doubts):
            path = ("structures", row, "doubts", about)
            doubts.append(Doubt("structure", row, about, text, structure.id, path))
    stop_row = 0
    for row, route in enumerate(design.routes):
        for about, text in _filled(route.doubts):
            doubts.append(
                Doubt("route", row, about, text, route.id, ("routes", row, "doubts", about))
            )
        for number, stop in enumerate(route.stops):
            for about, text in _filled(stop.doubts):
                stop_path = ("routes", row, "stops", number, "doubts", about)
                doubts.append(Doubt("stop", stop_row, about, text, stop.structure, stop_path))
            stop_row += 1
    return doubts


def as_unread(doubts: list[Doubt], document: Document) -> list[Unread]:
    """One entry for each text. Where a subject has very many texts, they share one entry."""
    by_subject: dict[str, dict[str, list[Doubt]]] = {}
    for doubt in doubts:
        by_subject.setdefault(doubt.about, {}).setdefault(doubt.text, []).append(doubt)
    unread = []
    for about, by_text in by_subject.items():
        if NOT_GIVEN in by_text:
            unread.append(_entry(by_text.pop(NOT_GIVEN), document))
        groups = list(by_text.values())
        if len(groups) > _MOST_NAMED:
            groups = [[doubt for doubt in doubts if doubt.about == about and doubt.text in by_text]]
        unread += [_entry(group, document) for group in groups]
    return unread


def _entry(doubts: list[Doubt], document: Document) -> Unread:
    first = doubts[0]
    elements = _listed([doubt.element for doubt in doubts])
    texts = _listed([quote(doubt.text) for doubt in doubts])
    if first.about == "spans":
        words = Message("doubts.spans_inferred", routes=elements)
        words += Message("map.remedy_confirm_spans")
    elif first.text == NOT_GIVEN and first.about in _SECTIONS:
        words = Message("doubts.not_given", what=SUBJECT_NAMES[first.about], elements=elements)
        words += Message(
            "doubts.remedy_give_default", section=_SECTIONS[first.about], key=first.about
        )
        return Unread("value", first.about, document.locate(first.path), words)
    elif first.about == "wires":
        words = Message("doubts.wires_not_read", texts=texts, elements=elements)
    else:
        what = SUBJECT_NAMES[first.about]
        words = Message("doubts.not_understood", texts=texts, what=what, elements=elements)
    return Unread("value", first.text, document.locate(first.path), words)


def _filled(doubts: object) -> Iterator[tuple[str, str]]:
    if doubts is not None:
        for about, text in vars(doubts).items():
            if text is not None:
                yield about, text


def _listed(names: list[str]) -> str:
    distinct = list(dict.fromkeys(names))
    listed = ", ".join(distinct[:_MOST_NAMED])
    if len(distinct) > _MOST_NAMED:
        return f"{listed} … (+{len(distinct) - _MOST_NAMED})"
    return listed
