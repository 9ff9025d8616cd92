"""A formula as it is set on a page. Text, MathML and typst are all written from this.

It is plain JSON, a list that starts with its kind:

    ["number", "12.5"]    ["symbol", "M", "adm", 2]    ["words", "sen"]    ["sign", " + "]
    ["row", *parts]       ["over", above, below]       ["power", base, exponent]
    ["root", inner]       ["fenced", "(", inner, ")"]  ["held", inner]

What is `held` needs brackets only where it is written on one line.
"""

from collections.abc import Iterable
from typing import Any

Layout = list[Any]

_RAISED = {"2": "²", "3": "³"}


def row(*parts: Layout) -> Layout:
    return ["row", *(inner for p in parts for inner in (p[1:] if p[0] == "row" else [p]))]


def joined(sign: str, parts: Iterable[Layout]) -> Layout:
    first, *rest = parts
    return row(first, *(piece for part in rest for piece in (["sign", sign], part)))


def bracketed(inner: Layout) -> Layout:
    return ["fenced", "(", inner, ")"]


def in_one_line(layout: Layout) -> str:
    match layout:
        case ["symbol", letter, below, number]:
            return f"{letter}{'_' * bool(below)}{below}{f'[{number}]' * bool(number)}"
        case ["row", *parts]:
            return "".join(map(in_one_line, parts))
        case ["over", above, below]:
            return f"{in_one_line(above)} / {in_one_line(below)}"
        case ["power", base, exponent]:
            raised = in_one_line(exponent)
            return in_one_line(base) + _RAISED.get(raised, f"^{raised}")
        case ["root", inner]:
            return f"√({in_one_line(inner)})"
        case ["fenced", opening, inner, closing]:
            return f"{opening}{in_one_line(inner)}{closing}"
        case ["held", inner]:
            return f"({in_one_line(inner)})"
    return str(layout[1])
