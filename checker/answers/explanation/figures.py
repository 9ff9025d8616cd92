"""Names each number that an explanation meets, and says where it comes from."""

from dataclasses import replace

from checker.answers.explanation.cells import Cells
from checker.answers.explanation.pack_settings import PackSetting, PackSettings
from checker.answers.explanation.tree import Origin, StepSource
from checker.answers.explanation.values import Value
from checker.answers.explanation.working import Applied, Figure, Plain, Working, in_order
from checker.common.basis import weakest_basis
from checker.common.language import Text
from checker.common.messages import Message
from checker.common.units import unit_of
from checker.design.materials import Item
from checker.packs.expression import Call, Node, Reference, parse, walk
from checker.packs.pack import Citation, Pack
from checker.packs.schema import Cited, Kind
from checker.packs.vocabulary import SITE, load_vocabulary
from checker.verdicts.wording import hypothesis_title


def source_of(pack: Pack, entry: Cited) -> StepSource:
    basis = pack.basis_of(entry) if entry.cite or entry.basis else None
    return StepSource(pack.citations(entry), basis, entry.note)


def _joined(*sources: StepSource) -> StepSource:
    citations = dict.fromkeys(c for source in sources for c in source.citations)
    bases = [source.basis for source in sources if source.basis]
    first, *more = dict.fromkeys(source.note for source in sources if source.note) or [None]
    note = first and sum((Message("explanation.space") + note for note in more if note), first)
    return StepSource(tuple(citations), weakest_basis(bases) if bases else None, note)


class Figures:
    def __init__(self, cells: Cells) -> None:
        self._cells, self._sheet, self._pack = cells, cells.sheet, cells.sheet.pack
        self._shared: dict[object, Figure] = {}
        self.settings: PackSettings = {}

    def shared(self, figure: Figure) -> Figure:
        """The one figure for all the rows that come to this value in this way."""
        value = f"{figure.value:.10g}" if isinstance(figure.value, float) else figure.value
        key = figure.id, figure.origin, value, figure.working, figure.source
        one = self._shared.setdefault(key, figure)
        one.rows = list(dict.fromkeys(one.rows + figure.rows))
        return one

    def renamed(self, inner: Figure, outer: Figure) -> Figure:
        """`outer` is only another name for `inner`, so it is a step only if it has more to say."""
        source = _joined(outer.source, inner.source)
        defaulted = outer.origin == "default"
        unnamed = inner.origin == "table" or (outer.symbol and not inner.symbol)
        if _joined(inner.source, outer.source) == inner.source and not (unnamed or defaulted):
            return inner
        if not unnamed and inner.name != outer.name:
            return self.shared(replace(outer, working=inner))
        return self.shared(
            replace(
                outer,
                origin="default" if defaulted else inner.origin,
                symbol=outer.symbol or inner.symbol,
                title=outer.title or inner.title,
                source=source,
                working=inner.working,
            )
        )

    def quantity(self, subject: str, name: str, row: int) -> Figure:
        term, node = self._pack.subjects[subject].quantities[name], Reference((), name)
        number = self._cells.number(subject, node, row)
        value = self._cells.typed(number, self._pack.kind_of(subject, name))
        origin = self._origin(subject, name, row)
        source = source_of(self._pack, term)
        if origin == "catalog":
            source = self._catalog_source(subject, node, row)
        elif origin == "design" and term.default:
            source = StepSource()  # the clause is the default's, which was not taken
        elif subject == "hypothesis" and not source.basis:
            source = replace(source_of(self._pack, self._record(subject, row)), note=None)
        unit = unit_of(name, term.unit)
        figure = Figure(f"{subject}.{name}", origin, term.symbol, term.title, value, unit, source)
        figure.rows, figure.label = [(subject, row)], self._label(subject, name, value)
        return figure

    def _label(self, subject: str, name: str, value: Value) -> Text | None:
        definition = self._pack.definition
        if not isinstance(value, str):
            return None
        if subject == SITE and name in definition.site:
            return definition.site[name].choices.get(value)
        if value in self._pack.states:
            state = definition.states.get(value)
            return hypothesis_title(value, state.title if state else None)
        return None

    def parameter(self, name: str, within: tuple[str, ...]) -> Figure:
        entry, key = self._pack.definition.parameters[name], f"parameters.{name}"
        value, unit = self._sheet.replaced.get(name, entry.value), unit_of(name, entry.unit)
        figure = Figure(key, "pack", entry.symbol, entry.title, float(value), unit, StepSource())
        if name in self._sheet.replaced:
            (ground,) = self._sheet.ledger.grounds(
                self._sheet.provenance.of_parameter(name).everywhere
            )
            figure.origin, figure.source = "design", StepSource((), ground.basis, ground.note)
        else:
            figure.source = source_of(self._pack, entry)
        self._note(figure, value, within)
        return self.shared(figure)

    def cell(
        self, name: str, keys: tuple[Working, ...], number: float, within: tuple[str, ...]
    ) -> Figure:
        table = self._pack.definition.tables[name]
        wordy = any(isinstance(cell, str) for cell in table.grid.cells.ravel().tolist())
        kind: Kind = "word" if wordy else "number"
        # In a table of several figures, the column that a formula names is the figure's name.
        column = keys[-1].value if isinstance(keys[-1], Plain) else None
        named = column if isinstance(column, str) and column in table.columns else None
        if named and (named in table.symbols or "_" in named):  # it is no word for a reader
            keys = keys[:-1]
        figure = Figure(
            f"tables.{name}",
            "table",
            table.symbol or table.symbols.get(named or ""),
            table.title,
            self._cells.typed(number, kind),
            unit_of(name, table.unit) or unit_of(named or ""),
            source_of(self._pack, table),
            Applied("table", keys),
        )
        self._note(figure, (table.by, table.rows), within)
        return self.shared(figure)

    def presence(self, subject: str, node: Call, row: int) -> Figure:
        """`has`, `given` or `known`, where a check asks for it outright."""
        target = next((n for n in walk(node) if isinstance(n, Reference)), Reference((), ""))
        at, _ = self._cells.follow(subject, row, target.links)
        term = self._pack.subjects[at].quantities.get(target.name)
        link = self._pack.subjects[at].links.get(target.name)
        term = term or self._pack.subjects[SITE].quantities.get(target.name)
        named = self._pack.subjects[link.to] if link else term
        title = Message("explanation.present", what=(named and named.title) or target.name)
        value = self._cells.typed(self._cells.number(subject, node, row), "flag")
        return self.shared(
            Figure(f"given.{target}", "design", None, title, value, "", StepSource())
        )

    def count(self, subject: str, number: float) -> Figure:
        title = Message("explanation.count", what=self._pack.subjects[subject].title or subject)
        return self.shared(
            Figure(f"count.{subject}", "design", "n", title, number, "", StepSource())
        )

    def absent(self, subject: str, node: Node, row: int) -> Figure:
        """What lies beyond a link that leads nowhere."""
        lacking = next(g for g in self._cells.grounds(subject, node, row) if g.kind == "missing")
        return self.shared(
            Figure(lacking.id, "missing", None, lacking.title, None, "", StepSource())
        )

    def note_setting(
        self,
        subject: str,
        name: str,
        figure: Figure,
        working: Working | None,
        within: tuple[str, ...],
    ) -> None:
        term = self._pack.subjects[subject].quantities[name]
        formula = term.default if figure.origin == "default" else term.formula
        if not formula:
            return
        if not figure.source.citations and working and term.origin == "pack":
            inner = (part.source for part in in_order(working) if part.origin != "catalog")
            figure = replace(figure, source=_joined(*inner))
        definition = figure.value if subject == "hypothesis" else parse(formula)
        common = load_vocabulary().subjects[subject].quantities.get(name)
        self._note(figure, definition, within, asked=bool(common and common.origin == "pack"))

    def _note(
        self, figure: Figure, definition: object, within: tuple[str, ...], *, asked: bool = False
    ) -> None:
        # Only the network's rows are the same under every pack.
        place = next((at for at in figure.rows if at[0] in self._sheet.network.tables), None)
        title = figure.title or figure.name
        self.settings.setdefault(
            (figure.id, place),
            PackSetting(title, definition, asked, figure.value, figure.unit, figure.source, within),
        )

    def _origin(self, subject: str, name: str, row: int) -> Origin:
        term = self._pack.subjects[subject].quantities[name]
        if term.formula is not None:
            return "formula"
        if term.origin != "design":
            return "solver" if term.origin == "solver" else "missing"
        if not self._cells.is_given(subject, name, row):
            return "default" if term.default else "missing"
        table = self._sheet.table(subject)
        return "catalog" if table.names and isinstance(table.records[row], Item) else "design"

    def _record(self, subject: str, row: int) -> Cited:
        record: Cited = self._sheet.table(subject).records[row]
        return record

    def _catalog_source(self, subject: str, node: Reference, row: int) -> StepSource:
        for ground in self._cells.grounds(subject, node, row):
            return StepSource(ground.citations, ground.basis)
        name = self._sheet.table(subject).records[row].source
        return StepSource((Citation(name, name, ""),) if name else ())
