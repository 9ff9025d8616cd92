"""A formula as it fell on one row: no branches, no links, and nothing that changes nothing."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.answers.explanation.tree import Origin, StepSource
from checker.answers.explanation.values import Value
from checker.common.language import Text, verbatim


@dataclass(eq=False)
class Figure:
    """A step to be. Rows that come to the same value in the same way share one."""

    id: str
    origin: Origin
    symbol: str | None
    title: Text | None
    value: Value
    unit: str
    source: StepSource
    working: "Working | None" = None
    rows: list[tuple[str, int]] = field(default_factory=list)
    label: Text | None = None
    """What its value is called, where that is a word that the pack has a title for."""
    part: Text | None = None
    headline: bool = False

    @property
    def name(self) -> Text:
        """Its symbol; else its title, since its id is no word of the reader's."""
        if self.symbol or not self.title:
            return verbatim(self.symbol or self.id.rpartition(".")[2])
        titles = (title[:1].lower() + title[1:] for title in (self.title.es, self.title.en))
        return Text(*(f"“{title}”" if " " in title else title for title in titles))


@dataclass(frozen=True)
class Plain:
    value: Value


@dataclass(frozen=True)
class Applied:
    """An operator or a function; `table` stands for a look-up, `solver` for a solver."""

    operator: str
    operands: tuple["Working", ...]


@dataclass(frozen=True)
class Gathered:
    """A sum, a greatest or a least over several rows."""

    function: str
    terms: tuple[tuple[int, "Working"], ...]
    """Each distinct term, after the number of rows that have it."""
    others: int = 0
    rest: float = 0.0
    """What the `others` rows, which are not worked out, come to."""
    total: float = field(default=math.nan, compare=False)
    force_dan: float = field(default=math.nan, compare=False)
    """Where each term is a force times a length, the sum of the forces."""


Working = Figure | Plain | Applied | Gathered
ZERO, ONE = Plain(0.0), Plain(1.0)


def applied(operator: str, operands: tuple[Working, ...]) -> Working:
    """The operation without its literal zeros and ones."""
    match operator, operands:
        case ("*", (Plain(0.0), other) | (other, Plain(0.0))) | ("/", (Plain(0.0), other)) if (
            is_known(other)
        ):
            return ZERO
        case (
            ("+", (Plain(0.0), other))
            | ("+" | "-", (other, Plain(0.0)))
            | ("*", (Plain(1.0), other))
            | ("*" | "/", (other, Plain(1.0)))
            | ("neg", (Applied("neg", (other,)),))
        ):
            return other
        case "-", (Plain(0.0), other):
            return applied("neg", (other,))
        case "neg", (Plain(float(number)),):
            return Plain(0.0 - number)
        case "abs", (Plain(0.0),):
            return ZERO
        case "abs", (Figure(value=float(number)) as other,) if number >= 0:
            return other
        case "max" | "min", (other, *_) if len(set(operands)) == 1:
            return other
        case "hypot", _ if ZERO in operands:
            left = tuple(operand for operand in operands if operand != ZERO)
            return applied("hypot" if len(left) > 1 else "abs", left or (ZERO,))
    return Applied(operator, operands)


def parts(working: Working) -> Iterator[Working]:
    """It and all that is written in it, short of the insides of other figures."""
    yield working
    if isinstance(working, Applied):
        for operand in working.operands:
            yield from parts(operand)
    elif isinstance(working, Gathered):
        for _, term in working.terms:
            yield from parts(term)


def used_in(working: Working) -> list[Figure]:
    return list(dict.fromkeys(part for part in parts(working) if isinstance(part, Figure)))


def is_known(working: Working) -> bool:
    return all(p.value is not None for p in parts(working) if isinstance(p, Figure | Plain))


def in_order(working: Working) -> list[Figure]:
    """Every figure that it needs: the data, then each after those that it uses."""
    found: dict[Figure, None] = {}

    def visit(one: Working) -> None:
        for part in parts(one):
            if isinstance(part, Figure) and part not in found:
                if part.working:
                    visit(part.working)
                found[part] = None

    visit(working)
    return sorted(found, key=lambda figure: figure.working is not None)
