"""A network while it is being built."""

from collections.abc import Sequence
from typing import Any

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.common.document import Document, KeyPath
from checker.common.limits import MAX_PROBLEMS
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.design.model import Design
from checker.network.table import NO_ROW, Table


class UsedItems:
    """The items of one kind that a design uses, each with its row."""

    def __init__(self, catalog: Catalog, kind: Kind) -> None:
        self._catalog, self._kind = catalog, kind
        self._rows: dict[str, int] = {}
        self.items: list[Any] = []

    def row(self, written: str | None, material: str | None = None) -> int:
        if written is None:
            return NO_ROW
        name = self._catalog.resolve(self._kind, written, material)
        if name not in self._rows:
            self._rows[name] = len(self.items)
            self.items.append(self._catalog.item(self._kind, name))
        return self._rows[name]

    @property
    def names(self) -> list[str]:
        return list(self._rows)

    def table(self, **columns: Sequence[object]) -> Table:
        names = self.names
        return Table(len(names), {}, {"name": names, **columns}, self.items, names)


class NetworkBuilder:
    def __init__(self, design: Design, catalog: Catalog, document: Document) -> None:
        self.design, self.catalog, self._document = design, catalog, document
        self.tables: dict[str, Table] = {}
        self.notes: list[Problem] = []
        self._problems: list[Problem] = []
        self.structure_rows = {s.id: row for row, s in enumerate(design.structures)}
        self.poles = UsedItems(catalog, "poles")
        self.conductors = UsedItems(catalog, "conductors")
        self.insulators = UsedItems(catalog, "insulators")
        self.crossarms = UsedItems(catalog, "crossarms")
        self.hardware = UsedItems(catalog, "hardware")
        self.assemblies = UsedItems(catalog, "assemblies")
        self.equipment = UsedItems(catalog, "equipment")

    def refuse(self, path: KeyPath, cause: Message) -> None:
        if len(self._problems) < MAX_PROBLEMS:
            self._problems.append(self._document.problem(path, cause))

    def note(self, element: str, cause: Message) -> None:
        self.notes.append(Problem(Place(element=element), cause, "note"))

    def stop_if_refused(self) -> None:
        if self._problems:
            raise InputError(self._problems)
