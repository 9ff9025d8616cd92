"""Words the errors of a design that came from a table as its designer knows it.

Validation knows a value by its path, such as `routes[0].stops[2].span_m`. The designer knows it by
its cell, its structure and its column's header, and `TableDocument` makes that change.
`describe_defaults_used` lists in the same terms the values that the table did not give.
"""

import re
from dataclasses import dataclass, replace
from functools import reduce

from checker.common.document import Document, KeyPath, child
from checker.common.language import Language, Text, verbatim
from checker.common.message_parts import rewritten
from checker.common.messages import Message
from checker.common.problems import Problem, quote
from checker.readers.located_tree import Node
from checker.readers.tables.fields import PARTS, TableField, fields_of

_SCOPE_BY_LIST_KEY = {"structures": "structure", "routes": "route", "stops": "stop"}
_SCOPE_BY_LIST_KEY |= {part_list.key: scope for scope, part_list in PARTS.items()}

_DEFAULT_USED_BY_SCOPE = {
    "structure": Message("defaults.used_value"),
    "route": Message("defaults.used_value"),
    "guy": Message("defaults.used_guy_value"),
    "equipment": Message("defaults.used_equipment_value"),
}
"""The scopes that a defaults file can supply, each with the line that lists a value of it."""

_EXAMPLE_DEFAULTS = {"pole": "12x1050", "conductor": "Raven", "assembly": "flat"}
_DESIGN_KEY = re.compile(r"(?<![«\w.{])(?:[a-z]+_)+(?:m|deg|dan|kv|percent)\b(?!:)")
"""A key of the design with its unit, unless it is quoted or is part of an example of YAML."""


@dataclass(frozen=True)
class TableDocument(Document):
    """A design that was read from a table. Its problems name structures and columns."""

    def problem(self, path: KeyPath, cause: Message) -> Problem:
        """The problem with the value at a path, at its cell and in a table's terms."""
        place = self.locate(path)
        if place.is_in_a_document:  # the value came from the defaults, which do go by keys
            return super().problem(path, cause)
        field = field_at(path)
        if field is not None:
            cause = _with_remedy(cause, field, reduce(child, path, self.tree))
            cause = cause.preceded_by(Message("spreadsheet.field_prefix", label=field.label))
        return Problem(replace(place, element=self._name_at(path)), _with_column_labels(cause))

    def _name_at(self, path: KeyPath) -> str | None:
        """The name of the innermost structure or route on a path."""
        name = None
        value = self.tree
        for key in path:
            value = child(value, key)
            if isinstance(key, int):
                name = child(value, "structure") or child(value, "id") or name
        return str(name) if name else None


def field_at(path: KeyPath) -> TableField | None:
    """The field that holds the value at a path of the design, if one does."""
    scope = "design"
    keys: list[str] = []
    for key in path:
        if isinstance(key, int):
            continue
        if key in _SCOPE_BY_LIST_KEY:
            scope = _SCOPE_BY_LIST_KEY[key]
            keys = []
        else:
            keys.append(key)
    for field in fields_of(scope):
        if field.path == tuple(keys):
            return field
    return None


def _with_remedy(cause: Message, field: TableField, value: object) -> Message:
    """A cause that also says where to write a missing value, or which words a choice takes."""
    if value is None:
        cause += Message("spreadsheet.write_in_a_column", label=field.label)
        key = field.path[-1]
        if field.scope in _DEFAULT_USED_BY_SCOPE and key in _EXAMPLE_DEFAULTS:
            setting = f"{field.scope}: {{{key}: {_EXAMPLE_DEFAULTS[key]}}}"
            cause += Message("spreadsheet.or_give_a_default", setting=quote(setting))
        return cause
    if field.choices and field.meaning(value) is None:
        choices = Text(", ".join(field.spanish_choices.values()), ", ".join(field.choices))
        return Message("spreadsheet.not_a_choice", value=quote(value), choices=choices)
    return cause


def _with_column_labels(cause: Message) -> Message:
    """A cause with each key of the design that it mentions replaced by its column's label.

    The messages of the design and the network name keys in their own sentences, as the author of a
    YAML file needs. This only swaps those names, so it holds however a message is worded.
    """
    return rewritten(cause, _relabelled)


def _relabelled(words: str, language: Language) -> str:
    return _DESIGN_KEY.sub(lambda key: _label_of_key(key[0], language), words)


def _label_of_key(key: str, language: Language) -> str:
    for scope in ("stop", "structure", "guy", "route"):
        for field in fields_of(scope):
            if field.path[-1] == key:
                return f"«{field.label(language)}»"
    return key


def describe_defaults_used(keys: list[str], defaults: Node) -> tuple[Text, ...]:
    """A line for each value that the defaults supplied. `keys` are such as `route.conductor`."""
    lines: list[Text] = []
    for scope, line in _DEFAULT_USED_BY_SCOPE.items():
        for field in fields_of(scope):
            if f"{scope}.{field.path[0]}" not in keys:
                continue
            value = reduce(child, (scope, *field.path), defaults)
            if value is not None:
                lines.append(line.format(label=field.label, value=_value_text(field, value)))
    return tuple(lines)


def _value_text(field: TableField, value: object) -> Text:
    meaning = field.meaning(value)
    if meaning is True:
        return Message("defaults.value_yes")
    if meaning is False:
        return Message("defaults.value_no")
    if field.range and meaning is not None:
        return verbatim(f"{meaning:g} {field.range.unit}".replace(" deg", "°").strip())
    return Text(field.spanish_choices.get(str(meaning), str(value)), str(value))
