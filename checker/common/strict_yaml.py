"""YAML and JSON read without guessing.

Every scalar but null stays text, and the schema decides what it means. So clause `3.10` is not
3.1, `19e-6` is a number where one is expected, and a structure may be called `no` or `007`.
"""

import json
import re
from contextlib import suppress
from functools import cache
from typing import Any

import yaml

from checker.common.document import Document, KeyPath
from checker.common.language import verbatim
from checker.common.limits import MAX_NESTING, MAX_VALUES
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, quote
from checker.common.source_file import SourceFile

_Parser: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HEAD_CHARACTERS = 20_000
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w")
_RAW_CONTROL = re.compile("[\\x7f-\\x9f\\u2028\\u2029\\ufffe\\uffff]")


def read_document(source: SourceFile) -> Document:
    text = source.text()
    if source.suffix == ".json":
        text = _json_as_yaml(text, source.name)

    @cache
    def lines(characters: int | None = None) -> dict[KeyPath, int]:
        # Only a file with problems or notes pays for this second pass.
        builder = _Builder(text[:characters], source.name, lines={})
        with suppress(InputError):  # the head of a file may end anywhere
            builder.document()
        return builder.lines or {}

    def locate(path: KeyPath) -> Place:
        known = head if path in (head := lines(_HEAD_CHARACTERS)) else lines()
        while path and path not in known:
            path = path[:-1]
        return Place(source.name, known.get(path, 1))

    return Document(_Builder(text, source.name).document(), locate)


def _json_as_yaml(text: str, file: str) -> str:
    """JSON is YAML, but for tabs, control characters and those escaped as surrogate pairs."""
    try:
        json.loads(text, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        raise InputError.at(
            Place(file, error.lineno), Message("document.syntax_error", why=error.msg)
        ) from None
    except RecursionError:
        raise InputError.at(
            Place(file), Message("document.nested_too_deep", n=MAX_NESTING)
        ) from None
    text = _RAW_CONTROL.sub(lambda raw: f"\\u{ord(raw[0]):04x}", text.replace("\t", " "))
    return _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)


def _is_scalar(event: object) -> bool:
    return type(event) is yaml.ScalarEvent


def _split_by_comma(before: Any, after: Any) -> bool:
    """Whether two bare scalars have a digit on each side of the one comma between them."""
    return bool(
        _is_scalar(after)
        and _is_scalar(before)
        and after.value[:1].isdigit()
        and before.value[-1:].isdigit()
        and not (before.style or after.style)
        and before.end_mark.line == after.start_mark.line
        and before.end_mark.column + 1 == after.start_mark.column
    )


class _Builder:
    def __init__(self, text: str, file: str, lines: dict[KeyPath, int] | None = None) -> None:
        self.lines = lines
        self._text, self._file = text, file
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = 0
        self._repeats: list[Problem] = []

    def document(self) -> Any:
        try:
            self._next = _Parser(self._text).get_event
            self._next()
            if isinstance(self._next(), yaml.StreamEndEvent):
                return None
            tree = self._node(self._next(), ())
            self._next()
            if not isinstance(event := self._next(), yaml.StreamEndEvent):
                raise self._error(event, Message("document.several_documents"))
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            why = getattr(error, "problem", None) or getattr(error, "reason", "")
            place = Place(self._file, None if mark is None else mark.line + 1)
            written = self._text.split("\n")[mark.line : mark.line + 1] if mark else []
            hint = (
                Message("document.tab_in_line")
                if re.search("[\t\xa0]", "".join(written))
                else verbatim("")
            )
            raise InputError.at(place, Message("document.syntax_error", why=why) + hint) from None
        if self._repeats:
            raise InputError(self._repeats)
        return tree

    def _node(self, event: Any, path: KeyPath) -> Any:
        kind, before = type(event), self._values
        self._values += 1
        if self.lines is not None:
            self.lines.setdefault(path, event.start_mark.line + 1)
        if kind is yaml.ScalarEvent:
            node = None if not event.style and event.value in _NULLS else event.value
        elif kind is yaml.AliasEvent:
            return self._alias(event)
        elif len(path) >= MAX_NESTING:
            raise self._error(event, Message("document.nested_too_deep", n=MAX_NESTING))
        elif self._values > MAX_VALUES:
            raise self._error(event, Message("document.too_many_values", n=MAX_VALUES))
        elif kind is yaml.MappingStartEvent:
            node = self._mapping(path)
        else:
            node = self._list(path)
        if event.anchor:
            self._anchors[event.anchor] = node, self._values - before
        return node

    def _list(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        last: Any = None
        split, spaced = None, False
        while type(item := self._next()) is not yaml.SequenceEndEvent:
            if _split_by_comma(last, item):
                split = split or (last, item)
            elif last is not None and last.end_mark.line == item.start_mark.line:
                spaced = spaced or last.end_mark.column + 1 < item.start_mark.column
            items.append(self._node(item, (*path, len(items))))
            last = item
        # [1,2,3] is three values, but in [1,5, 2,5] two kinds of comma are at work.
        if split and spaced:
            written = quote(",".join(part.value for part in split))
            raise self._error(split[1], Message("document.ambiguous_comma", written=written))
        return items

    def _mapping(self, path: KeyPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        name, last = "", None
        while type(key := self._next()) is not yaml.MappingEndEvent:
            if not _is_scalar(key):
                raise self._error(key, Message("document.key_not_a_name"))
            event = self._next()
            if _split_by_comma(last, key) and getattr(event, "value", None) == "":
                # In {x_m: 55,5} YAML sees a key «5» with no value, which nobody means.
                mapping[name], last = f"{mapping.get(name)},{key.value}", key
                continue
            name, last = key.value, event
            if self.lines is not None:
                self.lines[(*path, name)] = key.start_mark.line + 1
            if name in mapping:
                self._repeats += self._error(
                    key, Message("document.repeated_key", key=quote(name))
                ).problems
            value = self._node(event, (*path, name))
            if name != "<<":
                mapping[name] = value
                continue
            for base in value if isinstance(value, list) else [value]:
                if not isinstance(base, dict):
                    raise self._error(key, Message("document.merge_not_a_mapping"))
                merged = base | merged
        return merged | mapping if merged else mapping

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            raise self._error(event, Message("document.undefined_alias", name=quote(event.anchor)))
        node, size = self._anchors[event.anchor]
        self._values += size
        if self._values > MAX_VALUES:
            raise self._error(event, Message("document.too_many_values", n=MAX_VALUES))
        return node

    def _error(self, event: Any, cause: Message) -> InputError:
        return InputError.at(Place(self._file, event.start_mark.line + 1), cause)
