"""Makes the steps of an explanation: names each value, and says where it comes from.

The tracer decides what to visit. This module turns each thing that it meets (a quantity, a
parameter, a cell of a table) into a `Step`, and sees that equal steps are one object.
"""

from dataclasses import replace

from checker.answers.explanation.cells import SheetCells
from checker.answers.explanation.pack_settings import SettingRecorder
from checker.answers.explanation.tree import (
    AppliedOperator,
    BareValue,
    Expression,
    Step,
    StepOrigin,
    StepSource,
)
from checker.answers.explanation.values import Value
from checker.common.language import Text
from checker.common.messages import Message
from checker.common.units import unit_of
from checker.design.materials import Item
from checker.packs.expression import Call, Node, Reference, walk
from checker.packs.pack import Citation
from checker.packs.schema import Kind
from checker.packs.vocabulary import SITE
from checker.verdicts.wording import hypothesis_title


class StepFactory:
    """Makes the steps of one explanation."""

    def __init__(self, cells: SheetCells, recorder: SettingRecorder) -> None:
        self._cells = cells
        self._sheet = cells.sheet
        self._pack = cells.sheet.pack
        self._recorder = recorder
        self._shared: dict[object, Step] = {}

    def shared(self, step: Step) -> Step:
        """The one step for all the rows that reach this value in this way, such as three phases."""
        value = f"{step.value:.10g}" if isinstance(step.value, float) else step.value
        key = step.id, step.origin, value, step.formula, step.source
        shared = self._shared.setdefault(key, step)
        shared.rows = list(dict.fromkeys(shared.rows + step.rows))
        return shared

    def renamed(self, inner: Step, outer: Step) -> Step:
        """The step for `outer`, whose whole formula is `inner`.

        It is only another name for the same value, so it gets a line only if it has more to say.
        """
        is_default = outer.origin == "default"
        gives_the_name = inner.origin == "table" or (outer.symbol and not inner.symbol)
        adds_a_source = StepSource.merged(inner.source, outer.source) != inner.source
        if not (is_default or gives_the_name or adds_a_source):
            return inner
        if not gives_the_name and inner.name != outer.name:
            return self.shared(replace(outer, formula=inner))
        both_in_one = replace(
            outer,
            origin="default" if is_default else inner.origin,
            symbol=outer.symbol or inner.symbol,
            title=outer.title or inner.title,
            source=StepSource.merged(outer.source, inner.source),
            formula=inner.formula,
        )
        return self.shared(both_in_one)

    def quantity(self, subject: str, name: str, row: int) -> Step:
        """A quantity on one row. It has no formula yet, and so is not yet shared."""
        term = self._pack.subjects[subject].quantities[name]
        number = self._cells.number(subject, Reference((), name), row)
        value = self._cells.as_value(number, self._pack.kind_of(subject, name))
        origin = self._origin(subject, name, row)
        return Step(
            id=f"{subject}.{name}",
            origin=origin,
            symbol=term.symbol,
            title=term.title,
            value=value,
            unit=unit_of(name, term.unit),
            source=self._source(subject, name, row, origin),
            rows=[(subject, row)],
            value_title=self._value_title(subject, name, value),
        )

    def parameter(self, name: str) -> Step:
        """One of the pack's parameters, or the value that the design puts in its place."""
        entry = self._pack.definition.parameters[name]
        value = self._sheet.replaced.get(name, entry.value)
        unit = unit_of(name, entry.unit)
        step = Step(f"parameters.{name}", "pack", entry.symbol, entry.title, float(value), unit)
        if name in self._sheet.replaced:
            bits = self._sheet.provenance.of_parameter(name).everywhere
            (assumption,) = self._sheet.assumptions.decode(bits)
            step.origin = "design"
            step.source = StepSource((), assumption.basis, assumption.note)
        else:
            step.source = StepSource.of(self._pack, entry)
        self._recorder.record(step, definition=value)
        return self.shared(step)

    def table_cell(self, name: str, keys: tuple[Expression, ...], number: float) -> Step:
        """The cell that some keys have picked from one of the pack's tables."""
        table = self._pack.definition.tables[name]
        holds_words = any(isinstance(cell, str) for cell in table.grid.cells.ravel().tolist())
        kind: Kind = "word" if holds_words else "number"
        # In a table of several figures, the last key names the column, and so names the figure.
        column = ""
        last_key = keys[-1].value if isinstance(keys[-1], BareValue) else None
        if isinstance(last_key, str) and last_key in table.columns:
            column = last_key
        if column in table.symbols or "_" in column:
            keys = keys[:-1]  # Such a name is an identifier, and no word for a reader.
        step = Step(
            id=f"tables.{name}",
            origin="table",
            symbol=table.symbol or table.symbols.get(column),
            title=table.title,
            value=self._cells.as_value(number, kind),
            unit=unit_of(name, table.unit) or unit_of(column),
            source=StepSource.of(self._pack, table),
            formula=AppliedOperator("table", keys),
        )
        self._recorder.record(step, definition=(table.by, table.rows))
        return self.shared(step)

    def presence(self, subject: str, call: Call, row: int) -> Step:
        """Whether the design gives something, which `has`, `given` and `known` ask."""
        references = [node for node in walk(call) if isinstance(node, Reference)]
        target = references[0] if references else Reference((), "")
        owner, _ = self._cells.follow(subject, row, target.links)
        what = self._title_of(owner, target.name) or target.name
        title = Message("explanation.design_gives", what=what)
        value = self._cells.as_value(self._cells.number(subject, call, row), "flag")
        return self.shared(Step(f"given.{target}", "design", None, title, value))

    def count(self, subject: str, number: float) -> Step:
        """How many rows of a subject a group has."""
        title = Message("explanation.count_of", what=self._pack.subjects[subject].title or subject)
        return self.shared(Step(f"count.{subject}", "design", "n", title, number))

    def missing(self, subject: str, node: Node, row: int) -> Step:
        """The data that is missing where a formula follows a link that leads nowhere."""
        missing = self._cells.missing_data(subject, node, row)[0]
        return self.shared(Step(missing.id, "missing", None, missing.title, None))

    def _origin(self, subject: str, name: str, row: int) -> StepOrigin:
        term = self._pack.subjects[subject].quantities[name]
        if term.formula is not None:
            return "formula"
        if term.origin == "solver":
            return "solver"
        if term.origin == "pack":
            return "missing"  # The pack was to give it a formula.
        if not self._cells.is_given(subject, name, row):
            if term.default:
                return "default"
            return "missing"
        table = self._sheet.table(subject)
        if table.names and isinstance(table.records[row], Item):
            return "catalog"
        return "design"

    def _source(self, subject: str, name: str, row: int, origin: StepOrigin) -> StepSource:
        term = self._pack.subjects[subject].quantities[name]
        if origin == "catalog":
            return self._catalog_source(subject, name, row)
        if origin == "design" and term.default:
            return StepSource()  # The term's clause is that of its default, which was not taken.
        source = StepSource.of(self._pack, term)
        if subject == "hypothesis" and not source.basis:
            hypothesis = self._sheet.table(subject).records[row]
            return replace(StepSource.of(self._pack, hypothesis), note=None)
        return source

    def _catalog_source(self, subject: str, name: str, row: int) -> StepSource:
        assumptions = self._cells.assumptions(subject, Reference((), name), row)
        if assumptions:
            return StepSource(assumptions[0].citations, assumptions[0].basis)
        document = self._sheet.table(subject).records[row].source
        if document:
            return StepSource((Citation(document, document, ""),))
        return StepSource()

    def _value_title(self, subject: str, name: str, value: Value) -> Text | None:
        """The title of a value that is one of a site field's choices, or a weather state."""
        definition = self._pack.definition
        if not isinstance(value, str):
            return None
        if subject == SITE and name in definition.site:
            return definition.site[name].choices.get(value)
        if value in self._pack.states:
            state = definition.states.get(value)
            return hypothesis_title(value, state.title if state else None)
        return None

    def _title_of(self, subject: str, name: str) -> Text | None:
        """The title of what a name means on a subject: a link, a quantity, or one of the site's."""
        subjects = self._pack.subjects
        link = subjects[subject].links.get(name)
        if link:
            return subjects[link.to].title
        term = subjects[subject].quantities.get(name) or subjects[SITE].quantities.get(name)
        if not term:
            return None
        return term.title
