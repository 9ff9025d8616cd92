"""The kinds of value that every part of a pack is written in."""

from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, StringConstraints

from checker.common.language import Text
from checker.packs.expression import parse


def _parses(source: str) -> str:
    parse(source)
    return source


def _in_both_languages(value: object) -> object:
    """Words given in one language serve for the other too."""
    if isinstance(value, dict) and value.keys() in ({"es"}, {"en"}):
        (value,) = value.values()
    return {"es": value, "en": value} if isinstance(value, str) else value


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


ONE_OR_MORE = BeforeValidator(_as_list)
Wording = Annotated[Text, BeforeValidator(_in_both_languages)]
Formula = Annotated[str, AfterValidator(_parses)]
Identifier = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Id = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9._-]*$", max_length=80)]
