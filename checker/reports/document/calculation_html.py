"""An explanation as HTML, for the report and the review desk.

The page shows the outline, and each figure in it opens to its own calculation, down to the data.
The markup is in `calculation.html`, and formulas are MathML, which a browser sets with no script.
"""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup

from checker.answers.explanation.tree import Explanation, Step
from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.calculation.math_layout import (
    MathFenced,
    MathFraction,
    MathGroup,
    MathLayout,
    MathNumber,
    MathPower,
    MathRoot,
    MathRow,
    MathSign,
    MathSymbol,
    MathWords,
    row,
)
from checker.reports.calculation.outline import CalculationSection, outline_of
from checker.reports.calculation.wording import CalculationWording

CALCULATION_CSS = Path(__file__).with_name("working.css")
"""The style sheet for this markup. The desk serves it under this file's name."""

_SIGNS_THAT_MAY_START_A_LINE = (" = ", " + ", " − ", " × ", " ≤ ", " ≥ ", " < ", " > ")


def calculation_html(explanation: Explanation, language: Language, anchor: str = "step") -> str:
    """A fragment of HTML with every word escaped. The ids of its steps start with `anchor`."""
    outline = outline_of(explanation)
    return _template().render(
        language=language,
        outline=outline,
        has_calculation=explanation.check is not None,
        wording=CalculationWording(explanation, language),
        placement=_StepPlacement(explanation, outline, anchor),
        notes_title=Message("explanation.hypothesis_and_basis")(language),
        mathml=_mathml,
    )


@cache
def _template() -> Template:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("calculation.html")


class _StepPlacement:
    """Decides where on the page each step is worked out, so that it is worked out only once.

    That is in the outline or else inside the nearest step that uses it. Its other users link to it.
    """

    def __init__(
        self, explanation: Explanation, outline: list[CalculationSection], anchor: str
    ) -> None:
        self._ids = {step: f"{anchor}-{number}" for number, step in enumerate(explanation.steps)}
        entries: list[Step] = []
        quoted: list[Step] = []
        for section in outline:
            entries += [entry.step for entry in section.entries]
            quoted += section.quoted

        self._parents: dict[Step, Step] = {}
        queue = entries + quoted
        placed = set(queue)
        while queue:
            step = queue.pop(0)
            inputs = step.inputs
            if step.shares and step in entries:
                inputs = _inputs_of_shares(step)  # It is shown as a table.
            for used in inputs:
                if used not in placed:
                    placed.add(used)
                    self._parents[used] = step
                    queue.append(used)

    def id_of(self, step: Step) -> str:
        """The id of the HTML element that works a step out."""
        return self._ids[step]

    def claim(self, step: Step, parent: Step) -> bool:
        """Whether a step is to be worked out here, inside `parent`. This is true at most once."""
        if self._parents.get(step) is not parent:
            return False
        del self._parents[step]
        return True


def _inputs_of_shares(step: Step) -> list[Step]:
    inputs = []
    for share in step.shares:
        inputs += share.inputs
    return inputs


def _mathml(layout: MathLayout) -> Markup:
    """A formula as several `math` elements, since a browser breaks no line inside one."""
    pieces: list[list[Markup]] = [[]]
    for part in row(layout).parts:
        may_break = isinstance(part, MathSign) and part.text in _SIGNS_THAT_MAY_START_A_LINE
        if may_break and pieces[-1]:
            pieces.append([])
        pieces[-1].append(_element(part))
    return Markup("<wbr>").join(_tag("math displaystyle='true'", *piece) for piece in pieces)


def _element(layout: MathLayout) -> Markup:
    match layout:
        case MathNumber() | MathWords() | MathSign() | MathSymbol():
            return _token(layout)
        case MathRow(parts):
            return _tag("mrow", *map(_element, parts))
        case MathFraction(above, below):
            return _tag("mfrac", _element(above), _element(below))
        case MathPower(base, exponent):
            return _tag("msup", _element(base), _element(exponent))
        case MathRoot(inner):
            return _tag("msqrt", _element(inner))
        case MathFenced(opening, inner, closing):
            stretchy = "true" if _is_tall(inner) else "false"
            fence = f"mo stretchy='{stretchy}' lspace='0' rspace='0'"
            return _tag("mrow", _tag(fence, opening), _element(inner), _tag(fence, closing))
        case MathGroup(inner):
            return _element(inner)


def _token(token: MathNumber | MathWords | MathSign | MathSymbol) -> Markup:
    match token:
        case MathNumber(text):
            return _tag("mn", text)
        case MathWords(text):
            return _tag("mtext", text.replace(" ", "\N{NO-BREAK SPACE}"))
        case MathSign(", "):
            # The space keeps it from looking like a decimal comma.
            return _tag("mo rspace='0.5em'", ",")
        case MathSign("−"):
            return _tag("mo form='prefix'", "−")
        case MathSign(text):
            return _tag("mo form='infix'", text.strip())
        case MathSymbol(letter, subscript, index):
            symbol = _tag("mi", letter)
            if subscript:
                symbol = _tag("msub", symbol, _tag("mtext", subscript))
            if index:
                symbol = _tag("msup", symbol, _tag("mtext", f"[{index}]"))
            return symbol


def _is_tall(layout: MathLayout) -> bool:
    """Whether it holds a fraction or a root, so that brackets around it must grow."""
    match layout:
        case MathFraction() | MathRoot():
            return True
        case MathRow(parts):
            return any(map(_is_tall, parts))
        case MathPower(base, exponent):
            return _is_tall(base) or _is_tall(exponent)
        case MathFenced(inner=inner) | MathGroup(inner):
            return _is_tall(inner)
    return False


def _tag(opening: str, *content: str) -> Markup:
    """An element, from its name and attributes. Content that is not Markup is escaped."""
    name = opening.split()[0]
    return Markup(f"<{opening}>") + Markup().join(content) + Markup(f"</{name}>")
