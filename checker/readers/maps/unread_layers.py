"""An account of every layer: read, known to be harmless, ignored by the user, or unread."""

import json
import re
from collections import Counter
from collections.abc import Mapping

from checker.common.language import LANGUAGES, Text
from checker.common.problems import Place, quote
from checker.common.unread import Unread
from checker.readers.files.shapes import Shape
from checker.readers.maps.layers import LOOSE_POINTS, THE_REST, USES, LayerChoice, is_ignored
from checker.readers.maps.vocabulary import fields_meant, kind_named, stated_in
from checker.readers.remarks import Remarks, join_names

_THINGS = {
    "points": Text("puntos", "points"),
    "lines": Text("líneas", "lines"),
    "labels": Text("textos", "texts"),
    "areas": Text("polígonos", "polygons"),
    "curves": Text("curvas u otras figuras", "curves or other figures"),
    "placeless": Text("registros sin posición", "records with no position"),
    "groups": Text("bloques que agrupan un dibujo", "blocks that group a drawing"),
    "links": Text("vínculos a otros archivos o consultas", "links to other files or queries"),
    "files": Text("archivos adjuntos", "attached files"),
}
_UNREAD = Text("de la capa {name} no se leyó: {things}. ", "of layer {name}, not read: {things}. ")
_SAY_WHAT = Text(
    "Diga en --defaults «layers: {{{key}: apoyos}}», o bien líneas, equipos o ignorar",
    "Say in --defaults «layers: {{{key}: structures}}», or routes, equipment or ignore",
)
_ADD_IT = Text(
    "Si hace parte del diseño, póngalo en los apoyos y las líneas del archivo, o en sus atributos;"
    " luego, o si no, diga «layers: {{{key}: {use}}}» en --defaults",
    "If it is part of the design, put it in the file's own poles and lines, or in their attributes;"
    " then, or if it is not, say «layers: {{{key}: {use}}}» in --defaults",
)
_SAY_WIRES = Text(
    "Diga sus cables en --defaults, «layers: {{{key}: {{conductor: …, voltage_kv: …, assembly:"
    " …}}}}», o bien «layers: {{{key}: ignorar}}»",
    "Give its wires in --defaults, «layers: {{{key}: {{conductor: …, voltage_kv: …, assembly:"
    " …}}}}», or say «layers: {{{key}: ignore}}»",
)
_SAY_GUYS = Text(
    "Si cada línea va de un apoyo a su ancla, o cada punto es una retenida, diga en --defaults"
    " «layers: {{{key}: retenidas}}»; si no, «layers: {{{key}: ignorar}}»",
    "If each line runs from a pole to its anchor, or each point is one guy, say in --defaults"
    " «layers: {{{key}: guys}}»; if not, «layers: {{{key}: ignore}}»",
)
_LOOSE = Text(
    "ninguna línea llega a {names}, que no se revisaron. Dibuje sus líneas, o diga «layers:"
    " {{{key}: ignorar}}» en --defaults",
    "no line reaches {names}, which were not checked. Draw their lines, or say «layers:"
    " {{{key}: ignore}}» in --defaults",
)
_OTHER_WIRES = Text(
    "la línea {name} parece de otra red, y se le dieron los cables de las demás. Dele los atributos"
    " «Conductor», «Voltaje» y «Armado»; si los cables son los mismos, basta el primero",
    "line {name} seems to be of another network, and was given the others' wires. Give it the"
    " attributes «Conductor», «Voltage» and «Assembly»; for the same wires, the first will do",
)
_READ = Text("capas leídas: {layers}", "layers read: {layers}")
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
        remarks.note(Place(file), _READ.format(layers=Text(*names)))


def report_loose_points(
    file: str, points: list[Shape], told: Mapping[str, object], remarks: Remarks
) -> None:
    if points:
        names = join_names([point.name or str(point.place.cell or point.place) for point in points])
        ignored = is_ignored(told, LOOSE_POINTS)
        words = _LOOSE.format(names=names, key=LOOSE_POINTS)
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
        words = _OTHER_WIRES.format(name=quote(name))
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


def _words(choice: LayerChoice, left: Counter[str]) -> Text:
    name = choice.layer.name
    key = name if _PLAIN_KEY.fullmatch(name) else json.dumps(name, ensure_ascii=False)
    if choice.kind == "other_wires" and "lines" in left:
        remedy = _SAY_WIRES.format(key=key)
    elif choice.kind == "guys" and not choice.use:
        remedy = _SAY_GUYS.format(key=key)
    elif choice.is_read or choice.kind == "withheld" or not left.keys() & {"points", "lines"}:
        # Naming a layer's use accepts what that leaves of it.
        use = "routes" if choice.reads_lines and not choice.is_on_poles else choice.use or "ignore"
        remedy = _ADD_IT.format(key=key, use=USES[use])
    else:
        remedy = _SAY_WHAT.format(key=key)
    things = (
        ", ".join(f"{_THINGS[k](n)} ({count})" for k, count in left.items()) for n in LANGUAGES
    )
    return _UNREAD.format(name=quote(name), things=Text(*things)) + remedy
