"""The state that the steps of `build_network` share while they add their tables."""

from collections.abc import Sequence
from typing import Any

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.common.document import Document, KeyPath
from checker.common.limits import MAX_PROBLEMS
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.design.model import Design
from checker.design.structures import Structure
from checker.network.table import NO_ROW, Table


class UsedItems:
    """The catalog's items of one kind that a design uses, in the order in which they were met."""

    def __init__(self, catalog: Catalog, kind: Kind) -> None:
        self._catalog = catalog
        self._kind = kind
        self._rows: dict[str, int] = {}
        self.items: list[Any] = []

    def row(self, written: str | None, material: str | None = None) -> int:
        """The row of the item that a name means, which is added if it is new. NO_ROW for None."""
        if written is None:
            return NO_ROW
        name = self._catalog.resolve(self._kind, written, material)
        if name not in self._rows:
            self._rows[name] = len(self.items)
            self.items.append(self._catalog.item(self._kind, name))
        return self._rows[name]

    def item(self, written: str, material: str | None = None) -> Any:
        """The item that a name means, which is added if it is new."""
        return self.items[self.row(written, material)]

    @property
    def names(self) -> list[str]:
        """The catalog's name for each row."""
        return list(self._rows)

    def table(self, **columns: Sequence[object]) -> Table:
        """A table of the items, with these columns beside their names and their own fields."""
        names = self.names
        return Table(
            len(names), columns={"name": names, **columns}, records=self.items, names=names
        )


class NetworkBuilder:
    """A network under construction: its tables so far, the items in use, and what went wrong.

    A step records a fault with `refuse` and goes on, so that one run reports as many as it can.
    """

    def __init__(self, design: Design, catalog: Catalog, document: Document) -> None:
        self.design = design
        self.catalog = catalog
        self.tables: dict[str, Table] = {}
        self.notes: list[Problem] = []
        self.structure_rows = {structure.id: row for row, structure in enumerate(design.structures)}

        self.poles = UsedItems(catalog, "poles")
        self.conductors = UsedItems(catalog, "conductors")
        self.insulators = UsedItems(catalog, "insulators")
        self.crossarms = UsedItems(catalog, "crossarms")
        self.hardware = UsedItems(catalog, "hardware")
        self.assemblies = UsedItems(catalog, "assemblies")
        self.equipment = UsedItems(catalog, "equipment")

        self._document = document
        self._errors: list[Problem] = []

    def structure(self, structure_id: str) -> Structure:
        """The design's structure with this id."""
        return self.design.structures[self.structure_rows[structure_id]]

    def refuse(self, path: KeyPath, cause: Message) -> None:
        """Records an error in the part of the design at `path`. It does not raise."""
        if len(self._errors) < MAX_PROBLEMS:
            self._errors.append(self._document.problem(path, cause))

    def note(self, element: str, cause: Message) -> None:
        """Tells the user what was assumed about a route or a structure."""
        self.notes.append(Problem(Place(element=element), cause, "note"))

    def stop_if_refused(self) -> None:
        """Raises InputError with the errors so far. Call it before a step that they would break."""
        if self._errors:
            raise InputError(self._errors)
