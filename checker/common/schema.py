"""The base of every model that is read from a user's file."""

import unicodedata
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, StringConstraints, WithJsonSchema

from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.common.units import Unit
from checker.common.written_numbers import to_number


class Model(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, defer_build=True
    )


def fold(words: str) -> str:
    """Words without case, accents or outer spaces, for comparing what people type."""
    if words.isascii():
        return words.strip().lower()
    letters = unicodedata.normalize("NFKD", words.strip().casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


class Within:
    """Annotates a number with its unit and the range outside which it is surely a mistake."""

    def __init__(self, low: float, high: float, unit: Unit = "") -> None:
        self.low, self.high, self.unit = low, high, unit

    def __call__(self, value: object) -> float:
        number = to_number(value, self.unit)
        if not self.low <= number <= self.high:
            span = f"{self.low:g} … {self.high:g} {self.unit}".strip()
            raise CauseError(
                Message("document.out_of_range", value=quote(value), span=span),
            )
        return number

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        return BeforeValidator(self).__get_pydantic_core_schema__(source, handler)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        number = {"type": "number", "minimum": self.low, "maximum": self.high}
        return {"anyOf": [number, {"type": "string"}]}


def with_synonyms(**synonyms: str) -> BeforeValidator:
    """Accepts a choice in any letter case, and its synonyms (`urban="urbana urbano"`)."""
    meanings: Mapping[str, str] = {
        word: choice for choice, others in synonyms.items() for word in (choice, *others.split())
    }

    def meaning(value: object) -> object:
        if not isinstance(value, str):
            return value
        return meanings.get(fold(value).replace(" ", "_").replace("-", "_"), value)

    return BeforeValidator(meaning)


_YES_OR_NO = {
    **dict.fromkeys(("true", "yes", "on", "si", "verdadero"), True),
    **dict.fromkeys(("false", "no", "off", "falso"), False),
}


def yes_or_no(written: object) -> bool | None:
    return _YES_OR_NO.get(fold(str(written)))


def _switch_as_number(written: object) -> object:
    return written if (switch := yes_or_no(written)) is None else float(switch)


Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Flag = Annotated[bool, with_synonyms(true="si verdadero", false="falso")]
Number = Annotated[float, Within(-1e15, 1e15)]
NumberOrSwitch = Annotated[
    Number,
    BeforeValidator(_switch_as_number),
    WithJsonSchema({"type": ["number", "boolean", "string"]}),
]
FormatOne = Annotated[int, Within(1, 1), WithJsonSchema({"const": 1})]
