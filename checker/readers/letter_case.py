"""Keys in any letter case: `Site`, `voltage_kV` and `strength_daN` are what their authors meant."""

from checker.common.document import Document, KeyPath
from checker.readers.located_tree import Node, document_of

_NAMED_BY_THE_USER = ("aliases", "columns", "layers", "parameters")


def with_lower_case_keys(document: Document) -> Document:
    if not (isinstance(document.tree, dict) and _has_capitals(document.tree, ())):
        return document
    root = Node(document.locate, document.tree)
    _lower(root, ())
    return document_of(root)


def _holds_names(path: KeyPath) -> bool:
    if len(path) == 1:
        return path[0] in _NAMED_BY_THE_USER
    return len(path) == 2 and path[0] in ("catalog", "parameters")


def _has_capitals(mapping: dict[str, object], path: KeyPath) -> bool:
    if (keys := "".join(mapping)) != keys.lower() and not _holds_names(path):
        return True
    return any(
        _has_capitals(item, (*path, key))
        for key, value in mapping.items()
        if not isinstance(value, str)
        for item in (value if isinstance(value, list) else (value,))
        if isinstance(item, dict)
    )


def _lower(node: Node, path: KeyPath) -> None:
    if not _holds_names(path):
        # A key given in two cases is left alone, to be refused as unknown.
        for key in list(node):
            if key.lower() not in node:
                node.put(key.lower(), node.pop(key), node.origin(key))
    for key in list(node):
        branch = node.branch(key)
        for inner in node.branches(key) if branch is None else [branch]:
            _lower(inner, (*path, key))
