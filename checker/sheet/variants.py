"""Sheets that differ in a few figures, and share all the work that those figures cannot reach.

The margins check one design hundreds of times, each time with another value of some figure. So a
`VariantSheet` notes the *inputs* of all that it computes: the parameters and the quantities that
were read on the way, however indirectly. A result with no changed input is handed up to the sheet
that this one was varied from, where the next variant finds it.

    original = VariantSheet.of(report.sheet)
    original.varied({"ice_mm": 5}, {}).numbers("span", "length_m")  # This is computed.
    original.varied({"ice_mm": 9}, {}).numbers("span", "length_m")  # This is found.

Noting the inputs takes time, which is why a plain `Sheet` does not do it.
"""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from checker.network.network import Network
from checker.network.table import Floats, Table
from checker.packs.expression import Reference
from checker.packs.pack import Pack
from checker.sheet.column import Column, Grouping
from checker.sheet.marks import NO_MARKS, Marks
from checker.sheet.provenance import GapsOnly
from checker.sheet.sheet import MOST_ROWS_KEPT, Adjustments, LinkPath, Methods, Sheet
from checker.sheet.sparing import SparingSheet

T = TypeVar("T")

_Input = str | tuple[str, str]
"""A parameter's name, or a quantity's subject and name."""

_Call = tuple[Callable[..., Any], tuple[object, ...]]
"""A function that takes a sheet, and its other arguments. They are its result's key."""


@dataclass(slots=True)
class _Result:
    value: Any
    inputs: int
    """The bits of all the inputs that were read to compute it."""


class _Layer(NamedTuple):
    """The results of one sheet, as that sheet or one of its variants sees them."""

    results: dict[_Call, _Result]
    changed: int
    """The bits of the inputs in which the two sheets differ."""


@dataclass
class _Inputs:
    """Gives each input a bit, and gathers those that the running computation reads."""

    read: int = 0
    _bits: dict[_Input, int] = field(default_factory=dict)

    def bit(self, name: _Input) -> int:
        if name not in self._bits:
            self._bits[name] = 1 << len(self._bits)
        return self._bits[name]

    def bits(self, names: Iterable[_Input]) -> int:
        return sum(map(self.bit, names))


class VariantSheet(SparingSheet):
    """A sheet whose `varied` copies share their work.

    It gives a plain sheet's values and statuses, but does not say which assumptions they rest on.
    """

    def __init__(
        self, network: Network, pack: Pack, methods: Methods, replaced: Mapping[str, float]
    ) -> None:
        super().__init__(network, pack, methods, replaced)
        self.provenance = GapsOnly(pack, self.assumptions, self.words, replaced)
        self._inputs = _Inputs()
        self._inputs_of_questions = 0
        self._layers = [_Layer({}, changed=0)]
        """The original's results come first, and this sheet's own come last."""

    @classmethod
    def of(cls, sheet: Sheet) -> "VariantSheet":
        """An original for variants, with the network, the pack and the parameters of a sheet."""
        original = cls(sheet.network, sheet.pack, sheet._methods, sheet.replaced)
        original.ask()
        return original

    def ask(self) -> None:
        unmarked = VariantSheet(self.network, self.pack, self._methods, self.replaced)
        unmarked._inputs = self._inputs
        self._find_questions(unmarked)
        self._inputs_of_questions = self._inputs.read

    def varied(self, parameters: Mapping[str, float], quantities: Adjustments) -> Sheet:
        if self._inputs.bits(parameters) & self._inputs_of_questions:
            # Other questions may be open, and any column may carry their marks.
            return super().varied(parameters, quantities)
        variant = self._differing_in([*parameters, *quantities])
        variant.replaced = {**self.replaced, **parameters}
        variant._adjustments = {**self._adjustments, **quantities}
        return variant

    def assuming(self, subject: str, name: str, values: Floats) -> Sheet:
        trial = self._differing_in([(subject, name)])
        assumed = _Result(Column(values), self._inputs.bit((subject, name)))
        trial._layers[-1].results[Sheet._new_column, (subject, name)] = assumed
        return trial

    def _differing_in(self, names: list[_Input]) -> "VariantSheet":
        changed = self._inputs.bits(names)
        variant = copy(self)
        variant._layers = [_Layer(layer.results, layer.changed | changed) for layer in self._layers]
        variant._layers.append(_Layer({}, changed=0))
        return variant

    # All that a plain sheet keeps in its dictionaries goes through `_recall` here.

    def table(self, subject: str) -> Table:
        if subject in self.network.tables:
            return self.network.tables[subject]
        return self.once(self._methods.tables[subject])

    def column(self, subject: str, name: str) -> Column:
        return self._recall(Sheet._new_column, subject, name)

    def has_computed(self, subject: str, name: str) -> bool:
        return self._find((Sheet._new_column, (subject, name))) is not None

    def once(self, work: Callable[[Sheet], T]) -> T:
        return self._recall(work)

    def reference(self, subject: str, node: Reference) -> Column:
        if not node.links and node.name in self.pack.subjects[subject].quantities:
            return self.column(subject, node.name)
        if self.table(subject).size > MOST_ROWS_KEPT:
            return self._fetch(subject, node.links, node.name)
        return self._recall(Sheet._fetch, subject, node.links, node.name)

    def group(self, subject: str, name: str) -> tuple[str, Grouping]:
        return self._recall(Sheet._new_group, subject, name)

    def asked_about(self, subject: str, node: Reference) -> Marks:
        if not self.questions:
            return NO_MARKS
        return self._recall(Sheet._question_marks, subject, node)

    def _path(self, subject: str, links: tuple[str, ...]) -> LinkPath:
        return self._recall(Sheet._new_path, subject, links)

    # The two places where an input is read.

    def _parameter(self, name: str) -> Column:
        self._inputs.read |= self._inputs.bit(name)
        return super()._parameter(name)

    def _finish(self, subject: str, name: str, column: Column) -> Column:
        self._inputs.read |= self._inputs.bit((subject, name))
        return super()._finish(subject, name, column)

    # Keeping results.

    def _recall(self, work: Callable[..., T], *arguments: object) -> T:
        """The result of `work(self, *arguments)`, whose inputs become the caller's too."""
        call = work, arguments
        result = self._find(call)
        if result is None:
            result = self._run(call)
            self._keep(call, result)
        self._inputs.read |= result.inputs
        value: T = result.value
        return value

    def _find(self, call: _Call) -> _Result | None:
        for results, changed in self._layers:
            result = results.get(call)
            if result is not None and not result.inputs & changed:
                return result
        return None

    def _run(self, call: _Call) -> _Result:
        read_by_caller = self._inputs.read
        self._inputs.read = 0
        work, arguments = call
        value = work(self, *arguments)
        result = _Result(value, self._inputs.read)
        self._inputs.read = read_by_caller
        return result

    def _keep(self, call: _Call, result: _Result) -> None:
        """Keeps a result with the earliest sheet on which it would be the same."""
        for results, changed in self._layers:
            if not result.inputs & changed:
                results[call] = result
                return
