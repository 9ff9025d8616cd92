"""Turns the answers on a draft's form into the defaults file that is submitted with the design.

The answers are laid over the defaults that the draft already has, so nothing that the form does
not ask about is lost. The names of the form's fields are those in `templates/draft_parts.html`.
"""

import json
from collections.abc import Callable, Iterable, Iterator
from copy import deepcopy

import yaml

from checker.common.source_file import SourceFile
from checker.readers.questions.preview import DefaultsTree

FormValues = Callable[[str], list[str]]
"""It gives the values that a form sent under a name."""

_FILE_NAME = "defaults.yaml"
_SECTIONS_ANSWERED_BY_KEY = ("columns", "layers", "values", "aliases")
_DEEPEST_KEY = 3


def defaults_file(tree: DefaultsTree) -> SourceFile:
    """The defaults as a YAML file, just as a user might have uploaded it."""
    written = yaml.safe_dump(tree, allow_unicode=True, sort_keys=False)
    return SourceFile(_FILE_NAME, written.encode())


def form_key(path: Iterable[str]) -> str:
    """A path of names as one value of a form. As JSON, it comes back whatever the names hold."""
    return json.dumps(list(path))


def with_answers(
    defaults: DefaultsTree, form: FormValues, question_keys: Iterable[str]
) -> DefaultsTree:
    """A copy of the defaults, changed as the form says."""
    tree = deepcopy(defaults)
    for key in question_keys:
        for answer in form(key):
            _set(tree, key.split("."), answer)
    _take_columns(tree, form)
    _take_keyed_answers(tree, form)
    _take_feeders(tree, form)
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


def _take_keyed_answers(tree: DefaultsTree, form: FormValues) -> None:
    """The answers about layers, sheets and codes, each of which comes with its own key."""
    for key, previous, answer in _rows(form, "key", "previous", "answer"):
        path = _path_in(key)
        if answer != previous and len(path) > 1 and path[0] in _SECTIONS_ANSWERED_BY_KEY:
            _set(tree, path, answer)


def _take_feeders(tree: DefaultsTree, form: FormValues) -> None:
    """A column with no feeder ticked leaves the whole network to be checked."""
    ticked = [path for path in map(_path_in, form("feeder")) if len(path) == 2]
    for key in form("feeder_column"):
        for column in _path_in(key):
            _set(tree, ["only", column], [feeder for of, feeder in ticked if of == column])


def _path_in(key: str) -> list[str]:
    """The names that `form_key` wrote. There are none in anything else."""
    try:
        path = json.loads(key)
    except (ValueError, RecursionError):
        return []
    if not isinstance(path, list) or len(path) > _DEEPEST_KEY:
        return []
    # Half of a surrogate pair is valid in JSON, and cannot be stored.
    is_text = all(isinstance(name, str) and name == _storable(name) for name in path)
    return path if is_text else []


def _storable(name: str) -> str:
    return name.encode(errors="replace").decode().replace("\0", "")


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
