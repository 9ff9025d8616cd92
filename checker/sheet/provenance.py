"""Turns each source of a number into the ground that verdicts will name."""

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
from checker.sheet.column import NO_MARKS, Marks, every, some

_FIGURE = re.compile(r"-?[\d.]+")


@dataclass(frozen=True)
class Provenance:
    pack: Pack
    ledger: AssumptionRegistry
    words: WordCodes
    replaced: Mapping[str, float]

    def of_parameter(self, name: str) -> Marks:
        parameter = self.pack.definition.parameters[name]
        value = f"{self.replaced.get(name, parameter.value):g} {unit_of(name, parameter.unit)}"
        if name not in self.replaced:
            return Marks(self._figure(f"parameters.{name}", parameter, value.strip()))
        title, note = (
            parameter.title or verbatim(name),
            Message("formula.replaced", value=parameter.value),
        )
        ground = Assumption(
            f"parameters.{name}", "design", title, "assumed", value.strip(), (), note
        )
        return Marks(self.ledger.bit(ground))

    def of_table(self, name: str) -> Marks:
        return Marks(self._figure(f"tables.{name}", self.pack.definition.tables[name]))

    def of_rule(self, name: str) -> Marks:
        return Marks(self._figure(f"rules.{name}", self.pack.definition.rules[name]))

    def of_formula(self, subject: str, name: str) -> Marks:
        term = self.pack.subjects[subject].quantities[name]
        if not (term.cite or term.basis):
            return NO_MARKS
        is_figure = _FIGURE.fullmatch(term.formula or "") and term.kind == "number"
        value = f"{term.formula} {unit_of(name, term.unit)}".strip() if is_figure else None
        return Marks(self._figure(f"{subject}.{name}", term, value))

    def of_default(self, subject: str, name: str, taken: Floats) -> Marks:
        """`taken` holds the values that the default came to, sorted and distinct."""
        term = self.pack.subjects[subject].quantities[name]
        if term.kind == "word":
            value = ", ".join(sorted(map(self.words.word, taken)))
        elif term.kind == "flag":
            value = ", ".join("true" if flag else "false" for flag in taken)
        else:
            ends = dict.fromkeys(f"{number:.4g}" for number in (*taken[:1], *taken[-1:]))
            value = f"{' … '.join(ends)} {unit_of(name, term.unit)}".strip()
        return Marks(
            self._figure(f"{subject}.{name}", term, value if len(taken) else None, "default")
        )

    def of_blank_cell(self, name: str) -> Marks:
        title = self.pack.definition.tables[name].title or verbatim(name)
        return Marks(self._missing(f"tables.{name}", Message("formula.blank", what=title)))

    def of_undefined(self, subject: str, name: str) -> Marks:
        return Marks(self._missing(f"quantities.{subject}.{name}", self._title(subject, name)))

    def of_failure(self, subject: str, name: str) -> Marks:
        ground = Assumption(f"{subject}.{name}", "failure", self._title(subject, name))
        return Marks(self.ledger.bit(ground))

    def of_absent_link(self, subject: str, name: str) -> Marks:
        link = self.pack.subjects[subject].links[name]
        title = self.pack.subjects[link.to].title or verbatim(name)
        return Marks(self._missing(link.field or f"{subject}.{name}", title))

    def of_input(self, subject: str, name: str, table: Table, absent: Flags) -> Marks:
        if table.names:
            entries = zip(table.names, table.records, absent, strict=True)
            return Marks.of_rows([self._entry(subject, name, *entry) for entry in entries])
        if not some(absent):
            return NO_MARKS
        marks = Marks(self._missing(self._field(subject, name), self._title(subject, name)))
        return marks if every(absent) else marks.only(absent)

    def _entry(self, subject: str, name: str, entry: str, record: Any, absent: bool) -> int:
        title: Text
        if absent:
            title = Message("formula.of", what=self._title(subject, name), whose=entry)
            return self._missing(self._field(subject, name, entry), title)
        if not isinstance(record, Item):
            return self._figure(f"hypotheses.{entry}", record)
        described = self.pack.subjects[subject]
        figure = described.quantities[name].field or name
        key = f"{described.field}.{entry}"
        exception = next((e for e in reversed(record.exceptions) if figure in e.figures), None)
        basis, source = (exception or record).basis, (exception or record).source
        if basis in (None, "primary") or described.quantities[name].kind == "word":
            return 0
        if exception:
            key, title = (
                f"{key}.{figure}",
                Message("formula.of", what=self._title(subject, name), whose=entry),
            )
        else:
            title = (described.title or verbatim(subject)) + verbatim(f" {entry}")
        citations = (Citation(source, source, ""),) if source else ()
        return self.ledger.bit(Assumption(key, "catalog", title, basis, None, citations))

    def _figure(
        self, key: str, entry: Cited, value: str | None = None, kind: AssumptionKind = "figure"
    ) -> int:
        basis = self.pack.basis_of(entry)
        if basis == "primary" and kind == "figure":
            return 0
        title, citations = entry.title or verbatim(key), self.pack.citations(entry)
        return self.ledger.bit(Assumption(key, kind, title, basis, value, citations, entry.note))

    def _missing(self, field: str, title: Text) -> int:
        return self.ledger.bit(Assumption(field, "missing", title))

    def _field(self, subject: str, name: str, entry: str | None = None) -> str:
        described = self.pack.subjects[subject]
        parts = described.field or subject, entry, described.quantities[name].field or name
        return ".".join(filter(None, parts))

    def _title(self, subject: str, name: str) -> Text:
        return self.pack.subjects[subject].quantities[name].title or verbatim(name)
