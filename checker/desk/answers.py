"""The form that completes a file. What it is told becomes the submission's defaults."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass
from functools import reduce
from typing import Any, NamedTuple

from checker.catalog.kinds import Kind
from checker.common.document import child
from checker.common.language import Text
from checker.common.problems import InputError
from checker.common.source import SourceFile
from checker.common.strict_yaml import read_document
from checker.design.writing import inline_yaml
from checker.desk.preview import Preview
from checker.readers.letter_case import with_lower_case_keys
from checker.readers.tables.fields import Field, field_named
from checker.readers.tables.layouts import STRUCTURES

Tree = dict[str, Any]
Fields = Callable[[str], list[str]]
"""The values that a form sent under a name."""


class Question(NamedTuple):
    key: str
    """Its path in the defaults."""
    label: Text
    unit: str = ""
    choices: tuple[str, ...] = ()
    kind: Kind | None = None
    """For a name from the catalog."""


def _site(key: str, unit: str = "", choices: tuple[str, ...] = ()) -> Question:
    field = field_named(f"design.site.{key}")
    return Question(f"site.{key}", field.label, unit, choices or field.choices)


_QUESTIONS = {
    "site": (
        Question("name", field_named("design.name").label),
        _site("altitude_m", "m"),
        _site("area"),
        _site("wind_region", "NSR-10", ("1", "2", "3", "4", "5")),
        _site("wind_speed_ms", "m/s"),
        _site("exposure", "ASCE 74"),
        Question("site.soil", Text("Suelo", "Soil"), choices=("soft", "medium", "hard")),
        _site("terrain"),
        *(_site(f"temperature_c.{key}", "°C") for key in ("minimum", "coincident", "mean")),
        _site("temperature_c.conductor_max", "°C"),
    ),
    "route": (
        Question("route.voltage_kv", Text("Tensión", "Voltage"), "kV"),
        Question("route.conductor", Text("Conductor", "Conductor"), kind="conductors"),
        Question("route.assembly", Text("Armado", "Assembly"), kind="assemblies"),
        Question(
            "route.stringing.daily_percent",
            Text("Tensión diaria, de la rotura", "Daily tension, of strength"),
            "%",
        ),
    ),
    "reading": (
        Question("decimal", Text("Separador decimal", "Decimal mark"), choices=("point", "comma")),
        Question("crs", field_named("design.crs").label, "EPSG"),
        Question("x_axis", Text("La X apunta al", "X points"), choices=("east", "north")),
    ),
}


@dataclass(frozen=True)
class Blank:
    question: Question
    value: str
    is_fixed: bool
    """The design itself says it, or the defaults say more than one box can hold."""


@dataclass(frozen=True)
class Alias:
    written: str
    kind: Kind | None = None
    meant: str = ""
    function: str = ""


def tree_of(defaults: SourceFile | None) -> Tree:
    with suppress(InputError):
        tree = defaults and with_lower_case_keys(read_document(defaults)).tree
        if isinstance(tree, dict):
            return tree
    return {}


def blanks(given: Tree, design: Any) -> dict[str, list[Blank]]:
    def blank(question: Question) -> Blank:
        lent, own = _at(given, question.key), _at(design, question.key)
        is_own = own is not None and own != lent and question.key.startswith("site.")
        value = own if is_own else lent
        if isinstance(value, dict | list):
            return Blank(question, inline_yaml(value), True)
        return Blank(question, "" if value is None else str(value), is_own)

    return {group: list(map(blank, questions)) for group, questions in _QUESTIONS.items()}


def aliases(given: Tree, seen: Preview) -> list[Alias]:
    """The names still unknown, then those already mended."""
    mended = list(_mended(given))
    taken = {name for alias in mended for name in (alias.written, alias.meant)}
    return [*(Alias(name, kind) for kind, name in seen.unknown if name not in taken), *mended]


def column_fields() -> dict[str, list[Field]]:
    by_scope: dict[str, list[Field]] = {}
    for field in STRUCTURES.fields:
        by_scope.setdefault(field.scope, []).append(field)
    return by_scope


def amended(given: Tree, sent: Fields) -> Tree:
    """What the form does not speak of stays as it was."""
    tree = deepcopy(given)
    for questions in _QUESTIONS.values():
        for question in questions:
            for value in sent(question.key):
                _put(tree, question.key.split("."), value)
    for place, was, field in zip(*map(sent, ("column", "was", "field")), strict=False):
        if field != was:
            _put(tree, ["columns", place], field)
    for written, meant, function in zip(*map(sent, ("written", "meant", "function")), strict=False):
        if written:
            both = {"assembly": meant, "function": function}
            _put(tree, ["aliases", written], both if meant and function else meant)
    return tree


def _mended(given: Tree) -> Iterator[Alias]:
    known = child(given, "aliases")
    for written, meaning in known.items() if isinstance(known, dict) else ():
        if isinstance(meaning, str):
            yield Alias(written, None, meaning)
        elif isinstance(meaning, dict) and meaning.keys() == {"assembly", "function"}:
            yield Alias(written, "assemblies", str(meaning["assembly"]), str(meaning["function"]))


def _at(tree: Any, key: str) -> Any:
    return reduce(child, key.split("."), tree)


def _put(tree: Tree, path: list[str], value: object) -> None:
    """An empty value removes the key, and any mapping that this leaves empty."""
    key, *rest = path
    if rest:
        branch = tree[key] if isinstance(tree.get(key), dict) else {}
        _put(branch, rest, value)
        value = branch
    if value:
        tree[key] = value
    else:
        tree.pop(key, None)
