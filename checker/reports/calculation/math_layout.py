"""A formula as it is set on a page, in no particular format.

`notation.py` produces these layouts. `in_one_line` here writes one as plain text,
`document/calculation_html.py` as MathML, and the PDF's Typst template as typeset mathematics. A
new kind of node must be taught to all three.
"""

from collections.abc import Iterable
from dataclasses import dataclass

_SUPERSCRIPTS = {"2": "²", "3": "³"}


@dataclass(frozen=True)
class MathNumber:
    """A number that is already rounded and written."""

    text: str


@dataclass(frozen=True)
class MathWords:
    """Upright words, such as the name of a function."""

    text: str


@dataclass(frozen=True)
class MathSign:
    """An operator or a comma, with the spaces that go around it in plain text."""

    text: str


@dataclass(frozen=True)
class MathSymbol:
    """A symbol such as M_adm[2]. An index of 0 is not written."""

    letter: str
    subscript: str = ""
    index: int = 0


@dataclass(frozen=True)
class MathRow:
    """Several parts side by side."""

    parts: tuple["MathLayout", ...]


@dataclass(frozen=True)
class MathFraction:
    """One part over another."""

    above: "MathLayout"
    below: "MathLayout"


@dataclass(frozen=True)
class MathPower:
    """A base with an exponent."""

    base: "MathLayout"
    exponent: "MathLayout"


@dataclass(frozen=True)
class MathRoot:
    """A square root."""

    inner: "MathLayout"


@dataclass(frozen=True)
class MathFenced:
    """Something between brackets or bars."""

    opening: str
    inner: "MathLayout"
    closing: str


@dataclass(frozen=True)
class MathGroup:
    """What needs brackets only when it is written in one line, such as a sum over a fraction."""

    inner: "MathLayout"


MathLayout = (
    MathNumber
    | MathWords
    | MathSign
    | MathSymbol
    | MathRow
    | MathFraction
    | MathPower
    | MathRoot
    | MathFenced
    | MathGroup
)


def row(*parts: MathLayout) -> MathRow:
    """The parts side by side. Rows among them are opened, so a line may break at any sign."""
    flat: list[MathLayout] = []
    for part in parts:
        if isinstance(part, MathRow):
            flat += part.parts
        else:
            flat.append(part)
    return MathRow(tuple(flat))


def joined(sign: str, parts: Iterable[MathLayout]) -> MathRow:
    """The parts with a sign between each two."""
    pieces: list[MathLayout] = []
    for part in parts:
        if pieces:
            pieces.append(MathSign(sign))
        pieces.append(part)
    return row(*pieces)


def bracketed(inner: MathLayout) -> MathFenced:
    """Something between round brackets."""
    return MathFenced("(", inner, ")")


def in_one_line(layout: MathLayout) -> str:
    """A layout as plain text, such as `M_adm = M_R / FS`."""
    match layout:
        case MathNumber(text) | MathWords(text) | MathSign(text):
            return text
        case MathSymbol():
            return _symbol_in_one_line(layout)
        case MathRow(parts):
            return "".join(map(in_one_line, parts))
        case MathFraction(above, below):
            return f"{in_one_line(above)} / {in_one_line(below)}"
        case MathPower(base, exponent):
            raised = in_one_line(exponent)
            return in_one_line(base) + _SUPERSCRIPTS.get(raised, f"^{raised}")
        case MathRoot(inner):
            return f"√({in_one_line(inner)})"
        case MathFenced(opening, inner, closing):
            return f"{opening}{in_one_line(inner)}{closing}"
        case MathGroup(inner):
            return f"({in_one_line(inner)})"


def _symbol_in_one_line(symbol: MathSymbol) -> str:
    text = symbol.letter
    if symbol.subscript:
        text += f"_{symbol.subscript}"
    if symbol.index:
        text += f"[{symbol.index}]"
    return text
