"""Turns the answers on a draft's form into the defaults file that is submitted with the design.

The answers are laid over the defaults that the draft already has, so nothing that the form does
not ask about is lost. The names of the form's fields are those in `templates/draft_parts.html`.
"""

from collections.abc import Callable, Iterable, Iterator
from copy import deepcopy
from typing import Any

import yaml

from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.readers.letter_case import with_lower_case_keys

DefaultsTree = dict[str, Any]
"""The content of a defaults file, not yet validated."""
FormValues = Callable[[str], list[str]]
"""It gives the values that a form sent under a name."""

_FILE_NAME = "defaults.yaml"


def defaults_tree(defaults: SourceFile | None) -> DefaultsTree:
    """What a defaults file holds. It is empty if there is no file, or none that can be read."""
    if defaults is None:
        return {}
    try:
        tree = with_lower_case_keys(read_document(defaults)).tree
    except InputError:
        return {}
    return tree if isinstance(tree, dict) else {}


def defaults_file(tree: DefaultsTree) -> SourceFile:
    """The defaults as a YAML file, just as a user might have uploaded it."""
    written = yaml.safe_dump(tree, allow_unicode=True, sort_keys=False)
    return SourceFile(_FILE_NAME, written.encode())


def with_answers(
    defaults: DefaultsTree, form: FormValues, question_keys: Iterable[str]
) -> DefaultsTree:
    """A copy of the defaults, changed as the form says."""
    tree = deepcopy(defaults)
    for key in question_keys:
        for answer in form(key):
            _set(tree, key.split("."), answer)
    _take_columns(tree, form)
    _take_layers_and_sheets(tree, form)
    _take_aliases(tree, form)
    return tree


def _take_columns(tree: DefaultsTree, form: FormValues) -> None:
    """Only a column that the user changed is written down. The reader finds the others again."""
    for group in form("ignored_group"):
        _set(tree, ["columns", group], "ignore")
    for column, previous, field, circuit in _rows(form, "column", "was", "field", "circuit"):
        target = field
        if circuit and field not in ("", "ignore"):
            target = f"{field}@{circuit}"
        if target != previous:
            _set(tree, ["columns", column], target)


def _take_layers_and_sheets(tree: DefaultsTree, form: FormValues) -> None:
    for section, name, previous, use in _rows(form, "section", "part", "was_used", "use"):
        if use != previous and section in ("layers", "columns"):
            _set(tree, [section, name], use)


def _take_aliases(tree: DefaultsTree, form: FormValues) -> None:
    for written, meant, function in _rows(form, "written", "meant", "function"):
        if not written:
            continue
        if meant and function:
            _set(tree, ["aliases", written], {"assembly": meant, "function": function})
        else:
            _set(tree, ["aliases", written], meant)


def _rows(form: FormValues, *names: str) -> Iterator[tuple[str, ...]]:
    """The rows of one of the form's tables, where every row sends one value under each name."""
    columns = [form(name) for name in names]
    return zip(*columns, strict=False)


def _set(tree: DefaultsTree, path: list[str], value: object) -> None:
    """Sets the value at a path. An empty value removes the key, and any mapping left empty."""
    key, *rest = path
    if rest:
        branch = tree[key] if isinstance(tree.get(key), dict) else {}
        _set(branch, rest, value)
        value = branch
    if value:
        tree[key] = value
    else:
        tree.pop(key, None)
