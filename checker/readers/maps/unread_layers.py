"""Reports what a map holds that was not read, so that the design cannot pass without it.

Every layer ends as one of four things: read, known to be harmless, ignored by the user, or unread.
"""

import json
import re
from collections import Counter
from dataclasses import replace
from itertools import compress

from checker.common.language import Language, in_each_language
from checker.common.messages import Message
from checker.common.problems import Place, join_names, quote
from checker.common.unread import Unread
from checker.readers.files.shapes import Shape, vertices_of
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.layers import LOOSE_POINTS, THE_REST, USES, LayerChoice
from checker.readers.maps.loose_text import Source, said_in
from checker.readers.maps.settings import SNAP, MapSettings
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.tracing import TracedRoutes
from checker.readers.maps.vocabulary import kind_named, stated_in
from checker.readers.remarks import Note, NoteKind, Remarks
from checker.readers.tables.columns.unread_cells import questions_in_prose

_THINGS = {
    "points": Message("map.thing_points"),
    "lines": Message("map.thing_lines"),
    "labels": Message("map.thing_labels"),
    "areas": Message("map.thing_areas"),
    "curves": Message("map.thing_curves"),
    "placeless": Message("map.thing_placeless"),
    "groups": Message("map.thing_groups"),
    "links": Message("map.thing_links"),
    "files": Message("map.thing_files"),
    "scenery": Message("map.thing_scenery"),
    "buried": Message("map.thing_buried"),
}
_MOST_LOOSE_POINTS_APART = 30
_BESIDE_A_POLE_M = 20.0
_SPAN_LENGTH = re.compile(r"[a-z]{0,4} ?[=:]? ?[\d.,]+ ?m?(?:ts?)?\.?", re.IGNORECASE)
_PLAIN_KEY = re.compile(r"[^\W\d][\w ./-]*")


def report_unread_layers(
    file: str, choices: list[LayerChoice], settings: MapSettings, remarks: Remarks
) -> None:
    """Records what each layer was taken for, and what was left unread on it.

    Run it after the labels that found their structure have been taken off their layers.
    """
    for choice in choices:
        name = choice.layer.name
        left = _left_unread(choice)
        is_harmless = choice.kind == "harmless" and not choice.use
        outcome = "harmless"
        if left and not is_harmless:
            ignored = choice.is_users or settings.ignores(THE_REST)
            outcome = "ignore" if ignored else "unread"
            words = _what_was_left(choice, left) + _remedy(choice, left)
            may_bear = _may_bear_on_verdicts(choice, left)
            unread = Unread("layer", name, Place(file), words, may_bear, ignored)
            suggested = tuple((name, use) for use in _likely_uses(choice, left))
            remarks.unread.append(replace(unread, sample=_sample(choice), suggested=suggested))
        if len(choices) > 1 or left:
            remarks.layers[name] = choice.use or outcome
    if len(choices) > 1:
        _note_layers_read(file, choices, remarks)


def report_loose_points(
    file: str, traced: TracedRoutes, settings: MapSettings, remarks: Remarks
) -> None:
    """Records as unread each structure that no line reaches. Very many share one record."""
    points = traced.loose
    if not points:
        return
    ignored = settings.ignores(LOOSE_POINTS)
    suggested: tuple[tuple[str, str], ...] = ((LOOSE_POINTS, "ignore"),)
    if traced.joining_snap_m:
        suggested = ((SNAP, str(traced.joining_snap_m)), *suggested)
    groups = [[point] for point in points]
    if ignored or len(points) > _MOST_LOOSE_POINTS_APART:
        groups = [points]
    for group in groups:
        names = join_names([point.label for point in group])
        place = Place(file)
        words = Message("map.loose_points", count=len(group), names=names)
        if len(group) == 1:
            place = group[0].place
            words = Message("map.loose_point", name=quote(names))
        elif not ignored:
            names = f"{group[0].label} … (+{len(group) - 1})"
        words += Message("map.remedy_loose_points", key=LOOSE_POINTS)
        unread = Unread("layer", names, place, words, ignored=ignored, sample=group[0].label)
        remarks.unread.append(replace(unread, suggested=suggested))
    remarks.layers[LOOSE_POINTS] = "ignore" if ignored else "unread"


def doubt_poles_under_unread_layers(
    choices: list[LayerChoice], structures: list[Shape], plane: Plane, settings: MapSettings
) -> None:
    """Keeps a pole from being judged without the wires that an unread layer gives it."""
    if settings.ignores(THE_REST):
        return
    spots = vertices_of(structures)
    for choice in choices:
        is_unread = not (choice.is_users or choice.reads_lines)
        if is_unread and choice.lines and choice.kind in ("", "routes", "other_wires"):
            for structure in compress(structures, plane.are_on(spots, vertices_of(choice.lines))):
                structure.doubts[choice.layer.name] = "wires"


def notes_of_unread_layers(
    file: str,
    choices: list[LayerChoice],
    structures: list[Shape],
    plane: Plane,
    settings: MapSettings,
) -> list[Note]:
    """The name of each unread layer that may give guys or the like, beside the poles near it."""
    if settings.ignores(THE_REST):
        return []
    notes = []
    for choice in choices:
        name = choice.layer.name
        if choice.use or choice.kind == "harmless" or not questions_in_prose(name):
            continue
        if _may_bear_on_verdicts(choice, _left_unread(choice)):
            shapes = [*choice.layer.shapes, *choice.layer.labels]
            beside = _names_of_poles_beside(shapes, structures, plane)
            notes.append(Note(name, Place(file), NoteKind.OF_AN_UNREAD_PART, beside))
    return notes


def _names_of_poles_beside(
    shapes: list[Shape], structures: list[Shape], plane: Plane
) -> tuple[str, ...]:
    """The structure that is nearest to each vertex, if it is near enough to be its own."""
    vertices = vertices_of(shapes)
    names: dict[str, None] = {}
    nearest = plane.nearest(vertices, vertices_of(structures))
    for vertex, number in zip(vertices, nearest, strict=True):
        structure = structures[number]
        if plane.distance_m(Shape("", [vertex], structure.place), structure) <= _BESIDE_A_POLE_M:
            names[structure.name] = None
    return tuple(names)


def _note_layers_read(file: str, choices: list[LayerChoice], remarks: Remarks) -> None:
    read = [choice for choice in choices if choice.is_read]

    def listed(language: Language) -> str:
        return join_names([f"{quote(one.layer.name)} → {USES[one.use](language)}" for one in read])

    if read:
        remarks.note(Place(file), Message("map.layers_read", layers=in_each_language(listed)))


def _left_unread(choice: LayerChoice) -> Counter[str]:
    """How many things of each kind were not read from a layer."""
    left: Counter[str] = Counter()
    if not choice.is_read:
        left["points"] = len(choice.points)
    if not choice.reads_lines:
        left["buried" if choice.kind == "buried" else "lines"] = len(choice.lines)
    # A text that only gives a span's length says nothing that the drawing does not.
    left["labels"] = sum(not _SPAN_LENGTH.fullmatch(label.name) for label in choice.layer.labels)
    left.update(choice.layer.others.elements())
    return +left  # The plus drops the counts that are zero.


def _may_bear_on_verdicts(choice: LayerChoice, left: Counter[str]) -> bool:
    """Whether what was left could be part of the line, as anything could that is not scenery."""
    if choice.kind == "background":
        return False
    if choice.kind and not choice.is_read and left.keys() != {"labels"}:
        return True
    if left.keys() - {"areas", "labels", "scenery"}:
        return True
    return any(_speaks_of_the_line(label.name) for label in choice.layer.labels)


def _speaks_of_the_line(words: str) -> bool:
    if stated_in(words) or kind_named(words) in (
        "buried",
        "withheld",
        "guys",
        "equipment",
        "other_wires",
    ):
        return True
    return any(said_in(words, Source.DESCRIPTION, is_point).doubts for is_point in (True, False))


def _sample(choice: LayerChoice) -> str:
    """The name or the first attribute of one thing on a layer."""
    if choice.is_read:  # What is left of it is named in the unread layer's own words.
        return ""
    for shape in choice.layer.shapes[:1]:
        if shape.name:
            return " ".join(shape.name.split())
        for key, value in shape.written_attributes():
            if cell_text(value):
                return f"{key}: {cell_text(value)}"
    return ""


def _likely_uses(choice: LayerChoice, left: Counter[str]) -> list[str]:
    """The uses that would settle a layer, the likeliest first."""
    if choice.is_read:
        return [_accepting_use(choice)]
    if choice.kind == "guys":
        return ["guys", "ignore"]
    if choice.kind in ("buried", "withheld", "background", "other_wires"):
        return ["ignore"]
    if "lines" in left:
        return ["routes", "ignore"]
    if "points" in left:
        return ["structures", "equipment", "ignore"]
    return ["ignore"]


def _accepting_use(choice: LayerChoice) -> str:
    """To name a layer's use is to accept what that use leaves of it."""
    if choice.reads_lines and not choice.is_on_poles:
        return "routes"
    return choice.use or "ignore"


def _what_was_left(choice: LayerChoice, left: Counter[str]) -> Message:
    """The count of each kind of thing, and a quotation of the first text or placeless record."""
    labels = sorted(choice.layer.labels, key=lambda label: not _speaks_of_the_line(label.name))
    examples = {"labels": [label.name for label in labels], "placeless": choice.layer.placeless}

    def listed(language: Language) -> str:
        things = []
        for kind, count in left.items():
            quoted = [quote(" ".join(text.split())) for text in examples.get(kind, [])[:1]]
            things.append(f"{_THINGS[kind](language)} ({': '.join([str(count), *quoted])})")
        return ", ".join(things)

    name = quote(choice.layer.name)
    return Message("map.layer_unread", name=name, things=in_each_language(listed))


def _remedy(choice: LayerChoice, left: Counter[str]) -> Message:
    """What the user can write in the defaults to settle the layer."""
    key = choice.layer.name
    if not _PLAIN_KEY.fullmatch(key):
        key = json.dumps(key, ensure_ascii=False)
    if choice.kind == "other_wires" and "lines" in left:
        return Message("map.remedy_give_wires", key=key)
    if choice.kind == "guys" and not choice.use:
        return Message("map.remedy_confirm_guys", key=key)
    could_be_read = bool(left.keys() & {"points", "lines"}) and choice.kind not in (
        "buried",
        "withheld",
    )
    if could_be_read and not choice.is_read:
        return Message("map.remedy_name_use", key=key)
    use = USES[_accepting_use(choice)]
    if "buried" in left:
        return Message("map.remedy_leave_buried", key=key, use=use)
    return Message("map.remedy_redraw", key=key, use=use)
