"""Problems of a design that came from a table, in its designer's words: cell, pole and column."""

import re
from dataclasses import dataclass, replace
from functools import partial, reduce

from checker.common.document import Document, KeyPath, child
from checker.common.language import LANGUAGES, Language, Text, verbatim
from checker.common.messages import LiteralMessage, Message
from checker.common.problems import Problem
from checker.readers.located_tree import Node
from checker.readers.tables.fields import PARTS, TableField, fields_of, say

_SCOPES = {"structures": "structure", "routes": "route", "stops": "stop"}
_SCOPES |= {key: scope for scope, (_, key) in PARTS.items()}
_LENT = ("structure", "route", "guy", "equipment")
_OWNERS = {"guy": Message("table.owner_guy"), "equipment": Message("table.owner_equipment")}
_EXAMPLES = {"pole": "12x1050", "conductor": "Raven", "assembly": "flat"}
_KEY = re.compile(r"(?<![«\w.{])(?:[a-z]+_)+(?:m|deg|dan|kv|percent)\b(?!:)")


@dataclass(frozen=True)
class TableDocument(Document):
    def problem(self, path: KeyPath, cause: Message) -> Problem:
        place = self.locate(path)
        if place.is_in_a_document:
            return super().problem(path, cause)  # written in the defaults, by its key
        scope, keys, name, node = "design", list[str](), None, self.tree
        for key in path:
            node = child(node, key)
            if isinstance(key, str):
                scope, keys = (_SCOPES[key], []) if key in _SCOPES else (scope, [*keys, key])
            else:
                name = child(node, "structure") or child(node, "id") or name
        if field := next((f for f in fields_of(scope) if list(f.path) == keys), None):
            cause = _of(field, node, cause).preceded_by(Message("table.label", label=field.label))
        words = (_KEY.sub(partial(_label, language), cause(language)) for language in LANGUAGES)
        return Problem(
            replace(place, element=name and str(name)), LiteralMessage(cause.key, Text(*words))
        )


def describe_defaults_used(keys: list[str], lent: Node) -> tuple[Text, ...]:
    """Each field that the defaults supplied, such as `route.conductor`, with its value."""
    return tuple(
        _OWNERS.get(scope, verbatim("")) + field.label + verbatim(": ") + _shown(field, value)
        for scope in _LENT
        for field in fields_of(scope)
        if f"{scope}.{field.path[0]}" in keys
        if (value := reduce(child, (scope, *field.path), lent)) is not None
    )


def _shown(field: TableField, value: object) -> Text:
    meaning = field.meaning(value)
    if isinstance(meaning, bool):
        return Message("table.yes") if meaning else verbatim("no")
    if field.range and meaning is not None:
        return verbatim(f"{meaning:g} {field.range.unit}".replace(" deg", "°").strip())
    return Text(field.spanish_choices.get(str(meaning), str(value)), str(value))


def _of(field: TableField, value: object, cause: Message) -> Message:
    if value is None:
        cause += say("table.fill_in", label=field.label)
        if field.scope in _LENT and (example := _EXAMPLES.get(key := field.path[-1])):
            cause += say("table.or_lend", scope=field.scope, key=key, value=example)
    elif field.choices and field.meaning(value) is None:
        choices = Text(", ".join(field.spanish_choices.values()), ", ".join(field.choices))
        cause = say("table.no_choice", value=value, choices=choices)
    return cause


def _label(language: Language, key: re.Match[str]) -> str:
    fields = (f for scope in ("stop", "structure", "guy", "route") for f in fields_of(scope))
    return next((f"«{f.label(language)}»" for f in fields if f.path[-1] == key[0]), key[0])
