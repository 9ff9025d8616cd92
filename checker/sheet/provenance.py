"""Decides which assumptions a value rests on, from where the value came.

The sheet calls one `of_…` method each time that it takes a value from the pack, the design or the
catalog. A figure that was read in the norm itself needs no mark. Any other is registered as an
assumption, with the title and the clauses that verdicts will show.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.units import unit_of
from checker.design.materials import Item
from checker.network.table import Flags, Floats, Table, WordCodes
from checker.packs.pack import Citation, Pack
from checker.packs.schema import Cited
from checker.sheet.assumptions import Assumption, AssumptionKind, AssumptionRegistry
from checker.sheet.marks import NO_MARKS, Marks, any_true, marks_where

_PLAIN_NUMBER = re.compile(r"-?[\d.]+")


@dataclass(frozen=True)
class Provenance:
    """Makes the marks of one sheet."""

    pack: Pack
    registry: AssumptionRegistry
    words: WordCodes
    replaced: Mapping[str, float]
    """The pack's parameters for which the design gives a value of its own."""

    def of_parameter(self, name: str) -> Marks:
        """The marks of a parameter, which the design may have replaced."""
        parameter = self.pack.definition.parameters[name]
        number = self.replaced.get(name, parameter.value)
        value = _with_unit(f"{number:g}", name, parameter.unit)
        if name not in self.replaced:
            return Marks(self._figure_bit(f"parameters.{name}", parameter, value))
        assumption = Assumption(
            id=f"parameters.{name}",
            kind="design",
            title=parameter.title or verbatim(name),
            basis="assumed",
            value=value,
            note=Message("formula.replaced_by_design", value=parameter.value),
        )
        return Marks(self.registry.bit(assumption))

    def of_table(self, name: str) -> Marks:
        """The marks of any cell of one of the pack's tables."""
        return Marks(self._figure_bit(f"tables.{name}", self.pack.definition.tables[name]))

    def of_rule(self, name: str) -> Marks:
        """The marks that a rule itself puts on its verdicts."""
        return Marks(self._figure_bit(f"rules.{name}", self.pack.definition.rules[name]))

    def of_formula(self, subject: str, name: str) -> Marks:
        """The marks that a quantity's formula adds to those of its operands."""
        term = self.pack.term(subject, name)
        if not (term.cite or term.basis):
            return NO_MARKS
        value = None
        if term.formula and term.kind == "number" and _PLAIN_NUMBER.fullmatch(term.formula):
            value = _with_unit(term.formula, name, term.unit)
        return Marks(self._figure_bit(f"{subject}.{name}", term, value))

    def of_default(self, subject: str, name: str, taken: Floats) -> Marks:
        """The marks of a default. `taken` holds the values that it came to, sorted and distinct."""
        term = self.pack.term(subject, name)
        value = self._describe_values(subject, name, taken)
        return Marks(self._figure_bit(f"{subject}.{name}", term, value, "default"))

    def of_blank_cell(self, name: str) -> Marks:
        """The marks of a cell that a table lacks, which is missing data."""
        table_title = self.pack.definition.tables[name].title or verbatim(name)
        title = Message("formula.blank_cell", table=table_title)
        return Marks(self._missing_bit(f"tables.{name}", title))

    def of_undefined(self, subject: str, name: str) -> Marks:
        """The marks of a quantity that is left to each pack, and that this one does not define."""
        return Marks(self._missing_bit(f"quantities.{subject}.{name}", self._title(subject, name)))

    def of_failure(self, subject: str, name: str) -> Marks:
        """The marks of a step that had all its data and gave no value."""
        assumption = Assumption(f"{subject}.{name}", "failure", self._title(subject, name))
        return Marks(self.registry.bit(assumption))

    def of_absent_link(self, subject: str, name: str) -> Marks:
        """The marks of a link that leads nowhere, as from a structure with no pole."""
        link = self.pack.subjects[subject].links[name]
        title = self.pack.subjects[link.to].title or verbatim(name)
        return Marks(self._missing_bit(link.field or f"{subject}.{name}", title))

    def of_input(self, subject: str, name: str, table: Table, absent: Flags) -> Marks:
        """The marks of a quantity that the design or the catalog gives, where it is not absent."""
        if table.names:
            rows = zip(table.names, table.records, absent, strict=True)
            return Marks.of_rows([self._named_row_bit(subject, name, *row) for row in rows])
        if not any_true(absent):
            return NO_MARKS
        bit = self._missing_bit(self._field_path(subject, name), self._title(subject, name))
        return marks_where(absent, Marks(bit))

    def _named_row_bit(
        self, subject: str, name: str, row_name: str, record: Any, absent: bool
    ) -> int:
        """The bit of a quantity on a row that has a name: a catalog item, or a hypothesis."""
        if absent:
            field = self._field_path(subject, name, row_name)
            return self._missing_bit(field, self._title_on_row(subject, name, row_name))
        if isinstance(record, Item):
            return self._catalog_bit(subject, name, row_name, record)
        return self._figure_bit(f"hypotheses.{row_name}", record)

    def _catalog_bit(self, subject: str, name: str, item_name: str, item: Item) -> int:
        """The bit of one figure of a catalog item, or 0 if it is from a primary source."""
        described = self.pack.subjects[subject]
        term = described.quantities[name]
        figure = term.field or name
        # An item has one source, but its exceptions may give some of its figures another.
        exceptions = [exception for exception in item.exceptions if figure in exception.figures]
        origin = exceptions[-1] if exceptions else item
        if origin.basis is None or origin.basis == "primary" or term.kind == "word":
            return 0

        key = f"{described.field}.{item_name}"
        if exceptions:
            key += f".{figure}"
            title = self._title_on_row(subject, name, item_name)
        else:
            title = (described.title or verbatim(subject)) + verbatim(f" {item_name}")
        citations: tuple[Citation, ...] = ()
        if origin.source:
            citations = (Citation(origin.source, origin.source, clause=""),)
        return self.registry.bit(
            Assumption(key, "catalog", title, origin.basis, citations=citations)
        )

    def _figure_bit(
        self, key: str, entry: Cited, value: str | None = None, kind: AssumptionKind = "figure"
    ) -> int:
        """The bit of an entry of the pack, or 0 for a figure that was read in the norm itself."""
        basis = self.pack.basis_of(entry)
        if basis == "primary" and kind == "figure":
            return 0
        title = entry.title or verbatim(key)
        citations = self.pack.citations(entry)
        return self.registry.bit(Assumption(key, kind, title, basis, value, citations, entry.note))

    def _missing_bit(self, field: str, title: Text) -> int:
        return self.registry.bit(Assumption(field, "missing", title))

    def _describe_values(self, subject: str, name: str, values: Floats) -> str | None:
        """Sorted values in a few words: each word or flag, or the range of the numbers."""
        if not len(values):
            return None
        term = self.pack.term(subject, name)
        if term.kind == "word":
            return ", ".join(sorted(map(self.words.word, values)))
        if term.kind == "flag":
            return ", ".join("true" if flag else "false" for flag in values)
        least = f"{values[0]:.4g}"
        greatest = f"{values[-1]:.4g}"
        if least == greatest:
            return _with_unit(least, name, term.unit)
        return _with_unit(f"{least} … {greatest}", name, term.unit)

    def _field_path(self, subject: str, name: str, row_name: str | None = None) -> str:
        """Where a design would state a quantity, such as `structures.embedment_m`."""
        described = self.pack.subjects[subject]
        parts = described.field or subject, row_name, described.quantities[name].field or name
        return ".".join(filter(None, parts))

    def _title(self, subject: str, name: str) -> Text:
        return self.pack.term(subject, name).title or verbatim(name)

    def _title_on_row(self, subject: str, name: str, row_name: str) -> Text:
        title = self._title(subject, name)
        return Message("formula.quantity_of_item", quantity=title, item=row_name)


class GapsOnly(Provenance):
    """Marks only missing data and failed steps, on which a verdict's status depends.

    Most columns then have no marks at all, and are quicker to compute.
    """

    def of_parameter(self, name: str) -> Marks:
        return NO_MARKS

    def of_formula(self, subject: str, name: str) -> Marks:
        return NO_MARKS

    def _catalog_bit(self, subject: str, name: str, item_name: str, item: Item) -> int:
        return 0

    def _figure_bit(
        self, key: str, entry: Cited, value: str | None = None, kind: AssumptionKind = "figure"
    ) -> int:
        return 0


def _with_unit(figure: str, name: str, stated_unit: str | None) -> str:
    return f"{figure} {unit_of(name, stated_unit)}".strip()
