"""A formula's layout as MathML."""

from collections.abc import Iterator

from markupsafe import Markup

from checker.answers.explanation.layout import Layout

_BREAKS = (" = ", " + ", " − ", " × ", " ≤ ", " ≥ ", " < ", " > ")
_TALL = ("over", "root")


def mathml(layout: Layout) -> Markup:
    """In several pieces, since a browser breaks no line inside one."""
    pieces = (_tag("math displaystyle='true'", *map(_set, piece)) for piece in _pieces(layout))
    return Markup("<wbr>").join(pieces)


def _pieces(layout: Layout) -> Iterator[list[Layout]]:
    piece: list[Layout] = []
    for part in layout[1:] if layout[0] == "row" else [layout]:
        if part[0] == "sign" and part[1] in _BREAKS and piece:
            yield piece
            piece = []
        piece.append(part)
    yield piece


def _tag(opening: str, *inner: str) -> Markup:
    """Whatever is not Markup is escaped."""
    return Markup(f"<{opening}>") + Markup().join(inner) + Markup(f"</{opening.split()[0]}>")


def _set(layout: Layout) -> Markup:
    match layout:
        case ["number", digits]:
            return _tag("mn", digits)
        case ["sign", ", "]:  # which must not look like a decimal comma
            return _tag("mo rspace='0.5em'", ",")
        case ["sign", sign]:
            form = "infix" if sign != "−" else "prefix"
            return _tag(f"mo form='{form}'", sign.strip())
        case ["symbol", letter, below, number]:
            symbol = _tag("mi", letter)
            symbol = _tag("msub", symbol, _tag("mtext", below)) if below else symbol
            return _tag("msup", symbol, _tag("mtext", f"[{number}]")) if number else symbol
        case ["row", *parts]:
            return _tag("mrow", *map(_set, parts))
        case ["over", above, below]:
            return _tag("mfrac", _set(above), _set(below))
        case ["power", base, exponent]:
            return _tag("msup", _set(base), _set(exponent))
        case ["root", inner]:
            return _tag("msqrt", _set(inner))
        case ["fenced", opening, inner, closing]:
            fence = f"mo stretchy='{str(_is_tall(inner)).lower()}' lspace='0' rspace='0'"
            return _tag("mrow", _tag(fence, opening), _set(inner), _tag(fence, closing))
        case ["held", inner]:
            return _set(inner)
    return _tag("mtext", layout[1].replace(" ", "\xa0"))


def _is_tall(layout: Layout) -> bool:
    return layout[0] in _TALL or any(_is_tall(p) for p in layout[1:] if isinstance(p, list))
