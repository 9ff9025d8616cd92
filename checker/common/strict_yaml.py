"""Reads a YAML or JSON file into a `Document`, without guessing what its values mean.

Every scalar but null stays text, and the schema decides what it means. So clause `3.10` is not
3.1, `19e-6` is a number where one is expected, and a structure may be called `no` or `007`.

The tree is built from the parser's events and not by PyYAML's loader. That lets this module refuse
repeated keys and oversized documents, and understand decimal commas.
"""

import json
import re
from contextlib import suppress
from typing import Any, NamedTuple

import yaml

from checker.common.document import Document, KeyPath
from checker.common.limits import MAX_NESTING, MAX_VALUES
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, quote
from checker.common.source_file import SourceFile

_Parser: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HEAD_CHARACTERS = 20_000
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_MERGE_KEY = "<<"
_SURROGATE_PAIR = re.compile(r"\\u(?<!\\\\u)[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w")
_RAW_CONTROL = re.compile("[\\x7f-\\x9f\\u2028\\u2029\\ufffe\\uffff]")
_TAB_OR_NO_BREAK_SPACE = re.compile("[\t\xa0]")


def read_document(source: SourceFile) -> Document:
    """The tree of a YAML or JSON file. Raises InputError if the file is not well formed."""
    text = source.text()
    if source.suffix == ".json":
        text = _json_as_yaml(text, source.name)
    tree = _TreeBuilder(text, source.name).build()
    return Document(tree, _LineFinder(text, source.name).locate)


def _json_as_yaml(text: str, file: str) -> str:
    """Checks that a text is JSON, and rewrites the little of it that YAML would read otherwise.

    That is tabs, control characters, and characters that are escaped as surrogate pairs.
    """
    try:
        json.loads(text, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        cause = Message("document.syntax_error", why=error.msg)
        raise InputError.at(Place(file, error.lineno), cause) from None
    except RecursionError:
        cause = Message("document.nested_too_deep", n=MAX_NESTING)
        raise InputError.at(Place(file), cause) from None
    text = text.replace("\t", " ")
    text = _RAW_CONTROL.sub(lambda raw: f"\\u{ord(raw[0]):04x}", text)
    return _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)


class _LineFinder:
    """Finds the line of a path by parsing again, so only a file with problems or notes pays.

    It tries the head of the file first, where most notes point, before it parses the whole.
    """

    def __init__(self, text: str, file: str) -> None:
        self._text = text
        self._file = file
        self._head_lines: dict[KeyPath, int] | None = None
        self._all_lines: dict[KeyPath, int] | None = None

    def locate(self, path: KeyPath) -> Place:
        if self._head_lines is None:
            self._head_lines = self._lines_in(self._text[:_HEAD_CHARACTERS])
        if path in self._head_lines:
            return Place(self._file, self._head_lines[path])
        if self._all_lines is None:
            self._all_lines = self._lines_in(self._text)
        while path and path not in self._all_lines:
            path = path[:-1]
        return Place(self._file, self._all_lines.get(path, 1))

    def _lines_in(self, text: str) -> dict[KeyPath, int]:
        lines: dict[KeyPath, int] = {}
        with suppress(InputError):  # The head of a file may end anywhere.
            _TreeBuilder(text, self._file, lines).build()
        return lines


class _Anchor(NamedTuple):
    """A node that has a `&name`, and how many values each alias of it adds to the document."""

    node: Any
    value_count: int


class _TreeBuilder:
    """Turns the parser's events into dicts, lists, strings and None.

    If it is given `lines`, it records there the line of every path.
    """

    def __init__(self, text: str, file: str, lines: dict[KeyPath, int] | None = None) -> None:
        self._text = text
        self._file = file
        self._lines = lines
        self._anchors: dict[str, _Anchor] = {}
        self._value_count = 0
        self._repeated_keys: list[Problem] = []

    def build(self) -> Any:
        try:
            self._next_event = _Parser(self._text).get_event
            tree = self._only_document()
        except yaml.YAMLError as error:
            raise self._syntax_error(error) from None
        if self._repeated_keys:
            raise InputError(self._repeated_keys)
        return tree

    def _only_document(self) -> Any:
        self._next_event()  # The start of the stream.
        if isinstance(self._next_event(), yaml.StreamEndEvent):
            return None
        tree = self._node(self._next_event(), ())
        self._next_event()  # The end of the document.
        event = self._next_event()
        if not isinstance(event, yaml.StreamEndEvent):
            raise self._error(event, Message("document.several_documents"))
        return tree

    def _node(self, event: Any, path: KeyPath) -> Any:
        """The scalar, list or mapping that starts at this event."""
        kind = type(event)
        count_before = self._value_count
        self._value_count += 1
        if self._lines is not None:
            self._lines.setdefault(path, _line_of(event))
        if kind is yaml.AliasEvent:
            return self._alias(event)
        if kind is not yaml.ScalarEvent:
            node = self._collection(event, path)
        elif not event.style and event.value in _NULLS:
            node = None
        else:
            node = event.value
        if event.anchor:
            self._anchors[event.anchor] = _Anchor(node, self._value_count - count_before)
        return node

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            raise self._error(event, Message("document.undefined_alias", name=quote(event.anchor)))
        anchor = self._anchors[event.anchor]
        self._value_count += anchor.value_count
        if self._value_count > MAX_VALUES:
            raise self._error(event, Message("document.too_many_values", n=MAX_VALUES))
        return anchor.node

    def _collection(self, event: Any, path: KeyPath) -> Any:
        if len(path) >= MAX_NESTING:
            raise self._error(event, Message("document.nested_too_deep", n=MAX_NESTING))
        if self._value_count > MAX_VALUES:
            raise self._error(event, Message("document.too_many_values", n=MAX_VALUES))
        if type(event) is yaml.MappingStartEvent:
            return self._mapping(path)
        return self._list(path)

    def _list(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        previous: Any = None
        possible_decimal = None  # The first two items that may be the halves of one number.
        has_spaced_comma = False
        while type(event := self._next_event()) is not yaml.SequenceEndEvent:
            if _is_decimal_comma_between(previous, event):
                possible_decimal = possible_decimal or (previous, event)
            elif previous is not None and not has_spaced_comma:
                has_spaced_comma = _columns_between(previous, event) > 1
            items.append(self._node(event, (*path, len(items))))
            previous = event
        # [1,2,3] is three values, but in [1,5, 2,5] two kinds of comma are at work.
        if possible_decimal and has_spaced_comma:
            whole, fraction = possible_decimal
            written = quote(f"{whole.value},{fraction.value}")
            raise self._error(fraction, Message("document.ambiguous_comma", written=written))
        return items

    def _mapping(self, path: KeyPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        inherited: dict[str, Any] = {}
        name = ""
        previous = None
        while type(key := self._next_event()) is not yaml.MappingEndEvent:
            if type(key) is not yaml.ScalarEvent:
                raise self._error(key, Message("document.key_not_a_name"))
            event = self._next_event()
            if getattr(event, "value", None) == "" and _is_decimal_comma_between(previous, key):
                # In {x_m: 55,5} YAML sees a key «5» with no value, which nobody means.
                mapping[name] = f"{mapping.get(name)},{key.value}"
                previous = key
                continue
            name = key.value
            previous = event
            if self._lines is not None:
                self._lines[(*path, name)] = _line_of(key)
            if name in mapping:
                cause = Message("document.repeated_key", key=quote(name))
                self._repeated_keys.append(Problem(self._place(key), cause))
            value = self._node(event, (*path, name))
            if name == _MERGE_KEY:
                inherited = self._merged(key, value) | inherited
            else:
                mapping[name] = value
        if inherited:
            return inherited | mapping
        return mapping

    def _merged(self, key: Any, bases: Any) -> dict[str, Any]:
        """The entries that `<<` brings from a mapping, or from a list in which the first wins."""
        if not isinstance(bases, list):
            bases = [bases]
        merged: dict[str, Any] = {}
        for base in bases:
            if not isinstance(base, dict):
                raise self._error(key, Message("document.merge_not_a_mapping"))
            merged = base | merged
        return merged

    def _syntax_error(self, error: yaml.YAMLError) -> InputError:
        why = getattr(error, "problem", None) or getattr(error, "reason", "")
        cause = Message("document.syntax_error", why=why)
        mark = getattr(error, "problem_mark", None)
        if mark is None:
            return InputError.at(Place(self._file), cause)
        lines = self._text.split("\n")
        if mark.line < len(lines) and _TAB_OR_NO_BREAK_SPACE.search(lines[mark.line]):
            cause += Message("document.tab_in_line")
        return InputError.at(Place(self._file, mark.line + 1), cause)

    def _error(self, event: Any, cause: Message) -> InputError:
        return InputError.at(self._place(event), cause)

    def _place(self, event: Any) -> Place:
        return Place(self._file, _line_of(event))


def _line_of(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _is_decimal_comma_between(before: Any, after: Any) -> bool:
    """Whether two unquoted scalars have one comma between them, with a digit on each side."""
    if type(after) is not yaml.ScalarEvent or type(before) is not yaml.ScalarEvent:
        return False
    return bool(
        after.value[:1].isdigit()
        and before.value[-1:].isdigit()
        and not (before.style or after.style)
        and _columns_between(before, after) == 1
    )


def _columns_between(before: Any, after: Any) -> int:
    """How many characters separate two items on one line. It is 0 if they are on two lines."""
    if before.end_mark.line != after.start_mark.line:
        return 0
    return int(after.start_mark.column - before.end_mark.column)
