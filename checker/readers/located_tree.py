"""Mappings that remember where each of their values was written.

A reader builds a design from many cells, rows and files. When validation later objects to a value,
the message must point at the cell or the line that it came from. So readers build the design from
`Node`s, and move values between them with `put`, `take` and `fill`, which carry the place along.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

from checker.common.document import Document, KeyPath, child
from checker.common.problems import Place

Locator = Callable[[KeyPath], Place]
"""Gives the place of a value, or of the part of it that lies at a path of keys."""


def fixed_at(place: Place) -> Locator:
    """The locator of a value whose parts were all written at one place, such as a cell."""
    return lambda path: place


class Node(dict[str, Any]):
    """A mapping that was written at `home`, except for the keys that it took from elsewhere."""

    __slots__ = ("_other_origins", "home")

    def __init__(self, home: Locator, values: Mapping[str, Any] | None = None) -> None:
        super().__init__(values or ())
        self.home = home
        self._other_origins: dict[str, Locator] = {}

    def origin(self, key: str) -> Locator:
        """The locator of the value under a key, or of where it would stand if it is absent."""
        return self._other_origins.get(key) or _locator_under(self.home, key)

    def place(self, key: str) -> Place:
        """Where the value under a key was written."""
        return self.origin(key)(())

    def put(self, key: str, value: object, origin: Locator) -> None:
        """Set a value that was written somewhere else."""
        self[key] = value
        self._other_origins[key] = origin

    def take(self, key: str, other: "Node", its_key: str | None = None) -> None:
        """Copy a value from another node, where it may stand under another key."""
        self.put(key, other[its_key or key], other.origin(its_key or key))

    def fill(self, fallback: "Node") -> list[str]:
        """Copy from another node the values that this one lacks, and return their keys."""
        taken = []
        for key, value in fallback.items():
            if value is not None and self.get(key) is None:
                self.take(key, fallback)
                taken.append(key)
        return taken

    def copy(self) -> "Node":
        """A shallow copy that knows the same places."""
        duplicate = Node(self.home, self)
        duplicate._other_origins = dict(self._other_origins)
        return duplicate

    def without(self, keys: Iterable[str]) -> "Node":
        """A copy that lacks these keys."""
        duplicate = self.copy()
        for key in keys:
            duplicate.pop(key, None)
        return duplicate

    def only(self, keys: Iterable[str]) -> "Node":
        """A copy that has no keys but these."""
        return self.without(self.keys() - keys)

    def branch(self, key: str) -> "Node | None":
        """The mapping under a key, as a node, or None if the value is not a mapping.

        A plain mapping is first replaced by a copy, since YAML aliases share their mappings and a
        change to one must not reach the others.
        """
        value = self.get(key)
        if not isinstance(value, dict):
            return None
        if not isinstance(value, Node):
            value = Node(self.origin(key), value)
            self[key] = value
        return value

    def branches(self, key: str) -> list["Node"]:
        """The mappings in the list under a key, each made a node as `branch` does."""
        values = self.get(key)
        if not isinstance(values, list):
            return []
        origin = self.origin(key)
        items = list(values)
        for index, item in enumerate(items):
            if type(item) is dict:
                items[index] = Node(_locator_under(origin, index), item)
        self[key] = items
        return [item for item in items if isinstance(item, Node)]


def document_of(root: Node) -> Document:
    """A tree of nodes as a document, which can locate any path in it."""

    def locate(path: KeyPath) -> Place:
        # The deepest node on the path knows the origin of all that lies below it.
        value: object = root
        origin = root.home
        rest = path
        for depth, key in enumerate(path, start=1):
            if isinstance(value, Node) and isinstance(key, str):
                origin = value.origin(key)
                rest = path[depth:]
            value = child(value, key)
        if isinstance(value, Node):
            return value.home(())
        return origin(rest)

    return Document(root, locate)


def _locator_under(locate: Locator, key: str | int) -> Locator:
    return partial(_locate_under, locate, key)


def _locate_under(locate: Locator, key: str | int, path: KeyPath) -> Place:
    return locate((key, *path))
