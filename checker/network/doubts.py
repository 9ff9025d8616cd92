"""Lists a design's doubts, each as a piece of unread input that the user is asked about."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Literal, NamedTuple

from checker.common.document import Document, KeyPath
from checker.common.language import Text, join_texts, verbatim
from checker.common.messages import Message
from checker.common.problems import join_names, quote
from checker.common.unread import Unread
from checker.design.doubts import NOT_GIVEN, ON_NO_ROUTE, QUESTION_DOUBTS, is_of_lines_left_out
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
    "foundation": Message("doubts.of_foundation"),
    "soil": Message("doubts.of_soil"),
    "ground": Message("doubts.of_ground"),
    "function": Message("doubts.of_function"),
    "angle": Message("doubts.of_angle"),
    "height": Message("doubts.of_height"),
    "stringing": Message("doubts.of_stringing"),
}
"""What a doubt can be about, in words."""

_IN_A_FIELD = ".doubts."
_FIELD_OWNERS = {"structure": "structures", "stop": "routes.stops", "route": "routes"}
_OUR_OWN_TEXTS = (NOT_GIVEN, ON_NO_ROUTE)
"""These quote nothing of the file, and each has a sentence of its own."""
_MOST_NAMED = 12
_MOST_ROUTES_NAMED = 6
_MOST_NAMED_AMONG_MANY = 3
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
    ends: tuple[str, str] | None = None
    """A route's first and last structures."""

    @property
    def field(self) -> str:
        """What the verdicts that depend on it lack, such as `structures.doubts.pole`."""
        return f"{_FIELD_OWNERS[self.owner]}{_IN_A_FIELD}{self.about}"

    @property
    def label(self) -> str:
        """Its element as a reader can find it. A route may have an id that we made up."""
        if self.ends is None:
            return self.element
        return f"{self.element}/{self.ends[0]}..{self.ends[1]}"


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
            path = ("routes", row, "doubts", about)
            ends = route.stops[0].structure, route.stops[-1].structure
            doubts.append(Doubt("route", row, about, text, route.id, path, ends))
        for number, stop in enumerate(route.stops):
            for about, text in _filled(stop.doubts):
                stop_path = ("routes", row, "stops", number, "doubts", about)
                doubts.append(Doubt("stop", stop_row, about, text, stop.structure, stop_path))
            stop_row += 1
    return doubts


def is_doubt_field(field: str) -> bool:
    """Whether a field that a verdict lacks is a doubt, and not a value left out of the design."""
    return _IN_A_FIELD in field


def subject_of_field(field: str) -> str:
    """What the field of a doubt is about, such as `pole`."""
    return field.partition(_IN_A_FIELD)[2]


def is_withheld_for(missing: Iterable[str]) -> bool:
    """Whether a verdict that lacks these fields was worked from a stand-in or an unknown load."""
    subjects = map(subject_of_field, filter(is_doubt_field, missing))
    return not QUESTION_DOUBTS.issuperset(subjects)


def field_title(field: str) -> Message:
    """What the field of a doubt is called."""
    return Message("doubts.missing_title", what=SUBJECT_NAMES[subject_of_field(field)])


def fields_in_words(fields: Sequence[str]) -> Text | str:
    """A list of missing fields by their keys. A doubt goes by its title, as nobody types it."""
    if not any(map(is_doubt_field, fields)):
        return ", ".join(fields)
    return join_texts(
        [field_title(one) if is_doubt_field(one) else verbatim(one) for one in fields]
    )


def unread_name(text: str) -> Message:
    """What is shown in place of the name of a stand-in."""
    if text == NOT_GIVEN:
        return Message("doubts.name_not_given")
    return Message("doubts.name_unread", text=quote(text))


def listed_briefly(names: list[str], most: int = _MOST_NAMED) -> str:
    """The first few of the distinct names, and how many more there are."""
    return join_names(list(dict.fromkeys(names)), most)


def as_unread(doubts: list[Doubt], document: Document) -> list[Unread]:
    """One entry for each text. Where those would be many, the texts of a subject share one."""
    by_subject: dict[str, dict[str, list[Doubt]]] = {}
    for doubt in doubts:
        by_subject.setdefault(doubt.about, {}).setdefault(doubt.text, []).append(doubt)
    shared = _subjects_to_share(by_subject)
    unread = []
    for about, by_text in by_subject.items():
        for text in _OUR_OWN_TEXTS:
            if text in by_text:
                unread.append(_entry([by_text.pop(text)], document))
        if about in shared and by_text:
            commonest_first = sorted(by_text.values(), key=len, reverse=True)
            unread.append(_entry(commonest_first, document))
        else:
            unread += [_entry([alike], document) for alike in by_text.values()]
    return unread


def _subjects_to_share(by_subject: dict[str, dict[str, list[Doubt]]]) -> set[str]:
    """The subjects with the most texts, as many as it takes to leave few entries."""
    counts = Counter({about: len(by_text) for about, by_text in by_subject.items()})
    entries = counts.total()
    shared = set()
    for about, count in counts.most_common():
        if entries > _MOST_NAMED:
            shared.add(about)
            entries -= count - 1
    return shared


def _entry(by_text: list[list[Doubt]], document: Document) -> Unread:
    """The entry of some doubts about one thing, which come in a list for each text."""
    first = by_text[0][0]
    name = first.text
    if first.text == NOT_GIVEN and first.about in _SECTIONS:
        name = first.about
    if len(by_text) > 1 and first.about != "spans":
        words = _of_many_texts(by_text, document)
    else:
        words = _of_one_text(list(chain.from_iterable(by_text)))
    texts = frozenset(alike[0].text for alike in by_text)
    return Unread("value", name, document.locate(first.path), words, about=first.about, texts=texts)


def _of_one_text(doubts: list[Doubt]) -> Message:
    first = doubts[0]
    most = _MOST_ROUTES_NAMED if first.ends else _MOST_NAMED
    elements = listed_briefly([doubt.label for doubt in doubts], most)
    what = SUBJECT_NAMES[first.about]
    if first.about == "spans":
        words = Message("doubts.spans_inferred", routes=elements)
        return words + Message("map.remedy_confirm_spans")
    if first.text == NOT_GIVEN and first.about in _SECTIONS:
        words = Message("doubts.not_given", what=what, elements=elements)
        section = _SECTIONS[first.about]
        return words + Message("doubts.remedy_give_default", section=section, key=first.about)
    if first.text == ON_NO_ROUTE and first.about == "wires":
        return Message("doubts.on_no_route", elements=elements)
    if first.about == "wires" and is_of_lines_left_out(first.text):
        words = Message("defaults.boundary_poles", text=quote(first.text), elements=elements)
        return words + Message("defaults.remedy_boundary_poles")
    if first.about == "wires":
        return Message("doubts.wires_not_read", texts=quote(first.text), elements=elements)
    return Message("doubts.not_understood", texts=quote(first.text), what=what, elements=elements)


def _of_many_texts(by_text: list[list[Doubt]], document: Document) -> Message:
    """Each of the first texts with its elements and its cell, and the count of them all."""
    mentions: list[Text] = []
    for alike in by_text[:_MOST_NAMED]:
        elements = listed_briefly([doubt.label for doubt in alike], _MOST_NAMED_AMONG_MANY)
        mention = Message("doubts.text_at", text=quote(alike[0].text), elements=elements)
        cell = document.locate(alike[0].path).cell
        if cell:
            mention += Message("doubts.in_cell", cell=cell)
        mentions.append(mention)
    if len(by_text) > _MOST_NAMED:
        mentions.append(Message("doubts.more_texts", n=len(by_text) - _MOST_NAMED))
    what = SUBJECT_NAMES[by_text[0][0].about]
    texts = join_texts(mentions)
    return Message("doubts.many_not_understood", n=len(by_text), what=what, texts=texts)


def _filled(doubts: object) -> list[tuple[str, str]]:
    if doubts is None:
        return []
    return [(about, text) for about, text in vars(doubts).items() if text is not None]
