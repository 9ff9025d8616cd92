"""The tree that an explanation is, which the terminal, JSON, HTML and PDF all print.

Its root is the comparison that decided the verdict, and its branches are formulas evaluated for
one row of the sheet. The conditions have been decided and the links followed, so only arithmetic
on named steps is left:

    M ≤ M_adm                 AppliedOperator("<=", …)
    ├── M = Σ(F·h)            Step, whose formula is a RowAggregate
    └── M_adm = M_R / FS      Step, whose formula is an AppliedOperator
        ├── M_R               Step with no formula: a datum from the catalog
        └── FS                Step with no formula: a datum from the pack

A step that several formulas use is one object, which they share.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.answers.explanation.values import Value
from checker.common.basis import Basis, weakest_basis
from checker.common.language import Text, verbatim
from checker.packs.pack import Citation, Pack
from checker.packs.schema import Cited
from checker.sheet.assumptions import Assumption
from checker.verdicts.result import Verdict

StepOrigin = Literal[
    "design", "catalog", "default", "pack", "missing", "table", "formula", "solver"
]
"""Where a step's value comes from. These words are published in the JSON."""

SubjectRow = tuple[str, int]
"""A row of the sheet, by its subject and its number, such as `("span", 3)`."""


@dataclass(frozen=True)
class StepSource:
    """The clauses behind a value. Plain statics has no clause and no basis."""

    citations: tuple[Citation, ...] = ()
    basis: Basis | None = None
    note: Text | None = None

    @classmethod
    def of(cls, pack: Pack, entry: Cited) -> "StepSource":
        """What a pack says of one of its entries."""
        basis = pack.basis_of(entry) if entry.cite or entry.basis else None
        return cls(pack.citations(entry), basis, entry.note)

    @classmethod
    def merged(cls, *sources: "StepSource") -> "StepSource":
        """Every clause and note of the sources, once each, with the weakest of their bases."""
        citations: list[Citation] = []
        bases: list[Basis] = []
        notes: list[Text] = []
        for source in sources:
            citations += source.citations
            if source.basis:
                bases.append(source.basis)
            if source.note and source.note not in notes:
                notes.append(source.note)
        basis = weakest_basis(bases) if bases else None
        return cls(tuple(dict.fromkeys(citations)), basis, _in_one_note(notes))


def _in_one_note(notes: list[Text]) -> Text | None:
    if not notes:
        return None
    joined = notes[0]
    for note in notes[1:]:
        joined += verbatim(" ") + note
    return joined


@dataclass(eq=False)
class Step:
    """One named value of a calculation, with the formula that gave it. A datum has no formula."""

    id: str
    """The name of its entry in the pack, such as `pole.length_m` or `tables.air_density`."""
    origin: StepOrigin
    symbol: str | None
    title: Text | None
    value: Value
    unit: str = ""
    source: StepSource = StepSource()
    formula: "Expression | None" = None
    rows: list[SubjectRow] = field(default_factory=list)
    """The rows that it stands for. Those that reach one value in one way share a step."""
    value_title: Text | None = None
    """What its value is called, where that is a word for which the pack has a title."""
    share_title: Text | None = None
    """What it is called as a share of a moment, where the pack marks it as a `part`."""
    headline: bool = False
    """Whether the pack marks it as a figure that a reviewer looks for."""

    # The builder fills in these three once the tree is whole.
    about: Text | None = None
    """Which wires, spans, surfaces or states it holds for."""
    index: int = 0
    """Its number among the steps that have its name, as in T[1] and T[2]; 0 if it is alone."""
    shares: "tuple[MomentShare, ...]" = ()
    """The forces that it is made of, if it is a moment."""

    @property
    def name(self) -> Text:
        """What formulas call it: its symbol or else its title. Its id is the last resort."""
        if self.symbol:
            return verbatim(self.symbol)
        if self.title:
            return Text(_title_as_name(self.title.es), _title_as_name(self.title.en))
        return verbatim(self.id.rpartition(".")[2])

    @property
    def heading(self) -> Text:
        """What stands above it in a calculation: its title or else its name."""
        return self.title or self.name

    @property
    def inputs(self) -> "list[Step]":
        """The steps that its formula names."""
        return steps_named_in(self.formula)


def _title_as_name(title: str) -> str:
    name = title[:1].lower() + title[1:]
    if " " in name:
        return f"“{name}”"
    return name


@dataclass(frozen=True)
class BareValue:
    """A number or a word with no name, such as the 2 in `L / 2`."""

    value: Value


ZERO = BareValue(0.0)
ONE = BareValue(1.0)


@dataclass(frozen=True)
class AppliedOperator:
    """An operator or a function of the expression language, with its operands.

    Three more operators exist only here. `table` is a look-up by its operands, `solver` is a
    numerical result that rests on them, and `undecided` is a branch whose condition lacks data.
    """

    operator: str
    operands: tuple["Expression", ...]


class RepeatedTerm(NamedTuple):
    """A term of an aggregate, and how many rows have it."""

    times: int
    term: "Expression"


@dataclass(frozen=True)
class RowAggregate:
    """The `sum`, `max` or `min` of a formula over several rows, of which a few are worked out."""

    function: str
    terms: tuple[RepeatedTerm, ...]
    other_rows: int = 0
    """How many rows are not worked out."""
    others_value: float = 0.0
    """The same function over those rows alone."""
    total: float = field(default=math.nan, compare=False)
    force_dan: float = field(default=math.nan, compare=False)
    """The sum of the forces, where each term is a force times a length."""


Expression = Step | BareValue | AppliedOperator | RowAggregate
"""Any node of the tree."""


class MomentShare(NamedTuple):
    """What one kind of load adds to a moment, such as the wind on the wires."""

    title: Text
    force_dan: float | None
    moment_dan_m: float
    term: Expression
    """The term of the moment's sum that it is."""

    @property
    def arm_m(self) -> float | None:
        """The arm of the force. For several forces it is that of their resultant."""
        if not self.force_dan:
            return None
        return self.moment_dan_m / self.force_dan

    @property
    def formula(self) -> Expression | None:
        """How the share is worked out."""
        if isinstance(self.term, Step):
            return self.term.formula
        return self.term

    @property
    def inputs(self) -> list[Step]:
        """The steps that its formula names."""
        return steps_named_in(self.formula)


@dataclass(frozen=True)
class LoadCaseSummary:
    """The load case that governs, among all those that its hypothesis brings on the structure."""

    hypothesis: str
    title: Text
    details: tuple[Text, ...]
    """Its weather states and, where it has them, its pole and its broken wires."""
    source: StepSource


@dataclass(frozen=True)
class Explanation:
    """The calculation behind one verdict."""

    verdict: Verdict
    title: Text
    """The title of the rule."""
    hypothesis: Text
    source: StepSource
    """The clauses of the rule."""
    about: Text | None
    """The wire, state or point that governs."""
    case: LoadCaseSummary | None
    check: Expression | None
    """The root: the deciding comparison or, if the rule does not apply, the exemption.

    A verdict that is withheld for a doubt has none, since it was worked from a stand-in.
    """
    steps: tuple[Step, ...]
    """Every step under the root, the data first. Each uses only those before it."""
    assumptions: tuple[Assumption, ...]
    """The step that gives no result, the data that is missing, and what sets the basis."""
    unit_system: str
    """The units in which the pack reports. The values in the tree are always metric."""
    unread: tuple[Text, ...] = ()
    """A sentence for each text of the file that the verdict waits for, or slightly rests on."""


def nodes_in(expression: Expression) -> Iterator[Expression]:
    """An expression and all that is written in it. The formulas of its steps are not entered."""
    yield expression
    if isinstance(expression, AppliedOperator):
        for operand in expression.operands:
            yield from nodes_in(operand)
    elif isinstance(expression, RowAggregate):
        for repeated in expression.terms:
            yield from nodes_in(repeated.term)


def steps_named_in(expression: Expression | None) -> list[Step]:
    """The steps that are written in an expression, once each and from left to right."""
    steps = []
    if expression:
        for node in nodes_in(expression):
            if isinstance(node, Step) and node not in steps:
                steps.append(node)
    return steps


def steps_in_order(root: Expression) -> list[Step]:
    """Every step that an expression needs: the data, and then each step after its inputs."""
    visited: set[Step] = set()
    data: list[Step] = []
    calculated: list[Step] = []

    def visit(step: Step) -> None:
        if step in visited:
            return
        visited.add(step)
        for used in step.inputs:
            visit(used)
        if step.formula:
            calculated.append(step)
        else:
            data.append(step)

    for step in steps_named_in(root):
        visit(step)
    return data + calculated
