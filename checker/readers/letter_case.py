"""Accepts the keys of a design or a defaults file in any letter case.

`Site`, `voltage_kV` and `strength_daN` are read as their authors meant them. Keys that the user
chooses, such as the name of an alias or of a catalog item, keep their case.
"""

from checker.common.document import Document, KeyPath
from checker.readers.located_tree import Node, document_of

_SECTIONS_KEYED_BY_NAMES = ("aliases", "columns", "layers", "only", "parameters", "values")
_SECTIONS_WITH_NAMES_ONE_LEVEL_DOWN = ("catalog", "parameters", "values")


def with_lower_case_keys(document: Document) -> Document:
    """The document with its keys in lower case. Each value keeps its place in the file."""
    if not isinstance(document.tree, dict) or not _has_capitals(document.tree, ()):
        return document
    root = Node(document.locate, document.tree)
    _lower_keys(root, ())
    return document_of(root)


def _is_keyed_by_names(path: KeyPath) -> bool:
    """Whether the keys of the mapping at this path are the user's own names."""
    if len(path) == 1:
        return path[0] in _SECTIONS_KEYED_BY_NAMES
    return len(path) == 2 and path[0] in _SECTIONS_WITH_NAMES_ONE_LEVEL_DOWN


def _has_capitals(mapping: dict[str, object], path: KeyPath) -> bool:
    """Whether any key needs lowering. Most files have none, and are then not copied."""
    keys = "".join(mapping)
    if keys != keys.lower() and not _is_keyed_by_names(path):
        return True
    for key, value in mapping.items():
        if isinstance(value, dict):
            if _has_capitals(value, (*path, key)):
                return True
        elif isinstance(value, list):
            for item in value:
                if isinstance(item, dict) and _has_capitals(item, (*path, key)):
                    return True
    return False


def _lower_keys(node: Node, path: KeyPath) -> None:
    if not _is_keyed_by_names(path):
        for key in list(node):
            # A key given in two cases is left alone, to be refused as unknown.
            if key.lower() not in node:
                node.put(key.lower(), node.pop(key), node.origin(key))
    for key in list(node):
        branch = node.branch(key)
        if branch is not None:
            _lower_keys(branch, (*path, key))
        for item in node.branches(key):
            _lower_keys(item, (*path, key))
