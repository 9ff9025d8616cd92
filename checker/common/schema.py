"""The base class and the field types of every model that is read from a user's file.

Values arrive as text, the way people type them. These types accept units, Spanish words and any
letter case, and refuse a number that cannot be right.
"""

import unicodedata
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, StringConstraints, WithJsonSchema

from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.common.units import Unit
from checker.common.written_numbers import to_number

_YES = frozenset({"true", "yes", "on", "si", "verdadero"})
_NO = frozenset({"false", "no", "off", "falso"})


# A model is immutable and refuses unknown keys. Its validator is built on first use, which keeps
# start-up quick. Pydantic publishes a subclass's name and docstring in the JSON Schemas.
class Model(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, defer_build=True
    )


class Within:
    """Annotates a number with its unit and the range outside which it is surely a mistake.

    With `Annotated[float, Within(3, 60, "m")]`, a field reads "40 ft" as 12.192 and refuses "120".
    """

    def __init__(self, low: float, high: float, unit: Unit = "") -> None:
        self.low = low
        self.high = high
        self.unit = unit

    def __call__(self, value: object) -> float:
        """The value as a number in this unit. Raises CauseError if it is out of range."""
        number = to_number(value, self.unit)
        if not self.low <= number <= self.high:
            span = f"{self.low:g} … {self.high:g} {self.unit}".strip()
            raise CauseError(Message("document.out_of_range", value=quote(value), span=span))
        return number

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        return BeforeValidator(self).__get_pydantic_core_schema__(source, handler)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        number = {"type": "number", "minimum": self.low, "maximum": self.high}
        return {"anyOf": [number, {"type": "string"}]}


def with_synonyms(**synonyms: str) -> BeforeValidator:
    """Lets a field of choices take each choice in any letter case, or one of its synonyms.

    Each keyword is a choice, and its value lists the synonyms: `urban="urbana urbano"`.
    """
    choice_by_word: dict[str, str] = {}
    for choice, others in synonyms.items():
        for word in (choice, *others.split()):
            choice_by_word[word] = choice

    def to_choice(value: object) -> object:
        if not isinstance(value, str):
            return value
        word = fold(value).replace(" ", "_").replace("-", "_")
        return choice_by_word.get(word, value)

    return BeforeValidator(to_choice)


def fold(words: str) -> str:
    """The words in lower case, without accents or outer spaces, for comparing what people type."""
    if words.isascii():
        return words.strip().lower()
    letters = unicodedata.normalize("NFKD", words.strip().casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def yes_or_no(written: object) -> bool | None:
    """True for a yes and False for a no, in either language. None for anything else."""
    word = fold(str(written))
    if word in _YES:
        return True
    if word in _NO:
        return False
    return None


def _switch_as_number(written: object) -> object:
    switch = yes_or_no(written)
    if switch is None:
        return written
    return float(switch)


Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Flag = Annotated[bool, with_synonyms(true="si verdadero", false="falso")]
Number = Annotated[float, Within(-1e15, 1e15)]

NumberOrSwitch = Annotated[
    Number,
    BeforeValidator(_switch_as_number),
    WithJsonSchema({"type": ["number", "boolean", "string"]}),
]
"""A number, or a yes or a no that is read as 1 or 0."""

FormatOne = Annotated[int, Within(1, 1), WithJsonSchema({"const": 1})]
"""The `format: 1` at the top of a file."""
