"""An account of every layer: read, known to be harmless, ignored by the user, or unread."""

import json
import re
from collections import Counter
from collections.abc import Mapping

from checker.common.language import LANGUAGES, Text
from checker.common.messages import Message
from checker.common.problems import Place, quote
from checker.common.unread import Unread
from checker.readers.files.shapes import Shape
from checker.readers.maps.layers import LOOSE_POINTS, THE_REST, USES, LayerChoice, is_ignored
from checker.readers.maps.vocabulary import fields_meant, kind_named, stated_in
from checker.readers.remarks import Remarks, join_names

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
}
_SPAN_LENGTH = re.compile(r"[a-z]{0,4} ?[=:]? ?[\d.,]+ ?m?(?:ts?)?\.?", re.IGNORECASE)
_PLAIN_KEY = re.compile(r"[^\W\d][\w ./-]*")


def report_unread_layers(
    file: str, choices: list[LayerChoice], told: Mapping[str, object], remarks: Remarks
) -> None:
    """To be run once the labels that found their structure have left their layers."""
    for choice in choices:
        name, left = choice.layer.name, _left_of(choice)
        is_harmless = choice.kind == "harmless" and not choice.use
        ignored = choice.is_users or is_ignored(told, THE_REST)
        if left and not is_harmless:
            unread = Unread(
                "layer", name, Place(file), _words(choice, left), _bears(choice, left), ignored
            )
            remarks.unread.append(unread)
        if len(choices) > 1 or left:
            unused = "harmless" if is_harmless or not left else "ignore" if ignored else "unread"
            remarks.layers[name] = choice.use or unused
    if len(choices) > 1 and (read := [choice for choice in choices if choice.is_read]):
        names = (
            join_names([f"{quote(c.layer.name)} → {USES[c.use](n)}" for c in read])
            for n in LANGUAGES
        )
        remarks.note(Place(file), Message("map.read", layers=Text(*names)))


def report_loose_points(
    file: str, points: list[Shape], told: Mapping[str, object], remarks: Remarks
) -> None:
    if points:
        names = join_names([point.name or str(point.place.cell or point.place) for point in points])
        ignored = is_ignored(told, LOOSE_POINTS)
        words = Message("map.loose", names=names, key=LOOSE_POINTS)
        remarks.unread.append(Unread("layer", names, Place(file), words, ignored=ignored))
        remarks.layers[LOOSE_POINTS] = "ignore" if ignored else "unread"


def report_other_wires(lines: list[Shape], remarks: Remarks) -> None:
    """The defaults describe one network, and cannot also be those of a line called «Red BT»."""
    bare = {
        line.name: line
        for line in lines
        if not any("route.conductor" in fields_meant(key) for key in line.data)
    }
    others = [name for name in bare if kind_named(name) == "other_wires"]
    for name in others if len(others) < len({line.name for line in lines}) else ():
        words = Message("map.other_wires", name=quote(name))
        remarks.unread.append(Unread("layer", name, bare[name].place, words))


def _left_of(choice: LayerChoice) -> Counter[str]:
    labels = [label for label in choice.layer.labels if not _SPAN_LENGTH.fullmatch(label.name)]
    left = Counter[str](
        points=0 if choice.is_read else len(choice.points),
        lines=0 if choice.reads_lines else len(choice.lines),
        labels=len(labels),
    )
    left.update(choice.layer.others.elements())
    return +left


def _bears(choice: LayerChoice, left: Counter[str]) -> bool:
    """Whatever is not known to be scenery may be part of the line."""
    if choice.kind == "background":
        return False
    if choice.kind and not choice.is_read and left.keys() != {"labels"}:
        return True
    said = (label.name for label in choice.layer.labels)
    return bool(left.keys() - {"areas", "labels"}) or any(
        stated_in(words) or kind_named(words) in ("withheld", "guys", "equipment", "other_wires")
        for words in said
    )


def _words(choice: LayerChoice, left: Counter[str]) -> Message:
    name = choice.layer.name
    key = name if _PLAIN_KEY.fullmatch(name) else json.dumps(name, ensure_ascii=False)
    if choice.kind == "other_wires" and "lines" in left:
        remedy = Message("map.say_wires", key=key)
    elif choice.kind == "guys" and not choice.use:
        remedy = Message("map.say_guys", key=key)
    elif choice.is_read or choice.kind == "withheld" or not left.keys() & {"points", "lines"}:
        # Naming a layer's use accepts what that leaves of it.
        use = "routes" if choice.reads_lines and not choice.is_on_poles else choice.use or "ignore"
        remedy = Message("map.add_it", key=key, use=USES[use])
    else:
        remedy = Message("map.say_what", key=key)
    things = (
        ", ".join(f"{_THINGS[k](n)} ({count})" for k, count in left.items()) for n in LANGUAGES
    )
    return Message("map.unread", name=quote(name), things=Text(*things)) + remedy
